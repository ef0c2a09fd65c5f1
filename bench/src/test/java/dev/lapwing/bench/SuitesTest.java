package dev.lapwing.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lapwing.bench.race.Shard;
import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Instance;
import dev.lapwing.bench.results.Machine;
import dev.lapwing.bench.results.Merge;
import dev.lapwing.bench.results.ResultStore;
import dev.lapwing.bench.results.Results;
import dev.lapwing.bench.results.Status;
import dev.lapwing.bench.results.Suite;
import dev.lapwing.bench.stats.Standing;
import dev.lapwing.host.Catalog;
import dev.lapwing.host.Sandbox;
import dev.lapwing.instances.io.ReadOptions;
import dev.lapwing.kernels.Kernels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuitesTest {
    private static final Catalog CATALOG = Catalog.load(List.of());

    @TempDir
    Path folder;

    private static Plan plan(String suite) throws IOException {
        return Plan.of(
                SuiteFile.open(suite).resolve(CATALOG, Set.of("scipy", "scipy-sparse", "ortools", "lemon")),
                SuiteFile.open(suite).folder(),
                CATALOG,
                ReadOptions.DEFAULT,
                "",
                notice -> {});
    }

    @ParameterizedTest
    @CsvSource({"jv-n3/scalar, scalar", "jv-n3/256-bit/2-threads, scalar|vector-256"})
    void anOptionLimitsTheVectorsOfTheSolversJvm(String name, String kernels) throws Exception {
        Entrant entrant = Entrant.parse(name);
        Suite suite = SuiteFile.open("quick").resolve(CATALOG, Set.of());
        try (Sandbox sandbox = new Sandbox(CATALOG.source(entrant.id()), entrant.jvmFlags(suite))) {
            assertThat(sandbox.<String>call(solver -> Kernels.name(), Duration.ofMinutes(1)))
                    .matches(kernels);
        }
    }

    @Test
    void everyShippedSuiteResolves() throws IOException {
        for (String name : SuiteFile.SHIPPED) {
            assertThat(plan(name).cellCount()).as(name).isGreaterThan(10);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sizes = 1 | line 1: the first line must be",
                "lapwing-suite 2 | line 1: this Lapwing reads version 1",
                "lapwing-suite 1//size = 4 | line 3: expected 'key = value'",
                "lapwing-suite 1/families = nope/sizes = 4 | line 2: no family is named 'nope'",
                "lapwing-suite 1/families = wide/sizes = 4, big | line 3: 'big' is not a whole number",
                "lapwing-suite 1/families = wide/sizes = 4/budget = soon | line 4: 'soon' is not a time",
                "lapwing-suite 1/families = wide/sizes = 4/seeds = 5..2 | line 4: the range '5..2' must start",
                "lapwing-suite 1/families = wide/sizes = 4/seeds = 1..999999999 | line 4: '1..999999999' makes more than",
                "lapwing-suite 1/families = wide/sizes = 4/precision = 0.03 | line 4: '0.03' is not a percentage",
                "lapwing-suite 1/[a]/forks = 2 | line 3: forks holds for the whole file",
                "lapwing-suite 1/files = none.csv | line 2: there is no file"
            })
    void aMistakeNamesItsLine(String lines, String words) throws IOException {
        String file = Files.writeString(folder.resolve("s.suite"), lines.replace('/', '\n'))
                .toString();
        assertThatThrownBy(() -> plan(file)).hasMessageContaining(words);
    }

    @Test
    void aSuiteAndItsFlagsSayWhenToStopAndWhichSeedsToUse() throws IOException {
        Path file = Files.writeString(
                folder.resolve("s.suite"),
                "lapwing-suite 1\nfamilies = wide\nsizes = 4\nduration = 2m\nprecision = 3 %");
        Suite suite = plan(file.toString()).experiment().suite();
        Instance instance = Instance.generated("wide", 4, 1);
        assertThat(suite).extracting(Suite::durationMillis, Suite::precision).containsExactly(120_000L, 0.03);
        assertThat(suite.drawsSeedsFor(instance)).isTrue();

        Suite changed = new Overrides(List.of(), List.of(), List.of(), "2..4, 9", "5s", null).applyTo(suite, CATALOG);
        assertThat(changed.blocks().get(0).seeds()).containsExactly(2L, 3L, 4L, 9L);
        assertThat(changed).extracting(Suite::durationMillis, Suite::precision).containsExactly(5000L, 0.03);
        assertThat(changed.drawsSeedsFor(instance)).isFalse();
    }

    @Test
    void aLongerDurationContinuesTheSameExperiment() throws IOException {
        Suite suite = plan("quick").experiment().suite();
        Suite longer = new Overrides(List.of(), List.of(), List.of(), null, "1h", "2%").applyTo(suite, CATALOG);
        open(folder, plan("quick"));

        open(folder, Plan.of(longer, folder, CATALOG, ReadOptions.DEFAULT, "", notice -> {}));

        assertThat(ResultStore.read(folder).experiments().get(0).suite()).isEqualTo(longer);
    }

    @Test
    void shardsSplitTheInstancesAndKeepTheirSolversTogether() throws IOException {
        Plan whole = plan("quick");
        Map<Instance, List<String>> joined = new HashMap<>();
        int cells = 0;
        for (String spec : List.of("1/3", "2/3", "3/3")) {
            joined.putAll(whole.shard(Shard.parse(spec)).solversOfInstance());
            cells += whole.shard(Shard.parse(spec)).cellCount();
        }
        assertThat(joined).isEqualTo(whole.solversOfInstance());
        assertThat(cells).isEqualTo(whole.cellCount());
    }

    @Test
    void aFolderIsNeverSharedWithAnotherExperiment() throws IOException {
        open(folder, plan("quick"));
        open(folder, plan("quick"));
        assertThatThrownBy(() -> open(folder, plan("small")))
                .hasMessageContaining("another experiment (changed since: the suite)");
    }

    private static void open(Path folder, Plan plan) throws IOException {
        ResultStore.open(folder, plan.experiment(), plan.ingredients());
    }

    @Test
    void aChangedProgramIsMeasuredAnewAndNamed() throws IOException {
        Path script = Files.writeString(folder.resolve("mine.py"), "slow");
        Path plugin = Files.writeString(
                folder.resolve("mine.plugin"), "lapwing-plugin 1\nid = mine\ncommand = python3 mine.py");
        Catalog catalog = Catalog.load(List.of(plugin.toString()));
        Suite suite = SuiteFile.open("quick").resolve(catalog, Set.of());
        Plan before = Plan.of(suite, folder, catalog, ReadOptions.DEFAULT, "", notice -> {});
        open(folder.resolve("first"), before);
        assertThat(before.ingredients().hashes())
                .containsKeys("the module kernels", "the module assignment", "the module bench", "the solver jv-n3");
        assertThat(Plan.of(suite, folder, catalog, ReadOptions.DEFAULT, "", notice -> {}))
                .isEqualTo(before);

        Files.writeString(script, "fast");
        Plan after = Plan.of(suite, folder, catalog, ReadOptions.DEFAULT, "", notice -> {});

        String why = "(changed since: mine.py of the solver mine)";
        assertThatThrownBy(() -> open(folder.resolve("first"), after)).hasMessageContaining(why);
        assertThat(ResultStore.whyMeasuredAnew(folder.resolve("second"), after.ingredients()))
                .contains("the cells in " + folder.resolve("first") + " are measured anew " + why);
    }

    @Test
    void anApproximateSolverThatNeverAnsweredIsNotRanked() throws IOException {
        Cell exact = SyntheticCells.timed("a", "f", 1, 1, 1);
        Cell silent =
                new Cell("e", "rough", 2, true, exact.instance(), Status.CRASHED, "", null, null, exact.machine(), "1");
        ResultStore.write(folder, Results.of(List.of(), List.of(exact, silent)));
        assertThat(Standing.ranking(ResultStore.read(folder)))
                .extracting(Standing::solver)
                .containsExactly("a");
    }

    @Test
    void mergingRefusesAClashAndWarnsOfOtherMachines() {
        Cell one = SyntheticCells.timed("a", "f", 1, 1, 1);
        Cell clash = new Cell("other", "a", 3, false, one.instance(), Status.WRONG, "", null, null, one.machine(), "1");
        Cell elsewhere = new Cell(
                "e",
                "b",
                3,
                false,
                one.instance(),
                Status.WRONG,
                "",
                null,
                null,
                new Machine("other cpu", 2, "os", "jdk"),
                "1");
        Function<Cell, Results> merged = cell -> Merge.of(
                List.of(Results.of(List.of(), List.of(one)), Results.of(List.of(), List.of(cell))), notice -> {});
        assertThatThrownBy(() -> merged.apply(clash)).hasMessageContaining("--baseline");
        assertThat(Merge.warnings(merged.apply(elsewhere)))
                .singleElement()
                .asString()
                .contains("machines differ");
    }
}
