package dev.lapwing.assignment;

/**
 * Two of the caller's objects that were paired.
 *
 * @param <R> the type of the first list's objects
 * @param <C> the type of the second list's
 * @param row the one from the first list
 * @param column the one from the second
 * @param cost what the cost function gave for them
 */
public record Match<R, C>(R row, C column, double cost) {}
