package dev.lapwing.bench.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a solver's checked answer to an instance was, and what it counted.
 *
 * @param cost the total, or "infeasible"
 * @param cellsRead a mean over the instance's matrices, like the next two
 * @param readMillis the time of one plain read of the costs
 * @param counters the solver's own, as such means, in the order in which it first counted them
 * @param excess null unless the solver is approximate
 * @param matrices how many of the instance's first matrices the means are over; 0 for all
 */
public record Answer(
        String cost,
        double cellsRead,
        double augmentations,
        double potentialUpdates,
        List<String> adaptations,
        String kernel,
        double readMillis,
        @JsonInclude(Include.NON_EMPTY) Map<String, Double> counters,
        @JsonInclude(Include.NON_NULL) @Nullable Miss excess,
        @JsonInclude(Include.NON_DEFAULT) int matrices)
        implements Serializable {
    /**
     * How far an approximate solver's answers are from the certified optima, as means over the instance's matrices.
     *
     * @param optimum that of the first matrix, whose total the answer's {@code cost} is
     * @param relative the sum of the excesses over that of the optima's magnitudes; null if those are all 0 and were missed
     */
    public record Miss(
            String optimum, double absolute, @Nullable Double relative) implements Serializable {}

    /** Of an exact solver without counters of its own. */
    public static Answer plain(
            String cost, double cellsRead, List<String> adaptations, String kernel, double readMillis) {
        return new Answer(cost, cellsRead, 0, 0, adaptations, kernel, readMillis, Map.of(), null, 0);
    }
}
