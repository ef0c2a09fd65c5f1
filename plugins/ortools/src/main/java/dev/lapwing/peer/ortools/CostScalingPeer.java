package dev.lapwing.peer.ortools;

import com.google.ortools.Loader;
import com.google.ortools.graph.LinearSumAssignment;
import dev.lapwing.api.Costs;
import dev.lapwing.api.RowReader;
import dev.lapwing.api.Solution;
import dev.lapwing.api.SolveContext;
import dev.lapwing.api.Solver;
import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.Trait;
import dev.lapwing.api.UnsupportedProblemException;
import java.util.stream.IntStream;

/** OR-Tools' cost-scaling push-relabel, for whole costs on square problems. Adding the arcs is timed too. */
public final class CostScalingPeer implements Solver {
    /** Its bound is O(nm log nC), for m arcs and costs up to C. */
    private static final SolverInfo INFO = SolverInfo.of("ortools", "OR-Tools' LinearSumAssignment", 3)
            .with(Trait.SPARSE, Trait.WHOLE_NUMBERS_ONLY)
            .withKernel("native");

    @Override
    public SolverInfo info() {
        return INFO;
    }

    @Override
    public Solution solve(Costs costs, SolveContext context) {
        Loader.loadNativeLibraries();
        LinearSumAssignment assignment = new LinearSumAssignment();
        try {
            addArcs(costs, assignment);
            // It counts nodes up to the last one with an arc, and would solve a smaller problem without the rest.
            if (assignment.getNumNodes() < costs.rows()) {
                return new Solution.Infeasible();
            }
            return switch (assignment.solve()) {
                case OPTIMAL ->
                    new Solution.Optimal(IntStream.range(0, costs.rows())
                            .map(assignment::getRightMate)
                            .toArray());
                case INFEASIBLE -> new Solution.Infeasible();
                case POSSIBLE_OVERFLOW ->
                    throw new UnsupportedProblemException("OR-Tools warns that these costs may overflow");
            };
        } finally {
            assignment.delete();
        }
    }

    private static void addArcs(Costs costs, LinearSumAssignment assignment) {
        RowReader reader = new RowReader(costs);
        for (int row = 0; row < costs.rows(); row++) {
            double[] cells = reader.load(row);
            for (int k = reader.from(); k < reader.to(); k++) {
                if (cells[k] < Double.POSITIVE_INFINITY) {
                    assignment.addArcWithCost(row, reader.column(k), (long) cells[k]);
                }
            }
        }
    }
}
