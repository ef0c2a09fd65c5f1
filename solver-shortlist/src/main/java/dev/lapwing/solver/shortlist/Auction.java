package dev.lapwing.solver.shortlist;

import static dev.lapwing.solver.shortlist.Matching.FREE;
import static dev.lapwing.solver.shortlist.Matching.SPARE;

import dev.lapwing.api.Costs;
import java.util.Arrays;

/**
 * Bertsekas's auction with ε-scaling, over the shortlists, as a source of good potentials.
 *
 * <p>Invariant: potentials only fall. Nothing else that it does is relied on, so it may stop at any time. Each round
 * leaves its last few rows unassigned, which would take most of the bids, and the whole has a limit on its bids.
 */
final class Auction {
    private static final double SCALING = 4;

    // The first and the last ε, as shares of the usual range of the values in a list. Where lists cannot run out, small
    // bids are cheap, and the first ε is smaller.
    private static final double FIRST_EPSILON = 1;
    private static final double FIRST_EPSILON_WITHOUT_SCANS = 0.2;
    private static final double LAST_EPSILON = 3e-4;

    // A first round that takes more bids or scans than this, for each row, shows that ε is too small for the way to go.
    private static final int PATIENT_BIDS = 30;
    private static final int PATIENT_SCANS = 2;
    private static final int MOST_RAISES = 14;

    /**
     * Scans die down once ε is below the range of a list. If a round still takes this many for each row, the optimum has
     * more ties than lists can hold, and no finer ε would part them.
     */
    private static final int SCANS_AMONG_TIES = 4;

    /** With all its raises and bids, ε cannot then overflow a potential. */
    private static final double LARGEST_EPSILON = 0x1p920;

    private static final int MOST_BIDS_PER_ROW = 1000;
    private static final int PREFETCHED_TOGETHER = 16;
    private static final int REFRESHED_TOGETHER = 128;
    private static final int LONG_ROW = 4096;

    private final Costs costs;
    private final Matching matching;
    private final Shortlists lists;
    private final Bidding bidding;
    private final Spares spares;
    private final long lastBid;
    /** A ring of the free rows. */
    private final int[] queue;

    private int head;
    private int waiting;

    Auction(Costs costs, Matching matching, Shortlists lists, Bidding bidding, Spares spares) {
        this.costs = costs;
        this.matching = matching;
        this.lists = lists;
        this.bidding = bidding;
        this.spares = spares;
        this.queue = new int[matching.rows];
        this.lastBid = bidding.bids + (long) Math.min(MOST_BIDS_PER_ROW, matching.columns) * matching.rows;
    }

    /**
     * Returns a Hall witness if it comes upon one, and otherwise no rows.
     *
     * @param usualSlack a guess at how far the potentials are from optimal, or 0
     */
    int[] run(double usualSlack) {
        double spread = lists.usualSpread(false);
        double epsilon = Math.max(
                (lists.canRunOut() ? FIRST_EPSILON : FIRST_EPSILON_WITHOUT_SCANS) * spread, usualSlack / SCALING);
        if (!(epsilon > 0 && epsilon < LARGEST_EPSILON)) {
            return new int[0];
        }
        double finest = LAST_EPSILON * (spread > 0 ? spread : epsilon);
        // With a power of two, sums of whole costs and bids stay exact.
        epsilon = Math.scalb(1.0, Math.getExponent(epsilon));
        startRound(epsilon);
        for (int raises = 0; !bidUntil(epsilon, PATIENT_BIDS, PATIENT_SCANS); raises++) {
            int[] witness = DeadEnd.witness(costs, matching, queue[head]);
            if (witness.length > 0 || raises == MOST_RAISES || bidding.bids >= lastBid) {
                return witness;
            }
            epsilon *= SCALING;
        }
        while (epsilon > finest) {
            epsilon /= SCALING;
            startRound(epsilon);
            long scansBefore = lists.scans;
            if (!bidUntil(epsilon, MOST_BIDS_PER_ROW, MOST_BIDS_PER_ROW)
                    || (lists.scans - scansBefore > (long) SCANS_AMONG_TIES * matching.rows
                            && epsilon < lists.usualSpread(true))) {
                break;
            }
        }
        return new int[0];
    }

    private void startRound(double epsilon) {
        spares.choose();
        head = 0;
        waiting = 0;
        for (int row = 0; row < matching.rows; row++) {
            if (matching.columnOfRow[row] != FREE && matching.ownValue(row) > lists.leastBound(row) + epsilon) {
                matching.release(row);
            }
            if (matching.columnOfRow[row] == FREE) {
                queue[waiting++] = row;
            }
        }
    }

    /** True if the round ended within so many more bids and scans for each row. */
    private boolean bidUntil(double epsilon, int bidsPerRow, int scansPerRow) {
        long bidLimit = Math.min(lastBid, bidding.bids + (long) bidsPerRow * matching.rows);
        long scanLimit = lists.scans + (long) scansPerRow * matching.rows;
        // Long rows that are about to bid on a stale list are read together, so that threads can share them.
        boolean refreshesAhead = lists.rowLength >= LONG_ROW;
        int window = refreshesAhead ? REFRESHED_TOGETHER : PREFETCHED_TOGETHER;
        int rowsLeftOut = (int) Math.sqrt(matching.rows) / 20;
        while (waiting > rowsLeftOut) {
            if (bidding.bids >= bidLimit || lists.scans >= scanLimit) {
                return false;
            }
            if (head % window == 0) {
                int end = Math.min(queue.length, head + Math.min(waiting, window));
                if (refreshesAhead) {
                    lists.refreshStale(Arrays.stream(queue, head, end), epsilon);
                } else {
                    lists.prefetch(queue, head, end);
                }
            }
            int row = queue[head];
            head = head + 1 == queue.length ? 0 : head + 1;
            waiting--;
            int displaced = bidding.bid(row, epsilon);
            displaced = displaced == SPARE ? spares.replaceOne(epsilon) : displaced;
            if (displaced >= 0) {
                int tail = head + waiting++;
                queue[tail < queue.length ? tail : tail - queue.length] = displaced;
            }
        }
        return true;
    }
}
