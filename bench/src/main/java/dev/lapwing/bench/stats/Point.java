package dev.lapwing.bench.stats;

import dev.lapwing.bench.results.Answer;
import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Status;
import dev.lapwing.bench.results.Timing;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The cells of one solver on one family at one size: one for each seed. */
public record Point(int size, List<Cell> cells) {
    /** Whether every instance has a time. A mean over only those that finished would flatter the solver. */
    public boolean isTimed() {
        return !cells.isEmpty() && cells.stream().allMatch(Cell::timed);
    }

    /** The cell with the most serious failure, if any failed. */
    public Optional<Cell> failure() {
        List<Status> gravest =
                List.of(Status.WRONG, Status.CRASHED, Status.TIMED_OUT, Status.OVER_BUDGET, Status.UNSUPPORTED);
        return cells.stream()
                .filter(cell -> !cell.timed())
                .min(Comparator.comparingInt(cell -> gravest.indexOf(cell.status())));
    }

    /** The time in milliseconds, with an interval that covers the variation between instances and that between JVMs. */
    public Estimate time() {
        return Readings.of(cells).mean();
    }

    /** The logarithm of that time, where no interval is needed. */
    double logMillis() {
        return cells.stream()
                .flatMapToDouble(cell ->
                        Arrays.stream(Objects.requireNonNull(cell.timing()).forkLogs()))
                .average()
                .orElseThrow();
    }

    /** What ran the solver's inner loops, such as {@code scalar} or {@code vector-256}. */
    public String kernel() {
        return cells.stream()
                .flatMap(cell -> Stream.ofNullable(cell.answer()))
                .map(Answer::kernel)
                .findFirst()
                .orElse("");
    }

    public boolean countsWork() {
        return isTimed() && cells.stream().allMatch(cell -> cell.work() > 0);
    }

    /** The counted work, as the number of costs read. */
    public Estimate work() {
        return Readings.meanOverInstances(
                cells.stream().mapToDouble(cell -> Math.log(cell.work())).toArray());
    }

    /** The mean of each of the solver's own counters. An instance on which one was never counted adds 0. */
    public Map<String, Double> counters() {
        return means(cells.stream()
                .flatMap(cell -> Stream.ofNullable(cell.answer()))
                .map(Answer::counters)
                .toList());
    }

    /** The mean time of each phase, in milliseconds. */
    public Map<String, Double> phases() {
        return means(cells.stream()
                .flatMap(cell -> Stream.ofNullable(cell.timing()))
                .map(Timing::phaseMillis)
                .toList());
    }

    /** The arithmetic mean of the excesses over the optimum, as shares of it or as amounts; NaN if there is no such share. */
    public double excess(boolean relative) {
        return misses().stream()
                .mapToDouble(
                        miss -> (relative ? Objects.requireNonNullElse(miss.relative(), Double.NaN) : miss.absolute())
                                / cells.size())
                .sum();
    }

    List<Answer.Miss> misses() {
        return cells.stream()
                .flatMap(cell -> Stream.ofNullable(cell.answer()))
                .flatMap(answer -> Stream.ofNullable(answer.excess()))
                .toList();
    }

    private static Map<String, Double> means(List<Map<String, Double>> ofCells) {
        Map<String, Double> means = new LinkedHashMap<>();
        ofCells.forEach(
                values -> values.forEach((name, value) -> means.merge(name, value / ofCells.size(), Double::sum)));
        return means;
    }
}
