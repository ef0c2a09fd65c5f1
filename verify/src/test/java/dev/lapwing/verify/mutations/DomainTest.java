package dev.lapwing.verify.mutations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.Trait;
import dev.lapwing.verify.samples.Sample;
import dev.lapwing.verify.samples.Trial;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DomainTest {
    static List<SolverInfo> solvers() {
        SolverInfo plain = SolverInfo.of("plain", "", 3);
        SolverInfo whole = plain.with(Trait.WHOLE_NUMBERS_ONLY);
        return List.of(
                plain,
                whole,
                plain.with(Trait.FORBIDDEN_PAIRS).withCostRange(0.25, 0.5),
                plain.withCostRange(-1e30, -1e20),
                whole.withCostRange(0, 1),
                whole.withCostRange(1L << 40, Long.MAX_VALUE),
                whole.withCostRange(Integer.MIN_VALUE, Integer.MAX_VALUE));
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void everyMutantReachesTheSolverAsItIs(SolverInfo solver) {
        Dice dice = new Dice(1);
        Domain domain = Domain.of(solver);
        for (int size : new int[] {2, 7}) {
            Matrix costs = Pattern.any(size, dice);
            for (int step = 0; step < 300; step++) {
                costs = domain.fit(Mutation.any(step % 30 == 0 ? Pattern.any(size, dice) : costs, dice));
                assertThat(Trial.needsNoAdapting(Sample.of(costs.problem()), solver))
                        .as("step %d at size %d", step, size)
                        .isTrue();
            }
        }
    }
}
