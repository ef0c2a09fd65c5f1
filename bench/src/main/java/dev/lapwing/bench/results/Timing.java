package dev.lapwing.bench.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The raw samples of a cell.
 *
 * @param timer "jmh"; "process" for a plug-in's own clock under JMH; or "single" for long solves, one in each fork
 * @param millis the time of one solve, by fork and then turn
 * @param allocatedBytes for one solve, where it was measured
 * @param jmh JMH's own record of the run
 * @param phaseMillis the mean time of each of the solver's phases in one solve, in their order, from solves apart from the samples
 * @param steadiness null for single solves, and in the results of version 1.0
 * @param rounds the number of each fork's round. Cells of one experiment and family that share a round took turns in it, and those of one
 *     solver shared the fork. Empty in the results of versions 1.0 and 1.1, where each cell had forks of its own
 * @param apart whether the forks of some round did not fit in memory together, so that it did not take turns with every rival
 */
public record Timing(
        String timer,
        double[][] millis,
        @Nullable Double allocatedBytes,
        @Nullable JsonNode jmh,
        @JsonInclude(Include.NON_EMPTY) Map<String, Double> phaseMillis,
        @JsonInclude(Include.NON_NULL) @Nullable Steadiness steadiness,
        @JsonInclude(Include.NON_EMPTY) List<Integer> rounds,
        @JsonInclude(Include.NON_DEFAULT) boolean apart) {
    /** The timer of solves that take so long that the one which certifies the answer is the sample. */
    public static final String SINGLE = "single";

    /**
     * How the samples were come by, summed over the forks.
     *
     * @param disturbed how many samples version 1.1 dropped and measured again; later versions drop none
     * @param steady whether every warm-up ended because the solver was steady
     */
    public record Steadiness(double warmupMillis, int disturbed, boolean steady) {}

    /** Samples of which nothing more is known. */
    public static Timing of(String timer, double[][] millis) {
        return new Timing(timer, millis, null, null, Map.of(), null, List.of(), false);
    }

    /** The logarithm of each fork's mean. The turns of one fork are not independent, so forks are the unit. */
    public double[] forkLogs() {
        return Arrays.stream(millis)
                .mapToDouble(fork -> Math.log(Arrays.stream(fork).average().orElseThrow()))
                .toArray();
    }

    /** The geometric mean over the forks, in milliseconds. */
    public double typicalMillis() {
        return Math.exp(Arrays.stream(forkLogs()).average().orElseThrow());
    }
}
