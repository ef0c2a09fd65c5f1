package dev.lapwing.report;

import dev.lapwing.bench.results.Results;
import dev.lapwing.bench.stats.Point;
import dev.lapwing.bench.stats.Series;
import dev.lapwing.host.Durations;
import java.util.ArrayList;
import java.util.List;

/** The tables of a report. */
public final class Tables {
    private Tables() {}

    /** For each family: the time at each size, and the fitted exponents. */
    public static List<Table> scaling(Results results) {
        return results.families().stream()
                .map(family -> scaling(results, family))
                .toList();
    }

    static Table scaling(Results results, String family) {
        List<Integer> sizes = results.sizes(family);
        List<String> header = new ArrayList<>(List.of("solver"));
        sizes.forEach(size -> header.add("n=" + size));
        boolean grows = sizes.size() > 1;
        header.addAll(grows ? List.of("claims", "time exponent", "work exponent") : List.of());
        List<List<String>> rows = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (Series series : Series.of(results, family)) {
            List<String> row = new ArrayList<>(List.of(series.solver()));
            series.points().forEach(point -> row.add(timeOrStatus(point)));
            if (grows) {
                row.addAll(List.of(
                        "n^" + Durations.digits(series.claimedExponent()),
                        series.timeGrowth().toString(),
                        series.workGrowth().toString()));
            }
            rows.add(row);
            series.points().stream()
                    .flatMap(point -> point.failure().stream())
                    .findFirst()
                    .ifPresent(cell -> notes.add(
                            series.solver() + " at n=" + cell.instance().size() + ": " + cell.detail()));
        }
        return new Table(family, header, rows, notes);
    }

    static String timeOrStatus(Point point) {
        return point.isTimed()
                ? Durations.show(point.time().value())
                : point.failure().map(cell -> cell.status().words()).orElse("not run");
    }
}
