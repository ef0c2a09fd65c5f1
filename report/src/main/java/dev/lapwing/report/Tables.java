package dev.lapwing.report;

import dev.lapwing.bench.results.Answer;
import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Results;
import dev.lapwing.bench.results.Status;
import dev.lapwing.bench.stats.Name;
import dev.lapwing.bench.stats.Point;
import dev.lapwing.bench.stats.Series;
import dev.lapwing.bench.stats.Standing;
import dev.lapwing.notation.Durations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables of a report. */
final class Tables {
    private static final int MOST_COLUMNS = 12;

    private Tables() {}

    /**
     * For each family, the time at each size and the fitted exponents. Families with one size share a table, and so do the variants
     * of a swept family.
     */
    static List<Table> scaling(Study study) {
        Results results = study.results;
        List<Table> tables = new ArrayList<>();
        study.plainFamilies().stream()
                .filter(family -> results.sizes(family).size() > 1)
                .forEach(family -> tables.add(scaling(study, family)));
        study.familySweeps.forEach(sweep -> tables.addAll(new FamilySweep(study, sweep).tables()));
        tables.addAll(atOneSize(study));
        return tables;
    }

    /** The families that have one size and are in no sweep. Many solvers are spread over several tables. */
    static List<Table> atOneSize(Study study) {
        List<String> families = study.plainFamilies().stream()
                .filter(family -> study.results.sizes(family).size() == 1)
                .toList();
        return families.isEmpty()
                ? List.of()
                : Study.divided(study.solvers, MOST_COLUMNS).stream()
                        .map(solvers -> atOneSize(study, families, solvers))
                        .toList();
    }

    private static Table atOneSize(Study study, List<String> families, List<String> solvers) {
        List<String> header = new ArrayList<>(List.of("family", "n"));
        header.addAll(solvers);
        List<List<String>> rows = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (String family : families) {
            List<String> row = new ArrayList<>(Collections.nCopies(header.size(), "-"));
            row.set(0, family);
            row.set(1, study.results.sizes(family).get(0).toString());
            for (Series series : study.series(family, solvers)) {
                int column = 2 + solvers.indexOf(series.solver());
                Point point = series.points().get(0);
                header.set(column, Study.label(series));
                row.set(column, timeOrStatus(point));
                point.failure().ifPresent(cell -> notes.add(series.solver() + " on " + family + ": " + cell.detail()));
            }
            rows.add(row);
        }
        return new Table("Times at one size", header, rows, notes);
    }

    static Table scaling(Study study, String family) {
        List<Integer> sizes = study.results.sizes(family);
        List<String> header = new ArrayList<>(List.of("solver"));
        sizes.forEach(size -> header.add("n=" + size));
        header.addAll(List.of("claims", "time exponent", "work exponent"));
        List<List<String>> rows = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (Series series : study.series(family)) {
            List<String> row = new ArrayList<>(List.of(Study.label(series)));
            series.points().forEach(point -> row.add(timeOrStatus(point)));
            row.addAll(List.of(
                    "n^" + Durations.digits(series.claimedExponent()),
                    series.timeGrowth().toString(),
                    series.workGrowth().toString()));
            rows.add(row);
            series.points().stream()
                    .flatMap(point -> point.failure().stream())
                    .findFirst()
                    .ifPresent(cell -> notes.add(
                            series.solver() + " at n=" + cell.instance().size() + ": " + cell.detail()));
        }
        return new Table(family, header, rows, notes);
    }

    /** The exact solvers from best to worst, where a time-out counts as an unsolved instance. */
    static Table ranking(Results results) {
        List<Standing> ranking = Standing.ranking(results);
        long instances = results.cells().stream().map(Cell::instance).distinct().count();
        List<List<String>> rows = ranking.stream()
                .map(standing -> List.of(
                        standing.solver(),
                        standing.countWithin(Double.MAX_VALUE) + " of " + standing.ratios().length,
                        Long.toString(standing.countWithin(1)),
                        Double.isNaN(standing.meanRatio()) ? "-" : Durations.digits(standing.meanRatio()) + "x"))
                .toList();
        return new Table(
                "Ranking",
                List.of("solver", "solved", "least time on", "time over the best"),
                rows,
                List.of(
                        ranking.isEmpty()
                                ? "There is no ranking, since no instance was given to all exact solvers."
                                : "On the " + ranking.get(0).ratios().length + " of " + instances
                                        + " instances that all exact solvers were given, with each family and size counting equally."
                                        + " By the share solved within the budget, then by the geometric mean, over those, of its time over the best time."
                                        + " The order is that of the measurements; only the comparisons say which differences are shown."));
    }

    static Table verification(Results results) {
        List<String> header = new ArrayList<>(List.of("solver"));
        boolean anyApproximate = !Series.approximateSolvers(results).isEmpty();
        List<Status> statuses = Arrays.stream(Status.values())
                .filter(status -> anyApproximate || status != Status.APPROXIMATE)
                .sorted(Comparator.comparing(status -> !status.isSound()))
                .toList();
        statuses.forEach(status -> header.add(status.words()));
        header.addAll(List.of("kernel", "adaptations"));
        List<List<String>> rows = new ArrayList<>();
        for (String solver : results.solvers().stream().sorted(Name.ORDER).toList()) {
            List<Cell> cells = MethodNotes.everyCell(results)
                    .filter(cell -> cell.solver().equals(solver))
                    .toList();
            List<Answer> answers = cells.stream()
                    .flatMap(cell -> Stream.ofNullable(cell.answer()))
                    .toList();
            List<String> row = new ArrayList<>(List.of(solver));
            statuses.forEach(status -> row.add(Long.toString(
                    cells.stream().filter(cell -> cell.status() == status).count())));
            row.add(answers.stream().map(Answer::kernel).distinct().collect(Collectors.joining(", ")));
            row.add(answers.stream()
                    .flatMap(answer -> answer.adaptations().stream())
                    .distinct()
                    .collect(Collectors.joining(", ")));
            rows.add(row);
        }
        return new Table(
                "Verification",
                header,
                rows,
                List.of("Each solver is first cross-checked on small problems of every family. "
                        + (anyApproximate
                                ? "An exact solver gets a time only for a certified answer. An approximate answer is not certified as optimal: it is checked to be feasible and within any bound that its solver declares, and is held against the certified optimum."
                                : "Only a certified answer gets a time.")));
    }

    /** Each solver's time relative to reading the costs once, and its allocation, at its largest timed size. */
    static Table footprint(Results results) {
        List<List<String>> rows = new ArrayList<>();
        for (String family : results.families()) {
            for (Series series : Series.of(results, family)) {
                series.points().stream()
                        .filter(Point::isTimed)
                        .reduce((smaller, larger) -> larger)
                        .ifPresent(point -> {
                            double read = point.cells().stream()
                                    .mapToDouble(cell -> Objects.requireNonNull(cell.answer())
                                            .readMillis())
                                    .average()
                                    .orElseThrow();
                            OptionalDouble bytes = point.cells().stream()
                                    .flatMap(cell -> Stream.ofNullable(Objects.requireNonNull(cell.timing())
                                            .allocatedBytes()))
                                    .mapToDouble(Double::doubleValue)
                                    .max();
                            rows.add(List.of(
                                    family,
                                    Integer.toString(point.size()),
                                    Study.label(series),
                                    Durations.digits(point.time().value() / read) + "x",
                                    bytes.isEmpty() ? "-" : Durations.digits(bytes.getAsDouble() / 1e6) + " MB"));
                        });
            }
        }
        return new Table(
                "Reads and memory",
                List.of("family", "n", "solver", "time over one read", "allocated"),
                rows,
                List.of(
                        "What one solve allocates on the Java heap is an upper bound on its peak use there, beside the costs."));
    }

    static String timeOrStatus(Point point) {
        return point.isTimed()
                ? Durations.show(point.time().value())
                : point.failure()
                        .map(cell -> cell.failedCrossCheck() && cell.status() == Status.TIMED_OUT
                                ? "not timed"
                                : cell.status().words())
                        .orElse("not run");
    }
}
