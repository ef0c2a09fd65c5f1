package dev.lapwing.verify.hunting;

import dev.lapwing.api.Costs;
import dev.lapwing.api.DenseCosts;
import dev.lapwing.api.Problem;
import dev.lapwing.api.Solution;
import dev.lapwing.api.SolveCancelledException;
import dev.lapwing.api.SolveContext;
import dev.lapwing.api.Solver;
import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.UnsupportedProblemException;
import dev.lapwing.assignment.Assigner;
import dev.lapwing.assignment.Assignment;
import dev.lapwing.assignment.Outcome;
import dev.lapwing.assignment.Precision;
import dev.lapwing.assignment.SolverFailureException;
import dev.lapwing.host.SelfTimed;
import dev.lapwing.host.SolverClock;
import dev.lapwing.verify.Judge;
import dev.lapwing.verify.Verdict;
import dev.lapwing.verify.hunting.Reading.Ending;
import dev.lapwing.verify.rules.Excess;
import dev.lapwing.verify.rules.Optimum;
import dev.lapwing.verify.rules.Rounding;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Measures solves, and checks every answer. It stands between Lapwing and the solver, so that only the solver's own work and time
 * count. One thread measures, and another may watch for a solve that has fallen silent.
 */
final class Gauge implements Solver {
    /** The solver seems to be at fault, which the judge has yet to confirm. */
    static final class Suspicion extends RuntimeException {
        private static final long serialVersionUID = 1;

        final boolean silence;

        Suspicion(String detail, boolean silence) {
            super(detail);
            this.silence = silence;
        }
    }

    private final Solver solver;
    private final Assigner assigner;
    private final BooleanSupplier pastDeadline;
    private volatile @Nullable Problem current;
    private volatile SolveContext context = new SolveContext();
    private volatile long lastSignOfLife;
    private volatile boolean toldToStop;
    private long ceiling;
    private long cellsSeen;
    private long nanos;
    private boolean solving;
    private boolean givenUp;

    Gauge(Solver solver, BooleanSupplier pastDeadline) {
        this.solver = solver;
        this.pastDeadline = pastDeadline;
        assigner = Assigner.using(this).withPrecision(Precision.UNCHECKED);
    }

    /**
     * Solves once.
     *
     * @param mostCells the counted work at which the solve is stopped
     * @throws Suspicion if the answer is wrong, or the solver fails
     */
    Reading measure(Problem problem, long mostCells) {
        current = problem;
        ceiling = mostCells;
        cellsSeen = 0;
        toldToStop = false;
        nanos = 0;
        context = new SolveContext(1, null, null, this::mustStop);
        Ending ending;
        try {
            ending = judged(problem, assigner.solve(problem));
        } catch (UnsupportedProblemException declinedOrRounded) {
            ending = Ending.SET_ASIDE;
        } catch (SolveCancelledException stopped) {
            ending = whyStopped("threw " + stopped);
        } catch (SolverFailureException failure) {
            if (failure.getCause() instanceof SelfTimed.NoAnswerException) {
                throw new Suspicion(String.valueOf(failure.getMessage()), true);
            }
            ending = whyStopped(String.valueOf(failure.getMessage()));
        }
        if (givesUpAfter(Long.MAX_VALUE)) {
            throw new CancellationException("the solve was given up");
        }
        return new Reading(ending, cells(), nanos);
    }

    /** The least time of several solves, since noise only ever adds to a time. */
    Reading fastestOf(int solves, Problem problem) {
        Reading fastest = measure(problem, Long.MAX_VALUE);
        for (int k = 1; k < solves && fastest.solved(); k++) {
            Reading again = measure(problem, Long.MAX_VALUE);
            fastest = again.solved() && again.nanos() < fastest.nanos() ? again : fastest;
        }
        return fastest;
    }

    private Ending judged(Problem problem, Outcome outcome) {
        if (outcome instanceof Assignment assignment && info().approximation().isPresent()) {
            // The assigner has seen to it that the assignment is feasible.
            Excess excess = Excess.isBounded(info()) ? Excess.of(new Optimum(problem), assignment) : null;
            return excess != null && excess.promise() == Excess.Promise.BROKEN
                    ? whyStopped("its total is " + excess)
                    : Ending.SOLVED;
        }
        Verdict verdict = Judge.unchecked(problem, outcome);
        if (verdict.isCertified()) {
            return outcome instanceof Assignment ? Ending.SOLVED : Ending.SET_ASIDE;
        }
        return outcome instanceof Assignment assignment && Rounding.explains(problem, assignment)
                ? Ending.SET_ASIDE
                : whyStopped(verdict.reason());
    }

    /** A solver that is told to stop may answer anything, so only a failure before that is a fault. */
    private Ending whyStopped(String otherwise) {
        if (!toldToStop) {
            throw new Suspicion(otherwise, false);
        }
        return cells() >= ceiling ? Ending.AT_CEILING : Ending.AT_DEADLINE;
    }

    private long cells() {
        return context.work().cellsRead();
    }

    /** A solve that counts nothing is left to run, so that a hang is not mistaken for the end of the budget. */
    private boolean mustStop() {
        long cells = cells();
        if (cells > cellsSeen) {
            cellsSeen = cells;
            lastSignOfLife = System.nanoTime();
        }
        toldToStop = cells >= ceiling || (cells > 0 && pastDeadline.getAsBoolean());
        return toldToStop;
    }

    @Override
    public SolverInfo info() {
        return solver.info();
    }

    @Override
    public Solution solve(Costs costs, SolveContext lapwings) {
        // A solver that writes to its costs must not change the matrix that is kept.
        Costs given = costs instanceof DenseCosts ? DenseCosts.copyOf(costs) : costs;
        if (solver instanceof SelfTimed process) {
            process.start();
            process.forgetCosts();
        }
        lastSignOfLife = System.nanoTime();
        setSolving(true);
        long start = SolverClock.nanos(solver);
        try {
            return solver.solve(given, context);
        } finally {
            nanos += SolverClock.nanos(solver) - start;
            setSolving(false);
        }
    }

    private synchronized void setSolving(boolean now) {
        solving = now;
    }

    /** Gives up a solve that has neither ended nor counted work for so long. It then never yields a reading. */
    synchronized boolean givesUpAfter(long silentNanos) {
        givenUp |= solving && System.nanoTime() - lastSignOfLife > silentNanos;
        return givenUp;
    }

    /** The problem of the latest solve. */
    Problem current() {
        return Objects.requireNonNull(current);
    }
}
