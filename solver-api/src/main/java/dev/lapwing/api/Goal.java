package dev.lapwing.api;

/** Whether the least or the greatest total is sought. */
public enum Goal {
    /** The least total. Positive infinity forbids a pair, and negative infinity is an error. */
    MINIMIZE,
    /** The greatest total. Negative infinity forbids a pair, and positive infinity is an error. */
    MAXIMIZE;

    /** The cost that forbids a pair under this goal. */
    public double forbidden() {
        return this == MINIMIZE ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
}
