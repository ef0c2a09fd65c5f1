package dev.lapwing.verify.mutations;

import java.io.Serializable;
import java.util.Arrays;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.util.MathArrays;

/** The random choices of a hunt. They use only exactly specified arithmetic, so a seed gives the same ones everywhere. */
public final class Dice implements Serializable {
    private static final long serialVersionUID = 1;

    private final MersenneTwister random;

    public Dice(long seed) {
        random = new MersenneTwister(seed);
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    public boolean oneIn(int count) {
        return below(count) == 0;
    }

    /** In [0, 1). */
    double real() {
        return random.nextDouble();
    }

    /** In [-1, 1). */
    double signed() {
        return 2 * real() - 1;
    }

    /** A power of two up to 1: mostly a moderate one, and now and then a very small one. */
    double fineness() {
        return Math.scalb(1.0, -below(oneIn(4) ? 32 : 10));
    }

    /** From 1 to {@code most}, with each order of magnitude equally likely. */
    int count(int most) {
        return Math.min(most, (int) StrictMath.pow(most + 1, real()));
    }

    int[] permutation(int size) {
        int[] order = MathArrays.natural(size);
        MathArrays.shuffle(order, random);
        return order;
    }

    /** Marks so many of the lines: the first, the last, or any. */
    boolean[] lines(int size, int count) {
        boolean[] marked = new boolean[size];
        if (oneIn(2)) {
            int from = oneIn(2) ? 0 : size - count;
            Arrays.fill(marked, from, from + count, true);
        } else {
            Arrays.stream(permutation(size), 0, count).forEach(line -> marked[line] = true);
        }
        return marked;
    }

    /** A number in [0, 1] for each line: evenly spaced, curved, geometric, in a few steps, or random; and in any order. */
    double[] sequence(int size) {
        int kind = below(5);
        double exponent = StrictMath.pow(4, signed());
        double decay = 30 * real();
        int steps = 1 + count(size);
        double[] rising = new double[size];
        Arrays.setAll(rising, k -> {
            double x = (k + 1.0) / size;
            return switch (kind) {
                case 0 -> (k + 1.0) / (2 * Integer.highestOneBit(size));
                case 1 -> StrictMath.pow(x, exponent);
                case 2 -> StrictMath.pow(2, decay * (x - 1));
                case 3 -> Math.ceil(x * steps) / steps;
                default -> real();
            };
        });
        Arrays.sort(rising);
        int order = below(3);
        return Arrays.stream(order == 0 ? permutation(size) : MathArrays.natural(size))
                .mapToDouble(k -> rising[order == 1 ? size - 1 - k : k])
                .toArray();
    }
}
