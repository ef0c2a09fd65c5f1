package dev.lapwing.assignment;

import java.util.NoSuchElementException;

/** The smaller side cannot be assigned in full. {@link Assigner#solvePartial} assigns as much of it as can be. */
public final class Infeasible implements Outcome {
    private final Witness witness;
    private final Effort effort;

    Infeasible(Witness witness, Effort effort) {
        this.witness = witness;
        this.effort = effort;
    }

    /** The proof. */
    public Witness witness() {
        return witness;
    }

    @Override
    public Assignment orElseThrow() {
        throw new NoSuchElementException(toString());
    }

    @Override
    public Effort effort() {
        return effort;
    }

    @Override
    public String toString() {
        return "infeasible: " + witness;
    }
}
