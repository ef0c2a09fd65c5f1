package dev.lapwing.bench.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Joins the results of shards, or of experiments that do not overlap. */
public final class Merge {
    private Merge() {}

    /** Throws {@link IllegalArgumentException} if two experiments hold the same cell. */
    public static Results of(List<Results> parts, Consumer<String> notices) {
        Map<String, Experiment> experiments = new LinkedHashMap<>();
        Map<List<?>, Cell> cells = new LinkedHashMap<>();
        int repeated = 0;
        for (Results part : parts) {
            part.experiments().forEach(experiment -> experiments.putIfAbsent(experiment.id(), experiment));
            for (Cell cell : part.cells()) {
                Cell earlier = cells.putIfAbsent(List.of(cell.solver(), cell.instance()), cell);
                if (earlier != null && !earlier.experiment().equals(cell.experiment())) {
                    throw new IllegalArgumentException("two different experiments both ran " + cell.solver() + " on "
                            + cell.instance() + "; report them apart, or compare them with --baseline");
                }
                repeated += earlier == null ? 0 : 1;
            }
        }
        Map<String, String> contents = new HashMap<>();
        for (Cell cell : cells.values()) {
            String content = String.valueOf(cell.instance().content());
            if (!content.equals(contents.computeIfAbsent(cell.instance().family(), name -> content))) {
                throw new IllegalArgumentException("these results are not all of the same file " + cell.instance()
                        + ", or of one version of Lapwing; report them apart, or compare them with --baseline");
            }
        }
        if (repeated > 0) {
            notices.accept(repeated + " cells were given more than once; the first of each is used");
        }
        Map<List<?>, Cell> extra = new LinkedHashMap<>();
        parts.stream()
                .flatMap(part -> part.extraCells().stream())
                .forEach(cell -> extra.putIfAbsent(List.of(cell.solver(), cell.instance()), cell));
        extra.keySet().removeAll(cells.keySet());
        return new Results(List.copyOf(experiments.values()), List.copyOf(cells.values()), List.copyOf(extra.values()));
    }

    /** Warns of missing cells, and of cells from different machines or experiments. */
    public static List<String> warnings(Results results) {
        List<String> warnings = new ArrayList<>();
        if (results.machines().size() > 1) {
            warnings.add(
                    "The machines differ ("
                            + results.machines().stream().map(Machine::toString).collect(Collectors.joining("; "))
                            + "). Ratios on one instance hold if one machine ran it all; times and exponents across instances do not.");
        }
        if (results.experiments().size() > 1) {
            warnings.add("These are " + results.experiments().size() + " experiments, whose settings or code differ.");
        }
        for (Experiment experiment : results.experiments()) {
            long stored = results.cells().stream()
                    .filter(cell -> cell.experiment().equals(experiment.id()) && isPlanned(cell, experiment.suite()))
                    .count();
            long unfinished = results.cells().stream()
                    .filter(cell -> cell.experiment().equals(experiment.id())
                            && !experiment.suite().openEnded()
                            && cell.lacksForks(experiment.suite().forks()))
                    .count();
            String incomplete = "The experiment " + experiment.suite().name() + " is incomplete: ";
            if (stored < experiment.cellCount()) {
                warnings.add(incomplete + stored + " of its " + experiment.cellCount() + " cells are here.");
            } else if (unfinished > 0) {
                warnings.add(incomplete + unfinished + " of its cells have not had all their forks.");
            }
        }
        return warnings;
    }

    /** The further seeds of an open-ended run do not count. */
    private static boolean isPlanned(Cell cell, Suite suite) {
        return !suite.drawsSeedsFor(cell.instance()) || cell.instance().seed() == 1;
    }
}
