package dev.lapwing.solver.shortlist;

import static dev.lapwing.solver.shortlist.Matching.FREE;

import dev.lapwing.api.Costs;
import dev.lapwing.api.Solution;
import dev.lapwing.api.SolveContext;
import dev.lapwing.api.SparseCosts;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Works with lists: exact bids, then searches, and an auction in between if the searches prove dear.
 *
 * <p>Invariant: that of {@link Matching}, except from a warm start until {@link #restoreInvariant}.
 */
final class ListedRows {
    // Exact bids are far cheaper than searches, until they become a price war.
    private static final int BIDS_PER_ROW = 10;
    private static final int BIDS_PER_SPARSE_ROW = 2;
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
    private final Spares spares;
    private final SearchTree tree;
    private final ListSearch listSearch;
    private final PlainSearch plainSearch;
    private int plainSearchesLeft;
    private int plainSpell;
    private long plainCells;

    ListedRows(Costs costs, Matching matching, SolveContext context) {
        this.costs = costs;
        this.context = context;
        this.matching = matching;
        lists = new Shortlists(costs, matching, context);
        bidding = new Bidding(matching, lists, context);
        spares = new Spares(matching, context);
        tree = new SearchTree(costs, matching, context);
        listSearch = new ListSearch(matching, lists, tree, context);
        plainSearch = new PlainSearch(costs, matching, tree, context);
    }

    /** Returns false as soon as dense rows are seen to crowd on the same columns. */
    boolean bidFromScratch() {
        return bidExactly(true);
    }

    /** Goes on from any potentials and matching. {@code usualSlack} is a guess at how far from optimal they are, or 0. */
    Solution finishFrom(double usualSlack) {
        lists.forget();
        if (usualSlack > 0 && listsWouldRunOut(usualSlack)) {
            return finishByAuction(usualSlack);
        }
        restoreInvariant();
        return finish(usualSlack);
    }

    /** Goes on from a matching whose invariant holds. */
    Solution finish(double usualSlack) {
        Solution solution = search(auctionEffort());
        return solution != null ? solution : finishByAuction(usualSlack);
    }

    /** If potentials must move by about the range of a list, exact bids would only use the lists up. */
    private boolean listsWouldRunOut(double usualSlack) {
        lists.refreshSample();
        double spread = lists.usualSpread(true);
        return spread > 0 && 2 * usualSlack > spread;
    }

    private Solution finishByAuction(double usualSlack) {
        int[] witness = new Auction(costs, matching, lists, bidding, spares).run(usualSlack);
        if (witness.length > 0) {
            return new Solution.Infeasible(witness);
        }
        restoreInvariant();
        return Objects.requireNonNull(search(Double.POSITIVE_INFINITY));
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

    /** Lets the free rows bid, and those that they displace. The first time, rows are read in batches, which threads can share. */
    private boolean bidExactly(boolean first) {
        int[] rows = matching.freeRows();
        boolean sparse = costs instanceof SparseCosts;
        int batch = Math.max(32, rows.length / 16);
        long bidsLeft = 0;
        int leftFree = 0;
        for (int k = 0; k < rows.length; k++) {
            if (first && k % batch == 0) {
                if (!sparse && Strategy.isCrowded(k, leftFree)) {
                    return false;
                }
                lists.refresh(Arrays.copyOfRange(rows, k, Math.min(rows.length, k + batch)));
            }
            bidsLeft += sparse ? BIDS_PER_SPARSE_ROW : BIDS_PER_ROW;
            int row = rows[k];
            for (int chain = 0; row >= 0 && bidsLeft > 0 && chain < LONGEST_CHAIN_OF_BIDS; bidsLeft--, chain++) {
                row = bidding.bid(row, 0);
            }
            leftFree += row == FREE ? 0 : 1;
        }
        return true;
    }

    /** Frees each row that does not hold a best column, and lets it bid. */
    private void restoreInvariant() {
        spares.choose();
        lists.refreshStale(IntStream.range(0, matching.rows), 0);
        for (int row = 0; row < matching.rows; row++) {
            if (matching.columnOfRow[row] != FREE && matching.ownValue(row) > lists.leastBound(row)) {
                matching.release(row);
            }
        }
        bidExactly(false);
    }

    /** Null once the searches still to come promise more than the given effort. */
    private @Nullable Solution search(double affordable) {
        tree.catchUp();
        Tracing.started(
                context,
                costs,
                matching,
                "Rows bid over their shortlists, which sets the potentials.",
                "Each row that holds its best column keeps it.");
        int[] rows = matching.freeRows();
        double usualEffort = 0;
        for (int k = 0; k < rows.length; k++) {
            long before = effort();
            if (!augmentFrom(rows[k])) {
                return new Solution.Infeasible(tree.reachedRows());
            }
            usualEffort += ((double) (effort() - before) - usualEffort) / 8;
            if (usualEffort * (rows.length - k - 1) > affordable) {
                return null;
            }
        }
        return matching.optimal();
    }

    /** Each time that lists cost more than whole rows would have, whole rows are used for twice as long as before. */
    private boolean augmentFrom(int row) {
        if (plainSearchesLeft == 0) {
            long before = effort();
            ListSearch.Result result = listSearch.augmentFrom(row);
            boolean paid = result != ListSearch.Result.GAVE_UP
                    && effort() - before <= (tree.settledCount + 8L) * (matching.columns + VISIT_EFFORT);
            plainSpell = paid ? plainSpell / 2 : Math.min(matching.rows, 2 * plainSpell + 1);
            plainSearchesLeft = paid ? 0 : plainSpell;
            if (result != ListSearch.Result.GAVE_UP) {
                return result == ListSearch.Result.AUGMENTED;
            }
        }
        plainSearchesLeft--;
        boolean augmented = plainSearch.augmentFrom(row);
        plainCells += (tree.settledCount + 1L) * matching.columns;
        return augmented;
    }
}
