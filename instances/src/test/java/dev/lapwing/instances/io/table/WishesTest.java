package dev.lapwing.instances.io.table;

import static dev.lapwing.instances.io.Fixtures.X;
import static dev.lapwing.instances.io.Fixtures.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lapwing.api.Goal;
import dev.lapwing.instances.io.CostTable;
import dev.lapwing.instances.io.Format;
import dev.lapwing.instances.io.ReadOptions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WishesTest {
    private static final ReadOptions DEFAULT = ReadOptions.DEFAULT;
    private static final double[][] RANKS = {{1, 2, X}, {2, X, 1}};

    @ParameterizedTest
    @ValueSource(
            strings = {
                "student,first,second\nAsa,Robots,Map 2\nBo,Music,Robots\n",
                "Wishes 2026\n\nName;2nd choice;1st choice\nAsa;Map 2;Robots\nBo;Robots;Music\n\nCollected in May\n",
                "who\tChoice #1\tChoice #2\tChoice #3\nAsa\tRobots\tMap 2\tnone\nBo\tMusic\t robots \n",
                "```\nstudent,first,second\nAsa,Robots,Map 2\nBo,Music,Robots.\n```\n",
                "student_id,name,pref_1,pref_2\n17,Asa,Robots,Map 2\n4,Bo,Music,Robots\n",
                """
                Timestamp,Email Address,Your name,Grade,Rank them [First choice],Why is it your first choice?,Rank them [Second choice]
                9/1/2026 9:12:01,a@x.org,Asa,7,Robots,"Fun, I think",Map 2
                9/1/2026 9:14:41,b@x.org,Bo,8,Music,,Robots
                """,
                "ID,Start time,Email,Name,Rank the projects\n1,9/1/26 9:12,anonymous,Asa,Robots;Map 2;\n2,9/1/26 9:15,anonymous,Bo,Music;Robots;\n",
                "[{\"name\": \"Asa\", \"choice1\": \"Robots\", \"choice2\": \"Map 2\"}, {\"name\": \"Bo\", \"choice1\": \"Music\", \"choice2\": \"Robots\"}]"
            })
    void theCostsAreTheRanks(String text) {
        CostTable table = read(text, DEFAULT);
        assertThat(table.holdsWishes()).isTrue();
        assertThat(table.rowLabels()).containsExactly("Asa", "Bo");
        assertThat(table.columnLabels()).containsExactly("Robots", "Map 2", "Music");
        assertThat(table.problem().costs().toArrays()).isDeepEqualTo(RANKS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Asa,Robots,Maps\nBo,Music,Robots\n", "kto,jeden,dwa\nAsa,Robots,Maps\nBo,Music,Robots\n"})
    void otherHeadingsOrNoneNeedTheFormatThatTheRefusalNames(String text) {
        assertThatThrownBy(() -> read(text, DEFAULT)).hasMessageContaining("--format wishes");
        assertThat(read(text, DEFAULT.withFormat(Format.WISHES))
                        .problem()
                        .costs()
                        .toArrays())
                .isDeepEqualTo(RANKS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "runner,first,second,third\nAnn,11,12,14\nBo,12,11,13\nCy,13,14,12\n",
                "name,Option 1,Option 2\nAnn,1,2\nBo,2,1\nCy,1,2\n",
                "name,Choice 1,Choice 2\nAnn,1,2\nBo,2,1\nCy,1,2\n",
                "name,Project 1,Project 2\nAnn,1st choice,2nd choice\nBo,2nd choice,1st choice\n",
                "name,1st choice,2nd choice\nAnn,1.5,2\nBo,2,1.5\n",
                "name,1st choice,2nd choice\nAnn,15,21\nBo,23,17\n",
                "first,second,cost\nAnn,Cut,1\nAnn,Sew,2\nBo,Cut,3\n",
                "id,first,second,cost\n1,Ann,Cut,1\n2,Ann,Sew,2\n3,Bo,Cut,3\n",
                "First name,Second name,Cut,Sew\nAnn,Lee,1,2\nBo,Ek,3,1\n",
                "name,first choice,second choice,Cut,Sew\nAnn,Cut,Sew,1,2\nBo,Sew,Cut,3,1\n"
            })
    void anOrdinaryTableIsNotTakenForWishes(String text) {
        assertThat(read(text, DEFAULT).holdsWishes()).isFalse();
    }

    @Test
    void numbersUnderRankedChoicesAreGuessedToBeNames() {
        String text = "name,1st choice,2nd choice\nAnn,12,3\nBo,3,7\nCy,12,7\n";
        CostTable table = read(text, DEFAULT);
        assertThat(table.columnLabels()).containsExactly("3", "7", "12");
        assertThat(table.problem().costs().toArrays()[0]).containsExactly(2, X, 1);
        assertThat(table.notices()).anyMatch(notice -> notice.contains("--format table"));
        assertThat(read(text, DEFAULT.withFormat(Format.TABLE))
                        .problem()
                        .costs()
                        .toArrays()[0])
                .containsExactly(12, 3);
    }

    @Test
    void aBlankKeepsTheLaterRanksAndARepeatCountsOnce() {
        CostTable table = read("name,first,second,third\nAsa,,A,B\nBo,B,B,A\nCy,,,\n", DEFAULT);
        assertThat(table.problem().costs().toArrays()).isDeepEqualTo(new double[][] {{2, 3}, {3, 1}, {X, X}});
        assertThat(table.notices())
                .anyMatch(notice -> notice.endsWith("best rank: 'Bo'"))
                .anyMatch(notice -> notice.endsWith("'Cy'"));
    }

    @Test
    void aLaterResponseReplacesThatOfTheSamePersonOnly() {
        String text =
                "Timestamp,Email,Name,first,second\n1/9 9:00,a@x,Al,Old,B\n1/9 9:01,b@x,Al,B,A\n1/9 9:02,a@x,Al,A,B\n";
        CostTable table = read(text, DEFAULT);
        assertThat(table.columnLabels()).containsExactly("B", "A");
        assertThat(table.problem().costs().toArrays()).isDeepEqualTo(new double[][] {{1, 2}, {2, 1}});
        assertThat(table.notices()).anyMatch(notice -> notice.contains("--ignore Timestamp"));
        assertThat(read(text, DEFAULT.withIgnored(List.of("Timestamp")))
                        .problem()
                        .rows())
                .isEqualTo(3);
    }

    @Test
    void whatCannotBeMeantIsRefused() {
        String text = "name,first,second\nAsa,A,B\n";
        assertThatThrownBy(() -> read(text, DEFAULT.withGoal(Goal.MAXIMIZE)))
                .hasMessageContaining("leave out --maximize");
        assertThatThrownBy(() -> read("Name,1st choice,2nd choice\n", DEFAULT)).hasMessageContaining("only headings");
        assertThatThrownBy(() -> read(text + "Lee, Bo,A,B\n", DEFAULT))
                .hasMessageContaining("line 3: the line has 4 cells");
    }
}
