package dev.lapwing.verify.rules;

import dev.lapwing.api.Trait;
import dev.lapwing.verify.rules.Coverage.Storage;
import dev.lapwing.verify.samples.Generated;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * Tries problems of doubling size, in each kind of storage that a solver takes. Every solver gets the same first sizes, and further ones
 * as far as its speed allows. The speed of a solver in Java is taken from its counted work, so that a busy machine changes nothing.
 */
final class LargeProblems {
    /** Each is just past a power of two, where buffers and narrow indices end, and no multiple of a vector's length. */
    private static final int[] SIZES = {66, 131, 262, 523, 1049, 2099, 4201, 8401, 16_801, 33_601, 67_201};

    /** More would not fit in the sandbox's heap beside the copies that checking makes. */
    private static final double MOST_CELLS = 4.5e6;

    private static final double PAIRS_PER_SPARSE_ROW = 16;
    private static final double MILLIS_PER_CELL_READ = 2e-6;

    /** What it takes to make a cost and to check it. */
    private static final double MILLIS_PER_COST = 3e-5;

    /** Counted work is trusted until the clock shows this many times as much. */
    private static final double TRUST = 10;

    /** The first family is the easiest, and gets so many times the allowance, to go furthest. */
    private static final double FURTHEST = 6;

    /**
     * @param aspect the longer side over the shorter
     * @param required how many of the sizes every solver gets
     */
    private record Kind(String family, Storage storage, double aspect, int required) {
        double cells(int size) {
            return storage == Storage.SPARSE ? PAIRS_PER_SPARSE_ROW * size : aspect * size * size;
        }
    }

    private static final List<Kind> KINDS = List.of(
            new Kind("uniform", Storage.DENSE, 1, 3),
            new Kind("uniform-real", Storage.DENSE, 1, 2),
            new Kind("uniform:range=2147483647", Storage.DENSE, 1, 2),
            new Kind("geometric", Storage.DENSE, 1, 1),
            new Kind("machol-wien-shuffled", Storage.DENSE, 1, 1),
            new Kind("low-rank", Storage.DENSE, 1, 1),
            new Kind("line", Storage.DENSE, 1, 1),
            new Kind("seats", Storage.DENSE, 1, 1),
            new Kind("stand-in", Storage.DENSE, 1, 1),
            new Kind("mostly-forbidden", Storage.DENSE, 1, 1),
            new Kind("near-square", Storage.DENSE, 1, 1),
            new Kind("wide:aspect=2", Storage.DENSE, 2, 1),
            new Kind("tall-5-to-1", Storage.DENSE, 5, 1),
            new Kind("sparse", Storage.SPARSE, 1, 3),
            new Kind("band", Storage.SPARSE, 1, 1),
            new Kind("picture", Storage.SPARSE, 1, 1),
            new Kind("births-and-deaths", Storage.SPARSE, 1, 1),
            new Kind("computed", Storage.COMPUTED, 1, 3),
            new Kind("computed:dimensions=1", Storage.COMPUTED, 1, 1),
            new Kind("computed:dimensions=3:aspect=1.5", Storage.COMPUTED, 1.5, 1));

    private final RuleRun run;
    private final long seed;
    private final List<Kind> kinds;

    /** For each family that is still going, its attempt at the last size. */
    private final Map<Kind, Attempt> last = new HashMap<>();

    LargeProblems(RuleRun run, long seed) {
        this.run = run;
        this.seed = seed;
        kinds = KINDS.stream()
                .filter(kind ->
                        kind.storage.isTakenBy(run.info) && (kind.aspect == 1 || run.info.has(Trait.RECTANGULAR)))
                .toList();
    }

    /**
     * Goes through the sizes, each with all families, so that a fault shows at its least size.
     *
     * @param allowance how long one solve beyond the required sizes may be expected to take
     */
    Ruling run(BooleanSupplier outOfTime, Duration allowance) {
        int planned = kinds.stream().mapToInt(Kind::required).sum();
        int tried = 0;
        for (int step = 0; step < SIZES.length; step++) {
            for (Kind kind : kinds) {
                Attempt half = last.remove(kind);
                boolean required = step < kind.required;
                if (required && !run.isOver() && outOfTime.getAsBoolean()) {
                    run.cutShort(tried, planned);
                }
                tried += required ? 1 : 0;
                boolean goesOn = step == 0 || (half != null && (required || fits(kind, SIZES[step], half, allowance)));
                if (goesOn && !run.isOver()) {
                    Attempt attempt = run.offer(
                            new Generated(kind.family, SIZES[step], seed),
                            kind.storage,
                            half == null ? 0 : half.fastestMillis(),
                            0);
                    if (attempt.solved() && !attempt.spared()) {
                        last.put(kind, attempt);
                    }
                }
            }
        }
        return run.ruling(
                Rule.soundness(run.info) + " " + Coverage.sizes(run.coverage().largest()));
    }

    private boolean fits(Kind kind, int size, Attempt half, Duration allowance) {
        boolean sparse = kind.storage == Storage.SPARSE;
        // A sparse problem's reads miss the cache, but grow more slowly.
        double millis = half.cells() == 0 || run.info.kernel().equals("process")
                ? half.fastestMillis()
                : Math.max(
                        (double) half.cells() * MILLIS_PER_CELL_READ * (sparse ? 5 : 1), half.fastestMillis() / TRUST);
        double expected = millis * (sparse ? 3 : 8) + kind.cells(size) * MILLIS_PER_COST * (sparse ? 5 : 1);
        return kind.cells(size) <= MOST_CELLS
                && expected <= (double) allowance.toMillis() * (kind.equals(kinds.get(0)) ? FURTHEST : 1);
    }
}
