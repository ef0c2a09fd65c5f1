package dev.lapwing.solver.shortlist;

import dev.lapwing.api.Costs;
import dev.lapwing.api.Solution;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The assignment so far, and the column potentials. A column's value to a row is its cost less its potential.
 *
 * <p>Invariant, outside the warm start: each assigned row holds a column of least value, and that value is the row's
 * potential. Potentials only fall, so values only rise.
 *
 * <p>A rectangular problem must leave unassigned only columns of the greatest potential. Without a warm start those
 * are the ones never touched. After one, the surplus columns are marked {@link #SPARE}, as if held by rows to which
 * every column costs nothing, and all have the greatest potential, {@link #spareLevel}.
 */
final class Matching {
    static final int FREE = -1;
    static final int SPARE = -2;

    final int rows;
    final int columns;
    final int[] columnOfRow;
    final int[] rowOfColumn;
    /** The cost of each assigned row's pair. */
    final double[] ownCost;

    final double[] potentials;
    double spareLevel;

    Matching(Costs costs) {
        rows = costs.rows();
        columns = costs.columns();
        columnOfRow = new int[rows];
        rowOfColumn = new int[columns];
        ownCost = new double[rows];
        potentials = new double[columns];
        clear();
    }

    void clear() {
        Arrays.fill(columnOfRow, FREE);
        Arrays.fill(rowOfColumn, FREE);
    }

    /** Gives a column to a row, and returns who held it. Neither the row's old column nor that holder is updated. */
    int assign(int row, int column, double cost) {
        int holder = rowOfColumn[column];
        columnOfRow[row] = column;
        rowOfColumn[column] = row;
        ownCost[row] = cost;
        return holder;
    }

    /** Gives a column to a free row. Returns the row that this sets free, or else FREE or SPARE. */
    int seize(int row, int column, double cost) {
        int holder = assign(row, column, cost);
        if (holder >= 0) {
            columnOfRow[holder] = FREE;
        }
        return holder;
    }

    void release(int row) {
        rowOfColumn[columnOfRow[row]] = FREE;
        columnOfRow[row] = FREE;
    }

    double ownValue(int row) {
        return ownCost[row] - potentials[columnOfRow[row]];
    }

    int freeCount() {
        int count = 0;
        for (int column : columnOfRow) {
            count += column == FREE ? 1 : 0;
        }
        return count;
    }

    int[] freeRows() {
        return IntStream.range(0, rows).filter(row -> columnOfRow[row] == FREE).toArray();
    }

    /** Once every row is assigned. The potentials are shifted so that the spare columns' is 0. */
    Solution.Optimal optimal() {
        for (int column = 0; column < columns && spareLevel != 0; column++) {
            potentials[column] -= spareLevel;
        }
        double[] rowPotentials = new double[rows];
        for (int row = 0; row < rows; row++) {
            rowPotentials[row] = ownValue(row);
        }
        return new Solution.Optimal(columnOfRow, rowPotentials, potentials);
    }
}
