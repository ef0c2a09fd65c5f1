package dev.lapwing.host.builds;

import dev.lapwing.api.ComputedCosts;
import dev.lapwing.api.CostFunction;
import dev.lapwing.api.Costs;
import dev.lapwing.api.DenseCosts;
import dev.lapwing.api.Goal;
import dev.lapwing.api.Problem;
import dev.lapwing.api.Solution;
import dev.lapwing.api.SolveContext;
import dev.lapwing.api.Solver;
import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.SparseCosts;
import dev.lapwing.api.Trait;
import dev.lapwing.api.points.Distances;
import dev.lapwing.api.points.Norm;
import dev.lapwing.assignment.Assigner;
import dev.lapwing.assignment.Assignment;
import dev.lapwing.assignment.Effort;
import dev.lapwing.assignment.Outcome;
import dev.lapwing.assignment.Precision;
import dev.lapwing.assignment.Solvers;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The other build's side of the {@link Port}. This class is loaded again by that build's class loader, so every Lapwing type that it
 * names is that build's. It may therefore use only what release 1.0.0 has, except through {@link #ifReleased}.
 */
public final class Bridge implements Port {
    private final Map<String, Solver> solvers = new ConcurrentHashMap<>();

    /** Made by reflection. */
    public Bridge() {}

    /** The value of something that a later release added, or else what holds for the releases before it. */
    private static <T extends @Nullable Object> T ifReleased(Supplier<T> newer, T older) {
        try {
            return newer.get();
        } catch (LinkageError notYet) {
            return older;
        }
    }

    private Solver solver(String id) {
        return solvers.computeIfAbsent(id, Solvers::named);
    }

    @Override
    public List<String> solverIds() {
        return Solvers.installed().stream().map(solver -> solver.info().id()).toList();
    }

    @Override
    public Claims claims(String solver) {
        SolverInfo info = solver(solver).info();
        return new Claims(
                info.id(),
                info.description(),
                info.claimedExponent(),
                Arrays.stream(Trait.values()).filter(info::has).map(Trait::name).toList(),
                info.kernel(),
                ifReleased(() -> info.leastCost(), -Double.MAX_VALUE),
                ifReleased(() -> info.greatestCost(), Double.MAX_VALUE),
                ifReleased(() -> info.approximation().isPresent(), false));
    }

    @Override
    public void awaitKernel() {
        try {
            Class.forName("dev.lapwing.kernels.Kernels")
                    .getMethod("awaitChosen")
                    .invoke(null);
        } catch (ReflectiveOperationException absent) {
            throw new IllegalStateException("its kernels cannot be warmed up: " + absent, absent);
        }
    }

    @Override
    public Object dense(double[][] rows) {
        return DenseCosts.wrap(rows);
    }

    @Override
    public Object dense(int rows, int columns, double[] byRows) {
        return DenseCosts.wrap(rows, columns, byRows);
    }

    @Override
    public Object sparse(int columns, int[] rowStart, int[] columnOfPair, double[] costOfPair) {
        return SparseCosts.wrap(columns, rowStart, columnOfPair, costOfPair);
    }

    @Override
    public Object computed(int rows, int columns, Cells cells) {
        return ComputedCosts.of(rows, columns, function(cells));
    }

    private static CostFunction function(Cells cells) {
        return new CostFunction() {
            @Override
            public double cost(int row, int column) {
                return cells.get(row, column);
            }

            @Override
            public void fillRow(int row, int columns, double[] into) {
                cells.fillRow(row, columns, into);
            }
        };
    }

    @Override
    public @Nullable Object points(String norm, double[][] rowAxes, double[][] columnAxes, double limit) {
        try {
            return new Distances(Norm.valueOf(norm), rowAxes, columnAxes)
                    .withLimit(limit)
                    .costs();
        } catch (LinkageError notYet) {
            return null;
        }
    }

    @Override
    public Object problem(Object costs, boolean maximize, @Nullable Cells remainders) {
        Problem problem = Problem.of((Costs) costs).withGoal(maximize ? Goal.MAXIMIZE : Goal.MINIMIZE);
        return remainders == null ? problem : problem.withRemainders(function(remainders));
    }

    @Override
    public Solved solve(String solver, Object costs, int threads, Runnable checkCancelled) {
        SolveContext context = ifReleased(
                () -> new SolveContext(threads, null, null, () -> {
                    checkCancelled.run();
                    return false;
                }),
                new SolveContext(threads, null, null));
        Solution solution = solver(solver).solve((Costs) costs, context);
        long read = context.work().cellsRead();
        return solution instanceof Solution.Optimal optimal
                ? new Solved(
                        optimal.columnOfRow(), optimal.rowPotentials(), optimal.columnPotentials(), new int[0], read)
                : new Solved(null, new double[0], new double[0], ((Solution.Infeasible) solution).rows(), read);
    }

    @Override
    public Supplier<Object> call(String solver, Object problem, int threads, boolean proven, @Nullable Duration limit) {
        Assigner plain = Assigner.using(solver(solver))
                .withThreads(threads)
                .withPrecision(proven ? Precision.PROVEN : Precision.UNCHECKED);
        Assigner assigner = limit == null
                ? plain
                : ifReleased(() -> plain.withProfiling(true), plain).withTimeLimit(limit);
        Problem given = (Problem) problem;
        return () -> assigner.solve(given);
    }

    @Override
    public Report read(Object outcome) {
        Effort effort = ((Outcome) outcome).effort();
        return new Report(
                outcome instanceof Assignment assignment ? assignment.columnOfRow() : null,
                effort.work().cellsRead(),
                effort.work().augmentations(),
                effort.work().potentialUpdates(),
                effort.adaptations().stream().map(Object::toString).toList(),
                effort.solver().kernel(),
                ifReleased(() -> effort.profile().counters(), Map.of()),
                ifReleased(() -> effort.profile().phaseNanos(), Map.of()));
    }
}
