package dev.lapwing.assignment;

import java.math.BigDecimal;
import java.math.BigInteger;

/** The exact number mantissa × 2^exponent. Doubles and longs are of this form, and so are their sums. */
final class Dyadic implements Comparable<Dyadic> {
    static final Dyadic ZERO = new Dyadic(BigInteger.ZERO, 0);

    private final BigInteger mantissa;
    private final int exponent;

    private Dyadic(BigInteger mantissa, int exponent) {
        this.mantissa = mantissa;
        this.exponent = exponent;
    }

    static Dyadic of(double finite) {
        if (finite == 0) {
            return ZERO;
        }
        int exponent = Math.getExponent(finite) - 52;
        long mantissa = (long) Math.scalb(finite, -exponent);
        int zeros = Long.numberOfTrailingZeros(mantissa);
        return new Dyadic(BigInteger.valueOf(mantissa >> zeros), exponent + zeros);
    }

    /** For a number that came from {@link #toBigDecimal}. */
    static Dyadic of(BigDecimal dyadic) {
        int decimals = Math.max(0, dyadic.scale());
        return new Dyadic(
                dyadic.setScale(decimals)
                        .unscaledValue()
                        .divide(BigInteger.valueOf(5).pow(decimals)),
                -decimals);
    }

    Dyadic plus(Dyadic other) {
        if (signum() == 0 || other.signum() == 0) {
            return signum() == 0 ? other : this;
        }
        int common = Math.min(exponent, other.exponent);
        return new Dyadic(
                mantissa.shiftLeft(exponent - common).add(other.mantissa.shiftLeft(other.exponent - common)), common);
    }

    Dyadic minus(Dyadic other) {
        return plus(other.negated());
    }

    Dyadic negated() {
        return new Dyadic(mantissa.negate(), exponent);
    }

    Dyadic abs() {
        return signum() < 0 ? negated() : this;
    }

    Dyadic min(Dyadic other) {
        return compareTo(other) <= 0 ? this : other;
    }

    Dyadic timesTwoTo(int power) {
        return new Dyadic(mantissa, exponent + power);
    }

    Dyadic floor() {
        return exponent >= 0 ? this : new Dyadic(mantissa.shiftRight(-exponent), 0);
    }

    int signum() {
        return mantissa.signum();
    }

    /** For a positive number, the least k with this &lt; 2^k. */
    int bitLength() {
        return mantissa.bitLength() + exponent;
    }

    /** The nearest double, give or take one unit in the subnormal range. */
    double doubleValue() {
        // Keep 62 bits, the last of them set if any lower one is, so that the conversion rounds as if it saw them all.
        int dropped = Math.max(0, mantissa.bitLength() - 62);
        long kept = mantissa.shiftRight(dropped).longValue();
        if (dropped > 0 && mantissa.getLowestSetBit() < dropped) {
            kept |= 1;
        }
        return Math.scalb((double) kept, exponent + dropped);
    }

    BigDecimal toBigDecimal() {
        if (signum() == 0) {
            return BigDecimal.ZERO;
        }
        int decimals = Math.max(0, -(exponent + mantissa.getLowestSetBit()));
        BigInteger whole = mantissa.shiftLeft(exponent + decimals);
        return new BigDecimal(whole.multiply(BigInteger.valueOf(5).pow(decimals)), decimals);
    }

    @Override
    public int compareTo(Dyadic other) {
        return minus(other).signum();
    }
}
