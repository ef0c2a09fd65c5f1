package dev.lapwing.bench.results;

import java.io.Serializable;
import java.util.List;

/**
 * What a solver's certified answer to an instance was, and what it counted.
 *
 * @param cost the total, or "infeasible"
 * @param cellsRead a mean over the instance's matrices, like the next two
 * @param readMillis the time of one plain read of the costs
 */
public record Answer(
        String cost,
        double cellsRead,
        double augmentations,
        double potentialUpdates,
        List<String> adaptations,
        String kernel,
        double readMillis)
        implements Serializable {}
