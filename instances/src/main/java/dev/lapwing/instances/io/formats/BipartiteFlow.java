package dev.lapwing.instances.io.formats;

import dev.lapwing.api.Capacity;
import dev.lapwing.instances.io.BadInputException;
import dev.lapwing.instances.io.building.PairsBuilder;
import dev.lapwing.instances.io.decoding.Numeral;
import dev.lapwing.instances.io.decoding.Words;
import dev.lapwing.instances.io.reading.Contents;
import dev.lapwing.instances.io.reading.Reading;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A DIMACS minimum-cost flow that is an assignment: its arcs lead from nodes with a supply to nodes with a demand, or from one
 * source through two layers to one sink. What a node sends or receives is its capacity.
 */
final class BipartiteFlow {
    private final Words words;
    private final PairsBuilder pairs;
    private final Reading reading;
    private final Numeral numeral;
    /** The most that each node sends as a row, or the negative of what it receives as a column. */
    private final long[] most;

    private final long[] least;
    /** The two ends and the line of each arc that could carry several units. */
    private final List<long[]> wide = new ArrayList<>();

    private final BitSet tails = new BitSet();
    private final BitSet heads = new BitSet();
    private boolean hasArcs;
    private int source;
    private int sink;
    private long flow;

    BipartiteFlow(Words words, int nodes, PairsBuilder pairs, Reading reading) {
        this.words = words;
        this.pairs = pairs;
        this.reading = reading;
        numeral = new Numeral(reading);
        most = new long[nodes + 1];
        least = new long[nodes + 1];
    }

    private long amount(String what, long smallest) throws IOException {
        String word = words.nextOnLine("the " + what);
        return numeral.whole(word.replaceFirst("\\.0*$", ""), words.line(), what, smallest, Long.MAX_VALUE);
    }

    void readSupply(int node) throws IOException {
        most[node] = amount("supply", -Long.MAX_VALUE);
    }

    private int[] nodes(int sign) {
        return IntStream.range(1, most.length)
                .filter(node -> Long.signum(most[node]) == sign)
                .toArray();
    }

    void readArc(int from, int to) throws IOException {
        if (!hasArcs && most.length > 3 && nodes(1).length == 1 && nodes(-1).length == 1) {
            source = nodes(1)[0];
            sink = nodes(-1)[0];
            flow = most[source];
            most[source] = 0;
            most[sink] = 0;
        }
        hasArcs = true;
        long low = amount("lower bound", 0);
        long capacity = Math.min(amount("capacity", 0), Integer.MAX_VALUE);
        Numeral cost = numeral.cost(words.nextOnLine("the cost"), words.line());
        if (from == source || to == sink) {
            int node = from == source ? to : from;
            if (cost.value != 0 || most[node] != 0 || node == source || node == sink || low > capacity) {
                throw notAnAssignment("each row needs one free arc from the source, and each column one to the sink");
            }
            most[node] = from == source ? capacity : -capacity;
            least[node] = low;
        } else if (low > 0) {
            throw notAnAssignment("this arc has a lower bound; take it away, and give the pair to --fix");
        } else if (capacity > 0) {
            pairs.add(from, to, cost, words.line());
            tails.set(from);
            heads.set(to);
            if (capacity > 1) {
                wide.add(new long[] {from, to, words.line()});
            }
        }
    }

    private BadInputException notAnAssignment(String cause) {
        return reading.refuse(words.line(), "the flow is no assignment problem: " + cause);
    }

    Contents finish() {
        OptionalInt between = IntStream.concat(
                        tails.stream().filter(node -> most[node] <= 0),
                        heads.stream().filter(node -> most[node] >= 0))
                .findFirst();
        if (between.isPresent()) {
            throw reading.refuse(
                    "the flow is no assignment problem: its arcs must lead from nodes that supply to nodes that demand, and those of node "
                            + between.getAsInt() + " do not");
        }
        for (long[] arc : wide) {
            if (most[(int) arc[0]] > 1 && most[(int) arc[1]] < -1) {
                throw reading.refuse(arc[2], "the arc can carry several units, and a pair is used at most once");
            }
        }
        int[] rows = nodes(1);
        int[] columns = nodes(-1);
        long supply = IntStream.of(rows).mapToLong(node -> most[node]).sum();
        long demand = IntStream.of(columns).mapToLong(node -> -most[node]).sum();
        if (source > 0 && flow != Math.min(supply, demand)) {
            throw reading.refuse("the flow is no assignment problem: the source sends " + flow
                    + ", but the smaller side takes " + Math.min(supply, demand));
        }
        if (source == 0 && supply != demand) {
            reading.notice("the supplies and the demands differ in sum, so the greater are read as upper limits");
        }
        int[] index = new int[most.length];
        Stream.of(rows, columns).forEach(side -> IntStream.range(0, side.length).forEach(k -> index[side[k]] = k));
        pairs.renumber(node -> index[node], node -> index[node]);
        Contents read = reading.finish(pairs.build(rows.length, columns.length), labels(rows), labels(columns));
        boolean plain = supply == rows.length
                && demand == columns.length
                && IntStream.of(rows.length > columns.length ? rows : columns)
                        .allMatch(node -> least[node] == 0 || supply == demand);
        if (!plain && !reading.options.capacities()) {
            throw reading.refuse("its nodes have capacities, which are not being read");
        }
        return plain ? read : read.withCapacities(capacity(rows), capacity(columns));
    }

    private static List<String> labels(int[] nodes) {
        return IntStream.of(nodes).mapToObj(Integer::toString).toList();
    }

    private Capacity capacity(int[] nodes) {
        return Capacity.between(
                IntStream.of(nodes).map(node -> (int) least[node]).toArray(),
                IntStream.of(nodes)
                        .map(node -> (int) Math.min(Math.abs(most[node]), Integer.MAX_VALUE))
                        .toArray());
    }
}
