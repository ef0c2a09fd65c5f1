package dev.lapwing.report;

import dev.lapwing.bench.stats.Estimate;
import dev.lapwing.bench.stats.Point;
import dev.lapwing.bench.stats.Series;
import dev.lapwing.notation.Durations;
import dev.lapwing.report.chart.Curves.Dot;
import dev.lapwing.report.chart.Typography;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/**
 * Something that can be plotted for a solver on a family at a size.
 *
 * @param axis the label of its axis
 * @param dot is given only points that have a time
 */
record Measure(String name, String axis, DoubleFunction<String> format, BiFunction<Series, Point, Optional<Dot>> dot) {
    private static final int MOST_COUNTERS = 12;

    /** Time, counted work, and the excess of approximate solvers. */
    static final List<Measure> MAIN = List.of(
            new Measure("time", "time of one solve", Durations::show, (series, point) -> dot(point.time())),
            new Measure(
                    "work",
                    "cost cells read",
                    Typography::count,
                    (series, point) -> point.countsWork() ? dot(point.work()) : Optional.empty()),
            new Measure(
                    "excess",
                    "excess over the optimum",
                    Typography::percent,
                    (series, point) -> Optional.of(new Dot(point.excess(true)))
                            .filter(dot -> series.approximate() && Double.isFinite(dot.value()))));

    /** The first dozen counters of these series. Tables hold any others. */
    static List<Measure> counters(Stream<Series> all) {
        return all.flatMap(Measure::countersOf)
                .distinct()
                .limit(MOST_COUNTERS)
                .map(name -> new Measure(
                        name,
                        name + " in one solve",
                        Typography::count,
                        (series, point) -> countersOf(series).anyMatch(name::equals)
                                ? Optional.of(new Dot(point.counters().getOrDefault(name, 0.0)))
                                : Optional.empty()))
                .toList();
    }

    private static Stream<String> countersOf(Series series) {
        return series.points().stream().flatMap(point -> point.counters().keySet().stream());
    }

    private static Optional<Dot> dot(Estimate estimate) {
        return Optional.of(
                estimate.hasInterval()
                        ? new Dot(estimate.value(), estimate.low(), estimate.high())
                        : new Dot(estimate.value()));
    }

    Optional<Dot> of(Series series, int size) {
        Point point = series.at(size);
        return point.isTimed() ? dot.apply(series, point) : Optional.empty();
    }
}
