package dev.lapwing.solver.shortlist;

import dev.lapwing.api.Costs;
import dev.lapwing.api.RowReader;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Tests whether a free row can reach any unassigned column at all, whatever it costs. An auction would otherwise bid on
 * an infeasible problem until its limit.
 *
 * <p>Invariant: the rows reached hold all the columns that the rows read so far are allowed.
 */
final class DeadEnd {
    private DeadEnd() {}

    /** The usual reasons, found in one pass: a row with no allowed pair, or too few columns with one. Else no rows. */
    static int[] obviousWitness(Costs costs) {
        RowReader reader = new RowReader(costs);
        BitSet allowed = new BitSet(costs.columns());
        for (int row = 0; row < costs.rows(); row++) {
            double[] cells = reader.load(row);
            boolean any = false;
            for (int k = reader.from(); k < reader.to(); k++) {
                if (cells[k] < Double.POSITIVE_INFINITY) {
                    allowed.set(reader.column(k));
                    any = true;
                }
            }
            if (!any) {
                return new int[] {row};
            }
        }
        return IntStream.range(0, allowed.cardinality() < costs.rows() ? costs.rows() : 0)
                .toArray();
    }

    /** A Hall witness; empty if the row is no dead end. */
    static int[] witness(Costs costs, Matching matching, int freeRow) {
        RowReader reader = new RowReader(costs);
        boolean[] seen = new boolean[matching.columns];
        int[] reached = new int[matching.rows];
        reached[0] = freeRow;
        int count = 1;
        for (int next = 0; next < count; next++) {
            double[] cells = reader.load(reached[next]);
            for (int k = reader.from(); k < reader.to(); k++) {
                int column = reader.column(k);
                if (!seen[column] && cells[k] < Double.POSITIVE_INFINITY) {
                    if (matching.rowOfColumn[column] < 0) {
                        return new int[0];
                    }
                    seen[column] = true;
                    reached[count++] = matching.rowOfColumn[column];
                }
            }
        }
        return Arrays.copyOf(reached, count);
    }
}
