package dev.lapwing.kernels;

/**
 * Longs that order as doubles do, with NaN beyond the infinities. The minimum of longs is one instruction. That of
 * doubles, or a comparison and a blend, is several in a chain, and on Java 17 no faster in vectors than in a plain loop.
 */
final class Keys {
    static final long INFINITY = 0x7FFL << 52;

    private Keys() {}

    /** The bits of the magnitude, with the number's sign. */
    static long of(double number) {
        long bits = Double.doubleToRawLongBits(number);
        long sign = bits >> 63;
        return ((bits & Long.MAX_VALUE) ^ sign) - sign;
    }

    static double number(long key) {
        long sign = key >> 63;
        return Double.longBitsToDouble(((key ^ sign) - sign) | (key & Long.MIN_VALUE));
    }
}
