package dev.lapwing.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lapwing.api.Problem;
import dev.lapwing.api.Solver;
import dev.lapwing.assignment.Assigner;
import dev.lapwing.assignment.SolverFailureException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DimacsSolverTest {
    private static final Problem WIDE = Problem.of(new double[][] {{4, 1, 7}, {2, Double.POSITIVE_INFINITY, 9}});

    @TempDir
    Path folder;

    /** Copies its problem to the file {@code got}, prints the file {@code reply}, and exits with the given status. */
    static final class Program {
        private Program() {}

        public static void main(String[] args) throws IOException {
            Files.write(
                    Path.of("got"), args.length > 1 ? Files.readAllBytes(Path.of(args[1])) : System.in.readAllBytes());
            System.out.print(Files.readString(Path.of("reply")));
            System.exit(Integer.parseInt(args[0]));
        }
    }

    private Solver solver(String keys, String arguments, String reply) throws IOException {
        Files.writeString(folder.resolve("reply"), reply.replace('/', '\n'));
        return ProcessFile.read(Files.writeString(
                        folder.resolve("d.plugin"),
                        "lapwing-plugin 1\nid = d\ntraits = rectangular, sparse\n%s\ncommand = \"%s/bin/java\" -cp \"%s\" %s %s"
                                .formatted(
                                        keys,
                                        System.getProperty("java.home"),
                                        ScriptedProcess.classPath(),
                                        Program.class.getName(),
                                        arguments)))
                .solver();
    }

    @Test
    void aProgramGetsAnAssignmentFileAndIsTimedByWhatItPrints() throws IOException {
        Solver solver = solver(
                "dimacs = asn\ntime = c solved in ${MILLISECONDS} ms",
                "0 ${INPUT}",
                "c read in 9 ms/c solved  in 1.5ms/s 3/f 1 4 1/f 2 3 1");

        assertThat(Assigner.using(solver).solve(WIDE).orElseThrow().columnOfRow())
                .containsExactly(1, 0);
        assertThat(((SelfTimed) solver).nanosSpent()).isEqualTo(1_500_000);
        assertThat(folder.resolve("got")).content().startsWith("p asn 5 5\nn 1\nn 2\na 1 3 4\n");
    }

    @Test
    void aFlowProgramGetsASinkAndMayListEveryArc() throws IOException {
        Solver solver =
                solver("dimacs = min", "0", "s 3.0/f 1 3 0/f 1 4 1/f 1 5 0/f 2 3 1/f 2 5 0/f 3 6 1/f 4 6 1/f 5 6 0");

        assertThat(Assigner.using(solver).solve(WIDE).orElseThrow().cost()).isEqualTo(3);
        assertThat(folder.resolve("got"))
                .content()
                .startsWith("p min 6 8\nn 1 1\nn 2 1\nn 6 -2\na 1 3 0 1 4\n")
                .endsWith("a 5 6 0 1 0\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 | s 4/f 1 4 1/f 2 3 1 | the total is given as 4, but the pairs total 3",
                "0 | f 1 4 1/f 1 3 1 | row 0 has two columns",
                "0 | f 1 4 0.5 | is 0.5, and not 0 or 1",
                "0 | done | gave no line 'f FROM TO FLOW'",
                "0 | s infeasible | called a feasible problem infeasible",
                "3 | Error: too many nodes/bye | ended with status 3: Error: too many nodes"
            })
    void aFaultyReplyIsNamed(String status, String reply, String words) throws IOException {
        Assigner assigner = Assigner.using(solver("dimacs = asn", status, reply));

        assertThatThrownBy(() -> assigner.solve(WIDE))
                .isInstanceOf(SolverFailureException.class)
                .hasMessageContaining(words);
    }
}
