package dev.lapwing.instances.io;

import dev.lapwing.api.Problem;
import dev.lapwing.instances.io.reading.Contents;
import dev.lapwing.instances.io.reading.Form;
import dev.lapwing.instances.io.reading.Reading;
import java.util.List;

/** The problems of one file: one for each matrix along the first axis of a three-dimensional NumPy array, and otherwise just one. */
public final class CostBatch {
    private final boolean stacked;
    private final Summary summary;
    private final List<CostTable> tables;

    CostBatch(Contents read, Reading reading) {
        stacked = read.form() == Form.BATCH;
        summary = new Summary(read, reading);
        List<Summary> summaries = List.of(summary);
        List<Problem> problems = stacked ? read.batch() : List.of(read.problem());
        tables = problems.stream()
                .map(problem -> new CostTable(
                                problem,
                                read.rowLabels(),
                                read.columnLabels(),
                                summaries,
                                read.perRow(),
                                read.perColumn())
                        .filled(reading.options.missing(), reading))
                .toList();
    }

    /** Whether the file has three dimensions. It may then hold any number of matrices, even one or none. */
    public boolean isStacked() {
        return stacked;
    }

    /** The problems, in the order of the file. */
    public List<CostTable> tables() {
        return tables;
    }

    /** What was read. Show it to the user. */
    public Summary summary() {
        return summary;
    }
}
