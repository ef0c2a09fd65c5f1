package dev.lapwing.verify;

import dev.lapwing.api.Problem;
import dev.lapwing.assignment.Allocation;
import dev.lapwing.assignment.Assignment.Pair;
import dev.lapwing.assignment.Potentials;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What an {@link Allocation} states. */
record AllocationClaim(
        List<Pair> pairs,
        int[] rowLoads,
        int[] columnLoads,
        BigDecimal total,
        long emptySeats,
        BigDecimal emptySeatCost,
        Potentials rowPotentials,
        Potentials columnPotentials,
        @Nullable ShortageClaim shortage) {
    private static final Comparator<Pair> PAIR_ORDER =
            Comparator.comparingInt(Pair::row).thenComparingInt(Pair::column);

    static AllocationClaim of(Allocation allocation) {
        return new AllocationClaim(
                allocation.pairs(),
                allocation.rowLoads(),
                allocation.columnLoads(),
                allocation.exactCost(),
                allocation.emptySeats(),
                allocation.emptySeatCost(),
                allocation.rowPotentials(),
                allocation.columnPotentials(),
                allocation.shortage().map(ShortageClaim::of).orElse(null));
    }

    /** The same claim without those of some pairs that it has. */
    AllocationClaim without(List<int[]> some, Problem table) {
        Set<List<Integer>> gone =
                some.stream().map(pair -> List.of(pair[0], pair[1])).collect(Collectors.toSet());
        List<Pair> rest = new ArrayList<>();
        int[] rows = rowLoads.clone();
        int[] columns = columnLoads.clone();
        BigDecimal left = total;
        for (Pair pair : pairs) {
            if (gone.contains(List.of(pair.row(), pair.column()))) {
                rows[pair.row()]--;
                columns[pair.column()]--;
                left = left.subtract(table.exactCost(pair.row(), pair.column()));
            } else {
                rest.add(pair);
            }
        }
        return new AllocationClaim(
                rest, rows, columns, left, emptySeats, emptySeatCost, rowPotentials, columnPotentials, shortage);
    }

    /** Returns why these are not allowed pairs within the limits, with the stated loads, total and empty seats; else null. */
    @Nullable
    String fault(Problem table, Limits rows, Limits columns) {
        if (rowLoads.length != rows.size() || columnLoads.length != columns.size()) {
            return "the answer is for a problem of another size";
        }
        String fault = pairsFault(table);
        fault = fault != null ? fault : loadsFault(rows, rowLoads);
        fault = fault != null ? fault : loadsFault(columns, columnLoads);
        long empty = (rows.filled() ? rows : columns).seats() - pairs.size();
        return fault != null || empty == emptySeats
                ? fault
                : "the pairs leave " + empty + " seats empty, but the answer states " + emptySeats;
    }

    private @Nullable String pairsFault(Problem table) {
        ExactSum sum = new ExactSum();
        for (int k = 0; k < pairs.size(); k++) {
            Pair pair = pairs.get(k);
            String fault = k > 0 && PAIR_ORDER.compare(pairs.get(k - 1), pair) >= 0
                    ? "is repeated or out of order"
                    : pairFault(table, pair);
            if (fault != null) {
                return "the pair (" + pair.row() + ", " + pair.column() + ") " + fault;
            }
            sum.add(pair.cost());
            sum.add(table.remainder(pair.row(), pair.column()));
        }
        return sum.value().compareTo(total) == 0 ? null : "the total is not the sum of the pairs";
    }

    private static @Nullable String pairFault(Problem table, Pair pair) {
        if (pair.row() < 0 || pair.row() >= table.rows() || pair.column() < 0 || pair.column() >= table.columns()) {
            return "does not exist";
        }
        double cost = table.costs().get(pair.row(), pair.column());
        if (!Double.isFinite(cost)) {
            return "is forbidden";
        }
        return cost == pair.cost() ? null : "costs " + cost + ", but the answer states " + pair.cost();
    }

    private @Nullable String loadsFault(Limits side, int[] stated) {
        int[] loads = new int[side.size()];
        pairs.forEach(pair -> loads[side.ofRows() ? pair.row() : pair.column()]++);
        for (int member = 0; member < loads.length; member++) {
            int load = loads[member];
            if (load < side.least(member) || load > side.most(member)) {
                return side.name(member) + " has " + load + " pairs, but must have " + side.least(member) + ".."
                        + side.most(member);
            }
            if (load != stated[member]) {
                return side.name(member) + " has " + load + " pairs, but the answer states " + stated[member];
            }
        }
        return null;
    }
}
