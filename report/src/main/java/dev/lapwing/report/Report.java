package dev.lapwing.report;

import dev.lapwing.bench.results.Results;
import dev.lapwing.bench.stats.Series;
import dev.lapwing.instances.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Writes report.html. */
public final class Report {
    /** One family's part of the page. */
    public record Section(Table table, List<Figure> figures) {}

    private Report() {}

    /** Writes into an existing folder. */
    public static void write(Results results, Path folder) throws IOException {
        Palette palette = new Palette(results.solvers());
        List<Section> sections = results.families().stream()
                .map(family -> new Section(
                        Tables.scaling(results, family), ScalingPlot.of(Series.of(results, family), palette, family)))
                .toList();
        AtomicFile.write(folder.resolve("report.html"), Pages.render("report.ftlh", Map.of("sections", sections)));
    }
}
