package dev.lapwing.report;

import dev.lapwing.bench.stats.Comparison;
import dev.lapwing.bench.stats.Series;
import dev.lapwing.bench.stats.TradeOff;
import dev.lapwing.bench.stats.TradeOff.Option;
import dev.lapwing.bench.stats.Verdict;
import dev.lapwing.notation.Durations;
import dev.lapwing.report.chart.Figure;
import dev.lapwing.report.chart.Palette;
import dev.lapwing.report.chart.Scale;
import dev.lapwing.report.chart.Scatter;
import dev.lapwing.report.chart.Typography;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a report says of approximate solvers: their excess over the optimum against their time, and the Pareto front. */
final class Approximations {
    private static final int MOST_OPEN = 4;

    private final Study study;
    private final List<TradeOff> tradeOffs;

    Approximations(Study study) {
        this.study = study;
        tradeOffs = study.families().stream()
                .flatMap(family -> TradeOff.of(study.comparisons, study.series(family)).stream())
                .toList();
    }

    /** A sentence for each family if they are few, and else one for each solver. */
    List<String> findings() {
        if (tradeOffs.size() <= MOST_OPEN) {
            return tradeOffs.stream().map(this::onFamily).toList();
        }
        return study.allSeries()
                .filter(Series::approximate)
                .map(Series::solverId)
                .distinct()
                .flatMap(id -> onSolver(id).stream())
                .toList();
    }

    private String onFamily(TradeOff tradeOff) {
        String where = "On " + tradeOff.family() + " at n = " + tradeOff.size() + ", ";
        List<String> front = tradeOff.front().stream()
                .filter(option -> option.series().approximate())
                .map(option -> option.series().solver() + " (" + Durations.show(option.millis()) + ", "
                        + (option.excess() == 0 ? "no excess" : excess(tradeOff, option.excess()) + " off the optimum")
                        + (overExact(tradeOff, option)
                                        .filter(pair -> pair.verdict() != Verdict.FASTER)
                                        .isPresent()
                                ? ", not shown to be faster than exact)"
                                : ")"))
                .toList();
        Optional<String> exact =
                tradeOff.exact().map(option -> option.series().solver() + " (" + Durations.show(option.millis()) + ")");
        return front.isEmpty()
                ? where + "no approximate solver is on the Pareto front: none took less time than the exact "
                        + exact.orElseThrow() + "."
                : where + "the Pareto front of excess and time holds the approximate " + Findings.some(front, 4)
                        + exact.map(name -> ", and then the exact " + name + ".")
                                .orElse("; no exact solver has a time there.");
    }

    private Optional<String> onSolver(String id) {
        int ran = 0;
        List<String> onFront = new ArrayList<>();
        List<Double> shares = new ArrayList<>();
        for (TradeOff tradeOff : tradeOffs) {
            List<Option> own = tradeOff.options().stream()
                    .filter(option -> option.series().approximate()
                            && option.series().solverId().equals(id))
                    .toList();
            ran += own.isEmpty() ? 0 : 1;
            if (tradeOff.front().stream().anyMatch(own::contains)) {
                onFront.add(tradeOff.family());
            }
            if (tradeOff.relative()) {
                own.forEach(option -> shares.add(option.excess()));
            }
        }
        shares.sort(null);
        return ran == 0
                ? Optional.empty()
                : Optional.of("As an approximate solver, " + id + " is on the Pareto front of excess and time on "
                        + onFront.size()
                        + " of " + ran + " families"
                        + (onFront.isEmpty() || onFront.size() == ran ? "." : " (" + Findings.some(onFront, 4) + ").")
                        + (shares.isEmpty()
                                ? ""
                                : " Its excess is from " + Typography.percent(shares.get(0)) + " to "
                                        + Typography.percent(shares.get(shares.size() - 1))
                                        + " of the optimum, where that is not 0."));
    }

    private static String excess(TradeOff tradeOff, double excess) {
        return tradeOff.relative() ? Typography.percent(excess) : Typography.count(excess);
    }

    private Optional<Comparison> overExact(TradeOff tradeOff, Option option) {
        return tradeOff.exact()
                .flatMap(exact -> study.comparisons.between(option.series(), exact.series(), tradeOff.size()));
    }

    Section section() {
        Palette palette = new Palette(Stream.concat(
                        Stream.of(""),
                        study.allSeries()
                                .filter(Series::approximate)
                                .map(Series::solverId)
                                .distinct())
                .toList());
        List<Figure> figures = study.draw(() ->
                tradeOffs.stream().map(tradeOff -> plot(tradeOff, palette)).toList());
        return new Section(
                "Approximate solvers",
                "The excess is how far an answer is from the certified optimum. The line is the Pareto front: no solver is both"
                        + " faster and closer than one on it, going by the means. The fastest exact solver stands at excess 0.",
                figures.stream().limit(MOST_OPEN).toList(),
                List.of(),
                tradeOffs.isEmpty()
                        ? List.of()
                        : List.of(
                                Section.of(
                                        "The other families",
                                        figures.stream().skip(MOST_OPEN).toList()),
                                Section.of(table())));
    }

    private static Figure plot(TradeOff tradeOff, Palette palette) {
        List<Option> front = tradeOff.front();
        List<Scatter.Mark> marks = new ArrayList<>();
        for (Option option : tradeOff.options()) {
            Series series = option.series();
            marks.add(new Scatter.Mark(
                    series.approximate() ? series.solverId() : series.solver() + " (exact)",
                    series.approximate() ? series.solverId() : "",
                    series.solver(),
                    option.millis(),
                    option.excess(),
                    front.contains(option)));
        }
        return Scatter.draw(
                tradeOff.family() + "-pareto",
                tradeOff.family() + ", n = " + tradeOff.size() + ": excess against time",
                Scale.ofAmounts(
                        "time of one solve",
                        marks.stream().mapToDouble(Scatter.Mark::x).toArray(),
                        Durations::show),
                Scale.ofAmounts(
                        tradeOff.relative() ? "excess over the optimum" : "excess, in units of cost",
                        marks.stream().mapToDouble(Scatter.Mark::y).toArray(),
                        excess -> excess(tradeOff, excess)),
                marks,
                palette);
    }

    private Table table() {
        return new Table(
                "Excess and time",
                List.of("family", "n", "solver", "time", "excess", "speed-up over exact", "on the front"),
                tradeOffs.stream()
                        .flatMap(tradeOff -> tradeOff.options().stream()
                                .map(option -> List.of(
                                        tradeOff.family(),
                                        Integer.toString(tradeOff.size()),
                                        Study.label(option.series()),
                                        Durations.show(option.millis()),
                                        excess(tradeOff, option.excess()),
                                        overExact(tradeOff, option)
                                                .map(study.leads::entry)
                                                .orElse("-"),
                                        tradeOff.front().contains(option) ? "yes" : "no")))
                        .toList(),
                Stream.concat(
                                Stream.of("An excess without % is in units of cost, since an optimum is 0."),
                                study.leads.legend().stream())
                        .toList());
    }
}
