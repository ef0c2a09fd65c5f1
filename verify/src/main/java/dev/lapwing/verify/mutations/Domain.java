package dev.lapwing.verify.mutations;

import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.Trait;
import java.io.Serializable;

/** The matrices that a solver takes without adapting, as far as their sums stay exact in doubles when they are whole. */
public record Domain(double least, double greatest, boolean wholeOnly, boolean takesForbidden) implements Serializable {
    /** Lapwing passes whole costs up to this to any solver as they are, at every size that is hunted. */
    private static final double LARGEST = 0x1p36;

    public static Domain of(SolverInfo solver) {
        boolean whole = solver.has(Trait.WHOLE_NUMBERS_ONLY);
        double least = Math.max(solver.leastCost(), Math.min(-LARGEST, solver.greatestCost() - LARGEST));
        double greatest = Math.min(solver.greatestCost(), Math.max(LARGEST, solver.leastCost() + LARGEST));
        return new Domain(
                whole ? Math.ceil(least) : least,
                whole ? Math.floor(greatest) : greatest,
                whole,
                solver.has(Trait.FORBIDDEN_PAIRS));
    }

    /** The matrix itself if it belongs here, and otherwise one much like it that does. */
    public Matrix fit(Matrix given) {
        Matrix costs = given.anyForbidden && !takesForbidden
                ? given.with((i, j) -> Math.min(given.get(i, j), given.greatest + given.size * given.span()))
                : given;
        boolean needsRounding = wholeOnly && !costs.whole;
        if (costs.least >= least && costs.greatest <= greatest && !needsRounding) {
            return costs;
        }
        double room = Math.min(greatest - least, LARGEST);
        // Rounding would wipe out the fine differences of costs that use little of the room.
        boolean stretch = needsRounding && costs.span() < room / 4;
        double factor = stretch || costs.span() > room ? room / costs.span() : 1;
        double base = Math.max(least, Math.min(costs.least * factor, greatest - costs.span() * factor));
        return costs.map(cost -> {
            double moved = (cost - costs.least) * factor + base;
            return Math.max(least, Math.min(greatest, wholeOnly ? Math.rint(moved) : moved));
        });
    }
}
