package dev.lapwing.instances.io.table;

import static dev.lapwing.instances.io.Fixtures.X;
import static dev.lapwing.instances.io.Fixtures.costs;
import static dev.lapwing.instances.io.Fixtures.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lapwing.instances.io.BadInputException;
import dev.lapwing.instances.io.CostTable;
import dev.lapwing.instances.io.ReadOptions;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    private static final double[][] COSTS = {{1250.5, -2, 30}, {4, X, 6}};

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1250.5,-2,30\n4,x,6",
                "\uFEFF1250.5,-2,30\r\n4,,6\r\n",
                "1250.5\t-2\t30\r4\tinf\t6\r",
                "  1250.5  -2 30\n4   Inf 6e0\n\n",
                "sep=|\n1250.5|-2|30\n4|∞|6",
                "1.250,5;−2;30\n4;X;6",
                "1 250,50 €;-2,00 €;30,00 €\n4,00 €;;6,00 €",
                "\"$1,250.50\",($2.00),$30\n$4,x,$6",
                "1'250.5 km,-2 km,30 km\n4 km,x,6 km",
                "1250.5, \"-2\" , 30\n 4 , x , 6 ",
                "1250.5,-2,30,\n4,x,6,",
                "１２５０．５,－２,30\n4,x,6",
                "# made in 2024\n# a,b,c\n1250.5,-2,30\n4,x,6",
                "Costs for May\n\n,A,B,C\nAnn,1250.5,-2,30\nBo,4,x,6\n\nSource: survey",
                "Report,,,,\nYear,2024,,,\n,,,,\n,,A,B,C\n,Ann,1250.5,-2,30\n,Bo,4,,6\n,,,,",
                "A,B,C\n1250.5,-2,30\n4,x,6",
                "Ann,1250.5,-2,30\nBo,4,x,6",
                "1250.5,-2,30,Ann\n4,x,6,Bo",
                ",0,1,2\n0,1250.5,-2.0,30.0\n1,4.0,,6.0",
                ",name,A,B,C\n0,Ann,1250.5,-2,30\n1,Bo,4,x,6",
                "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",1250.5,-2,30\n\"2\",4,Inf,6",
                "\"V1\" \"V2\" \"V3\"\n\"1\" 1250.5 -2 30\n\"2\" 4 Inf 6",
                "         Early shift  Late shift  Night\nAnn Lee  1250.5       -2          30\nBo       4            x           6",
                "id,A,B,C\n101,1250.5,-2,30\n205,4,x,6",
                "task,A,B,C\nworker,,,\nAnn,1250.5,-2,30\nBo,4,inf,6",
                ",cost,cost,cost\ntask,A,B,C\nworker,,,\nAnn,1250.5,-2,30\nBo,4,inf,6",
                "from,to,km\na,p,1250.5\na,q,-2\na,r,30\nb,p,4\nb,r,6",
                "row,col,cost\n1,0,4\n0,2,30\n0,0,1250.5\n0,1,-2\n1,2,6"
            })
    void aTableAsPeopleSaveItGivesTheCleanResult(String text) {
        assertThat(costs(text)).isDeepEqualTo(COSTS);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-16,Łódź",
        "UTF-16LE,Łódź",
        "UTF-16BE,Łódź",
        "UTF-8,東京",
        "windows-1250,Paweł",
        "windows-1251,Иван",
        "windows-1252,José"
    })
    void labelsSurviveTheirEncoding(String encoding, String label) {
        CostTable table =
                read((",A,B\n" + label + ",5,2\nBo,3,4\n").getBytes(Charset.forName(encoding)), ReadOptions.DEFAULT);
        assertThat(table.rowLabels()).containsExactly(label, "Bo");
        assertThat(table.notices().toString().contains("guessed")).isEqualTo(!encoding.matches("UTF-(8|16)"));
    }

    @Test
    void aCodePageIsToldEvenWhenItShowsLate() {
        String text = "Ann,5,2\n".repeat(50_000) + "José,3,4\n";
        assertThat(read(text.getBytes(Charset.forName("windows-1252")), ReadOptions.DEFAULT)
                        .rowLabels())
                .endsWith("José");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,234;2,500/3;4 | --decimal",
                "1.234;2.500/3;4 | --decimal",
                "0,1,2/5,6,7/8,9,4/3,2,1 | --labels columns",
                ",11,5/7,1,12/9,3,4 | --labels both",
                ",A,B/Ann,1,2/Bo,3,4/Total,4,6 | --totals",
                "0,0,5/0,1,3/1,0,2/1,1,4 | --format pairs",
                "0.0e+00 0.0e+00 5/0.0e+00 1.0e+00 3/1.0e+00 0.0e+00 2/1.0e+00 1.0e+00 4 | --format pairs",
                "task,P,Q,All/A,4,1,5/B,2,5,7/All,6,6,12 | --totals",
                "Name,P,Q,Total cost/A,4,1,5/B,2,5,7 | --totals",
                "3/1 2 3/2 3 1/3 1 2 | --format orlib",
                "2/5/6/7/8 | --format orlib"
            })
    void whatCanBeReadTwoWaysNamesItsFlag(String lines, String flag) {
        assertThatThrownBy(() -> costs(lines.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(flag);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Name,Room,Cut,Sew,Pack/A,34,4,1,3/B,28,2,0,5/C,45,3,2,2 | if they are labels, give --ignore Room",
                "worker,task,hours,cost/A,P,1,4/A,Q,2,1/B,P,3,2 | left out the column 'hours'",
                ",P,Q/A,4,1/A,2,5 | the same label"
            })
    void aLesserDoubtIsPointedOut(String lines, String words) {
        assertThat(read(lines.replace('/', '\n'), ReadOptions.DEFAULT).notices())
                .singleElement()
                .asString()
                .contains(words);
    }

    @Test
    void aShortDecimalIsTheNearestDouble() {
        Random random = new Random(1);
        List<String> cells = Stream.generate(() -> BigDecimal.valueOf(
                                random.nextLong(1L << random.nextInt(1, 54)), random.nextInt(15))
                        .toPlainString())
                .limit(5000)
                .toList();
        assertThat(costs(String.join(",", cells))[0])
                .containsExactly(cells.stream().mapToDouble(Double::parseDouble).toArray());
    }

    @Test
    void anAccountantsDashIsZero() {
        assertThat(costs("$ -,$2\n$3,$ -")).isDeepEqualTo(new double[][] {{0, 2}, {3, 0}});
    }

    @Test
    void theFlagsSettleIt() {
        assertThat(read("1,234;2", ReadOptions.DEFAULT.withDecimal(ReadOptions.Decimal.POINT))
                        .problem()
                        .costs()
                        .get(0, 0))
                .isEqualTo(1234);
        assertThat(read("1,234;2", ReadOptions.DEFAULT.withDecimal(ReadOptions.Decimal.COMMA))
                        .problem()
                        .costs()
                        .get(0, 0))
                .isEqualTo(1.234);
        assertThat(read(",101,102\n7,1,2\n9,3,4", ReadOptions.DEFAULT.withLabels(ReadOptions.Labels.BOTH))
                        .rowLabels())
                .containsExactly("7", "9");
        assertThat(read(",A,B,Sum\nAnn,1,2,3\nTotal,1,2,3", ReadOptions.DEFAULT.withTotals(ReadOptions.Totals.DROP))
                        .problem()
                        .costs()
                        .toArrays())
                .isDeepEqualTo(new double[][] {{1, 2}});
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "4,7,9/5,8/6,3,2 | line 2: the line has 2 cells",
                "4,7,9/5,abc,1/6,3,2 | line 2, cell 2: 'abc' is not a cost",
                "4,abc,9/5,8,1/6,3,2 | line 1, cell 2: 'abc'",
                "abc,7,9/5,8,1/6,3,2 | line 1, cell 1: 'abc'",
                "4,7/5,12a | '12a' is not a cost",
                "4,7/5,0x10 | '0x10' is not a cost",
                "4,7/5,1e999 | '1e999' is not a cost",
                "4,7/NA,1 | line 2, cell 1: the cost is missing",
                "4,7/-inf,1 | -inf is no cost when minimizing",
                "5 km,7 km/300 m,1 km | not in the same unit",
                "1.5;2,5/3;4 | has a decimal comma",
                "a,p,1/b,q,2/a,p,3 | line 3: this pair was given at line 1",
                "who,what,cost/a,p,about 1/b,q,2 | line 2, cell 3: 'about 1'",
                "// | no costs"
            })
    void aFaultIsRefusedWithItsPlace(String lines, String words) {
        assertThatThrownBy(() -> costs(lines.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aLabelTypedTwoWaysIsJoinedOrPointedOut() {
        assertThat(read("a,Zoé,1\nb,Zoe\u0301,2", ReadOptions.DEFAULT).columnLabels())
                .containsExactly("Zoé");
        assertThat(read("a,North,1\nb,north.,2", ReadOptions.DEFAULT).notices())
                .singleElement()
                .asString()
                .contains("look alike");
    }

    @Test
    void wholeNumbersStayExactInEveryForm() {
        for (String text : List.of(
                "9007199254740993,1", "a,b,9007199254740993", "9 007 199 254 740 993,0;1", "[[9007199254740993]]")) {
            assertThat(read(text, ReadOptions.DEFAULT).problem().exactCost(0, 0))
                    .as(text)
                    .isEqualByComparingTo("9007199254740993");
        }
    }
}
