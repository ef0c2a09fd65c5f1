package dev.lapwing.cli.answers;

import dev.lapwing.api.Problem;
import dev.lapwing.instances.io.CostTable;
import dev.lapwing.instances.io.answers.DimacsSolution;
import dev.lapwing.verify.Claim;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads what a DIMACS solution claims of a table. */
final class DimacsClaim {
    private DimacsClaim() {}

    /** Nodes are the table's labels if those are all different numbers, as in a DIMACS file, and else the rows from 1 and then the columns. */
    static Claim of(DimacsSolution solution, CostTable table, Consumer<String> notices) {
        if (solution.isInfeasible()) {
            notices.accept("read a claim of infeasibility as a DIMACS solution");
            return new Claim.Impossible(new int[0], new int[0]);
        }
        Problem problem = table.problem();
        Map<Long, Integer> rows = byNumber(table.rowLabels());
        Map<Long, Integer> columns = byNumber(table.columnLabels());
        boolean byLabel = rows.size() == problem.rows()
                && columns.size() == problem.columns()
                && Collections.disjoint(rows.keySet(), columns.keySet());
        List<int[]> pairs = byLabel
                ? solution.pairs(
                        problem.costs(), node -> rows.getOrDefault(node, -1), node -> columns.getOrDefault(node, -1))
                : solution.pairs(problem.costs());
        notices.accept("read " + pairs.size() + (pairs.size() == 1 ? " pair" : " pairs") + " as a DIMACS solution, "
                + (byLabel ? "with the labels as nodes" : "whose nodes are the rows from 1 and then the columns"));
        BigDecimal sum = pairs.stream()
                .filter(pair -> problem.allows(pair[0], pair[1]))
                .map(pair -> problem.exactCost(pair[0], pair[1]))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return new Claim.Optimal(pairs, solution.totalUnless(sum).orElse(null), null, null);
    }

    private static Map<Long, Integer> byNumber(List<String> labels) {
        Map<Long, Integer> places = new HashMap<>();
        for (int k = 0; k < labels.size() && labels.get(k).matches("\\d{1,18}"); k++) {
            places.put(Long.valueOf(labels.get(k)), k);
        }
        return places;
    }
}
