package dev.lapwing.report;

import dev.lapwing.bench.results.Answer;
import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Experiment;
import dev.lapwing.bench.results.Instance;
import dev.lapwing.bench.results.Machine;
import dev.lapwing.bench.results.Results;
import dev.lapwing.bench.results.Status;
import dev.lapwing.bench.results.Suite;
import dev.lapwing.bench.results.Timing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/** Builds the results of an experiment from made-up times. Every solver claims O(n³). */
final class Measurements {
    private final List<Cell> cells = new ArrayList<>();
    private String family;
    private String note = "note";

    Measurements(String family) {
        this.family = family;
    }

    /** Later cells are on this family. */
    Measurements on(String other) {
        family = other;
        return this;
    }

    /** Replaces the last cell's answer and timing, for what {@link #timed} leaves plain. */
    private Measurements amended(Status status, Map<String, Double> counters, Answer.Miss miss, Timing timing) {
        Cell last = cells.remove(cells.size() - 1);
        add(
                last.solver(),
                last.instance().size(),
                status,
                new Answer("-7", last.work(), 0, 0, List.of(), note, 1, counters, miss, 0),
                timing);
        return this;
    }

    private Cell last() {
        return cells.get(cells.size() - 1);
    }

    /** Makes the last cell approximate, with an optimum of 100. */
    Measurements missing(double share) {
        return amended(Status.APPROXIMATE, Map.of(), new Answer.Miss("100", 100 * share, share), last().timing());
    }

    /** Gives the last cell a counter, and two phases, of which the first takes a quarter of the time. */
    Measurements counting(String name, double count) {
        Map<String, Double> phases =
                new TreeMap<>(Map.of("prepare", last().millis() / 4, "search", last().millis() * 3 / 4));
        return amended(
                Status.CERTIFIED,
                Map.of(name, count),
                null,
                new Timing(
                        note,
                        last().timing().millis(),
                        null,
                        null,
                        phases,
                        null,
                        last().timing().rounds(),
                        false));
    }

    Measurements disturbed(int samples, boolean steady) {
        Timing.Steadiness steadiness = new Timing.Steadiness(400, samples, steady);
        return amended(
                Status.CERTIFIED,
                Map.of(),
                null,
                new Timing(note, last().timing().millis(), null, null, Map.of(), steadiness, List.of(), false));
    }

    /** Adds a single sample, which has no interval. */
    Measurements once(String solver, int size, double millis) {
        add(solver, size, Status.CERTIFIED, Answer.plain("-7", 1, List.of(), note, 1), Timing.of(note, new double[][] {
            {millis}
        }));
        return this;
    }

    /** Sets every other text that later cells store, and the suite's name and command. */
    Measurements noting(String text) {
        note = text;
        return this;
    }

    /** Adds three forks at each size, within 0.5% of the given time. The counted work is proportional to the time. */
    Measurements timed(String solver, IntToDoubleFunction millisOfSize, int... sizes) {
        for (int size : sizes) {
            double millis = millisOfSize.applyAsDouble(size);
            double[][] forks = {{millis / 1.005}, {millis}, {millis * 1.005}};
            add(
                    solver,
                    size,
                    Status.CERTIFIED,
                    Answer.plain("-7", millis * 1000, List.of(note), note, 1),
                    Timing.of(note, forks));
        }
        return this;
    }

    /** Adds one fork for each time. */
    Measurements forks(String solver, int size, double... millis) {
        double[][] forks =
                Arrays.stream(millis).mapToObj(each -> new double[] {each}).toArray(double[][]::new);
        add(solver, size, Status.CERTIFIED, Answer.plain("-7", 1, List.of(), note, 1), Timing.of(note, forks));
        return this;
    }

    Measurements failed(String solver, int size, Status status) {
        add(solver, size, status, null, null);
        return this;
    }

    private void add(String solver, int size, Status status, Answer answer, Timing timing) {
        Instance instance = Instance.generated(family, size, 1);
        cells.add(new Cell(
                "id",
                solver,
                3,
                false,
                instance,
                status,
                note,
                answer,
                timing,
                new Machine(note, 1, note, note),
                note));
    }

    /** The budget is one second, and the reference solver is "base". */
    Results results() {
        Suite.Iterations once = new Suite.Iterations(1, 10);
        Suite suite = new Suite(note, List.of(), 1000, 3, once, once, List.of(note), "base", 0, 0);
        return Results.of(List.of(new Experiment("id", suite, note, cells.size())), cells);
    }

    List<String> findings() {
        return Findings.of(new Study(results()));
    }

    /** Writes the report, and returns its warnings. */
    List<String> write(Path folder) throws IOException {
        return new Report(results(), Optional.empty()).write(folder);
    }
}
