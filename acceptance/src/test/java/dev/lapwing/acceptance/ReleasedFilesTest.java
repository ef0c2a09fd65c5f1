package dev.lapwing.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs what a user of a release has on today's code. The files under version-1 stand for that user's files, so a
 * failure here is mended in Lapwing and never in them.
 */
class ReleasedFilesTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    @BeforeEach
    void copyTheUsersFiles() throws Exception {
        Shell.run(0, folder, "cp", "-R", Shell.CHECKOUT.resolve("acceptance/src/test/resources/version-1") + "/.", ".");
    }

    private String lapwing(int status, String words) throws Exception {
        return Shell.run(status, folder, Build.TODAY.command(words));
    }

    private JsonNode answer(int status, String words) throws Exception {
        return JSON.readTree(Shell.results(status, folder, Build.TODAY.command(words)));
    }

    private static String classPath(Build build) throws IOException {
        return build.jars().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    private void compileAgainst(Build release, String source) throws IOException {
        Path file = folder.resolve(source);
        Build.tool("javac", "-proc:none", "-cp", classPath(release), "-d", file.getParent(), file);
    }

    private JsonNode read(String file) throws IOException {
        return JSON.readTree(folder.resolve(file).toFile());
    }

    @ParameterizedTest
    @Execution(ExecutionMode.CONCURRENT)
    @MethodSource("dev.lapwing.acceptance.Build#releases")
    void aProgramCompiledAgainstAReleasePrintsTheSame(Build release) throws Exception {
        compileAgainst(release, "program/Program.java");
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        for (Build build : List.of(release, Build.TODAY)) {
            assertThat(Shell.run(0, folder, java, "-cp", "program" + File.pathSeparator + classPath(build), "Program"))
                    .as("on %s", build)
                    .isEqualToNormalizingNewlines(Files.readString(folder.resolve("program/expected.txt")));
        }
    }

    @ParameterizedTest
    @Execution(ExecutionMode.CONCURRENT)
    @MethodSource("dev.lapwing.acceptance.Build#releases")
    void aJarCompiledAgainstAReleaseIsBenchmarked(Build release) throws Exception {
        compileAgainst(release, "jar/Plugin.java");
        Build.tool("jar", "--create", "--file", folder.resolve("old.jar"), "-C", folder.resolve("jar"), ".");
        Shell.briefSuite(folder, "solvers = old-solver\nfamilies = old-family\nsizes = 9\n");

        lapwing(0, "bench brief.suite --plugin old.jar --out out");

        JsonNode cell = read("out/results.json").at("/cells/0");
        assertThat(cell.at("/status").asText()).isEqualTo("CERTIFIED");
        // By the rearrangement inequality, the least total is 1 * 9 + 2 * 8 + ... + 9 * 1.
        assertThat(cell.at("/answer/cost").asText()).isEqualTo("165");
        assertThat(cell.at("/answer/cellsRead").asDouble()).isPositive();
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void aVersionOneProcessGivesEachKindOfAnswer() throws Exception {
        String solve = "solve --json --plugin process/old.plugin --solver old-process ";
        for (String file : List.of("experiment/costs.csv", "process/sparse.mtx")) {
            JsonNode answer = answer(0, solve + file);
            assertThat(answer.at("/solver").asText()).isEqualTo("old-process");
            assertThat(answer.at("/cost").asInt()).isEqualTo(5);
            assertThat(answer.at("/certified").asBoolean()).isTrue();
            assertThat(answer.at("/adaptations")).isEmpty();
        }
        Files.writeString(folder.resolve("blocked.csv"), "1,x,x\n2,x,x\n3,4,5\n");
        assertThat(answer(3, solve + "blocked.csv").at("/witness/rows")).hasToString("[0,1]");
        lapwing(0, "generate two-cost --size 9 --out large.csv");
        assertThat(lapwing(2, solve + "large.csv")).contains("more than 8 columns");
    }

    @ParameterizedTest
    @Execution(ExecutionMode.CONCURRENT)
    @CsvSource({"experiment, ''", "experiment-1.1.0, --plugin tallies.plugin"})
    void aVersionOneSuiteMeansTheSameAndItsResultsKeepTheirKeys(String experiment, String flags) throws Exception {
        Shell.run(0, folder.resolve(experiment), Build.TODAY.command(("bench old.suite --out again " + flags).strip()));
        JsonNode stored = read(experiment + "/results/results.json");
        JsonNode again = read(experiment + "/again/results.json");
        assertHolds(again.at("/experiments/0/suite"), stored.at("/experiments/0/suite"));
        for (String key : List.of("solver", "instance", "status", "cost", "excess")) {
            assertHolds(
                    JSON.valueToTree(again.get("cells").findValues(key)),
                    JSON.valueToTree(stored.get("cells").findValues(key)));
        }
        // A suite sets only an upper limit on its extra cells.
        assertThat(JsonShape.of(again.toString()))
                .containsAll(
                        JsonShape.of(((ObjectNode) stored).without("extraCells").toString()));
    }

    @ParameterizedTest
    @Execution(ExecutionMode.CONCURRENT)
    @CsvSource({
        "experiment, shortlist/scalar, results.csv",
        "experiment-1.1.0, greedy:order=regret/256-bit, results.csv counters.csv phases.csv"
    })
    void storedResultsOpenWholeFromTheCellsAndFromResultsJson(String experiment, String solver, String exports)
            throws Exception {
        JsonNode stored = read(experiment + "/results/results.json");
        for (String source : List.of("results", "results/results.json")) {
            String out = "from-" + source.replace('/', '-');
            assertThat(lapwing(0, "report " + experiment + "/" + source + " --out " + out))
                    .contains("two-cost", "costs.csv")
                    .doesNotContain("incomplete");
            assertHolds(read(out + "/results.json"), stored);
            assertThat(folder.resolve(out + "/report.html")).content().contains(solver);
            for (String export : exports.split(" ", -1)) {
                assertThat(Files.readAllLines(folder.resolve(out).resolve(export)))
                        .zipSatisfy(
                                Files.readAllLines(folder.resolve(experiment + "/results/" + export)),
                                (line, released) -> assertThat(line).startsWith(released));
            }
        }
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void aProcessOfTheSecondReleaseGetsItsParameters() throws Exception {
        Files.writeString(folder.resolve("contested.csv"), "1,2\n1,9\n");
        String solve = "solve contested.csv --json --plugin experiment-1.1.0/tallies.plugin --solver ";
        assertThat(answer(0, solve + "tallies").at("/cost").asInt()).isEqualTo(10);
        assertThat(answer(0, solve + "tallies:backwards=yes").at("/cost").asInt())
                .isEqualTo(3);
    }

    /** A run is resumed only by the code that began it, so that one experiment never mixes the times of two versions. */
    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void anUnfinishedRunOfAReleaseIsReportedAndNeverOverwritten() throws Exception {
        Path results = folder.resolve("experiment/results");
        Files.delete(results.resolve("results.json"));
        Files.delete(contents(results.resolve("cells")).keySet().iterator().next());
        Map<Path, String> before = contents(results);

        assertThat(Shell.run(2, results.getParent(), Shell.LAPWING, "bench", "old.suite", "--out", "results"))
                .contains("another experiment", "--out");
        assertThat(contents(results)).isEqualTo(before);
        assertThat(lapwing(0, "report experiment/results")).contains("incomplete: 3 of its 4 cells");
    }

    private static Map<Path, String> contents(Path root) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file, Files.readString(file));
            }
        }
        return contents;
    }

    /** Asserts that every released value is still in its place. Objects may have gained keys, and the version may rise. */
    private static void assertHolds(JsonNode today, JsonNode released) {
        if (released.isObject()) {
            released.properties().stream()
                    .filter(field -> !field.getKey().equals("version"))
                    .forEach(field -> {
                        assertThat(today.has(field.getKey()))
                                .as("the key %s", field.getKey())
                                .isTrue();
                        assertHolds(today.get(field.getKey()), field.getValue());
                    });
        } else if (released.isArray()) {
            assertThat(today).zipSatisfy(released, ReleasedFilesTest::assertHolds);
        } else {
            assertThat(released.isMissingNode()).isFalse();
            assertThat(today.toString()).isEqualTo(released.toString());
        }
    }
}
