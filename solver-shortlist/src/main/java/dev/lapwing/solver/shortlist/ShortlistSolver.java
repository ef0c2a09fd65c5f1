package dev.lapwing.solver.shortlist;

import dev.lapwing.api.Costs;
import dev.lapwing.api.Solution;
import dev.lapwing.api.SolveContext;
import dev.lapwing.api.Solver;
import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.Trait;
import dev.lapwing.kernels.Kernels;

/**
 * Exact shortest augmenting paths that avoid reading rows.
 *
 * <p>Each row keeps a {@link Shortlists shortlist} of its best columns, and is read again only when that runs out. On
 * costs without structure that is nearly all it takes. Where the counted work shows that many rows want the same
 * columns, {@link StartingPotentials} and an {@link Auction} first bring the potentials close to optimal. Those two are
 * only a warm start: the answer always comes from the exact search, and rests on no ε.
 *
 * <p>The warm start is cut off after O(n²) row scans. A search over shortlists is cut off when it has cost more than a
 * {@link PlainSearch plain one} would, which takes O(n²). So the whole is O(n³) at worst.
 */
public final class ShortlistSolver implements Solver {
    private static final SolverInfo INFO = SolverInfo.of(
                    "shortlist", "Shortest paths over shortlists, after an auction where that pays", 3)
            .with(Trait.RECTANGULAR, Trait.SPARSE, Trait.COMPUTED, Trait.POTENTIALS)
            .withKernel(Kernels.name());

    @Override
    public SolverInfo info() {
        return INFO;
    }

    @Override
    public Solution solve(Costs costs, SolveContext context) {
        return Strategy.solve(costs, context);
    }
}
