package dev.lapwing.verify.rules;

import dev.lapwing.api.SolverInfo;
import dev.lapwing.verify.samples.Sample;
import dev.lapwing.verify.samples.Shrinker;
import dev.lapwing.verify.samples.Trial;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns one failed attempt into a finding: it isolates the solve that failed, shrinks its matrix, and replays it. */
final class Inquiry {
    private static final Duration SHRINKING = Duration.ofSeconds(6);
    /** Each candidate that hangs costs its whole limit and a new JVM, so candidates get this share of the limit. */
    private static final int HURRY = 12;
    /** A fault that depends on chance gets so many replays. */
    private static final int REPLAYS = 5;

    /** A shorter limit may be missed by a cold start. */
    private static final Duration TELLING_LIMIT = Duration.ofSeconds(3);

    private final Referee referee;
    private final SolverInfo info;
    private final Rule foundBy;
    private final Symptom symptom;
    private final Attempt first;
    private Trial trial;
    private Rule rule;

    Inquiry(Referee referee, SolverInfo info, Rule foundBy, Trial trial, Attempt failure) {
        this.referee = referee;
        this.info = info;
        this.foundBy = foundBy;
        this.trial = trial;
        this.first = failure;
        symptom = Objects.requireNonNull(failure.symptom());
        rule = foundBy.replayedAs();
    }

    /** The finding as it is, for a failure that was itself a replay. */
    Finding unshrunk() {
        return finding(first, trial.sample(), true);
    }

    /** The finding; empty if the solver seemed to hang, answered when that was replayed, and may only have been slow. */
    Optional<Finding> pursue() {
        isolate();
        Sample smallest = symptom.canBeShrunk() ? shrunk() : trial.sample();
        for (Sample sample : smallest.equals(trial.sample()) ? List.of(smallest) : List.of(smallest, trial.sample())) {
            Attempt again = replayed(sample);
            if (again != null) {
                return Optional.of(finding(again, sample, true));
            }
        }
        boolean mayBeSlow =
                symptom == Symptom.NO_ANSWER && (referee.patience.compareTo(TELLING_LIMIT) < 0 || !isQuick());
        return mayBeSlow ? Optional.empty() : Optional.of(finding(first, trial.sample(), false));
    }

    private boolean isQuick() {
        Attempt again = referee.hurried(rule, trial.sample(), HURRY);
        return again.solved() && Referee.isHang(referee.patience, again.fastestMillis());
    }

    /** A check may solve other matrices than its sample. If the last of them fails on its own, that is the simpler case. */
    private void isolate() {
        Sample received = first.received();
        if (received == null) {
            // The solver took its JVM with it.
            rule = rule.isAboutConduct() && failsAlike(Rule.ORACLE, trial.sample()) ? Rule.ORACLE : rule;
            return;
        }
        if (symptom == Symptom.QUICKER_AGAIN || (rule == Rule.ORACLE && !received.hasShapeOf(trial.sample()))) {
            trial = trial.then("cut to " + received.rows() + " x " + received.columns(), received);
        } else if (symptom.isOfOneSolve()
                && rule != Rule.ORACLE
                && rule != Rule.HUNT
                && failsAlike(Rule.ORACLE, received)) {
            trial = rule == Rule.EXTREME_NUMBERS
                    ? trial.then("adapted for the solver or reduced by refinement", received)
                    : new Trial(received, trial.origin());
            rule = Rule.ORACLE;
        }
    }

    private boolean failsAlike(Rule under, Sample sample) {
        Symptom shown = referee.hurried(under, sample, symptom == Symptom.NO_ANSWER ? HURRY : 1)
                .symptom();
        return shown != null && symptom.accountsFor(shown);
    }

    private Sample shrunk() {
        long end = System.nanoTime() + SHRINKING.toNanos();
        return Shrinker.shrink(
                trial.sample(),
                candidate -> (rule == Rule.EXTREME_NUMBERS || Trial.needsNoAdapting(candidate, info))
                        && referee.hurried(rule, candidate, HURRY).symptom() == symptom,
                () -> System.nanoTime() > end);
    }

    private @Nullable Attempt replayed(Sample sample) {
        referee.startAfresh();
        for (int replay = 0; replay < (symptom == Symptom.NO_ANSWER ? 1 : REPLAYS); replay++) {
            Attempt again = referee.settled(rule, sample);
            if (again.failed()) {
                return again;
            }
        }
        return null;
    }

    private Finding finding(Attempt failure, Sample sample, boolean replays) {
        String what = rule == Rule.EXTREME_NUMBERS
                ? " is the problem, which Lapwing adapts and refines in several calls of the solver."
                : " is just what the solver got.";
        String origin = "Provoked by " + String.join(", ", trial.origin()) + ". The "
                + (sample.equals(trial.sample()) ? "" : "shrunk ") + sample.rows() + " x " + sample.columns()
                + " matrix" + what;
        return new Finding(failure, foundBy, sample, rule, origin, replays);
    }
}
