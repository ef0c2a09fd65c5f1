package dev.lapwing.bench.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The cells of one or more experiments.
 *
 * @param extraCells those at sizes that version 1.1 added for single solvers. They serve only to fit exponents, since solvers are
 *     compared on the instances that all of them had
 */
public record Results(
        List<Experiment> experiments,
        List<Cell> cells,
        @JsonInclude(Include.NON_EMPTY) List<Cell> extraCells) {
    /** Without extra cells. */
    public static Results of(List<Experiment> experiments, List<Cell> cells) {
        return new Results(experiments, cells, List.of());
    }

    /** Puts the cells in order of family, size, seed and solver. Families keep the order of their suites. */
    public Results {
        Map<String, Integer> places = new HashMap<>();
        experiments.stream()
                .flatMap(experiment -> experiment.suite().blocks().stream())
                .flatMap(block -> Stream.concat(block.families().stream(), block.files().stream()))
                .forEach(family -> places.putIfAbsent(family, places.size()));
        Comparator<Cell> order = Comparator.comparingInt(
                        (Cell cell) -> places.getOrDefault(cell.instance().family(), -1))
                .thenComparingInt(cell -> cell.instance().size())
                .thenComparingLong(cell -> cell.instance().seed())
                .thenComparing(Cell::solver);
        cells = cells.stream().sorted(order).toList();
        extraCells = extraCells.stream().sorted(order).toList();
    }

    /** The solvers' names, in alphabetical order. */
    public List<String> solvers() {
        return cells.stream().map(Cell::solver).distinct().sorted().toList();
    }

    /** The solvers' names, in the order in which the suites name them. */
    public List<String> solversAsListed() {
        Set<String> ran = Set.copyOf(solvers());
        return Stream.concat(
                        experiments.stream().flatMap(experiment -> experiment.suite().solvers().stream()),
                        solvers().stream())
                .distinct()
                .filter(ran::contains)
                .toList();
    }

    /** The families' ids and the files' paths. */
    public List<String> families() {
        return cells.stream().map(cell -> cell.instance().family()).distinct().toList();
    }

    /** A family's sizes, in increasing order. */
    public List<Integer> sizes(String family) {
        return cells.stream()
                .map(Cell::instance)
                .filter(instance -> instance.family().equals(family))
                .map(Instance::size)
                .distinct()
                .sorted()
                .toList();
    }

    /** The distinct machines that ran the cells. */
    public List<Machine> machines() {
        return cells.stream().map(Cell::machine).distinct().toList();
    }

    /** Whether any solver gave a wrong answer or crashed. */
    public boolean anyFailed() {
        return Stream.concat(cells.stream(), extraCells.stream())
                .anyMatch(cell -> cell.status() == Status.WRONG || cell.status() == Status.CRASHED);
    }
}
