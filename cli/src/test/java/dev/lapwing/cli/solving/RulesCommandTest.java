package dev.lapwing.cli.solving;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lapwing.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flags that add rules to a table, and what the answers say of those who stay out. */
class RulesCommandTest {
    @TempDir
    Path folder;

    private Path file(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines.replace('/', '\n'));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "smaller | 12 | 10 for each column that stays out (1 in all)",
                "columns | 12 | 10 for each column that stays out (1 in all)",
                "rows | 22 | 10 for each row that stays out (2 in all)",
                "both | 27 | 10 for each row or column that stays out (1 in all)"
            })
    void theObjectiveCountsThoseWhoPay(String side, int objective, String words) throws IOException {
        Path costs = file("c.csv", ",A,B/Al,2,50/Bo,40,15/Cy,30,60");
        Path saved = folder.resolve("answer.json");
        assertThat(Invocation.of("solve", costs, "--unmatched-cost", 10, "--unmatched-side", side, "--out", saved)
                        .out())
                .contains(words + ": " + objective);
        assertThat(Invocation.of("check", costs, saved).out()).contains("Certified: the objective of " + objective);
        assertThat(Invocation.of(
                                "solve",
                                costs,
                                "--unmatched-cost",
                                10,
                                "--unmatched-side",
                                side,
                                "--per-row",
                                1,
                                "--json")
                        .json()
                        .get("objective")
                        .asInt())
                .isEqualTo(objective);
        assertThat(Invocation.of(
                                "solve", costs, "--unmatched-cost", 10, "--unmatched-side", side, "--best", 2, "--json")
                        .json()
                        .at("/solutions/0/objective")
                        .asInt())
                .isEqualTo(objective);
    }

    @Test
    void aFixedPairHoldsUnderEveryQuestionAndInCheck() throws IOException {
        Path costs = file("c.csv", ",A,B/Al,2,50/Bo,40,15/Cy,30,60");
        Path fixed = file("f.csv", "Cy,B");
        Path saved = folder.resolve("answer.json");
        for (String flags : List.of(
                "--exact", "--partial", "--bottleneck", "--unmatched-cost 5", "--per-column 2", "--shuffle 4")) {
            Invocation run = Invocation.of(Stream.concat(
                            Stream.of("solve", costs, "--fix", fixed, "--out", saved), Stream.of(flags.split(" ")))
                    .toArray());
            assertThat(run.out()).as(run.err()).containsPattern("Cy +B +60").contains("Certified");
        }
        Invocation.of("check", costs, saved).assertRefused("the same --fix");
        assertThat(Invocation.of("check", costs, saved, "--fix", fixed).status())
                .isZero();
        assertThat(Invocation.of("check", costs, file("a.csv", "Al,A/Bo,B/Cy,A"), "--fix", fixed, "--per-column", 2)
                        .out())
                .contains("REJECTED: the pair of Cy and B is fixed, but missing.");
        assertThat(Invocation.of("check", costs, file("a.csv", "Al,A/Bo,A/Cy,A"), "--per-column", 2)
                        .out())
                .contains("REJECTED: A has 3 pairs, but may have only 2.");
    }

    @Test
    void theSavedCsvCanListThoseWithoutAPairAndStillBeChecked() throws IOException {
        Path costs = file("c.csv", ",A,B/Al,2,x/Bo,40,x/Cy,30,x");
        Path saved = folder.resolve("answer.csv");
        Invocation.of("solve", costs, "--partial", "--out", saved, "--list-unassigned");
        assertThat(Files.readAllLines(saved)).containsExactly("row,column,cost", "Al,A,2", "Bo,,", "Cy,,", ",B,");
        assertThat(Invocation.of("check", costs, saved, "--partial").out()).contains("Certified");
        Invocation.of("solve", costs, "--list-unassigned").assertRefused("--out");
    }

    @Test
    void aShortageNamesTheFlagsThatGiveAnAnswer() throws IOException {
        Path wishes = file("w.csv", "name,first,second/a,P,/b,P,/c,P,/d,P,/e,P,Q");
        Invocation run = Invocation.of("solve", wishes, "--per-column", 2);
        assertThat(run.out())
                .contains("the columns take up to 4 pairs in all and the rows 5, so each column is to get its maximum");
        assertThat(run.err())
                .contains(
                        "--partial keeps the minimums and makes as many pairs as possible, which is 3",
                        "--per-column 4 is the least");
        assertThat(Invocation.of("solve", wishes, "--per-column", 4).status()).isZero();
        assertThat(Invocation.of("solve", wishes, "--per-column", 3, "--missing", 7)
                        .out())
                .contains("3 x 1st choice, 1 x 2nd choice, 1 x not wished for", "Total: 12");
    }

    @Test
    void aMeaningMayHoldACommaOrStartWithAMinus() throws IOException {
        Path costs = file("c.csv", "Name,A,B/Al,\"Yes, gladly\",-/Bo,-1,No");
        for (String flag : List.of(
                "Yes, gladly=1,-=x,-1=x,no=4", "\"Yes, gladly\"=1,-=x,-1=x,no=4", "-1=x,\"Yes, gladly=1\",-=x,no=4")) {
            assertThat(Invocation.of("solve", costs, "--map", flag).out()).contains("Total: 5");
        }
        Invocation.of("solve", costs, "--map", "yes").assertRefused("--map takes");
    }
}
