package dev.lapwing.verify;

/** The kit for built-in solvers, of which nothing may stay unshown. */
abstract class ConclusiveKit extends SolverConformanceKit {
    @Override
    protected boolean mustBeConclusive() {
        return true;
    }
}
