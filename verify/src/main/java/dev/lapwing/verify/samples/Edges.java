package dev.lapwing.verify.samples;

import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.Trait;
import dev.lapwing.verify.Verdict;
import java.math.BigDecimal;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * Problems whose costs reach the ends of a solver's declared range and of the machine's number types. There sums overflow, and
 * the value that a solver uses for infinity occurs as a cost. All costs of one problem are multiples of a unit that lets doubles
 * add them exactly, so that a miss is never the fault of rounding.
 */
public final class Edges {
    /** 2²⁴ + 1 is the first whole number that a float lacks, and from 2⁵³ on, adding 1 leaves a double as it is. */
    private static final double[] OF_TYPES = {
        Integer.MIN_VALUE,
        0x1p24 + 1,
        0x1p63,
        0x1p32 - 1,
        Math.nextDown(0x1p63),
        Long.MIN_VALUE,
        Float.MAX_VALUE,
        Short.MAX_VALUE,
        0x1p54,
        0x1p850
    };

    private static final int KINDS = 6;

    /** Sums grow with the size, so each kind of costs meets each edge at every one of these sizes. The most are small, which is quick. */
    private static final int[] MOST_ROWS = {6, 2, 6, 16, 6, 60};

    /** So many problems cross the kinds and the sizes with all edges. */
    private static final int CROSSED = KINDS * MOST_ROWS.length * (OF_TYPES.length + 4);

    /** The further problems span the whole range, where the difference of two costs overflows though each fits. */
    public static final int COUNT = CROSSED + 150;

    private static final double LARGEST_WITH_UNIT_ONE = 0x1p44;

    private Edges() {}

    public static Trial problem(int number, RandomGenerator random, SolverInfo solver) {
        boolean whole = solver.has(Trait.WHOLE_NUMBERS_ONLY);
        double low = whole ? Math.ceil(solver.leastCost()) : solver.leastCost();
        double high = whole ? Math.floor(solver.greatestCost()) : solver.greatestCost();
        double home = Math.max(low, Math.min(0, high));
        // Most faults are at the ends of a declared range or at the largest int, so those come first, and more often.
        double[] edges = DoubleStream.concat(
                        solver.hasCostRange()
                                ? DoubleStream.of(high, low, high, Integer.MAX_VALUE)
                                : DoubleStream.generate(() -> Integer.MAX_VALUE).limit(4),
                        DoubleStream.of(OF_TYPES))
                .filter(edge -> edge >= low && edge <= high && edge != home)
                .toArray();
        int round = number / KINDS;
        boolean spans = number >= CROSSED;
        double widest = solver.hasCostRange() ? Math.max(high, -low) : Integer.MAX_VALUE;
        double edge = spans ? widest : edges.length == 0 ? home : edges[round / MOST_ROWS.length % edges.length];
        double magnitude = Math.abs(edge);
        boolean byOnes = magnitude <= LARGEST_WITH_UNIT_ONE && (whole || magnitude >= 1024);
        // The unit has the sign of the edge.
        double unit = Math.copySign(byOnes ? 1 : Math.scalb(1.0, Math.getExponent(edge) - 23), edge);
        double first = Math.ceil(home / unit);
        double last = Math.floor(edge / unit);
        double shareAtEdge = 0.3 + 0.6 * random.nextDouble();
        double shareAtBottom = 0.1 + 0.8 * random.nextDouble();
        double bottom = Math.max(Math.ceil(low / unit), -last);
        double top = Math.min(Math.floor(high / unit), last);
        DoubleSupplier units = switch (spans ? KINDS + number % 3 : number % KINDS) {
            case KINDS, KINDS + 1 -> () -> random.nextDouble() < shareAtBottom ? bottom : top;
            case KINDS + 2 -> () -> bottom + Math.floor(random.nextDouble() * (top - bottom + 1));
            case 0 -> () -> first + Math.floor(random.nextDouble() * (last - first + 1));
            case 1, 4 -> () -> random.nextDouble() < shareAtEdge ? last : first + random.nextInt(10);
            case 2 -> () -> last - random.nextInt(10);
            case 5 -> () -> last;
            default -> () -> Math.rint((2 * random.nextDouble() - 1) * last);
        };
        int most = spans ? (number % 3 == 2 ? 32 : 8 + 4 * (number % 3)) : MOST_ROWS[round % MOST_ROWS.length];
        int rows = most - random.nextInt(most / 2);
        int columns = random.nextInt(4) > 0 ? rows : rows + 1;
        return Trial.of(
                Sample.of(rows, columns, (i, j) -> Math.max(low, Math.min(high, units.getAsDouble() * unit)) + 0.0),
                "problem with costs that reach " + Verdict.show(new BigDecimal(last * unit)));
    }
}
