package example;

import dev.lapwing.api.Costs;
import dev.lapwing.api.Solution;
import dev.lapwing.api.SolveContext;
import dev.lapwing.api.Solver;
import dev.lapwing.api.SolverInfo;
import java.util.Arrays;
import org.jspecify.annotations.NullMarked;

/** A complete plug-in: shortest augmenting paths on square, dense costs. Lapwing adapts every other problem to it. */
@NullMarked
public final class MySolver implements Solver {
    private static final SolverInfo INFO = SolverInfo.of("my-solver", "Shortest augmenting paths", 3);

    @Override
    public SolverInfo info() {
        return INFO;
    }

    @Override
    public Solution solve(Costs costs, SolveContext context) {
        int n = costs.rows();
        int[] columnOfRow = new int[n];
        int[] rowOfColumn = new int[n];
        double[] potential = new double[n];
        Arrays.fill(columnOfRow, -1);
        Arrays.fill(rowOfColumn, -1);
        for (int source = 0; source < n; source++) {
            double[] distance = new double[n];
            int[] predecessor = new int[n];
            boolean[] settled = new boolean[n];
            Arrays.fill(distance, Double.POSITIVE_INFINITY);
            int nearest = -1;
            for (int row = source; row >= 0; row = rowOfColumn[nearest]) {
                double offset = row == source ? 0 : distance[nearest] - (costs.get(row, nearest) - potential[nearest]);
                nearest = -1;
                for (int column = 0; column < n; column++) {
                    double through = costs.get(row, column) - potential[column] + offset;
                    if (!settled[column] && through < distance[column]) {
                        distance[column] = through;
                        predecessor[column] = row;
                    }
                    if (!settled[column] && (nearest < 0 || distance[column] < distance[nearest])) {
                        nearest = column;
                    }
                }
                settled[nearest] = true;
                context.read(n); // counts the work, and lets Lapwing stop the solve
            }
            for (int column = 0; column < n; column++) {
                potential[column] -= settled[column] ? distance[nearest] - distance[column] : 0;
            }
            for (int column = nearest; column >= 0; ) {
                int row = predecessor[column];
                int previous = columnOfRow[row];
                columnOfRow[row] = column;
                rowOfColumn[column] = row;
                column = previous;
            }
        }
        return new Solution.Optimal(columnOfRow);
    }
}
