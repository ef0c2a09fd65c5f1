package dev.lapwing.report;

import dev.lapwing.bench.stats.Contest;
import dev.lapwing.bench.stats.Contest.Result;
import dev.lapwing.bench.stats.Name;
import dev.lapwing.bench.stats.Series;
import dev.lapwing.bench.stats.Sweep;
import dev.lapwing.notation.Durations;
import dev.lapwing.report.chart.Figure;
import dev.lapwing.report.chart.Palette;
import dev.lapwing.report.chart.Tiles;
import dev.lapwing.report.chart.Tiles.Side;
import dev.lapwing.report.chart.Tiles.Tile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Maps of which exact solver wins where: over family and size, over a parameter and the size, or over two parameters. */
final class WinnerMaps {
    private static final int MOST_COLUMNS = 6;

    private final Study study;
    private final boolean oneSolver;
    private final Palette palette;

    WinnerMaps(Study study) {
        this.study = study;
        oneSolver = Contest.isOneSolver(study.allSeries().toList());
        palette = new Palette(study.allSeries()
                .filter(series -> !series.approximate())
                .map(this::entrant)
                .distinct()
                .toList());
    }

    Section section() {
        List<Figure> figures = new ArrayList<>();
        List<Figure> others = new ArrayList<>();
        List<String> plain = study.plainFamilies();
        if (!plain.isEmpty()) {
            boolean fewSizes = sizes(plain).size() <= MOST_COLUMNS;
            plain.stream()
                    .collect(Collectors.groupingBy(
                            family -> fewSizes ? List.<Integer>of() : study.results.sizes(family),
                            LinkedHashMap::new,
                            Collectors.toList()))
                    .values()
                    .forEach(alike ->
                            figures.addAll(bySize("winners", "The fastest solver", new Side("", alike), alike)));
        }
        for (Sweep sweep : study.familySweeps) {
            List<Figure> byTwo = sweep.parameters().size() > 1 ? byTwoParameters(sweep) : List.of();
            byTwo.stream().limit(1).forEach(figures::add);
            byTwo.stream().skip(1).forEach(others::add);
            if (byTwo.isEmpty()) {
                String first = sweep.parameters().get(0);
                Side rows = sweep.parameters().size() == 1
                        ? new Side(first, sweep.values(first))
                        : new Side("", sweep.names().stream().map(sweep::label).toList());
                figures.addAll(bySize(
                        "winners-" + sweep.base(), "The fastest solver on " + sweep.base(), rows, sweep.names()));
            }
        }
        return new Section(
                "Which solver wins where",
                "A tile names the fastest exact solver and how many times as fast as the next it is; a deeper colour is a wider"
                        + " margin. Grey tiles have no winner: = joins solvers that are equivalent within "
                        + Leads.MARGIN
                        + ", and ? joins those between which the lead is undecided."
                        + (study.solverSweeps.isEmpty() || oneSolver
                                ? ""
                                : " A solver wins if one of its variants beats all variants of the others.")
                        + study.leads.legend().map(legend -> " " + legend).orElse(""),
                figures,
                List.of(),
                List.of(Section.of("Maps at the other sizes and values", others), Section.of(table())));
    }

    private List<Integer> sizes(List<String> families) {
        return families.stream()
                .flatMap(family -> study.results.sizes(family).stream())
                .distinct()
                .sorted()
                .toList();
    }

    private List<Figure> bySize(String name, String title, Side rows, List<String> families) {
        List<Integer> sizes = sizes(families);
        Side columns = new Side("", sizes.stream().map(size -> "n = " + size).toList());
        return study.draw(() -> List.of(Tiles.draw(
                name,
                title,
                rows,
                columns,
                (row, column) -> tile(study.series(families.get(row)), sizes.get(column)))));
    }

    /** The largest size comes first. */
    private List<Figure> byTwoParameters(Sweep sweep) {
        String down = sweep.parameters().get(0);
        String across = sweep.parameters().get(1);
        Side rows = new Side(down, sweep.values(down));
        Side columns = new Side(across, sweep.values(across));
        List<Figure> figures = new ArrayList<>();
        for (int size : sizes(sweep.names())) {
            for (List<Name> slice : sweep.slices(Set.of(down, across))) {
                String family = slice.get(0).without(Set.of(down, across));
                figures.addAll(
                        0,
                        study.draw(() -> List.of(Tiles.draw(
                                "winners-" + family + "-n" + size,
                                "The fastest solver on " + family + " at n = " + size,
                                rows,
                                columns,
                                (row, column) -> slice.stream()
                                        .filter(name -> name.value(down)
                                                        .equals(rows.labels().get(row))
                                                && name.value(across)
                                                        .equals(columns.labels().get(column)))
                                        .findFirst()
                                        .map(name -> tile(study.series(name.text()), size))
                                        .orElse(Tile.BLANK)))));
            }
        }
        return figures;
    }

    /** Who wins if a swept solver must use one value of a parameter, on each family at each size. */
    List<Figure> byValue(Sweep sweep, String parameter) {
        record Place(String family, int size) {}
        List<Place> places = study.families().stream()
                .filter(family ->
                        !study.series(family, sweep.names()).isEmpty() && !Contest.isOneSolver(study.series(family)))
                .flatMap(family -> study.results.sizes(family).stream().map(size -> new Place(family, size)))
                .toList();
        List<String> values = sweep.values(parameter);
        String id = sweep.variants().get(0).id();
        return study.draw(() -> Study.divided(places, 40).stream()
                .map(part -> Tiles.draw(
                        "winners-" + sweep.base() + "-" + parameter,
                        "The fastest solver, by " + parameter + " of " + sweep.base(),
                        new Side(
                                "",
                                part.stream()
                                        .map(place -> place.family() + ", n = " + place.size())
                                        .toList()),
                        new Side(parameter, values),
                        (row, column) -> tile(
                                study.series(part.get(row).family()).stream()
                                        .filter(series -> !series.solverId().equals(id)
                                                || (sweep.names().contains(series.solver())
                                                        && Name.ofSolver(series.solver())
                                                                .value(parameter)
                                                                .equals(values.get(column))))
                                        .toList(),
                                part.get(row).size())))
                .toList());
    }

    Tile tile(List<Series> family, int size) {
        Optional<Contest> found = Contest.ofSolvers(study.comparisons, family, size);
        if (found.isEmpty()) {
            boolean ran = family.stream()
                    .anyMatch(series ->
                            !series.approximate() && !series.at(size).cells().isEmpty());
            return ran ? new Tile("none", "no exact solver finished", Tiles.GREY) : Tile.BLANK;
        }
        Contest contest = found.get();
        String leader = entrant(contest.leader());
        if (contest.result() == Result.ALONE) {
            return new Tile(leader, "the only one timed", palette.fill(leader, 0));
        }
        Function<Series, String> name = !oneSolver && Contest.isOneSolver(family) ? Series::solver : this::entrant;
        Contest.Rival next = contest.rivalsThat(contest.result()).get(0);
        String lead = Optional.ofNullable(next.lead())
                .map(pair ->
                        pair.speedUp() + (pair.speedUp().hasInterval() ? "" : ", no interval") + study.leads.mark(pair))
                .orElse("no instance in common");
        if (contest.result() == Result.WON) {
            return new Tile(
                    name.apply(contest.leader()),
                    lead + "\nover " + name.apply(next.series()),
                    palette.fill(leader, Math.log10(next.factor())));
        }
        int more = contest.unbeaten().size() - 2;
        boolean shared = contest.result() == Result.SHARED;
        return new Tile(
                name.apply(contest.leader()) + (shared ? " = " : " ? ") + name.apply(next.series()),
                lead + "\n" + (shared ? "equivalent" : "undecided") + (more > 0 ? ", with " + more + " more" : ""),
                Tiles.GREY);
    }

    /** A solver's id, or what sets a variant apart where only variants compete. */
    private String entrant(Series series) {
        String solver = series.solver();
        return !oneSolver
                ? series.solverId()
                : solver.startsWith(series.solverId() + ":")
                        ? solver.substring(series.solverId().length() + 1)
                        : solver;
    }

    private Table table() {
        List<List<String>> rows = new ArrayList<>();
        for (String family : study.families()) {
            for (int size : study.results.sizes(family)) {
                study.contest(family, size).ifPresent(contest -> {
                    Optional<Contest.Rival> next =
                            contest.rivalsThat(contest.result()).stream().findFirst();
                    rows.add(List.of(
                            family,
                            Integer.toString(size),
                            contest.leader().solver(),
                            Durations.show(contest.millis()),
                            next.map(rival -> rival.series().solver()).orElse("-"),
                            next.map(Contest.Rival::lead)
                                    .map(pair -> pair.speedUp() + study.leads.mark(pair))
                                    .orElse("-"),
                            inWords(contest.result())));
                });
            }
        }
        return new Table(
                "The fastest solver",
                List.of("family", "n", "least time", "time", "next", "lead", "verdict"),
                rows,
                study.leads.legend().stream().toList());
    }

    static String inWords(Result result) {
        return switch (result) {
            case WON -> "faster";
            case SHARED -> "equivalent";
            case UNDECIDED -> "undecided";
            case ALONE -> "no other timed";
        };
    }
}
