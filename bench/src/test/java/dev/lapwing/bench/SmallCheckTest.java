package dev.lapwing.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lapwing.api.Costs;
import dev.lapwing.api.Solution;
import dev.lapwing.api.SolveContext;
import dev.lapwing.api.Solver;
import dev.lapwing.api.SolverInfo;
import dev.lapwing.assignment.Assigner;
import dev.lapwing.bench.fork.Failure;
import dev.lapwing.bench.results.Status;
import dev.lapwing.host.Sandbox;
import dev.lapwing.host.SolverSource;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SmallCheckTest {
    /** A square solver that is right, but past some size fails as a process does that is out of time. */
    private record Slow(int mostRows) implements Solver, SolverSource {
        @Override
        public Solver create() {
            return this;
        }

        @Override
        public SolverInfo info() {
            return SolverInfo.of("slow", "", 3);
        }

        @Override
        public Solution solve(Costs costs, SolveContext context) {
            if (costs.rows() > mostRows) {
                throw new IllegalStateException("its process gave no answer within 21 s, and was ended");
            }
            Solution.Optimal optimal =
                    (Solution.Optimal) Assigner.standard().solver().solve(costs, context);
            return new Solution.Optimal(optimal.columnOfRow());
        }
    }

    private static Optional<Failure> check(int mostRows) {
        try (Sandbox sandbox = new Sandbox(new Slow(mostRows), List.of())) {
            return SmallCheck.of(sandbox, List.of());
        }
    }

    @Test
    void aSlowSolverIsNeverSaidToCrash() {
        assertThat(check(64)).isEmpty();
        assertThat(check(16).map(Failure::status)).hasValue(Status.TIMED_OUT);
    }

    @Test
    void aJvmThatDoesNotStartIsNoFaultOfTheSolver() {
        try (Sandbox sandbox = new Sandbox(new Slow(64), List.of("-XX:+NoSuchFlag"))) {
            assertThatThrownBy(() -> SmallCheck.of(sandbox, List.of()))
                    .isInstanceOf(UncheckedIOException.class)
                    .hasMessageContaining("did not start");
        }
    }
}
