package dev.lapwing.instances.io.formats;

import dev.lapwing.instances.io.building.PairsBuilder;
import dev.lapwing.instances.io.decoding.Numeral;
import dev.lapwing.instances.io.decoding.TextHead;
import dev.lapwing.instances.io.decoding.Words;
import dev.lapwing.instances.io.reading.Contents;
import dev.lapwing.instances.io.reading.Reading;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The assignment format of the first DIMACS challenge: {@code p asn NODES ARCS}, an {@code n} line for each row, and an
 * {@code a} line for each pair. The other nodes are the columns. Node numbers become the labels. A {@code p min} is read as a {@link BipartiteFlow}.
 */
final class DimacsReader {
    private final Reading reading;
    private final Words words;
    private final Numeral numeral;
    private final BitSet isRow = new BitSet();

    DimacsReader(Reader text, Reading reading) {
        this.reading = reading;
        this.words = new Words(text, reading);
        this.numeral = new Numeral(reading);
    }

    static boolean recognizes(TextHead head) {
        return head.text()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("c"))
                .findFirst()
                .filter(line -> line.matches("p\\s+[a-z]+(\\s+\\d+){2}"))
                .isPresent();
    }

    Contents read() throws IOException {
        words.skipLinesStartingWith('c');
        String problem = words.next("the problem line").equals("p") ? words.nextOnLine("the kind of problem") : "";
        if (!problem.equals("asn") && !problem.equals("min")) {
            throw reading.refuse(
                    words.line(),
                    "a DIMACS assignment problem starts with 'p asn NODES ARCS', or as a flow with 'p min NODES ARCS'");
        }
        long nodes = numeral.whole(
                words.nextOnLine("the number of nodes"), words.line(), "number of nodes", 0, Long.MAX_VALUE);
        long arcs = numeral.whole(
                words.nextOnLine("the number of arcs"), words.line(), "number of arcs", 0, Long.MAX_VALUE);
        words.requireLineEnd();
        PairsBuilder pairs = new PairsBuilder(reading, "line");
        pairs.expect(nodes - nodes / 2, nodes / 2, arcs);
        BipartiteFlow flow = problem.equals("min") ? new BipartiteFlow(words, (int) nodes, pairs, reading) : null;
        long arcsRead = 0;
        while (words.skipLinesStartingWith('c')) {
            String kind = words.next("");
            if (kind.equals("n") && arcsRead == 0) {
                if (flow == null) {
                    isRow.set(node(nodes));
                } else {
                    flow.readSupply(node(nodes));
                }
            } else if (kind.equals("a") && arcsRead < arcs) {
                arcsRead++;
                if (flow == null) {
                    readArc(nodes, pairs);
                } else {
                    flow.readArc(node(nodes), node(nodes));
                }
            } else {
                throw reading.refuse(
                        words.line(),
                        kind.equals("a")
                                ? "there are more arcs than the " + arcs + " of the problem line"
                                : "a line starts with " + Reading.quote(kind)
                                        + " where c, a or, before the arcs, n is due");
            }
            words.requireLineEnd();
        }
        if (arcsRead < arcs) {
            throw reading.refuse(
                    words.line(),
                    "the file ends after " + arcsRead + " of its " + arcs + " arcs; it seems to be truncated");
        }
        return flow == null ? finish((int) nodes, pairs) : flow.finish();
    }

    private int node(long nodes) throws IOException {
        return (int) numeral.whole(words.nextOnLine("the node"), words.line(), "node", 1, nodes);
    }

    private void readArc(long nodes, PairsBuilder pairs) throws IOException {
        int from = node(nodes);
        int to = node(nodes);
        if (!isRow.get(from) || isRow.get(to)) {
            throw reading.refuse(words.line(), "an arc must lead from a node with an n line to a node without one");
        }
        pairs.add(from, to, numeral.cost(words.nextOnLine("the cost"), words.line()), words.line());
    }

    private Contents finish(int nodes, PairsBuilder pairs) {
        List<String> rows = new ArrayList<>();
        List<String> columns = new ArrayList<>();
        int[] index = new int[nodes + 1];
        for (int node = 1; node <= nodes; node++) {
            List<String> side = isRow.get(node) ? rows : columns;
            index[node] = side.size();
            side.add(Integer.toString(node));
        }
        pairs.renumber(node -> index[node], node -> index[node]);
        return reading.finish(pairs.build(rows.size(), columns.size()), rows, columns);
    }
}
