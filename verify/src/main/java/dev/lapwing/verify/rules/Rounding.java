package dev.lapwing.verify.rules;

import dev.lapwing.api.Problem;
import dev.lapwing.assignment.Assigner;
import dev.lapwing.assignment.Assignment;
import dev.lapwing.assignment.Precision;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * Tells the rounding of doubles from a fault. Mutations mix costs of very different sizes, and a sound solver's potentials may
 * pass through the largest of them even if none is chosen. The judge's own allowance, which rests on the chosen costs, is then too
 * small.
 */
public final class Rounding {
    /** What a few operations on one potential may lose, as a share of the largest cost. */
    private static final double LOSS = 0x1p-50;

    private Rounding() {}

    /** Whether the total, and any potentials, are off by no more than a path through all rows can lose. */
    public static boolean explains(Problem problem, Assignment answer) {
        double[][] costs = problem.costs().toArrays();
        DoubleSummaryStatistics allowed = Arrays.stream(costs)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        double allowance = costs.length * LOSS * Math.max(-allowed.getMin(), allowed.getMax());
        Assignment optimum = Assigner.standard()
                .withPrecision(Precision.EXACT)
                .solve(problem)
                .orElseThrow();
        if (answer.exactCost().subtract(optimum.exactCost()).doubleValue() > allowance) {
            return false;
        }
        double[] u = answer.rowPotentials().toArray();
        double[] v = answer.columnPotentials().toArray();
        int[] columnOfRow = answer.columnOfRow();
        return IntStream.range(0, u.length)
                .allMatch(i -> IntStream.range(0, v.length).allMatch(j -> {
                    double slack = costs[i][j] - u[i] - v[j];
                    return slack >= -allowance && (columnOfRow[i] != j || slack <= allowance);
                }));
    }
}
