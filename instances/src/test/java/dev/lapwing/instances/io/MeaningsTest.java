package dev.lapwing.instances.io;

import static dev.lapwing.instances.io.Fixtures.X;
import static dev.lapwing.instances.io.Fixtures.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lapwing.api.Capacity;
import dev.lapwing.instances.Metric;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the user can say of a table: meanings, the missing cost, names, and forbidden and fixed pairs. */
class MeaningsTest {
    private static final ReadOptions DEFAULT = ReadOptions.DEFAULT;
    private static final String SCORES = "paper,Alba,Bruno,Cleo\nP1,9,4,6\nP2,3,8,5\n";

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "", ".csv"), text);
    }

    private static double[][] costs(CostTable table) {
        return table.problem().costs().toArrays();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name,A,B\nAl,YES,-1\nBo,,0\n",
                "row,column,cost\n0,0,yes\n0,1,-1.0\n1,1,0\n",
                "[[\"yes\", -1], [null, 0]]",
                "{\"costs\": [[3, -1], [null, 0]]}",
                "%%MatrixMarket matrix coordinate real general\n2 2 3\n1 1 3\n1 2 -1\n2 2 0\n"
            })
    void eachCellIsLookedUpOnceAndOnlyWhatIsAbsentIsMissing(String text) {
        ReadOptions options = DEFAULT.withMeaning("yes", "0")
                .withMeaning("3", "0")
                .withMeaning("-1", "x")
                .withMeaning("0", "7")
                .withMissingCost(5);
        assertThat(costs(read(text, options))).isDeepEqualTo(new double[][] {{0, X}, {5, 7}});
    }

    @Test
    void aMeaningThatIsNotUsedIsPointedOut() {
        assertThat(read("1,2\n3,4", DEFAULT.withMeaning("mabye", "1")).notices())
                .singleElement()
                .asString()
                .contains("'mabye'");
        assertThatThrownBy(() -> DEFAULT.withMeaning("1", "one")).hasMessageContaining("another number or for x");
    }

    @Test
    void aThingThatOnlyTheCapacitiesNameHasTheMissingCost() throws IOException {
        CostTable wishes = read("name,first,second\nAl,A,B\nBo,A,\n", DEFAULT.withMissingCost(9));
        CostTable table = Capacities.readPerColumn(file("A,1\nB,1\nC,4\n"), wishes, DEFAULT);
        assertThat(costs(table)).isDeepEqualTo(new double[][] {{1, 2, 9}, {1, 9, 9}});
        assertThat(List.of(table.lists(0, 1), table.lists(1, 1), table.lists(0, 2)))
                .containsExactly(true, false, false);
    }

    @Test
    void pointsGoByTheirIdentifiersOrTheNamedColumns() {
        String text = "id,sex,ward,score\n7,F,East,0.4\n9,F,West,0.3\n";
        ReadOptions options = DEFAULT.withCoordinates(List.of("score"));
        assertThat(read(
                                text.replace("West", "East")
                                        .replace("id,sex", "id,n,sex")
                                        .replace(",F", ",1,F"),
                                options)
                        .rowLabels())
                .containsExactly("7", "9");
        assertThat(read(text, options.withNameColumns(List.of("ward"))).rowLabels())
                .containsExactly("East", "West");
        CostTable none = read("id,sex,ward,score\n", options).distancesTo(read(text, options), Metric.EUCLIDEAN);
        assertThat(List.of(none.problem().rows(), none.problem().columns())).containsExactly(0, 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "paper,reviewer\nP1,Alba\nP1,Cleo\n",
                "alba\tp1\nCleo\tP1\n",
                "P1,Alba,Cleo\n",
                "Conflicts 2026\n\npaper,reviewer\nP1,Alba\nP1,Cleo\n",
                "[[\"P1\", \"Alba\"], [\"P1\", \"Cleo\"]]",
                "paper,reviewer,why\nP1,Alba,advisor\nP1,Cleo,\n"
            })
    void forbiddenPairsAreFoundByTheirLabels(String text) throws IOException {
        assertThat(costs(PairFiles.forbid(file(text), read(SCORES, DEFAULT), DEFAULT)))
                .isDeepEqualTo(new double[][] {{X, 4, X}, {3, 8, 5}});
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "P1,Alba/P2,Albo | no column 'Albo'",
                "P9,Zed/P1,Alba | no row 'P9'",
                "P1,Alba/P1,Cleo | more fixed pairs than the 1",
                "paper,reviewer,keep/P1,Alba,1/P2,Cleo,0 | which lines count",
                "a,b/c,d | no line names a row and a column"
            })
    void pairsThatCannotBeMeantAreRefused(String lines, String cause) throws IOException {
        Path pairs = file(lines.replace('/', '\n'));
        assertThatThrownBy(() -> PairFiles.fix(pairs, read(SCORES, DEFAULT), DEFAULT))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aFixedPairIsAloneInItsRowAndColumnAndCannotBeCutOff() throws IOException {
        CostTable table = PairFiles.fix(file("P1,Alba\n"), read(SCORES, DEFAULT), DEFAULT);
        assertThat(costs(table)).isDeepEqualTo(new double[][] {{9, X, X}, {X, 8, 5}});
        assertThatThrownBy(() -> table.withProblem(table.problem().withCutoff(8)))
                .hasMessageContaining("'P1' and 'Alba' is fixed");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Club,Min grade,Capacity/A,1,4/B,3,3 | 0 | 4",
                "Club,Min boats,Max boats/A,1,4/B,3,3 | 1 | 4",
                "Club,Age limit,Price,Seats/A,12,5,4/B,3,9,3 | 0 | 4",
                "Club,Min students,Min age,Max students/A,2,8,4/B,3,9,3 | 2 | 4",
                "Club,Room,Group size/A,101,4/B,102,3 | 0 | 4"
            })
    void onlyNumbersThatCountPairsAreLimits(String lines, int least, int most) throws IOException {
        Capacity capacity = Capacities.readPerColumn(
                        file(lines.replace('/', '\n')), read("n,A,B\nAl,1,2\n", DEFAULT), DEFAULT)
                .perColumn()
                .orElseThrow();
        assertThat(List.of(capacity.least(0), capacity.most(0))).containsExactly(least, most);
    }

    @Test
    void aMinimumOfSomethingUnknownIsAskedAbout() throws IOException {
        Path limits = file("Club,Min boats,Capacity\nA,1,4\nB,3,3\n");
        CostTable table = read("n,A,B\nAl,1,2\n", DEFAULT);
        assertThatThrownBy(() -> Capacities.readPerColumn(limits, table, DEFAULT))
                .hasMessageContaining("--capacities Capacity to")
                .hasMessageContaining("--capacities 'Min boats,Capacity' to");
        assertThat(Capacities.readPerColumn(limits, table, DEFAULT.withCapacitiesIn(List.of("Min boats", "Capacity")))
                        .perColumn()
                        .orElseThrow()
                        .least(1))
                .isEqualTo(3);
    }
}
