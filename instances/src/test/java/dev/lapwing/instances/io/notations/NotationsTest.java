package dev.lapwing.instances.io.notations;

import static dev.lapwing.instances.io.Fixtures.X;
import static dev.lapwing.instances.io.Fixtures.costs;
import static dev.lapwing.instances.io.Fixtures.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lapwing.instances.io.BadInputException;
import dev.lapwing.instances.io.CostFiles;
import dev.lapwing.instances.io.CostTable;
import dev.lapwing.instances.io.Format;
import dev.lapwing.instances.io.ReadOptions;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationsTest {
    private static final ReadOptions DEFAULT = ReadOptions.DEFAULT;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{4, 1.5, -3}, {2, Inf, 5}}",
                "double[][] c = new double[][] {\n  {4, 1.5, -3}, // Ann\n  {2, Double.POSITIVE_INFINITY, 5d},\n};\n",
                "/* costs */\nstatic const float c[2][3] = {{4.f, 1.5f, -3.0f}, /* Bo */ {2, INFINITY, 5}};",
                "std::vector<std::vector<double>> c{{4,1.5,-3},{2,inf,5}};",
                "var c = new double[,] { { 4, 1.5, -3 }, { 2, inf, 5 } };",
                "double[][] c = {new double[] {4, 1.5, -3}, new double[] {2, inf, 5L}};",
                "double c[6] = {\n4, 1.5, -3,\n2, inf, 5};",
                "```java\nint[][] c =\n{\n{4, 1.5, -3},\n{2, inf, 5}\n};\n```\n",
                "% costs\nC = [4, 1.5, ...\n  -3; 2, Inf, 5];  % done",
                "C = [4 1.5 -3\r\n     2 Inf 5]",
                "const C = Float64[\n 4 1.5 -3;\n 2 Inf 5;\n]",
                "[4 1.5 -3; 2 Inf 5]",
                "{4, 1.5, -3}, // Ann\n{2, inf, 5},\n",
                "c := [][]float64{{4, 1.5, -3}, {2, inf, 5}}",
                "const costs = [[4, 1.5, -3], [2, Infinity, 5]];",
                "Ann: 4, 1.5, -3\nBo: 2, x, 5\n"
            })
    void aPastedMatrixIsRead(String text) {
        assertThat(costs(text)).isDeepEqualTo(new double[][] {{4, 1.5, -3}, {2, X, 5}});
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "C = [1 2; 3 4]'; | goes on after the matrix",
                "A = [1 2; 3 4]; B = [5 6; 7 8]; | goes on after the matrix",
                "C = [1 2; 3 4 | truncated",
                "C = [1 2/3; 3 4] | '2/3' is not a number",
                "int c[4] = {1, 2, 3, 4}; | one dimension",
                "int c[2][2] = {{1, INT_MAX}, {3, 4}}; | --map INT_MAX=x to",
                "C = [1 2; 3] | equally long"
            })
    void nothingIsEvaluated(String text, String cause) {
        assertThatThrownBy(() -> costs(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Asa: Robots, Map 2\nBo: Music, Robots\n",
                "Wishes\n\n- Asa -> Robots > Map 2\n- Bo -> Music > Robots\n",
                "Asa: [Robots, Map 2]\nBo: ['Music', 'Robots']\n",
                "Name,Your preferences\nAsa,\"1. Robots, 2. Map 2\"\nBo,\"1. Music, 2. Robots\"\n",
                "Clubs,\n\"Asa: Robots\",\"Map 2\"\n,\n\"Bo: Music\",\"Robots\"\n",
                "Asa - Robots, Map 2\nBo - Music, Robots\n",
                "Name,Ranking\nAsa,Robots / Map 2\nBo,Music / Robots\n",
                "Name,Ranking\nAsa,Robots > Map 2\nBo,Music > Robots\n",
                "prefs = {'Asa': ['Robots', 'Map 2'], 'Bo': ['Music', 'Robots', None]}",
                "{\"students\": {\"Asa\": [\"Robots\", \"Map 2\"], \"Bo\": [\"Music\", \"Robots\"]}}",
                "[{\"name\": \"Asa\", \"choices\": [\"Robots\", \"Map 2\"]}, {\"name\": \"Bo\", \"choices\": [\"Music\", \"Robots\"]}]",
                "{\"Name\": [\"Asa\", \"Bo\"], \"1st choice\": [\"Robots\", \"Music\"], \"2nd choice\": [\"Map 2\", \"Robots\"]}",
                "Name,Pick [Robots],Pick [Map 2],Pick [Music]\nAsa,First choice,Second choice,\nBo,Second choice,,First choice\n",
                "Name,Robots,Map 2,Music\nAsa,Choice 1,Choice 2,\nBo,Choice 2,,Choice 1\n"
            })
    void listsOfWishesAreReadWithTheFormatOrWithout(String text) {
        for (ReadOptions options : List.of(DEFAULT, DEFAULT.withFormat(Format.WISHES))) {
            CostTable table = read(text, options);
            assertThat(table.rowLabels()).containsExactly("Asa", "Bo");
            assertThat(table.columnLabels()).containsExactly("Robots", "Map 2", "Music");
            assertThat(table.problem().costs().toArrays()).isDeepEqualTo(new double[][] {{1, 2, X}, {2, X, 1}});
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Task 1: Cut,4,1\nTask 2: Sew,2,5\n",
                "Ann: 4 1\nBo: 2 5\n",
                "9:00 am,4,1\n10:30 am,2,5\n",
                "[A],4,1\n[B],2,5\n",
                ",a,b\nRoom: 1,4,1\nRoom: 2,2,5\n"
            })
    void aColonOrBracketInALabelIsNoNotation(String text) {
        assertThat(costs(text)).isDeepEqualTo(new double[][] {{4, 1}, {2, 5}});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# DATA TYPE: toi\n# NUMBER ALTERNATIVES: 4\n# NUMBER VOTERS: 3\n# ALTERNATIVE NAME 1: A\n# ALTERNATIVE NAME 2: B\n# ALTERNATIVE NAME 3: C\n# ALTERNATIVE NAME 4: D\n2: 3,{1, 2}\n1: 2\n",
                "4\n1,A \n2,B\n3,C\n4,D\n3,3,2\n2,3,{1,2}\n1,2\n"
            })
    void prefLibHasARowForEachVoter(String text) {
        CostTable table = CostFiles.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "votes.toi", DEFAULT);
        assertThat(table.columnLabels()).containsExactly("A", "B", "C", "D");
        assertThat(table.problem().costs().toArrays())
                .isDeepEqualTo(new double[][] {{2, 2, 1, X}, {2, 2, 1, X}, {X, 1, X, X}});
        String cut = text.substring(0, text.stripTrailing().lastIndexOf('\n'));
        assertThatThrownBy(() -> CostFiles.read(new ByteArrayInputStream(cut.getBytes(UTF_8)), "votes.toi", DEFAULT))
                .hasMessageContaining("truncated");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a x {'weight': 4}\na y {'weight': 1}\nb x {'weight': 2}\n",
                "# edges\na x {'weight': np.float64(4.0), 'kind': 'old'}\na y {'kind': 'new'}\nx b {'weight': 2, 'kind': 'old'}\n",
                "0,2,{'weight': 4}\n0,3,{'weight': 1}\n2,1,{'weight': 2}\n",
                ",,0\n0,0,4\n0,1,1\n1,0,2\n",
                ",,0\nAnn,Cut,4\nAnn,Sew,1\nBo,Cut,2\n",
                "worker,task,0\nAnn,Cut,4\nAnn,Sew,1\nBo,Cut,2\n",
                "c flow\np min 4 3\nn 1 1\nn 2 1\nn 3 -1\nn 4 -1\na 1 3 0 1 4\na 1 4 0 9 1\na 2 3 0 1 2\n",
                "p min 6 7\nn 1 2\nn 6 -2\na 1 2 0 1 0\na 1 3 0 1 0\na 2 4 0 1 4\na 2 5 0 1 1\na 3 4 0 1 2\na 4 6 0 1 0\na 5 6 0 1 0\n"
            })
    void aGraphOrSeriesIsAListOfPairs(String text) {
        assertThat(costs(text)).isDeepEqualTo(new double[][] {{4, 1}, {2, X}});
    }

    @Test
    void aFlowHasCapacitiesAndNoTransshipment() {
        CostTable table =
                read("p min 3 2\nn 1 2\nn 2 -1\nn 3 -1\na 1 2 0 1 4\na 1 3 0 1 5\n", DEFAULT.withCapacities(true));
        assertThat(table.perRow().orElseThrow().most(0)).isEqualTo(2);
        assertThatThrownBy(
                        () -> costs("p min 5 3\nn 1 1\nn 2 1\nn 4 -1\nn 5 -1\na 1 3 0 1 4\na 3 4 0 1 5\na 2 5 0 1 5\n"))
                .hasMessageContaining("those of node 3 do not");
    }
}
