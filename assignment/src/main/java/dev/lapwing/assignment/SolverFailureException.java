package dev.lapwing.assignment;

import dev.lapwing.api.SolverInfo;

/** A solver threw, or gave an answer that is malformed or cannot be proven. The fault is the solver's, not the input's. */
public final class SolverFailureException extends RuntimeException {
    private static final long serialVersionUID = 1;

    SolverFailureException(SolverInfo solver, String fault) {
        super(solver.id() + " " + fault);
    }

    SolverFailureException(SolverInfo solver, Throwable cause) {
        super(
                solver.id()
                        + (cause instanceof IllegalStateException && cause.getMessage() != null
                                ? " failed: " + cause.getMessage()
                                : " threw " + cause),
                cause);
    }
}
