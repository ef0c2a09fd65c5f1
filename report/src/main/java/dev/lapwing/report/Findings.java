package dev.lapwing.report;

import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Results;
import dev.lapwing.bench.results.Status;
import dev.lapwing.bench.stats.Contest;
import dev.lapwing.bench.stats.Contest.Result;
import dev.lapwing.bench.stats.Crossing;
import dev.lapwing.bench.stats.Name;
import dev.lapwing.bench.stats.Point;
import dev.lapwing.bench.stats.Separation;
import dev.lapwing.bench.stats.Series;
import dev.lapwing.notation.Durations;
import dev.lapwing.verify.rules.Growth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Summarizes results in sentences: wrong answers and crashes first, then the values to use and where each solver wins, the fastest
 * solver on each family, the sizes at which one solver overtakes another, what approximation buys, and how the times grow.
 */
public final class Findings {
    /** With more families than this, findings are given by solver, and those on a family stand in its section. */
    private static final int FEW_FAMILIES = 6;
    /** With more solvers than this on a family, a crossing is told only if it changes the leader. */
    private static final int FEW_SOLVERS = 6;

    private Findings() {}

    /** The findings, in the order in which they are shown. */
    static List<String> of(Study study) {
        List<String> findings = new ArrayList<>(faults(study.results));
        study.solverSweeps.forEach(sweep -> findings.addAll(new Advice(study, sweep).sentences()));
        List<String> wins = isByFamily(study) ? List.of() : new Wins(study).sentences();
        findings.addAll(wins);
        List<String> families = study.plainFamilies();
        if (wins.isEmpty()) {
            families.forEach(family -> winner(study, family).ifPresent(findings::add));
            families.forEach(family -> findings.addAll(crossings(study, family)));
        }
        findings.addAll(new Approximations(study).findings());
        findings.addAll(exponents(study));
        findings.addAll(claims(study.allSeries().toList()));
        return findings;
    }

    private static boolean isByFamily(Study study) {
        return study.solverSweeps.isEmpty()
                && study.familySweeps.isEmpty()
                && study.families().size() <= FEW_FAMILIES;
    }

    /** What the findings leave to a family's own section. */
    static String onFamily(Study study, String family) {
        return isByFamily(study)
                ? ""
                : Stream.of(
                                winner(study, family).stream(),
                                crossings(study, family).stream(),
                                exponents(study, family).stream())
                        .flatMap(sentences -> sentences)
                        .collect(Collectors.joining(" "));
    }

    private static List<String> faults(Results results) {
        Map<String, String> first = new LinkedHashMap<>();
        for (Cell cell : MethodNotes.everyCell(results).toList()) {
            if (cell.status() == Status.WRONG || cell.status() == Status.CRASHED) {
                first.putIfAbsent(
                        cell.solver(),
                        cell.solver() + (cell.status() == Status.WRONG ? " gave a wrong answer" : " crashed")
                                + (cell.failedCrossCheck() ? "" : " on " + cell.instance()) + " ("
                                + cell.detail() + ").");
            } else if (cell.failedCrossCheck()) {
                first.putIfAbsent(
                        cell.solver(),
                        cell.solver() + " was not timed, since it did not finish the small problems that come first ("
                                + cell.detail() + ").");
            } else if (cell.detail().equals(Cell.HUNG)) {
                first.putIfAbsent(cell.solver(), cell.solver() + " " + Cell.HUNG + " on " + cell.instance() + ".");
            }
        }
        return List.copyOf(first.values());
    }

    /** Says how the fastest exact solver stands at the largest size that any finished. */
    private static Optional<String> winner(Study study, String family) {
        return Contest.largestSize(study.series(family))
                .flatMap(size -> study.contest(family, size))
                .map(contest -> "On " + family + " at n = " + contest.size() + ", " + standing(study, contest)
                        + outOfTime(study.series(family), contest.size()));
    }

    private static String standing(Study study, Contest contest) {
        String leader = contest.leader().solver();
        String time = Durations.show(contest.millis());
        Function<Result, String> leads = result -> some(
                contest.rivalsThat(result).stream()
                        .limit(result == Result.WON ? 1 : Long.MAX_VALUE)
                        .map(rival -> Optional.ofNullable(rival.lead())
                                .map(study.leads::asFastAs)
                                .orElse("not comparable with " + rival.series().solver()
                                        + ", which had other instances"))
                        .toList(),
                4);
        String overOthers = contest.rivalsThat(Result.WON).isEmpty() ? "" : " It is " + leads.apply(Result.WON) + ".";
        return switch (contest.result()) {
            case ALONE -> leader + " takes " + time + ".";
            case WON -> leader + " is fastest at " + time + ": " + leads.apply(Result.WON) + ".";
            case SHARED ->
                leader + " (" + time + ") is equivalent within " + Leads.MARGIN + " to "
                        + some(
                                contest.rivalsThat(Result.SHARED).stream()
                                        .map(rival -> rival.series().solver())
                                        .toList(),
                                4)
                        + ": " + leads.apply(Result.SHARED) + "." + overOthers;
            case UNDECIDED ->
                "the lead is undecided: " + leader + " (" + time + ") measured " + leads.apply(Result.UNDECIDED) + "."
                        + overOthers;
        };
    }

    private static String outOfTime(List<Series> family, int size) {
        List<String> late = family.stream()
                .filter(series -> !series.approximate()
                        && series.at(size)
                                .failure()
                                .filter(cell -> cell.ranOutOfTime() || cell.status() == Status.OVER_BUDGET)
                                .isPresent())
                .map(Series::solver)
                .toList();
        return late.isEmpty() ? "" : " " + some(late, 6) + " did not keep to the budget.";
    }

    private static List<String> crossings(Study study, String name) {
        List<Series> family = study.series(name).stream()
                .filter(series -> !series.approximate())
                .toList();
        BiPredicate<String, Integer> leads = (solver, size) -> Contest.ofVariants(study.comparisons, family, size)
                .filter(contest -> contest.leader().solver().equals(solver))
                .isPresent();
        List<String> sentences = new ArrayList<>();
        for (int k = 0; k < family.size(); k++) {
            for (Series other : family.subList(k + 1, family.size())) {
                Crossing.of(study.comparisons, family.get(k), other).stream()
                        .filter(crossing -> family.size() <= FEW_SOLVERS
                                || (leads.test(crossing.early(), crossing.below())
                                        && leads.test(crossing.late(), crossing.above())))
                        .forEach(crossing -> sentences.add("On " + other.family() + ", " + crossing.late()
                                + " overtakes " + crossing.early() + " near n = " + Math.round(crossing.size())
                                + " (between " + crossing.below() + " and " + crossing.above() + ")."));
            }
        }
        return sentences;
    }

    private static List<String> exponents(Study study) {
        if (isByFamily(study)) {
            return study.families().stream()
                    .flatMap(family -> exponents(study, family).stream())
                    .toList();
        }
        List<String> apart = study.plainFamilies().stream()
                .filter(family -> !Separation.groups(Separation.fits(study.series(family, study.representatives)))
                        .isEmpty())
                .toList();
        return apart.size() <= 2
                ? apart.stream()
                        .flatMap(family -> exponents(study, family).stream())
                        .toList()
                : List.of("Some solvers' time exponents are apart on " + some(apart, 5)
                        + "; each family's section of the report says which.");
    }

    private static Optional<String> exponents(Study study, String family) {
        List<Separation.Fit> fits = Separation.fits(study.series(family, study.representatives));
        if (fits.size() < 2) {
            return Optional.empty();
        }
        List<String> groups = Separation.groups(fits).stream()
                .map(group -> some(
                        group.stream()
                                .map(fit -> fit.solver() + " (" + fit.growth() + ")")
                                .toList(),
                        6))
                .toList();
        return Optional.of("On " + family + ", "
                + (groups.isEmpty()
                        ? "no two time exponents are apart: their intervals overlap."
                        : "the intervals set time exponents apart: lowest " + String.join("; then ", groups) + "."));
    }

    private static List<String> claims(List<Series> all) {
        List<String> sentences = new ArrayList<>();
        Set<List<String>> told = new HashSet<>();
        boolean anyFitted = false;
        for (Series series : all) {
            boolean byTime = series.points().stream().noneMatch(Point::countsWork);
            Growth growth = byTime ? series.timeGrowth() : series.workGrowth();
            anyFitted |= growth.isFitted();
            // One sentence serves for all the variants of a solver and of a family.
            if (growth.exceeds(series.claimedExponent(), byTime)
                    && told.add(List.of(
                            series.solverId(),
                            Name.ofFamily(
                                            series.family(),
                                            series.cells().get(0).instance().file())
                                    .id()))) {
                sentences.add(series.solver() + " claims O(n^" + Durations.digits(series.claimedExponent())
                        + "), which does not hold: on " + series.family() + " its " + (byTime ? "time" : "counted work")
                        + " grows with exponent " + growth + ".");
            }
        }
        return sentences.isEmpty() && anyFitted
                ? List.of("No fitted exponent contradicts a solver's claimed complexity.")
                : sentences;
    }

    /** Joins the first names, and counts the rest. */
    public static String some(List<String> names, int most) {
        return names.size() <= most
                ? and(names)
                : String.join(", ", names.subList(0, most - 1)) + " and " + (names.size() - most + 1) + " more";
    }

    /** Joins names as "a", "a and b" or "a, b and c". */
    public static String and(List<String> names) {
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
