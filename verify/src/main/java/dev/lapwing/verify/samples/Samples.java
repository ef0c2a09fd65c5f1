package dev.lapwing.verify.samples;

import dev.lapwing.api.CostFunction;
import dev.lapwing.api.Problem;
import dev.lapwing.instances.Families;
import dev.lapwing.instances.Family;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;

/** The kinds of problem that rules are tried on. Each provokes a fault that assignment codes are known for. */
public final class Samples {
    private static final double FORBIDDEN = Double.POSITIVE_INFINITY;
    private static final List<Family> FAMILIES = Families.installed();

    private final RandomGenerator random;
    private final int rows;
    private final int columns;

    /** Problems of up to {@code largest} rows and columns; half of them square. */
    public Samples(RandomGenerator random, int largest) {
        this.random = random;
        this.rows = 1 + random.nextInt(largest);
        this.columns = random.nextBoolean() ? rows : 1 + random.nextInt(largest);
    }

    private Sample fill(CostFunction cell) {
        return Sample.of(rows, columns, cell);
    }

    /** Small whole numbers of both signs, on which all arithmetic is exact. */
    public Sample whole() {
        int range = 2 + random.nextInt(200);
        int shift = random.nextBoolean() ? 0 : random.nextInt(range);
        return fill((i, j) -> random.nextInt(range) - shift);
    }

    public Sample ordinary() {
        return switch (random.nextInt(4)) {
            case 0 -> fill((i, j) -> random.nextDouble());
            case 1 -> fill((i, j) -> 100 * random.nextGaussian());
            case 2 -> withHoles(whole(), 0.2);
            default -> whole();
        };
    }

    public Sample ofAnyFamily(int smallest) {
        return ofFamily(FAMILIES.get(random.nextInt(FAMILIES.size())), smallest);
    }

    public Sample ofFamily(Family family, int smallest) {
        Sample sample =
                Sample.of(family.generate(smallest + rows, random.nextLong()).toArrays());
        // Limits the ratio of the sides, because a solver for square problems would have to pad a long, narrow one to
        // many times its size.
        int most = 2 * Math.min(sample.rows(), sample.columns());
        return sample.select(
                IntStream.range(0, Math.min(most, sample.rows())).toArray(),
                IntStream.range(0, Math.min(most, sample.columns())).toArray());
    }

    public Sample tied() {
        double[] levels = IntStream.range(0, rows + columns)
                .mapToDouble(k -> random.nextInt(30) / 10.0)
                .toArray();
        return switch (random.nextInt(5)) {
            case 0 -> fill((i, j) -> levels[0]);
            case 1 -> fill((i, j) -> random.nextInt(2));
            case 2 -> fill((i, j) -> levels[i] + levels[rows + j]);
            case 3 -> fill((i, j) -> levels[rows + j] * (1 + i % 2));
            default -> fill((i, j) -> random.nextInt(4) / 10.0);
        };
    }

    private Sample withHoles(Sample sample, double share) {
        return fill((i, j) -> random.nextDouble() < share ? FORBIDDEN : sample.costs()[i][j]);
    }

    public Sample forbidden() {
        if (random.nextInt(3) > 0) {
            return withHoles(whole(), 0.3 + 0.5 * random.nextDouble());
        }
        // The only full matching is expensive, and using one forbidden pair would make all other pairs free. This
        // catches a solver that replaces forbidden costs with a finite value that is too small.
        double expensive = Math.pow(10, 1 + random.nextInt(12));
        return Sample.of(rows, rows, (i, j) -> i == j ? expensive : j == i + 1 ? 0 : FORBIDDEN);
    }

    /** Tiny, large or nearly equal costs that doubles can still tell apart easily. */
    public Sample hostile() {
        double tiny = Math.pow(10, -6 - random.nextInt(30));
        double large = Math.pow(10, 5 + random.nextInt(8));
        int scarce = random.nextInt(columns);
        return switch (random.nextInt(6)) {
            case 0 -> fill((i, j) -> tiny * (1 + random.nextInt(9)));
            case 1 -> fill((i, j) -> large * (1 + random.nextInt(9)));
            case 2 -> fill((i, j) -> large + random.nextInt(9));
            case 3 -> fill((i, j) -> 1 + 1e-7 * random.nextInt(9));
            // Many rows compete for the same few columns at nearly equal costs, which is the slow case for auction
            // methods.
            case 4 -> fill((i, j) -> j > scarce ? 1000 : 1 + 1e-9 * j * (i + 1));
            default -> fill((i, j) -> j > scarce ? large : 1 + j * (i + 1));
        };
    }

    /** Costs for which double arithmetic is not precise enough, so that only exact refinement finds the optimum. */
    public Sample extreme() {
        long[] edges = {Long.MIN_VALUE, Long.MAX_VALUE, 1L << 53, 1L << 62, 0};
        int kind = random.nextInt(6);
        Sample sample = switch (kind) {
            case 0 -> fill((i, j) -> random.nextInt(3) == 0 ? Double.MAX_VALUE : random.nextInt(100));
            case 1 -> fill((i, j) -> Math.scalb(random.nextGaussian(), random.nextInt(200) - 100));
            case 2 ->
                fill((i, j) -> random.nextBoolean()
                        ? Double.MIN_VALUE * random.nextInt(9)
                        : Double.MAX_VALUE * (2 * random.nextDouble() - 1));
            default -> {
                long[][] costs = new long[rows][columns];
                for (long[] row : costs) {
                    Arrays.setAll(
                            row,
                            j -> kind == 3
                                    ? random.nextLong()
                                    : edges[kind == 4 ? 2 : random.nextInt(edges.length)] ^ random.nextInt(8));
                }
                yield Sample.of(Problem.of(costs));
            }
        };
        return random.nextBoolean() ? sample : sample.maximizing();
    }

    /** Whether a sound solver that works in doubles needs no refinement: no cost is lost beside the largest. */
    public static boolean suitsDoubles(Sample sample) {
        DoubleSummaryStatistics magnitudes =
                sample.allowedCosts().map(Math::abs).filter(cost -> cost > 0).summaryStatistics();
        return magnitudes.getMax() < 0x1p44
                && magnitudes.getMin() > 0x1p-200
                && magnitudes.getMax() < 0x1p16 * magnitudes.getMin();
    }

    public Sample any() {
        Sample sample = switch (random.nextInt(12)) {
            case 0, 1 -> tied();
            case 2, 3 -> forbidden();
            case 4, 5 -> hostile();
            case 6 -> extreme();
            case 7 -> ofAnyFamily(0);
            default -> ordinary();
        };
        return random.nextInt(4) > 0 ? sample : sample.maximizing();
    }
}
