package dev.lapwing.report;

import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Merge;
import dev.lapwing.bench.results.Results;
import dev.lapwing.bench.stats.Series;
import dev.lapwing.instances.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes report.html, and beside it the figures, tables and exports. */
public final class Report {
    /** A part of the page. {@code details} are tables that start folded. */
    public record Section(String title, String lead, List<Figure> figures, List<Table> tables, List<Table> details) {}

    private final Results results;
    private final Palette palette;
    private final List<String> warnings;
    private boolean canDraw = true;

    private Report(Results results) {
        this.results = results;
        this.palette = new Palette(results.solvers());
        this.warnings = new ArrayList<>(Merge.warnings(results));
    }

    /** Writes into an existing folder, and returns the warnings that the page starts with. */
    public static List<String> write(Results results, Path folder) throws IOException {
        Report report = new Report(results);
        List<Section> sections = results.cells().isEmpty() ? List.of() : report.sections();
        Path figures = Files.createDirectories(folder.resolve("figures"));
        for (Figure figure :
                sections.stream().flatMap(section -> section.figures().stream()).toList()) {
            AtomicFile.write(figures.resolve(figure.name() + ".svg"), figure.svg());
        }
        List<Table> tables = sections.stream()
                .flatMap(section -> Stream.concat(section.tables().stream(), section.details().stream()))
                .toList();
        AtomicFile.write(
                folder.resolve("tables.md"),
                tables.stream().map(Table::toMarkdown).collect(Collectors.joining("\n")));
        AtomicFile.write(
                folder.resolve("tables.tex"),
                tables.stream().map(Table::toLatex).collect(Collectors.joining("\n")));
        AtomicFile.write(folder.resolve("results.csv"), Exports.csv(results));
        AtomicFile.write(folder.resolve("jmh.json"), Exports.jmhJson(results));
        AtomicFile.write(
                folder.resolve("report.html"),
                Pages.render(
                        "report.ftlh",
                        Map.of(
                                "findings",
                                Findings.of(results),
                                "warnings",
                                report.warnings,
                                "sections",
                                sections,
                                "results",
                                results,
                                "versions",
                                results.cells().stream()
                                        .map(Cell::lapwing)
                                        .distinct()
                                        .toList())));
        return report.warnings;
    }

    private List<Section> sections() {
        List<Section> sections = new ArrayList<>();
        for (Table table : Tables.scaling(results)) {
            int index = results.families().indexOf(table.title());
            // A plug-in's family may be named anything, and the name goes into a path.
            String name = table.title().matches("[a-z0-9][a-z0-9-]{0,63}") ? table.title() : "Family" + index;
            List<Figure> plots = index < 0
                    ? List.of()
                    : draw(() -> ScalingPlot.of(Series.of(results, table.title()), palette, name));
            sections.add(new Section(table.title(), "", plots, List.of(table), List.of()));
        }
        SpeedUpGrid grid = SpeedUpGrid.of(results);
        if (!grid.isEmpty()) {
            sections.add(new Section(
                    "Speed-ups",
                    "How many times as fast as " + grid.reference()
                            + " each solver is. Blue is faster and orange slower.",
                    draw(() -> List.of(HeatMap.of(grid))),
                    List.of(),
                    List.of(grid.table())));
            sections.add(new Section(
                    "Overall",
                    "A higher curve is better. One that stops short of 100% belongs to a solver that did not solve everything.",
                    draw(() -> List.of(ProfilePlot.of(results, palette))),
                    List.of(Tables.ranking(results)),
                    List.of(Tables.footprint(results))));
        }
        sections.add(new Section(
                "Verification",
                "",
                List.of(),
                List.of(Tables.verification(results)),
                grid.isEmpty() ? List.of(Tables.footprint(results)) : List.of()));
        return sections;
    }

    /** Charts need no display, but Java measures their text with a font, and a bare server may have none. */
    private List<Figure> draw(Supplier<List<Figure>> figures) {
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
