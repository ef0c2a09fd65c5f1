package dev.lapwing.host.builds;

import dev.lapwing.api.ComputedCosts;
import dev.lapwing.api.CostFunction;
import dev.lapwing.api.Costs;
import dev.lapwing.api.Goal;
import dev.lapwing.api.Problem;
import dev.lapwing.api.RowReader;
import dev.lapwing.api.Solution;
import dev.lapwing.api.SolveContext;
import dev.lapwing.api.Solver;
import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.SparseCosts;
import dev.lapwing.api.Trait;
import dev.lapwing.api.UnsupportedProblemException;
import dev.lapwing.api.naming.Spec;
import dev.lapwing.api.points.Distances;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A solver of another build. As a {@link Solver} it is the algorithm alone, inside today's library. A benchmark makes {@link #calls
 * whole calls} of the other library instead, so that changes to validation and proof show too.
 */
public final class BuildSolver implements Solver {
    private final Port port;
    private final String id;
    private final SolverInfo info;

    BuildSolver(Port port, Port.Claims claims, String label) {
        this.port = port;
        this.id = claims.id();
        String plainId = Spec.parse(id).id();
        this.info = SolverInfo.of(plainId, claims.description(), claims.exponent())
                .with(Arrays.stream(Trait.values())
                        .filter(trait -> claims.traits().contains(trait.name()))
                        .toArray(Trait[]::new))
                .withKernel(claims.kernel())
                .withCostRange(claims.leastCost(), claims.greatestCost())
                .withLabel(label + id.substring(plainId.length()));
    }

    @Override
    public SolverInfo info() {
        return info;
    }

    @Override
    public Solution solve(Costs costs, SolveContext context) {
        Port.Solved solved;
        try {
            solved = port.solve(id, converted(costs), context.threads(), context::checkCancelled);
        } catch (RuntimeException thrown) {
            context.checkCancelled();
            throw translated(thrown);
        }
        context.read(solved.cellsRead());
        int[] columnOfRow = solved.columnOfRow();
        return columnOfRow == null
                ? new Solution.Infeasible(solved.witness())
                : new Solution.Optimal(columnOfRow, solved.rowPotentials(), solved.columnPotentials());
    }

    /** The other build's refusal of a problem as today's, and any other exception as it is. */
    public static RuntimeException translated(RuntimeException thrown) {
        return thrown.getClass().getName().equals(UnsupportedProblemException.class.getName())
                ? new UnsupportedProblemException(String.valueOf(thrown.getMessage()))
                : thrown;
    }

    /** Returns once the build's vector kernel is compiled. */
    public void awaitKernel() {
        port.awaitKernel();
    }

    /** Whole calls of the other library on one problem. */
    public interface Calls {
        /** See {@link Port#call}. */
        Supplier<Object> with(@Nullable Duration limit);
    }

    /** Converts a problem once, for any number of calls. */
    @SuppressWarnings("ReferenceEquality") // All problems without remainders share one function.
    public Calls calls(Problem problem, int threads, boolean proven) {
        boolean hasRemainders =
                problem.remainders() != Problem.of(problem.costs()).remainders();
        Object converted = port.problem(
                converted(problem.costs()),
                problem.goal() == Goal.MAXIMIZE,
                hasRemainders ? cells(problem.remainders()) : null);
        return limit -> port.call(id, converted, threads, proven, limit);
    }

    /** Reads what one of the {@link #calls} returned. */
    public Port.Report read(Object outcome) {
        return port.read(outcome);
    }

    /** The costs keep their kind of storage, on which a solver's speed depends. */
    private Object converted(Costs costs) {
        if (costs instanceof SparseCosts sparse) {
            return converted(sparse);
        }
        if (costs instanceof ComputedCosts computed) {
            Distances points = Distances.behind(costs);
            Object asPoints = points == null || points.hasExits()
                    ? null
                    : port.points(
                            points.norm().name(),
                            axes(points.dimensions(), points::rowAxis),
                            axes(points.dimensions(), points::columnAxis),
                            points.limit());
            return asPoints != null
                    ? asPoints
                    : port.computed(costs.rows(), costs.columns(), cells(computed.function()));
        }
        RowReader reader = new RowReader(costs);
        double[][] rows =
                IntStream.range(0, costs.rows()).mapToObj(reader::load).toArray(double[][]::new);
        if (rows.length == 0) {
            return port.dense(0, costs.columns(), new double[0]);
        }
        return reader.from() > 0 ? port.dense(costs.rows(), costs.columns(), rows[0]) : port.dense(rows);
    }

    private Object converted(SparseCosts costs) {
        int[] rowStart = new int[costs.rows() + 1];
        int[] columnOfPair = new int[costs.pairs()];
        double[] costOfPair = new double[costs.pairs()];
        RowReader reader = new RowReader(costs);
        int pair = 0;
        for (int row = 0; row < costs.rows(); row++) {
            double[] values = reader.load(row);
            for (int k = reader.from(); k < reader.to(); k++) {
                columnOfPair[pair] = reader.column(k);
                costOfPair[pair++] = values[k];
            }
            rowStart[row + 1] = pair;
        }
        return port.sparse(costs.columns(), rowStart, columnOfPair, costOfPair);
    }

    private static double[][] axes(int dimensions, IntFunction<double[]> axis) {
        return IntStream.range(0, dimensions).mapToObj(axis).toArray(double[][]::new);
    }

    private static Port.Cells cells(CostFunction function) {
        return new Port.Cells() {
            @Override
            public double get(int row, int column) {
                return function.cost(row, column);
            }

            @Override
            public void fillRow(int row, int columns, double[] into) {
                function.fillRow(row, columns, into);
            }
        };
    }
}
