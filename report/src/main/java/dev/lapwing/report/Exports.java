package dev.lapwing.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.lapwing.bench.results.Answer;
import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Results;
import dev.lapwing.bench.results.StoredJson;
import dev.lapwing.bench.results.Timing;
import dev.lapwing.bench.stats.Comparisons;
import dev.lapwing.bench.stats.Estimate;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Exports the results as CSV and as JMH's JSON, for other tools to read. */
final class Exports {
    private static final List<String> HEADER = List.of(
            "solver",
            "family",
            "size",
            "seed",
            "status",
            "fork",
            "iteration",
            "millis",
            "timer",
            "cost",
            "cells_read",
            "augmentations",
            "potential_updates",
            "allocated_bytes",
            "kernel",
            "adaptations",
            "cpu",
            "jdk",
            "lapwing",
            "optimum",
            "excess",
            "relative_excess",
            "warmup_millis",
            "disturbed",
            "steady",
            "extra_size",
            "round");

    private static final Pattern NUMBER = Pattern.compile("-?[\\d.]+([eE][-+]?\\d+)?");

    private Exports() {}

    /** One row for each timing sample, and one for each cell that has no samples. */
    static String csv(Results results) throws IOException {
        List<List<String>> rows = new ArrayList<>(List.of(HEADER));
        for (Cell cell : MethodNotes.everyCell(results).toList()) {
            boolean extra = results.extraCells().contains(cell);
            Timing timing = cell.timing();
            if (timing == null) {
                rows.add(row(cell, extra, "", "", "", ""));
                continue;
            }
            for (int fork = 0; fork < timing.millis().length; fork++) {
                for (int iteration = 0; iteration < timing.millis()[fork].length; iteration++) {
                    rows.add(row(
                            cell,
                            extra,
                            fork + 1,
                            iteration + 1,
                            timing.millis()[fork][iteration],
                            fork < timing.rounds().size() ? timing.rounds().get(fork) : ""));
                }
            }
        }
        return CsvText.of(rows.stream());
    }

    private static List<String> row(
            Cell cell, boolean extra, Object fork, Object iteration, Object millis, Object round) {
        Optional<Answer> answer = Optional.ofNullable(cell.answer());
        Optional<Timing> timing = Optional.ofNullable(cell.timing());
        Optional<Answer.Miss> miss = answer.map(Answer::excess);
        Optional<Timing.Steadiness> steadiness = MethodNotes.steadiness(cell);
        return Stream.of(
                        CsvText.protect(cell.solver()),
                        CsvText.protect(cell.instance().family()),
                        cell.instance().size(),
                        cell.instance().seed(),
                        cell.status().words(),
                        fork,
                        iteration,
                        millis,
                        timing.map(Timing::timer).map(CsvText::protect),
                        answer.map(Answer::cost).map(Exports::total),
                        answer.map(Answer::cellsRead),
                        answer.map(Answer::augmentations),
                        answer.map(Answer::potentialUpdates),
                        timing.map(Timing::allocatedBytes),
                        answer.map(Answer::kernel).map(CsvText::protect),
                        answer.map(found -> CsvText.protect(String.join(" ", found.adaptations()))),
                        CsvText.protect(cell.machine().cpu()),
                        CsvText.protect(cell.machine().jdk()),
                        CsvText.protect(cell.lapwing()),
                        miss.map(Answer.Miss::optimum).map(Exports::total),
                        miss.map(Answer.Miss::absolute),
                        miss.map(Answer.Miss::relative),
                        steadiness.map(Timing.Steadiness::warmupMillis),
                        steadiness.map(Timing.Steadiness::disturbed),
                        steadiness.map(Timing.Steadiness::steady),
                        extra,
                        round)
                .map(value -> value instanceof Optional<?> optional
                        ? optional.map(Object::toString).orElse("")
                        : value.toString())
                .toList();
    }

    private static String total(String cost) {
        return NUMBER.matcher(cost).matches() ? cost : CsvText.protect(cost);
    }

    /** One row for each pair of solvers on each family at each size. The ends of an interval that is missing are blank. */
    static String comparisons(Comparisons comparisons) throws IOException {
        return CsvText.of(Stream.concat(
                Stream.of(List.of("family", "size", "solver", "reference", "speedup", "low", "high", "verdict")),
                comparisons.all().stream().map(pair -> {
                    Estimate speedUp = pair.speedUp();
                    return List.of(
                            CsvText.protect(pair.family()),
                            Integer.toString(pair.size()),
                            CsvText.protect(pair.solver()),
                            CsvText.protect(pair.reference()),
                            ratio(speedUp.value()),
                            speedUp.hasInterval() ? ratio(speedUp.low()) : "",
                            speedUp.hasInterval() ? ratio(speedUp.high()) : "",
                            pair.verdict().toString());
                })));
    }

    private static String ratio(double value) {
        return String.format(Locale.ROOT, "%.6g", value);
    }

    /** One row for each counter of each cell. */
    static String counters(Results results) throws IOException {
        return named(
                results,
                "counter",
                "value",
                cell -> Optional.ofNullable(cell.answer()).map(Answer::counters));
    }

    /** One row for each phase of each cell. */
    static String phases(Results results) throws IOException {
        return named(
                results,
                "phase",
                "millis",
                cell -> Optional.ofNullable(cell.timing()).map(Timing::phaseMillis));
    }

    private static String named(
            Results results, String name, String value, Function<Cell, Optional<Map<String, Double>>> values)
            throws IOException {
        return CsvText.of(Stream.concat(
                Stream.of(List.of("solver", "family", "size", "seed", name, value)),
                MethodNotes.everyCell(results)
                        .flatMap(cell -> values.apply(cell).orElse(Map.of()).entrySet().stream()
                                .map(entry -> List.of(
                                        CsvText.protect(cell.solver()),
                                        CsvText.protect(cell.instance().family()),
                                        Integer.toString(cell.instance().size()),
                                        Long.toString(cell.instance().seed()),
                                        CsvText.protect(entry.getKey()),
                                        entry.getValue().toString())))));
    }

    /** As JMH itself would have written it for one run of all the cells. */
    static String jmhJson(Results results) {
        ArrayNode runs = StoredJson.MAPPER.createArrayNode();
        results.cells().stream()
                .flatMap(cell -> Stream.ofNullable(cell.timing()))
                .flatMap(timing -> Stream.ofNullable(timing.jmh()))
                .filter(JsonNode::isObject)
                .forEach(runs::add);
        return runs.toPrettyString() + "\n";
    }
}
