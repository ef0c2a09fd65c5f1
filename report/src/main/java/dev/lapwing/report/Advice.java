package dev.lapwing.report;

import dev.lapwing.bench.stats.Comparison;
import dev.lapwing.bench.stats.Contest;
import dev.lapwing.bench.stats.Contest.Result;
import dev.lapwing.bench.stats.Series;
import dev.lapwing.bench.stats.Sweep;
import dev.lapwing.bench.stats.Verdict;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says in sentences which values of a solver's parameters to use. It advises none that the comparisons do not bear out. */
final class Advice {
    private static final int MOST_LISTED = 5;

    private final Study study;
    private final Sweep sweep;
    private final SolverSweep tuning;
    private final List<Contest> contests;

    Advice(Study study, Sweep sweep) {
        this.study = study;
        this.sweep = sweep;
        this.tuning = new SolverSweep(study, sweep);
        this.contests = tuning.contests;
    }

    /** The value that serves best over all families, and then the best values for each. */
    List<String> sentences() {
        if (contests.isEmpty()) {
            return List.of();
        }
        String subject = Findings.and(sweep.parameters()) + " of " + sweep.base();
        if (contests.stream()
                .allMatch(contest ->
                        contest.unbeaten().size() == variants(contest).count())) {
            return List.of(
                    contests.stream().allMatch(this::areAllEquivalent)
                            ? "Any " + subject + " will do: all values are equivalent within " + Leads.MARGIN + " on "
                                    + families(contests) + "."
                            : "No best " + subject + " can be named: this run does not decide between the values on "
                                    + families(contests) + ".");
        }
        Map<String, List<Contest>> byAnswer =
                contests.stream().collect(Collectors.groupingBy(this::answer, LinkedHashMap::new, Collectors.toList()));
        List<String> clauses = byAnswer.entrySet().stream()
                .limit(MOST_LISTED)
                .map(answer -> answer.getKey() + " on " + families(answer.getValue()))
                .toList();
        return List.of(
                choice() + stake(),
                "For " + sweep.base() + " at each family's largest size, " + String.join("; ", clauses) + "."
                        + (byAnswer.size() > MOST_LISTED
                                ? " The report's table of best values has the other families."
                                : ""));
    }

    private boolean areAllEquivalent(Contest contest) {
        return variants(contest)
                .flatMap(one -> variants(contest)
                        .filter(other -> !other.solver().equals(one.solver()))
                        .map(other -> study.comparisons.between(one, other, contest.size())))
                .allMatch(pair -> pair.isPresent() && pair.get().verdict() == Verdict.EQUIVALENT);
    }

    private String answer(Contest contest) {
        List<Series> unbeaten = contest.unbeaten();
        String values = unbeaten.size() > (sweep.parameters().size() > 1 ? 2 : 6)
                ? unbeaten.size() + " values"
                : tuning.inWords(unbeaten);
        return switch (contest.result()) {
            case WON -> values + " is fastest";
            case SHARED -> values + " are within " + Leads.MARGIN + " of the fastest";
            case UNDECIDED -> "it is undecided between " + values;
            case ALONE -> values + " alone finished";
        };
    }

    private Stream<Series> variants(Contest contest) {
        return study.series(contest.leader().family(), sweep.names()).stream().filter(series -> !series.approximate());
    }

    private String choice() {
        List<String> byWorstFactor = contests.stream()
                .flatMap(this::variants)
                .map(Series::solver)
                .distinct()
                .filter(variant -> Double.isFinite(factor(variant, worst(variant))))
                .sorted(Comparator.comparingDouble(variant -> factor(variant, worst(variant))))
                .toList();
        if (byWorstFactor.isEmpty()) {
            return "No variant of " + sweep.base() + " has a time on every family, so choose by the family.";
        }
        for (String variant : byWorstFactor) {
            if (holdsEverywhere(variant, verdict -> verdict == Verdict.FASTER || verdict == Verdict.EQUIVALENT)) {
                return "For " + sweep.base() + ", use " + sweep.label(variant) + ": it is fastest"
                        + (holdsEverywhere(variant, Verdict.FASTER::equals)
                                ? ""
                                : ", or within " + Leads.MARGIN + " of the fastest,")
                        + " on "
                        + (contests.size() == 1 ? families(contests) : "all " + contests.size() + " families compared")
                        + ", at the largest size.";
            }
        }
        long unbeaten = byWorstFactor.stream()
                .filter(variant -> holdsEverywhere(variant, verdict -> verdict != Verdict.SLOWER))
                .count();
        if (unbeaten > 0) {
            return "For " + sweep.base() + ", this run does not decide which value to use.";
        }
        String least = byWorstFactor.get(0);
        Contest worst = worst(least);
        return "For " + sweep.base()
                + ", no value is best on every family at its largest size. The one that lost least is "
                + sweep.label(least) + ": at worst, on " + worst.leader().family() + ", it takes "
                + worst.rival(least).map(Advice::lead).orElse("1x") + " as long as the best.";
    }

    private boolean holdsEverywhere(String variant, Predicate<Verdict> test) {
        return contests.stream().allMatch(contest -> {
            Series own = study.series(contest.leader().family(), variant).orElseThrow();
            return variants(contest)
                    .filter(other -> !other.solver().equals(variant)
                            && other.at(contest.size()).isTimed())
                    .map(other -> study.comparisons
                            .between(own, other, contest.size())
                            .map(Comparison::verdict)
                            .orElse(Verdict.UNDECIDED))
                    .allMatch(test);
        });
    }

    /** The widest lead that is shown. */
    private String stake() {
        return contests.stream()
                .flatMap(contest -> contest.rivalsThat(Result.WON).stream())
                .max(Comparator.comparingDouble(Contest.Rival::factor))
                .map(rival -> " A poor choice takes up to " + lead(rival) + " as long ("
                        + sweep.label(rival.series().solver()) + " on "
                        + rival.series().family() + ").")
                .orElse("");
    }

    private static String lead(Contest.Rival rival) {
        return Objects.requireNonNull(rival.lead()).speedUp().toString();
    }

    private Contest worst(String variant) {
        return contests.stream()
                .max(Comparator.comparingDouble(contest -> factor(variant, contest)))
                .orElseThrow();
    }

    /** Its time over the leader's; not finite if it has none. */
    private static double factor(String variant, Contest contest) {
        return contest.leader().solver().equals(variant)
                ? 1
                : contest.rival(variant).map(Contest.Rival::factor).orElse(Double.POSITIVE_INFINITY);
    }

    private String families(List<Contest> some) {
        return new Wins(study).families(some);
    }
}
