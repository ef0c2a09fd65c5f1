package dev.lapwing.api;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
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
    private final Costs costs;
    private final @Nullable CostFunction remainders;
    private final Goal goal;

    private Problem(Costs costs, @Nullable CostFunction remainders, Goal goal) {
        this.costs = Objects.requireNonNull(costs);
        this.remainders = remainders;
        this.goal = Objects.requireNonNull(goal);
    }

    /** Minimizing over dense, sparse or computed costs. */
    public static Problem of(Costs costs) {
        return new Problem(costs, null, Goal.MINIMIZE);
    }

    /** Minimizing over one array a row, which is not copied. */
    public static Problem of(double[][] costs) {
        return of(DenseCosts.wrap(costs));
    }

    /** Minimizing over one array a row, which is not copied. Every pair is allowed. */
    public static Problem of(int[][] costs) {
        int columns = commonLength(costs.length, row -> costs[row].length);
        return of(ComputedCosts.of(costs.length, columns, new CostFunction() {
            @Override
            public double cost(int row, int column) {
                return costs[row][column];
            }

            @Override
            public void fillRow(int row, int length, double[] into) {
                int[] source = costs[row];
                for (int column = 0; column < length; column++) {
                    into[column] = source[column];
                }
            }
        }));
    }

    /** Minimizing over one array a row, which is not copied. Every pair is allowed, and every value kept exactly. */
    public static Problem of(long[][] costs) {
        int columns = commonLength(costs.length, row -> costs[row].length);
        Costs nearest = ComputedCosts.of(costs.length, columns, new CostFunction() {
            @Override
            public double cost(int row, int column) {
                return (double) costs[row][column];
            }

            @Override
            public void fillRow(int row, int length, double[] into) {
                long[] source = costs[row];
                for (int column = 0; column < length; column++) {
                    into[column] = (double) source[column];
                }
            }
        });
        return of(nearest).withRemainders((row, column) -> remainderOf(costs[row][column]));
    }

    private static int commonLength(int rows, IntUnaryOperator lengthOfRow) {
        int columns = rows == 0 ? 0 : lengthOfRow.applyAsInt(0);
        for (int row = 1; row < rows; row++) {
            if (lengthOfRow.applyAsInt(row) != columns) {
                throw new IllegalArgumentException(
                        "row " + row + " has " + lengthOfRow.applyAsInt(row) + " costs, but row 0 has " + columns);
            }
        }
        return columns;
    }

    /** What is lost in rounding a whole number to the nearest double: at most 512 either way, and 0 up to 2⁵³. */
    public static int remainderOf(long value) {
        double nearest = (double) value;
        // 2⁶³ is no long, but equals Long.MIN_VALUE modulo 2⁶⁴.
        return (int) (value - (nearest == 0x1p63 ? Long.MIN_VALUE : (long) nearest));
    }

    /** The same costs under another goal. */
    public Problem withGoal(Goal goal) {
        return new Problem(costs, remainders, goal);
    }

    /**
     * Makes whole numbers past 2⁵³ exact in any kind of costs: those hold the nearest doubles, and {@code remainders}
     * gives each pair's {@link #remainderOf remainder}.
     */
    public Problem withRemainders(CostFunction remainders) {
        return new Problem(costs, Objects.requireNonNull(remainders), goal);
    }

    /** The problem among some of the rows and columns, each given in rising order. Sparse costs stay sparse. */
    public Problem select(int[] rows, int[] columns) {
        int[] keptRows = rows.clone();
        int[] keptColumns = columns.clone();
        Costs part = costs instanceof SparseCosts sparse
                ? sparse.select(keptRows, keptColumns)
                : ComputedCosts.of(
                        rows.length, columns.length, (row, column) -> costs.get(keptRows[row], keptColumns[column]));
        return new Problem(part, (row, column) -> remainder(keptRows[row], keptColumns[column]), goal);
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
        return costs.rows();
    }

    /** The number of columns. */
    public int columns() {
        return costs.columns();
    }

    /** Whether a pair may be chosen. */
    public boolean allows(int row, int column) {
        return Double.isFinite(costs.get(row, column));
    }

    /** An allowed pair's exact cost, less its double in {@link #costs()}. */
    public double remainder(int row, int column) {
        return remainders == null ? 0 : remainders.cost(row, column);
    }

    /** The exact cost of an allowed pair. */
    public BigDecimal exactCost(int row, int column) {
        return new BigDecimal(costs.get(row, column)).add(new BigDecimal(remainder(row, column)));
    }
}
