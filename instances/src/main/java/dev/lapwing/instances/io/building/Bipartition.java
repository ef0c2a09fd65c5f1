package dev.lapwing.instances.io.building;

import dev.lapwing.api.Problem;
import dev.lapwing.api.RowReader;
import dev.lapwing.instances.io.decoding.Numeral;
import dev.lapwing.instances.io.reading.Contents;
import dev.lapwing.instances.io.reading.Form;
import dev.lapwing.instances.io.reading.Reading;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The two sides of an undirected graph whose edges were read as pairs, with either end first. */
public final class Bipartition {
    private final Contents read;
    private final Members nodes = new Members();
    private final int[] nodeOfColumn;
    /** A forest of the nodes that are connected, and whether each is on the other side from its parent. */
    private final int[] parent;

    private final boolean[] flipped;
    private String mixed = "";
    private boolean hasCycle;

    private Bipartition(Contents read) {
        this.read = read;
        read.rowLabels().forEach(nodes::numberOf);
        nodeOfColumn = read.columnLabels().stream().mapToInt(nodes::numberOf).toArray();
        parent = IntStream.range(0, nodes.size()).toArray();
        flipped = new boolean[parent.length];
    }

    /** Null unless some label is both a row and a column, no edge comes in both directions, and the graph is bipartite. */
    public static @Nullable Bipartition ofMixed(Contents read) {
        Set<String> columns = Set.copyOf(read.columnLabels());
        Optional<String> mixed =
                read.rowLabels().stream().filter(columns::contains).findFirst();
        if (mixed.isEmpty()) {
            return null;
        }
        Bipartition sides = new Bipartition(read);
        sides.mixed = mixed.get();
        return sides.colour() ? sides : null;
    }

    private boolean colour() {
        Problem problem = read.problem();
        Map<Integer, Integer> columnOfNode = new HashMap<>();
        IntStream.range(0, nodeOfColumn.length).forEach(column -> columnOfNode.put(nodeOfColumn[column], column));
        RowReader reader = new RowReader(problem.costs());
        for (int row = 0; row < problem.rows(); row++) {
            reader.load(row);
            Integer back = columnOfNode.get(row);
            for (int k = reader.from(); k < reader.to(); k++) {
                int other = nodeOfColumn[reader.column(k)];
                int one = root(row);
                int two = root(other);
                if ((back != null && other < problem.rows() && problem.allows(other, back))
                        || (one == two && flipped[row] == flipped[other])) {
                    return false;
                }
                hasCycle |= one == two;
                if (one != two) {
                    flipped[Math.max(one, two)] = flipped[row] == flipped[other];
                    parent[Math.max(one, two)] = Math.min(one, two);
                }
            }
        }
        return true;
    }

    /** Leaves the node directly below its root. */
    private int root(int node) {
        int root = node;
        boolean side = false;
        for (; parent[root] != root; root = parent[root]) {
            side ^= flipped[root];
        }
        for (int at = node; at != root; ) {
            int next = parent[at];
            boolean step = flipped[at];
            parent[at] = root;
            flipped[at] = side;
            side ^= step;
            at = next;
        }
        return root;
    }

    /** A label that stood on both sides. */
    public String mixed() {
        return mixed;
    }

    /** Whether it has a cycle, since any graph without one is bipartite. */
    public boolean hasCycle() {
        return hasCycle;
    }

    /** The pairs with each node on one side. In each connected part, the first node of the file is a row. */
    public Contents turned(Reading reading) {
        List<String> labels = Stream.concat(read.rowLabels().stream(), read.columnLabels().stream())
                .distinct()
                .toList();
        Members rows = new Members();
        Members columns = new Members();
        int[] place = new int[parent.length];
        for (int node = 0; node < place.length; node++) {
            root(node);
            place[node] = (flipped[node] ? columns : rows).numberOf(labels.get(node));
        }
        PairsBuilder pairs = new PairsBuilder(reading, "line");
        Numeral cost = new Numeral(reading);
        RowReader reader = new RowReader(read.problem().costs());
        for (int row = 0; row < read.problem().rows(); row++) {
            double[] costs = reader.load(row);
            for (int k = reader.from(); k < reader.to(); k++) {
                int other = nodeOfColumn[reader.column(k)];
                cost.of(costs[k]).remainder = (int) read.problem().remainder(row, reader.column(k));
                pairs.add(place[flipped[row] ? other : row], place[flipped[row] ? row : other], cost, 0);
            }
        }
        List<String> rowLabels = rows.ordered();
        List<String> columnLabels = columns.ordered();
        pairs.renumber(rows.placesIn(rowLabels), columns.placesIn(columnLabels));
        reading.notice("some edges are turned round, so that each node is on one side, with "
                + Reading.quote(labels.get(0)) + " among the rows");
        return reading.finish(Form.PAIRS, pairs.build(rows.size(), columns.size()), rowLabels, columnLabels);
    }
}
