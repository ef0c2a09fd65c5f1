package dev.lapwing.bench.race;

import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Instance;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The cells of a run so far. */
public final class Ledger {
    private record Key(String solver, Instance instance) {}

    private final Map<String, Map<Key, Cell>> byFamily = new LinkedHashMap<>();

    /** Adds a cell, in place of any earlier one of its solver and instance. */
    public void put(Cell cell) {
        byFamily.computeIfAbsent(cell.instance().family(), family -> new LinkedHashMap<>())
                .put(new Key(cell.solver(), cell.instance()), cell);
    }

    public Optional<Cell> find(String solver, Instance instance) {
        return Optional.ofNullable(
                byFamily.getOrDefault(instance.family(), Map.of()).get(new Key(solver, instance)));
    }

    public List<Cell> cells() {
        return byFamily.values().stream()
                .flatMap(cells -> cells.values().stream())
                .toList();
    }

    Stream<Cell> on(String family) {
        return byFamily.getOrDefault(family, Map.of()).values().stream();
    }

    Stream<Cell> at(Place place) {
        return on(place.family()).filter(cell -> cell.instance().size() == place.size());
    }

    Stream<Cell> at(Place place, String solver) {
        return at(place).filter(cell -> cell.solver().equals(solver));
    }

    static Stream<Integer> rounds(Cell cell) {
        return Stream.ofNullable(cell.timing()).flatMap(timing -> timing.rounds().stream());
    }
}
