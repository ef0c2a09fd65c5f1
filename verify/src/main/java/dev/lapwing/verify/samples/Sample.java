package dev.lapwing.verify.samples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lapwing.api.ComputedCosts;
import dev.lapwing.api.CostFunction;
import dev.lapwing.api.Costs;
import dev.lapwing.api.DenseCosts;
import dev.lapwing.api.Goal;
import dev.lapwing.api.Problem;
import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.SparseCosts;
import dev.lapwing.api.Trait;
import dev.lapwing.api.trust.TrustedFunction;
import dev.lapwing.instances.io.CostWriter;
import dev.lapwing.instances.io.Format;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A problem that can be sent to another JVM, shrunk and saved.
 *
 * @param costs the nearest doubles; the goal's infinity forbids a pair
 * @param remainders what those leave out of whole numbers past 2⁵³
 */
public record Sample(double[][] costs, double[][] remainders, Goal goal) implements Serializable {
    public static Sample of(double[][] costs) {
        return new Sample(costs, new double[costs.length][costs[0].length], Goal.MINIMIZE);
    }

    /** Calls {@code cell} once for each pair. */
    public static Sample of(int rows, int columns, CostFunction cell) {
        return of(ComputedCosts.of(rows, columns, cell).toArrays());
    }

    /** A copy of a problem. */
    public static Sample of(Problem problem) {
        if (problem.rows() == 0 || problem.columns() == 0) {
            throw new IllegalArgumentException("an empty problem never reaches a solver");
        }
        Sample sample = of(
                problem.rows(),
                problem.columns(),
                (i, j) -> problem.allows(i, j)
                        ? problem.costs().get(i, j)
                        : problem.goal().forbidden());
        for (int i = 0; i < sample.rows(); i++) {
            int row = i;
            Arrays.setAll(sample.remainders[row], j -> problem.allows(row, j) ? problem.remainder(row, j) : 0);
        }
        return new Sample(sample.costs, sample.remainders, problem.goal());
    }

    public int rows() {
        return costs.length;
    }

    public int columns() {
        return costs[0].length;
    }

    /** The problem, over a fresh copy of the costs. */
    public Problem problem() {
        return over(DenseCosts.copyOf(DenseCosts.wrap(costs)));
    }

    /** The problem in each form of storage that a solver takes as it is, over fresh copies. */
    public List<Problem> forms(SolverInfo solver) {
        List<Problem> forms = new ArrayList<>();
        forms.add(problem());
        if (!solver.kernel().equals("process")) {
            forms.add(over(DenseCosts.wrap(
                    rows(),
                    columns(),
                    Arrays.stream(costs).flatMapToDouble(Arrays::stream).toArray())));
        }
        if (solver.has(Trait.COMPUTED)) {
            forms.add(over(ComputedCosts.of(rows(), columns(), (i, j) -> costs[i][j])));
        }
        if (solver.has(Trait.SPARSE)) {
            int[][] allowed = Arrays.stream(costs)
                    .map(row -> IntStream.range(0, row.length)
                            .filter(j -> Double.isFinite(row[j]))
                            .toArray())
                    .toArray(int[][]::new);
            int[] rowStart = new int[rows() + 1];
            Arrays.setAll(rowStart, i -> i == 0 ? 0 : rowStart[i - 1] + allowed[i - 1].length);
            double[] finite = allowedCosts().toArray();
            forms.add(over(SparseCosts.wrap(
                    columns(),
                    rowStart,
                    Arrays.stream(allowed).flatMapToInt(Arrays::stream).toArray(),
                    finite)));
        }
        return forms;
    }

    private Problem over(Costs storage) {
        return Problem.of(storage).withGoal(goal).withRemainders(TrustedFunction.of((i, j) -> remainders[i][j]));
    }

    /** The given rows and columns, in the order given. */
    public Sample select(int[] rows, int[] columns) {
        return new Sample(
                Arrays.stream(rows)
                        .mapToObj(i -> Arrays.stream(columns)
                                .mapToDouble(j -> costs[i][j])
                                .toArray())
                        .toArray(double[][]::new),
                Arrays.stream(rows)
                        .mapToObj(i -> Arrays.stream(columns)
                                .mapToDouble(j -> remainders[i][j])
                                .toArray())
                        .toArray(double[][]::new),
                goal);
    }

    public Sample permuted(long seed) {
        Random random = new Random(seed);
        return select(shuffled(rows(), random), shuffled(columns(), random));
    }

    private static int[] shuffled(int count, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(order, random);
        return order.stream().mapToInt(Integer::intValue).toArray();
    }

    DoubleStream allowedCosts() {
        return Arrays.stream(costs).flatMapToDouble(Arrays::stream).filter(Double::isFinite);
    }

    double largestMagnitude() {
        return allowedCosts().map(Math::abs).max().orElse(0);
    }

    public boolean forbidsAny() {
        return allowedCosts().count() < (long) rows() * columns();
    }

    /** Changes the allowed costs. */
    Sample map(DoubleUnaryOperator change) {
        Sample changed = of(
                rows(),
                columns(),
                (i, j) -> Double.isFinite(costs[i][j]) ? change.applyAsDouble(costs[i][j]) : costs[i][j]);
        return new Sample(changed.costs, changed.remainders, goal);
    }

    public boolean hasShapeOf(Sample other) {
        return rows() == other.rows() && columns() == other.columns();
    }

    Sample withCost(int row, int column, double cost) {
        Sample copy = select(
                IntStream.range(0, rows()).toArray(),
                IntStream.range(0, columns()).toArray());
        copy.costs[row][column] = cost;
        copy.remainders[row][column] = 0;
        return copy;
    }

    /** The same costs, to be maximized. */
    Sample maximizing() {
        return new Sample(
                of(rows(), columns(), (i, j) -> Double.isFinite(costs[i][j]) ? costs[i][j] : Goal.MAXIMIZE.forbidden())
                        .costs,
                remainders,
                Goal.MAXIMIZE);
    }

    /** Returns the problem as CSV that {@code lapwing solve} reads. Its labels count from 0, as the judge's messages do. */
    public String toCsv() throws IOException {
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        CostWriter.write(problem(), Format.CSV, csv);
        List<String> lines = csv.toString(UTF_8).lines().skip(1).toList();
        return IntStream.range(0, rows())
                .mapToObj(row ->
                        "r" + row + lines.get(row).substring(lines.get(row).indexOf(',')) + "\n")
                .collect(Collectors.joining(
                        "",
                        IntStream.range(0, columns())
                                .mapToObj(column -> ",c" + column)
                                .collect(Collectors.joining("", "", "\n")),
                        ""));
    }
}
