package dev.lapwing.verify.samples;

import dev.lapwing.api.CostFunction;
import dev.lapwing.api.Goal;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The changes to a problem whose effect on the optimum is known. Each answer is certified on its own, which proves more than
 * comparing the totals would.
 */
public final class Changes {
    private Changes() {}

    public static List<Trial> permutations(Trial problem) {
        return IntStream.of(1, 4096)
                .mapToObj(seed -> problem.then(
                        "with rows and columns permuted", problem.sample().permuted(seed)))
                .toList();
    }

    public static List<Trial> transposition(Trial problem) {
        Sample sample = problem.sample();
        Sample transposed = like(
                sample, /* rows= */ sample.columns(), /* columns= */ sample.rows(), (i, j) -> sample.costs()[j][i]);
        return List.of(problem, problem.then("transposed", transposed));
    }

    public static List<Trial> shifts(Trial problem) {
        Sample sample = problem.sample();
        // Only the rows or columns of the smaller side are sure to be assigned.
        boolean tall = sample.rows() > sample.columns();
        return IntStream.of(1000, -1000)
                .mapToObj(shift -> problem.then(
                        "with " + shift + " added to the first " + (tall ? "column" : "row"),
                        like(
                                sample,
                                sample.rows(),
                                sample.columns(),
                                (i, j) -> sample.costs()[i][j] + ((tall ? j : i) == 0 ? shift : 0))))
                .toList();
    }

    public static List<Trial> scalings(Trial problem) {
        Sample sample = problem.sample();
        double largest = sample.largestMagnitude();
        return IntStream.of(-20, 20, -60, 60, -400, 400)
                .filter(power -> Double.isFinite(Math.scalb(largest, power)))
                .mapToObj(power ->
                        problem.then("with all costs times 2^" + power, sample.map(cost -> Math.scalb(cost, power))))
                .toList();
    }

    private static Sample like(Sample sample, int rows, int columns, CostFunction cell) {
        Sample changed = Sample.of(rows, columns, cell);
        return sample.goal() == Goal.MINIMIZE ? changed : changed.maximizing();
    }
}
