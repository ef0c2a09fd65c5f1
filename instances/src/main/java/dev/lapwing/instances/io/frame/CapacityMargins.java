package dev.lapwing.instances.io.frame;

import dev.lapwing.api.Capacity;
import dev.lapwing.instances.io.cells.Limit;
import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.reading.Way;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows and columns of a table that are named Capacity. Such a row holds the limits of the columns, and such a column those of
 * the rows. The rows are set aside as the lines come, so that they play no part in finding the table's structure.
 */
public final class CapacityMargins {
    public static final String ADVICE = " (--no-capacities reads it like any other, and --ignore leaves it out)";

    /** Labels stand within so many cells of either end of a line. */
    private static final int EDGE = 3;

    private final Reading reading;

    /** The rows of capacities, with their labels. */
    private final Map<Line, String> lines = new LinkedHashMap<>();

    private final List<Limit> ofRows = new ArrayList<>();
    private List<Column> columns = List.of();
    private @Nullable Line above;

    public CapacityMargins(Reading reading) {
        this.reading = reading;
    }

    /** Whether a label is Capacity or the like, or one that the user has named as such. */
    public static boolean holdsLimits(String label, Reading reading) {
        List<String> named = reading.options.capacityNames();
        return Names.isCapacity(label)
                || (!named.isEmpty() && named.stream().map(Names::folded).anyMatch(Names.folded(label)::equals));
    }

    /** Whether a line is a row of capacities. If so, it is kept here, unless the user has asked to ignore it. */
    public boolean takes(Line line) {
        if (!reading.options.capacities() || reading.options.points()) {
            return false;
        }
        int label = labelIndex(line);
        above = line.isEmpty() ? above : line;
        if (label < 0) {
            return false;
        }
        List<String> cells = IntStream.range(0, line.end())
                .filter(index -> index != label)
                .mapToObj(line::cell)
                .filter(cell -> !cell.isEmpty())
                .toList();
        long numbers = cells.stream()
                .filter(cell -> Limit.parse(cell) != null || cell.matches("-?[\\d.,]+"))
                .count();
        if (2 * numbers <= cells.size()) {
            return false; // a header, a title or a pair
        }
        if (!reading.ignored().dropsRowNamed(line.label(label))) {
            lines.put(line, line.label(label));
        }
        return true;
    }

    /** Where a line is labelled Capacity, or -1. Past its first cell, that needs a label above it, or else it may be a heading. */
    private int labelIndex(Line line) {
        int start = line.start();
        int end = line.end();
        for (int index = start;
                index < end;
                index = index + 1 < start + EDGE ? index + 1 : Math.max(index + 1, end - EDGE)) {
            if (holdsLimits(line.cell(index), reading)) {
                boolean belowLabel = above != null
                        && above.end() == end
                        && !above.cell(index).isEmpty()
                        && Limit.parse(above.cell(index)) == null;
                return index == start || belowLabel ? index : -1;
            }
        }
        return -1;
    }

    /** Takes the columns of capacities out of a list. */
    public void takeFrom(List<Column> all) {
        columns = all.stream()
                .filter(column -> reading.options.capacities() && holdsLimits(column.heading(), reading))
                .filter(column -> reading.options.coordinates().stream()
                        .noneMatch(name -> name.equalsIgnoreCase(column.heading())
                                || name.equals(Integer.toString(column.number()))))
                .toList();
        all.removeAll(columns);
    }

    /** Reads the limit of the next row. */
    public void addRow(Line line) {
        if (columns.isEmpty()) {
            return;
        }
        Limit limit = Limit.ANY;
        // A row of totals is left out later, whatever it has here.
        if (!line.cell(columns.get(0).index()).isEmpty() || !Names.isTotal(line.cell(line.start()))) {
            for (Column column : columns) {
                limit = limit.narrowedBy(line, column.index(), Names.isMinimum(column.heading()), reading, ADVICE);
            }
        }
        ofRows.add(limit);
    }

    /** The capacities of these among the rows that were added; null if the table states none. */
    public @Nullable Capacity perRow(IntStream kept) {
        if (columns.isEmpty()) {
            return null;
        }
        announce("column", columns.stream().map(Column::heading), reading.options.points() ? "point" : "row", reading);
        return Limit.together(kept.mapToObj(ofRows::get).toList());
    }

    /** The capacities of these columns; null if the table states none. */
    public @Nullable Capacity perColumn(List<Column> kept) {
        if (lines.isEmpty()) {
            return null;
        }
        Set<Boolean> kinds = new HashSet<>();
        Limit[] limits = new Limit[kept.size()];
        Arrays.fill(limits, Limit.ANY);
        for (Map.Entry<Line, String> row : lines.entrySet()) {
            Line line = row.getKey();
            boolean isMinimum = Names.isMinimum(row.getValue());
            if (!kinds.add(isMinimum)) {
                throw reading.refuse(line.place(), "this is a second row of capacities" + ADVICE);
            }
            Arrays.setAll(
                    limits,
                    k -> limits[k].narrowedBy(
                            line, kept.get(k).number() - 1 - line.position(0), isMinimum, reading, ADVICE));
        }
        announce("row", lines.values().stream(), "column", reading);
        return Limit.together(List.of(limits));
    }

    public static void announce(String kind, Stream<String> names, String member, Reading reading) {
        List<String> quoted = names.map(Reading::quote).toList();
        reading.notice("the " + kind + (quoted.size() == 1 ? " " : "s ") + String.join(" and ", quoted)
                + (quoted.size() == 1 ? " is" : " are") + " read as how many pairs each " + member
                + " takes; --no-capacities turns that off");
    }

    /** For a table whose columns are not those of the problem. */
    public void requireNoRow() {
        if (!lines.isEmpty()) {
            Line line = lines.keySet().iterator().next();
            throw reading.doubt(
                    line.place(),
                    "only a matrix can have a row of capacities, and those of this table need a file of their own",
                    Way.ignoringLine(line.number()).to("leave it out"));
        }
    }
}
