package dev.lapwing.report;

import dev.lapwing.bench.results.Results;
import dev.lapwing.bench.stats.Comparisons;
import dev.lapwing.bench.stats.Contest;
import dev.lapwing.bench.stats.Name;
import dev.lapwing.bench.stats.Series;
import dev.lapwing.bench.stats.Standing;
import dev.lapwing.bench.stats.Sweep;
import dev.lapwing.report.chart.Figure;
import dev.lapwing.report.chart.Palette;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Results as the parts of a report need them: by family, with their sweeps, and with the solvers that figures have room for. */
final class Study {
    private static final int MOST_LINES = 8;

    final Results results;
    final Comparisons comparisons;
    final Leads leads = new Leads(this);
    final List<Sweep> solverSweeps;
    final List<Sweep> familySweeps;
    final List<String> solvers;
    /** One variant of each swept solver, the best ranked, and all other solvers. */
    final List<String> representatives;
    /** The solvers of a figure that compares them: all if they are few, and else the representatives. */
    final List<String> shown;

    final Palette palette;
    final List<String> warnings = new ArrayList<>();
    private final Map<String, List<Series>> byFamily = new LinkedHashMap<>();
    private boolean canDraw = true;

    Study(Results results) {
        this.results = results;
        results.families().forEach(family -> byFamily.put(family, Series.of(results, family)));
        comparisons = Comparisons.of(results);
        solverSweeps = Sweep.ofSolvers(results);
        familySweeps = Sweep.ofFamilies(results);
        solvers = results.solvers().stream().sorted(Name.ORDER).toList();
        List<String> ranked =
                Standing.ranking(results).stream().map(Standing::solver).toList();
        Set<String> swept = new HashSet<>();
        Set<String> kept = new HashSet<>();
        for (Sweep sweep : solverSweeps) {
            List<String> names = sweep.names();
            swept.addAll(names);
            kept.add(ranked.stream().filter(names::contains).findFirst().orElse(names.get(names.size() / 2)));
        }
        representatives = solvers.stream()
                .filter(solver -> kept.contains(solver) || !swept.contains(solver))
                .toList();
        shown = solvers.size() <= MOST_LINES ? solvers : representatives;
        palette = new Palette(solvers.stream()
                .sorted(Comparator.comparing(solver -> !shown.contains(solver)))
                .toList());
    }

    List<String> families() {
        return List.copyOf(byFamily.keySet());
    }

    /** The families that are in no sweep. */
    List<String> plainFamilies() {
        return families().stream().filter(family -> sweepOf(family).isEmpty()).toList();
    }

    Optional<Sweep> sweepOf(String family) {
        return familySweeps.stream()
                .filter(sweep -> sweep.names().contains(family))
                .findFirst();
    }

    List<Series> series(String family) {
        return byFamily.getOrDefault(family, List.of());
    }

    /** Those of the given solvers that ran on the family. */
    List<Series> series(String family, List<String> ofSolvers) {
        return series(family).stream()
                .filter(series -> ofSolvers.contains(series.solver()))
                .toList();
    }

    Optional<Series> series(String family, String solver) {
        return series(family, List.of(solver)).stream().findFirst();
    }

    /** Among the solvers of a family, each with all its variants. */
    Optional<Contest> contest(String family, int size) {
        return Contest.ofSolvers(comparisons, series(family), size);
    }

    Stream<Series> allSeries() {
        return byFamily.values().stream().flatMap(List::stream);
    }

    /** Tells the reader if figures leave variants out. */
    String noteOnVariants() {
        return shown.size() == solvers.size()
                ? ""
                : " Figures show one variant of each swept solver, the best ranked if it is exact; tables have all.";
    }

    /** A solver's name in a table or legend that has both kinds of solver. */
    static String label(Series series) {
        return series.solver() + (series.approximate() ? " (approximate)" : "");
    }

    /** Divides a list into the fewest parts of at most this many items, of about equal size. */
    static <T> List<List<T>> divided(List<T> items, int most) {
        int parts = (items.size() + most - 1) / most;
        return IntStream.range(0, parts)
                .mapToObj(k -> items.subList(k * items.size() / parts, (k + 1) * items.size() / parts))
                .toList();
    }

    /** Charts need no display, but Java measures their text with a font, and a bare server may have none. */
    List<Figure> draw(Supplier<List<Figure>> figures) {
        try {
            return canDraw ? figures.get() : List.of();
        } catch (LinkageError | InternalError noFonts) {
            canDraw = false;
            warnings.add("The figures are left out, since Java cannot load a font here (" + noFonts
                    + "). Install fontconfig and any font, then run 'lapwing report' on this folder.");
            return List.of();
        }
    }
}
