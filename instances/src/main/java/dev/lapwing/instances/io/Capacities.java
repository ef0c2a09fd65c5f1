package dev.lapwing.instances.io;

import dev.lapwing.api.Capacity;
import dev.lapwing.instances.io.answers.AnswerGrid;
import dev.lapwing.instances.io.cells.Limit;
import dev.lapwing.instances.io.formats.AnswerFormats;
import dev.lapwing.instances.io.limits.LimitList;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Reads capacities as people write them: one limit for a whole side, or a file with the limits of each member.
 *
 * <pre>{@code
 * CostTable table = Capacities.readPerColumn(Path.of("projects.csv"), wishes, ReadOptions.DEFAULT);
 * CapacityOutcome outcome = Allocator.standard().solve(table.capacityProblem());
 * }</pre>
 *
 * <p>A file has a label on each line, and then a limit, or a minimum and a maximum. It may be text, JSON or a workbook. In a sparse
 * table, a label that only the file has becomes a further member, with no allowed pair. The last of the new table's {@link
 * CostTable#summaries} says what was read.
 */
public final class Capacities {
    private Capacities() {}

    /** The capacity that a text such as 20, 2..6 or unlimited gives each member; empty if it is no such text. */
    public static Optional<Capacity> parse(String text) {
        return Optional.ofNullable(Limit.parse(text)).map(limit -> Capacity.between(limit.least(), limit.most()));
    }

    /**
     * The table with the rows' capacities from a file.
     *
     * @throws BadInputException if it is missing or malformed, or leaves a row without limits
     */
    public static CostTable readPerRow(Path file, CostTable table, ReadOptions options) {
        return read(file, table, true, options);
    }

    /**
     * The table with the columns' capacities from a file.
     *
     * @throws BadInputException if it is missing or malformed, or leaves a column without limits
     */
    public static CostTable readPerColumn(Path file, CostTable table, ReadOptions options) {
        return read(file, table, false, options);
    }

    private static CostTable read(Path file, CostTable table, boolean ofRows, ReadOptions options) {
        return Source.read(
                file,
                options,
                (bytes, regular, reading) -> {
                    List<AnswerGrid> grids = new AnswerFormats(
                                    reading, ofRows ? "--per-row-sheet" : "--per-column-sheet")
                            .read(bytes, regular, 0);
                    LimitList list = new LimitList(grids, table, table.listsPairs(), ofRows, reading);
                    List<Limit> limits = list.limits();
                    CostTable wide = table.widened(ofRows, list.labels(), reading)
                            .noting(new Summary(ofRows, limits.size(), list.labels(), reading));
                    return ofRows
                            ? wide.withPerRow(Limit.together(limits))
                            : wide.withPerColumn(Limit.together(limits));
                },
                CostTable::lastSummary);
    }
}
