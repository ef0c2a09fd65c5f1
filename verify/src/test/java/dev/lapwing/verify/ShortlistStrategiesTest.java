package dev.lapwing.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lapwing.api.ComputedCosts;
import dev.lapwing.api.Costs;
import dev.lapwing.api.DenseCosts;
import dev.lapwing.api.Problem;
import dev.lapwing.api.SparseCosts;
import dev.lapwing.assignment.Assigner;
import dev.lapwing.assignment.Assignment;
import dev.lapwing.assignment.Outcome;
import dev.lapwing.assignment.Precision;
import dev.lapwing.assignment.Solvers;
import dev.lapwing.instances.Families;
import dev.lapwing.instances.Family;
import dev.lapwing.verify.rules.Examination;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Certifies the default solver on problems large enough to reach its lists, both warm starts and both searches. */
class ShortlistStrategiesTest {
    private static final double X = Double.POSITIVE_INFINITY;
    private static final Assigner SHORTLIST = Assigner.using(Solvers.named("shortlist"));

    static Stream<String> families() {
        return Families.installed().stream().map(Family::id).filter(id -> !id.equals("wide"));
    }

    /** A family's costs, cut to a random shape and spoiled in one of several ways. */
    private static Problem variation(String family, int kind, Random random) {
        int size = random.nextInt(3) == 0 ? 260 + random.nextInt(100) : 520 + random.nextInt(40);
        Costs base = Families.named(family).generate(size, random.nextLong());
        int rows = random.nextBoolean() ? size : size - 1 - random.nextInt(random.nextBoolean() ? 8 : size / 2);
        double scale =
                Arrays.stream(base.toArrays()[0]).filter(Double::isFinite).max().orElseThrow() + 1e-9;
        int blocked = random.nextInt(rows);
        Costs costs = DenseCosts.copyOf(ComputedCosts.of(rows, size, (i, j) -> switch (kind) {
            case 0 -> base.get(i, j);
            case 1 -> -Math.min(base.get(i, j), 1e10);
            case 2 -> Math.rint(20 * base.get(i, j) / scale) / 10;
            case 3 -> random.nextInt(10) < 7 ? X : base.get(i, j);
            case 4 -> i <= blocked && j >= blocked ? X : base.get(i, j);
            case 5 -> base.get(i / 40, j) + i / 7.0;
            default -> j % 8 == 0 ? base.get(i, j) : base.get(i, j) + scale;
        }));
        return Problem.of(random.nextInt(3) == 0 ? sparse(costs) : costs);
    }

    private static Costs sparse(Costs dense) {
        int[] rowStart = new int[dense.rows() + 1];
        IntStream.Builder columns = IntStream.builder();
        for (int row = 0; row < dense.rows(); row++) {
            rowStart[row + 1] = rowStart[row];
            for (int column = 0; column < dense.columns(); column++) {
                if (dense.get(row, column) < X) {
                    columns.add(column);
                    rowStart[row + 1]++;
                }
            }
        }
        int[] all = columns.build().toArray();
        return SparseCosts.wrap(dense.columns(), rowStart, all, new double[all.length])
                .withCosts(dense::get);
    }

    @ParameterizedTest
    @MethodSource("families")
    void itsOwnAnswerIsCertified(String family) {
        for (int seed = 0; seed < Integer.getInteger("lapwing.rounds", 7); seed++) {
            Problem problem = variation(family, seed % 7, new Random(31L * seed + family.hashCode()));
            Examination own = Examination.of(SHORTLIST, problem);
            assertThat(own.verdict().isCertified())
                    .as("seed %d: %s", seed, own.verdict())
                    .isTrue();
            assertThat(own.outcome().effort().work().cellsRead())
                    .as("seed %d", seed)
                    .isLessThan(2L * problem.rows() * problem.rows() * problem.columns());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"uniform-100", "geometric-disjoint", "computed", "near-square"})
    void theAnswerIsTheSameForAnyNumberOfThreads(String family) {
        Problem problem = Problem.of(Families.named(family).generate(family.equals("computed") ? 4200 : 2100, 1));
        Assignment alone = SHORTLIST.solve(problem).orElseThrow();
        Assignment together = SHORTLIST.withThreads(3).solve(problem).orElseThrow();
        assertThat(together.columnOfRow()).isEqualTo(alone.columnOfRow());
        assertThat(together.columnPotentials().toArray())
                .isEqualTo(alone.columnPotentials().toArray());
        assertThat(together.effort().work()).isEqualTo(alone.effort().work());
    }

    @ParameterizedTest
    @CsvSource({
        "uniform-real,2",
        "two-cost,2",
        "machol-wien,7",
        "machol-wien-shuffled,7",
        "geometric-squared,25",
        "geometric-disjoint,30",
        "low-rank,25"
    })
    void itReadsTheCostsOnlyAFewTimes(String family, long passes) {
        Outcome outcome = SHORTLIST.solve(Problem.of(Families.named(family).generate(1000, 2)));
        assertThat(outcome.effort().work().cellsRead()).isLessThan(passes * 1000 * 1000);
        assertThat(outcome.effort().adaptations()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"600,35", "1600,70"})
    void pointsOnALineAreMatchedInOrderDespiteTheirTies(int size, long passes) {
        Random random = new Random(size);
        double[] rows = random.doubles(size).toArray();
        double[] columns = random.doubles(size).toArray();
        Problem problem =
                Problem.of(DenseCosts.copyOf(ComputedCosts.of(size, size, (i, j) -> Math.abs(rows[i] - columns[j]))));
        Arrays.sort(rows);
        Arrays.sort(columns);
        double inOrder = IntStream.range(0, size)
                .mapToDouble(k -> Math.abs(rows[k] - columns[k]))
                .sum();
        Assignment best = SHORTLIST.solve(problem).orElseThrow();
        assertThat(best.cost()).isCloseTo(inOrder, within(1e-9));
        assertThat(best.effort().work().cellsRead()).isLessThan(passes * size * size);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anOptimumOfZeroIsProvenWithoutRefinement(boolean exact) {
        Random random = new Random(1);
        Problem problem =
                Problem.of(DenseCosts.copyOf(ComputedCosts.of(600, 600, (i, j) -> i == j ? 0 : random.nextDouble())));
        Outcome outcome = SHORTLIST
                .withPrecision(exact ? Precision.EXACT : Precision.PROVEN)
                .solve(problem);
        assertThat(Certificates.check(problem, outcome).isCertified()).isTrue();
        assertThat(outcome.orElseThrow().cost()).isZero();
        assertThat(outcome.effort().adaptations()).isEmpty();
    }

    @Test
    void aBatchGivesWhatSingleCallsGive() {
        List<Problem> problems = IntStream.range(0, 500)
                .mapToObj(seed -> Problem.of(Families.named("uniform-real").generate(1 + seed % 40, seed)))
                .toList();
        assertThat(SHORTLIST.solveAll(problems).toString())
                .isEqualTo(problems.stream().map(SHORTLIST::solve).toList().toString());
    }
}
