package dev.lapwing.report.explain;

import java.util.List;
import java.util.Set;

/**
 * The state after one step. Pairs are lists of a row and a column.
 *
 * @param markedRows the covered rows of the matrix method, or the reached rows of a search
 * @param showsLeast whether the least uncovered value is about to be used
 */
public record Frame(
        String sentence,
        double[] rowPotentials,
        double[] columnPotentials,
        int[] columnOfRow,
        Set<List<Integer>> primes,
        Set<List<Integer>> path,
        Set<Integer> markedRows,
        Set<Integer> markedColumns,
        boolean showsLeast) {
    public boolean isMatched(int row, int column) {
        return columnOfRow[row] == column;
    }

    public boolean isPrimed(int row, int column) {
        return primes.contains(List.of(row, column));
    }

    public boolean isOnPath(int row, int column) {
        return path.contains(List.of(row, column));
    }

    public boolean marksRow(int row) {
        return markedRows.contains(row);
    }

    public boolean marksColumn(int column) {
        return markedColumns.contains(column);
    }
}
