package dev.lapwing.bench.results;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The raw samples of a cell.
 *
 * @param timer "jmh"; "process" for a plug-in's own clock under JMH; or "single" for one long solve
 * @param millis the time of one solve, by fork and then iteration
 * @param allocatedBytes for one solve, where it was measured
 * @param jmh JMH's own record of the run
 */
public record Timing(
        String timer,
        double[][] millis,
        @Nullable Double allocatedBytes,
        @Nullable JsonNode jmh) {
    /** The logarithm of each fork's mean. Iterations of one fork are not independent, so forks are the unit. */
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
