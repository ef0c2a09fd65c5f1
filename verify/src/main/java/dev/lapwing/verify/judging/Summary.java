package dev.lapwing.verify.judging;

import dev.lapwing.api.SolverInfo;
import dev.lapwing.verify.rules.Campaign;
import dev.lapwing.verify.rules.Coverage;
import dev.lapwing.verify.rules.Coverage.Storage;
import dev.lapwing.verify.rules.Excess;
import dev.lapwing.verify.rules.Finding;
import dev.lapwing.verify.rules.Rule;
import dev.lapwing.verify.rules.Ruling;
import dev.lapwing.verify.rules.Ruling.Kind;
import dev.lapwing.verify.samples.CostKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What a {@link Verification} found, and what it covered. */
public final class Summary {
    private final List<String> solvers = new ArrayList<>();
    private final Set<String> failed = new TreeSet<>();
    private final Set<String> untested = new TreeSet<>();
    private final Set<String> exempt = new TreeSet<>();
    private final Set<String> cutShort = new TreeSet<>();
    private final Set<String> unbounded = new TreeSet<>();
    private final Map<Rule, List<String>> notShown = new TreeMap<>();
    private final Set<Rule> rules = new TreeSet<>();

    /** The sizes that every solver reached which takes that storage. */
    private final Map<Storage, Integer> largest = new TreeMap<>();

    private long solved;
    private long offered;

    Summary() {}

    /** Adds a solver's rulings, and returns the sentences that sum them up. */
    List<String> add(SolverInfo solver, Map<Rule, Ruling> rulings, List<Finding> findings) {
        String id = solver.id();
        Function<Kind, List<Rule>> having = kind -> rulings.entrySet().stream()
                .filter(ruling -> ruling.getValue().kind() == kind)
                .map(Map.Entry::getKey)
                .toList();
        Coverage coverage = rulings.values().stream().map(Ruling::coverage).reduce(Coverage.NONE, Coverage::plus);
        boolean whole = rulings.size() > 1;
        List<String> remarks = new ArrayList<>();
        solvers.add(id);
        rules.addAll(rulings.keySet());
        solved += coverage.solved();
        offered += coverage.offered();
        coverage.largest().forEach((storage, rows) -> largest.merge(storage, rows, Math::min));
        having.apply(Kind.SKIPPED)
                .forEach(rule -> notShown.computeIfAbsent(rule, unused -> new ArrayList<>())
                        .add(id));
        if (rulings.values().stream().anyMatch(Ruling::failed)) {
            failed.add(id);
        } else if (!having.apply(Kind.CUT_SHORT).isEmpty()) {
            cutShort.add(id);
        } else if (whole && !coverage.sufficesForSolver()) {
            untested.add(id);
            return List.of("Too little was tested: " + coverage.shortfall()
                    + ". If it declares its traits and range of costs, Lapwing adapts problems to it.");
        } else if (having.apply(Kind.PASSED).isEmpty()) {
            (having.apply(Kind.EXEMPT).isEmpty() ? untested : exempt).add(id);
        }
        if (whole) {
            remarks.add("It solved " + coverage + " problems"
                    + (coverage.solved() == 0 ? "" : ", " + Coverage.sizes(coverage.largest())) + "."
                    + list(" The budget cut short ", having.apply(Kind.CUT_SHORT))
                    + list(" Nothing is shown about ", having.apply(Kind.SKIPPED)));
            remarks.addAll(faults(solver, findings, having.apply(Kind.PASSED).contains(Rule.ORACLE)));
        }
        if (solver.approximation().isPresent() && !Excess.isBounded(solver)) {
            unbounded.add(id);
            remarks.add("Only the feasibility of its answers was tested, and not their totals.");
        }
        return remarks;
    }

    private static String list(String start, Collection<?> items) {
        return items.isEmpty() ? "" : items.stream().map(String::valueOf).collect(Collectors.joining(", ", start, "."));
    }

    private static List<String> faults(SolverInfo solver, List<Finding> findings, boolean passedOracle) {
        if (findings.isEmpty()) {
            return List.of();
        }
        Set<CostKind> kinds =
                findings.stream().flatMap(finding -> finding.costs().stream()).collect(Collectors.toSet());
        boolean onlyUnusual = passedOracle && !kinds.isEmpty() && kinds.stream().noneMatch(CostKind::isOrdinary);
        String faults =
                findings.stream().map(Finding::toString).distinct().collect(Collectors.joining("; ", "Faults: ", "."));
        return !onlyUnusual
                ? List.of(faults)
                : List.of(
                        faults,
                        "No wrong answer, crash or hang was found on small whole numbers or ordinary fractions."
                                + (kinds.contains(CostKind.TINY)
                                        ? " A solver that compares with a fixed epsilon can declare that as its tolerance."
                                        : "")
                                + (kinds.contains(CostKind.LARGE)
                                        ? solver.hasCostRange()
                                                ? " Its declared range of costs may be too wide."
                                                : " A solver that is for bounded costs can declare their range."
                                        : ""));
    }

    void add(Campaign campaign, boolean wasCut) {
        failed.addAll(campaign.failures().keySet());
        campaign.solved().forEach((id, count) -> {
            solved += count;
            offered += campaign.problems();
            if (wasCut && campaign.failures().isEmpty()) {
                cutShort.add(id);
            }
        });
    }

    List<String> withoutFault() {
        return solvers.stream()
                .filter(id -> !failed.contains(id) && !untested.contains(id))
                .toList();
    }

    /** A rule that is for other solvers leaves nothing open, provided that it was tried on one. */
    private Set<String> tooLittleTested() {
        return exempt.size() == solvers.size() ? exempt : untested;
    }

    public boolean passed() {
        return failed.isEmpty() && cutShort.isEmpty() && tooLittleTested().isEmpty();
    }

    /** The last lines of the output. */
    public List<String> verdict() {
        if (passed()) {
            return List.of("No fault found. " + covered());
        }
        List<String> lines = new ArrayList<>();
        if (!tooLittleTested().isEmpty()) {
            lines.add("INCONCLUSIVE, as too little was tested: " + String.join(", ", tooLittleTested()));
        }
        List<String> unfinished =
                cutShort.stream().filter(id -> !failed.contains(id)).toList();
        if (!unfinished.isEmpty()) {
            lines.add(
                    "INCONCLUSIVE, as the budget cut the fixed set of problems short: " + String.join(", ", unfinished)
                            + ". To finish, give a larger --budget; without one, each solver gets 10 minutes.");
        }
        if (!failed.isEmpty()) {
            lines.add("FAILED: " + String.join(", ", failed));
        }
        return lines;
    }

    private String covered() {
        boolean several = solvers.size() > 1;
        return "Covered: "
                + (rules.size() == 1 ? "only the rule " + rules.iterator().next() + ", with " : "") + solved + " of "
                + offered + " problems solved"
                + (several ? " by " + (solvers.size() - exempt.size()) + " solvers, each " : ", ")
                + Coverage.sizes(largest) + (several ? " or more, as far as it takes that storage." : ".")
                + list(
                        " Not shown: ",
                        notShown.entrySet().stream()
                                .map(rule -> rule.getKey()
                                        + (several ? " (" + String.join(", ", rule.getValue()) + ")" : ""))
                                .toList())
                + list(" Tested only for feasibility: ", unbounded);
    }
}
