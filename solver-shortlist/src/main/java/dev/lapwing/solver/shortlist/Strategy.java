package dev.lapwing.solver.shortlist;

import dev.lapwing.api.Costs;
import dev.lapwing.api.DenseCosts;
import dev.lapwing.api.Solution;
import dev.lapwing.api.SolveContext;
import dev.lapwing.api.SparseCosts;
import java.util.Arrays;

/**
 * Decides, from the shape of the problem and the work counted so far, what to try next. It never looks at the clock, so
 * a solve is repeatable.
 *
 * <p>Invariant: that of {@link Matching} holds between the steps, so each can go on where the one before gave up.
 */
final class Strategy {
    /** Up to here a whole row is read about as fast as a list is made, and most are read only a few times. */
    private static final int MOST_COLUMNS_WITHOUT_LISTS = 512;

    // Computed or sparse costs of so few cells are read faster from a dense copy, which takes 2 MB at most.
    private static final int MOST_COMPUTED_CELLS_COPIED = 1 << 18;
    private static final int MOST_SPARSE_CELLS_COPIED = 1 << 14;

    private Strategy() {}

    static Solution solve(Costs given, SolveContext context) {
        boolean copied = !(given instanceof DenseCosts)
                && (long) given.rows() * given.columns()
                        <= (given instanceof SparseCosts ? MOST_SPARSE_CELLS_COPIED : MOST_COMPUTED_CELLS_COPIED);
        Costs costs = copied ? DenseCosts.copyOf(given) : given;
        int[] witness = costs instanceof SparseCosts ? DeadEnd.obviousWitness(costs) : new int[0];
        if (witness.length > 0) {
            return new Solution.Infeasible(witness);
        }
        Matching matching = new Matching(costs);
        ListedRows listed = null;
        // With columns to spare, most rows get their first choice, and a list would never be used.
        boolean listsFirst = costs.columns() > MOST_COLUMNS_WITHOUT_LISTS && 2L * costs.columns() < 3L * costs.rows();
        if (listsFirst || costs instanceof SparseCosts) {
            listed = new ListedRows(costs, matching, context);
            if (listed.bidFromScratch()) {
                return listed.finish(0);
            }
            matching.clear();
            Arrays.fill(matching.potentials, 0);
        }
        WholeRows whole = new WholeRows(costs, matching, context);
        boolean crowded = !whole.bidFromScratch();
        Solution solution = crowded || (listsFirst && !whole.sawManyTies()) ? null : whole.finishIfCheap();
        if (solution != null) {
            return solution;
        }
        double usualSlack = crowded ? new StartingPotentials(costs, matching, context).apply() : 0;
        listed = listed != null ? listed : new ListedRows(costs, matching, context);
        return listed.finishFrom(usualSlack);
    }

    /** Whether so many of the rows that have bid were left free that they must be crowding on the same columns. */
    static boolean isCrowded(int bidders, int leftFree) {
        return bidders >= 32 && 4L * leftFree > bidders;
    }
}
