package dev.lapwing.bench;

import dev.lapwing.bench.results.Answer;
import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Instance;
import dev.lapwing.bench.results.Machine;
import dev.lapwing.bench.results.Status;
import dev.lapwing.bench.results.Timing;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Cells with known times, for tests of what is concluded from them. */
public final class SyntheticCells {
    private static final Machine MACHINE = new Machine("cpu", 2, "os", "jdk");

    private SyntheticCells() {}

    /** A cell with one fork for each time given, which took turns with no other. */
    public static Cell timed(String solver, String family, int size, long seed, double... forkMillis) {
        return inRounds(solver, Instance.generated(family, size, seed), List.of(), forkMillis);
    }

    /** A cell with a time from each of these rounds. Its counted work is proportional to the first. */
    public static Cell inRounds(String solver, Instance instance, List<Integer> rounds, double... forkMillis) {
        double[][] samples = Arrays.stream(forkMillis)
                .mapToObj(millis -> new double[] {millis, millis})
                .toArray(double[][]::new);
        Answer answer = Answer.plain("1", forkMillis[0] * 1e6, List.of(), "scalar", 1);
        Timing timing = new Timing("jmh", samples, null, null, Map.of(), null, rounds, false);
        return new Cell("e", solver, 3, false, instance, Status.CERTIFIED, "", answer, timing, MACHINE, "1");
    }

    public static Cell failed(String solver, String family, int size, Status status) {
        return new Cell(
                "e", solver, 3, false, Instance.generated(family, size, 1), status, "why", null, null, MACHINE, "1");
    }
}
