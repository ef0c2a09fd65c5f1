package dev.lapwing.report;

import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Instance;
import dev.lapwing.bench.results.Results;
import dev.lapwing.bench.results.Status;
import dev.lapwing.bench.stats.Comparisons;
import dev.lapwing.bench.stats.Point;
import dev.lapwing.bench.stats.Series;
import dev.lapwing.bench.stats.Verdict;
import dev.lapwing.notation.Durations;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Every exact solver's speed-up over a reference solver, by family and size.
 *
 * @param solvers all but the reference
 */
record SpeedUpGrid(String reference, List<String> solvers, List<Row> rows) {
    record Row(String family, int size, List<Entry> entries) {}

    /**
     * One solver's speed-up on one family at one size.
     *
     * @param ratio decides the colour in the heat map: 1 if equivalent, and NaN if nothing is shown
     * @param brief the text in the heat map
     * @param full the text in the table, with the confidence interval
     */
    record Entry(double ratio, String brief, String full) {
        Entry(double ratio, String text) {
            this(ratio, text, text);
        }
    }

    /** Of results that have an exact solver. */
    static SpeedUpGrid of(Study study) {
        Set<String> approximate = Series.approximateSolvers(study.results);
        String reference = Comparisons.referencesFirst(study.results).get(0);
        List<String> solvers = study.solvers.stream()
                .filter(solver -> !solver.equals(reference) && !approximate.contains(solver))
                .toList();
        List<Row> rows = new ArrayList<>();
        for (String family : study.families()) {
            study.series(family, reference)
                    .ifPresent(base -> base.points().stream()
                            .filter(point -> !point.cells().isEmpty())
                            .forEach(point -> rows.add(new Row(
                                    family,
                                    point.size(),
                                    solvers.stream()
                                            .map(solver -> study.series(family, solver)
                                                    .map(own -> entry(study, own, base, point.size()))
                                                    .orElse(new Entry(Double.NaN, "-")))
                                            .toList()))));
        }
        return new SpeedUpGrid(reference, solvers, rows);
    }

    private static Entry entry(Study study, Series own, Series reference, int size) {
        if (!own.at(size).isTimed()) {
            return new Entry(Double.NaN, Tables.timeOrStatus(own.at(size)));
        }
        return study.comparisons
                .between(own, reference, size)
                .map(pair -> new Entry(
                        pair.verdict().isLead()
                                ? pair.speedUp().value()
                                : pair.verdict() == Verdict.EQUIVALENT ? 1 : Double.NaN,
                        Durations.digits(pair.speedUp().value()) + "x"
                                + (pair.verdict().isLead() ? "" : ", " + pair.verdict()) + study.leads.mark(pair),
                        study.leads.entry(pair)))
                .or(() -> bound(study.results, own.at(size), reference.at(size)))
                .orElse(new Entry(Double.NaN, "-"));
    }

    /** Only from instances on which the reference ran and used up its budget, and only if that was so on all that it ran. */
    private static Optional<Entry> bound(Results results, Point own, Point reference) {
        Map<Instance, Double> millis = own.cells().stream().collect(Collectors.toMap(Cell::instance, Cell::millis));
        List<Cell> tried = reference.cells().stream()
                .filter(cell -> cell.status() != Status.OVER_BUDGET)
                .toList();
        if (tried.isEmpty()
                || !tried.stream().allMatch(cell -> cell.ranOutOfTime() && millis.containsKey(cell.instance()))) {
            return Optional.empty();
        }
        long budget = results.experiments().stream()
                .mapToLong(experiment -> experiment.suite().budgetMillis())
                .min()
                .orElseThrow();
        double atLeast = Math.exp(tried.stream()
                .mapToDouble(cell -> Math.log((double) budget / Objects.requireNonNull(millis.get(cell.instance()))))
                .average()
                .orElseThrow());
        return Optional.of(new Entry(Math.max(1, atLeast), "> " + Durations.digits(atLeast) + "x"));
    }

    /** The columns of these solvers only. */
    SpeedUpGrid only(List<String> chosen) {
        List<String> kept = solvers.stream().filter(chosen::contains).toList();
        return new SpeedUpGrid(
                reference,
                kept,
                rows.stream()
                        .map(row -> new Row(
                                row.family(),
                                row.size(),
                                kept.stream()
                                        .map(solver -> row.entries().get(solvers.indexOf(solver)))
                                        .toList()))
                        .toList());
    }

    boolean isEmpty() {
        return solvers.isEmpty() || rows.isEmpty();
    }

    String title() {
        return "Speed-up over " + reference;
    }

    Table table(Leads leads) {
        return new Table(
                title(),
                Stream.concat(Stream.of("family", "n"), solvers.stream()).toList(),
                rows.stream()
                        .map(row -> Stream.concat(
                                        Stream.of(row.family(), Integer.toString(row.size())),
                                        row.entries().stream().map(Entry::full))
                                .toList())
                        .toList(),
                Stream.concat(
                                Stream.of(
                                        "Paired by instance and round, with 95% intervals. Above 1 is faster. A bound is given where "
                                                + reference + " timed out on the same instances."),
                                leads.legend().stream())
                        .toList());
    }
}
