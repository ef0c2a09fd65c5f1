package dev.lapwing.peer.jgrapht;

import dev.lapwing.api.Costs;
import dev.lapwing.api.Solution;
import dev.lapwing.api.SolveContext;
import dev.lapwing.api.Solver;
import dev.lapwing.api.SolverInfo;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.KuhnMunkresMinimalWeightBipartitePerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** JGraphT's Kuhn-Munkres, which takes only complete bipartite graphs with equal sides. Building the graph is timed too. */
public final class KuhnMunkresPeer implements Solver {
    private static final SolverInfo INFO =
            SolverInfo.of("jgrapht", "JGraphT's KuhnMunkresMinimalWeightBipartitePerfectMatching", 3);

    @Override
    public SolverInfo info() {
        return INFO;
    }

    @Override
    public Solution solve(Costs costs, SolveContext context) {
        int n = costs.rows();
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        IntStream.range(0, 2 * n).forEach(graph::addVertex);
        for (int row = 0; row < n; row++) {
            for (int column = 0; column < n; column++) {
                graph.setEdgeWeight(graph.addEdge(row, n + column), costs.get(row, column));
            }
        }
        int[] columnOfRow = new int[n];
        for (DefaultWeightedEdge edge : new KuhnMunkresMinimalWeightBipartitePerfectMatching<>(
                        graph, vertices(0, n), vertices(n, 2 * n))
                .getMatching()) {
            columnOfRow[graph.getEdgeSource(edge)] = graph.getEdgeTarget(edge) - n;
        }
        return new Solution.Optimal(columnOfRow);
    }

    private static Set<Integer> vertices(int from, int to) {
        return IntStream.range(from, to).boxed().collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
