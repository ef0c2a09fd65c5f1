package dev.lapwing.instances.io;

import dev.lapwing.instances.io.formats.AnswerFormats;
import dev.lapwing.instances.io.limits.NamedPairs;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads files that name pairs which may not, or must, be chosen.
 *
 * <pre>{@code
 * CostTable table = PairFiles.forbid(Path.of("conflicts.csv"), scores, ReadOptions.DEFAULT);
 * }</pre>
 *
 * <p>A line has the labels of a row and a column, in either order, and perhaps of more columns. The file may be text, JSON or a
 * workbook. The last of the new table's {@link CostTable#summaries} says what was read.
 */
public final class PairFiles {
    private PairFiles() {}

    /**
     * The table {@link CostTable#withForbidden without} the pairs of a file.
     *
     * @throws BadInputException if it is missing or malformed, or has a label that the table lacks
     */
    public static CostTable forbid(Path file, CostTable table, ReadOptions options) {
        return read(file, table, false, options);
    }

    /**
     * The table with the pairs of a file {@link CostTable#withFixed fixed}.
     *
     * @throws BadInputException if it is missing or malformed, has a label that the table lacks, or names pairs that cannot all be chosen
     */
    public static CostTable fix(Path file, CostTable table, ReadOptions options) {
        return read(file, table, true, options);
    }

    private static CostTable read(Path file, CostTable table, boolean fixes, ReadOptions options) {
        return Source.read(
                file,
                options,
                (bytes, regular, reading) -> {
                    List<int[]> pairs = new NamedPairs(table, fixes, reading)
                            .read(new AnswerFormats(reading, fixes ? "--fix-sheet" : "--forbid-sheet")
                                    .read(bytes, regular, 0));
                    try {
                        return (fixes ? table.withFixed(pairs) : table.withForbidden(pairs))
                                .noting(new Summary(fixes ? "fixed" : "forbidden", pairs.size(), reading));
                    } catch (IllegalArgumentException impossible) {
                        throw reading.refuse(String.valueOf(impossible.getMessage()));
                    }
                },
                CostTable::lastSummary);
    }
}
