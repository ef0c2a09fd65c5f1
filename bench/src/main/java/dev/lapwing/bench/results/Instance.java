package dev.lapwing.bench.results;

import java.io.Serializable;

/**
 * A problem to be timed: one of a family, or the user's file.
 *
 * @param family the family's id, or the file's path as the suite gives it
 * @param size the smaller side
 * @param seed 0 for a file
 * @param file whether it is a file
 */
public record Instance(String family, int size, long seed, boolean file) implements Serializable {
    @Override
    public String toString() {
        return file ? family : family + " n=" + size + " seed " + seed;
    }
}
