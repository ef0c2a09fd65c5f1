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
 * Solves a problem whose rows are too short for shortlists to pay: column minima, a few exact bids over whole rows, then plain searches.
 *
 * <p>Invariant: that of {@link Matching}, throughout.
 */
final class SmallProblem {
    private static final int BIDS_PER_ROW = 4;

    private static final int MOST_PASSES_AHEAD = 80;

    private final Matching matching;
    private final RowReader reader;
    private final SolveContext context;
    private final double[] twoLeast = new double[2];

    private SmallProblem(Costs costs, SolveContext context) {
        this.matching = new Matching(costs);
        this.reader = new RowReader(costs);
        this.context = context;
    }

    /** Null if the searches promise to read the rows so often that the long way round is shorter. */
    static @Nullable Solution solve(Costs costs, SolveContext context) {
        SmallProblem problem = new SmallProblem(costs, context);
        Matching matching = problem.matching;
        if (matching.rows == matching.columns) {
            problem.startAtColumnMinima(costs);
        }
        int free = problem.bidForAll();
        Tracing.started(
                context,
                costs,
                matching,
                "Each free row bids for its best column, whose potential falls by the row's margin over its second choice.",
                "Each column goes to its last bidder or, failing that, to its cheapest row.");
        if (free == 0) {
            return matching.optimal();
        }
        SearchTree tree = new SearchTree(costs, matching, context);
        PlainSearch search = new PlainSearch(costs, matching, tree, context);
        for (int row = 0; row < matching.rows; row++) {
            if (matching.columnOfRow[row] == FREE) {
                if (!search.augmentFrom(row)) {
                    return new Solution.Infeasible(tree.reachedRows());
                }
                if ((long) --free * tree.settledCount > (long) MOST_PASSES_AHEAD * matching.rows) {
                    return null;
                }
            }
        }
        return matching.optimal();
    }

    private void startAtColumnMinima(Costs costs) {
        ColumnMinima start = ColumnMinima.of(costs, context);
        for (int column = 0; column < matching.columns; column++) {
            int row = (int) start.cheapestRows()[column];
            matching.potentials[column] = start.minima()[column];
            if (row != FREE && matching.columnOfRow[row] == FREE) {
                matching.assign(row, column, start.minima()[column]);
            }
        }
    }

    /** Returns how many rows are left free. */
    private int bidForAll() {
        int bidsLeft = 0;
        for (int first = 0; first < matching.rows; first++) {
            bidsLeft += BIDS_PER_ROW;
            for (int row = matching.columnOfRow[first] == FREE ? first : FREE; row >= 0 && bidsLeft > 0; bidsLeft--) {
                row = bid(row);
            }
        }
        return matching.freeCount();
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
