package dev.lapwing.assignment;

import dev.lapwing.api.Goal;
import dev.lapwing.api.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** How firm an optimum is. The optimum is found {@link Precision#EXACT exactly}, so that ties are known for certain. */
public final class Sensitivity {
    /**
     * The costs at which a chosen pair stays in an optimum, all other costs being as they are. They run from {@code
     * limit} to infinity on the favourable side: down when minimizing, up when maximizing.
     *
     * @param pair the pair, at its present cost
     * @param limit the worst such cost; empty if every assignment uses the pair
     */
    public record Range(Assignment.Pair pair, Optional<BigDecimal> limit) {}

    private final Outcome outcome;
    private final List<Range> ranges;
    private final boolean unique;

    private Sensitivity(Outcome outcome, List<Range> ranges, boolean unique) {
        this.outcome = outcome;
        this.ranges = ranges;
        this.unique = unique;
    }

    static Sensitivity solve(Run run, Problem problem) {
        Outcome outcome = run.solve(problem);
        if (!(outcome instanceof Assignment optimum)) {
            return new Sensitivity(outcome, List.of(), false);
        }
        Neighbourhood around = new Neighbourhood(run, problem, optimum);
        Map<Integer, Dyadic> margins = margins(around);
        List<Range> ranges = optimum.pairs().stream()
                .map(pair -> new Range(
                        pair,
                        Optional.ofNullable(margins.get(around.form.isTransposed() ? pair.column() : pair.row()))
                                .map(margin ->
                                        (problem.goal() == Goal.MINIMIZE ? margin : margin.negated()).toBigDecimal())
                                .map(problem.exactCost(pair.row(), pair.column())::add)))
                .toList();
        return new Sensitivity(outcome, ranges, margins.values().stream().allMatch(margin -> margin.signum() > 0));
    }

    /** For each row that can move at all, how much worse the best assignment that moves it is. */
    private static Map<Integer, Dyadic> margins(Neighbourhood around) {
        Map<Integer, Dyadic> margins = new HashMap<>();
        List<Integer> open =
                new ArrayList<>(IntStream.range(0, around.rows()).boxed().toList());
        for (double reach = 0; !open.isEmpty(); ) {
            SlackGraph graph = around.graph(reach);
            if (!graph.isSafeInDoubles(around.whole)) {
                int[] optimum = around.root.columnOfRow();
                open.forEach(moved -> around.solveWithout(
                                (row, column) -> row.equals(moved) && column == optimum[moved])
                        .ifPresent(other ->
                                margins.put(moved, around.exactTotal(other).minus(around.exactTotal(optimum)))));
                break;
            }
            CycleSearch search = new CycleSearch(graph, around.form.costs().columns());
            for (int row : open) {
                around.checkCancelled();
                if (search.run(around.root, row, new int[0], other -> true, graph.reach()) < Double.POSITIVE_INFINITY) {
                    margins.put(
                            row,
                            search.moves(around.root).stream()
                                    .filter(move -> move[0] != graph.spareRow())
                                    .map(move -> around.exactCost(move[0], move[2])
                                            .minus(around.exactCost(move[0], move[1])))
                                    .reduce(Dyadic.ZERO, Dyadic::plus));
                }
            }
            open.removeIf(row -> margins.containsKey(row) || graph.reach() == Double.POSITIVE_INFINITY);
            reach = graph.nextReach();
        }
        return margins;
    }

    /** The optimum, or that there is none. */
    public Outcome outcome() {
        return outcome;
    }

    /** One for each chosen pair, in order of row. */
    public List<Range> ranges() {
        return ranges;
    }

    /** Whether there is an optimum and no other assignment is as good. */
    public boolean isUnique() {
        return unique;
    }

    @Override
    public String toString() {
        return outcome + (unique ? ", unique" : "");
    }
}
