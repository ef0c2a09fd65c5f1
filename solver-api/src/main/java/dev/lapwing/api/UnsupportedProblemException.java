package dev.lapwing.api;

/** A valid problem is past a solver's limits. Verification and benchmarks record a skip, not a failure. */
public final class UnsupportedProblemException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The message names the limit. */
    public UnsupportedProblemException(String message) {
        super(message);
    }
}
