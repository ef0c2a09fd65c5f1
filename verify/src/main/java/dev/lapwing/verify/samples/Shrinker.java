package dev.lapwing.verify.samples;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Shrinks a failing sample until removing any further row, column or digit would make it pass. */
public final class Shrinker {
    private static final int MOST_CELLS_SIMPLIFIED = 150;

    /** Past this size, lines are only removed from one side, or from the same places of both. */
    private static final int MOST_LINES_CROSSED = 24;

    private final Predicate<Sample> stillFails;
    private final BooleanSupplier outOfTime;
    private Sample smallest;

    private Shrinker(Sample failing, Predicate<Sample> stillFails, BooleanSupplier outOfTime) {
        this.outOfTime = outOfTime;
        this.smallest = failing;
        this.stillFails = stillFails;
    }

    public static Sample shrink(Sample failing, Predicate<Sample> stillFails, BooleanSupplier outOfTime) {
        Shrinker shrinker = new Shrinker(failing, stillFails, outOfTime);
        shrinker.rescale();
        boolean progress = true;
        while (progress && !outOfTime.getAsBoolean()) {
            progress = shrinker.dropLines() || shrinker.simplifyCosts() || shrinker.rescale();
        }
        return shrinker.smallest;
    }

    private boolean accept(Sample candidate) {
        boolean fails = !outOfTime.getAsBoolean() && stillFails.test(candidate);
        smallest = fails ? candidate : smallest;
        return fails;
    }

    /** Tries small whole numbers in the same proportions, so that a fault is blamed on unusual costs only if it needs them. */
    private boolean rescale() {
        Sample given = smallest;
        if (CostKind.of(given) == CostKind.SMALL_WHOLE) {
            return false;
        }

        double largest = given.largestMagnitude();
        // The last of these is a power of two, which keeps the proportions exactly.
        return DoubleStream.of(9, 99, Math.scalb(largest, 12 - Math.getExponent(largest)))
                .anyMatch(top -> accept(given.map(cost -> Math.rint(cost / largest * top) + 0.0)));
    }

    /**
     * Removes rows and columns, half of them at first and then in ever smaller groups. A square problem often fails
     * only while it stays square.
     */
    private boolean dropLines() {
        Sample before = smallest;
        for (int run = Math.max(before.rows(), before.columns()) / 2; run > 0; run /= 2) {
            while (dropRun(run)) {
                // Another run of this length may go too.
            }
        }
        return !smallest.hasShapeOf(before);
    }

    private boolean dropRun(int run) {
        int rows = smallest.rows();
        int columns = smallest.columns();
        // A fault that needs a size is lost with any run, so a large problem tries few.
        int stride = rows > MOST_LINES_CROSSED ? Math.max(run, rows / 4) : run;
        for (int row = 0; row < rows + stride; row += stride) {
            for (int column = 0; column < columns + stride && !outOfTime.getAsBoolean(); column += stride) {
                if (rows > MOST_LINES_CROSSED && row != column && (row < rows && column < columns)) {
                    continue;
                }
                int[] keptRows = without(rows, row, run);
                int[] keptColumns = without(columns, column, run);
                boolean smaller = keptRows.length + keptColumns.length < rows + columns;
                if (smaller
                        && keptRows.length > 0
                        && keptColumns.length > 0
                        && accept(smallest.select(keptRows, keptColumns))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static int[] without(int count, int from, int run) {
        return IntStream.range(0, count)
                .filter(k -> k < from || k >= from + run)
                .toArray();
    }

    private boolean simplifyCosts() {
        boolean progress = false;
        int cells = smallest.rows() * smallest.columns();
        for (int cell = 0; cell < cells && cells <= MOST_CELLS_SIMPLIFIED; cell++) {
            progress |= simplify(cell / smallest.columns(), cell % smallest.columns());
        }
        return progress;
    }

    /** Tries to replace one cost with 0, 1, 2 or a rounded form of itself, in that order. */
    private boolean simplify(int row, int column) {
        double cost = smallest.costs()[row][column];
        DoubleStream rounded = IntStream.of(1, 3)
                .filter(digits -> Double.isFinite(cost))
                .mapToDouble(digits -> new BigDecimal(cost)
                        .round(new MathContext(digits, RoundingMode.HALF_EVEN))
                        .doubleValue())
                .filter(Double::isFinite);
        for (double simpler :
                DoubleStream.concat(DoubleStream.of(0, 1, 2), rounded).toArray()) {
            if (simpler == cost) {
                return false;
            }
            if (accept(smallest.withCost(row, column, simpler))) {
                return true;
            }
        }
        return false;
    }
}
