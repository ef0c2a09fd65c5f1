package dev.lapwing.instances.io.reading;

import dev.lapwing.api.Capacity;
import dev.lapwing.api.Problem;
import dev.lapwing.instances.io.CostTable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a reader found in a file. Callers of the library receive it as a {@link CostTable}.
 *
 * @param batch the problems of a {@link Form#BATCH}, whose {@code problem} gives only their shape
 */
public record Contents(
        Form form,
        Problem problem,
        List<String> rowLabels,
        List<String> columnLabels,
        List<Problem> batch,
        @Nullable Capacity perRow,
        @Nullable Capacity perColumn) {
    Contents(Form form, Problem problem, List<String> rowLabels, List<String> columnLabels) {
        this(form, problem, rowLabels, columnLabels, List.of(), null, null);
    }

    public Contents as(Form other) {
        return new Contents(other, problem, rowLabels, columnLabels, batch, perRow, perColumn);
    }

    /** With the capacities that the file states. */
    public Contents withCapacities(@Nullable Capacity ofRows, @Nullable Capacity ofColumns) {
        return new Contents(form, problem, rowLabels, columnLabels, batch, ofRows, ofColumns);
    }
}
