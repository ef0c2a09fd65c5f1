package dev.lapwing.bench.stats;

import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Instance;
import dev.lapwing.bench.results.Results;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A solver's record over the instances that all exact solvers were given: its Dolan-Moré performance profile.
 *
 * @param ratios for each instance, its time over the best time; infinite where it has no time
 * @param weights for each instance. Each family and size counts equally, however many seeds it got
 */
public record Standing(String solver, double[] ratios, double[] weights) {
    /**
     * The exact solvers, best first: by the share solved, so that a time-out always counts, and then by the mean ratio. Empty if no
     * instance was given to all of them.
     */
    public static List<Standing> ranking(Results results) {
        Set<String> approximate = Series.approximateSolvers(results);
        List<String> exact = results.solvers().stream()
                .filter(solver -> !approximate.contains(solver))
                .toList();
        Map<Instance, Map<String, Double>> millis = new LinkedHashMap<>();
        for (Cell cell : results.cells()) {
            if (!approximate.contains(cell.solver())) {
                millis.computeIfAbsent(cell.instance(), unused -> new HashMap<>())
                        .put(cell.solver(), cell.millis());
            }
        }
        millis.values().removeIf(times -> times.size() < exact.size());
        Function<Instance, List<?>> place = instance -> List.of(instance.family(), instance.size());
        Map<List<?>, Long> seeds =
                millis.keySet().stream().collect(Collectors.groupingBy(place, Collectors.counting()));
        double[] weights = millis.keySet().stream()
                .mapToDouble(instance -> 1.0 / seeds.getOrDefault(place.apply(instance), 1L) / seeds.size())
                .toArray();
        return exact.stream()
                .filter(solver -> !millis.isEmpty())
                .map(solver -> new Standing(
                        solver,
                        millis.values().stream()
                                .mapToDouble(times -> ratio(times, solver))
                                .toArray(),
                        weights))
                .sorted(Comparator.comparingLong(
                                (Standing standing) -> -Math.round(1e9 * standing.shareWithin(Double.MAX_VALUE)))
                        .thenComparingDouble(Standing::meanRatio))
                .toList();
    }

    private static double ratio(Map<String, Double> millis, String solver) {
        double own = Objects.requireNonNull(millis.get(solver));
        return Double.isInfinite(own) ? own : own / Collections.min(millis.values());
    }

    public long countWithin(double factor) {
        return Arrays.stream(ratios).filter(ratio -> ratio <= factor).count();
    }

    /** The share of the instances that it solved within a factor of the best time. */
    public double shareWithin(double factor) {
        return IntStream.range(0, ratios.length)
                .filter(k -> ratios[k] <= factor)
                .mapToDouble(k -> weights[k])
                .sum();
    }

    /** The geometric mean of the ratios, over the instances that it solved; NaN if there are none. */
    public double meanRatio() {
        return Math.exp(IntStream.range(0, ratios.length)
                        .filter(k -> Double.isFinite(ratios[k]))
                        .mapToDouble(k -> weights[k] * Math.log(ratios[k]))
                        .sum()
                / shareWithin(Double.MAX_VALUE));
    }
}
