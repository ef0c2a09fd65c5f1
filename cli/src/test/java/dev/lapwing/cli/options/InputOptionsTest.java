package dev.lapwing.cli.options;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lapwing.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The flags that overrule the reader, and what commands say that they read. A slash ends a line of a table. */
class InputOptionsTest {
    @TempDir
    Path folder;

    private Path file(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines.replace('/', '\n'));
    }

    private static List<Integer> totals(List<Invocation> runs) {
        return runs.stream()
                .map(run -> run.status() == 0 ? run.json().get("cost").asInt() : -1)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "explain"})
    void aCommandSaysWhatItRead(String command) {
        assertThat(Invocation.withInput(",Cut,Sew,Notes\nAnn,4,1,new\nBo,2,7,", command, "-")
                        .err()
                        .lines())
                .containsExactly("note: stdin: read a matrix of 2 rows ('Ann', 'Bo') and 2 columns ('Cut', 'Sew');"
                        + " left out the column 'Notes'");
    }

    @Test
    void jsonSaysWhatWasReadAndGuessed() throws IOException {
        Path costs = file("c.csv", "Rates/Name,Room,Cut,Sew,Pack/A,34,4,1,3/B,28,2,0,5/C,45,3,2,2");
        var input = Invocation.of("solve", costs, "--json").json().at("/inputs/0");
        assertThat(input.toString())
                .contains("\"form\":\"matrix\",\"rows\":3,\"columns\":4,\"firstRowLabel\":\"A\",\"lastRowLabel\":\"C\","
                        + "\"firstColumnLabel\":\"Room\",\"lastColumnLabel\":\"Pack\","
                        + "\"leftOut\":[\"the title 'Rates' at line 1\"]");
        assertThat(input.at("/guesses/0").asText()).contains("guessed to be costs", "--ignore Room");
    }

    /** The totals are those of each flag that the refusal advises, in its order. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Name,Cut,\"Sew, by \"\"hand\"\"\",Ann's/Ann,4,1,3/Bo,2,soon,5/Cy,3,2,9 | [7, 5, 4]",
                ",Rome,Oslo,Bern/Rome,9,4,1/Oslo,1,far,7/Bern,8,2,9 | [4, 2, 3]",
                "Name,Cut,Cut,Sew/Ann,4,9,3/Bo,1,soon,5/Cy,3,2,9 | [6, 4, 5]",
                "the worker,the task,\"pay, net\",a b/A,P,1,4/A,Q,2,1/B,P,3,2/B,Q,1,1 | [2, 3, 2]",
                "Name,Cut,Sew/Ann,4,1/Bo,2,7//Name,Cut,Sew/Ann,5,9/Bo,9,6 | [3, 11]",
                "Name,Cut,Sew,,Name,Cut,Sew/Ann,4,1,,Ann,5,9/Bo,2,7,,Bo,9,6 | [3, 11]",
                ",Cut,Sew/Ann,4,-/Bo,2,7 | [11, 2]",
                "Room,305,101,207/Ann,4,1,3/Bob,2,0,5 | [3, 106]",
                ",A,B/Ann,1,2/Bo,3,5/Total,4,7 | [5, 5]"
            })
    void adviceWorksAsPrinted(String lines, String totals) throws IOException {
        assertThat(totals(Invocation.followingAdvice("solve", file("c.csv", lines), "--json")))
                .hasToString(totals);
    }

    @Test
    void adviceOnCoordinatesWorksAsPrinted() throws IOException {
        Path a = file("a.csv", "name,\"east, km\",Ann's north,height/A,1,2,70");
        Path b = file("b.csv", "name,depth,Ann's north,\"East, km\"/P,9,6,4");
        assertThat(totals(Invocation.followingAdvice("solve", "--points", a, b, "--json")))
                .containsExactly(5);
    }

    @Test
    void namesAreListedAsInCsv() throws IOException {
        Path costs = file("c.csv", ",\"Cut, fine\",12\" saw,Sew,Pack/Ann Li,0,0,3,0/Bo,0,0,5,7/Cy,0,0,6,9");
        Invocation run =
                Invocation.of("solve", costs, "--ignore", "\"cut, fine\", 12\" saw", "--ignore", "ann li", "--json");
        assertThat(totals(List.of(run))).containsExactly(13);
        Invocation.of("solve", costs, "--ignore", "Cut, fine").assertRefused("--ignore '\"Cut, fine\"'");
    }

    @Test
    void aFlagOutOfPlaceIsRefused() {
        Invocation.of("solve", "-", "--pairs", "a,b").assertRefused("three columns");
        Invocation.of("solve", "-", "--ignore", "a,,b").assertRefused("empty name");
        Invocation.of("solve", "-", "--coordinates", "x,y").assertRefused("--points");
    }
}
