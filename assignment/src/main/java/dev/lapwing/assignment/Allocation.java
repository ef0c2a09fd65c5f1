package dev.lapwing.assignment;

import dev.lapwing.api.Capacity;
import dev.lapwing.api.CapacityProblem;
import dev.lapwing.api.Problem;
import dev.lapwing.assignment.capacity.Dual;
import dev.lapwing.assignment.capacity.Pairs;
import dev.lapwing.assignment.exact.Dyadic;
import dev.lapwing.assignment.exact.ExactVector;
import dev.lapwing.assignment.form.Lot;
import dev.lapwing.assignment.form.StandardForm;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best pairs under capacities, and their proof. Immutable.
 *
 * <p>When minimizing, the potentials u and v have c[i][j] ≤ u[i] + v[j] on the chosen pairs, and c[i][j] ≥ u[i] + v[j] on the others. A
 * member's potential is above its side's level only if its load is at its minimum, and below it only if its load is at its maximum. The
 * level is {@link #emptySeatCost} on the filled side, and 0 on the other; a side that must be filled has no such condition. When maximizing,
 * the inequalities are reversed. A fixed pair has no condition, and the limits are those of the {@link CapacityProblem#rest rest}. How closely all this holds is set by {@link Precision}.
 */
public final class Allocation implements CapacityOutcome {
    private final Pairs pairs;
    private final double[] costs;
    private final Dyadic total;
    private final Potentials rowPotentials;
    private final Potentials columnPotentials;
    private final Dyadic emptySeatCost;
    private final long emptySeats;
    private final double gap;
    private final @Nullable Shortage shortage;
    private final Effort effort;

    Allocation(
            CapacityProblem stated, StandardForm form, Lot lot, Dual dual, @Nullable Shortage shortage, Effort effort) {
        Problem table = stated.table();
        ExactVector u = form.isNegated() ? dual.rowPotentials().negated() : dual.rowPotentials();
        ExactVector v = form.isNegated() ? dual.columnPotentials().negated() : dual.columnPotentials();
        this.pairs = (form.isTransposed() ? dual.pairs().transposed() : dual.pairs()).restored(lot, stated.fixed());
        this.rowPotentials = new Potentials(lot.restore(true, form.isTransposed() ? v : u));
        this.columnPotentials = new Potentials(lot.restore(false, form.isTransposed() ? u : v));
        this.emptySeatCost = form.isNegated() ? dual.reward().negated() : dual.reward();
        this.gap = dual.gap().roundedUp();
        this.shortage = shortage;
        this.effort = effort;
        costs = pairs.costsIn(table.costs());
        Dyadic sum = Dyadic.ZERO;
        for (int row = 0, pair = 0; row < table.rows(); row++) {
            for (int column : pairs.columnsOfRow()[row]) {
                sum = sum.plus(Dyadic.of(costs[pair++])).plus(Dyadic.of(table.remainder(row, column)));
            }
        }
        total = sum;
        Capacity filled = stated.fillsRows() ? stated.perRow() : stated.perColumn();
        emptySeats = IntStream.range(0, stated.fillsRows() ? table.rows() : table.columns())
                        .mapToLong(filled::most)
                        .sum()
                - costs.length;
    }

    /** The chosen pairs, in order of row and then of column. */
    public List<Assignment.Pair> pairs() {
        List<Assignment.Pair> all = new ArrayList<>(costs.length);
        for (int row = 0; row < pairs.rowLoads().length; row++) {
            for (int column : pairs.columnsOfRow()[row]) {
                all.add(new Assignment.Pair(row, column, costs[all.size()]));
            }
        }
        return Collections.unmodifiableList(all);
    }

    /** A row's columns in rising order, in a fresh array. */
    public int[] columnsOf(int row) {
        return pairs.columnsOfRow()[row].clone();
    }

    /** How many pairs each row has, in a fresh array. */
    public int[] rowLoads() {
        return pairs.rowLoads().clone();
    }

    /** How many pairs each column has, in a fresh array. */
    public int[] columnLoads() {
        return pairs.columnLoads().clone();
    }

    /** The total cost of the pairs, rounded to a double. Empty seats are not part of it. */
    public double cost() {
        return total.doubleValue();
    }

    /** The total cost of the pairs, without any rounding or overflow. */
    public BigDecimal exactCost() {
        return total.toBigDecimal();
    }

    /** By how many pairs the filled side falls short of its maximums. It is 0 unless the filling was relaxed. */
    public long emptySeats() {
        return emptySeats;
    }

    /**
     * The cost of an empty seat under which the potentials prove these pairs best: the unmatched cost if one was given, a cost too great
     * to be paid needlessly in a partial allocation, and otherwise 0.
     */
    public BigDecimal emptySeatCost() {
        return emptySeatCost.toBigDecimal();
    }

    /** For a partial allocation with empty seats, the proof that no fewer can be empty: its demand exceeds its supply by their number. */
    public Optional<Shortage> shortage() {
        return Optional.ofNullable(shortage);
    }

    /** The most by which this can miss the optimum of the question that it answers. It is 0 for an answer that is proven exact. */
    public double gap() {
        return gap;
    }

    /** The potentials u. */
    public Potentials rowPotentials() {
        return rowPotentials;
    }

    /** The potentials v. */
    public Potentials columnPotentials() {
        return columnPotentials;
    }

    @Override
    public Allocation orElseThrow() {
        return this;
    }

    @Override
    public Effort effort() {
        return effort;
    }

    @Override
    public String toString() {
        return "allocation " + Arrays.deepToString(pairs.columnsOfRow()) + " at cost " + cost();
    }
}
