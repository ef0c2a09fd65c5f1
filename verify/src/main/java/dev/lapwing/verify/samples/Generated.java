package dev.lapwing.verify.samples;

import dev.lapwing.api.Problem;
import dev.lapwing.host.Catalog;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/**
 * A problem of a built-in family. It is made in the JVM that solves it, in the family's own kind of storage, so it may be far larger
 * than a {@link Sample}.
 *
 * @param family an id, with any arguments
 */
public record Generated(String family, int size, long seed) implements Serializable {
    private static final long MOST_CELLS_OF_SAMPLE = 1_200_000;

    public Problem problem() {
        return Problem.of(Catalog.load(List.of()).family(family).generate(size, seed));
    }

    /** The same costs as a matrix, which can be shrunk and saved; empty if that would be too large. */
    public Optional<Trial> trial() {
        Problem problem = problem();
        return (long) problem.rows() * problem.columns() > MOST_CELLS_OF_SAMPLE
                ? Optional.empty()
                : Optional.of(Trial.of(Sample.of(problem), "problem of the family " + family));
    }

    /** The flags with which {@code lapwing generate} writes it. */
    @Override
    public String toString() {
        return family + " --size " + size + " --seed " + seed;
    }
}
