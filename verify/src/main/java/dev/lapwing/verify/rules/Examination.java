package dev.lapwing.verify.rules;

import dev.lapwing.api.Problem;
import dev.lapwing.api.Solver;
import dev.lapwing.api.SparseCosts;
import dev.lapwing.api.Trait;
import dev.lapwing.api.UnsupportedProblemException;
import dev.lapwing.assignment.Adaptation;
import dev.lapwing.assignment.Assigner;
import dev.lapwing.assignment.Assignment;
import dev.lapwing.assignment.Outcome;
import dev.lapwing.assignment.Precision;
import dev.lapwing.verify.Judge;
import dev.lapwing.verify.Verdict;
import dev.lapwing.verify.samples.Sample;
import dev.lapwing.verify.samples.Trial;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One solver's own answer to one problem, checked. {@link Assigner} normally repairs or refuses a wrong answer, but here
 * the answer is checked as it was given.
 *
 * @param reason the proof or the fault, in words
 * @param excess for an approximate solver's assignment
 */
public record Examination(
        Outcome outcome,
        Standing standing,
        String reason,
        @Nullable Excess excess) {
    private Examination(Outcome outcome, Standing standing, String reason) {
        this(outcome, standing, reason, null);
    }

    /** Each copy of the costs that is made here takes at most this share of the heap. */
    private static final int SHARES_OF_HEAP = 12;

    private static final String ALTERED = "the solver wrote to the caller's costs";

    /** What an answer is worth. */
    public enum Standing {
        CERTIFIED,
        /** It misses the optimum, but only through rounding that refinement would make up for. */
        INEXACT,
        /** It comes from an approximate solver, is feasible, and keeps any bound that the solver promises. */
        APPROXIMATE,
        WRONG
    }

    /**
     * The precision at which to time a solver. It is the one that applications use, unless the solver is approximate, gives no
     * potentials or takes only whole numbers. The proof would then be Lapwing's work, which should not count as the
     * solver's time.
     */
    public static Precision timedPrecision(Solver solver) {
        boolean provesItself = solver.info().has(Trait.POTENTIALS)
                && !solver.info().has(Trait.WHOLE_NUMBERS_ONLY)
                && solver.info().approximation().isEmpty();
        return provesItself ? Precision.PROVEN : Precision.UNCHECKED;
    }

    /** Solves and judges. Throws what {@link Assigner#solve} throws. */
    public static Examination of(Assigner assigner, Problem problem) {
        return of(assigner, new Optimum(problem), unchecked -> unchecked.solve(problem));
    }

    /** The same, leaving the solve to the caller, who may time it or stop waiting for it. */
    public static Examination of(Assigner assigner, Problem problem, Function<Assigner, Outcome> solve) {
        return of(assigner, new Optimum(problem), solve);
    }

    /** The same, for one of several solvers that are held against one optimum. */
    public static Examination of(Assigner assigner, Optimum optimum, Function<Assigner, Outcome> solve) {
        Problem problem = optimum.problem();
        Assigner unchecked = assigner.withPrecision(Precision.UNCHECKED);
        Snapshot before =
                problem.costs() instanceof SparseCosts || isSmall(problem) ? new Snapshot(problem.costs()) : null;
        Outcome outcome;
        boolean altered;
        try {
            outcome = solve.apply(unchecked);
        } finally {
            altered = before != null && before.restore();
        }
        if (altered) {
            return new Examination(outcome, Standing.WRONG, ALTERED);
        }
        return judged(unchecked, optimum, outcome);
    }

    /** Judges an answer that was made at the {@link #timedPrecision}. If that was refined, the solver is asked for its own. */
    public static Examination ofTimed(Assigner assigner, Problem problem, Outcome outcome) {
        return outcome.effort().adaptations().contains(Adaptation.REFINED)
                ? of(assigner, problem)
                : judged(assigner.withPrecision(Precision.UNCHECKED), new Optimum(problem), outcome);
    }

    private static Examination judged(Assigner unchecked, Optimum optimum, Outcome outcome) {
        Problem problem = optimum.problem();
        if (outcome instanceof Assignment assignment
                && unchecked.solver().info().approximation().isPresent()) {
            return ofApproximate(unchecked, optimum, assignment);
        }
        try {
            Verdict verdict = Judge.unchecked(problem, outcome);
            return new Examination(
                    outcome, verdict.isCertified() ? Standing.CERTIFIED : Standing.WRONG, verdict.reason());
        } catch (UnsupportedProblemException rounding) {
            return outcome.effort().adaptations().contains(Adaptation.ROUNDED) && isSmall(problem)
                    ? onRoundedCosts(unchecked, problem, outcome, String.valueOf(rounding.getMessage()))
                    : new Examination(outcome, Standing.INEXACT, String.valueOf(rounding.getMessage()));
        }
    }

    /** Holds an approximate solver's assignment against the optimum, and its bound against the costs that it got. */
    private static Examination ofApproximate(Assigner unchecked, Optimum optimum, Assignment assignment) {
        Excess excess = Excess.of(optimum, assignment);
        if (excess.promise() == Excess.Promise.BROKEN) {
            return new Examination(assignment, Standing.WRONG, "it breaks its promise: its total is " + excess, excess);
        }
        if (excess.promise() == Excess.Promise.OF_OTHER_COSTS && isSmall(optimum.problem())) {
            Examination adapted = asReceived(unchecked, optimum.problem());
            if (adapted.standing == Standing.WRONG) {
                return new Examination(
                        assignment, Standing.WRONG, "on the adapted costs that it got, " + adapted.reason, excess);
            }
        }
        return new Examination(assignment, Standing.APPROXIMATE, "feasible, and " + excess, excess);
    }

    /** Whether the solver wrote to the costs. The outcome's total was then summed from other costs than the problem's. */
    public boolean hasAlteredCosts() {
        return reason.equals(ALTERED);
    }

    /** Rounding excuses a miss only if the solver is right on the rounded costs. */
    private static Examination onRoundedCosts(Assigner unchecked, Problem problem, Outcome outcome, String excuse) {
        Examination rounded = asReceived(unchecked, problem);
        return rounded.standing == Standing.WRONG
                ? new Examination(outcome, Standing.WRONG, "on the rounded costs that it got, " + rounded.reason)
                : new Examination(outcome, Standing.INEXACT, excuse);
    }

    private static Examination asReceived(Assigner unchecked, Problem problem) {
        return new Trial(Sample.of(problem), List.of())
                .receivedBy(unchecked.solver().info())
                .map(trial -> of(unchecked, trial.sample().problem()))
                .orElseThrow();
    }

    static boolean isSmall(Problem problem) {
        return (double) Double.BYTES * problem.rows() * problem.columns()
                < (double) Runtime.getRuntime().maxMemory() / SHARES_OF_HEAP;
    }
}
