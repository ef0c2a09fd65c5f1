package dev.lapwing.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lapwing.bench.results.Results;
import dev.lapwing.bench.results.Status;
import dev.lapwing.bench.stats.Baseline;
import dev.lapwing.bench.stats.Standing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApproximationsTest {
    /** The suite's reference, "base", is approximate and the fastest of all. */
    private final Results results = new Measurements("grid")
            .timed("base", n -> 1, 100)
            .missing(0.2)
            .timed("poor", n -> 2, 100)
            .missing(0.3)
            .timed("fine", n -> 4, 100)
            .missing(0.01)
            .timed("late", n -> 30, 100)
            .missing(0)
            .timed("exact", n -> 10, 100)
            .timed("slow", n -> 20, 100)
            .results();

    private static Results missing(double share) {
        return new Measurements("grid").timed("a", n -> 1, 100).missing(share).results();
    }

    @Test
    void anApproximateSolverIsNeverRankedOrTheReferenceOrAWinner() {
        assertThat(Standing.ranking(results)).extracting(Standing::solver).containsExactly("exact", "slow");
        assertThat(Standing.ranking(results).get(0).ratios()).containsExactly(1);
        assertThat(SpeedUpGrid.of(new Study(results)).reference()).isEqualTo("exact");
        Study study = new Study(results);
        assertThat(new WinnerMaps(study).tile(study.series("grid"), 100).headline())
                .isEqualTo("exact");
        assertThat(Findings.of(new Study(results)).get(0)).startsWith("On grid at n = 100, exact is fastest");
    }

    @Test
    void theFrontHoldsThoseThatNoOtherBeatsInBothRespects() {
        assertThat(Findings.of(new Study(results)).get(1))
                .endsWith("holds the approximate base (1 ms, 20% off the optimum) and fine (4 ms, 1% off the optimum),"
                        + " and then the exact exact (10 ms).");
    }

    @Test
    void approximateSolversAloneGetAPageWithoutARanking(@TempDir Path folder) throws IOException {
        new Report(missing(0.5), Optional.empty()).write(folder);
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("not certified as optimal")
                .doesNotContain("Overall");
        assertThat(folder.resolve("figures/grid-pareto.svg")).exists();
        assertThat(folder.resolve("results.csv")).content().contains(",100,50.0,0.5,");
    }

    @Test
    void aLostProofALargerExcessAndALostAnswerAreRegressions() {
        Results exact = new Measurements("grid").timed("a", n -> 1, 100).results();
        Results late =
                new Measurements("grid").failed("a", 100, Status.TIMED_OUT).results();
        assertThat(Baseline.of(missing(0), exact).losses())
                .singleElement()
                .asString()
                .endsWith("was certified, and is now: approximate");
        assertThat(Baseline.of(late, missing(0.1)).losses())
                .singleElement()
                .asString()
                .endsWith("was approximate, and is now: timed out");
        assertThat(Baseline.of(missing(0.2), missing(0.1)).losses())
                .singleElement()
                .asString()
                .endsWith("sum to 20, up from 10");
        assertThat(Baseline.of(missing(0.1), missing(0.1)).losses()).isEmpty();
        assertThat(Baseline.of(exact, missing(0.1)).losses()).isEmpty();
    }
}
