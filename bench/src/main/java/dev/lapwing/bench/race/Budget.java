package dev.lapwing.bench.race;

import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Instance;
import dev.lapwing.bench.results.Status;
import dev.lapwing.notation.Durations;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Skips a family's larger sizes once a solver's times predict that one solve would exceed the time budget. */
final class Budget {
    /** No solver grows more slowly than its input, which is linear for sparse costs. */
    private static final double LEAST_EXPONENT = 1;

    private Budget() {}

    /** Why the instance need not be tried, given the same solver's cells so far; empty if it should be. */
    static Optional<String> overrun(List<Cell> solversCells, Instance instance, long budgetMillis) {
        List<Cell> smaller = solversCells.stream()
                .filter(cell -> cell.instance().family().equals(instance.family())
                        && cell.instance().size() < instance.size())
                .toList();
        for (Cell cell : smaller) {
            if (cell.status() == Status.TIMED_OUT || cell.status() == Status.OVER_BUDGET) {
                return Optional.of(
                        "over the budget already at n=" + cell.instance().size());
            }
        }
        TreeMap<Integer, Double> logMillis = smaller.stream()
                .filter(Cell::timed)
                .collect(Collectors.groupingBy(
                        cell -> cell.instance().size(),
                        TreeMap::new,
                        Collectors.averagingDouble(cell -> Math.log(cell.millis()))));
        if (logMillis.isEmpty()) {
            return Optional.empty();
        }
        Map.Entry<Integer, Double> last = logMillis.lastEntry();
        Map.Entry<Integer, Double> before = logMillis.lowerEntry(last.getKey());
        double slope = before == null
                ? 0
                : (last.getValue() - before.getValue()) / Math.log((double) last.getKey() / before.getKey());
        double exponent =
                Math.max(LEAST_EXPONENT, Math.min(slope, smaller.get(0).claimedExponent()));
        double expected = Math.exp(last.getValue()) * Math.pow((double) instance.size() / last.getKey(), exponent);
        return expected > (double) budgetMillis
                ? Optional.of("would take about " + Durations.show(expected) + ", over the budget of "
                        + Durations.show((double) budgetMillis))
                : Optional.empty();
    }
}
