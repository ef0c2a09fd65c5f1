package dev.lapwing.api;

import dev.lapwing.api.trust.TrustedFunction;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A problem's costs with some pairs forbidden. */
final class Exclusion {
    private Exclusion() {}

    static Costs apply(Problem problem, List<int[]> pairs) {
        Costs source = problem.costs();
        double forbidden = problem.goal().forbidden();
        Map<Integer, Set<Integer>> ofRow = new HashMap<>();
        for (int[] pair : pairs) {
            ofRow.computeIfAbsent(Objects.checkIndex(pair[0], source.rows()), row -> new HashSet<>())
                    .add(Objects.checkIndex(pair[1], source.columns()));
        }
        if (source instanceof SparseCosts sparse) {
            return without(sparse, ofRow);
        }
        if (source instanceof ComputedCosts computed) {
            BitSet rows = new BitSet();
            ofRow.keySet().forEach(rows::set);
            CostFunction left = (row, column) ->
                    rows.get(row) && ofRow.getOrDefault(row, Set.of()).contains(column)
                            ? forbidden
                            : source.get(row, column);
            return ComputedCosts.of(
                    source.rows(),
                    source.columns(),
                    computed.function() instanceof TrustedFunction ? TrustedFunction.of(left::cost) : left);
        }
        double[][] costs = source.toArrays();
        pairs.forEach(pair -> costs[pair[0]][pair[1]] = forbidden);
        return DenseCosts.wrap(costs);
    }

    private static SparseCosts without(SparseCosts source, Map<Integer, Set<Integer>> ofRow) {
        int[] rowStart = new int[source.rows() + 1];
        int[] columns = new int[source.pairs()];
        double[] costs = new double[columns.length];
        RowReader reader = new RowReader(source);
        int count = 0;
        for (int row = 0; row < source.rows(); row++) {
            double[] cells = reader.load(row);
            Set<Integer> gone = ofRow.getOrDefault(row, Set.of());
            for (int k = reader.from(); k < reader.to(); k++) {
                if (gone.isEmpty() || !gone.contains(reader.column(k))) {
                    columns[count] = reader.column(k);
                    costs[count++] = cells[k];
                }
            }
            rowStart[row + 1] = count;
        }
        return SparseCosts.wrap(source.columns(), rowStart, Arrays.copyOf(columns, count), Arrays.copyOf(costs, count));
    }
}
