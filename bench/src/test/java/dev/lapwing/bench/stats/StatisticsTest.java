package dev.lapwing.bench.stats;

import static dev.lapwing.bench.SyntheticCells.failed;
import static dev.lapwing.bench.SyntheticCells.timed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lapwing.bench.SyntheticCells;
import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Instance;
import dev.lapwing.bench.results.Results;
import dev.lapwing.bench.results.Status;
import dev.lapwing.verify.rules.Growth;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On synthetic data, whose true answers are known. */
class StatisticsTest {
    private static final int[] SIZES = {100, 200, 400, 800};

    /** Times that follow a law, with log-normal variation between instances and between forks. */
    private static List<Cell> cells(
            String solver, DoubleUnaryOperator law, double betweenInstances, double betweenForks, Random random) {
        List<Cell> cells = new ArrayList<>();
        for (int size : SIZES) {
            for (int seed = 1; seed <= 4; seed++) {
                double instance = law.applyAsDouble(size) * Math.exp(betweenInstances * random.nextGaussian());
                cells.add(timed(
                        solver,
                        "f",
                        size,
                        seed,
                        random.doubles(2)
                                .map(unused -> instance * Math.exp(betweenForks * random.nextGaussian()))
                                .toArray()));
            }
        }
        return cells;
    }

    private static Results results(List<Cell> cells) {
        return Results.of(List.of(), cells);
    }

    private static Series series(List<Cell> cells) {
        return Series.of(results(cells), "f").get(0);
    }

    @ParameterizedTest
    @CsvSource({"0.1,0", "0,0.1", "0.07,0.07"})
    void intervalsCoverTheTruthNineteenTimesInTwenty(double betweenInstances, double betweenForks) {
        Random random = new Random(1);
        int timesCovered = 0;
        int exponentsCovered = 0;
        for (int trial = 0; trial < 400; trial++) {
            Series series = series(cells("a", n -> n * n * n, betweenInstances, betweenForks, random));
            Estimate time = series.points().get(0).time();
            Growth growth = series.timeGrowth();
            timesCovered += time.low() <= 1e6 && 1e6 <= time.high() ? 1 : 0;
            exponentsCovered += growth.low() <= 3 && 3 <= growth.high() ? 1 : 0;
        }
        assertThat(timesCovered).isBetween(368, 392);
        assertThat(exponentsCovered).isGreaterThan(372);
    }

    @Test
    void anExponentIsWithheldForTooFewSizesOrABend() {
        Random random = new Random(1);
        assertThat(series(cells("a", n -> n * n, 0, 0, random)).timeGrowth().exponent())
                .isCloseTo(2, within(1e-9));
        assertThat(series(cells("a", n -> n * n, 0, 0, random).subList(0, 8))
                        .timeGrowth()
                        .withheld())
                .isEqualTo("too few sizes");
        assertThat(series(cells("a", n -> 1e8 + Math.pow(n, 3.5), 0, 0, random))
                        .timeGrowth()
                        .withheld())
                .isEqualTo("not on a line");
    }

    @ParameterizedTest
    @ValueSource(ints = {150, 300, 600})
    void theIntervalOfAnExponentAllowsForACacheStep(int stepAt) {
        Growth growth = series(cells("a", n -> n * n * n * (n > stepAt ? 2.5 : 1), 0.02, 0.02, new Random(1)))
                .timeGrowth();
        assertThat(3.0).isBetween(growth.low(), growth.high());
    }

    private static Comparison compare(List<Cell> reference, List<Cell> solver) {
        return Comparisons.of(results(
                        Stream.concat(reference.stream(), solver.stream()).toList()))
                .all()
                .get(0);
    }

    private static List<Cell> inTurns(String solver, double... millis) {
        List<Integer> rounds = IntStream.rangeClosed(1, millis.length).boxed().toList();
        return List.of(SyntheticCells.inRounds(solver, Instance.generated("f", 9, 1), rounds, millis));
    }

    @Test
    void aCoreThatHalvesItsSpeedAtRandomWidensTheIntervalAndSeldomCostsTheExponent() {
        Random random = new Random(1);
        List<Growth> fitted = Stream.generate(() -> IntStream.of(24, 34, 48, 57, 68, 81, 96, 134)
                        .mapToObj(n -> timed("a", "f", n, 1, Math.pow(n, 4) * (random.nextBoolean() ? 2 : 1)))
                        .toList())
                .limit(400)
                .map(cells -> series(cells).timeGrowth())
                .filter(Growth::isFitted)
                .toList();
        assertThat(fitted).hasSizeGreaterThan(300);
        assertThat(fitted.stream().filter(growth -> growth.low() <= 4 + 1e-9 && 4 - 1e-9 <= growth.high()))
                .hasSizeGreaterThan(fitted.size() * 9 / 10);
    }

    @Test
    void pairingFindsASmallLeadAmongVeryUnequalInstances() {
        List<Cell> fast = List.of(timed("a", "f", 9, 1, 1), timed("a", "f", 9, 2, 100), timed("a", "f", 9, 3, 10_000));
        List<Cell> slow =
                List.of(timed("b", "f", 9, 3, 12_100), timed("b", "f", 9, 1, 1.19), timed("b", "f", 9, 2, 120));
        Comparison pair = compare(fast, slow);
        assertThat(pair.speedUp().value()).isCloseTo(1 / 1.2, within(0.001));
        assertThat(pair.verdict()).isEqualTo(Verdict.SLOWER);
    }

    @Test
    void turnsCancelTheSpeedOfTheMachine() {
        assertThat(compare(inTurns("a", 12, 24.2, 11.9, 36), inTurns("b", 10, 20, 10, 30))
                        .verdict())
                .isEqualTo(Verdict.FASTER);
        assertThat(compare(
                                List.of(timed("a", "f", 9, 1, 12, 24.2, 11.9, 36)),
                                List.of(timed("b", "f", 9, 1, 10, 20, 10, 30)))
                        .verdict())
                .isEqualTo(Verdict.UNDECIDED);
    }

    @Test
    void onlyANarrowIntervalShowsEquivalence() {
        assertThat(compare(inTurns("a", 10, 10, 10), inTurns("b", 10.1, 10, 10.2))
                        .verdict())
                .isEqualTo(Verdict.EQUIVALENT);
        assertThat(compare(inTurns("a", 10, 10, 10), inTurns("b", 8, 10, 12)).verdict())
                .isEqualTo(Verdict.UNDECIDED);
        assertThat(compare(inTurns("a", 1, 1.3), inTurns("b", 17, 9)).verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(compare(inTurns("a", 1), inTurns("b", 1)).verdict()).isEqualTo(Verdict.UNDECIDED);
    }

    @Test
    void aLargeLeadIsNotHiddenByTheNumberOfComparisons() {
        List<Cell> cells = IntStream.range(0, 20)
                .mapToObj(k ->
                        inTurns("s" + k, k == 0 ? 1 : 47, k == 0 ? 1 : 50 + k).get(0))
                .toList();
        assertThat(Comparisons.of(results(cells)).all())
                .filteredOn(pair -> pair.reference().equals("s0"))
                .hasSize(19)
                .allMatch(pair -> pair.verdict() == Verdict.SLOWER);
    }

    @Test
    void instancesThatOneSolverHadAloneDoNotRankIt() {
        List<Cell> cells = new ArrayList<>(List.of(timed("quick", "f", 1, 1, 1), timed("slow", "f", 1, 1, 3)));
        IntStream.range(2, 30).forEach(size -> cells.add(timed("slow", "f", size, 1, 3)));
        assertThat(Standing.ranking(results(cells)))
                .extracting(Standing::solver)
                .containsExactly("quick", "slow");
    }

    @Test
    void aTimeOutIsNeverDroppedFromTheRanking() {
        List<Standing> ranking = Standing.ranking(results(List.of(
                timed("quitter", "f", 1, 1, 1),
                failed("quitter", "f", 2, Status.TIMED_OUT),
                timed("steady", "f", 1, 1, 50),
                timed("steady", "f", 2, 1, 70))));
        assertThat(ranking).extracting(Standing::solver).containsExactly("steady", "quitter");
        assertThat(ranking.get(0).ratios()).containsExactly(new double[] {50, 1}, within(1e-9));
        assertThat(ranking.get(1).shareWithin(1e9)).isEqualTo(0.5);
    }

    @Test
    void curvesCrossWhereTheirLawsDo() {
        Random random = new Random(1);
        Results both = results(Stream.concat(
                        cells("cubic", n -> n * n * n, 0.01, 0, random).stream(),
                        cells("square", n -> 300 * n * n, 0.01, 0, random).stream())
                .toList());
        List<Series> series = Series.of(both, "f");
        List<Crossing> crossings = Crossing.of(Comparisons.of(both), series.get(0), series.get(1));
        assertThat(crossings).singleElement().extracting(Crossing::late).isEqualTo("square");
        assertThat(crossings.get(0).size()).isCloseTo(300, withinPercentage(3));
    }

    @Test
    void onlyATrueSlowdownIsARegression() {
        Random random = new Random(1);
        DoubleFunction<Results> run = factor -> results(cells("a", n -> factor * n, 0, 0.1, random));
        assertThat(IntStream.range(0, 100)
                        .filter(trial -> Baseline.of(run.apply(1), run.apply(1)).fails())
                        .count())
                .isLessThan(5);
        assertThat(Baseline.of(run.apply(1.3), run.apply(1)).changes()).anyMatch(Baseline.Change::isRegression);
        Baseline gain = Baseline.of(run.apply(0.5), run.apply(1));
        assertThat(gain.fails()).isFalse();
        assertThat(gain.changes()).anyMatch(change -> change.verdict() == Verdict.FASTER);
        assertThat(Baseline.of(results(List.of(failed("a", "f", 100, Status.WRONG))), run.apply(1))
                        .losses())
                .singleElement()
                .asString()
                .contains("now: wrong");
    }

    @Test
    void aBaselineKnowsAFileByItsContent() {
        BiFunction<String, String, Results> run = (path, content) -> results(
                List.of(SyntheticCells.inRounds("a", new Instance(path, 9, 0, true, content), List.of(1, 2), 5, 5)));
        assertThat(Baseline.of(run.apply("new/x.csv", "same"), run.apply("y.csv", "same"))
                        .sharedCells())
                .isOne();
        assertThat(Baseline.of(run.apply("x.csv", "edited"), run.apply("x.csv", "same"))
                        .sharedCells())
                .isZero();
    }
}
