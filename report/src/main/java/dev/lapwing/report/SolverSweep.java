package dev.lapwing.report;

import dev.lapwing.bench.stats.Contest;
import dev.lapwing.bench.stats.Contest.Result;
import dev.lapwing.bench.stats.Name;
import dev.lapwing.bench.stats.Point;
import dev.lapwing.bench.stats.Series;
import dev.lapwing.bench.stats.Sweep;
import dev.lapwing.notation.Durations;
import dev.lapwing.report.chart.Curves;
import dev.lapwing.report.chart.Figure;
import dev.lapwing.report.chart.Palette;
import dev.lapwing.report.chart.Tiles;
import dev.lapwing.report.chart.Tiles.Side;
import dev.lapwing.report.chart.Tiles.Tile;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The section on a solver whose parameters were swept: the best values, and what each parameter does to time and work. */
final class SolverSweep {
    private static final int MOST_LINES = 7;
    private static final int MOST_OPEN_MAPS = 2;
    private static final Color BEST = new Color(0x0072B2);
    private static final Color SLOWER = new Color(0xD55E00);

    /** The variants that differ in one parameter, on one family. */
    private record Line(String label, String family, int size, List<Name> slice) {}

    private final Study study;
    private final Sweep sweep;
    /** One for each family on which two exact variants ran, at the largest size that any finished. */
    final List<Contest> contests;

    SolverSweep(Study study, Sweep sweep) {
        this.study = study;
        this.sweep = sweep;
        contests = study.families().stream()
                .map(family -> study.series(family, sweep.names()))
                .filter(variants -> variants.stream()
                                .filter(series -> !series.approximate())
                                .count()
                        > 1)
                .flatMap(
                        variants -> Contest.largestSize(variants)
                                .flatMap(size -> Contest.ofVariants(study.comparisons, variants, size))
                                .stream())
                .toList();
    }

    Section section(WinnerMaps maps) {
        List<Figure> figures = new ArrayList<>();
        List<Section> folded = new ArrayList<>();
        List<Figure> valueMaps = contests.isEmpty() ? List.of() : study.draw(this::valueMaps);
        valueMaps.stream().limit(MOST_OPEN_MAPS).forEach(figures::add);
        folded.add(Section.of(
                "The same map for the other families",
                valueMaps.stream().skip(MOST_OPEN_MAPS).toList()));
        List<Measure> counters = Measure.counters(
                study.allSeries().filter(series -> sweep.names().contains(series.solver())));
        for (String parameter : sweep.parameters()) {
            List<List<Line>> parts = Study.divided(lines(parameter), MOST_LINES);
            List<Figure> more = new ArrayList<>();
            List<Figure> counted = new ArrayList<>();
            for (int k = 0; k < parts.size(); k++) {
                (k < 2 ? figures : more).addAll(plots(parameter, parts.get(k), Measure.MAIN));
                counted.addAll(plots(parameter, parts.get(k), counters));
            }
            folded.add(Section.of("Time and work against " + parameter + " on the other families", more));
            folded.add(Section.of("Counters against " + parameter, counted));
            if (!contests.isEmpty()) {
                folded.add(
                        Section.of("Which solver wins at each value of " + parameter, maps.byValue(sweep, parameter)));
            }
        }
        return new Section(
                "Tuning " + sweep.base() + ": " + Findings.and(sweep.parameters()),
                "Each family is shown at the largest size that a variant finished. Error bars are 95% intervals."
                        + (contests.isEmpty() ? "" : " A tile gives a variant's time over the least time."),
                figures,
                contests.isEmpty() ? List.of() : List.of(table()),
                folded);
    }

    /** If there would be too many, each family has only the line that passes through its fastest variant. */
    private List<Line> lines(String parameter) {
        List<List<Name>> slices = sweep.slices(Set.of(parameter));
        boolean all = slices.size() * study.families().size() <= MOST_LINES || slices.size() == 1;
        List<Line> lines = new ArrayList<>();
        for (String family : study.families()) {
            List<Series> variants = study.series(family, sweep.names());
            int size = variants.stream()
                    .flatMap(series -> series.points().stream())
                    .filter(Point::isTimed)
                    .mapToInt(Point::size)
                    .max()
                    .orElse(0);
            Comparator<List<Name>> byFastest = Comparator.comparingDouble(slice -> slice.stream()
                    .flatMap(name -> study.series(family, name.text()).stream())
                    .map(series -> series.at(size))
                    .filter(Point::isTimed)
                    .mapToDouble(point -> point.time().log())
                    .min()
                    .orElse(Double.POSITIVE_INFINITY));
            for (List<Name> slice : size == 0
                    ? List.<List<Name>>of()
                    : all ? slices : slices.stream().min(byFastest).stream().toList()) {
                String others = sweep.parameters().stream()
                        .filter(other -> !other.equals(parameter))
                        .map(other -> ", " + other + "=" + slice.get(0).value(other))
                        .collect(Collectors.joining());
                lines.add(new Line(family + ", n = " + size + others, family, size, slice));
            }
        }
        return lines;
    }

    private List<Figure> plots(String parameter, List<Line> lines, List<Measure> measures) {
        List<String> values = sweep.values(parameter);
        Palette palette = new Palette(lines.stream().map(Line::label).toList());
        List<Figure> figures = new ArrayList<>();
        for (Measure measure : measures) {
            Curves curves = new Curves(parameter, values);
            for (Line line : lines) {
                curves.add(
                        line.label(),
                        line.label(),
                        values.stream()
                                .map(value -> Sweep.pick(line.slice(), parameter, value)
                                        .flatMap(name -> study.series(line.family(), name.text()))
                                        .flatMap(series -> measure.of(series, line.size())))
                                .toList());
            }
            figures.addAll(study.draw(() -> curves
                    .draw(
                            sweep.base() + "-" + parameter + "-" + measure.name(),
                            sweep.base() + ": " + measure.name() + " against " + parameter,
                            measure.axis(),
                            measure.format(),
                            palette)
                    .stream()
                    .toList()));
        }
        return figures;
    }

    /** Families against variants; or, for a grid of two parameters, one map of the grid for each family. */
    private List<Figure> valueMaps() {
        String first = sweep.parameters().get(0);
        if (sweep.parameters().size() != 2 || sweep.variants().size() <= 8) {
            Side columns = sweep.parameters().size() == 1
                    ? new Side(first, sweep.values(first))
                    : new Side("", sweep.names().stream().map(sweep::label).toList());
            return List.of(Tiles.draw(
                    "best-" + sweep.base(),
                    sweep.base() + ": time over that of the best value",
                    new Side("", contests.stream().map(SolverSweep::place).toList()),
                    columns,
                    (row, column) -> tile(contests.get(row), sweep.names().get(column))));
        }
        String second = sweep.parameters().get(1);
        Side rows = new Side(first, sweep.values(first));
        Side columns = new Side(second, sweep.values(second));
        return contests.stream()
                .map(contest -> Tiles.draw(
                        "best-" + sweep.base() + "-" + contest.leader().family(),
                        sweep.base() + " on " + place(contest),
                        rows,
                        columns,
                        (row, column) -> sweep.variants().stream()
                                .filter(name ->
                                        name.value(first).equals(rows.labels().get(row))
                                                && name.value(second)
                                                        .equals(columns.labels().get(column)))
                                .findFirst()
                                .map(name -> tile(contest, name.text()))
                                .orElse(Tile.BLANK)))
                .toList();
    }

    private static String place(Contest contest) {
        return contest.leader().family() + ", n = " + contest.size();
    }

    private Tile tile(Contest contest, String variant) {
        Series series = study.series(contest.leader().family(), variant).orElse(null);
        if (series == null) {
            return Tile.BLANK;
        }
        if (series.approximate() || !series.at(contest.size()).isTimed()) {
            return new Tile(
                    series.approximate() ? "approximate" : Tables.timeOrStatus(series.at(contest.size())),
                    "",
                    Tiles.GREY);
        }
        Contest.Rival rival = contest.rival(variant).orElse(null);
        Result result = rival == null ? contest.result() : rival.result();
        String factor =
                rival == null ? "1x" : Double.isNaN(rival.factor()) ? "-" : Durations.digits(rival.factor()) + "x";
        if (rival != null && result == Result.WON) {
            return new Tile(factor, "slower", Palette.tint(SLOWER, Math.log(rival.factor()) / Math.log(5)));
        }
        return switch (result) {
            case WON -> new Tile(factor, "best", Palette.tint(BEST, 0.9));
            case SHARED -> new Tile(factor, "equivalent", Palette.tint(BEST, 0.35));
            case UNDECIDED -> new Tile(factor, "undecided", Tiles.GREY);
            case ALONE -> new Tile(factor, "alone finished", Tiles.GREY);
        };
    }

    /** Variants in few words: "step-limit=1, 2 and 4", or "(scaling,best)=(2,1) and (4,1)". */
    String inWords(List<Series> variants) {
        List<String> names = variants.stream().map(Series::solver).toList();
        if (names.size() == 1) {
            return sweep.label(names.get(0));
        }
        Function<Stream<String>, String> tuple = parts -> sweep.parameters().size() == 1
                ? parts.collect(Collectors.joining())
                : parts.collect(Collectors.joining(",", "(", ")"));
        return tuple.apply(sweep.parameters().stream()) + "="
                + Findings.and(sweep.variants().stream()
                        .filter(name -> names.contains(name.text()))
                        .map(name -> tuple.apply(sweep.parameters().stream().map(name::value)))
                        .toList());
    }

    private Table table() {
        List<List<String>> rows = new ArrayList<>();
        for (Contest contest : contests) {
            Optional<Contest.Rival> slowest = contest.rivals().stream().reduce((faster, slower) -> slower);
            rows.add(List.of(
                    contest.leader().family(),
                    Integer.toString(contest.size()),
                    sweep.label(contest.leader().solver()),
                    Durations.show(contest.millis()),
                    WinnerMaps.inWords(contest.result()),
                    contest.unbeaten().size() > 1
                            ? inWords(contest.unbeaten()
                                    .subList(1, contest.unbeaten().size()))
                            : "-",
                    slowest.map(rival -> sweep.label(rival.series().solver())).orElse("-"),
                    slowest.map(Contest.Rival::lead).map(study.leads::entry).orElse("-")));
        }
        return new Table(
                "The best values for " + sweep.base(),
                List.of("family", "n", "least time", "time", "verdict", "not beaten", "most time", "which takes"),
                rows,
                List.of());
    }
}
