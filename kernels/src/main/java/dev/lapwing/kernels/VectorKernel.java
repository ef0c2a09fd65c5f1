package dev.lapwing.kernels;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The scans in the Vector API.
 *
 * <p>Vectors stay inside one small method, since one that escapes is boxed. Masked loads are slow on Java 17, so where
 * reading a cell twice does no harm a row ends with a whole vector that overlaps the one before.
 */
final class VectorKernel extends ScalarKernel {
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Long> LONGS = DOUBLES.withLanes(long.class);
    private static final int LANES = DOUBLES.length();

    static int bits() {
        return DOUBLES.vectorBitSize();
    }

    @Override
    public String name() {
        return "vector-" + bits();
    }

    private static DoubleVector load(double[] array, int index) {
        return DoubleVector.fromArray(DOUBLES, array, index);
    }

    /** Cheaper than {@link DoubleVector#min}, which also orders NaN and the two zeros. */
    private static DoubleVector lesser(DoubleVector a, DoubleVector b) {
        return a.blend(b, b.lt(a));
    }

    @Override
    public double least(double[] costs, int from, int length) {
        if (length < 2 * LANES) {
            return super.least(costs, from, length);
        }
        int last = from + length - 2 * LANES;
        DoubleVector even = load(costs, last);
        DoubleVector odd = load(costs, last + LANES);
        for (int k = from; k < last; k += 2 * LANES) {
            even = lesser(even, load(costs, k));
            odd = lesser(odd, load(costs, k + LANES));
        }
        return lesser(even, odd).reduceLanes(VectorOperators.MIN);
    }

    @Override
    public double largestMagnitude(double[] costs, int from, int length) {
        if (length < 2 * LANES) {
            return super.largestMagnitude(costs, from, length);
        }
        // Without its sign a double orders as its bits do, with NaN above infinity.
        int last = from + length - LANES;
        LongVector largest = load(costs, last).reinterpretAsLongs().and(Long.MAX_VALUE);
        for (int k = from; k < last; k += LANES) {
            largest = largest.max(load(costs, k).reinterpretAsLongs().and(Long.MAX_VALUE));
        }
        return Double.longBitsToDouble(largest.reduceLanes(VectorOperators.MAX));
    }

    @Override
    public double largestFiniteMagnitude(double[] costs, int from, int length) {
        int bound = DOUBLES.loopBound(length);
        LongVector largest = LongVector.broadcast(LONGS, 1L << 52);
        for (int k = 0; k < bound; k += LANES) {
            largest = largest.max(load(costs, from + k)
                    .reinterpretAsLongs()
                    .and(Long.MAX_VALUE)
                    .add(1L << 52));
        }
        return Math.max(
                Double.longBitsToDouble(largest.reduceLanes(VectorOperators.MAX) - (1L << 52)),
                super.largestFiniteMagnitude(costs, from + bound, length - bound));
    }

    @Override
    public boolean allWhole(double[] costs, int from, int length) {
        // Adding 2⁵² rounds a smaller magnitude to a whole number. Larger ones may fail this test although they are
        // whole, so the scalar loop has the last word.
        int k = 0;
        for (int bound = DOUBLES.loopBound(length); k < bound; k += LANES) {
            DoubleVector magnitude = load(costs, from + k).abs();
            if (magnitude
                    .add(0x1p52)
                    .sub(0x1p52)
                    .compare(VectorOperators.NE, magnitude)
                    .anyTrue()) {
                break;
            }
        }
        return super.allWhole(costs, from + k, length - k);
    }

    @Override
    public double leastValue(double[] costs, int from, int length, double[] potentials) {
        if (length < 2 * LANES) {
            return super.leastValue(costs, from, length, potentials);
        }
        int last = length - 2 * LANES;
        DoubleVector even = load(costs, from + last).sub(load(potentials, last));
        DoubleVector odd = load(costs, from + last + LANES).sub(load(potentials, last + LANES));
        for (int k = 0; k < last; k += 2 * LANES) {
            even = lesser(even, load(costs, from + k).sub(load(potentials, k)));
            odd = lesser(odd, load(costs, from + k + LANES).sub(load(potentials, k + LANES)));
        }
        return lesser(even, odd).reduceLanes(VectorOperators.MIN);
    }

    @Override
    public void twoLeastValues(double[] costs, int from, int length, double[] potentials, double[] result) {
        if (length < 4 * LANES) {
            super.twoLeastValues(costs, from, length, potentials, result);
            return;
        }
        int bound = DOUBLES.loopBound(length);
        DoubleVector first = DoubleVector.broadcast(DOUBLES, INFINITY);
        DoubleVector second = first;
        for (int k = 0; k < bound; k += LANES) {
            DoubleVector value = load(costs, from + k).sub(load(potentials, k));
            VectorMask<Double> leads = value.lt(first);
            second = lesser(second, value.blend(first, leads));
            first = first.blend(value, leads);
        }
        double least = first.reduceLanes(VectorOperators.MIN);
        VectorMask<Double> holders = first.eq(least);
        result[0] = least;
        result[1] =
                holders.trueCount() > 1 ? least : first.blend(second, holders).reduceLanes(VectorOperators.MIN);
        for (int column = bound; column < length; column++) {
            keepTwoLeast(costs[from + column] - potentials[column], result);
        }
    }

    @Override
    public int nextValueAtMost(double[] costs, int from, int length, double[] potentials, int start, double limit) {
        int k = start;
        for (; k <= length - LANES; k += LANES) {
            if (load(costs, from + k)
                    .sub(load(potentials, k))
                    .compare(VectorOperators.LE, limit)
                    .anyTrue()) {
                break;
            }
        }
        return super.nextValueAtMost(costs, from, length, potentials, k, limit);
    }

    @Override
    public int nextAtMost(double[] numbers, int start, double limit) {
        int k = start;
        for (; k <= numbers.length - LANES; k += LANES) {
            if (load(numbers, k).compare(VectorOperators.LE, limit).anyTrue()) {
                break;
            }
        }
        return super.nextAtMost(numbers, k, limit);
    }

    @Override
    public double relax(
            double[] costs,
            int from,
            double[] potentials,
            double offset,
            int row,
            double[] distances,
            double[] predecessors) {
        int bound = DOUBLES.loopBound(distances.length);
        DoubleVector rows = DoubleVector.broadcast(DOUBLES, (double) row);
        DoubleVector least = DoubleVector.broadcast(DOUBLES, INFINITY);
        for (int k = 0; k < bound; k += LANES) {
            DoubleVector through =
                    load(costs, from + k).sub(load(potentials, k)).add(offset);
            DoubleVector distance = load(distances, k);
            VectorMask<Double> shorter = through.lt(distance);
            distance = distance.blend(through, shorter);
            distance.intoArray(distances, k);
            load(predecessors, k).blend(rows, shorter).intoArray(predecessors, k);
            least = lesser(least, distance);
        }
        return Math.min(
                least.reduceLanes(VectorOperators.MIN),
                relaxFrom(bound, costs, from, potentials, offset, row, distances, predecessors));
    }
}
