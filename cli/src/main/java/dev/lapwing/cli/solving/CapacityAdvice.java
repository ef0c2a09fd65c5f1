package dev.lapwing.cli.solving;

import dev.lapwing.api.Capacity;
import dev.lapwing.api.CapacityProblem;
import dev.lapwing.api.Problem;
import dev.lapwing.api.SparseCosts;
import dev.lapwing.assignment.Allocation;
import dev.lapwing.assignment.Allocator;
import dev.lapwing.cli.terminal.Terminal;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/** Says which flags give an answer where the limits cannot be kept. Each is tried first. */
record CapacityAdvice(Allocator allocator, CapacityProblem problem, Terminal terminal) {
    /** A larger problem is not solved again for the sake of advice. */
    private static final long MOST_PAIRS = 1 << 22;

    void give() {
        Problem table = problem.table();
        if ((table.costs() instanceof SparseCosts sparse ? sparse.pairs() : (long) table.rows() * table.columns())
                > MOST_PAIRS) {
            terminal.notice("note: --partial asks only for the minimums, and for as many pairs as possible");
            return;
        }
        try {
            if (allocator.solvePartial(problem) instanceof Allocation most) {
                terminal.notice("note: --partial keeps the minimums and makes as many pairs as possible, which is "
                        + most.pairs().size());
            } else {
                adviseNoMinimum(true);
                adviseNoMinimum(false);
            }
            adviseRoom(false);
            adviseRoom(true);
        } catch (CancellationException late) {
            terminal.notice("note: there was no time to try other limits");
        }
    }

    private boolean isUniform(boolean ofRows) {
        Capacity own = ofRows ? problem.perRow() : problem.perColumn();
        int members = ofRows ? problem.table().rows() : problem.table().columns();
        return members > 0
                && IntStream.range(0, members)
                        .allMatch(member -> own.least(member) == own.least(0) && own.most(member) == own.most(0));
    }

    private CapacityProblem with(boolean ofRows, Capacity capacity) {
        return CapacityProblem.of(
                        problem.table(), ofRows ? capacity : problem.perRow(), ofRows ? problem.perColumn() : capacity)
                .withFixed(problem.fixed());
    }

    private void adviseNoMinimum(boolean ofRows) {
        Capacity own = ofRows ? problem.perRow() : problem.perColumn();
        if (isUniform(ofRows)
                && own.least(0) > 0
                && allocator.solvePartial(with(ofRows, Capacity.atMost(own.most(0)))) instanceof Allocation most) {
            terminal.notice("note: " + (ofRows ? "--per-row " : "--per-column ")
                    + (own.most(0) == Integer.MAX_VALUE ? "unlimited" : Integer.toString(own.most(0)))
                    + " --partial drops the minimum and makes as many pairs as possible, which is "
                    + most.pairs().size());
        }
    }

    /** Finds the least maximum of a side, if it has one for all, under which each member of the other gets all its pairs. */
    private void adviseRoom(boolean ofRows) {
        Capacity own = ofRows ? problem.perRow() : problem.perColumn();
        Capacity other = ofRows ? problem.perColumn() : problem.perRow();
        int partners = ofRows ? problem.table().columns() : problem.table().rows();
        if (!isUniform(ofRows)
                || own.most(0) >= partners
                || (own.most(0) <= 1 && other.most(0) > 1)
                || !suffices(ofRows, partners)) {
            return;
        }
        int low = own.most(0);
        int high = partners;
        while (high - low > 1) {
            int middle = low + (high - low) / 2;
            if (suffices(ofRows, middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        terminal.notice("note: " + (ofRows ? "--per-row " : "--per-column ")
                + (own.least(0) > 0 ? own.least(0) + ".." : "") + high + " is the least with which every "
                + (ofRows ? "column" : "row") + " gets all its pairs");
    }

    private boolean suffices(boolean ofRows, int most) {
        CapacityProblem roomy =
                with(ofRows, Capacity.between((ofRows ? problem.perRow() : problem.perColumn()).least(0), most));
        return roomy.fillsRows() != ofRows && allocator.solve(roomy) instanceof Allocation;
    }
}
