package dev.lapwing.bench.stats;

import dev.lapwing.bench.results.Answer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * What approximate solvers give up for their speed, on one family at one size.
 *
 * @param relative whether the excesses are shares of the optimum. They are amounts where an optimum of 0 was missed
 * @param options the approximate solvers and the fastest exact one, fastest first
 */
public record TradeOff(String family, int size, boolean relative, List<Option> options) {
    /** A solver's mean time and mean excess. */
    public record Option(Series series, double millis, double excess) {}

    /** At the largest size that both kinds of solver finished, or else that an approximate one did. */
    public static Optional<TradeOff> of(Comparisons comparisons, List<Series> family) {
        return family.stream()
                .filter(Series::approximate)
                .flatMap(series -> series.points().stream())
                .filter(Point::isTimed)
                .map(Point::size)
                .distinct()
                .max(Comparator.comparing((Integer size) ->
                                Contest.ofVariants(comparisons, family, size).isPresent())
                        .thenComparing(Comparator.naturalOrder()))
                .map(size -> at(comparisons, family, size));
    }

    private static TradeOff at(Comparisons comparisons, List<Series> family, int size) {
        List<Series> approximate = family.stream()
                .filter(series -> series.approximate() && series.at(size).isTimed())
                .toList();
        boolean relative = approximate.stream()
                .flatMap(series -> series.at(size).misses().stream())
                .map(Answer.Miss::relative)
                .allMatch(Objects::nonNull);
        List<Option> options = new ArrayList<>();
        Contest.ofVariants(comparisons, family, size)
                .ifPresent(exact -> options.add(new Option(exact.leader(), exact.millis(), 0)));
        for (Series series : approximate) {
            Point point = series.at(size);
            options.add(new Option(series, point.time().value(), point.excess(relative)));
        }
        options.sort(Comparator.comparingDouble(Option::millis).thenComparingDouble(Option::excess));
        return new TradeOff(family.get(0).family(), size, relative, options);
    }

    public Optional<Option> exact() {
        return options.stream().filter(option -> !option.series().approximate()).findFirst();
    }

    /**
     * The Pareto front: the options with less excess than every faster one. The exact solver is always on it, since an approximate
     * one that met the optimum has not proved it.
     */
    public List<Option> front() {
        List<Option> front = new ArrayList<>();
        double least = Double.POSITIVE_INFINITY;
        for (Option option : options) {
            if (option.excess() < least || !option.series().approximate()) {
                front.add(option);
                least = option.excess();
            }
        }
        return front;
    }
}
