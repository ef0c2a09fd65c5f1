package dev.lapwing.instances.io.json;

import dev.lapwing.instances.io.cells.CellParser;
import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.decoding.Numeral;
import dev.lapwing.instances.io.reading.Contents;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.table.TableReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table whose labels, if it has any, are known to be labels. It goes to the table reader as a header and one record a row.
 *
 * @param columns the headings of the cells; empty if there are none
 * @param index the levels of the rows' labels, most often one or none
 * @param count the number of rows
 */
record DataFrame(List<String> columns, List<Level> index, int count, Iterator<List<String>> rows) {
    private static final Pattern TUPLE = Pattern.compile("(?s)\\(.*,.*\\)");
    private static final Pattern MEMBER = Pattern.compile("'[^']*'|\"[^\"]*\"|-?[\\d.]+(?=[,)])");

    /** One label for each row. The heading may be empty. */
    record Level(String heading, List<String> labels) {
        /** Whether pandas made it up for a table that had no index. */
        boolean isDefault() {
            return heading.isEmpty()
                    && IntStream.range(0, labels.size())
                            .allMatch(k -> labels.get(k).equals(Integer.toString(k)));
        }
    }

    /** Keys as an index. Those that are all tuples of one length, such as {@code ('Ann', 'Cut')}, give a level for each member. */
    static List<Level> levels(List<String> keys) {
        if (keys.isEmpty()) {
            return List.of();
        }
        List<Level> whole = List.of(new Level("", keys));
        if (!keys.stream().allMatch(key -> TUPLE.matcher(key).matches())) {
            return whole;
        }
        List<Level> split = levelsOf(keys.stream()
                .map(key -> MEMBER.matcher(key)
                        .results()
                        .map(MatchResult::group)
                        .map(member -> member.replaceAll("^['\"]|['\"]$", ""))
                        .toList())
                .toList());
        return split.size() > 1 ? split : whole;
    }

    /** A level for each member of the tuples; none unless they are equally long. */
    static List<Level> levelsOf(List<List<String>> tuples) {
        int depth = tuples.stream().map(List::size).distinct().count() == 1
                ? tuples.get(0).size()
                : 0;
        return IntStream.range(0, depth)
                .mapToObj(k ->
                        new Level("", tuples.stream().map(tuple -> tuple.get(k)).toList()))
                .toList();
    }

    Contents read(Reading reading) {
        List<String> first = rows.next();
        CellParser parser = new CellParser(reading);
        boolean hasWords =
                first.stream().anyMatch(cell -> !cell.equals(Node.NULL) && parser.parse(cell) == CellParser.Kind.TEXT);
        // A made-up index is kept only where nothing else could name the rows.
        boolean hasLabels = hasWords || (!columns.isEmpty() && columns.get(0).isEmpty());
        List<Level> kept = hasLabels && index.size() == 1 && index.get(0).isDefault() ? List.of() : index;
        int[] taken = {0};
        reading.room().measureBy(() -> (double) taken[0] / count);
        Stream<Line> records = IntStream.range(0, count).mapToObj(row -> {
            taken[0]++;
            List<String> labels =
                    kept.stream().map(level -> level.labels().get(row)).toList();
            return line(row + 1, labels, row == 0 ? first : rows.next()).withNames(kept.size());
        });
        Iterator<Line> body = records.iterator();
        return TableReader.read(columns.isEmpty() ? body : header(kept).before(body), reading, true);
    }

    /** Whether a cell is a cost as a program writes it, with no unit. */
    static boolean isBareCost(String cell, Reading reading) {
        Numeral numeral = new Numeral(reading);
        return cell.equals(Node.NULL) || cell.equals("x") || numeral.parseFinite(cell) || numeral.parseNonFinite(cell);
    }

    private Line header(List<Level> kept) {
        return line(0, kept.stream().map(Level::heading).toList(), columns).withNames(kept.size() + columns.size());
    }

    /** Null forbids its pair, and as a label it is empty. */
    private static Line line(int number, List<String> labels, List<String> values) {
        List<String> cells = values;
        if (!labels.isEmpty()) {
            cells = new ArrayList<>(labels);
            cells.addAll(values);
        }
        if (!cells.contains(Node.NULL)) {
            return new Line(number, cells, Line.Origin.JSON).withIndex(labels.size());
        }
        return new Line(number, nullsAs("x", cells), Line.Origin.JSON)
                .shownAs(nullsAs("", cells))
                .withIndex(labels.size());
    }

    static List<String> nullsAs(String text, List<String> cells) {
        return cells.stream().map(cell -> cell.equals(Node.NULL) ? text : cell).toList();
    }
}
