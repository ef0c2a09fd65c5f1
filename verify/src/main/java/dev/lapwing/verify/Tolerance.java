package dev.lapwing.verify;

import static dev.lapwing.assignment.Assignment.UNASSIGNED;

import dev.lapwing.api.Problem;
import dev.lapwing.api.RowReader;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The gap that a certified answer may have.
 *
 * @param table the user's problem. If its costs are whole, the answer must be exact
 * @param step on such costs, two different objectives are at least this far apart
 */
record Tolerance(Problem table, BigDecimal step) {
    static final BigDecimal RELATIVE_GAP = new BigDecimal("1e-9");
    private static final double WIDTH_OF_SCALE = 1000;

    static Tolerance of(Problem table) {
        return new Tolerance(table, BigDecimal.ONE);
    }

    /** A fractional unmatched cost can bring two objectives as near as it likes. */
    static Tolerance withUnmatchedCost(Problem table, double unmatchedCost) {
        return new Tolerance(table, isWhole(unmatchedCost) ? BigDecimal.ONE : BigDecimal.ZERO);
    }

    /** Whether a matching of the table, or of a problem derived from it, is near enough to the optimum. */
    boolean allows(Problem problem, int[] columnOfRow, BigDecimal gap) {
        return allows(problem, chosenMagnitudes(problem, columnOfRow), gap);
    }

    /** The same for an answer that pays costs of these magnitudes. */
    boolean allows(Problem problem, DoubleStream chosen, BigDecimal gap) {
        return gap.signum() == 0
                || (gap.compareTo(RELATIVE_GAP.multiply(smallestScale(problem, chosen.toArray()))) <= 0
                        && (gap.compareTo(step) < 0 || !areAllWhole(table)));
    }

    /** What the checker may add to a gap to save work: a quarter of what is allowed, of which the library uses at most half. */
    static double affordable(Problem problem, int[] columnOfRow) {
        BigDecimal scale =
                smallestScale(problem, chosenMagnitudes(problem, columnOfRow).toArray());
        return Math.max(Double.MIN_NORMAL, RELATIVE_GAP.multiply(scale).doubleValue() / 4);
    }

    /**
     * The looser rule for sums that another program made in doubles: 10⁻⁹ of all the chosen costs, and nothing where the
     * costs are whole and fit a long.
     */
    static boolean isWithinRounding(Problem problem, int[] columnOfRow, BigDecimal error) {
        return isWithinRounding(problem, chosenMagnitudes(problem, columnOfRow), error);
    }

    /** The same for an answer that pays costs of these magnitudes. */
    static boolean isWithinRounding(Problem problem, DoubleStream chosen, BigDecimal error) {
        return error.compareTo(RELATIVE_GAP.multiply(sum(chosen))) <= 0
                && (error.compareTo(BigDecimal.ONE) < 0
                        || !allCosts(problem, cost -> isWhole(cost) && Math.abs(cost) <= 0x1p63));
    }

    /** Whether an error is in the last few bits that a double has for the chosen costs, as it can be on huge whole ones. */
    static boolean isPastDoubles(Problem problem, int[] columnOfRow, BigDecimal error) {
        return error.compareTo(
                        new BigDecimal(Math.scalb(1.0, -50)).multiply(sum(chosenMagnitudes(problem, columnOfRow))))
                <= 0;
    }

    private static BigDecimal smallestScale(Problem problem, double[] chosen) {
        double leastChosen = Arrays.stream(chosen).min().orElse(0);
        double least = leastChosen > 0 ? leastChosen : leastNonzeroMagnitude(problem);
        return sum(Arrays.stream(chosen).filter(magnitude -> magnitude <= WIDTH_OF_SCALE * least))
                .max(new BigDecimal(least))
                .min(sum(Arrays.stream(chosen)));
    }

    private static DoubleStream chosenMagnitudes(Problem problem, int[] columnOfRow) {
        return IntStream.range(0, columnOfRow.length)
                .filter(row -> columnOfRow[row] != UNASSIGNED)
                .mapToDouble(row -> Math.abs(problem.costs().get(row, columnOfRow[row])));
    }

    private static BigDecimal sum(DoubleStream terms) {
        ExactSum sum = new ExactSum();
        terms.forEach(sum::add);
        return sum.value();
    }

    private static double leastNonzeroMagnitude(Problem problem) {
        PointTable points = PointTable.of(problem);
        if (points != null) {
            return points.leastNonzeroMagnitude();
        }
        double least = Double.MAX_VALUE;
        RowReader reader = new RowReader(problem.costs());
        for (int row = 0; row < problem.rows(); row++) {
            double[] costs = reader.load(row);
            for (int k = reader.from(); k < reader.to(); k++) {
                double magnitude = Math.abs(costs[k]);
                least = magnitude > 0 && magnitude < least ? magnitude : least;
            }
        }
        return least;
    }

    static boolean areAllWhole(Problem problem) {
        return allCosts(problem, Tolerance::isWhole);
    }

    private static boolean allCosts(Problem problem, DoublePredicate test) {
        RowReader reader = new RowReader(problem.costs());
        for (int row = 0; row < problem.rows(); row++) {
            double[] costs = reader.load(row);
            for (int k = reader.from(); k < reader.to(); k++) {
                if (Double.isFinite(costs[k]) && !test.test(costs[k])) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean isWhole(double cost) {
        return cost == Math.rint(cost);
    }
}
