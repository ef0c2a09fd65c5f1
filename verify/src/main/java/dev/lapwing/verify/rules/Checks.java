package dev.lapwing.verify.rules;

import dev.lapwing.api.ComputedCosts;
import dev.lapwing.api.Costs;
import dev.lapwing.api.Problem;
import dev.lapwing.api.Solution;
import dev.lapwing.api.SolveContext;
import dev.lapwing.api.Solver;
import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.SparseCosts;
import dev.lapwing.api.UnsupportedProblemException;
import dev.lapwing.assignment.Assigner;
import dev.lapwing.assignment.Assignment;
import dev.lapwing.assignment.Outcome;
import dev.lapwing.assignment.Precision;
import dev.lapwing.host.Jvms;
import dev.lapwing.verify.Certificates;
import dev.lapwing.verify.CrossCheck;
import dev.lapwing.verify.Judge;
import dev.lapwing.verify.Verdict;
import dev.lapwing.verify.samples.Sample;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The checks behind the rules, on one solver and one sample. They run in the sandbox. */
record Checks(Watched solver, Sample sample) {
    private static final int THREADS = 4;
    private static final int SOLVES_PER_THREAD = 12;
    private static final long PROMPT_MILLIS = 2000;

    private Outcome ownAnswer(Problem problem) {
        return Assigner.using(solver).withPrecision(Precision.UNCHECKED).solve(problem);
    }

    /** The sample needs no adapting, so the answer that is judged is the solver's own. */
    void isRight() {
        isRight(false);
    }

    /** @param forgiving whether to excuse what {@link Rounding} explains */
    void isRight(boolean forgiving) {
        List<Problem> forms = sample.forms(solver.info());
        for (int k = 0; k < forms.size(); k++) {
            Problem form = forms.get(k);
            String storage = form.costs() instanceof SparseCosts
                    ? "stored sparse, "
                    : form.costs() instanceof ComputedCosts ? "computed, " : k > 0 ? "stored flat, " : "";
            if (isApproximate()) {
                keepsItsPromise(form, storage);
                continue;
            }
            Outcome outcome = ownAnswer(form);
            Verdict verdict = Judge.unchecked(form, outcome);
            if (!verdict.isCertified()) {
                if (forgiving && outcome instanceof Assignment assignment && Rounding.explains(form, assignment)) {
                    throw new UnsupportedProblemException(
                            "its own answer is off, but only by what doubles lose beside the largest cost");
                }
                boolean rightMatching = outcome instanceof Assignment assignment
                        && Judge.matching(form, assignment.columnOfRow()).isCertified();
                throw new Violation(
                        rightMatching ? Symptom.FALSE_POTENTIALS : Symptom.WRONG_ANSWER, storage + verdict.reason());
            }
            CrossCheck.againstOracle(form, outcome).ifPresent(fault -> {
                throw new Violation(Symptom.WRONG_ANSWER, storage + fault);
            });
        }
    }

    /** Checks the answers that another check saw, but did not judge. */
    void answeredRightlyInPassing() {
        for (Watched.Call call : solver.answered()) {
            solver.blame(call);
            try {
                new Checks(new Watched(new Recorded(solver.info(), call.solution()), Watched.Memory.NONE), call.costs())
                        .isRight();
            } catch (UnsupportedProblemException rounding) {
                // That is no fault, and this is not what the rule is about.
            }
        }
    }

    private record Recorded(SolverInfo info, @Nullable Solution solution) implements Solver {
        @Override
        @SuppressWarnings("NullAway") // A faulty solver may have returned null.
        public Solution solve(Costs costs, SolveContext context) {
            return Watched.copyOf(solution);
        }
    }

    /** Solves a problem in its own storage, as a benchmark would. Further solves are judged if their matching is another. */
    static void isRightAsStored(Watched solver, Problem problem, long repeatNanos) {
        Assigner assigner = Assigner.using(solver).withPrecision(Precision.UNCHECKED);
        Examination first = Examination.of(assigner, problem);
        if (first.hasAlteredCosts()) {
            throw new UnsupportedProblemException("it wrote to the costs, so its answer cannot be checked");
        }
        requireSound(first, problem);
        long end = System.nanoTime() + repeatNanos;
        for (boolean again = repeatNanos > 0; again; again = System.nanoTime() < end) {
            Outcome outcome = assigner.solve(problem);
            if (!Arrays.equals(matchingOf(outcome), matchingOf(first.outcome()))) {
                requireSound(Examination.ofTimed(assigner, problem, outcome), problem);
            }
        }
    }

    /** A miss on rounded costs is looked into only where a copy of those fits. */
    private static void requireSound(Examination own, Problem problem) {
        Violation.unless(own.standing() != Examination.Standing.WRONG, Symptom.WRONG_ANSWER, own::reason);
        if (own.standing() == Examination.Standing.INEXACT && !Examination.isSmall(problem)) {
            throw new UnsupportedProblemException(own.reason());
        }
    }

    private boolean isApproximate() {
        return solver.info().approximation().isPresent();
    }

    private void keepsItsPromise(Problem problem, String storage) {
        Examination own = Examination.of(Assigner.using(solver), problem);
        Violation.unless(
                own.standing() != Examination.Standing.WRONG, Symptom.WRONG_ANSWER, () -> storage + own.reason());
        Excess excess = own.excess();
        if (excess != null && excess.promise() == Excess.Promise.MISSED_BY_ROUNDING) {
            throw new UnsupportedProblemException("it misses its bound, but only by what doubles lose on these costs");
        }
    }

    /** Solves as an application would. An approximate solver's answer is then adapted, but not refined. */
    void isExactWhenRefined() {
        Problem problem = sample.problem();
        if (isApproximate()) {
            keepsItsPromise(problem, "");
            return;
        }
        for (Precision precision : List.of(Precision.PROVEN, Precision.EXACT)) {
            Outcome outcome = Assigner.using(solver).withPrecision(precision).solve(problem);
            Verdict verdict = Certificates.check(problem, outcome);
            Violation.unless(
                    verdict.isCertified()
                            && (precision == Precision.PROVEN || verdict.gap().signum() == 0),
                    Symptom.WRONG_ANSWER,
                    verdict::reason);
            CrossCheck.againstOracle(problem, outcome).ifPresent(fault -> {
                throw new Violation(Symptom.WRONG_ANSWER, fault);
            });
        }
    }

    void repeats() {
        String first = ownAnswer(sample.problem()).toString();
        for (int round = 0; round < 3; round++) {
            ownAnswer(sample.permuted(round).problem());
            String again = ownAnswer(sample.problem()).toString();
            Violation.unless(again.equals(first), Symptom.UNREPEATABLE, () -> "first " + first + ", then " + again);
        }
    }

    void sharesNothing() {
        CyclicBarrier start = new CyclicBarrier(THREADS);
        List<Callable<Boolean>> threads = new ArrayList<>();
        for (int thread = 0; thread < THREADS; thread++) {
            Problem own = sample.permuted(thread).problem();
            int[] alone = matchingOf(ownAnswer(own));
            threads.add(() -> {
                start.await();
                // Long enough for threads to be switched in mid-solve even on one core.
                long end = System.nanoTime() + 30_000_000;
                for (int solve = 0; solve < SOLVES_PER_THREAD || System.nanoTime() < end; solve++) {
                    if (!Arrays.equals(alone, matchingOf(ownAnswer(own)))) {
                        return false;
                    }
                }
                return true;
            });
        }
        for (Future<Boolean> same : threads.stream()
                .map(thread -> Jvms.inBackground("rule", thread))
                .toList()) {
            Violation.unless(
                    await(same, Long.MAX_VALUE, Symptom.NOT_THREAD_SAFE, "beside other threads, "),
                    Symptom.NOT_THREAD_SAFE,
                    () -> "beside other threads, the answer is not the one given alone");
        }
    }

    private static int[] matchingOf(Outcome outcome) {
        return outcome instanceof Assignment assignment ? assignment.columnOfRow() : new int[0];
    }

    private static boolean await(Future<Boolean> result, long millis, Symptom symptom, String circumstance) {
        try {
            return result.get(millis, TimeUnit.MILLISECONDS);
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof UnsupportedProblemException declared) {
                throw declared;
            }
            throw new Violation(symptom, circumstance + failed.getCause());
        } catch (InterruptedException | TimeoutException late) {
            return false;
        }
    }

    /**
     * Checks cancellation. The solver is called directly, because {@code Assigner} would notice the cancellation even
     * if the solver did not.
     */
    void stops() {
        int[] few = IntStream.range(0, Math.min(3, sample.rows())).toArray();
        Costs small = sample.select(few, few).problem().costs();
        SolveContext counting = new SolveContext();
        solver.solve(small, counting);
        if (counting.work().cellsRead() == 0 && solver.process() == null) {
            throw new UnsupportedProblemException(
                    "it never calls SolveContext.read, so only ending its JVM can stop it");
        }
        Costs costs = sample.problem().costs();
        Violation.unless(
                isStopped(() -> solver.solve(costs, new SolveContext(1, Duration.ZERO, null))),
                Symptom.NOT_STOPPED,
                () -> "it ran to the end although its time was up");
        CompletableFuture<Thread> running = new CompletableFuture<>();
        Future<Boolean> stopped = Jvms.inBackground(
                "rule",
                () -> isStopped(() -> {
                    running.complete(Thread.currentThread());
                    while (true) {
                        solver.solve(costs, new SolveContext());
                    }
                }));
        CompletableFuture.delayedExecutor(30, TimeUnit.MILLISECONDS).execute(running.join()::interrupt);
        Violation.unless(
                await(stopped, PROMPT_MILLIS, Symptom.NOT_STOPPED, "when interrupted, "),
                Symptom.NOT_STOPPED,
                () -> "it still ran " + PROMPT_MILLIS + " ms after an interrupt");
    }

    private static boolean isStopped(Runnable solve) {
        try {
            solve.run();
            return false;
        } catch (CancellationException stopped) {
            return true;
        }
    }
}
