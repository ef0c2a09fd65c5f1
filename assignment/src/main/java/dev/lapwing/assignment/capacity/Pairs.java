package dev.lapwing.assignment.capacity;

import dev.lapwing.api.Costs;
import dev.lapwing.assignment.form.Lot;
import dev.lapwing.kernels.flow.Flow;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The chosen pairs.
 *
 * @param columnsOfRow each row's columns, in rising order
 */
public record Pairs(int[][] columnsOfRow, int[] rowLoads, int[] columnLoads) {
    static Pairs of(Flow flow, Costs costs) {
        int[][] columnsOfRow = new int[costs.rows()][];
        int[] rowLoads = new int[costs.rows()];
        int[] columnLoads = new int[costs.columns()];
        for (int row = 0; row < rowLoads.length; row++) {
            columnsOfRow[row] = flow.columnsOf(row);
            rowLoads[row] = columnsOfRow[row].length;
            for (int column : columnsOfRow[row]) {
                columnLoads[column]++;
            }
        }
        return new Pairs(columnsOfRow, rowLoads, columnLoads);
    }

    /** The same pairs with rows and columns exchanged. */
    public Pairs transposed() {
        int[][] rowsOfColumn = Arrays.stream(columnLoads).mapToObj(int[]::new).toArray(int[][]::new);
        int[] filled = new int[columnLoads.length];
        for (int row = 0; row < rowLoads.length; row++) {
            for (int column : columnsOfRow[row]) {
                rowsOfColumn[column][filled[column]++] = row;
            }
        }
        return new Pairs(/* columnsOfRow= */ rowsOfColumn, /* rowLoads= */ columnLoads, /* columnLoads= */ rowLoads);
    }

    /** The same pairs in the user's order, and the fixed ones with them. */
    public Pairs restored(Lot lot, List<int[]> fixed) {
        if (!lot.isDrawn() && fixed.isEmpty()) {
            return this;
        }
        Map<Integer, List<int[]>> fixedOfRow = fixed.stream().collect(Collectors.groupingBy(pair -> pair[0]));
        int[][] all = new int[rowLoads.length][];
        int[] loads = new int[columnLoads.length];
        for (int row = 0; row < all.length; row++) {
            all[row] = IntStream.concat(
                            Arrays.stream(lot.restore(false, columnsOfRow[lot.place(true, row)])),
                            fixedOfRow.getOrDefault(row, List.of()).stream().mapToInt(pair -> pair[1]))
                    .sorted()
                    .toArray();
            Arrays.stream(all[row]).forEach(column -> loads[column]++);
        }
        return new Pairs(all, Arrays.stream(all).mapToInt(own -> own.length).toArray(), loads);
    }

    boolean has(int row, int column) {
        return Arrays.binarySearch(columnsOfRow[row], column) >= 0;
    }

    /** The costs of the pairs, row by row. */
    public double[] costsIn(Costs costs) {
        double[] chosen = new double
                [Math.toIntExact(Arrays.stream(rowLoads).asLongStream().sum())];
        int count = 0;
        for (int row = 0; row < rowLoads.length; row++) {
            for (int column : columnsOfRow[row]) {
                chosen[count++] = costs.get(row, column);
            }
        }
        return chosen;
    }
}
