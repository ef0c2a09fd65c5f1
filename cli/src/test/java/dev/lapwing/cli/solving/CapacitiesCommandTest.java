package dev.lapwing.cli.solving;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lapwing.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CapacitiesCommandTest {
    private static final String MARGIN = "src/test/resources/tables/capacity-row.csv";
    private static final String REVIEWS = "../examples/reviews.csv";

    @TempDir
    Path folder;

    private static Invocation run(String words, Object... more) {
        return Invocation.of(Stream.concat(Arrays.stream(words.split(" ")), Arrays.stream(more))
                .toArray());
    }

    @Test
    void aMarginIsAnnouncedAndCanBeTurnedOffOrOverruled() {
        Invocation solved = run("solve --json", MARGIN);
        assertThat(solved.err()).contains("the row 'Capacity' is read as", "--no-capacities");
        assertThat(solved.json().get("columnLoads")).hasToString("[2,2,1]");
        assertThat(solved.json().get("rowLoads")).hasToString("[1,1,1,1,1]");
        assertThat(run("solve --json --no-capacities", MARGIN)
                        .json()
                        .get("rows")
                        .asInt())
                .isEqualTo(6);
        Invocation overruled = run("solve --json --per-column 3", MARGIN);
        assertThat(overruled.err()).contains("--per-column overrules");
        assertThat(overruled.json().get("cost").asInt()).isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--best 2", "--bottleneck", "--sensitivity", "--solver jv-n3"})
    void aFlagOfThePlainProblemIsRefused(String flag) {
        String name = flag.substring(0, 6);
        run("solve --per-row 2 " + flag, REVIEWS).assertRefused(name, "cannot be combined", "--per-row");
        run("solve " + flag, MARGIN).assertRefused(name, "the table's capacities");
    }

    @ParameterizedTest
    @ValueSource(strings = {"compare", "explain", "verify --replay"})
    void aCommandForThePlainProblemRefusesAMargin(String command) {
        run(command, MARGIN).assertRefused("capacities", "--no-capacities");
    }

    @Test
    void otherMisuseIsRefused() throws IOException {
        run("compare --per-row 2", REVIEWS).assertRefused("for solve and check");
        run("explain --per-column 2", REVIEWS).assertRefused("for solve and check");
        run("solve --per-row 6..2", REVIEWS).assertRefused("--per-row takes", "'6..2'");
        Path limits = Files.writeString(folder.resolve("limits.csv"), "Ahn,2\n*,3\n");
        run("solve", REVIEWS, "--per-column", limits, "--out", limits).assertRefused("overwrite");
    }

    @Test
    void aShortageIsToldInLabels() {
        String command = "solve --maximize --cutoff 7 --per-row 2 --per-column 3";
        Invocation run = run(command, REVIEWS);
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out())
                .containsPattern(
                        "Infeasible: .*each row is to get its maximum.*Duality.* 8 pairs; the only .*Ahn.* can give");
        assertThat(run.err()).contains("--partial");
        JsonNode witness = run(command, REVIEWS, "--json").json().get("witness");
        assertThat(witness.get("needy").asText()).isEqualTo("rows");
        assertThat(witness.get("demand").asInt())
                .isEqualTo(2 * witness.get("rows").size())
                .isGreaterThan(witness.get("supply").asInt());
    }

    @Test
    void pointsMayHaveAColumnOfCapacities() throws IOException {
        Path homes = Files.writeString(folder.resolve("homes.csv"), "name,x,y\nA,0,1\nB,0,2\nC,0,3\n");
        Path sites = Files.writeString(folder.resolve("sites.csv"), "name,x,capacity,y\nNear,0,2,0\nFar,0,5,10\n");
        JsonNode answer = run("solve --json --points", homes, sites).json();
        assertThat(answer.get("cost").asInt()).isEqualTo(10);
        assertThat(answer.get("columnLoads")).hasToString("[2,1]");
    }

    @Test
    void ranksAreCountedWithAndWithoutCapacities() {
        String wishes = "src/test/resources/tables/ranked-choices.csv";
        assertThat(run("solve", wishes).out()).contains("2 x 1st choice, 1 x 2nd choice");
        assertThat(run("solve --json", wishes).json().get("rankCounts")).hasToString("[2,1]");
        assertThat(run("solve --json --per-column 2", wishes).json().get("rankCounts"))
                .hasToString("[3]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --cutoff 7 --partial", " --unmatched-cost 6.5"})
    void aSavedAnswerIsCertifiedOnlyUnderItsCapacities(String question) {
        String flags = " " + REVIEWS + " --maximize" + question + " --per-row 2 --per-column ";
        for (String name : List.of("answer.csv", "answer.json")) {
            Path saved = folder.resolve(name);
            assertThat(run("solve" + flags + "3 --out", saved).status()).isZero();
            assertThat(run("check" + flags + "3", saved).out()).contains("Certified: ");
            assertThat(run("check" + flags + "4", saved).out()).contains("REJECTED: ");
            assertThat(run("check" + flags + "2", saved).out()).contains("may have only 2");
        }
        run("check", REVIEWS, folder.resolve("answer.json")).assertRefused("solved with capacities");
    }

    @Test
    void anAnswerThatRepeatsColumnsIsReadAsAFullOne() throws IOException {
        Path flat = Files.writeString(folder.resolve("flat.json"), "[1, 1, 2, 2, 3]");
        assertThat(run("check", MARGIN, flat).out()).contains("Certified: the total of 6");
        run("check --bottleneck", MARGIN, flat).assertRefused("capacities");
    }
}
