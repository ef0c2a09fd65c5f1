package dev.lapwing.instances.io.json;

import dev.lapwing.instances.io.answers.AnswerGrid;
import dev.lapwing.instances.io.answers.AnswerGrid.Dialect;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.reading.Reading;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays out the JSON or the Python literal of an answer as the cells that the same answer would have in CSV. */
public final class AnswerNodes {
    private final Dialect dialect;
    private final Reading reading;

    private AnswerNodes(Dialect dialect, Reading reading) {
        this.dialect = dialect;
        this.reading = reading;
    }

    public static List<AnswerGrid> grids(Reader text, Dialect dialect, Reading reading) throws IOException {
        return new AnswerNodes(dialect, reading).grids(NodeParser.parse(text, reading));
    }

    private List<AnswerGrid> grids(Node node) {
        List<String> keys = node.keys();
        if (node instanceof Node.Scalar) {
            throw unfit();
        }
        if (node instanceof Node.Flat flat) {
            List<String> values = cells(flat);
            if (keys == null) {
                return List.of(AnswerGrid.ofColumns(List.of(values), dialect, false));
            }
            return List.of(
                    Names.namesBothSides(keys)
                            ? AnswerGrid.of(List.of(keys, values), dialect, true)
                            : AnswerGrid.ofColumns(List.of(keys, values), dialect, false));
        }
        List<Node> items = node.items();
        boolean isTriple = keys == null
                && items.size() == 3
                && items.get(0) instanceof Node.Scalar
                && items.get(1) instanceof Node.Flat;
        if (isTriple || List.of("x", "y").equals(keys)) {
            // lap.lapjv returns the total, the column of each row, and the row of each column.
            reading.leftOut().add(isTriple ? "the total and the second list" : "the field 'y'");
            return grids(items.get(isTriple ? 1 : 0));
        }
        return keys == null ? List.of(ofRows(node.items())) : ofFields(keys, node.items());
    }

    /** Arrays of cells, or records, whose keys become the header. */
    private AnswerGrid ofRows(List<Node> rows) {
        List<String> header = keysOf(rows);
        return AnswerGrid.of(
                Stream.concat(
                                Stream.of(header).filter(names -> !names.isEmpty()),
                                rows.stream().map(row -> header.isEmpty() ? cells(row) : cells(row, header)))
                        .toList(),
                dialect,
                !header.isEmpty());
    }

    private List<AnswerGrid> ofFields(List<String> keys, List<Node> values) {
        Map<String, Node> fields = new LinkedHashMap<>();
        IntStream.range(0, keys.size()).forEach(k -> fields.put(keys.get(k), values.get(k)));
        Node data = fields.get("data");
        if (data != null && !(data instanceof Node.Scalar)) {
            return fields.containsKey("index") || fields.containsKey("columns") ? ofSplit(data, fields) : grids(data);
        }
        boolean sides = Names.namesBothSides(keys);
        List<String> kept = keys.stream()
                .filter(key -> !(fields.get(key) instanceof Node.Scalar))
                .toList();
        if (sides) {
            int length = kept.stream()
                    .filter(Names::isFirstSide)
                    .mapToInt(key -> field(fields, key).items().size())
                    .findFirst()
                    .orElse(-1);
            kept = kept.stream()
                    .filter(key -> length < 0
                            || Names.isSecondSide(key)
                            || field(fields, key).items().size() == length)
                    .toList();
        }
        for (String key : keys) {
            if (keys.size() > kept.size() && !kept.contains(key)) {
                reading.leftOut().add("the field " + Reading.quote(key));
            }
        }
        if (kept.size() == 1 && field(fields, kept.get(0)) instanceof Node.Nested only) {
            return grids(only);
        }
        return ofSeries(kept, kept.stream().map(key -> field(fields, key)).toList());
    }

    private static Node field(Map<String, Node> fields, String key) {
        return Objects.requireNonNull(fields.get(key));
    }

    /** pandas' orients "columns", which is its default, and "index" have the same shape. */
    private List<AnswerGrid> ofSeries(List<String> outer, List<Node> series) {
        List<String> inner = keysOf(series);
        List<List<String>> lines = new ArrayList<>();
        if (!inner.isEmpty()) {
            lines.add(joined("", inner));
        }
        for (int k = 0; k < outer.size(); k++) {
            lines.add(joined(outer.get(k), inner.isEmpty() ? cells(series.get(k)) : cells(series.get(k), inner)));
        }
        if (lines.stream().map(List::size).distinct().count() > 1) {
            throw reading.refuse("its lists are not equally long");
        }
        AnswerGrid byColumn = AnswerGrid.ofColumns(lines, dialect, true);
        if (inner.isEmpty()) {
            return List.of(byColumn);
        }
        AnswerGrid byRow = AnswerGrid.of(lines, dialect, true);
        boolean rowsFirst = Names.namesBothSides(inner)
                || (inner.size() <= 3 && outer.size() > inner.size() && !Names.namesBothSides(outer));
        return rowsFirst ? List.of(byRow, byColumn) : List.of(byColumn, byRow);
    }

    private List<AnswerGrid> ofSplit(Node data, Map<String, Node> fields) {
        List<String> index = fields.containsKey("index") ? cells(field(fields, "index")) : List.of();
        List<String> header = fields.containsKey("columns") ? cells(field(fields, "columns")) : List.of("values");
        List<Node> rows = data.items();
        if (!index.isEmpty() && index.size() != rows.size()) {
            throw reading.refuse("its index and its data are not equally long");
        }
        List<List<String>> lines = new ArrayList<>();
        lines.add(index.isEmpty() ? header : joined("", header));
        for (int k = 0; k < rows.size(); k++) {
            lines.add(index.isEmpty() ? cells(rows.get(k)) : joined(index.get(k), cells(rows.get(k))));
        }
        return List.of(AnswerGrid.of(lines, dialect, true));
    }

    private static List<String> keysOf(List<Node> nodes) {
        return nodes.stream()
                .flatMap(node -> Stream.ofNullable(node.keys()))
                .distinct()
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    private List<String> cells(Node node) {
        if (node instanceof Node.Nested) {
            throw unfit();
        }
        return DataFrame.nullsAs(
                "null", node instanceof Node.Flat flat ? flat.cells() : List.of(((Node.Scalar) node).text()));
    }

    /** An object's values under these keys. */
    private List<String> cells(Node object, List<String> wanted) {
        List<String> keys = object.keys();
        if (keys == null) {
            throw unfit();
        }
        List<String> cells = cells(object);
        if (keys.equals(wanted)) {
            return cells;
        }
        Map<String, String> byKey = new LinkedHashMap<>();
        IntStream.range(0, keys.size()).forEach(k -> byKey.put(keys.get(k), cells.get(k)));
        return wanted.stream().map(key -> byKey.getOrDefault(key, "")).toList();
    }

    private static List<String> joined(String first, List<String> rest) {
        return Stream.concat(Stream.of(first), rest.stream()).toList();
    }

    private IllegalArgumentException unfit() {
        return reading.refuse(
                "there is no assignment in its JSON; give an array of [row, column], or the arrays row_ind and col_ind");
    }
}
