package dev.lapwing.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lapwing.api.Problem;
import dev.lapwing.assignment.Assigner;
import dev.lapwing.assignment.Outcome;
import dev.lapwing.assignment.Precision;
import dev.lapwing.assignment.Solvers;
import dev.lapwing.instances.Families;
import dev.lapwing.instances.Family;
import dev.lapwing.verify.rules.Growth;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CrossCheckTest {
    static Stream<String> families() {
        return Families.installed().stream().map(Family::id);
    }

    @ParameterizedTest
    @MethodSource("families")
    void allSolversAgreeOnEveryFamily(String family) {
        for (int size : new int[] {1, 2, 6, 17, 48}) {
            Problem problem = Problem.of(Families.named(family).generate(size, size));
            for (Precision precision : Precision.values()) {
                assertThat(CrossCheck.faults(Solvers.installed(), problem, precision))
                        .as("size and seed %d", size)
                        .isEmpty();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"hungarian-n4,3.6,4.2", "bfs-potentials,3.6,4.2", "bfs-potentials-n3,2.8,3.2", "jv-n3,2.8,3.2"})
    void countedWorkOnMacholWienGrowsAsClaimed(String solver, double above, double below) {
        Map<Integer, double[]> work = new HashMap<>();
        for (int n : new int[] {48, 68, 96, 136}) {
            Outcome outcome = Assigner.using(Solvers.named(solver))
                    .solve(Problem.of(Families.named("machol-wien").generate(n, 1)));
            assertThat(outcome.orElseThrow().cost()).isEqualTo(n * (n + 1.0) * (n + 2) / 6);
            work.put(n, new double[] {(double) outcome.effort().work().cellsRead()});
        }
        assertThat(Growth.fit(work).exponent()).isStrictlyBetween(above, below);
    }
}
