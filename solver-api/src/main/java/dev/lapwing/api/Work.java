package dev.lapwing.api;

/**
 * The work that a solver counted. Unlike time, it is the same on every machine.
 *
 * @param cellsRead cost cells read
 * @param augmentations augmenting paths applied
 * @param potentialUpdates single potentials changed
 */
public record Work(long cellsRead, long augmentations, long potentialUpdates) {}
