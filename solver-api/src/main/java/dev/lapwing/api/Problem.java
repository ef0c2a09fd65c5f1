package dev.lapwing.api;

import dev.lapwing.api.points.Distances;
import dev.lapwing.api.trust.TrustedFunction;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An assignment problem as its user states it: give every member of the smaller side its own partner on the other,
 * for the best total.
 *
 * <pre>{@code
 * Problem problem = Problem.of(new int[][] {{4, 1}, {2, 5}}).withGoal(Goal.MAXIMIZE);
 * }</pre>
 */
public final class Problem {
    private static final CostFunction NO_REMAINDERS = TrustedFunction.of((row, column) -> 0);

    private final Costs given;
    /** Whether the given costs come from a dense copy of sparse ones, whose absent pairs no goal allows. */
    private final boolean infinityIsAbsence;

    private final Costs costs;
    private final int rows;
    private final int columns;
    private final CostFunction remainders;
    private final Goal goal;
    /** The cutoff that the given costs have been through. */
    private final @Nullable BigDecimal cutoff;

    private Problem(
            Costs given, boolean infinityIsAbsence, CostFunction remainders, Goal goal, @Nullable BigDecimal cutoff) {
        this.given = given;
        this.infinityIsAbsence = infinityIsAbsence;
        this.costs = infinityIsAbsence && goal == Goal.MAXIMIZE ? NegativeAbsence.of(given) : given;
        this.rows = given.rows();
        this.columns = given.columns();
        this.remainders = remainders;
        this.goal = goal;
        this.cutoff = cutoff;
    }

    /** Minimizing over dense, sparse or computed costs. */
    public static Problem of(Costs costs) {
        Objects.requireNonNull(costs, "the costs are null");
        boolean infinityIsAbsence = costs instanceof DenseCosts dense && dense.infinityIsAbsence;
        return new Problem(costs, infinityIsAbsence, NO_REMAINDERS, Goal.MINIMIZE, null);
    }

    /** Minimizing over one array a row, which is not copied. */
    public static Problem of(double[][] costs) {
        return of(DenseCosts.wrap(costs));
    }

    /** Minimizing over one array a row, which is not copied. Each float counts at its exact value. */
    public static Problem of(float[][] costs) {
        return of(ArrayCosts.of(costs));
    }

    /** Minimizing over one array a row, which is not copied. Every pair is allowed. */
    public static Problem of(int[][] costs) {
        return of(ArrayCosts.of(costs));
    }

    /** Minimizing over one array a row, which is not copied. Every pair is allowed, and every value kept exactly. */
    public static Problem of(long[][] costs) {
        return of(ArrayCosts.of(costs))
                .withRemainders(TrustedFunction.of((row, column) -> remainderOf(costs[row][column])));
    }

    /** What is lost in rounding a whole number to the nearest double: at most 512 either way, and 0 up to 2⁵³. */
    public static int remainderOf(long value) {
        double nearest = (double) value;
        // 2⁶³ is no long, but equals Long.MIN_VALUE modulo 2⁶⁴.
        return (int) (value - (nearest == 0x1p63 ? Long.MIN_VALUE : (long) nearest));
    }

    /** The same costs under another goal. */
    public Problem withGoal(Goal goal) {
        if (Objects.requireNonNull(goal, "the goal is null") != this.goal) {
            requireNoCutoff("goal");
        }
        return new Problem(given, infinityIsAbsence, remainders, goal, cutoff);
    }

    /**
     * Forbids every pair that is worse than the cutoff under the present goal. A pair equal to it stays.
     *
     * <p>The costs are read here, at most once. Sparse costs stay sparse, and others become so if few pairs are left. So apply it
     * again when the costs have changed.
     *
     * @return a problem whose goal and remainders are fixed: changing them throws {@link IllegalStateException}
     * @throws IllegalArgumentException if the cutoff is not finite
     */
    public Problem withCutoff(double cutoff) {
        if (!Double.isFinite(cutoff)) {
            throw new IllegalArgumentException("the cutoff must be finite, but is " + cutoff);
        }
        return cutAt(cutoff, 0);
    }

    /** The same, exact over the whole range of a long. */
    public Problem withCutoff(long cutoff) {
        return cutAt((double) cutoff, remainderOf(cutoff));
    }

    private Problem cutAt(double nearest, int remainder) {
        BigDecimal exact = new BigDecimal(nearest).add(BigDecimal.valueOf(remainder));
        BigDecimal strictest = cutoff == null ? exact : goal == Goal.MINIMIZE ? exact.min(cutoff) : exact.max(cutoff);
        return new Problem(Cutoff.apply(this, nearest, remainder), false, remainders, goal, strictest);
    }

    /**
     * Forbids some pairs under the present goal, each given as a row and a column. Stored costs are copied, and sparse ones stay sparse.
     *
     * @throws IndexOutOfBoundsException if there is no such row or column
     */
    public Problem withForbidden(List<int[]> pairs) {
        return pairs.isEmpty() ? this : new Problem(Exclusion.apply(this, pairs), false, remainders, goal, cutoff);
    }

    private void requireNoCutoff(String what) {
        if (cutoff != null) {
            throw new IllegalStateException("set the " + what + " before the cutoff, which depends on that");
        }
    }

    /** The strictest {@link #withCutoff(double) cutoff} that has been applied, if any. */
    public Optional<BigDecimal> cutoff() {
        return Optional.ofNullable(cutoff);
    }

    /**
     * Makes whole numbers past 2⁵³ exact in any kind of costs: those hold the nearest doubles, and {@code remainders}
     * gives each allowed pair's {@link #remainderOf remainder}. A remainder is valid if it is 0, or if adding it to
     * the cost gives a whole number whose nearest double is that cost. Solving or checking refuses any other.
     */
    public Problem withRemainders(CostFunction remainders) {
        requireNoCutoff("remainders");
        return new Problem(
                given, infinityIsAbsence, Objects.requireNonNull(remainders, "the remainders are null"), goal, null);
    }

    /**
     * Reads the remainder of every allowed pair, unless the remainders are Lapwing's own. Solving and checking do this
     * first, and not {@link #withRemainders}, since the costs may change between solves.
     *
     * @throws IllegalArgumentException if one is not {@link #withRemainders valid}, naming its cell
     */
    public void checkRemainders() {
        if (remainders instanceof TrustedFunction) {
            return;
        }
        RowReader reader = new RowReader(costs);
        for (int row = 0; row < rows; row++) {
            double[] cells = reader.load(row);
            for (int k = reader.from(); k < reader.to(); k++) {
                if (Double.isFinite(cells[k])) {
                    checkedRemainder(row, reader.column(k), cells[k]);
                }
            }
        }
    }

    private double checkedRemainder(int row, int column, double cost) {
        double remainder = remainders.cost(row, column);
        // Below 2⁵³ any whole remainder but 0 changes the sum, so the size of the cost needs no test of its own.
        if (remainder != 0 && (remainder != Math.rint(remainder) || cost + remainder != cost)) {
            throw new IllegalArgumentException("the remainder at row " + row + ", column " + column + " is " + remainder
                    + ", which rounding a whole number to the cost " + cost
                    + " cannot leave; give the nearest double as the cost, and Problem.remainderOf as the remainder");
        }
        return remainder;
    }

    /**
     * The problem among some of the rows and columns, in the order given. An index that is given twice yields two equal
     * rows or columns. Sparse costs stay sparse.
     *
     * @throws IndexOutOfBoundsException if there is no such row or column
     */
    public Problem select(int[] rows, int[] columns) {
        int[] keptRows = Shapes.checkedCopy(rows, this.rows, "row");
        int[] keptColumns = Shapes.checkedCopy(columns, this.columns, "column");
        Distances points = Distances.behind(given);
        Costs part;
        if (given instanceof SparseCosts sparse) {
            part = SparseSelection.of(sparse, keptRows, keptColumns);
        } else if (points != null && !points.hasExits()) {
            part = points.select(keptRows, keptColumns).costs();
        } else {
            CostFunction all =
                    given instanceof ComputedCosts computed ? computed.function() : TrustedFunction.of(given::get);
            part = ComputedCosts.of(rows.length, columns.length, selected(all, keptRows, keptColumns));
        }
        return new Problem(part, infinityIsAbsence, selected(remainders, keptRows, keptColumns), goal, cutoff);
    }

    private static CostFunction selected(CostFunction all, int[] rows, int[] columns) {
        return all instanceof TrustedFunction
                ? TrustedFunction.of((row, column) -> all.cost(rows[row], columns[column]))
                : (row, column) -> all.cost(rows[row], columns[column]);
    }

    /** The costs, each as the nearest double. */
    public Costs costs() {
        return costs;
    }

    /** Whether to minimize or maximize. */
    public Goal goal() {
        return goal;
    }

    /** The number of rows. */
    public int rows() {
        return rows;
    }

    /** The number of columns. */
    public int columns() {
        return columns;
    }

    /** Whether a pair may be chosen. */
    public boolean allows(int row, int column) {
        return Double.isFinite(costs.get(row, column));
    }

    /** An allowed pair's exact cost, less its double in {@link #costs()}. */
    public double remainder(int row, int column) {
        return remainders.cost(Objects.checkIndex(row, rows), Objects.checkIndex(column, columns));
    }

    /** The function behind {@link #remainder}. */
    public CostFunction remainders() {
        return remainders;
    }

    /**
     * The exact cost of an allowed pair.
     *
     * @throws IllegalArgumentException if its cost is not finite, or its remainder is not {@link #withRemainders valid}
     */
    public BigDecimal exactCost(int row, int column) {
        double cost = costs.get(row, column);
        if (!Double.isFinite(cost)) {
            throw new IllegalArgumentException(
                    "the pair at row " + row + ", column " + column + " has no exact cost: it is " + cost);
        }
        return new BigDecimal(cost).add(new BigDecimal(checkedRemainder(row, column, cost)));
    }
}
