package dev.lapwing.cli.solving;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lapwing.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DimacsCheckTest {
    @TempDir
    Path folder;

    private Invocation check(String costs, String solution) throws IOException {
        return Invocation.of(
                "check",
                Files.writeString(folder.resolve("costs"), costs.replace('/', '\n')),
                Files.writeString(folder.resolve("solution"), solution.replace('/', '\n')));
    }

    /** The rows are the nodes 2 and 4. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "c a remark/s 2/f 2 3 1/f 4 1 1 | 0 | Certified",
                "f 2 1 0/f 2 3 1/f 4 1 1/f 4 3 0 | 0 | Certified",
                "Solver 1.0/s 2.000e+00/f 4 1/f 2 3 | 0 | Certified",
                "f 2 3 0/f 4 1 2 | 0 | Certified",
                "s 3/f 2 3 1/f 4 1 1 | 1 | they total 2 and not 3",
                "s 9/f 2 1 1/f 4 3 1 | 1 | the optimum is 2",
                "s infeasible | 1 | the problem is feasible",
                "s 2/f 2 4 1 | 2 | line 2: the nodes 2 and 4 are not a row and a column",
                "s 2/f 2 3 1/f 4 x | 2 | line 3"
            })
    void aSolutionNamesTheProblemsNodes(String solution, int status, String words) throws IOException {
        Invocation check = check("p asn 4 4/n 2/n 4/a 2 1 4/a 2 3 0/a 4 1 2/a 4 3 5", solution);

        assertThat(check.out() + check.err()).contains(words);
        assertThat(check.status()).isEqualTo(status);
    }

    @Test
    void otherCostsAreNumberedAsGenerateDoesIt() throws IOException {
        assertThat(check("4,0/2,5", "s 2/f 1 4 1/f 2 3 1").out()).contains("Certified");
    }

    @Test
    void rowsThatAreLabelledLikeItsLinesAreNoSuchSolution() throws IOException {
        assertThat(check(",p,q/s,4,0/f,2,5", "s 1/f 0").err()).doesNotContain("DIMACS");
    }
}
