package dev.lapwing.instances.io.json;

import dev.lapwing.instances.io.building.DenseBuilder;
import dev.lapwing.instances.io.decoding.Numeral;
import dev.lapwing.instances.io.json.DataFrame.Level;
import dev.lapwing.instances.io.reading.Contents;
import dev.lapwing.instances.io.reading.Reading;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the table in a JSON text.
 *
 * <ul>
 *   <li>An array of arrays or of objects holds the rows: pandas' orients "values" and "records", and JSON Lines.
 *   <li>An object of objects or of arrays holds the columns or the rows: "columns" and "index". See {@link Orientation}.
 *   <li>Any other object has the rows in one field, and may have labels in others: "split", "table", and Lapwing's own form
 *       with {@code costs}, {@code rowLabels} and {@code columnLabels}.
 * </ul>
 */
public final class JsonReader {
    /** Compiled only for a text that has a bracket. */
    private static final class Start {
        private static final String CALL = "(?:" + PythonAsJson.WRAPPER + "\\(\\s*+)";
        static final Pattern PATTERN =
                Pattern.compile("(?:\\s*+(?:#|//|```).*+){0,50}\\s*+(?:[\\w.]++ *= *)?" + CALL + "?(?:"
                        + "[\\[(]\\s*+(?:#.*+\\s*+)?" + CALL + "?[\\[({\\]]"
                        + "|\\{\\s*+(?:[\"'(]|\\d++ *:)"
                        + "|\\[[^\\[\\]\\r\\n\\d]*+\\d[^\\[\\]\\r\\n]*+\\],?[ \\t]*+[\\r\\n]\\s*+\\[)");
    }

    private final Reading reading;

    public JsonReader(Reading reading) {
        this.reading = reading;
    }

    public static boolean recognizes(String head) {
        return (head.indexOf('[') >= 0 || head.indexOf('{') >= 0 || head.indexOf('(') >= 0)
                && Start.PATTERN.matcher(head).lookingAt();
    }

    public Contents read(Reader text) throws IOException {
        Node root = NodeParser.parse(text, reading);
        List<String> keys = root.keys();
        if (keys == null) {
            return readRows(root, List.of(), List.of(), false);
        }
        if (root instanceof Node.Flat flat) {
            return readOneObject(flat, keys);
        }
        Map<String, Node> fields = new LinkedHashMap<>();
        for (int k = 0; k < keys.size(); k++) {
            fields.put(keys.get(k), root.items().get(k));
        }
        String field = fieldOfRows(fields);
        if (field != null) {
            return readFields(Objects.requireNonNull(fields.remove(field)), fields, field.equals("costs"));
        }
        if (!Grid.fits(root)) {
            throw reading.refuse("the JSON object has no field named costs that holds an array of rows");
        }
        return readKeyed(root);
    }

    /** Null if the object is itself the table. */
    private @Nullable String fieldOfRows(Map<String, Node> fields) {
        for (String name : List.of("costs", "data")) {
            Node node = fields.get(name);
            if (node instanceof Node.Nested
                    || (node instanceof Node.Flat flat && flat.keys() == null && flat.size() == 0)
                    || (node != null && name.equals("data") && fields.containsKey("index"))) {
                return name;
            }
        }
        List<String> tables = fields.keySet().stream()
                .filter(name -> Grid.fits(Objects.requireNonNull(fields.get(name))))
                .toList();
        if (tables.size() > 1) {
            throw reading.refuse("the fields " + Reading.quote(tables.get(0)) + " and " + Reading.quote(tables.get(1))
                    + " both hold a table; rename the one to read as costs");
        }
        return tables.isEmpty() ? null : tables.get(0);
    }

    /** A dictionary from pairs to costs, a Series with two levels, or the only line of JSON Lines. */
    private Contents readOneObject(Node.Flat object, List<String> keys) {
        List<Level> index = DataFrame.levels(keys);
        if (index.size() > 1) {
            return readSeries(object, index);
        }
        if (reading.options.demandsWishes()) {
            return WishLists.read(object, reading);
        }
        throw reading.refuse("the JSON object has no field named costs that holds an array of rows");
    }

    private Contents readSeries(Node.Flat values, List<Level> index) {
        requireLabels(index, List.of(), values.size(), 1);
        return new DataFrame(
                        List.of(),
                        index,
                        values.size(),
                        values.cells().stream().map(List::of).iterator())
                .read(reading);
    }

    private Contents readKeyed(Node object) {
        if (WishLists.areIn(object, reading)) {
            return WishLists.read(object, reading);
        }
        Grid grid = Grid.of(object, reading);
        if (grid.length() == 0) {
            throw reading.refuseAsEmpty(", only labels or words");
        }
        boolean columns = new Orientation(grid, reading).seriesAreColumns();
        return new DataFrame(
                        columns ? grid.outer() : grid.inner(),
                        DataFrame.levels(columns ? grid.inner() : grid.outer()),
                        columns ? grid.length() : grid.series().size(),
                        (columns ? grid.acrossSeries() : grid.alongSeries()).iterator())
                .read(reading);
    }

    private Contents readFields(Node rows, Map<String, Node> fields, boolean namedCosts) {
        if (rows.keys() != null && Grid.fits(rows)) {
            leaveOut(fields);
            return readKeyed(rows);
        }
        boolean ownForm = namedCosts || fields.containsKey("rowLabels") || fields.containsKey("columnLabels");
        List<Level> index = DataFrame.levelsOf(labels(fields, "rowLabels", "index"));
        List<String> columns = labels(fields, "columnLabels", "columns").stream()
                .map(tuple -> String.join(" ", tuple).strip())
                .toList();
        Node schema = fields.remove("schema");
        leaveOut(fields);
        if (schema != null && Grid.fits(rows)) {
            return readWithSchema(Grid.of(rows, reading), schema);
        }
        return rows instanceof Node.Flat values && values.size() > 0 && !index.isEmpty()
                ? readSeries(values, index)
                : readRows(rows, index, columns, ownForm);
    }

    private void leaveOut(Map<String, Node> fields) {
        fields.keySet().forEach(name -> reading.leftOut().add("the field " + Reading.quote(name)));
    }

    /** Takes a field of labels out of the object. A label has several parts if the index has several levels. */
    private List<List<String>> labels(Map<String, Node> fields, String name, String nameInPandas) {
        Node labels = fields.remove(fields.containsKey(name) ? name : nameInPandas);
        if (labels == null) {
            return List.of();
        }
        if (labels instanceof Node.Flat flat && flat.keys() == null) {
            return flat.cells().stream().map(List::of).toList();
        }
        if (labels.keys() != null || !Grid.fits(labels)) {
            throw reading.refuse(
                    "the labels in " + name + " or " + nameInPandas + " are not an array of strings or numbers");
        }
        return Grid.of(labels, reading).alongSeries().toList();
    }

    /** The schema's primary key names the fields of the index, which come first in each record. */
    private Contents readWithSchema(Grid records, Node schema) {
        int place = Objects.requireNonNullElse(schema.keys(), List.<String>of()).indexOf("primaryKey");
        List<String> key = place >= 0 && schema.items().get(place) instanceof Node.Flat flat ? flat.cells() : List.of();
        List<String> names = records.inner();
        int depth = key.size() < names.size() && names.subList(0, key.size()).equals(key) ? key.size() : 0;
        List<Level> index = new ArrayList<>();
        records.acrossSeries().limit(depth).forEachOrdered(labels -> {
            String name = names.get(index.size());
            index.add(new Level(name.matches("index|level_\\d+") ? "" : name, labels));
        });
        Stream<List<String>> rows = records.alongSeries().map(cells -> cells.subList(depth, cells.size()));
        return new DataFrame(
                        names.subList(depth, names.size()),
                        index,
                        records.series().size(),
                        rows.iterator())
                .read(reading);
    }

    private Contents readRows(Node rows, List<Level> index, List<String> columns, boolean ownForm) {
        if (rows instanceof Node.Flat flat && flat.size() == 0) {
            requireLabels(index, columns, 0, 0);
            return reading.finish(new DenseBuilder(0).build(0));
        }
        if (!Grid.fits(rows)) {
            throw reading.refuse(
                    rows.items().stream().anyMatch(Node.Nested.class::isInstance)
                            ? "a row holds an array or object where a cost is due; a table has two dimensions"
                            : "an array of rows was expected, such as [[4, 1], [2, 0]]");
        }
        Grid grid = Grid.of(rows, reading);
        requireLabels(index, columns, grid.series().size(), grid.length());
        boolean declared = ownForm
                && grid.inner().isEmpty()
                && index.size() < 2
                && !reading.options.namesColumns()
                && !reading.options.demandsPairs()
                && !reading.options.demandsWishes();
        if (grid.length() == 0 || (declared && !reading.options.points() && !startsWithLabel(grid))) {
            return readMatrix(grid, index.isEmpty() ? List.of() : index.get(0).labels(), columns);
        }
        return new DataFrame(
                        grid.inner().isEmpty() ? columns : grid.inner(),
                        index,
                        grid.series().size(),
                        grid.alongSeries().iterator())
                .read(reading);
    }

    private boolean startsWithLabel(Grid grid) {
        return !DataFrame.isBareCost(grid.series().get(0).iterator().next(), reading);
    }

    private void requireLabels(List<Level> index, List<String> columns, int rowCount, int columnCount) {
        if ((!index.isEmpty() && index.get(0).labels().size() != rowCount)
                || (!columns.isEmpty() && columns.size() != columnCount)) {
            throw reading.refuse(
                    "the labels are not as many as the " + rowCount + " rows and " + columnCount + " columns");
        }
    }

    /** Lapwing's own form says that every cell is a cost, so there is no structure to find. */
    private Contents readMatrix(Grid grid, List<String> rowLabels, List<String> columnLabels) {
        Numeral numeral = new Numeral(reading);
        DenseBuilder matrix = new DenseBuilder(grid.length());
        for (int row = 0; row < grid.series().size(); row++) {
            List<String> written = grid.series().get(row).cells();
            List<String> cells = DataFrame.nullsAs("x", written);
            for (int column = 0; column < cells.size(); column++) {
                String cell = reading.meanings().ofWord(cells.get(column));
                if (reading.options.missing() != null && written.get(column).equals(Node.NULL)) {
                    numeral.of(reading.options.missing());
                } else if (cell.equals("x")) {
                    if (reading.options.points()) {
                        throw reading.notACoordinate("a missing value", "row " + (row + 1) + ", cell " + (column + 1));
                    }
                    numeral.of(reading.forbidden());
                } else if (!numeral.parseFinite(cell)) {
                    String place = "row " + (row + 1) + ", cell " + (column + 1);
                    numeral.cost(cell, () -> place);
                }
                matrix.set(row, column, numeral);
            }
        }
        return reading.finish(
                matrix.build(grid.series().size()),
                DataFrame.nullsAs("", rowLabels),
                DataFrame.nullsAs("", columnLabels));
    }
}
