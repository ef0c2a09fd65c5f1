package dev.lapwing.bench.fork;

import dev.lapwing.api.Problem;
import dev.lapwing.api.Solver;
import dev.lapwing.api.Work;
import dev.lapwing.host.builds.BuildSolver;
import dev.lapwing.verify.rules.Excess;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One solver on one matrix, from costs in memory to the answer. An outcome is an {@code Object}, since it may be another build's. */
interface Call {
    /**
     * What an outcome holds.
     *
     * @param columnOfRow null if it says that the problem is infeasible
     */
    record Contents(
            int @Nullable [] columnOfRow,
            Work work,
            List<String> adaptations,
            String kernel,
            Map<String, Long> counters,
            Map<String, Long> phaseNanos) {}

    /**
     * What the checker says of a sound outcome.
     *
     * @param excess null unless the solver is approximate
     */
    record Checked(String cost, String reason, @Nullable Excess excess) {}

    static Call of(Solver solver, int threads, Problem problem) {
        return solver instanceof BuildSolver other
                ? new OtherBuildCall(other, threads, problem)
                : new OwnCall(solver, threads, problem);
    }

    Problem problem();

    /** The call that is timed. */
    Object solve();

    /** The same under a time limit, keeping the solver's counters and the times of its phases. */
    Object solveWatched(Duration limit);

    Contents read(Object outcome);

    /** Throws a {@link Failure} unless the answer is sound. */
    Checked check(Object outcome) throws Failure;
}
