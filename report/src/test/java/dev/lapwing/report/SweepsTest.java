package dev.lapwing.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lapwing.bench.results.Results;
import dev.lapwing.bench.stats.Name;
import dev.lapwing.bench.stats.Sweep;
import dev.lapwing.report.chart.Scale;
import dev.lapwing.report.chart.Tiles.Tile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepsTest {
    private final Measurements run = new Measurements("grid");

    private Tile tile(String family) {
        Study study = new Study(run.results());
        return new WinnerMaps(study).tile(study.series(family), 100);
    }

    @Test
    void aSweepIsFoundFromNamesAndOrderedByNumber() {
        for (String name :
                List.of("a:k=16:m=x", "a:k=2:m=x", "a:m=x", "a:k=2:m=x/scalar", "b", "odd:name", "odd: a = 1")) {
            run.timed(name, n -> 1, 100);
        }
        assertThat(Sweep.ofSolvers(run.results())).singleElement().satisfies(sweep -> {
            assertThat(sweep.base()).isEqualTo("a:m=x");
            assertThat(sweep.values("k")).containsExactly("2", "16", "default");
        });
        assertThat(Name.ofFamily("runs:k=1", true).values()).isEmpty();
    }

    @Test
    void theValueThatIsBeatenNowhereIsAdvisedWithItsEquivalents() {
        run.timed("a:k=1", n -> 30, 100).timed("a:k=2", n -> 10, 100).timed("a:k=4", n -> 10.01, 100);
        run.on("ring").timed("a:k=1", n -> 9, 100).timed("a:k=2", n -> 8, 100).timed("a:k=4", n -> 5, 100);
        assertThat(run.findings())
                .startsWith(
                        "For a, use k=4: it is fastest, or within 5% of the fastest, on all 2 families compared, at the largest size."
                                + " A poor choice takes up to 3x [2.95, 3.05] as long (k=1 on grid).",
                        "For a at each family's largest size, k=2 and 4 are within 5% of the fastest on grid; k=4 is fastest on ring.");
    }

    @Test
    void aValueIsNotAdvisedForTheWidthOfItsInterval() {
        run.forks("a:k=1", 100, 1, 1.1).forks("a:k=2", 100, 2, 12).timed("a:k=4", n -> 90, 100);
        assertThat(run.findings().get(0)).startsWith("For a, this run does not decide which value to use.");
    }

    @Test
    void theLuckiestOfManyEqualVariantsWinsNothing() {
        Random random = new Random(1);
        for (int k = 0; k < 21; k++) {
            for (int size = 1; size <= 30; size++) {
                run.forks(
                        k == 0 ? "b" : "a:k=" + k,
                        size,
                        random.doubles(3)
                                .map(unused -> Math.exp(0.05 * random.nextGaussian()))
                                .toArray());
            }
        }
        assertThat(run.findings())
                .anyMatch(finding -> finding.startsWith("No best k of a"))
                .noneMatch(finding -> finding.matches(".*( wins |use k).*"));
    }

    @Test
    void whereFamiliesDisagreeTheLeastBadValueIsNamed() {
        run.timed("a:k=1", n -> 10, 100).timed("a:k=2", n -> 12, 100).timed("a:k=4", n -> 50, 100);
        run.on("ring").timed("a:k=1", n -> 40, 100).timed("a:k=2", n -> 15, 100).timed("a:k=4", n -> 10, 100);
        assertThat(run.findings().get(0))
                .contains("no value is best", "lost least is k=2: at worst, on ring, it takes 1.5x");
    }

    @Test
    void withoutIntervalsNoValueAndNoSolverWins() {
        run.once("a:k=1", 100, 1).once("a:k=2", 100, 50).once("b", 100, 9);
        assertThat(run.findings())
                .allMatch(finding -> finding.startsWith("No "))
                .hasSize(2);
        assertThat(tile("grid").headline()).isEqualTo("a ? b");
        assertThat(tile("grid").remark()).contains("no interval", "undecided");
    }

    @Test
    void theMapShowsTheMarginOverAnotherSolverAndWhoIsEquivalent() {
        run.on("s:d=1")
                .timed("a:k=1", n -> 1, 100)
                .timed("a:k=2", n -> 1.001, 100)
                .timed("b", n -> 3, 100);
        run.on("s:d=2").timed("a:k=1", n -> 9, 100).timed("a:k=2", n -> 4, 100).timed("b", n -> 4.01, 100);
        assertThat(tile("s:d=1"))
                .extracting(Tile::headline, Tile::remark)
                .containsExactly("a", "3x [2.95, 3.05]\nover b");
        assertThat(tile("s:d=2").headline()).isEqualTo("a = b");
        assertThat(run.findings())
                .contains("a, with its best values, wins 1 of 2 cases, by up to 3x: on s:d=1 at n = 100."
                        + " It is within 5% of the fastest on s:d=2 at n = 100.");
    }

    @Test
    void numbersGetTheAxisThatSpreadsThem() {
        assertThat(Scale.ofValues("k", List.of("1", "10", "100")).getLabel()).isEqualTo("k (log scale)");
        assertThat(Scale.ofValues("k", List.of("0", "1", "10", "100")).getLabel())
                .isEqualTo("k (evenly spaced)");
        assertThat(Scale.ofValues("k", List.of("0", "0.2", "0.5")).place(2)).isEqualTo(0.5);
    }

    @Test
    void aSweptFamilyHasOneSectionAndItsFiguresHaveSafeAndDistinctNames(@TempDir Path folder) throws IOException {
        for (String degree : List.of("1.5", "1-5", "A", "a")) {
            run.on("s:d=" + degree).timed("a:k=1", n -> n, 10, 20).timed("a:k=2", n -> 2 * n, 10, 20);
        }
        Results results = run.results();
        run.write(folder);
        String page = Files.readString(folder.resolve("report.html"));
        assertThat(page).containsOnlyOnce("s, by d</h2>").doesNotContainPattern("<h2[^>]*>s:d=");
        assertThat(Tables.scaling(new Study(results))).hasSize(1);
        String[] files = folder.resolve("figures").toFile().list();
        assertThat(files)
                .contains("a-k-time.svg", "a-k-work.svg", "s-d-time.svg", "winners-s.svg")
                .hasSize(page.split("<img", -1).length - 1)
                .allMatch(name -> name.matches("[\\w-]+\\.svg"))
                .usingElementComparator(String.CASE_INSENSITIVE_ORDER)
                .doesNotHaveDuplicates();
    }
}
