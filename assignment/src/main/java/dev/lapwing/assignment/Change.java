package dev.lapwing.assignment;

import java.util.stream.IntStream;

/** How a problem differs from one solved before, for {@link Assigner#resolve}. Later rows or columns shift as in a list. */
public final class Change {
    private final boolean ofRow;
    private final int index;
    private final int growth;

    private Change(boolean ofRow, int index, int growth) {
        this.ofRow = ofRow;
        this.index = index;
        this.growth = growth;
    }

    /** Any costs in this row changed. */
    public static Change rowChanged(int row) {
        return new Change(true, row, 0);
    }

    /** This row is new. */
    public static Change rowAdded(int row) {
        return new Change(true, row, 1);
    }

    /** The row that had this index is gone. */
    public static Change rowRemoved(int row) {
        return new Change(true, row, -1);
    }

    /** Any costs in this column changed. */
    public static Change columnChanged(int column) {
        return new Change(false, column, 0);
    }

    /** This column is new. */
    public static Change columnAdded(int column) {
        return new Change(false, column, 1);
    }

    /** The column that had this index is gone. */
    public static Change columnRemoved(int column) {
        return new Change(false, column, -1);
    }

    /** For each present row, or each present column, its index before; -1 for the one whose costs are new. */
    int[] indicesBefore(boolean rows, int countBefore, int count) {
        boolean affected = rows == ofRow;
        if (count != countBefore + (affected ? growth : 0)
                || (affected && (index < 0 || index >= Math.max(count, countBefore)))) {
            throw new IllegalArgumentException("'" + this + "' does not lead from " + countBefore + " to " + count
                    + (rows ? " rows" : " columns"));
        }
        return IntStream.range(0, count)
                .map(k -> !affected || k < index ? k : (k == index && growth >= 0) ? -1 : k - growth)
                .toArray();
    }

    @Override
    public String toString() {
        return (ofRow ? "row " : "column ") + index + (growth == 0 ? " changed" : growth > 0 ? " added" : " removed");
    }
}
