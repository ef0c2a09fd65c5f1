package dev.lapwing.bench.stats;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which exact solver is fastest on one family at one size, and whether the comparisons show it. Approximate solvers take no part.
 *
 * @param leader the one that no other led by as much, which is a winner only if the {@link #result} says so
 * @param rivals the others that have a time, the closest first
 */
public record Contest(Series leader, int size, List<Rival> rivals) {
    /** How the leader stands. */
    public enum Result {
        /** It is faster. */
        WON,
        /** It is equivalent to those that it is not faster than. */
        SHARED,
        /** The data show neither. */
        UNDECIDED,
        /** No other has a time. */
        ALONE
    }

    /** Another solver, with the leader's comparison with it. That is null if they share no instance. */
    public record Rival(Series series, @Nullable Comparison lead) {
        public Result result() {
            Verdict verdict = lead == null ? Verdict.UNDECIDED : lead.verdict();
            return verdict == Verdict.FASTER
                    ? Result.WON
                    : verdict == Verdict.EQUIVALENT ? Result.SHARED : Result.UNDECIDED;
        }

        /** How many times as fast the leader is; NaN if they share no instance. */
        public double factor() {
            return lead == null ? Double.NaN : lead.speedUp().value();
        }
    }

    /** Among all the series given, which are of one family. Empty if no exact one has a time at this size. */
    public static Optional<Contest> ofVariants(Comparisons comparisons, List<Series> family, int size) {
        return of(comparisons, family, size, Series::solver);
    }

    /**
     * The leader must beat every variant of every other solver, and each of those is represented by the variant that it has beaten
     * least. If all are variants of one solver, they compete.
     */
    public static Optional<Contest> ofSolvers(Comparisons comparisons, List<Series> family, int size) {
        return of(comparisons, family, size, isOneSolver(family) ? Series::solver : Series::solverId);
    }

    /** Whether the exact ones among these are all variants of one solver. */
    public static boolean isOneSolver(List<Series> series) {
        return series.stream()
                        .filter(one -> !one.approximate())
                        .map(Series::solverId)
                        .distinct()
                        .count()
                < 2;
    }

    /** The largest size at which an exact one of these has a time. */
    public static Optional<Integer> largestSize(List<Series> family) {
        return family.stream()
                .filter(series -> !series.approximate())
                .flatMap(series -> series.points().stream())
                .filter(Point::isTimed)
                .map(Point::size)
                .max(Integer::compare);
    }

    private static Optional<Contest> of(
            Comparisons comparisons, List<Series> family, int size, Function<Series, String> entrant) {
        List<Series> timed = family.stream()
                .filter(series -> !series.approximate() && series.at(size).isTimed())
                .sorted(Comparator.comparingDouble(series -> series.at(size).logMillis()))
                .toList();
        // Mean times may come from different rounds, at different speeds of the machine. Speed-ups do not.
        ToDoubleFunction<Series> worstLag = series -> timed.stream()
                .flatMap(other -> comparisons.between(other, series, size).stream())
                .mapToDouble(lead -> lead.speedUp().log())
                .max()
                .orElse(0);
        return timed.stream().min(Comparator.comparingDouble(worstLag)).map(leader -> {
            Set<String> seen = new HashSet<>(Set.of(entrant.apply(leader)));
            return new Contest(
                    leader,
                    size,
                    timed.stream()
                            .map(other -> new Rival(
                                    other,
                                    comparisons.between(leader, other, size).orElse(null)))
                            .sorted(Comparator.comparing(Rival::result, Comparator.reverseOrder())
                                    .thenComparingDouble(Rival::factor))
                            .filter(rival -> seen.add(entrant.apply(rival.series())))
                            .sorted(Comparator.comparingDouble(Rival::factor))
                            .toList());
        });
    }

    /** The leader has won only if it is faster than every rival. */
    public Result result() {
        return rivals.stream().map(Rival::result).max(Comparator.naturalOrder()).orElse(Result.ALONE);
    }

    public List<Rival> rivalsThat(Result result) {
        return rivals.stream().filter(rival -> rival.result() == result).toList();
    }

    /** The leader and those that it is not shown to be faster than. */
    public List<Series> unbeaten() {
        return Stream.concat(
                        Stream.of(leader),
                        rivals.stream()
                                .filter(rival -> rival.result() != Result.WON)
                                .map(Rival::series))
                .toList();
    }

    public Optional<Rival> rival(String solver) {
        return rivals.stream()
                .filter(rival -> rival.series().solver().equals(solver))
                .findFirst();
    }

    public double millis() {
        return Math.exp(leader.at(size).logMillis());
    }
}
