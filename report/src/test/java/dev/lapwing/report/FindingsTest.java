package dev.lapwing.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Results;
import dev.lapwing.bench.results.Status;
import dev.lapwing.bench.stats.Baseline;
import java.util.List;
import org.junit.jupiter.api.Test;

class FindingsTest {
    private final Measurements run = new Measurements("grid");

    private List<String> findings() {
        return run.findings();
    }

    @Test
    void theWinnerIsComparedWithTheNextSolverAndNotWithItsOwnVariant() {
        run.timed("quick", n -> 2, 100).timed("quick/scalar", n -> 4, 100).timed("base", n -> 20, 100);
        assertThat(findings())
                .singleElement()
                .asString()
                .startsWith("On grid at n = 100, quick is fastest at 2 ms: 10x")
                .endsWith("as fast as base.");
    }

    @Test
    void solversAreEquivalentOnlyIfTheIntervalIsNarrow() {
        run.timed("quick", n -> 2, 100).timed("base", n -> 2.01, 100);
        run.on("ring").forks("quick", 100, 0.9, 1.47).forks("base", 100, 9, 17.4);
        assertThat(findings())
                .satisfiesExactly(
                        grid -> assertThat(grid)
                                .startsWith("On grid at n = 100, quick (2 ms) is equivalent within 5% to base"),
                        ring -> assertThat(ring)
                                .startsWith(
                                        "On ring at n = 100, the lead is undecided: quick (1.15 ms) measured 10.9x ["));
    }

    @Test
    void aSpeedUpSaysIfOnlyOneSideUsedVectors() {
        run.noting("vector-256").timed("quick", n -> 1, 100).noting("scalar").timed("base", n -> 97, 100);
        assertThat(findings().get(0)).endsWith("as fast as base (only quick used vector instructions).");
    }

    @Test
    void aHangInTheCrossCheckGivesNoBound() {
        run.timed("quick", n -> 0.01, 100)
                .noting(Cell.CROSS_CHECK + ": it hung")
                .failed("base", 100, Status.TIMED_OUT);
        assertThat(SpeedUpGrid.of(new Study(run.results()))
                        .rows()
                        .get(0)
                        .entries()
                        .get(0)
                        .brief())
                .isEqualTo("-");
        assertThat(findings())
                .anyMatch(finding -> finding.startsWith("base was not timed"))
                .noneMatch(finding -> finding.contains("budget"));
    }

    @Test
    void aTimeThatSeemsMuchLongerIsToldThoughItIsUndecided() {
        Results before = new Measurements("grid")
                .forks("a", 100, 1, 1.3)
                .forks("gone", 100, 1, 1)
                .results();
        run.forks("a", 100, 2.4, 3.2);

        assertThat(new Changes(Baseline.of(run.results(), before)).sentences())
                .satisfiesExactly(
                        doubt -> assertThat(doubt).startsWith("Undecided: a on grid at n=100 takes 2.43x ["),
                        last -> assertThat(last)
                                .startsWith("Undecided whether")
                                .endsWith("Only the baseline has gone."));
    }

    @Test
    void aBaselineWithoutTestsIsUndecidedAndAGainIsTold() {
        Results before = new Measurements("grid")
                .once("a", 100, 1)
                .timed("b", n -> 4, 100)
                .results();
        run.once("a", 100, 100).timed("b", n -> 2, 100);
        Baseline baseline = Baseline.of(run.results(), before);
        assertThat(baseline.fails()).isTrue();
        assertThat(new Changes(baseline).sentences())
                .satisfiesExactly(
                        loss -> assertThat(loss).startsWith("SUSPECTED REGRESSION: a on grid at n=100 takes 100x"),
                        gain -> assertThat(gain).startsWith("Faster: b on grid at n=100 is 2x ["),
                        work -> assertThat(work).startsWith("Less work: b on grid at n=100 reads 0.5x"),
                        last -> assertThat(last).startsWith("Undecided whether there is a regression"));
    }

    @Test
    void faultsComeFirstOncePerSolverAndTimeOutsAreNamed() {
        run.timed("quick", n -> 2, 200)
                .failed("slow", 200, Status.TIMED_OUT)
                .failed("sloppy", 100, Status.WRONG)
                .failed("sloppy", 200, Status.WRONG)
                .failed("brittle", 200, Status.CRASHED);
        assertThat(findings())
                .containsExactly(
                        "sloppy gave a wrong answer on grid n=100 seed 1 (note).",
                        "brittle crashed on grid n=200 seed 1 (note).",
                        "On grid at n = 200, quick takes 2 ms. slow did not keep to the budget.");
    }

    @Test
    void aCrossingIsPlacedWhereThePowerLawsMeet() {
        run.timed("linear", n -> n, 100, 400).timed("square", n -> n * n / 200.0, 100, 400);
        assertThat(findings()).contains("On grid, linear overtakes square near n = 200 (between 100 and 400).");
    }

    @Test
    void aClaimIsContradictedOnlyByFasterGrowth() {
        run.timed("cubic", n -> Math.pow(n, 3), 10, 20, 40, 80);
        assertThat(findings()).contains("No fitted exponent contradicts a solver's claimed complexity.");

        run.timed("quartic", n -> Math.pow(n, 4), 10, 20, 40, 80);
        assertThat(findings())
                .filteredOn(finding -> finding.contains("claim"))
                .singleElement()
                .asString()
                .startsWith(
                        "quartic claims O(n^3), which does not hold: on grid its counted work grows with exponent 4");
    }

    @Test
    void exponentsAreApartOnlyWhereTheirIntervalsAre() {
        run.timed("a", n -> Math.pow(n, 3) * (n == 20 ? 1.1 : 1), 10, 20, 40, 80)
                .timed("b", n -> Math.pow(n, 3.05) * (n == 40 ? 1.1 : 1), 10, 20, 40, 80);
        assertThat(findings()).contains("On grid, no two time exponents are apart: their intervals overlap.");

        // The interval of "vague" overlaps all others, and must not hide that they are apart.
        run.timed("c", n -> Math.pow(n, 4), 10, 20, 40, 80)
                .timed("vague", n -> Math.pow(n, 3.5) * (n == 20 ? 1.3 : 1), 10, 20, 40);
        assertThat(findings())
                .anyMatch(finding -> finding.matches(".*apart: lowest a \\(.*\\) and b \\(.*\\); then c \\(4.00 .*"));
    }

    @Test
    void twoSizesSayNothingAboutAClaim() {
        run.timed("quartic", n -> Math.pow(n, 4), 10, 20);
        assertThat(findings()).singleElement().asString().doesNotContain("claim");
    }

    @Test
    void aSpeedUpOverATimeOutIsABoundFromTheBudget() {
        run.timed("base", n -> 40, 100).failed("base", 200, Status.TIMED_OUT).timed("quick", n -> 10, 100, 200);
        assertThat(SpeedUpGrid.of(new Study(run.results())).rows())
                .extracting(row -> row.entries().get(0).brief())
                .containsExactly("4x", "> 100x");
    }
}
