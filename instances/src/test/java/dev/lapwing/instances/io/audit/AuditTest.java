package dev.lapwing.instances.io.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lapwing.api.Problem;
import dev.lapwing.instances.io.BadInputException;
import dev.lapwing.instances.io.CostTable;
import dev.lapwing.instances.io.Fixtures;
import dev.lapwing.instances.io.Format;
import dev.lapwing.instances.io.ReadOptions;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AuditTest {
    private static final ReadOptions OPTIONS = ReadOptions.DEFAULT.withCapacities(true);

    @Test
    void aTableIsReadAsItIsMeantOrTheFirstAdviceLeadsThere() {
        int refused = 0;
        for (long seed = 0; seed < 400; seed++) {
            StrayTable table = new StrayTable(seed);
            String text = table.text();
            CostTable read;
            try {
                read = Fixtures.read(text, OPTIONS);
            } catch (BadInputException refusal) {
                refused++;
                assertThat(refusal.firstLines()).as(text).hasSizeGreaterThan(3);
                List<CostTable> advised = Advised.options(refusal, OPTIONS).stream()
                        .map(options -> Fixtures.read(text, options))
                        .toList();
                assertThat(advised).as("%s%s", text, refusal.getMessage()).isNotEmpty();
                read = advised.get(0);
            }
            assertThat(pairs(read)).as("seed %d:%n%s", seed, text).containsExactlyInAnyOrderElementsOf(table.meant);
        }
        assertThat(refused).isBetween(60, 270);
    }

    private static List<Map<String, Double>> pairs(CostTable table) {
        Problem problem = table.problem();
        return IntStream.range(0, problem.rows())
                .mapToObj(row -> IntStream.range(0, problem.columns())
                        .filter(column -> problem.allows(row, column))
                        .boxed()
                        .collect(Collectors.toMap(
                                table::columnName, column -> problem.costs().get(row, column))))
                .toList();
    }

    /** Each is refused for its cause, and the flags of each reading that is advised give a table. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Zed,Knitting,Origami/Alba,Chess,Drama/Bo,Drama,Chess | WISHES | may also be one of those to assign | --labels rows",
                "Cy,Chess,Drama/Name,1st choice,2nd choice/Alba,Chess,Drama/Bo,Drama,Chess | | shaped like those of the table | --ignore line:1",
                "Name,Cut,Sew/Ann,1,2/Bo,3,4//Cy,sick,sick | | shaped like those of the table | --ignore line:5",
                "Ann,Cut,tbd/Ann,Sew,2/Bo,Cut,3/Bo,Sew,1 | | it may be a header | --map tbd=x",
                "who,what,0/Ann,Cut,4/Ann,Sew,2/Bo,Cut,3/Bo,Sew,1 | | a header and not a pair | --ignore line:1",
                "member id,worker,task,cost/1,Al,A,1/1,Al,B,2/2,Al,C,3/2,Al,D,1/3,Bo,A,2 | | have the same label | --pairs 1,task,cost",
                "Timestamp,Name,first,second/soon,Al,A,B/later,Al,B,A | | which is the newest | --ignore line:2",
                "Name,Cut,Sew,Cannot do/Ann,1,2,Cut/Bo,3,4, | | may change the answer | --ignore 4",
                "Name,first,second,Last year/Ann,Chess,Drama,Chess/Bo,Drama,Chess,Drama | | may change the answer | --ignore 4",
                "Name,Task 1,Task 2,Task 3/Ann,1,2,no/Bo,3,4,no | | may change the answer | --map no=x",
                "worker,task,cost,fixed/A,P,1,yes/A,Q,2,/B,P,1,/B,Q,5, | | must be chosen | --ignore fixed",
                "Name,Form,A,B,C/Al,9,1,2,3/Bo,8,2,1,3/Cy,9,3,2,1/Di,7,1,3,2 | | no part of the ranking | --ignore Form",
                "Name,Shift,Cut,Sew/Al,2,$5,$7/Bo,2,$6,$4/Cy,1,$3,$9 | | lacks the unit | --ignore Shift",
                "Name,A,B,C/Al,1,2,3/Bo,2,1,3/Cy,3,2,1/Max,2,2,1 | | may hold limits | --capacities Max",
                "Name,Mon,Tue,Wed/Al,yes,no,maybe/Bo,no,yes,yes | WISHES | rate the things | --format table --map yes=1,maybe=2,no=x",
                "Name,Chess,Drama,Judo/Al,1,2,3/Bo,2,1,3 | WISHES | may rank the things | --format table",
                "Al,9A,Chess,Drama/Bo,9B,Drama,Judo/Cy,9A,Judo,Chess/Di,9B,Chess,Judo | WISHES | unlike the others | --wishes 3,4",
                "Al,Peru,Chad,71/Bo,Peru,Fiji,64/Cy,Chad,Laos,90/Di,Fiji,Iran,55 | | may change the answer | --format wishes --wishes 2,3",
                "Name,max_shifts,Mon,Tue,Wed/Al,1,4,2,3/Bo,2,2,1,1 | | may hold limits | --capacities max_shifts",
                "1,7,Al,9A,1,5/1,7,Al,9A,2,3/2,8,Bo,9A,1,5/2,8,Bo,9A,2,4/3,9,Cy,9B,1,3/3,9,Cy,9B,2,4 | | each line may be a pair | --format table",
                "Name,Choice 1,Choice 2/Al,4,7/Bo,7,2/Cy,9,4 | | may name what is wished for | --format wishes",
                "Name,A,B,C/Al,1,2,3/Bo,2,1,3/Cy,3,2,1/Di,1,3,2/Cupos,2,2,1 | | may hold limits | --capacities Cupos",
                "paper,reviewer,score,Befangen/1,Al,4,/1,Bo,2,ja/2,Al,3,/2,Bo,1, | | may mark pairs | --map Befangen:ja=x",
                "Name,pref_0,pref_1,pref_2/Al,Chess,Judo,Drama/Bo,Judo,Drama,Chess | | may change the answer | --wishes pref_0,pref_1,pref_2",
                "Timestamp,Year,first,second/9:01,1,A,B/9:02,2,B,A/9:03,1,B,A | | may not name their people | --name Timestamp",
                "Al cut 4/Al sew 2/cut Bo 3/sew Bo 1 | | bipartite graph | --format edges"
            })
    void aBrokenRuleIsRefusedWithAdviceThatWorks(String lines, Format format, String cause, String flags) {
        String text = lines.replace('/', '\n');
        ReadOptions options = OPTIONS.withFormat(format);
        BadInputException refusal = catchThrowableOfType(BadInputException.class, () -> Fixtures.read(text, options));
        assertThat(refusal).hasMessageContaining(cause).hasMessageContaining(flags + " to ");
        assertThat(Advised.options(refusal, options))
                .allMatch(advised -> Fixtures.read(text, advised).problem().rows() > 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x {14, 5, 8},\nx {2, 12, 6},\n", "Ann;4,1,2\nBo;5,3,4\nCy;6,1,1\n\n\nDi;2,2,5\n"})
    void dataIsNoLabel(String text) {
        assertThatThrownBy(() -> Fixtures.read(
                        text.replace("x ", ""), OPTIONS.withFormat(Format.CSV).withDecimal(ReadOptions.Decimal.POINT)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("would be a label");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Naam,Keuze 1,Keuze 2/Al,Chess,Judo/Bo,Judo,Drama/Cy,Judo,Chess # 3 # 3",
                "worker,task,cost/Al,A|1,4/Al,A|2,5/Bo,A|1,6 # 2 # 2",
                "worker,task,cost/Al,101,4/Al,102,5/Bo,102b,6/Bo,101,1 # 2 # 3",
                "Name,A;1,A;2,B;1/Al,4,5,6/Bo,1,2,9 # 2 # 3",
                "Name,Cut,Pack,Seats/Al,4,5,6/Bo,1,2,9/Cy,7,7,3 # 3 # 3",
                "Name,Cut,Grade,Pack/Al,4,5,6/Bo,1,2,9 # 2 # 3",
                "Name,Pump [A],Pump [B],Fan [A],Fan [B]/Al,4,5,6,1/Bo,1,2,9,1 # 2 # 4"
            })
    void anAwkwardButOrdinaryTableIsRead(String lines, int rows, int columns) {
        Problem problem = Fixtures.read(lines.replace('/', '\n'), OPTIONS).problem();
        assertThat(List.of(problem.rows(), problem.columns())).containsExactly(rows, columns);
    }

    @Test
    void aMarkFarDownALongListIsFound() {
        String lines = IntStream.range(0, 3000)
                .mapToObj(k -> "w" + k / 60 + ",t" + k % 60 + ",1," + (k == 2500 ? "yes" : "") + "\n")
                .collect(Collectors.joining());
        assertThatThrownBy(() -> Fixtures.read("worker,task,cost,banned\n" + lines, OPTIONS))
                .hasMessageContaining("--map banned:yes=x to");
    }

    @Test
    void theFirstLinesAreShownAsTheyWereSplit() {
        assertThat(catchThrowableOfType(
                                BadInputException.class,
                                () -> Fixtures.read("Name,Cut,Sew\nAnn,1,soon\nBo,2,3\n", OPTIONS))
                        .firstLines())
                .containsExactly(
                        "column | 1    | 2   | 3",
                        "line 1 | Name | Cut | Sew",
                        "line 2 | Ann  | 1   | soon",
                        "line 3 | Bo   | 2   | 3");
    }

    @Test
    void aSlipGetsANoticeWhoseFlagMendsIt() {
        String text = "Name,first,second\nAsa,Robots,Room A\nBo,Robots,Room A\nCy,Robtos,Room B\nDi,Room A,anything\n";
        assertThat(Fixtures.read(text, OPTIONS).notices())
                .hasSize(2)
                .anyMatch(notice -> notice.contains("--map Robtos=Robots"))
                .anyMatch(notice -> notice.contains("--map anything=x"));
        assertThat(Fixtures.read(text, OPTIONS.withMeaning("Robtos", "Robots").withMeaning("anything", "x"))
                        .columnLabels())
                .containsExactly("Robots", "Room A", "Room B");
    }
}
