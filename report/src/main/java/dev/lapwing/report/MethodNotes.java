package dev.lapwing.report;

import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Results;
import dev.lapwing.bench.results.Timing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says how the samples were come by, and warns where that weakens them. */
final class MethodNotes {
    private static final int MOST_NAMED = 6;

    private MethodNotes() {}

    /** For the top of the page and of the tables. */
    static List<String> warnings(Results results) {
        List<String> warnings = new ArrayList<>();
        int unsteady = unsteady(results).size();
        int all = recorded(results).size();
        if (4 * unsteady > all) {
            warnings.add(
                    unsteady + " of " + all + " cells stayed unsteady, as happens on a busy machine. Their times may be"
                            + " too high, so measure again before relying on the findings.");
        }
        List<String> apart = results.cells().stream()
                .filter(cell -> cell.timing() != null && cell.timing().apart())
                .map(cell -> cell.instance().family())
                .distinct()
                .toList();
        if (!apart.isEmpty()) {
            warnings.add(
                    "On " + Findings.some(apart, MOST_NAMED) + ", not all forks could be alive at once, so they ran in"
                            + " random groups. The intervals allow for that, and are wider.");
        }
        return warnings;
    }

    /** Paragraphs for the section on method. */
    static List<String> of(Results results) {
        List<String> notes = new ArrayList<>();
        List<Timing> timings = everyCell(results)
                .flatMap(cell -> Stream.ofNullable(cell.timing()))
                .toList();
        if (timings.stream().anyMatch(timing -> !timing.rounds().isEmpty())) {
            notes.add(
                    "In each round, a fresh fork of each solver was warmed up, and the forks took short turns in random order on"
                            + " the same instances. No sample was dropped.");
        }
        if (timings.stream().anyMatch(timing -> timing.rounds().isEmpty())) {
            int dropped = recorded(results).stream()
                    .mapToInt(Timing.Steadiness::disturbed)
                    .sum();
            notes.add(
                    "Lapwing 1.0 and 1.1 timed each cell alone, in forks of its own, so a drift of the machine's speed is not"
                            + " cancelled in their results."
                            + (dropped == 0 ? "" : " Samples that they dropped as disturbed: " + dropped + "."));
        }
        List<String> unsteady = unsteady(results).stream()
                .map(cell -> cell.solver() + " on " + cell.instance().family())
                .distinct()
                .toList();
        if (!unsteady.isEmpty()) {
            notes.add(
                    "A warm-up ends when the JIT compiler is quiet and the times have stopped falling. Where some fork did not"
                            + " become so steady, times may be too high: " + Findings.some(unsteady, MOST_NAMED) + ".");
        }
        if (!results.extraCells().isEmpty()) {
            notes.add(
                    "Extra sizes were added to narrow the intervals of exponents. They enter the exponents and the plots against size,"
                            + " and no comparison of times: "
                            + results.extraCells().stream()
                                    .collect(Collectors.groupingBy(
                                            cell -> cell.solver() + " on "
                                                    + cell.instance().family(),
                                            LinkedHashMap::new,
                                            Collectors.mapping(
                                                    cell -> cell.instance().size()
                                                            + (cell.timed()
                                                                    ? ""
                                                                    : " ("
                                                                            + cell.status()
                                                                                    .words() + ")"),
                                                    Collectors.toList())))
                                    .entrySet()
                                    .stream()
                                    .map(sizes -> sizes.getKey() + " at n = " + Findings.and(sizes.getValue()))
                                    .collect(Collectors.joining("; ", "", ".")));
        }
        return notes;
    }

    /** The planned cells and the extra ones. */
    static Stream<Cell> everyCell(Results results) {
        return Stream.concat(results.cells().stream(), results.extraCells().stream());
    }

    private static List<Cell> unsteady(Results results) {
        return everyCell(results)
                .filter(cell ->
                        steadiness(cell).filter(found -> !found.steady()).isPresent())
                .toList();
    }

    private static List<Timing.Steadiness> recorded(Results results) {
        return everyCell(results).flatMap(cell -> steadiness(cell).stream()).toList();
    }

    static Optional<Timing.Steadiness> steadiness(Cell cell) {
        return Optional.ofNullable(cell.timing()).map(Timing::steadiness);
    }
}
