package dev.lapwing.bench.fork;

import dev.lapwing.api.UnsupportedProblemException;
import dev.lapwing.assignment.SolverFailureException;
import dev.lapwing.bench.results.Status;

/** Why a solver gets no time on an instance. */
public final class Failure extends Exception {
    private static final long serialVersionUID = 1;

    private final Status status;
    private final boolean outOfMemory;

    public Failure(Status status, String detail) {
        this(status, detail, false);
    }

    private Failure(Status status, String detail, boolean outOfMemory) {
        super(detail, null, false, false);
        this.status = status;
        this.outOfMemory = outOfMemory;
    }

    /** What it means that a solve, or the check of its answer, threw this. */
    static Failure of(Throwable thrown) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                long megabytes = Runtime.getRuntime().maxMemory() >> 20;
                return new Failure(Status.CRASHED, "ran out of memory in a heap of " + megabytes + " MB", true);
            }
        }
        String message = String.valueOf(thrown.getMessage());
        if (thrown instanceof Failure failure) {
            return failure;
        }
        if (thrown instanceof UnsupportedProblemException) {
            return new Failure(Status.UNSUPPORTED, message);
        }
        if (thrown instanceof SolverFailureException) {
            return new Failure(thrown.getCause() == null ? Status.WRONG : Status.CRASHED, message);
        }
        return new Failure(Status.CRASHED, thrown instanceof IllegalArgumentException ? message : "threw " + thrown);
    }

    public Status status() {
        return status;
    }

    public String detail() {
        return String.valueOf(getMessage());
    }

    /** Whether the fork's heap was too small, which may be because it shared the memory with other forks. */
    public boolean isOutOfMemory() {
        return outOfMemory;
    }
}
