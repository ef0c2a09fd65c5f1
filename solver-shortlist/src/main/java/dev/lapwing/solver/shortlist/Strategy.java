package dev.lapwing.solver.shortlist;

import static dev.lapwing.solver.shortlist.Matching.FREE;

import dev.lapwing.api.Costs;
import dev.lapwing.api.Solution;
import dev.lapwing.api.SolveContext;
import dev.lapwing.api.SparseCosts;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decides, from the work counted so far, what to do next. It never looks at the clock, so a solve is repeatable.
 *
 * <p>Invariant: that of {@link Matching}, except from a warm start until {@link #restoreInvariant}. Each of the two
 * warm starts runs at most once.
 */
final class Strategy {
    // Exact bids are far cheaper than searches, until they become a price war.
    private static final int EXACT_BIDS_PER_ROW = 10;
    private static final int EXACT_BIDS_PER_SPARSE_ROW = 2;
    private static final int LONGEST_CHAIN_OF_BIDS = 100;

    // Effort is in cells of a scan. These are what the other steps cost by that measure.
    private static final int SCAN_OVERHEAD = 600;
    private static final int BID_EFFORT = 100;
    private static final int VISIT_EFFORT = 250;

    // Searches grow dearer towards the end, so the auction is called once they promise a fraction of its effort: this
    // much for each row. Among ties an auction is slow and leaves little that is exactly tight, so there it must save
    // more.
    private static final int AUCTION_SCANS = 4;
    private static final int AUCTION_BIDS = 8;
    private static final int TIE_PENALTY = 20;

    private final Costs costs;
    private final SolveContext context;
    private final Matching matching;
    private final Shortlists lists;
    private final Bidding bidding;
    private final SearchTree tree;
    private final ListSearch listSearch;
    private @Nullable PlainSearch plainSearch;
    private int plainSearchesLeft;
    private int plainSpell;
    private long plainCells;
    private final Spares spares;

    Strategy(Costs costs, SolveContext context) {
        this.costs = costs;
        this.context = context;
        matching = new Matching(costs);
        lists = new Shortlists(costs, matching, context);
        bidding = new Bidding(matching, lists, context);
        spares = new Spares(matching, context);
        tree = new SearchTree(costs, matching, context);
        listSearch = new ListSearch(matching, lists, tree, context);
    }

    Solution solve() {
        double usualSlack = 0;
        if (!bidExactly(true)) {
            usualSlack = new StartingPotentials(costs, matching, context).apply();
            lists.forget();
            restoreInvariant();
        }
        ListSearch.Result result = searchFromFreeRows(true);
        if (result == ListSearch.Result.GAVE_UP) {
            new Auction(matching, lists, bidding, spares).run(usualSlack);
            restoreInvariant();
            result = searchFromFreeRows(false);
        }
        return result == ListSearch.Result.AUGMENTED ? matching.optimal() : new Solution.Infeasible(tree.reachedRows());
    }

    private long effort() {
        return lists.scans * (lists.rowLength + SCAN_OVERHEAD)
                + bidding.bids * BID_EFFORT
                + listSearch.visits * VISIT_EFFORT
                + plainCells;
    }

    private double auctionEffort() {
        double scans = lists.canRunOut() ? AUCTION_SCANS * (double) (lists.rowLength + SCAN_OVERHEAD) : 0;
        return matching.rows * (scans + AUCTION_BIDS * BID_EFFORT) * (lists.usualSpread(true) == 0 ? TIE_PENALTY : 1);
    }

    /**
     * Lets the free rows bid, and those that they displace, up to a limit. The first time, rows are read a batch at a time, which
     * threads can share, and it returns false as soon as many are left free: the rows crowd on the same columns.
     */
    private boolean bidExactly(boolean first) {
        int[] rows = matching.freeRows();
        int batch = Math.max(32, rows.length / 16);
        long bidsLeft = 0;
        int leftFree = 0;
        for (int k = 0; k < rows.length; k++) {
            if (first && k % batch == 0) {
                if (leftFree * 4 > k && !(costs instanceof SparseCosts)) {
                    return false;
                }
                lists.refresh(Arrays.copyOfRange(rows, k, Math.min(rows.length, k + batch)));
            }
            bidsLeft += costs instanceof SparseCosts ? EXACT_BIDS_PER_SPARSE_ROW : EXACT_BIDS_PER_ROW;
            int row = rows[k];
            for (int chain = 0; row >= 0 && bidsLeft > 0 && chain < LONGEST_CHAIN_OF_BIDS; bidsLeft--, chain++) {
                row = bidding.bid(row, 0);
            }
            leftFree += row >= 0 || row == Bidding.PASSED ? 1 : 0;
        }
        return true;
    }

    /** Frees each row that does not hold a best column, and lets it bid. */
    private void restoreInvariant() {
        spares.choose();
        lists.refreshStale();
        for (int row = 0; row < matching.rows; row++) {
            if (matching.columnOfRow[row] != FREE && matching.ownValue(row) > lists.leastBound(row)) {
                matching.release(row);
            }
        }
        bidExactly(false);
    }

    /** May give up once the searches still to come promise to cost more than an auction. */
    private ListSearch.Result searchFromFreeRows(boolean mayGiveUp) {
        tree.catchUp();
        Tracing.started(
                context,
                costs,
                matching,
                "Rows bid over their shortlists, which sets the potentials.",
                "Each row that holds its best column keeps it.");
        int[] rows = matching.freeRows();
        double usualEffort = 0;
        double auctionEffort = mayGiveUp ? auctionEffort() : Double.POSITIVE_INFINITY;
        for (int k = 0; k < rows.length; k++) {
            long before = effort();
            if (!augmentFrom(rows[k])) {
                return ListSearch.Result.INFEASIBLE;
            }
            usualEffort += ((double) (effort() - before) - usualEffort) / 8;
            if (usualEffort * (rows.length - k - 1) > auctionEffort) {
                return ListSearch.Result.GAVE_UP;
            }
        }
        return ListSearch.Result.AUGMENTED;
    }

    /** Each time that lists cost more than whole rows would have, whole rows are used for twice as long as before. */
    private boolean augmentFrom(int row) {
        if (plainSearchesLeft == 0) {
            long before = effort();
            ListSearch.Result result = listSearch.augmentFrom(row);
            boolean paid = effort() - before <= (tree.settledCount + 8L) * (matching.columns + VISIT_EFFORT);
            plainSpell = paid && result != ListSearch.Result.GAVE_UP ? plainSpell / 2 : 2 * plainSpell + 1;
            plainSearchesLeft = paid ? 0 : plainSpell;
            if (result != ListSearch.Result.GAVE_UP) {
                return result == ListSearch.Result.AUGMENTED;
            }
        }
        plainSearchesLeft = Math.max(0, plainSearchesLeft - 1);
        plainSearch = plainSearch != null ? plainSearch : new PlainSearch(costs, matching, tree, context);
        boolean augmented = plainSearch.augmentFrom(row);
        plainCells += (tree.settledCount + 1L) * matching.columns;
        return augmented;
    }
}
