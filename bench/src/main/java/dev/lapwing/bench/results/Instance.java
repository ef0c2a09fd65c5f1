package dev.lapwing.bench.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A problem to be timed: one of a family, or the user's file.
 *
 * @param family the family's id, or the file's path as the suite gives it
 * @param size the smaller side
 * @param seed 0 for a file
 * @param file whether it is a file
 * @param content a hash of a file's costs and goal; null for a family, and in the results of versions 1.0 and 1.1
 */
public record Instance(
        String family,
        int size,
        long seed,
        boolean file,
        @JsonInclude(Include.NON_NULL) @Nullable String content) implements Serializable {
    /** One that a family generates. */
    public static Instance generated(String family, int size, long seed) {
        return new Instance(family, size, seed, false, null);
    }

    @Override
    public String toString() {
        return file ? family : family + " n=" + size + " seed " + seed;
    }
}
