package dev.lapwing.bench.fork;

import dev.lapwing.api.Costs;
import dev.lapwing.api.Problem;
import dev.lapwing.api.RowReader;
import dev.lapwing.kernels.Kernels;
import java.util.List;

/** Times one pass over all the costs, which is a lower bound on the time of a solve. */
final class PlainRead {

    private static final long MEASURE_NANOS = 2_000_000;

    /** Keeps the reads from being optimized away. */
    static volatile double sink;

    private PlainRead() {}

    /** The time of the fastest of several passes, divided by the number of problems. */
    static double millis(List<Problem> problems) {
        long end = System.nanoTime() + MEASURE_NANOS;
        long fastest = Long.MAX_VALUE;
        for (int pass = 0; pass < 2 || System.nanoTime() < end; pass++) {
            long start = System.nanoTime();
            for (Problem problem : problems) {
                sink = read(problem.costs());
            }
            fastest = Math.min(fastest, System.nanoTime() - start);
        }
        return (double) fastest / 1e6 / problems.size();
    }

    private static double read(Costs costs) {
        RowReader reader = new RowReader(costs);
        double sum = 0;
        for (int row = 0; row < costs.rows(); row++) {
            double[] cells = reader.load(row);
            sum += Kernels.current().largestFiniteMagnitude(cells, reader.from(), reader.to() - reader.from());
        }
        return sum;
    }
}
