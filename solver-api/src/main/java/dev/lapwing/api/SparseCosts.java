package dev.lapwing.api;

import java.util.Arrays;
import java.util.Objects;

/** Costs in compressed sparse rows (CSR). An absent pair is forbidden; a stored zero is a pair that costs nothing. */
public final class SparseCosts implements Costs {
    private final int columns;
    final int[] rowStart;
    final int[] columnOfPair;
    final double[] costOfPair;

    private SparseCosts(int columns, int[] rowStart, int[] columnOfPair, double[] costOfPair) {
        this.columns = columns;
        this.rowStart = rowStart;
        this.columnOfPair = columnOfPair;
        this.costOfPair = costOfPair;
    }

    /**
     * Wraps CSR arrays. Row {@code i} owns the pairs from {@code rowStart[i]} up to {@code rowStart[i + 1]}, in
     * strictly rising order of column.
     *
     * @throws IllegalArgumentException if the arrays are not of that form
     */
    public static SparseCosts wrap(int columns, int[] rowStart, int[] columnOfPair, double[] costOfPair) {
        int pairs = costOfPair.length;
        if (columns < 0) {
            throw new IllegalArgumentException("the number of columns is negative: " + columns);
        }
        if (columnOfPair.length != pairs) {
            throw new IllegalArgumentException(columnOfPair.length + " columns are given for " + pairs + " costs");
        }
        if (rowStart.length == 0 || rowStart[0] != 0 || rowStart[rowStart.length - 1] != pairs) {
            throw new IllegalArgumentException("rowStart must run from 0 to the number of pairs, " + pairs);
        }
        for (int row = 0; row + 1 < rowStart.length; row++) {
            if (rowStart[row + 1] < rowStart[row] || rowStart[row + 1] > pairs) {
                throw new IllegalArgumentException("rowStart does not rise after row " + row);
            }
            int previous = -1;
            for (int pair = rowStart[row]; pair < rowStart[row + 1]; pair++) {
                int column = columnOfPair[pair];
                if (column <= previous || column >= columns) {
                    throw new IllegalArgumentException("row " + row + " lists column " + column
                            + ", but its columns must rise strictly within 0.." + (columns - 1));
                }
                previous = column;
            }
        }
        return new SparseCosts(columns, rowStart, columnOfPair, costOfPair);
    }

    /** The same pairs, each with its cost replaced by {@code function}. */
    public SparseCosts withCosts(CostFunction function) {
        double[] replaced = new double[pairs()];
        for (int row = 0; row < rows(); row++) {
            for (int pair = rowStart[row]; pair < rowStart[row + 1]; pair++) {
                replaced[pair] = function.cost(row, columnOfPair[pair]);
            }
        }
        return new SparseCosts(columns, rowStart, columnOfPair, replaced);
    }

    /** A copy with rows and columns exchanged. */
    public SparseCosts transposed() {
        int[] start = new int[columns + 1];
        for (int column : columnOfPair) {
            start[column + 1]++;
        }
        Arrays.parallelPrefix(start, Integer::sum);
        int[] next = start.clone();
        int[] rowOfPair = new int[pairs()];
        double[] costs = new double[pairs()];
        for (int row = 0; row < rows(); row++) {
            for (int pair = rowStart[row]; pair < rowStart[row + 1]; pair++) {
                int place = next[columnOfPair[pair]]++;
                rowOfPair[place] = row;
                costs[place] = costOfPair[pair];
            }
        }
        return new SparseCosts(rows(), start, rowOfPair, costs);
    }

    SparseCosts select(int[] keptRows, int[] keptColumns) {
        int[] start = new int[keptRows.length + 1];
        int[] columnOfKept = new int[pairs()];
        double[] costOfKept = new double[pairs()];
        int count = 0;
        for (int row = 0; row < keptRows.length; row++) {
            for (int pair = rowStart[keptRows[row]]; pair < rowStart[keptRows[row] + 1]; pair++) {
                int column = Arrays.binarySearch(keptColumns, columnOfPair[pair]);
                if (column >= 0) {
                    columnOfKept[count] = column;
                    costOfKept[count++] = costOfPair[pair];
                }
            }
            start[row + 1] = count;
        }
        return wrap(keptColumns.length, start, Arrays.copyOf(columnOfKept, count), Arrays.copyOf(costOfKept, count));
    }

    /** The number of stored pairs. */
    public int pairs() {
        return costOfPair.length;
    }

    @Override
    public int rows() {
        return rowStart.length - 1;
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public double get(int row, int column) {
        int pair = Arrays.binarySearch(
                columnOfPair, rowStart[row], rowStart[row + 1], Objects.checkIndex(column, columns));
        return pair < 0 ? Double.POSITIVE_INFINITY : costOfPair[pair];
    }

    @Override
    public void copyRow(int row, double[] into) {
        Arrays.fill(into, 0, columns, Double.POSITIVE_INFINITY);
        for (int pair = rowStart[row]; pair < rowStart[row + 1]; pair++) {
            into[columnOfPair[pair]] = costOfPair[pair];
        }
    }
}
