package dev.lapwing.verify.rules;

import dev.lapwing.verify.samples.CostKind;
import dev.lapwing.verify.samples.Sample;
import java.util.Objects;
import java.util.Optional;

/** A fault of a solver, with the smallest problem found that shows it. */
public final class Finding {
    /** Shrinking may stop short of the least size at which a larger fault shows. */
    private static final int SURELY_SHRUNK = 8;

    final Symptom symptom;
    final Rule foundBy;
    private final String detail;
    private final String answer;
    private final Sample sample;
    private final Rule replayRule;
    private final String origin;
    private final boolean replays;

    Finding(Attempt failure, Rule foundBy, Sample sample, Rule replayRule, String origin, boolean replays) {
        this.symptom = Objects.requireNonNull(failure.symptom());
        this.detail = failure.detail();
        this.answer = replayRule.judgesOneAnswer() ? failure.answer() : "";
        this.foundBy = foundBy;
        this.sample = sample;
        this.replayRule = replayRule;
        this.origin = origin;
        this.replays = replays;
    }

    /** What went wrong on the {@link #sample}. */
    public String detail() {
        return detail;
    }

    /** What the solver answered to the sample, in words; empty if it gave no answer, or if the fault lies in several. */
    public String answer() {
        return answer;
    }

    /** Such as "a crash". */
    public String symptom() {
        return symptom.words;
    }

    /** Whether it turned up under a rule about something else, such as a crash while the test for altered costs ran. */
    public boolean isBesideItsRule() {
        return foundBy.isAboutConduct()
                && symptom.isOfOneSolve()
                && (replayRule == Rule.ORACLE || foundBy == Rule.INPUT_UNALTERED);
    }

    /** The kind of costs that the fault needs; empty if it is not about one solve. */
    public Optional<CostKind> costs() {
        return symptom.isOfOneSolve() ? Optional.of(CostKind.of(sample)) : Optional.empty();
    }

    /** Such as "a wrong answer on small whole numbers (2 x 2)". */
    @Override
    public String toString() {
        return symptom.words
                + (symptom.isOfOneSolve()
                        ? " on " + CostKind.inWords(sample) + " (" + sample.rows() + " x " + sample.columns() + ")"
                        : "");
    }

    /** The matrix that the solver got, unless {@link #origin} says otherwise. */
    public Sample sample() {
        return sample;
    }

    /** The rule under which the sample, as it is, shows the fault. */
    public Rule replayRule() {
        return replayRule;
    }

    /** A sentence on the problem that provoked the fault, and what the sample has to do with it. */
    public String origin() {
        return origin;
    }

    /** Whether the fault showed again when it was replayed in a new JVM. */
    public boolean replays() {
        return replays;
    }

    /**
     * Whether a later failure may well be this fault again. It must look alike, and its problem must have all that this one
     * still needed after shrinking: its size, forbidden pairs, and its kind of costs.
     */
    boolean accountsFor(Symptom later, Sample on) {
        CostKind needed = CostKind.of(sample);
        CostKind seen = CostKind.of(on);
        return symptom.accountsFor(later)
                && (sample.columns() <= SURELY_SHRUNK || 2 * Math.max(on.rows(), on.columns()) >= sample.columns())
                && (!sample.forbidsAny() || on.forbidsAny())
                && (needed == seen
                        || needed == CostKind.SMALL_WHOLE
                        || (needed == CostKind.FRACTIONS && seen != CostKind.SMALL_WHOLE));
    }
}
