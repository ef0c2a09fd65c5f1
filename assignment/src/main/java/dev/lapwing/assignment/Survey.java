package dev.lapwing.assignment;

import dev.lapwing.api.Costs;
import dev.lapwing.api.RowReader;
import dev.lapwing.api.SolveContext;
import dev.lapwing.kernels.Kernel;
import dev.lapwing.kernels.Kernels;

/**
 * What the one validating pass learns of the costs.
 *
 * @param magnitude the largest finite absolute cost
 * @param whole whether all finite costs are whole numbers within the range of a long
 * @param anyForbidden whether any pair is forbidden
 * @param leastOfRow each row's least cost
 */
record Survey(double magnitude, boolean whole, boolean anyForbidden, double[] leastOfRow) {
    static Survey of(StandardForm form, SolveContext context) {
        Costs costs = form.costs();
        RowReader reader = new RowReader(costs);
        double[] leastOfRow = new double[costs.rows()];
        double magnitude = 0;
        boolean whole = true;
        boolean anyForbidden = false;
        for (int row = 0; row < leastOfRow.length; row++) {
            Kernel kernel = Kernels.current();
            double[] cells = reader.load(row);
            int from = reader.from();
            int length = reader.to() - from;
            double largest = kernel.largestMagnitude(cells, from, length);
            leastOfRow[row] = kernel.least(cells, from, length);
            if (Double.isNaN(largest) || leastOfRow[row] == Double.NEGATIVE_INFINITY) {
                throw form.badCell(row, reader.column(firstBad(cells, from)));
            }
            anyForbidden |= largest == Double.POSITIVE_INFINITY || length < costs.columns();
            if (largest == Double.POSITIVE_INFINITY) {
                largest = kernel.largestFiniteMagnitude(cells, from, length);
            }
            magnitude = Math.max(magnitude, largest);
            whole = whole && kernel.allWhole(cells, from, length);
            if (row % 64 == 0) {
                context.checkCancelled();
            }
        }
        return new Survey(magnitude, whole && magnitude <= 0x1p63, anyForbidden, leastOfRow);
    }

    private static int firstBad(double[] cells, int from) {
        int k = from;
        while (cells[k] > Double.NEGATIVE_INFINITY) {
            k++;
        }
        return k;
    }
}
