package dev.lapwing.report;

import dev.lapwing.bench.stats.Contest;
import dev.lapwing.bench.stats.Contest.Result;
import dev.lapwing.bench.stats.Series;
import dev.lapwing.notation.Durations;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Says in sentences where each exact solver wins. A case is one family at one size. */
final class Wins {
    private static final int MOST_LISTED = 5;

    private final Study study;

    Wins(Study study) {
        this.study = study;
    }

    /** A sentence for each exact solver that wins, shares a lead or was swept, and one each for the rest and for what is undecided. */
    List<String> sentences() {
        List<Contest> all = study.families().stream()
                .filter(family -> !Contest.isOneSolver(study.series(family)))
                .flatMap(family ->
                        study.results.sizes(family).stream().flatMap(size -> study.contest(family, size).stream()))
                .toList();
        List<Contest> undecided = all.stream()
                .filter(contest -> contest.result() == Result.UNDECIDED)
                .toList();
        if (undecided.size() == all.size()) {
            return all.isEmpty()
                    ? List.of()
                    : List.of("No solver can be named a winner: the lead is undecided in "
                            + (all.size() == 1 ? "the one case" : "all " + all.size() + " cases") + ".");
        }
        List<String> sentences = new ArrayList<>();
        List<String> losers = new ArrayList<>();
        List<String> swept = study.solverSweeps.stream()
                .map(sweep -> sweep.variants().get(0).id())
                .toList();
        for (String id : study.allSeries()
                .filter(series -> !series.approximate())
                .map(Series::solverId)
                .distinct()
                .sorted(Comparator.comparingLong((String solver) -> -all.stream()
                        .filter(contest -> contest.result() == Result.WON
                                && contest.leader().solverId().equals(solver))
                        .count()))
                .toList()) {
            Map<Result, List<Contest>> own = all.stream()
                    .filter(contest -> contest.result() != Result.UNDECIDED
                            && contest.unbeaten().stream()
                                    .anyMatch(series -> series.solverId().equals(id)))
                    .collect(Collectors.groupingBy(Contest::result));
            String subject = id + (swept.contains(id) ? ", with its best values," : "");
            if (!own.isEmpty()) {
                sentences.add(subject + record(own, all.size()));
            } else if (swept.contains(id)) {
                sentences.add(subject + " has no clear win." + closest(id, all).orElse(""));
            } else {
                losers.add(id);
            }
        }
        if (!losers.isEmpty()) {
            sentences.add(Findings.and(losers) + (losers.size() == 1 ? " has" : " have") + " no clear win.");
        }
        if (!undecided.isEmpty()) {
            sentences.add("The lead is undecided in " + undecided.size() + " of the " + all.size() + " cases: on "
                    + places(undecided) + ".");
        }
        return sentences;
    }

    private String record(Map<Result, List<Contest>> own, int cases) {
        List<Contest> won = own.getOrDefault(Result.WON, List.of());
        List<Contest> shared = own.getOrDefault(Result.SHARED, List.of());
        List<Contest> alone = own.getOrDefault(Result.ALONE, List.of());
        return won.stream()
                        .map(contest -> contest.rivals().get(0))
                        .max(Comparator.comparingDouble(Contest.Rival::factor))
                        .map(widest -> " wins " + won.size() + " of " + cases + " cases, by up to "
                                + Durations.digits(widest.factor()) + "x"
                                + study.leads.aside(Objects.requireNonNull(widest.lead())) + ": on " + places(won)
                                + ".")
                        .orElse(" has no clear win.")
                + (shared.isEmpty()
                        ? ""
                        : " It is within " + Leads.MARGIN + " of the fastest on " + places(shared) + ".")
                + (alone.isEmpty() ? "" : " It is the only one timed on " + places(alone) + ".");
    }

    private Optional<String> closest(String id, List<Contest> contests) {
        return contests.stream()
                .flatMap(contest -> contest.rivalsThat(Result.WON).stream())
                .filter(rival -> rival.series().solverId().equals(id))
                .min(Comparator.comparingDouble(Contest.Rival::factor))
                .map(Contest.Rival::lead)
                .map(lead -> " Its closest loss is on " + lead.family() + " at n = " + lead.size() + ", where it takes "
                        + lead.speedUp() + " as long as " + lead.solver() + study.leads.aside(lead) + ".");
    }

    /** Families that share their sizes are named together. */
    private String places(List<Contest> contests) {
        Map<String, List<Contest>> bySizes = new LinkedHashMap<>();
        contests.stream()
                .collect(Collectors.groupingBy(
                        contest -> contest.leader().family(), LinkedHashMap::new, Collectors.toList()))
                .forEach((family, own) -> {
                    String sizes = own.size() > 1
                                    && own.size() == study.results.sizes(family).size()
                            ? " at every size"
                            : " at n = "
                                    + Findings.and(own.stream()
                                            .map(contest -> "" + contest.size())
                                            .toList());
                    bySizes.computeIfAbsent(sizes, unused -> new ArrayList<>()).add(own.get(0));
                });
        return bySizes.entrySet().stream()
                        .limit(MOST_LISTED)
                        .map(place -> families(place.getValue()) + place.getKey())
                        .collect(Collectors.joining("; on "))
                + (bySizes.size() > MOST_LISTED ? "; and elsewhere, as the map shows" : "");
    }

    /** The values of a family's one swept parameter are written as in a suite: sparse:degree=4|8. */
    String families(List<Contest> contests) {
        List<String> families =
                contests.stream().map(contest -> contest.leader().family()).toList();
        return Findings.some(
                families.stream()
                        .map(family -> study.sweepOf(family)
                                .map(sweep -> {
                                    List<String> labels = sweep.names().stream()
                                            .filter(families::contains)
                                            .map(sweep::label)
                                            .toList();
                                    if (labels.size() == sweep.names().size()) {
                                        return sweep.base() + " (any " + Findings.and(sweep.parameters()) + ")";
                                    }
                                    String prefix = sweep.parameters().get(0) + "=";
                                    return sweep.parameters().size() > 1
                                            ? family
                                            : sweep.base() + ":" + prefix
                                                    + labels.stream()
                                                            .map(label -> label.substring(prefix.length()))
                                                            .collect(Collectors.joining("|"));
                                })
                                .orElse(family))
                        .distinct()
                        .toList(),
                MOST_LISTED);
    }
}
