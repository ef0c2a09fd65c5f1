package dev.lapwing.verify.rules;

import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.UnsupportedProblemException;
import dev.lapwing.verify.rules.Coverage.Storage;
import dev.lapwing.verify.rules.Ruling.Kind;
import dev.lapwing.verify.samples.CostKind;
import dev.lapwing.verify.samples.Generated;
import dev.lapwing.verify.samples.Sample;
import dev.lapwing.verify.samples.Trial;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The run of one rule on one solver. It takes problems until one shows a fault, and then gives the ruling. */
final class RuleRun {
    /** Once a solver is known to hang, small problems like that one get this share of the limit. */
    private static final int HURRY = 6;

    /** Up to this size, the sandbox's heap is ample for any sound solver. */
    private static final int SURELY_FITS = 300;

    final SolverInfo info;

    private final Rule rule;
    private final Referee referee;
    private final List<Finding> findings;
    private final boolean pursues;
    private Coverage coverage = Coverage.NONE;
    private String whyUnsolved = "Lapwing answers such a problem without the solver";
    private @Nullable Ruling ending;
    private boolean over;
    private long lastCells;
    private List<String> lastChanges = List.of();

    /**
     * @param findings those so far, to which this adds
     * @param pursues whether to shrink and replay a failure
     */
    RuleRun(Rule rule, Referee referee, SolverInfo info, List<Finding> findings, boolean pursues) {
        this.rule = rule;
        this.referee = referee;
        this.info = info;
        this.findings = findings;
        this.pursues = pursues;
    }

    /** Whether further problems would show nothing more. */
    boolean isOver() {
        return over;
    }

    /** The counted work on the last problem that was solved. */
    long lastCells() {
        return lastCells;
    }

    /** What was done to the last problem before the solver got it. */
    List<String> lastChanges() {
        return lastChanges;
    }

    /** Tries each form that the rule gives the problem, and says whether any was solved. */
    boolean offer(Trial problem) {
        long before = coverage.solved();
        for (Trial variant : rule.variants(problem)) {
            try {
                (rule == Rule.EXTREME_NUMBERS ? Optional.of(variant) : variant.receivedBy(info))
                        .ifPresent(this::attempt);
            } catch (UnsupportedProblemException cannotBeAdapted) {
                count(variant.sample(), Attempt.unsolved(String.valueOf(cannotBeAdapted.getMessage())));
            }
            if (over) {
                break;
            }
        }
        return coverage.solved() > before;
    }

    private void attempt(Trial trial) {
        Sample sample = trial.sample();
        lastChanges = trial.origin().subList(1, trial.origin().size());
        Attempt attempt = Referee.isSmall(sample)
                        && accountingFor(Symptom.NO_ANSWER, sample).isPresent()
                ? referee.hurried(rule, sample, HURRY)
                : referee.settled(rule, sample);
        if (attempt.failed()) {
            count(sample, examine(trial, attempt));
        } else if (!attempt.spared()) {
            count(sample, attempt);
        }
    }

    /** Returns the failure, unless it turns out to be none. */
    private Attempt examine(Trial trial, Attempt failure) {
        Symptom symptom = Objects.requireNonNull(failure.symptom());
        Finding earlier = accountingFor(symptom, trial.sample()).orElse(null);
        if (earlier != null) {
            ending = rule.isAboutConduct() && symptom.isOfOneSolve()
                    ? Ruling.of(
                            Kind.SKIPPED,
                            "it cannot be tested while the solver has the fault found under " + earlier.foundBy)
                    : Ruling.of(
                            Kind.FAILED_AGAIN,
                            "may be the fault found under " + earlier.foundBy + ": " + failure.detail());
            // A fault on unusual costs must not hide one on others. Only a hang is too slow to be met again and again.
            over = symptom == Symptom.NO_ANSWER
                    || failure.received() == null
                    || rule.isAboutConduct()
                    || earlier.costs().filter(kind -> !kind.isOrdinary()).isEmpty();
            return failure;
        }
        Inquiry inquiry = new Inquiry(referee, info, rule, trial, failure);
        Finding finding = pursues ? inquiry.pursue().orElse(null) : inquiry.unshrunk();
        if (finding == null) {
            return Attempt.unsolved("once too slow, which is no fault");
        }
        findings.add(finding);
        referee.checksAllAnswers &=
                !(finding.symptom.accountsFor(Symptom.WRONG_ANSWER) || finding.symptom == Symptom.INVALID_ANSWER)
                        || !CostKind.of(finding.sample()).isOrdinary();
        end(new Ruling(Kind.FAILED, finding.detail(), coverage, finding));
        return failure;
    }

    private void end(Ruling ruling) {
        ending = ruling;
        over = true;
    }

    /**
     * Tries a generated problem in its own storage. A failure is pursued on the same costs as a matrix, if that shows it too.
     *
     * @param halfMillis the time of a solve of half the size, or more; 0 if there was none
     * @param repeatNanos for how long to solve it again, for a steadier time
     */
    Attempt offer(Generated problem, Storage storage, double halfMillis, long repeatNanos) {
        Duration limit = referee.limit(problem.size(), halfMillis);
        Attempt attempt = referee.attempt(problem, limit, repeatNanos, problem.size() <= SURELY_FITS);
        if (attempt.failed()) {
            Coverage before = coverage;
            Ruling endingBefore = ending;
            ending = null;
            problem.trial().ifPresent(this::offer);
            coverage = before;
            boolean mayBeSlow =
                    attempt.symptom() == Symptom.NO_ANSWER && (halfMillis == 0 || !Referee.isHang(limit, halfMillis));
            if (ending == null && mayBeSlow) {
                ending = endingBefore;
                attempt = Attempt.unsolved(
                        "too slow for " + problem.family() + " at n = " + problem.size() + ", which is no fault");
            } else if (ending == null) {
                end(Ruling.of(
                        Kind.FAILED,
                        attempt.detail() + ". The problem is that of 'lapwing generate " + problem
                                + "', in the family's own storage"));
            }
        }
        count(storage, problem.size(), attempt);
        return attempt;
    }

    private Optional<Finding> accountingFor(Symptom symptom, Sample sample) {
        return findings.stream()
                .filter(finding -> pursues && finding.accountsFor(symptom, sample))
                .findFirst();
    }

    private void count(Sample sample, Attempt attempt) {
        // These rules may solve only the start of a large problem.
        int most = rule == Rule.INPUT_UNALTERED || rule == Rule.CANCELLATION ? Tampering.FIRST_SIZE : Integer.MAX_VALUE;
        count(Storage.DENSE, Math.min(most, Math.min(sample.rows(), sample.columns())), attempt);
    }

    private void count(Storage storage, int rows, Attempt attempt) {
        coverage = coverage.with(storage, rows, attempt.solved());
        lastCells = attempt.cells();
        whyUnsolved = attempt.solved() ? whyUnsolved : attempt.detail();
        if (attempt.isOwnFault() && ending == null) {
            ending = Ruling.of(Kind.SKIPPED, attempt.detail());
        }
    }

    /** Notes that the budget ended the rule after so many of its problems. */
    void cutShort(int tried, int planned) {
        // A problem may be offered in several forms.
        coverage = coverage.plus(Coverage.untried(
                (planned - tried) * Math.max(1, Math.round((double) coverage.offered() / Math.max(1, tried)))));
        end(Objects.requireNonNullElse(
                ending,
                Ruling.of(Kind.CUT_SHORT, "the budget ended it after " + tried + " of its " + planned + " problems")));
    }

    Coverage coverage() {
        return coverage;
    }

    /** The ruling, which is that the claim holds if no fault showed and enough was solved. */
    Ruling ruling(String claim) {
        return ruling(
                coverage.sufficesForRule()
                        ? Ruling.of(
                                Kind.PASSED,
                                claim + (coverage.solved() < coverage.offered() ? "; not solved: " + whyUnsolved : ""))
                        : Ruling.of(Kind.SKIPPED, (coverage.solved() > 0 ? "too few to say: " : "") + whyUnsolved));
    }

    /** The given ruling, unless a fault showed. */
    Ruling ruling(Ruling otherwise) {
        Ruling ruling = Objects.requireNonNullElse(ending, otherwise);
        return new Ruling(ruling.kind(), ruling.detail(), coverage, ruling.finding());
    }
}
