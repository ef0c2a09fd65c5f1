package dev.lapwing.verify.mutations;

import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.Trait;
import java.util.Arrays;

/**
 * An endless sequence of small matrices, each a mutant of an earlier one, that a solver takes without adapting. It starts afresh at
 * intervals, with another size. It depends on the seed and on counted work, and never on the clock.
 */
public final class Walk {
    private static final int[] SIZES = {5, 8, 3, 12, 6, 20, 4, 9, 7, 16, 2, 32};
    private static final int STEPS_FROM_EACH_START = 25;

    private final Domain domain;
    private final Dice dice;
    private final boolean rectangular;
    private int steps;
    private int rows;
    private Matrix kept;
    private Matrix last;
    private long keptCells;

    public Walk(SolverInfo solver, long seed) {
        domain = Domain.of(solver);
        dice = new Dice(seed);
        rectangular = solver.has(Trait.RECTANGULAR);
        kept = start();
        last = kept;
    }

    private Matrix start() {
        int size = SIZES[steps / STEPS_FROM_EACH_START % SIZES.length];
        rows = rectangular && dice.oneIn(3) ? size - dice.below(size) : size;
        keptCells = 0;
        int levels = 1 + dice.count(1000);
        double low = dice.oneIn(2) ? domain.least() : Math.max(domain.least(), Math.min(0, domain.greatest() - 1));
        return switch (dice.below(5)) {
            case 0 -> new Matrix(size, (i, j) -> dice.below(levels));
            case 1 -> new Matrix(size, (i, j) -> dice.real());
            case 2 -> new Matrix(size, (i, j) -> Math.floor(low + dice.real() * (domain.greatest() - low)));
            default -> Pattern.any(size, dice);
        };
    }

    /** The next matrix. The last one becomes the parent of later ones if the solver read no fewer cells on it. */
    public double[][] next(long cellsOfLast) {
        if (cellsOfLast >= keptCells) {
            kept = last;
            keptCells = cellsOfLast;
        }
        last = domain.fit(steps % STEPS_FROM_EACH_START == 0 ? start() : Mutation.any(kept, dice));
        steps++;
        return Arrays.copyOf(last.problem().costs().toArrays(), rows);
    }
}
