package dev.lapwing.instances.io.json;

import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.wishes.Rankings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An array or object of <i>series</i>, which are arrays or objects of cells, all brought to the same length and order. It does
 * not know whether the series are rows or columns.
 *
 * @param outer the key of each series; empty if they have none
 * @param inner the key of each place in a series; empty if they have none
 */
record Grid(List<String> outer, List<String> inner, List<Node.Flat> series) {
    /** Whether a node is an array or object of series. A record may hold an array or object among its cells. */
    static boolean fits(Node node) {
        return node instanceof Node.Nested
                && node.items().stream()
                        .allMatch(item -> item instanceof Node.Flat
                                || (item.keys() != null
                                        && item.items().stream().anyMatch(Node.Scalar.class::isInstance)));
    }

    /** The node must {@link #fits fit}. */
    static Grid of(Node node, Reading reading) {
        List<Node.Flat> series = new ArrayList<>(node.items().size());
        node.items().forEach(item -> series.add(flat(item)));
        List<String> outer = Objects.requireNonNullElse(node.keys(), List.of());
        Node.Flat first = series.get(0);
        for (int k = 0; k < series.size(); k++) {
            Node.Flat each = series.get(k);
            if ((each.keys() == null) != (first.keys() == null)) {
                throw reading.refuse(each.line(), "arrays and objects are mixed; write all rows in the same way");
            }
            if (each.keys() == null && each.size() != first.size()) {
                throw reading.refuse(
                        each.line(),
                        name(outer, k) + " has " + each.size() + (reading.options.points() ? " numbers" : " costs")
                                + ", but " + name(outer, 0) + " has " + first.size() + "; they must be equally long"
                                + (reading.options.points() ? "" : ", with null for a forbidden pair"));
            }
        }
        return new Grid(outer, first.keys() == null ? List.of() : align(series, reading), series);
    }

    private static String name(List<String> outer, int index) {
        return outer.isEmpty() ? "row " + (index + 1) : Reading.quote(outer.get(index));
    }

    /** An array or object inside a record becomes a word, so that its column is left out, refused or read as a ranking like any other text. */
    private static Node.Flat flat(Node item) {
        if (item instanceof Node.Nested record) {
            Stream<String> cells = record.items().stream()
                    .map(cell -> cell instanceof Node.Scalar scalar
                            ? scalar.text()
                            : cell.keys() != null
                                    ? "{...}"
                                    : cell instanceof Node.Flat list
                                            ? "["
                                                    + String.join(
                                                            String.valueOf(Rankings.SPLIT),
                                                            DataFrame.nullsAs("", list.cells()))
                                                    + "]"
                                            : "[...]");
            return packed(cells.toList(), record.keys(), record.line());
        }
        return (Node.Flat) item;
    }

    private static Node.Flat packed(List<String> cells, @Nullable List<String> keys, int line) {
        StringBuilder packed = new StringBuilder();
        cells.forEach(cell -> packed.append(cell).append(Node.END_OF_CELL));
        return new Node.Flat(keys, packed.toString(), cells.size(), line);
    }

    /** Gives every series the keys of all, in order of first appearance. A missing key leaves an empty cell. */
    private static List<String> align(List<Node.Flat> series, Reading reading) {
        Map<String, Integer> places = new LinkedHashMap<>();
        List<String> previous = List.of();
        for (Node.Flat each : series) {
            List<String> keys = Objects.requireNonNull(each.keys());
            if (!keys.equals(previous)) {
                keys.forEach(key -> places.putIfAbsent(key, places.size()));
                previous = keys;
            }
        }
        List<String> all = List.copyOf(places.keySet());
        if (series.stream().allMatch(each -> all.equals(each.keys()))) {
            return all;
        }
        reading.requireRoom(0, 0, 10.0 * series.size() * all.size());
        series.replaceAll(each -> {
            String[] cells = new String[all.size()];
            Arrays.fill(cells, "");
            Iterator<String> values = each.iterator();
            for (String key : Objects.requireNonNull(each.keys())) {
                cells[Objects.requireNonNull(places.get(key))] = values.next();
            }
            return packed(Arrays.asList(cells), all, each.line());
        });
        return all;
    }

    /** The number of cells in each series. */
    int length() {
        return series.get(0).size();
    }

    /** The cells of each series in turn. */
    Stream<List<String>> alongSeries() {
        return series.stream().map(Node.Flat::cells);
    }

    /** The first cell of every series, then the second, and so on. */
    Stream<List<String>> acrossSeries() {
        List<Iterator<String>> cursors =
                series.stream().map(Node.Flat::iterator).toList();
        return IntStream.range(0, length())
                .mapToObj(place -> cursors.stream().map(Iterator::next).toList());
    }
}
