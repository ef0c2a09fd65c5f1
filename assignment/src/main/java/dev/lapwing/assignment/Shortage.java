package dev.lapwing.assignment;

import dev.lapwing.assignment.capacity.Deficiency;
import dev.lapwing.assignment.form.Lot;
import java.util.Arrays;
import java.util.NoSuchElementException;

/**
 * Members of one side whose demand exceeds what their partners can take. A member's demand is its maximum if its side is to be filled,
 * and else its minimum. A partner can take its maximum, or one pair with each of these members that it is allowed if that is fewer.
 * Where pairs are fixed, all this is said of the {@link dev.lapwing.api.CapacityProblem#rest rest}.
 */
public final class Shortage implements CapacityOutcome {
    private final Deficiency deficiency;
    private final boolean ofRows;
    private final Effort effort;

    Shortage(Deficiency deficiency, boolean transposed, Lot lot, Effort effort) {
        this.ofRows = deficiency.ofRows() != transposed;
        this.deficiency = new Deficiency(
                ofRows,
                lot.restore(ofRows, deficiency.members()),
                lot.restore(!ofRows, deficiency.partners()),
                deficiency.demand(),
                deficiency.supply());
        this.effort = effort;
    }

    /** Whether the members are rows, and their partners columns. */
    public boolean isOfRows() {
        return ofRows;
    }

    /** The members, in rising order. */
    public int[] members() {
        return deficiency.members().clone();
    }

    /** Every partner that one of the members is allowed, in rising order. */
    public int[] partners() {
        return deficiency.partners().clone();
    }

    /** The pairs that the members need. */
    public long demand() {
        return deficiency.demand();
    }

    /** The most pairs that the partners can give them. */
    public long supply() {
        return deficiency.supply();
    }

    @Override
    public Allocation orElseThrow() {
        throw new NoSuchElementException("infeasible: " + this);
    }

    @Override
    public Effort effort() {
        return effort;
    }

    @Override
    public String toString() {
        return (ofRows ? "rows " : "columns ") + Arrays.toString(members()) + " need " + demand() + " pairs, and "
                + (ofRows ? "columns " : "rows ") + Arrays.toString(partners()) + " can give " + supply();
    }
}
