package dev.lapwing.verify.rules;

import dev.lapwing.api.Costs;
import dev.lapwing.api.Problem;
import dev.lapwing.api.Solution;
import dev.lapwing.api.SolveContext;
import dev.lapwing.api.Solver;
import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.UnsupportedProblemException;
import dev.lapwing.assignment.Assigner;
import dev.lapwing.assignment.Precision;
import dev.lapwing.assignment.SolverFailureException;
import dev.lapwing.host.SelfTimed;
import dev.lapwing.notation.Durations;
import dev.lapwing.verify.samples.Sample;
import dev.lapwing.verify.samples.Samples;
import dev.lapwing.verify.samples.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * Finds out whether a solver alters its costs. Timing solves the same costs again and again, so such a solver would be timed on
 * a problem that it has already reduced.
 *
 * <p>The costs of a process cannot be seen. So it solves a fresh copy and then the copy that it holds, several times over. It has
 * altered them, or kept work from the first solve, if the second answer always differs or always comes much sooner.
 */
public final class Tampering {
    private static final int ROUNDS = 6;
    private static final double QUICKER = 1.5;
    /** The problem is doubled in size until it takes this long. */
    private static final long AMPLE_NANOS = 4_000_000;
    /** A problem that cannot grow must take this long for its time to count. The margin lets a finding replay. */
    private static final long TELLING_NANOS = 500_000;

    static final int FIRST_SIZE = 16;
    private static final int LARGEST_SIZE = 512;
    private static final int SMALL_PROBLEMS = 4;

    private Tampering() {}

    /**
     * How the solver was seen to alter its costs, on a few problems of this class's own. Other faults are left to other checks.
     *
     * @throws dev.lapwing.api.SolveCancelledException if interrupted
     */
    public static Optional<String> of(Solver solver) {
        RandomGenerator random = new MersenneTwister(1);
        for (int k = 0; k <= SMALL_PROBLEMS; k++) {
            Sample sample = k > 0 ? new Samples(random, 12).whole() : hardProblem(solver.info());
            try {
                new Trial(sample, List.of())
                        .receivedBy(solver.info())
                        .ifPresent(trial -> check(new Watched(solver, Watched.Memory.LAST_CALL), trial.sample()));
            } catch (Violation altered) {
                return Optional.ofNullable(altered.getMessage());
            } catch (UnsupportedProblemException declined) {
                // The next problem may suit it.
            } catch (SolverFailureException | IllegalStateException otherFault) {
                break;
            }
        }
        return Optional.empty();
    }

    /** Products of row and column numbers, on which most methods work long and reduce the costs many times. */
    static Sample hardProblem(SolverInfo solver) {
        int size = solver.kernel().equals("process") ? LARGEST_SIZE : FIRST_SIZE;
        return Sample.of(size, size, (i, j) -> (i + 1.0) * (j + 1)).permuted(1);
    }

    static void check(Watched solver, Sample sample) {
        SelfTimed process = solver.process();
        if (process == null) {
            for (Problem form : sample.forms(solver.info())) {
                Assigner.using(solver).withPrecision(Precision.UNCHECKED).solve(form);
                Violation.unless(
                        !solver.hasAlteredCosts(),
                        Symptom.ALTERED_COSTS,
                        () -> "the solver wrote to the caller's costs");
            }
            return;
        }
        for (int size = FIRST_SIZE; ; size *= 2) {
            Sample part = sample.select(
                    IntStream.range(0, Math.min(size, sample.rows())).toArray(),
                    IntStream.range(0, Math.min(size, sample.columns())).toArray());
            boolean whole = size >= sample.columns();
            try {
                long telling = whole ? TELLING_NANOS : AMPLE_NANOS;
                if (compare(solver, process, part.problem().costs(), telling) >= telling || whole) {
                    return;
                }
            } catch (UnsupportedProblemException declined) {
                if (size == FIRST_SIZE) {
                    throw declined;
                }
                return;
            }
        }
    }

    private record Run(String answer, long nanos) {}

    /** Compares solves of fresh and of held costs while they differ, and returns the least time of a fresh one. */
    private static long compare(Watched solver, SelfTimed process, Costs costs, long telling) {
        boolean differs = true;
        boolean quicker = true;
        Run first = null;
        RuntimeException crash = null;
        long fastestFresh = Long.MAX_VALUE;
        long fastestHeld = Long.MAX_VALUE;
        // The first solve of all may be slow for a cold start, so there are always two rounds.
        for (int round = 0; round < 2 || (round < ROUNDS && (differs || quicker)); round++) {
            process.forgetCosts();
            Run fresh = run(solver, process, costs);
            Run held;
            try {
                held = run(solver, process, costs);
            } catch (IllegalStateException | UnsupportedProblemException failure) {
                held = new Run(failure.toString(), fresh.nanos);
                crash = failure instanceof IllegalStateException ? failure : crash;
            }
            first = first == null ? fresh : first;
            fastestFresh = Math.min(fastestFresh, fresh.nanos);
            fastestHeld = Math.min(fastestHeld, held.nanos);
            differs &= fresh.answer.equals(first.answer) && !held.answer.equals(first.answer);
            quicker &= fastestFresh >= telling && (double) fastestFresh > QUICKER * (double) held.nanos;
        }
        Violation.unless(
                !differs,
                Symptom.ALTERED_COSTS,
                () ->
                        "its process alters the costs that it holds: solving them again gives another answer than a fresh copy does");
        if (crash != null) {
            throw crash; // It does not come with the held costs every time, so it has another cause.
        }
        String times = Durations.show((double) fastestHeld / 1e6) + ", and a fresh copy "
                + Durations.show((double) fastestFresh / 1e6);
        Violation.unless(
                !quicker,
                Symptom.QUICKER_AGAIN,
                () ->
                        "its process alters the costs that it holds, or keeps work from an earlier solve: solving them again takes "
                                + times);
        return fastestFresh;
    }

    private static Run run(Watched solver, SelfTimed process, Costs costs) {
        long start = process.nanosSpent();
        Solution solution = solver.solveAsHeld(costs, new SolveContext());
        String answer = solution instanceof Solution.Optimal optimal
                ? Arrays.toString(optimal.columnOfRow())
                        + Arrays.toString(optimal.rowPotentials())
                        + Arrays.toString(optimal.columnPotentials())
                : "infeasible";
        return new Run(answer, process.nanosSpent() - start);
    }
}
