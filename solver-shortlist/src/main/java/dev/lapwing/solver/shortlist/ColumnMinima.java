package dev.lapwing.solver.shortlist;

import dev.lapwing.api.Costs;
import dev.lapwing.api.RowReader;
import dev.lapwing.api.SolveContext;
import dev.lapwing.kernels.Kernels;
import java.util.Arrays;

/**
 * Each column's least cost, and the first row that has it. Invariant: as potentials, the minima leave no value negative.
 *
 * @param minima 0 for a column that no row is allowed
 * @param cheapestRows as doubles, for the kernel; FREE for such a column
 */
record ColumnMinima(double[] minima, double[] cheapestRows) {
    static ColumnMinima of(Costs costs, SolveContext context) {
        double[] zeros = new double[costs.columns()];
        double[] minima = new double[zeros.length];
        double[] cheapestRows = new double[zeros.length];
        Arrays.fill(minima, Double.POSITIVE_INFINITY);
        RowReader reader = new RowReader(costs);
        for (int row = 0; row < costs.rows(); row++) {
            double[] cells = reader.load(row);
            Kernels.current().relax(cells, reader.from(), zeros, 0, row, minima, cheapestRows);
            context.read(zeros.length);
        }
        for (int column = 0; column < minima.length; column++) {
            if (minima[column] == Double.POSITIVE_INFINITY) {
                minima[column] = 0;
                cheapestRows[column] = Matching.FREE;
            }
        }
        return new ColumnMinima(minima, cheapestRows);
    }
}
