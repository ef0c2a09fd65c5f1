package dev.lapwing.report;

import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Merge;
import dev.lapwing.bench.results.Results;
import dev.lapwing.bench.stats.Baseline;
import dev.lapwing.bench.stats.Name;
import dev.lapwing.bench.stats.Series;
import dev.lapwing.bench.stats.Standing;
import dev.lapwing.instances.io.AtomicFile;
import dev.lapwing.report.chart.Figure;
import dev.lapwing.report.chart.Typography;
import freemarker.template.TemplateMethodModelEx;
import freemarker.template.TemplateScalarModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes report.html, and beside it the figures, tables and exports. */
public final class Report {
    private static final int LONGEST_FILE_NAME = 80;
    /** A longer heat map or ranking starts folded. */
    private static final int MOST_OPEN_ROWS = 24;
    /** More are only in comparisons.csv. */
    private static final int MOST_COMPARISONS = 400;

    private final Study study;
    private final Optional<Changes> changes;

    /** The report of some results, which are compared with a baseline if there is one. */
    public Report(Results results, Optional<Baseline> baseline) {
        study = new Study(results);
        changes = baseline.map(Changes::new);
        study.warnings.addAll(Merge.warnings(results));
        study.warnings.addAll(MethodNotes.warnings(results));
        changes.ifPresent(since -> study.warnings.addAll(since.warnings()));
    }

    /** The tables of times and exponents. */
    public List<Table> times() {
        return Tables.scaling(study);
    }

    /** The findings, and how many comparisons were decided. */
    public List<String> findings() {
        return Stream.concat(Findings.of(study).stream(), study.leads.summary().stream())
                .toList();
    }

    /** What changed since the baseline; empty without one. */
    public List<String> changes() {
        return changes.map(Changes::sentences).orElse(List.of());
    }

    /** Writes into an existing folder, and returns the warnings that the page starts with. */
    public List<String> write(Path folder) throws IOException {
        Results results = study.results;
        List<Section> sections = Stream.concat(
                        changes.map(Changes::section).stream(),
                        results.cells().isEmpty() ? Stream.empty() : sections(study).stream())
                .toList();
        List<Section> parts = sections.stream().flatMap(Section::parts).toList();
        Path figures = Files.createDirectories(folder.resolve("figures"));
        Set<String> taken = new HashSet<>();
        for (Figure figure :
                parts.stream().flatMap(part -> part.figures().stream()).toList()) {
            AtomicFile.write(figures.resolve(fileName(figure.name(), taken)), figure.svg());
        }
        List<Table> tables =
                parts.stream().flatMap(part -> part.tables().stream()).toList();
        AtomicFile.write(
                folder.resolve("tables.md"),
                Stream.concat(
                                study.warnings.stream()
                                        .map(warning -> "> **Warning:** " + Table.markdown(warning) + "\n"),
                                tables.stream().map(Table::toMarkdown))
                        .collect(Collectors.joining("\n")));
        AtomicFile.write(
                folder.resolve("tables.tex"),
                Stream.concat(
                                study.warnings.stream()
                                        .map(warning ->
                                                "\\noindent\\textbf{Warning:} " + Table.latex(warning) + "\\par\n"),
                                tables.stream().map(Table::toLatex))
                        .collect(Collectors.joining("\n")));
        AtomicFile.write(folder.resolve("results.csv"), Exports.csv(results));
        AtomicFile.write(folder.resolve("comparisons.csv"), Exports.comparisons(study.comparisons));
        AtomicFile.write(folder.resolve("counters.csv"), Exports.counters(results));
        AtomicFile.write(folder.resolve("phases.csv"), Exports.phases(results));
        AtomicFile.write(folder.resolve("jmh.json"), Exports.jmhJson(results));
        TemplateMethodModelEx typeset =
                arguments -> Typography.of(((TemplateScalarModel) arguments.get(0)).getAsString());
        Map<String, Object> model = new HashMap<>();
        model.put("set", typeset);
        model.put("findings", findings());
        model.put("changes", changes());
        model.put("margin", Leads.MARGIN);
        model.put("warnings", study.warnings);
        model.put("sections", sections);
        model.put("method", MethodNotes.of(results));
        model.put("results", results);
        model.put(
                "solvers",
                study.solvers.size() == study.shown.size()
                        ? String.join(", ", study.solvers)
                        : study.solvers.stream()
                                        .map(solver -> Name.ofSolver(solver).id())
                                        .distinct()
                                        .collect(Collectors.joining(", "))
                                + ", in " + study.solvers.size() + " variants");
        model.put(
                "versions",
                results.cells().stream().map(Cell::lapwing).distinct().toList());
        AtomicFile.write(folder.resolve("report.html"), Pages.render("report.ftlh", model));
        return study.warnings;
    }

    /** A name that is valid on every system, and differs from those taken even where case is ignored. */
    private static String fileName(String name, Set<String> taken) {
        String safe = name.replaceAll("[^A-Za-z0-9]+", "-").replaceFirst("^-", "");
        String stem = safe.substring(0, Math.min(safe.length(), LONGEST_FILE_NAME));
        String free = stem;
        for (int copy = 2; !taken.add(free.toLowerCase(Locale.ROOT)); copy++) {
            free = stem + "_" + copy;
        }
        return free + ".svg";
    }

    private static List<Section> sections(Study study) {
        Results results = study.results;
        int exact = study.solvers.size() - Series.approximateSolvers(results).size();
        WinnerMaps maps = new WinnerMaps(study);
        List<Section> sections = new ArrayList<>();
        List<SolverSweep> tunings = study.solverSweeps.stream()
                .map(sweep -> new SolverSweep(study, sweep))
                .toList();
        tunings.stream()
                .filter(tuning -> !tuning.contests.isEmpty())
                .forEach(tuning -> sections.add(tuning.section(maps)));
        if (exact > 1) {
            sections.add(maps.section());
        }
        sections.add(new Approximations(study).section());
        tunings.stream()
                .filter(tuning -> tuning.contests.isEmpty())
                .forEach(tuning -> sections.add(tuning.section(maps)));
        study.familySweeps.forEach(sweep -> sections.add(new FamilySweep(study, sweep).section()));
        for (String family : study.plainFamilies()) {
            if (results.sizes(family).size() > 1) {
                String lead = (Findings.onFamily(study, family) + study.noteOnVariants()).strip();
                sections.add(
                        section(family, lead, ScalingPlot.of(study, family), Tables.scaling(study, family), List.of()));
            }
        }
        sections.add(new Section("Times at one size", "", List.of(), Tables.atOneSize(study), List.of()));
        sections.add(Insides.section(study));
        List<Section> footprint = List.of(Section.of(Tables.footprint(results)));
        if (exact > 1) {
            sections.add(speedUps(study));
            sections.add(section(
                    "Overall",
                    "A higher curve is better. One that stops short of 100% belongs to a solver that did not solve everything."
                            + (exact < study.solvers.size() ? " Approximate solvers are not ranked." : "")
                            + study.noteOnVariants(),
                    Standing.ranking(results).isEmpty() ? List.of() : study.draw(() -> List.of(ProfilePlot.of(study))),
                    Tables.ranking(results),
                    footprint));
        }
        sections.add(new Section(
                "Verification",
                "",
                List.of(),
                List.of(Tables.verification(results)),
                exact > 1 ? List.of() : footprint));
        return sections.stream().filter(Section::hasContent).toList();
    }

    private static Section section(String title, String lead, List<Figure> figures, Table table, List<Section> folded) {
        return table.rows().size() <= MOST_OPEN_ROWS
                ? new Section(title, lead, figures, List.of(table), folded)
                : new Section(
                        title,
                        lead,
                        figures,
                        List.of(),
                        Stream.concat(Stream.of(Section.of(table)), folded.stream())
                                .toList());
    }

    private static Section speedUps(Study study) {
        SpeedUpGrid grid = SpeedUpGrid.of(study);
        SpeedUpGrid shown = grid.only(study.shown);
        List<Figure> map = shown.isEmpty() ? List.of() : study.draw(() -> List.of(HeatMap.of(shown)));
        boolean open = grid.rows().size() <= MOST_OPEN_ROWS;
        return new Section(
                "Speed-ups",
                "How many times as fast as " + grid.reference()
                        + " each exact solver is. Blue is faster, orange slower, and grey undecided or not timed."
                        + study.noteOnVariants()
                        + study.leads.legend().map(legend -> " " + legend).orElse(""),
                open ? map : List.of(),
                List.of(),
                Stream.concat(
                                grid.isEmpty()
                                        ? Stream.empty()
                                        : Stream.of(
                                                Section.of(grid.title(), open ? List.of() : map),
                                                Section.of(grid.table(study.leads))),
                                Stream.of(study.leads.table())
                                        .filter(table -> !table.rows().isEmpty()
                                                && table.rows().size() <= MOST_COMPARISONS)
                                        .map(Section::of))
                        .toList());
    }
}
