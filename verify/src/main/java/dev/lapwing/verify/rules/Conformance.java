package dev.lapwing.verify.rules;

import dev.lapwing.api.SolverInfo;
import dev.lapwing.host.Sandbox;
import dev.lapwing.host.SolverSource;
import dev.lapwing.instances.Families;
import dev.lapwing.instances.Family;
import dev.lapwing.verify.mutations.Walk;
import dev.lapwing.verify.rules.Ruling.Kind;
import dev.lapwing.verify.samples.Sample;
import dev.lapwing.verify.samples.Trial;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * Checks one solver against the rules. The solver runs in a separate JVM, so an exception, a hang or a full heap is
 * reported as a failure and does not end the run. An instance remembers its findings, so that a fault is pursued only once.
 */
public final class Conformance implements AutoCloseable {
    /** The usual limit for one solve of a small problem. */
    public static final Duration PATIENCE = Duration.ofSeconds(6);

    /**
     * The heap is ample for the rules' problems, and soon exhausted by a solver that allocates without end. The thresholds keep
     * the optimizing compiler from much of the code that only passes problems around, where its work does not pay.
     * They count the turns of loops too, so a solver still reaches them within milliseconds.
     */
    static final List<String> JVM_FLAGS =
            List.of("-Xmx512m", "-XX:Tier4InvocationThreshold=100000", "-XX:Tier4CompileThreshold=300000");

    /** How far past its limit a rule may run to try the least of its problems. */
    private static final Duration OVERTIME = Duration.ofSeconds(2);

    /** The time for large problems is divided by this to give that of one solve. */
    private static final int SOLVES_IN_SPARE_TIME = 32;

    private final Sandbox sandbox;
    private final Referee referee;
    private final SolverInfo info;
    private final long seed;
    private final List<Family> families;
    private final List<Finding> findings = new ArrayList<>();
    private Coverage total = Coverage.NONE;
    private boolean hasFoundFault;

    /** With the installed families and the usual patience. The seed decides the problems. */
    public Conformance(SolverSource source, SolverInfo info, long seed) {
        this(source, info, seed, Families.installed(), PATIENCE);
    }

    /** @param patience the limit for one solve of a small problem; larger ones get more */
    public Conformance(SolverSource source, SolverInfo info, long seed, List<Family> families, Duration patience) {
        this.sandbox = new Sandbox(source, JVM_FLAGS);
        this.referee = new Referee(sandbox, patience);
        this.info = info;
        this.seed = seed;
        this.families = families;
    }

    /** Tries the rule's fixed problems, and no others. */
    public Ruling run(Rule rule, Duration limit) {
        return run(rule, limit, Duration.ZERO);
    }

    /**
     * Tries the rule's problems until one fails.
     *
     * @param limit for its fixed problems. A rule that reaches it is cut short, but not before the least of them
     * @param spare about how long to spend beyond them, in the rules that can use more time
     */
    public Ruling run(Rule rule, Duration limit, Duration spare) {
        Optional<String> exemption = rule.exemption(info);
        if (exemption.isPresent()) {
            return Ruling.of(Kind.EXEMPT, exemption.get());
        }
        RuleRun run = begin(rule, true);
        long start = System.nanoTime();
        Predicate<Duration> isPast =
                time -> Duration.ofNanos(System.nanoTime() - start).compareTo(time) > 0;
        return noted(
                switch (rule) {
                    case LARGE_PROBLEMS ->
                        new LargeProblems(run, seed)
                                .run(() -> isPast.test(limit), spare.dividedBy(SOLVES_IN_SPARE_TIME));
                    case COMPLEXITY -> audit(run, limit, spare);
                    default ->
                        tryProblems(
                                rule,
                                run,
                                k -> isPast.test(k < rule.leastCount(families) ? limit.plus(OVERTIME) : limit),
                                () -> rule == Rule.HUNT && !isPast.test(spare));
                });
    }

    private RuleRun begin(Rule rule, boolean pursues) {
        sandbox.open();
        return new RuleRun(rule, referee, info, findings, pursues);
    }

    private Ruling noted(Ruling ruling) {
        total = total.plus(ruling.coverage());
        hasFoundFault |= ruling.failed();
        return ruling;
    }

    private Ruling tryProblems(Rule rule, RuleRun run, IntPredicate isLate, BooleanSupplier goesOn) {
        RandomGenerator random = new MersenneTwister(seed * 31 + rule.toString().hashCode());
        Walk walk = new Walk(info, seed);
        BitSet familiesSolved = new BitSet();
        int planned = rule.count(families);
        for (int k = 0; (k < planned || goesOn.getAsBoolean()) && !run.isOver(); k++) {
            if (k > 0 && k < planned && isLate.test(k)) {
                run.cutShort(k, planned);
            } else if (run.offer(
                    rule == Rule.HUNT
                            ? Trial.of(
                                    Sample.of(walk.next(run.lastCells())),
                                    "matrix from step " + (k + 1) + " of the hunt")
                            : rule.problem(k, random, info, families))) {
                familiesSolved.set(k % families.size());
            }
        }
        return run.ruling(
                rule == Rule.CERTIFICATES
                        ? rule.claim(info) + " from " + familiesSolved.cardinality() + " of the " + families.size()
                                + " families"
                        : rule.claim(info));
    }

    private Ruling audit(RuleRun run, Duration limit, Duration spare) {
        if (findings.stream()
                .anyMatch(finding ->
                        finding.symptom == Symptom.ALTERED_COSTS || finding.symptom == Symptom.QUICKER_AGAIN)) {
            return Ruling.of(Kind.SKIPPED, "a solver that alters its costs cannot be timed");
        }
        return limit.isZero()
                ? Ruling.of(Kind.CUT_SHORT, "the budget was spent before it began")
                : new ComplexityAudit(run, seed).byWorkAndTime(spare);
    }

    /** Compares the claimed exponent with the growth of counted work only, which is the same on every run. */
    public Ruling auditWork() {
        return noted(new ComplexityAudit(begin(Rule.COMPLEXITY, true), seed).byWork());
    }

    /** Applies the rule to the given problems, and shrinks the first one that fails. */
    public Ruling run(Rule rule, List<Sample> samples) {
        RuleRun run = begin(rule, true);
        for (int k = 0; k < samples.size() && !run.isOver(); k++) {
            run.offer(Trial.of(samples.get(k), "problem"));
        }
        return noted(run.ruling(Rule.soundness(info) + " on the problems given"));
    }

    /** Applies the rule to one problem, without shrinking it. */
    public Ruling replay(Rule rule, Sample sample) {
        if (rule == Rule.COMPLEXITY) {
            throw new IllegalArgumentException("one problem shows no growth; replay it under another rule");
        }
        if (rule == Rule.BOUND && !Excess.isBounded(info)) {
            return Ruling.of(Kind.EXEMPT, rule.exemption(info).orElseThrow());
        }
        RuleRun run = begin(rule, false);
        run.offer(Trial.of(sample, "problem from a file"));
        String claim = info.approximation().isPresent() && rule.replayedAs() == Rule.ORACLE
                ? Rule.soundness(info)
                : "keeps the rule";
        return noted(run.ruling(claim + " on this problem"
                + (run.lastChanges().isEmpty() ? "" : ", which it got " + String.join(", ", run.lastChanges()))));
    }

    /** Whether any rule so far has failed. */
    public boolean hasFoundFault() {
        return hasFoundFault;
    }

    /** The faults so far that one problem shows. */
    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    /** Of all the rules so far. */
    public Coverage coverage() {
        return total;
    }

    @Override
    public void close() {
        sandbox.close();
    }
}
