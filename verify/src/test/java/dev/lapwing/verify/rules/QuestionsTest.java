package dev.lapwing.verify.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lapwing.api.Goal;
import dev.lapwing.api.Problem;
import dev.lapwing.api.Solver;
import dev.lapwing.assignment.Adaptation;
import dev.lapwing.assignment.Assigner;
import dev.lapwing.assignment.Assignment;
import dev.lapwing.assignment.Bottleneck;
import dev.lapwing.assignment.Change;
import dev.lapwing.assignment.Lapwing;
import dev.lapwing.assignment.Outcome;
import dev.lapwing.assignment.Partial;
import dev.lapwing.assignment.Penalized;
import dev.lapwing.assignment.Precision;
import dev.lapwing.assignment.Sensitivity;
import dev.lapwing.assignment.Solvers;
import dev.lapwing.verify.Certificates;
import dev.lapwing.verify.Verdict;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.MersenneTwister;
import org.junit.jupiter.api.Test;

/** Holds each question against a list of all matchings, on seeded small problems of every kind, with every solver. */
class QuestionsTest {
    private static final int ROUNDS = Integer.getInteger("lapwing.rounds", 500);
    private static final List<Solver> SOLVERS = Solvers.installed();

    /** One problem, and all its matchings of any size. A loss is a cost, negated when maximizing. */
    private record Case(Problem problem, Assigner assigner, List<int[]> matchings) {
        static Case of(int seed) {
            List<Problem> forms = new Samples(new MersenneTwister(seed), 5)
                    .any()
                    .forms(Solvers.named("shortlist").info());
            return of(forms.get(seed % forms.size()), seed);
        }

        static Case of(Problem problem, int seed) {
            List<int[]> matchings = new ArrayList<>();
            extend(problem, new int[problem.rows()], 0, matchings);
            return new Case(
                    problem,
                    Assigner.using(SOLVERS.get(seed % SOLVERS.size()))
                            .withPrecision(seed % 3 == 0 ? Precision.EXACT : Precision.PROVEN),
                    matchings);
        }

        private static void extend(Problem problem, int[] columnOfRow, int row, List<int[]> all) {
            if (row == problem.rows()) {
                all.add(columnOfRow.clone());
                return;
            }
            for (int column = -1; column < problem.columns(); column++) {
                int wanted = column;
                if (column < 0
                        || (problem.allows(row, column)
                                && Arrays.stream(columnOfRow, 0, row).noneMatch(taken -> taken == wanted))) {
                    columnOfRow[row] = column;
                    extend(problem, columnOfRow, row + 1, all);
                }
            }
        }

        BigDecimal loss(BigDecimal cost) {
            return problem.goal() == Goal.MINIMIZE ? cost : cost.negate();
        }

        Stream<BigDecimal> losses(int[] matching) {
            return IntStream.range(0, matching.length)
                    .filter(row -> matching[row] >= 0)
                    .mapToObj(row -> loss(problem.exactCost(row, matching[row])));
        }

        BigDecimal loss(int[] matching) {
            return losses(matching).reduce(BigDecimal.ZERO, BigDecimal::add);
        }

        int leftOut(int[] matching) {
            return Math.min(problem.rows(), problem.columns())
                    - (int) losses(matching).count();
        }

        Stream<int[]> full() {
            return matchings.stream().filter(matching -> leftOut(matching) == 0);
        }

        Optional<BigDecimal> least(Stream<int[]> some) {
            return some.map(this::loss).min(Comparator.naturalOrder());
        }

        /** Whole costs must agree exactly; others to 10⁻⁹ of the costs involved. */
        void assertClose(BigDecimal actual, BigDecimal expected, int[] matching) {
            boolean whole = Arrays.stream(problem.costs().toArrays())
                    .flatMapToDouble(Arrays::stream)
                    .allMatch(cost -> Double.isInfinite(cost) || (cost == Math.rint(cost) && Math.abs(cost) <= 0x1p63));
            BigDecimal scale = losses(matching).map(BigDecimal::abs).reduce(expected.abs(), BigDecimal::add);
            assertThat(actual.subtract(expected).abs())
                    .isLessThanOrEqualTo(whole ? BigDecimal.ZERO : scale.movePointLeft(9));
        }
    }

    private static void forAllSeeds(BiConsumer<Case, Integer> check) {
        for (int seed = 0; seed < ROUNDS; seed++) {
            try {
                check.accept(Case.of(seed), seed);
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError(
                        "seed " + seed + ": " + failure + " on "
                                + Arrays.deepToString(
                                        Case.of(seed).problem().costs().toArrays()),
                        failure);
            }
        }
    }

    private static void assertCertified(Verdict verdict) {
        assertThat(verdict.isCertified()).as(verdict.reason()).isTrue();
    }

    @Test
    void aPartialAssignmentHasTheMostPairsAtTheBestTotal() {
        forAllSeeds((c, seed) -> {
            Partial answer = c.assigner().solvePartial(c.problem());
            int[] matching = answer.assignment().columnOfRow();
            int fewest = c.matchings().stream().mapToInt(c::leftOut).min().orElseThrow();
            assertThat(c.leftOut(matching))
                    .isEqualTo(fewest)
                    .isEqualTo(answer.witness().shortfall());
            c.assertClose(
                    c.loss(matching),
                    c.least(c.matchings().stream().filter(other -> c.leftOut(other) == fewest))
                            .orElseThrow(),
                    matching);
            assertCertified(Certificates.check(c.problem(), answer));
        });
    }

    @Test
    void membersStayOutWhereThatIsCheaper() {
        forAllSeeds((c, seed) -> {
            double unmatched = c.problem().allows(0, 0) && seed % 2 == 0
                    ? c.problem().costs().get(0, 0)
                    : seed % 50 - 10;
            Penalized answer = c.assigner().solveWithUnmatchedCost(c.problem(), unmatched);
            BigDecimal best = c.matchings().stream()
                    .map(matching -> c.loss(matching)
                            .add(c.loss(new BigDecimal(unmatched)).multiply(BigDecimal.valueOf(c.leftOut(matching)))))
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
            c.assertClose(
                    c.loss(answer.exactObjective()), best, answer.assignment().columnOfRow());
            assertCertified(Certificates.check(c.problem(), answer));
        });
    }

    @Test
    void theRankingListsEveryAssignmentOnceAndInOrder() {
        forAllSeeds((c, seed) -> {
            List<BigDecimal> expected = c.full().map(c::loss).sorted().toList();
            List<int[]> ranked =
                    c.assigner().rank(c.problem()).map(Assignment::columnOfRow).toList();
            assertThat(ranked.stream().map(Arrays::toString).sorted().toList())
                    .isEqualTo(c.full().map(Arrays::toString).sorted().toList());
            IntStream.range(0, ranked.size())
                    .forEach(k -> c.assertClose(c.loss(ranked.get(k)), expected.get(k), ranked.get(k)));
        });
    }

    @Test
    void theRankingIsLazy() {
        assertThat(Assigner.standard()
                        .rank(Problem.of(new int[40][40]))
                        .limit(50)
                        .map(Assignment::toString)
                        .distinct())
                .hasSize(50);
    }

    @Test
    void theBottleneckHasTheBestWorstPairAndThenTheBestTotal() {
        forAllSeeds((c, seed) -> {
            Function<int[], BigDecimal> worst = matching ->
                    c.losses(matching).max(Comparator.naturalOrder()).orElseThrow();
            Optional<BigDecimal> limit = c.full().map(worst).min(Comparator.naturalOrder());
            Bottleneck answer = c.assigner().solveBottleneck(c.problem());
            assertThat(answer.worstCost().isPresent()).isEqualTo(limit.isPresent());
            limit.ifPresent(expected -> {
                int[] matching = answer.outcome().orElseThrow().columnOfRow();
                assertThat(c.loss(answer.worstCost().orElseThrow()))
                        .isEqualByComparingTo(expected)
                        .isEqualByComparingTo(worst.apply(matching));
                c.assertClose(
                        c.loss(matching),
                        c.least(c.full().filter(other -> worst.apply(other).compareTo(expected) == 0))
                                .orElseThrow(),
                        matching);
            });
            assertCertified(Certificates.check(c.problem(), answer));
        });
    }

    @Test
    void aRangeEndsWhereAnAssignmentWithoutThePairDrawsLevel() {
        forAllSeeds((c, seed) -> {
            Sensitivity answer = c.assigner().sensitivity(c.problem());
            Optional<BigDecimal> optimum = c.least(c.full());
            assertThat(answer.isUnique())
                    .isEqualTo(c.full()
                                    .filter(matching -> c.loss(matching).compareTo(optimum.orElseThrow()) == 0)
                                    .count()
                            == 1);
            for (Sensitivity.Range range : answer.ranges()) {
                Assignment.Pair pair = range.pair();
                Optional<BigDecimal> without =
                        c.least(c.full().filter(matching -> matching[pair.row()] != pair.column()));
                assertThat(range.limit().isPresent()).isEqualTo(without.isPresent());
                range.limit()
                        .ifPresent(limit -> c.assertClose(
                                c.loss(limit.subtract(c.problem().exactCost(pair.row(), pair.column()))),
                                without.orElseThrow().subtract(optimum.orElseThrow()),
                                new int[0]));
            }
        });
    }

    @Test
    void aChainOfChangesIsFollowedWithoutTheSolver() {
        for (int seed = 0; seed < ROUNDS / 5; seed++) {
            Random random = new Random(seed);
            Sample pool = Sample.of(
                    40, 40, (i, j) -> random.nextInt(5) == 0 ? Double.POSITIVE_INFINITY : random.nextInt(20) - 5);
            Sample costs = seed % 2 == 0 ? pool : pool.maximizing();
            List<List<Integer>> sides = List.of(new ArrayList<>(List.of(0, 1, 2)), new ArrayList<>(List.of(0, 1, 2)));
            Outcome outcome = null;
            for (int fresh = 3; fresh < 40; fresh++) {
                Change change = change(sides, fresh, random);
                List<Problem> forms = costs.select(toArray(sides.get(0)), toArray(sides.get(1)))
                        .forms(Solvers.named("shortlist").info());
                Case c = Case.of(forms.get(seed % forms.size()), 1);
                boolean repaired = outcome instanceof Assignment;
                outcome = repaired
                        ? c.assigner().resolve(c.problem(), outcome.orElseThrow(), change)
                        : c.assigner().solve(c.problem());
                assertCertified(Certificates.check(c.problem(), outcome));
                if (outcome instanceof Assignment assignment) {
                    assertThat(c.loss(assignment.columnOfRow()))
                            .as("seed %d", seed)
                            .isEqualByComparingTo(c.least(c.full()).orElseThrow());
                    assertThat(outcome.effort().work().augmentations())
                            .as("seed %d, %s", seed, change)
                            .isLessThanOrEqualTo(repaired ? 2 : 5);
                    assertThat(outcome.effort().adaptations())
                            .as("seed %d, %s", seed, change)
                            .doesNotContain(Adaptation.REFINED);
                }
            }
        }
    }

    private static int[] toArray(List<Integer> members) {
        return members.stream().mapToInt(Integer::intValue).toArray();
    }

    private static Change change(List<List<Integer>> sides, int fresh, Random random) {
        boolean ofRow = random.nextBoolean();
        List<Integer> side = sides.get(ofRow ? 0 : 1);
        int index = random.nextInt(side.size());
        int kind = random.nextInt(3);
        if (kind == 0 && side.size() < 5) {
            side.add(index, fresh);
            return ofRow ? Change.rowAdded(index) : Change.columnAdded(index);
        }
        if (kind == 1 && side.size() > 1) {
            side.remove(index);
            return ofRow ? Change.rowRemoved(index) : Change.columnRemoved(index);
        }
        side.set(index, fresh);
        return ofRow ? Change.rowChanged(index) : Change.columnChanged(index);
    }

    @Test
    void anUnderstatedChangeStillGivesTheOptimum() {
        Assignment before =
                Lapwing.minimize(new int[][] {{1, 9, 9}, {9, 1, 9}, {9, 9, 1}}).orElseThrow();
        Problem other = Problem.of(new int[][] {{9, 1, 9}, {9, 9, 1}, {1, 9, 9}});
        assertThat(Assigner.standard()
                        .resolve(other, before, Change.rowChanged(0))
                        .orElseThrow()
                        .cost())
                .isEqualTo(3);
        assertThatThrownBy(() -> Assigner.standard().resolve(other, before, Change.rowAdded(0)))
                .hasMessageContaining("from 3 to 3 rows");
        for (double bad : new double[] {Double.NaN, Double.NEGATIVE_INFINITY}) {
            Problem spoiled = Problem.of(new double[][] {{1, bad, 9}, {9, 1, 9}, {9, 9, 1}});
            assertThatThrownBy(() -> Assigner.standard().resolve(spoiled, before, Change.rowChanged(0)))
                    .hasMessageContaining("row 0, column 1");
        }
    }

    @Test
    void anAnswerToAnotherProblemIsRejected() {
        double x = Double.POSITIVE_INFINITY;
        Problem problem = Problem.of(new double[][] {{1, x, x}, {2, x, x}, {3, 4, 5}});
        Problem cheaper = Problem.of(new double[][] {{1, x, x}, {0, x, x}, {3, 4, 5}});
        Problem looser = Problem.of(new double[][] {{1, x, x}, {2, 1, x}, {3, 4, 5}});
        Assigner assigner = Assigner.standard();
        assertThat(Certificates.check(cheaper, assigner.solvePartial(problem)).isCertified())
                .isFalse();
        assertThat(Certificates.check(looser, assigner.solvePartial(problem)).isCertified())
                .isFalse();
        assertThat(Certificates.check(cheaper, assigner.solveWithUnmatchedCost(problem, 3))
                        .isCertified())
                .isFalse();
        assertThat(Certificates.check(
                                Problem.of(new double[][] {{1, x, 1}, {2, 1, x}, {3, 4, 5}}),
                                assigner.solveBottleneck(looser))
                        .isCertified())
                .isFalse();
    }
}
