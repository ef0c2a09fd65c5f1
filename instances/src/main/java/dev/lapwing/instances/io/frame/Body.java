package dev.lapwing.instances.io.frame;

import dev.lapwing.instances.io.cells.CellParser;
import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.reading.Way;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Passes on the rows of a table, to its end. Every other line is reported as left out. */
public final class Body {
    private static final int MOST_DROPPED = 1000;

    private final List<Line> dropped = new ArrayList<>();
    private final Frame frame;
    private final List<Column> values;
    private final List<Integer> labels;
    private final Reading reading;
    private final int width;
    private final int leastWidth;
    private @Nullable Line gap;
    private @Nullable Line note;
    private @Nullable Line secondHeader;

    /** Each row must reach to the last of the {@code needed} columns, of which {@code values} hold numbers. */
    public Body(Frame frame, List<Column> needed, List<Column> values, Reading reading) {
        this.frame = frame;
        this.values = values;
        this.reading = reading;
        Set<Column> costs = Set.copyOf(values);
        labels = needed.stream()
                .filter(column -> !costs.contains(column))
                .map(Column::index)
                .toList();
        List<Column> all = frame.columns();
        width = all.get(all.size() - 1).index() + 1;
        leastWidth = needed.stream().mapToInt(Column::index).max().orElse(0) + 1;
    }

    public void forEachRow(Consumer<Line> action) {
        frame.titles().forEach(title -> leaveOut("title", title.line()));
        frame.extraHeaders().forEach(this::leaveOutHeader);
        frame.sample().forEachLineFrom(frame.body().get(0), line -> take(line, action));
    }

    /** The first of the lines that were left out as titles, further headers or notes. */
    public List<Line> dropped() {
        return dropped;
    }

    private void leaveOut(String kind, Line line) {
        if (dropped.size() < MOST_DROPPED && !kind.equals("comment") && !frame.repeatsHeader(line)) {
            dropped.add(line);
        }
        reading.leftOut()
                .line(
                        kind,
                        line.place(),
                        kind.equals("title") && line.origin() == Line.Origin.BLANKS
                                ? IntStream.range(line.start(), Math.min(line.end(), 20))
                                        .mapToObj(line::cell)
                                        .collect(Collectors.joining(" "))
                                : line.label(line.start()));
    }

    private void leaveOutHeader(Row extra) {
        if (Frame.isUnits(extra, values.get(0).index())) {
            List<String> units = values.stream()
                    .map(column -> extra.line().cell(column.index()).replaceAll("[()\\[\\]]", ""))
                    .filter(CellParser::isKnownUnit)
                    .distinct()
                    .toList();
            if (units.size() > 1) {
                throw reading.doubt(
                        reading.refuse(
                                extra.line().place(),
                                "the columns are in different units, " + Reading.quote(units.get(0)) + " and "
                                        + Reading.quote(units.get(1)) + "; give all costs in one"),
                        units.stream()
                                .map(unit -> Column.ignoring(values.stream()
                                                .filter(column -> !extra.line()
                                                        .cell(column.index())
                                                        .replaceAll("[()\\[\\]]", "")
                                                        .equals(unit))
                                                .toList())
                                        .to("keep those in " + unit))
                                .toList());
            }
        }
        leaveOut("second header", extra.line());
    }

    private void take(Line line, Consumer<Line> action) {
        if (line.isEmpty()) {
            gap = line;
        } else if (frame.repeatsHeader(line)) {
            leaveOut("second header", line);
            secondHeader = line;
        } else if (frame.sample().hasCommentMark(line) && !couldBeRow(line)) {
            leaveOut("comment", line);
        } else if ((gap != null || (line.size() == 1 && leastWidth > 1)) && isNote(line)) {
            note = note == null ? line : note;
            leaveOut("note", line);
        } else if (gap != null && isFigure(line)) {
            note = note == null ? line : note;
            leaveOut("note", line);
            reading.notice(
                    "a lone number below a gap is guessed to be a note; if it starts a row, write x in its other cells");
        } else {
            requireRow(line);
            requireSameTable(line);
            gap = null;
            action.accept(line);
        }
    }

    private boolean isNote(Line line) {
        Row row = frame.sample().typed(line);
        return Frame.isNote(row)
                || (line.origin() == Line.Origin.BLANKS
                        && !couldBeRow(line)
                        && row.count(Cell::isWord) > row.count(Cell::isNumber));
    }

    /** Whether a line has a name and one number, such as a rate, below a table with no other empty cell. */
    private boolean isFigure(Line line) {
        Row row = frame.sample().typed(line);
        return values.size() > 2
                && row.cell(row.start()).isWord()
                && row.count(Cell::isValue) == 1
                && row.end() <= values.get(1).index()
                && !Names.isTotal(line.cell(row.start()))
                && frame.body().stream()
                        .takeWhile(above -> above.line().number()
                                < Objects.requireNonNullElse(note, line).number())
                        .allMatch(above -> values.stream()
                                .noneMatch(column -> above.cell(column.index()).isEmpty()));
    }

    /** A header comes again at the top of a printed page, but then the rows go on and do not start again. */
    private void requireSameTable(Line line) {
        Line header = secondHeader;
        secondHeader = null;
        if (header != null
                && !labels.isEmpty()
                && labels.stream()
                        .allMatch(index -> line.cell(index)
                                .equals(frame.body().get(0).line().cell(index)))) {
            throw reading.doubt(
                    header.place(),
                    "a second table starts here",
                    Way.ignoring("line:" + header.number() + "-").to("keep the first"),
                    Way.ignoring("line:1-" + (header.number() - 1)).to("keep what follows it"));
        }
    }

    private boolean couldBeRow(Line line) {
        Row row = frame.sample().typed(line);
        return hasShape(line)
                && values.stream().noneMatch(column -> row.cell(column.index()).isWord());
    }

    private boolean hasShape(Line line) {
        return line.size() >= leastWidth && line.end() <= width;
    }

    private void requireRow(Line line) {
        if (note != null) {
            throw reading.doubt(
                    note.place(),
                    "words stand between two parts of the table; keep one table in a file",
                    Way.ignoringLine(note.number()).to("join them"),
                    Way.ignoring("line:" + note.number() + "-").to("keep the first"),
                    Way.ignoring("line:1-" + (note.number() - 1)).to("keep the second"));
        }
        if (!hasShape(line)) {
            int found = line.end() > width ? line.end() : line.size();
            throw reading.doubt(
                    line.place(),
                    "the line has " + found + (found == 1 ? " cell" : " cells") + ", but the table has " + width
                            + "; rows must be equally long"
                            + (reading.options.points() ? "" : ", with x for a forbidden pair"),
                    Way.ignoringLine(line.number()).to("leave out this line"));
        }
        if (gap != null && gap.size() > 1) {
            reading.notice(
                    "empty rows inside the table are skipped; fill one with x to make it a row with no allowed pair");
        }
    }
}
