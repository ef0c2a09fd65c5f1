package dev.lapwing.solver.shortlist;

import static dev.lapwing.solver.shortlist.Matching.FREE;

import dev.lapwing.api.Costs;
import dev.lapwing.api.RowReader;
import dev.lapwing.api.Solution;
import dev.lapwing.api.SolveContext;
import dev.lapwing.kernels.Kernel;
import dev.lapwing.kernels.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * Works without lists, where rows are short, seldom read twice, or full of ties: column minima, a few exact bids over
 * whole rows, then plain searches.
 *
 * <p>Invariant: that of {@link Matching}, throughout.
 */
final class WholeRows {
    private static final int BIDS_PER_ROW = 4;
    private static final int LONGEST_CHAIN_OF_BIDS = 64;
    /** Lists and a warm start have a fixed cost for each row, which rows up to this length rarely repay. */
    private static final int SHORT_ROW = 256;
    /** About what they cost on long rows, in passes over the costs. */
    private static final int PASSES_WITH_LISTS = 20;

    private static final int CELLS_PER_ROW_WITH_LISTS = 16_000;
    /** A margin below this share of the cost is counted as a tie. It only guides the strategy. */
    private static final double ROUNDING_NOISE = 0x1p-40;

    private final Costs costs;
    private final Matching matching;
    private final RowReader reader;
    private final SolveContext context;
    private final double[] twoLeast = new double[2];
    private long bids;
    private long tiedBids;

    WholeRows(Costs costs, Matching matching, SolveContext context) {
        this.costs = costs;
        this.matching = matching;
        this.reader = new RowReader(costs);
        this.context = context;
    }

    /** Returns false as soon as the rows are seen to crowd on the same columns. */
    boolean bidFromScratch() {
        if (matching.rows == matching.columns) {
            startAtColumnMinima();
        }
        long bidsLeft = 0;
        int leftFree = 0;
        for (int first = 0; first < matching.rows; first++) {
            bidsLeft += BIDS_PER_ROW;
            int row = matching.columnOfRow[first] == FREE ? first : FREE;
            for (int chain = 0; row >= 0 && bidsLeft > 0 && chain < LONGEST_CHAIN_OF_BIDS; bidsLeft--, chain++) {
                row = bid(row);
            }
            leftFree += row == FREE ? 0 : 1;
            if (matching.columns > SHORT_ROW && Strategy.isCrowded(first, leftFree * 2 / 3)) {
                return false;
            }
        }
        Tracing.started(
                context,
                costs,
                matching,
                "Each free row bids for its best column, whose potential falls by the row's margin over its second choice.",
                "Each column goes to its last bidder or, failing that, to its cheapest row.");
        return true;
    }

    /** Whether many bids found two best columns, as among equal rows, few distinct costs or points on a line. */
    boolean sawManyTies() {
        return 4 * tiedBids > bids;
    }

    /** Null if the searches still to come promise to cost more than they would with lists. */
    @Nullable
    Solution finishIfCheap() {
        int free = matching.freeCount();
        if (free == 0) {
            return matching.optimal();
        }
        SearchTree tree = new SearchTree(costs, matching, context);
        PlainSearch search = new PlainSearch(costs, matching, tree, context);
        double affordableReads =
                matching.rows * (PASSES_WITH_LISTS + (double) CELLS_PER_ROW_WITH_LISTS / matching.columns);
        double usualReads = 0;
        for (int row = 0; row < matching.rows; row++) {
            if (matching.columnOfRow[row] == FREE) {
                if (!search.augmentFrom(row)) {
                    return new Solution.Infeasible(tree.reachedRows());
                }
                usualReads += (tree.settledCount - usualReads) / 8;
                if (--free * usualReads > affordableReads) {
                    return null;
                }
            }
        }
        return matching.optimal();
    }

    private void startAtColumnMinima() {
        ColumnMinima start = ColumnMinima.of(costs, context);
        for (int column = 0; column < matching.columns; column++) {
            int row = (int) start.cheapestRows()[column];
            matching.potentials[column] = start.minima()[column];
            if (row != FREE && matching.columnOfRow[row] == FREE) {
                matching.assign(row, column, start.minima()[column]);
            }
        }
    }

    /** As {@link Bidding#bid} with ε = 0. */
    private int bid(int row) {
        Kernel kernel = Kernels.current();
        double[] cells = reader.load(row);
        int from = reader.from();
        double[] potentials = matching.potentials;
        context.read(potentials.length);
        kernel.twoLeastValues(cells, from, potentials.length, potentials, twoLeast);
        double best = twoLeast[0];
        if (best == Double.POSITIVE_INFINITY) {
            return Bidding.PASSED;
        }
        int column = kernel.nextValueAtMost(cells, from, potentials.length, potentials, 0, best);
        bids++;
        tiedBids += twoLeast[1] - best <= ROUNDING_NOISE * Math.abs(cells[from + column]) ? 1 : 0;
        if (best < twoLeast[1] && twoLeast[1] < Double.POSITIVE_INFINITY) {
            potentials[column] -= twoLeast[1] - best;
            context.updatedPotentials(1);
            return matching.seize(row, column, cells[from + column]);
        }
        while (column < potentials.length
                && (matching.rowOfColumn[column] != FREE || cells[from + column] - potentials[column] > best)) {
            column++;
        }
        return column < potentials.length ? matching.seize(row, column, cells[from + column]) : Bidding.PASSED;
    }
}
