package dev.lapwing.verify.mutations;

import dev.lapwing.api.CostFunction;
import dev.lapwing.api.DenseCosts;
import dev.lapwing.api.Problem;
import java.io.Serializable;
import java.util.function.DoubleUnaryOperator;

/** Square costs to minimize, which never change. Positive infinity forbids a pair. */
public final class Matrix implements Serializable {
    static final double FORBIDDEN = Double.POSITIVE_INFINITY;
    private static final long serialVersionUID = 1;

    public final int size;
    /** Of the allowed costs; 0 if there are none. */
    final double least;

    final double greatest;
    final boolean whole;
    final boolean anyForbidden;
    private final double[] cells;

    /** Calls {@code cell} once for each pair, by rows. Any value that is not finite forbids the pair. */
    public Matrix(int size, CostFunction cell) {
        this.size = size;
        cells = new double[size * size];
        double low = FORBIDDEN;
        double high = -FORBIDDEN;
        boolean allWhole = true;
        boolean forbids = false;
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                // Adding zero turns -0.0, which a file would not keep, into 0.0.
                double cost = cell.cost(row, column) + 0.0;
                if (Double.isFinite(cost)) {
                    low = cost < low ? cost : low;
                    high = cost > high ? cost : high;
                    allWhole &= cost == Math.rint(cost);
                } else {
                    cost = FORBIDDEN;
                    forbids = true;
                }
                cells[row * size + column] = cost;
            }
        }
        least = low <= high ? low : 0;
        greatest = low <= high ? high : 0;
        whole = allWhole;
        anyForbidden = forbids;
    }

    double get(int row, int column) {
        return cells[row * size + column];
    }

    /** The width of the costs' range, or 1 if they are all equal. */
    double span() {
        return greatest > least ? greatest - least : 1;
    }

    /** The cost, with the greatest one in place of a forbidden pair. */
    double finite(int row, int column) {
        return Math.min(greatest, get(row, column));
    }

    Matrix with(CostFunction cell) {
        return new Matrix(size, cell);
    }

    /** Changes the allowed costs. */
    Matrix map(DoubleUnaryOperator change) {
        return with((i, j) -> get(i, j) == FORBIDDEN ? FORBIDDEN : change.applyAsDouble(get(i, j)));
    }

    Matrix transposed() {
        return with((i, j) -> get(j, i));
    }

    /** Rounds the costs to multiples of the power of two that leaves their span so many bits. */
    public Matrix coarsened(int bits) {
        double grid = Math.scalb(1.0, Math.getExponent(span()) + 1 - bits);
        return map(cost -> Math.rint(cost / grid) * grid);
    }

    public Problem problem() {
        return Problem.of(DenseCosts.wrap(size, size, cells));
    }
}
