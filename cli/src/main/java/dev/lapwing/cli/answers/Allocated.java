package dev.lapwing.cli.answers;

import dev.lapwing.assignment.CapacityOutcome;
import dev.lapwing.instances.io.CostTable;
import dev.lapwing.verify.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Everything that {@code solve} reports about a table with capacities.
 *
 * @param partial whether {@code --partial} was asked
 * @param penalty that of {@code --unmatched-cost}, if it was asked
 */
public record Allocated(
        CostTable table,
        CapacityOutcome outcome,
        Verdict verdict,
        double millis,
        boolean partial,
        @Nullable Penalty penalty) {}
