package dev.lapwing.bench.race;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lapwing.bench.race.SimulatedRun.Runner;
import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Results;
import dev.lapwing.bench.results.Suite;
import dev.lapwing.bench.stats.Comparison;
import dev.lapwing.bench.stats.Comparisons;
import dev.lapwing.bench.stats.Estimate;
import dev.lapwing.bench.stats.Verdict;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the schedule and the statistics as a whole, with slow spells, differences between forks and unequal variances. */
class SimulationTest {
    private static final List<Integer> SIZES = List.of(50, 200, 400);
    private static final List<Long> SEEDS = List.of(1L, 2L, 3L, 4L, 5L, 6L);

    private static List<Runner> runners(double... factors) {
        return IntStream.range(0, factors.length)
                .mapToObj(k -> new Runner(
                        "s" + k, factors[k], 0.03 + 0.02 * (k % 3), 0.04 + 0.08 * (k % 2), 0.05 + 0.05 * (k % 4)))
                .toList();
    }

    private static List<List<Comparison>> reports(Suite suite, List<Runner> runners, int runs) {
        return IntStream.range(0, runs)
                .parallel()
                .mapToObj(seed -> Comparisons.of(new SimulatedRun(suite, runners, seed).run())
                        .all())
                .toList();
    }

    private static Suite suite(String design, List<Runner> runners) {
        return switch (design) {
            case "duration" -> SimulatedRun.suite(runners, SIZES, List.of(), 1, 30, 0);
            case "precision" -> SimulatedRun.suite(runners, SIZES, List.of(), 1, 0, 0.1);
            case "named seeds" -> SimulatedRun.suite(runners, SIZES, SEEDS, 1, 30, 0);
            case "one fork" -> SimulatedRun.suite(runners, SIZES, SEEDS, 1, 0, 0);
            default -> SimulatedRun.suite(runners, SIZES, SEEDS.subList(0, 3), 4, 0, 0);
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"duration", "precision", "named seeds", "one fork", "four forks"})
    void intervalsCoverTheTrueSpeedUpAtEverySize(String design) {
        List<Runner> runners = runners(1, 1.1, 1.4);
        Map<String, Double> factors = runners.stream().collect(Collectors.toMap(Runner::name, Runner::factor));
        Map<Integer, Double> coverage = reports(suite(design, runners), runners, 400).stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(Comparison::size, Collectors.averagingInt(pair -> {
                    double truth = factors.get(pair.reference()) / factors.get(pair.solver());
                    Estimate found = pair.speedUp();
                    return found.hasInterval() && found.low() <= truth && truth <= found.high() ? 1 : 0;
                })));
        assertThat(coverage)
                .containsOnlyKeys(SIZES)
                .allSatisfy(
                        (size, share) -> assertThat(share).as("n = %d", size).isGreaterThanOrEqualTo(0.93));
    }

    @ParameterizedTest
    @CsvSource({"duration, 2", "duration, 4", "precision, 3", "named seeds, 3", "four forks, 3", "one fork, 21"})
    void aReportOnEqualSolversSeldomShowsAnyLead(String design, int solvers) {
        List<Runner> runners =
                runners(DoubleStream.generate(() -> 1).limit(solvers).toArray());
        long withLead = reports(suite(design, runners), runners, 300).stream()
                .filter(report ->
                        report.stream().anyMatch(pair -> pair.verdict().isLead()))
                .count();
        assertThat(withLead).isLessThanOrEqualTo(15);
    }

    @Test
    void aMinuteFindsASlowdownOfATenth() {
        List<Runner> runners = runners(1, 1.1);
        Suite suite = SimulatedRun.suite(runners, List.of(100), List.of(), 1, 60, 0);
        assertThat(reports(suite, runners, 100))
                .filteredOn(report -> report.get(0).verdict() == Verdict.SLOWER)
                .hasSizeGreaterThan(75);
    }

    @Test
    void theTimeGoesToThePairWhoseVerdictIsOpen() {
        List<Runner> runners = runners(1, 1.03, 50);
        Results results =
                new SimulatedRun(SimulatedRun.suite(runners, List.of(100), List.of(), 1, 40, 0), runners, 1).run();
        Map<String, Long> seeds =
                results.cells().stream().collect(Collectors.groupingBy(Cell::solver, Collectors.counting()));
        assertThat(seeds.get("s0")).isEqualTo(seeds.get("s1")).isGreaterThan(2 * seeds.get("s2"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"named seeds", "one fork"})
    void aSuiteThatNamesItsSeedsGetsJustThose(String design) {
        List<Runner> runners = runners(1, 1);
        assertThat(new SimulatedRun(suite(design, runners), runners, 1).run().cells())
                .hasSize(2 * SIZES.size() * SEEDS.size())
                .allMatch(cell -> SEEDS.contains(cell.instance().seed()));
    }

    @Test
    void aRunToAPrecisionEndsWithEveryIntervalThatNarrow() {
        List<Runner> runners = runners(1, 1.2, 9);
        assertThat(reports(suite("precision", runners), runners, 20))
                .allSatisfy(report -> assertThat(report)
                        .hasSize(9)
                        .allMatch(pair -> pair.speedUp().margin() <= Math.log(1.1)));
    }
}
