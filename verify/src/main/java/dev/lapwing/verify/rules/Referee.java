package dev.lapwing.verify.rules;

import dev.lapwing.host.Sandbox;
import dev.lapwing.notation.Durations;
import dev.lapwing.verify.samples.Generated;
import dev.lapwing.verify.samples.Sample;
import java.time.Duration;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes attempts in a sandbox under a time limit, and tells a solver that hangs from one that is slow. */
final class Referee {
    /** Up to this many rows, no speed of a sound solver can account for missing the limit. */
    private static final int SMALL = 16;

    /** Ample for a cubic algorithm in an interpreted language. */
    private static final double SECONDS_PER_STEP = 1e-5;

    /** Doubling the size may take this many times as long, which allows for growth as n⁶. */
    private static final double GROWTH_ON_DOUBLING = 64;

    /** A check makes at most about so many calls one after another. */
    private static final int MOST_CALLS = 50;

    final Duration patience;

    /** Whether the answers that a rule sees only in passing are checked too. They need not be once the solver is known to be wrong. */
    boolean checksAllAnswers = true;

    private final Sandbox sandbox;

    /** @param patience the limit for one solve of a small problem */
    Referee(Sandbox sandbox, Duration patience) {
        this.sandbox = sandbox;
        this.patience = patience;
    }

    static boolean isSmall(Sample sample) {
        return Math.max(sample.rows(), sample.columns()) <= SMALL;
    }

    /** The limit for one solve, given how long one of half the size took. That is 0 if it is not known. */
    Duration limit(int size, double halfMillis) {
        double ample = (double) patience.toMillis() + 1000 * SECONDS_PER_STEP * Math.pow(size, 3);
        return Duration.ofMillis((long)
                Math.min(ample, Math.max(2.0 * (double) patience.toMillis(), 2 * GROWTH_ON_DOUBLING * halfMillis)));
    }

    /** Whether no polynomial growth explains that a solve missed this limit, when one of half the size took so long. */
    static boolean isHang(Duration limit, double halfMillis) {
        return halfMillis * GROWTH_ON_DOUBLING < (double) limit.toMillis();
    }

    private Duration limit(Rule rule, Sample sample, double halfMillis) {
        // The problem for cancelling is large, but is never to be solved to the end.
        return rule == Rule.CANCELLATION ? patience : limit(Math.max(sample.rows(), sample.columns()), halfMillis);
    }

    /** An attempt under a share of the limit. That it got no answer proves nothing. */
    Attempt hurried(Rule rule, Sample sample, int divisor) {
        return attempt(rule, sample, limit(rule, sample, 0).dividedBy(divisor));
    }

    private Attempt attempt(Rule rule, Sample sample, Duration limit) {
        Watched.Memory memory =
                rule.isAboutConduct() && checksAllAnswers ? Watched.Memory.ALL_CALLS : Watched.Memory.LAST_CALL;
        return call(
                solver -> {
                    Checks checks = new Checks(new Watched(solver, memory), sample);
                    return Attempt.make(
                            checks.solver(),
                            () -> {
                                rule.check(checks);
                                checks.answeredRightlyInPassing();
                            },
                            limit);
                },
                limit,
                true);
    }

    /**
     * Solves a generated problem and checks the answer.
     *
     * @param repeatNanos for how long to solve it again, for a steadier time
     * @param mustFit whether it is so small that a full heap is a fault
     */
    Attempt attempt(Generated problem, Duration limit, long repeatNanos, boolean mustFit) {
        return call(
                solver -> {
                    Watched watched = new Watched(solver, Watched.Memory.NONE);
                    return Attempt.make(
                            watched, () -> Checks.isRightAsStored(watched, problem.problem(), repeatNanos), limit);
                },
                limit,
                mustFit);
    }

    private Attempt call(Sandbox.Task<Attempt> task, Duration limit, boolean mustFit) {
        try {
            Attempt attempt = sandbox.call(task, limit.multipliedBy(MOST_CALLS).plusMinutes(1));
            Symptom symptom = attempt.symptom();
            if (symptom == Symptom.NO_ANSWER || symptom == Symptom.NOT_STOPPED || symptom == Symptom.NOT_THREAD_SAFE) {
                sandbox.close(); // threads may still be running in it
            }
            return attempt;
        } catch (Sandbox.Failure failure) {
            String how = String.valueOf(failure.getMessage());
            if (failure.isOutOfMemory() && !mustFit) {
                return Attempt.unsolved("it " + how + ", which is no fault at that size");
            }
            return failure.isHang() ? Attempt.unsolved("too slow to finish the check") : Attempt.crashed(how);
        }
    }

    /**
     * An attempt under the full limit. A larger problem that gets no answer counts as a hang only if the half of it is solved so
     * quickly that no polynomial growth explains the difference. If the half fails too, the attempt on that is returned.
     */
    Attempt settled(Rule rule, Sample sample) {
        Attempt attempt = hurried(rule, sample, 1);
        Sample stuck = Objects.requireNonNullElse(attempt.received(), sample);
        if (attempt.symptom() != Symptom.NO_ANSWER || isSmall(stuck) || rule == Rule.CANCELLATION) {
            return attempt;
        }
        Sample half = stuck.select(firstHalf(stuck.rows()), firstHalf(stuck.columns()));
        Attempt control = settled(Rule.ORACLE, half);
        if (control.failed()) {
            return control.symptom() == Symptom.NO_ANSWER ? control : attempt;
        }
        // The first solves in a new JVM include its warming up.
        double millis = Stream.of(control, hurried(Rule.ORACLE, half, 1))
                .filter(each -> each.solved() && !each.spared())
                .mapToDouble(Attempt::fastestMillis)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        if (isHang(limit(rule, sample, 0), millis)) {
            return attempt;
        }
        Duration longer = limit(rule, sample, Double.isFinite(millis) ? millis : 0);
        Attempt again = longer.compareTo(limit(rule, sample, 0)) > 0 ? attempt(rule, sample, longer) : attempt;
        return again.symptom() != Symptom.NO_ANSWER || isHang(longer, millis)
                ? again
                : Attempt.unsolved("too slow for " + stuck.rows() + " x " + stuck.columns() + " within "
                        + Durations.show((double) longer.toMillis()) + ", which is no fault");
    }

    private static int[] firstHalf(int count) {
        return IntStream.range(0, (count + 1) / 2).toArray();
    }

    /** Makes the next attempt in a new JVM, as a replay from the command line would be. */
    void startAfresh() {
        sandbox.close();
    }
}
