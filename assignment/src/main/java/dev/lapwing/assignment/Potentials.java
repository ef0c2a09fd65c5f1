package dev.lapwing.assignment;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The potentials of one side. Usually doubles; an exact proof may need more digits. Immutable. */
public final class Potentials {
    static final Potentials NONE = new Potentials(new double[0], null);

    private final double[] nearest;
    private final BigDecimal @Nullable [] exact;

    private Potentials(double[] nearest, BigDecimal @Nullable [] exact) {
        this.nearest = nearest;
        this.exact = exact;
    }

    /** Copies doubles. */
    public static Potentials of(double... values) {
        return wrap(values.clone());
    }

    /** Copies numbers of any precision. */
    public static Potentials of(List<BigDecimal> values) {
        double[] nearest = values.stream().mapToDouble(BigDecimal::doubleValue).toArray();
        return withExact(nearest, values.toArray(BigDecimal[]::new));
    }

    static Potentials wrap(double[] values) {
        return new Potentials(values, null);
    }

    static Potentials of(Dyadic[] values) {
        double[] nearest =
                Arrays.stream(values).mapToDouble(Dyadic::doubleValue).toArray();
        return withExact(
                nearest, Arrays.stream(values).map(Dyadic::toBigDecimal).toArray(BigDecimal[]::new));
    }

    private static Potentials withExact(double[] nearest, BigDecimal[] exact) {
        boolean doublesSuffice = IntStream.range(0, nearest.length)
                .allMatch(k -> Double.isFinite(nearest[k]) && new BigDecimal(nearest[k]).compareTo(exact[k]) == 0);
        return new Potentials(nearest, doublesSuffice ? null : exact);
    }

    Dyadic[] toDyadics() {
        return IntStream.range(0, size())
                .mapToObj(k -> exact == null ? Dyadic.of(nearest[k]) : Dyadic.of(exact[k]))
                .toArray(Dyadic[]::new);
    }

    Potentials first(int count) {
        return new Potentials(Arrays.copyOf(nearest, count), exact == null ? null : Arrays.copyOf(exact, count));
    }

    Potentials replaced(IntPredicate which, double value) {
        return exact == null
                ? wrap(IntStream.range(0, size())
                        .mapToDouble(k -> which.test(k) ? value : nearest[k])
                        .toArray())
                : of(IntStream.range(0, size())
                        .mapToObj(k -> which.test(k) ? new BigDecimal(value) : exact(k))
                        .toList());
    }

    Potentials negated() {
        double[] negated = new double[nearest.length];
        for (int k = 0; k < negated.length; k++) {
            negated[k] = 0 - nearest[k];
        }
        return new Potentials(
                negated,
                exact == null
                        ? null
                        : Arrays.stream(exact).map(BigDecimal::negate).toArray(BigDecimal[]::new));
    }

    /** How many there are. */
    public int size() {
        return nearest.length;
    }

    /** One potential, as the nearest double. */
    public double get(int index) {
        return nearest[index];
    }

    /** One potential, exactly. */
    public BigDecimal exact(int index) {
        return exact == null ? new BigDecimal(nearest[index]) : exact[index];
    }

    /** Whether {@link #get} loses nothing. */
    public boolean fitDoubles() {
        return exact == null;
    }

    /** All of them, as the nearest doubles, in a fresh array. */
    public double[] toArray() {
        return nearest.clone();
    }

    @Override
    public String toString() {
        return exact == null ? Arrays.toString(nearest) : Arrays.toString(exact);
    }
}
