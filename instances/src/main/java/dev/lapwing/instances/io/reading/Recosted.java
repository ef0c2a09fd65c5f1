package dev.lapwing.instances.io.reading;

import dev.lapwing.api.ComputedCosts;
import dev.lapwing.api.Costs;
import dev.lapwing.api.DenseCosts;
import dev.lapwing.api.Problem;
import dev.lapwing.api.RowReader;
import dev.lapwing.api.SparseCosts;
import dev.lapwing.api.trust.TrustedFunction;
import java.util.Arrays;

/** Problems that differ from another in some of their costs. A cost that stays the same stays exact. */
public final class Recosted {
    /** A pair's new cost. */
    public interface Change {
        double cost(int row, int column, double old);
    }

    private Recosted() {}

    /** Sparse costs stay sparse, and others are copied. */
    public static Problem stored(Problem problem, Change change) {
        if (problem.costs() instanceof SparseCosts) {
            return sparse(problem, problem.rows(), problem.columns(), change);
        }
        if (problem.rows() == 0) {
            return problem;
        }
        double[][] costs = new double[problem.rows()][problem.columns()];
        for (int row = 0; row < costs.length; row++) {
            problem.costs().copyRow(row, costs[row]);
            for (int column = 0; column < costs[row].length; column++) {
                costs[row][column] = change.cost(row, column, costs[row][column]);
            }
        }
        return asExactAs(problem, DenseCosts.wrap(costs));
    }

    /** The same, except that computed costs are changed as they are read. */
    public static Problem changed(Problem problem, Change change) {
        Costs old = problem.costs();
        return old instanceof ComputedCosts
                ? asExactAs(
                        problem,
                        ComputedCosts.of(
                                old.rows(),
                                old.columns(),
                                TrustedFunction.of((row, column) -> change.cost(row, column, old.get(row, column)))))
                : stored(problem, change);
    }

    /** A sparse problem with further rows and columns, which have no pairs. */
    public static Problem widened(Problem narrow, int rows, int columns) {
        return sparse(narrow, rows, columns, (row, column, cost) -> cost);
    }

    private static Problem sparse(Problem problem, int rows, int columns, Change change) {
        int[] rowStart = new int[rows + 1];
        int[] columnOfPair = new int[((SparseCosts) problem.costs()).pairs()];
        double[] costOfPair = new double[columnOfPair.length];
        RowReader reader = new RowReader(problem.costs());
        int pairs = 0;
        for (int row = 0; row < problem.rows(); row++) {
            double[] costs = reader.load(row);
            for (int k = reader.from(); k < reader.to(); k++) {
                columnOfPair[pairs] = reader.column(k);
                costOfPair[pairs++] = change.cost(row, reader.column(k), costs[k]);
            }
            rowStart[row + 1] = pairs;
        }
        Arrays.fill(rowStart, problem.rows() + 1, rowStart.length, pairs);
        return asExactAs(problem, SparseCosts.wrap(columns, rowStart, columnOfPair, costOfPair));
    }

    /** A problem as a matrix of this size, with one cost for all the pairs that it does not store. */
    public static Problem filled(Problem listed, int rows, int columns, double missing) {
        if (rows == 0) {
            return listed;
        }
        double[][] costs = new double[rows][columns];
        Arrays.stream(costs).forEach(row -> Arrays.fill(row, missing));
        RowReader reader = new RowReader(listed.costs());
        for (int row = 0; row < listed.rows(); row++) {
            double[] cells = reader.load(row);
            for (int k = reader.from(); k < reader.to(); k++) {
                costs[row][reader.column(k)] =
                        Double.isFinite(cells[k]) ? cells[k] : listed.goal().forbidden();
            }
        }
        return asExactAs(listed, DenseCosts.wrap(costs));
    }

    private static Problem asExactAs(Problem old, Costs costs) {
        Problem problem = Problem.of(costs).withGoal(old.goal());
        if (old.remainders().equals(problem.remainders())) {
            return problem;
        }
        return problem.withRemainders(TrustedFunction.of((row, column) ->
                row < old.rows() && column < old.columns() && old.costs().get(row, column) == costs.get(row, column)
                        ? old.remainder(row, column)
                        : 0));
    }
}
