package dev.lapwing.instances.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lapwing.instances.Metric;
import dev.lapwing.instances.io.BadInputException;
import dev.lapwing.instances.io.CostTable;
import dev.lapwing.instances.io.Fixtures;
import dev.lapwing.instances.io.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is read of a table, in the words of its summary. A slash ends a line. */
class StructureTest {
    private static CostTable read(String lines, String flag) {
        ReadOptions options = ReadOptions.DEFAULT;
        if (flag != null) {
            String[] words = flag.split(" ", -1);
            options = words.length == 1
                    ? options.withPointsExpected()
                    : RandomLayoutTest.with(options, words[0], words[1]);
        }
        return Fixtures.read(lines.replace('/', '\n'), options);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "Site,2031,2032/Roof,40,44/Lift,30,31 | | 2 rows ('Roof', 'Lift') and 2 columns ('2031', '2032')",
                "Slot,9:00,10:00,11:00/Ann,4,1,3/Bob,2,0,5 | | 3 columns ('9:00' to '11:00')",
                ",,,Group,/,Name,Cut,Sew,Sum/,Ann,4,1,5/,Bob,2,0,2 | totals drop | 2 columns ('Cut', 'Sew')",
                "Ann,1:05,1:10/Bob,58,57 | | 2 rows ('Ann', 'Bob')",
                "Ann,1,2,3/Bob,2,1,3/Cy,3,1,2/Di,1,3,2 | | 4 rows ('Ann' to 'Di')",
                "1,2,3,4/2,4,6,8/3,6,9,12 | | 3 rows (no labels) and 4 columns (no labels)",
                "1,2,3,4,5/6,7,8,7,2/1,3,4,4,5/3,6,2,8,7/4,1,3,5,4 | | 5 rows (no labels) and 5 columns",
                "Cost table/4 1 3/2 0 5/3 2 2 | | 3 columns (no labels); left out the title 'Cost table' at line 1",
                "a;p;1,5/a;q;2,5/b;p;3,5 | | a list of pairs among 2 rows ('a', 'b') and 2 columns ('p', 'q')",
                "COST,Column,Row/4,p,a/1,q,a/2,p,b | | 2 rows ('a', 'b') and 2 columns ('p', 'q')",
                "4,1,3/#2,0,5/3,2,2 | | left out the comment '#2' at line 2",
                "Cut,Sew/4,1/2,7/Source: me | | left out the note 'Source: me' at line 4",
                "Name,Cut,Sew,Notes/Ann,4,1/Bob,2,0,new | | ('Cut', 'Sew'); left out the column 'Notes'",
                "Name,Cut,Sew/Ann,4,1/Total,6,1/Bob,2,0 | totals drop | ('Cut', 'Sew'); left out the row 'Total'",
                "Name,Cut,Sew/Ann,4,1/Bob,2,0/Max,3,1 | | 3 rows ('Ann' to 'Max')",
                "who,what,cost/a,p,1/b,q,2/Total,,3 | totals drop | left out the total 'Total' at line 4",
                "Name,Cut,Sew,Pack/Ann,4,?,3/Bob,2,0,5/Cy,3,2,2 | ignore sew,BOB | left out the column 'Sew', the row 'Bob'",
                "4,1,3/2,0,5/3,2,2 | ignore 2,row:3 | 2 columns (no labels); left out column 2, row 3",
                "Site,2031,2032,2033/Roof,40,44,9/Lift,30,31,8 | ignore 2032 | ('2031', '2033'); left out the column '2032'",
                "A B C/1 4 1 3/2 2 0 5/3 3 2 2 | ignore B | 3 rows ('1' to '3') and 2 columns ('A', 'C')",
                "a,p,1/a,q,2/b,p,3/b,q,4 | ignore Q | 1 column ('p'); left out the column 'q'",
                "[[1,2],[3,4]] | ignore column:1 | 1 column (no labels); left out column 1",
                "w,t,a,b/A,P,1,4/A,Q,2,1/B,P,3,2 | pairs T,w,4 | ('P', 'Q') and 2 columns ('A', 'B'); left out the column 'a'",
                "Name Cut Sew/---- --- ---/Ann 4 1/Bob 2 0 | | 2 rows ('Ann', 'Bob') and 2 columns ('Cut', 'Sew')",
                "w,t,cost/a,p,1/b,q,2/(2 rows) | | left out the note '(2 rows)'",
                "2 3/4 1 3/2 0 5 | | 2 rows (no labels) and 3 columns (no labels); left out the title '2 3'",
                "Nurse;01.03;02.03;03.03/Ann;4;1;3/Bob;2;0;5/Cy;3;2;2 | | 3 columns ('01.03' to '03.03')",
                "Staff,Cut,Sew,Pack/007,4,1,3/003,2,0,5/005,3,2,2 | | 3 rows ('007' to '005')",
                "Site,2023,2024,Later/Ann,4,1,3/Bob,2,0,5/Cy,3,2,2 | | 3 columns ('2023' to 'Later')",
                "Tutor,9 AM,1 PM/Ann,4,1/Bob,2,0 | | 2 columns ('9 AM', '1 PM')",
                "Name,Cut,Sew/Task ID,101,102/Ann,4,1/Bob,2,0 | | left out the second header 'Task ID'",
                ",2024,2024,2025/Name,Cut,Sew,Pack/Ann,4,1,3/Bob,2,0,5 | | ('Cut' to 'Pack'); left out the second header '2024'",
                "Name,Cut,Sew,Pack/Ann,4,1,3/Bob,2,0,5/,,,/Rate,1,, | | left out the note 'Rate'",
                "Day,Nurse,Ward,Hours/Mo,Ann,A,4/Tu,Ann,B,1/We,Bob,A,2/Th,Bob,B,0 | | ('A', 'B'); left out the column 'Day'",
                "Crew,Room,Minutes/Ann,101,4/Ann,102,1/Bob,101,2/Bob,102,0 | | ('Ann', 'Bob') and 2 columns ('101', '102')",
                "van_id,box_id,eta/17,501,4/17,502,1/23,501,2/23,503,0 | | ('17', '23') and 3 columns ('501' to '503')",
                "Worker,Task,Cost/Ann,Cut,4/,Sew,1/Bob,Cut,2/,Sew,0 | | pairs among 2 rows ('Ann', 'Bob')",
                "x,y,id/0,0,1/10,0,2 | points | 2 points ('1', '2') with 2 coordinates ('x', 'y')",
                "id,x,y,pop/1,0,0,50/2,3,4,70 | coordinates Y,x | ('1', '2') with 2 coordinates ('y', 'x'); left out the column 'pop'"
            })
    void theSummarySaysWhatWasRead(String lines, String flag, String words) {
        assertThat(read(lines, flag).summaries()).singleElement().asString().contains(words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "Room,305,101,207/Ann,4,1,3/Bob,2,0,5 | | --labels both to read a matrix of 2 rows and 3 columns, or --labels rows to read a matrix of 3 rows",
                "Size,10,20,30/Ann,14,21,33/Bob,22,10,25/Cy,30,12,12 | | --labels both",
                "Name,Cut,Sew,Pack,Yht/Ann,4,1,3,8/Bob,2,0,5,7/Cy,3,2,1,6 | | the column 'Yht' may sum up",
                "Name,Cut,Sew/Ann,4,1/Bob,2,0/Max,4,1 | | the row 'Max' may sum up",
                "Name,Cut,Sew/,min,h/Ann,4,1/Bob,2,0 | | different units",
                "Name,Cut,Sew/Ann,4,soon/Bob,2,later/Cy,3,1 | | 'soon' is not a cost",
                "w,t,a,b/A,P,1,4/A,Q,2,1/B,P,3,2/B,Q,1,1 | | --pairs w,t,a",
                "id,x,y,pop/1,0,0,50/2,3,4,70 | points | --coordinates x,y to leave them out",
                "Name,Cut,Sew,Pack,Snitt/Ann,4,1,3,2.67/Bob,2,0,5,2.33/Cy,3,2,2,2.33 | | the column 'Snitt' may sum up",
                "Name,Cut,Sew,Row min/Ann,4,1,1/Bob,2,7,2 | | the column 'Row min' may sum up",
                "4,1/2,0 | ignore Zed | 'Zed', which is no row or column",
                "w,t,a/A,P,1 | pairs w,t,cost | the columns are w, t, a"
            })
    void whatIsNotClearIsRefused(String lines, String flag, String words) {
        assertThatThrownBy(() -> read(lines, flag))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aMarkdownTableIsRead() {
        assertThat(Fixtures.costs("| Name | Cut | Sew |\n|---|--:|:-:|\n| Ann | 4 | 1 |\n| Bo | 2 | 0 |"))
                .isDeepEqualTo(new double[][] {{4, 1}, {2, 0}});
    }

    @Test
    void aRowWithOnlyALabelIsPointedOut() {
        assertThat(read("Name,Cut,Sew/Days,,/Ann,4,1/Nights,,/Bob,2,0", null).notices())
                .anyMatch(notice -> notice.contains("'Nights' has no costs") && notice.endsWith("--ignore line:4"));
    }

    @Test
    void durationsAreSecondsAndOrdinalsAreRanks() {
        assertThat(Fixtures.costs("1:05.32,58.2\n1:00:01,0:07"))
                .isDeepEqualTo(new double[][] {{65.32, 58.2}, {3601, 7}});
        assertThat(Fixtures.costs("1st,12th\n3RD,2nd")).isDeepEqualTo(new double[][] {{1, 12}, {3, 2}});
    }

    @Test
    void aColumnOfWordsThatLaterHasANumberIsNotDropped() {
        assertThatThrownBy(() -> read("Name,Cut,Sew,Pack/" + "Ann,4,-,5/".repeat(2000) + "Bob,2,7,1", null))
                .hasMessageContaining("line 2002, cell 3: the column 'Sew' has words above");
    }

    @Test
    void coordinatesAreMatchedByName() {
        CostTable first = read("name,lat,lon/A,10,50", "points");
        assertThat(first.distancesTo(read("Name,Longitude,LAT/P,54,13", "points"), Metric.EUCLIDEAN)
                        .problem()
                        .costs()
                        .get(0, 0))
                .isEqualTo(5);
        assertThatThrownBy(() -> first.distancesTo(read("name,height,lat/P,54,13", "points"), Metric.EUCLIDEAN))
                .hasMessageContaining("--coordinates lat");
    }
}
