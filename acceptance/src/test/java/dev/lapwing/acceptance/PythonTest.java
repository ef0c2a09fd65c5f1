package dev.lapwing.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Python functions as plug-ins, and Lapwing called from Python. */
class PythonTest {
    private static final String FUNCTIONS = """
            import os

            def solve(matrix):
                print("thinking")
                from scipy.optimize import linear_sum_assignment
                return linear_sum_assignment(matrix)

            def columns(matrix):
                best = solve(matrix)[1].tolist()
                matrix.clear()
                return best

            def pairs(matrix):
                return list(zip(*solve(matrix)))[::-1]

            def needs_an_array(matrix):
                return solve(matrix - matrix.min())

            def throws(matrix):
                return {}["key"]

            def rambles(matrix):
                return 7.5

            def crashes_when_large(matrix):
                if len(matrix) > 128:
                    os.kill(os.getpid(), 11)
                return solve(matrix)
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("mine.py"), FUNCTIONS);
        Files.writeString(folder.resolve("two.csv"), "4,1\n2,5\n");
        Files.writeString(folder.resolve("three.csv"), "4,1,3\n2,0,5\n3,2,2\n");
    }

    private String lapwing(int status, String words) throws Exception {
        return Shell.run(status, folder, Build.TODAY.command(words));
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void aFunctionMayAnswerInAnyOfTheUsualForms() throws Exception {
        String table = lapwing(
                0,
                "compare two.csv three.csv --plugin a=mine.py --plugin b=mine.py:columns --plugin c=mine.py:pairs"
                        + " --plugin d=mine.py:needs_an_array --plugin scipy.optimize:linear_sum_assignment --solvers mine,linear_sum_assignment");

        assertThat(table.lines().filter(line -> line.matches(".*(mine@.|linear_sum_assignment) +[35] +certified.*")))
                .hasSize(10);
        assertThat(table).doesNotContain("thinking");
    }

    @ParameterizedTest
    @Execution(ExecutionMode.CONCURRENT)
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "mine.py:throws | 1 | KeyError: 'key' at mine.py, line 20",
                "mine.py:rambles | 1 | returned 7.5 in place of columns",
                "mine.py:absent | 2 | mine.py has no function 'absent'; it has: solve, columns",
                "no_such_module:solve | 2 | ModuleNotFoundError: No module named 'no_such_module'"
            })
    void aMistakeIsNamed(String function, int status, String words) throws Exception {
        assertThat(lapwing(status, "solve two.csv --solver mine --plugin " + function))
                .contains(words);
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void aCrashIsNotTakenForAlteredCosts() throws Exception {
        assertThat(lapwing(1, "verify mine --plugin mine.py:crashes_when_large --rule input-unaltered"))
                .containsPattern("FAIL +crash .*a segmentation fault")
                .doesNotContain("alter");
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void theExampleCallsLapwing() throws Exception {
        assertThat(Shell.run(0, folder, "python3", Shell.CHECKOUT.resolve("examples/call_lapwing.py")))
                .isEqualTo("5 [(0, 1), (1, 0), (2, 2)]\n");
    }
}
