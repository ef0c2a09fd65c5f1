package dev.lapwing.verify.hunting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lapwing.api.Problem;
import dev.lapwing.assignment.Assigner;
import dev.lapwing.assignment.Precision;
import dev.lapwing.verify.rules.Rounding;
import org.junit.jupiter.api.Test;

class RoundingTest {
    /** The planted solver ignores the sign, and so misses the optimum by {@code 2 * small}. */
    private static boolean isExplained(double small) {
        Problem problem = Problem.of(new double[][] {{0, -small, 1e9}, {-small, 0, 1e9}, {1e9, 1e9, 0}});
        return Rounding.explains(
                problem,
                Assigner.using(Planted.WRONG_ON_NEGATIVE_COSTS)
                        .withPrecision(Precision.UNCHECKED)
                        .solve(problem)
                        .orElseThrow());
    }

    @Test
    void excusesOnlyWhatIsLostBesideTheLargestCost() {
        assertThat(isExplained(1e-7)).isTrue();
        assertThat(isExplained(1e-4)).isFalse();
    }
}
