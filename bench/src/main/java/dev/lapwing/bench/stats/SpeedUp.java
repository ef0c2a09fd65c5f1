package dev.lapwing.bench.stats;

import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Instance;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** How many times faster one solver is than another, paired by instance, which cancels how hard each instance is. */
final class SpeedUp {
    private SpeedUp() {}

    /** Empty unless the two share an instance, and both have a time on each that they share. */
    static Optional<Estimate> of(List<Cell> cells, List<Cell> reference) {
        Map<Instance, Cell> others = reference.stream().collect(Collectors.toMap(Cell::instance, cell -> cell));
        Map<Cell, Cell> pairs = new LinkedHashMap<>();
        cells.forEach(
                cell -> Optional.ofNullable(others.get(cell.instance())).ifPresent(other -> pairs.put(cell, other)));
        if (pairs.isEmpty()
                || !pairs.entrySet().stream()
                        .allMatch(
                                pair -> pair.getKey().timed() && pair.getValue().timed())) {
            return Optional.empty();
        }
        if (pairs.size() == 1) {
            Map.Entry<Cell, Cell> only = pairs.entrySet().iterator().next();
            return Optional.of(overForks(only.getValue()).over(overForks(only.getKey())));
        }
        return Optional.of(Estimate.ofLogs(pairs.entrySet().stream()
                .mapToDouble(pair ->
                        Math.log(pair.getValue().millis() / pair.getKey().millis()))
                .toArray()));
    }

    private static Estimate overForks(Cell cell) {
        return Estimate.ofLogs(Objects.requireNonNull(cell.timing()).forkLogs());
    }
}
