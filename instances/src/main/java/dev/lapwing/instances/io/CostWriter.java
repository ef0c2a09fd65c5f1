package dev.lapwing.instances.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lapwing.api.Problem;
import dev.lapwing.api.RowReader;
import dev.lapwing.api.SparseCosts;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.BitSet;

/** Writes a problem's costs so that {@link CostFiles} reads them back equal. */
public final class CostWriter {
    private CostWriter() {}

    /**
     * Writes the costs, and leaves the stream open.
     *
     * @throws IllegalArgumentException for a format that Lapwing only reads
     */
    public static void write(Problem problem, Format format, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
        switch (format) {
            case CSV -> writeCsv(problem, text);
            default -> throw new IllegalArgumentException("Lapwing writes csv, but not " + format);
        }
        text.flush();
    }

    /** With labels, so that no row of costs can be mistaken for a header. Sparse costs go one pair a line. */
    private static void writeCsv(Problem problem, Writer text) throws IOException {
        if (problem.costs() instanceof SparseCosts && everyMemberHasAPair(problem)) {
            text.write("row,column,cost\n");
            writePairs(problem, "", ',', 0, text);
            return;
        }
        for (int column = 0; column < problem.columns(); column++) {
            text.write(",c" + (column + 1));
        }
        double[] costs = new double[problem.columns()];
        for (int row = 0; row < problem.rows(); row++) {
            text.write("\nr" + (row + 1));
            problem.costs().copyRow(row, costs);
            for (int column = 0; column < costs.length; column++) {
                text.write(',');
                text.write(Double.isInfinite(costs[column]) ? "x" : numeral(problem, row, column, costs[column]));
            }
        }
        text.write('\n');
    }

    /** A list of pairs knows only the rows and columns that occur in it. */
    private static boolean everyMemberHasAPair(Problem problem) {
        BitSet rows = new BitSet();
        BitSet columns = new BitSet();
        forEachAllowed(problem, (row, column, cost) -> {
            rows.set(row);
            columns.set(column);
        });
        return rows.cardinality() == problem.rows() && columns.cardinality() == problem.columns();
    }

    private static void writePairs(Problem problem, String prefix, char separator, int columnOffset, Writer text)
            throws IOException {
        forEachAllowed(
                problem,
                (row, column, cost) -> text.write(prefix
                        + (row + 1)
                        + separator
                        + (columnOffset + column + 1)
                        + separator
                        + numeral(problem, row, column, cost)
                        + '\n'));
    }

    private interface PairAction<E extends Exception> {
        void accept(int row, int column, double cost) throws E;
    }

    private static <E extends Exception> void forEachAllowed(Problem problem, PairAction<E> action) throws E {
        RowReader reader = new RowReader(problem.costs());
        for (int row = 0; row < problem.rows(); row++) {
            double[] costs = reader.load(row);
            for (int k = reader.from(); k < reader.to(); k++) {
                if (Double.isFinite(costs[k])) {
                    action.accept(row, reader.column(k), costs[k]);
                }
            }
        }
    }

    private static String numeral(Problem problem, int row, int column, double cost) {
        if (cost != Math.rint(cost) || Math.abs(cost) > 0x1p63) {
            return Double.toString(cost);
        }
        return Math.abs(cost) < 0x1p53
                ? Long.toString((long) cost)
                : problem.exactCost(row, column).toPlainString();
    }
}
