package dev.lapwing.verify.judging;

import dev.lapwing.api.SolverInfo;
import dev.lapwing.host.Catalog;
import dev.lapwing.verify.rules.Campaign;
import dev.lapwing.verify.rules.Conformance;
import dev.lapwing.verify.rules.Rule;
import dev.lapwing.verify.rules.Ruling;
import dev.lapwing.verify.samples.Sample;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Judges some solvers: each by the rules, and then all together in the cross-check. A pass rests on a fixed set of problems, which the
 * seed decides. A budget adds problems to that set if it is ample, and a verdict says so if it cut the set.
 */
public final class Verification {
    /** The fixed problems of a solver may run so far past a budget, so that a short one seldom costs the verdict. */
    public static final Duration OVERTIME = Duration.ofSeconds(20);

    /** Without a budget, the fixed problems of a solver may take this long. */
    private static final Duration USUAL_LIMIT = Duration.ofMinutes(10);

    /** Once a solver has failed, no pass depends on the further rules, and each may take only this long. */
    private static final Duration AFTER_FAULT = Duration.ofSeconds(10);

    private static final Map<Rule, Duration> USUAL_SPARE =
            Map.of(Rule.LARGE_PROBLEMS, Duration.ofSeconds(8), Rule.COMPLEXITY, Duration.ofSeconds(3));

    /** Of a budget, each solver gets so many shares, and the cross-check one for each solver. */
    private static final int SHARES_OF_SOLVER = 7;

    private static final Duration FOREVER = Duration.ofDays(365);

    /**
     * What to do.
     *
     * @param budget for the whole run; null for the fixed problems alone
     * @param problems for the cross-check; null to leave that to the budget
     * @param patience the limit for one solve of a small problem
     * @param rule the only rule to try; null for all, and the cross-check
     * @param replay the only problem to try
     */
    public record Options(
            long seed,
            @Nullable Duration budget,
            @Nullable Long problems,
            Duration patience,
            @Nullable Rule rule,
            @Nullable Sample replay) {}

    /** Takes the results as they come. */
    public interface Listener {
        void say(String line) throws IOException;

        /** Takes the ruling of a rule, or of the cross-check. */
        void ruled(String solver, String name, Ruling ruling) throws IOException;
    }

    private final Catalog catalog;
    private final Options options;
    private final Listener listener;
    private final Summary summary = new Summary();

    public Verification(Catalog catalog, Options options, Listener listener) {
        this.catalog = catalog;
        this.options = options;
        this.listener = listener;
    }

    public Summary run(List<SolverInfo> solvers) throws IOException {
        boolean whole = options.rule == null && options.replay == null;
        Timetable timetable = new Timetable(
                Objects.requireNonNullElse(options.budget, Duration.ZERO),
                solvers.size() * (SHARES_OF_SOLVER + (whole ? 1 : 0)));
        for (SolverInfo solver : solvers) {
            try (Conformance judge = new Conformance(
                    catalog.source(solver.id()), solver, options.seed, catalog.families(), options.patience)) {
                listener.say(solver.id()
                        + solver.approximation()
                                .map(promise -> " (approximate, " + promise + ")")
                                .orElse(""));
                judge(
                        judge,
                        solver,
                        whole ? Rule.of(solver) : List.of(Objects.requireNonNullElse(options.rule, Rule.ORACLE)),
                        timetable.next(SHARES_OF_SOLVER));
            }
            listener.say("");
        }
        List<String> sound = summary.withoutFault();
        if (whole && !sound.isEmpty()) {
            crossCheck(sound, timetable.next(solvers.size()));
        }
        return summary;
    }

    private Duration limit(Duration share) {
        return options.budget == null ? USUAL_LIMIT : share.plus(OVERTIME);
    }

    private void judge(Conformance judge, SolverInfo solver, List<Rule> rules, Duration share) throws IOException {
        long start = System.nanoTime();
        UnaryOperator<Duration> left =
                time -> Collections.max(List.of(Duration.ZERO, time.minusNanos(System.nanoTime() - start)));
        Map<Rule, Ruling> rulings = new LinkedHashMap<>();
        for (Rule rule : rules) {
            Duration spare = options.budget == null
                    ? USUAL_SPARE.getOrDefault(rule, Duration.ZERO)
                    : left.apply(share).dividedBy(rule == Rule.HUNT || rules.size() == 1 ? 1 : 3);
            Duration limit =
                    Collections.min(List.of(left.apply(limit(share)), judge.hasFoundFault() ? AFTER_FAULT : FOREVER));
            Ruling ruling = options.replay == null ? judge.run(rule, limit, spare) : judge.replay(rule, options.replay);
            rulings.put(rule, ruling);
            listener.ruled(solver.id(), rule.toString(), ruling);
        }
        for (String remark : summary.add(solver, rulings, judge.findings())) {
            listener.say("  " + remark);
        }
    }

    private void crossCheck(List<String> ids, Duration share) throws IOException {
        long most = Objects.requireNonNullElse(options.problems, Long.MAX_VALUE);
        boolean counted = options.problems != null && options.budget == null;
        Campaign campaign = Campaign.run(
                catalog,
                ids,
                options.seed,
                most,
                counted ? FOREVER : limit(share),
                counted ? FOREVER : share,
                options.patience);
        listener.say("Cross-check of " + String.join(", ", ids) + " on " + campaign.problems()
                + " random problems, seed " + options.seed + ": "
                + (campaign.failures().isEmpty() ? "no disagreement on those solved." : "disagreement."));
        for (Map.Entry<String, Ruling> failure : campaign.failures().entrySet()) {
            listener.ruled(failure.getKey(), "cross-check", failure.getValue());
        }
        summary.add(campaign, campaign.problems() < Math.min(most, Campaign.FIXED));
        if (!campaign.failures().isEmpty()) {
            return;
        }
        listener.say(campaign.solved().entrySet().stream()
                .map(count -> count.getKey() + " " + count.getValue())
                .collect(Collectors.joining(", ", "  Solved: ", ".")));
        if (campaign.solved().values().stream().anyMatch(count -> count < campaign.problems())) {
            listener.say("  The other problems were declined, too slow, or answered without the solver.");
        }
        if (options.problems != null && campaign.problems() < most) {
            listener.say("  The budget ran out before the " + most
                    + " problems asked for. Without --budget, all are tried.");
        }
        List<String> approximate = ids.stream()
                .filter(id -> catalog.solver(id).info().approximation().isPresent())
                .toList();
        if (!approximate.isEmpty()) {
            listener.say("  Held only to feasibility and any bound, and not to the others' totals: "
                    + String.join(", ", approximate) + ".");
        }
    }
}
