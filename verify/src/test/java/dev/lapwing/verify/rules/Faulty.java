package dev.lapwing.verify.rules;

import dev.lapwing.api.ComputedCosts;
import dev.lapwing.api.CostFunction;
import dev.lapwing.api.Costs;
import dev.lapwing.api.DenseCosts;
import dev.lapwing.api.RowReader;
import dev.lapwing.api.Solution;
import dev.lapwing.api.SolveCancelledException;
import dev.lapwing.api.SolveContext;
import dev.lapwing.api.Solver;
import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.Trait;
import dev.lapwing.api.UnsupportedProblemException;
import dev.lapwing.assignment.Solvers;
import dev.lapwing.host.SolverSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Solvers that each have one of the faults found in published code. They wrap a sound one. */
enum Faulty implements Solver, SolverSource {
    GREEDY(Rule.ORACLE),
    FIXED_EPSILON(Rule.HOSTILE_NUMBERS),
    BUILT_IN_INFINITY(Rule.HOSTILE_NUMBERS),
    FLOAT32(Rule.HOSTILE_NUMBERS),
    STAND_IN_FOR_FORBIDDEN(Rule.INFEASIBLE),
    INVERSE_PERMUTATION(Rule.ORACLE),
    REPEATED_COLUMN(Rule.TIES),
    FALSE_POTENTIALS(Rule.ORACLE),
    MUTATED_INPUT(Rule.INPUT_UNALTERED),
    RANDOM_TIES(Rule.REPEATABILITY),
    SHARED_STATE(Rule.CONCURRENCY),
    THROWS(Rule.ORACLE),
    ENDLESS_LOOP(Rule.TIES),
    ENDLESS_ALLOCATION(Rule.ORACLE),
    SWALLOWS_CANCELLATION(Rule.CANCELLATION),
    QUARTIC_CLAIMING_CUBIC(Rule.ORACLE),
    SUMS_IN_INT(Rule.RANGE_EDGES),
    SUMS_IN_INT_DECLARING_ALL_INTS(Rule.RANGE_EDGES),
    LARGEST_INT_IS_INFINITY(Rule.RANGE_EDGES),
    WRONG_ON_A_ROW_OF_ZEROS(Rule.PERMUTATION),
    WRONG_ONCE(Rule.ORACLE),
    // The rest have no fault.
    SUMS_IN_INT_DECLARING_ITS_RANGE(Rule.RANGE_EDGES),
    COUNTS_NOTHING(Rule.COMPLEXITY),
    DECLINES_ALL(Rule.ORACLE),
    DECLINES_PAST_THREE_ROWS(Rule.ORACLE),
    SLOW(Rule.CERTIFICATES);

    private static final Solver SOUND = Solvers.named("bfs-potentials-n3");
    private static final AtomicReference<Costs> SHARED = new AtomicReference<>();
    private static final AtomicLong CALLS = new AtomicLong();

    final Rule caughtBy;

    Faulty(Rule caughtBy) {
        this.caughtBy = caughtBy;
    }

    @Override
    public Solver create() {
        return this;
    }

    @Override
    public SolverInfo info() {
        SolverInfo info = SolverInfo.of(name(), "faulty", 3);
        return switch (this) {
            case STAND_IN_FOR_FORBIDDEN -> info.with(Trait.FORBIDDEN_PAIRS);
            case SUMS_IN_INT_DECLARING_ALL_INTS ->
                info.with(Trait.WHOLE_NUMBERS_ONLY).withCostRange(0, Integer.MAX_VALUE);
            case SUMS_IN_INT_DECLARING_ITS_RANGE ->
                info.with(Trait.WHOLE_NUMBERS_ONLY).withCostRange(1, 1_000_000_000);
            default -> info;
        };
    }

    private static int[] optimum(Costs costs, CostFunction seen, SolveContext context) {
        Costs copy = DenseCosts.copyOf(ComputedCosts.of(costs.rows(), costs.columns(), seen));
        return ((Solution.Optimal) SOUND.solve(copy, context)).columnOfRow();
    }

    @Override
    public Solution solve(Costs costs, SolveContext context) {
        int n = costs.rows();
        return switch (this) {
            case FALSE_POTENTIALS ->
                new Solution.Optimal(optimum(costs, costs::get, context), new double[n], new double[n]);
            case QUARTIC_CLAIMING_CUBIC -> Solvers.named("hungarian-n4").solve(costs, context);
            case STAND_IN_FOR_FORBIDDEN -> {
                int[] columns = optimum(costs, (i, j) -> Math.min(costs.get(i, j), 1e9), context);
                boolean allowed = IntStream.range(0, n).allMatch(i -> Double.isFinite(costs.get(i, columns[i])));
                yield allowed ? new Solution.Optimal(columns) : new Solution.Infeasible();
            }
            default -> new Solution.Optimal(matching(costs, n, context));
        };
    }

    private int[] matching(Costs costs, int n, SolveContext context) {
        return switch (this) {
            case GREEDY, REPEATED_COLUMN -> greedy(costs, n);
            case COUNTS_NOTHING -> optimum(costs, costs::get, new SolveContext());
            case SUMS_IN_INT, SUMS_IN_INT_DECLARING_ALL_INTS, SUMS_IN_INT_DECLARING_ITS_RANGE ->
                optimum(costs, (i, j) -> (asInt(costs.get(i, j)) + asInt(costs.get(i, 0))), context);
            case LARGEST_INT_IS_INFINITY -> {
                int[] right = optimum(costs, (i, j) -> asInt(costs.get(i, j)), context);
                yield IntStream.range(0, n)
                        .map(i -> costs.get(i, right[i]) == Integer.MAX_VALUE ? -1 : right[i])
                        .toArray();
            }
            case WRONG_ON_A_ROW_OF_ZEROS ->
                n > 1 && IntStream.range(0, n).allMatch(j -> costs.get(n - 1, j) == 0)
                        ? IntStream.range(0, n).toArray()
                        : optimum(costs, costs::get, context);
            case WRONG_ONCE ->
                optimum(costs, CALLS.incrementAndGet() == 101 ? (i, j) -> -costs.get(i, j) : costs::get, context);
            case FIXED_EPSILON -> optimum(costs, (i, j) -> Math.rint(costs.get(i, j) / 1e-12), context);
            case BUILT_IN_INFINITY -> optimum(costs, (i, j) -> Math.min(costs.get(i, j), 1e6), context);
            case FLOAT32 -> optimum(costs, (i, j) -> (float) costs.get(i, j), context);
            case INVERSE_PERMUTATION -> optimum(costs, (i, j) -> costs.get(j, i), context);
            case RANDOM_TIES -> {
                Random noise = new Random(CALLS.incrementAndGet());
                yield optimum(costs, (i, j) -> costs.get(i, j) + 1e-13 * noise.nextDouble(), context);
            }
            case SHARED_STATE -> {
                SHARED.set(costs);
                yield optimum(costs, (i, j) -> SHARED.get().get(i, j), context);
            }
            case SWALLOWS_CANCELLATION -> {
                try {
                    yield optimum(costs, costs::get, context);
                } catch (SolveCancelledException swallowed) {
                    yield IntStream.range(0, n).toArray();
                }
            }
            default -> {
                int[] right = optimum(costs, costs::get, context);
                misbehave(costs, n);
                yield right;
            }
        };
    }

    private static int asInt(double cost) {
        if ((int) cost != cost) {
            throw new UnsupportedProblemException("it takes only ints");
        }
        return (int) cost;
    }

    private int[] greedy(Costs costs, int n) {
        Set<Integer> free = IntStream.range(0, n).boxed().collect(Collectors.toCollection(TreeSet::new));
        int[] columns = new int[n];
        for (int row = 0; row < n; row++) {
            int i = row;
            columns[row] = Collections.min(free, Comparator.comparingDouble(j -> costs.get(i, j)));
            free.remove(this == GREEDY ? columns[row] : -1);
        }
        return columns;
    }

    private void misbehave(Costs costs, int n) {
        if (this == MUTATED_INPUT) {
            new RowReader(costs).load(0)[0] += 1;
        }
        if (this == DECLINES_ALL || (this == DECLINES_PAST_THREE_ROWS && n > 3)) {
            throw new UnsupportedProblemException("too hard");
        }
        if (this == SLOW) {
            LockSupport.parkNanos(500L * n * n * n * n);
        }
        if (this == THROWS && n > 2) {
            throw new ArrayIndexOutOfBoundsException(n);
        }
        List<long[]> hoard = new ArrayList<>();
        while (this == ENDLESS_ALLOCATION && hoard.size() < Integer.MAX_VALUE) {
            hoard.add(new long[1 << 24]);
        }
        while (this == ENDLESS_LOOP) {
            Thread.interrupted();
        }
    }
}
