package dev.lapwing.verify.rules;

import dev.lapwing.api.ComputedCosts;
import dev.lapwing.api.Costs;
import dev.lapwing.api.DenseCosts;
import dev.lapwing.api.Solution;
import dev.lapwing.api.SolveContext;
import dev.lapwing.api.Solver;
import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.SparseCosts;
import dev.lapwing.api.Trait;
import dev.lapwing.assignment.Solvers;
import dev.lapwing.host.SolverSource;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** Solvers whose faults need a size, a kind of storage or a kind of costs that few problems have. They wrap a sound one. */
enum Elusive implements Solver, SolverSource {
    HALTS_AT_96_ROWS,
    WRONG_AT_96_ROWS,
    HANGS_AT_96_ROWS,
    WRONG_PAST_128_ROWS,
    WRONG_ON_LARGE_SPARSE_COSTS,
    WRONG_ON_LARGE_COMPUTED_COSTS,
    /** Its total has 35 bits, which suffice for a few rows of its range. */
    OVERFLOWS_WITH_THE_SIZE,
    /** Wrong where most costs are at the top of its range, and the optimum needs both ends. */
    OVERFLOWS_BETWEEN_THE_ENDS,
    /** Also gives one column to all rows of a matrix of zeros. */
    HAS_AN_EPSILON_AND_AN_INVALID_ANSWER,
    INFINITY_IS_MAX_PLUS_ONE,
    HANGS_ONCE,
    HAS_AN_EPSILON,
    /** Also wrong on every problem of 60 rows or more. */
    HAS_AN_EPSILON_AND_ANOTHER_FAULT,
    /** This one has no fault. */
    DECLARES_ITS_EPSILON;

    private static final double EPSILON = 1e-9;
    private static final AtomicLong CALLS = new AtomicLong();

    @Override
    public Solver create() {
        return this;
    }

    @Override
    public SolverInfo info() {
        SolverInfo info = SolverInfo.of(name(), "faulty", 3);
        return switch (this) {
            case WRONG_ON_LARGE_SPARSE_COSTS -> info.with(Trait.SPARSE);
            case WRONG_ON_LARGE_COMPUTED_COSTS -> info.with(Trait.COMPUTED);
            case OVERFLOWS_WITH_THE_SIZE -> info.with(Trait.WHOLE_NUMBERS_ONLY).withCostRange(0, Integer.MAX_VALUE);
            case OVERFLOWS_BETWEEN_THE_ENDS ->
                info.with(Trait.WHOLE_NUMBERS_ONLY).withCostRange(-6e8, 6e8);
            case DECLARES_ITS_EPSILON -> info.withTolerance(EPSILON);
            default -> info;
        };
    }

    @Override
    public Solution solve(Costs costs, SolveContext context) {
        int n = costs.rows();
        if (this == HALTS_AT_96_ROWS && n == 96) {
            Runtime.getRuntime().halt(139);
        }
        boolean hangs = (this == HANGS_AT_96_ROWS && n == 96) || (this == HANGS_ONCE && CALLS.incrementAndGet() == 50);
        while (hangs) {
            LockSupport.park();
        }
        if (this == INFINITY_IS_MAX_PLUS_ONE && n > 1) {
            DoubleSummaryStatistics all = Arrays.stream(costs.toArrays())
                    .flatMapToDouble(Arrays::stream)
                    .summaryStatistics();
            if (all.getMin() >= all.getMax() + 1) {
                throw new ArrayIndexOutOfBoundsException(-1);
            }
        }
        if (this == HAS_AN_EPSILON_AND_AN_INVALID_ANSWER
                && n > 1
                && Arrays.deepEquals(costs.toArrays(), new double[n][n])) {
            return new Solution.Optimal(new int[n]);
        }
        Costs seen = name().contains("EPSILON")
                ? ComputedCosts.of(
                        n,
                        n,
                        (i, j) -> Math.abs(costs.get(i, j)) < 1
                                ? Math.rint(costs.get(i, j) / EPSILON) * EPSILON
                                : costs.get(i, j))
                : costs;
        Solution sound = Solvers.named(name().contains("LARGE") ? "shortlist" : "jv-n3")
                .solve(name().contains("EPSILON") ? DenseCosts.copyOf(seen) : seen, context);
        if (!(sound instanceof Solution.Optimal optimal)) {
            return sound;
        }
        int[] columns = optimal.columnOfRow();
        return new Solution.Optimal(
                isWrong(costs, columns)
                        ? IntStream.range(0, n)
                                .map(row -> columns[(row + 1) % n])
                                .toArray()
                        : columns);
    }

    private boolean isWrong(Costs costs, int[] optimum) {
        int n = costs.rows();
        return switch (this) {
            case WRONG_AT_96_ROWS -> n == 96;
            case WRONG_PAST_128_ROWS -> n > 128;
            case HAS_AN_EPSILON_AND_ANOTHER_FAULT -> n >= 60;
            case WRONG_ON_LARGE_SPARSE_COSTS -> n > 2000 && costs instanceof SparseCosts;
            case WRONG_ON_LARGE_COMPUTED_COSTS -> n > 512 && costs instanceof ComputedCosts;
            case OVERFLOWS_BETWEEN_THE_ENDS ->
                n >= 4
                        && n <= 12
                        && IntStream.range(0, n)
                                .mapToDouble(row -> costs.get(row, optimum[row]))
                                .distinct()
                                .sorted()
                                .boxed()
                                .toList()
                                .equals(List.of(-6e8, 6e8));
            case OVERFLOWS_WITH_THE_SIZE ->
                IntStream.range(0, n)
                                .mapToDouble(row -> costs.get(row, optimum[row]))
                                .sum()
                        > 0x1p35;
            default -> false;
        };
    }
}
