package dev.lapwing.instances.io.frame;

import dev.lapwing.instances.io.cells.CellParser;
import dev.lapwing.instances.io.cells.Comments;
import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.cells.Separator;
import dev.lapwing.instances.io.reading.Preview;
import dev.lapwing.instances.io.reading.Reading;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A table's first lines, from which its structure is told, and the means to go on reading. Small tables are here in full.
 * Comments, rules and rows of capacities are left out.
 */
public final class Sample {
    private static final int MOST_LINES = 1000;
    private static final int LEAST_LINES = 12;
    private static final int MOST_CELLS = 20_000;
    /** What a database prints below a table. */
    private static final Pattern ROW_COUNT = Pattern.compile("\\(?\\d+ rows?\\b.*");

    private final Reading reading;
    private final CapacityMargins margins;
    private final boolean pointIsUsual;
    private final CellParser parser;
    private final Comments comments;
    private final List<Line> head = new ArrayList<>();
    private final List<Row> rows;
    private final Iterator<Line> rest;
    private final boolean complete;

    public Sample(Iterator<Line> source, Reading reading, boolean pointIsUsual, CapacityMargins margins) {
        this.reading = reading;
        this.margins = margins;
        this.pointIsUsual = pointIsUsual;
        this.parser = new CellParser(reading);
        comments = new Comments(source, parser);
        rest = kept(comments.lines());
        long cells = 0;
        while (rest.hasNext() && head.size() < MOST_LINES && (cells < MOST_CELLS || head.size() < LEAST_LINES)) {
            Line line = rest.next();
            if (!line.isEmpty()
                    || (!head.isEmpty() && !head.get(head.size() - 1).isEmpty())) {
                head.add(line);
                cells += line.size();
            }
        }
        complete = !rest.hasNext();
        List<Line> filled = head.stream().filter(line -> !line.isEmpty()).toList();
        if (reading.preview().isEmpty()) {
            filled.stream()
                    .limit(Preview.MOST_LINES)
                    .forEach(line -> reading.preview()
                            .add(
                                    line.number() == 0 ? "keys" : line.place(),
                                    line.position(0) + 1,
                                    line.end(),
                                    line::label));
        }
        if (!reading.options.points() && reading.options.wishes().isEmpty() && Grids.holdRankWords(filled)) {
            reading.noteRankWords();
        }
        rows = filled.stream().map(this::typed).toList();
    }

    private static Stream<Line> stream(Iterator<Line> lines) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(lines, Spliterator.ORDERED), false);
    }

    /** A stream's filter would do, but its iterator takes longer than reading a short line does. */
    private Iterator<Line> kept(Iterator<Line> source) {
        return new Iterator<>() {
            private @Nullable Line next;

            @Override
            public boolean hasNext() {
                while (next == null && source.hasNext()) {
                    Line line = source.next();
                    next = isKept(line) ? line : null;
                }
                return next != null;
            }

            @Override
            public Line next() {
                Line line = hasNext() ? next : null;
                if (line == null) {
                    throw new NoSuchElementException();
                }
                next = null;
                return line;
            }
        };
    }

    private boolean isKept(Line line) {
        if (comments.isComment(line)) {
            reading.leftOut().line("comment", line.place(), line.cell(0));
            return false;
        }
        if (line.size() == 1 && ROW_COUNT.matcher(line.cell(0)).matches()) {
            reading.leftOut().line("note", line.place(), line.cell(0));
            return false;
        }
        return !line.isRule()
                && !Separator.isDeclaration(line)
                && !reading.ignored().dropsLine(line.number(), line::place)
                && !margins.takes(line);
    }

    public boolean hasCommentMark(Line line) {
        return comments.hasMark(line);
    }

    public Row typed(Line line) {
        return new Row(
                line,
                IntStream.range(0, line.end())
                        .mapToObj(index -> Cell.of(line, index, parser, pointIsUsual))
                        .toList());
    }

    /** The first lines that are not empty. */
    public List<Row> rows() {
        return rows;
    }

    /** Whether {@link #rows} are all that the table has. */
    public boolean isComplete() {
        return complete;
    }

    /** Whether the first lines are as a program writes a matrix: no workbook, and no word, unit or empty cell. */
    public boolean isBare() {
        for (Row row : rows) {
            if (row.line().origin() == Line.Origin.SHEET
                    || row.count(cell -> !cell.isValue() || !cell.unit().isEmpty() || cell.padded()) > 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether it is a JSON array of arrays of numbers, which is a matrix unless the user says otherwise. */
    public boolean isBareArray() {
        return rows.get(0).line().origin() == Line.Origin.JSON && !reading.hasTuples() && isBare();
    }

    /** Passes on every line from a row of the sample to the end of the table, empty ones too. It can be done once. */
    public void forEachLineFrom(Row first, Consumer<Line> action) {
        head.stream().dropWhile(line -> !line.equals(first.line())).forEach(action);
        rest.forEachRemaining(action);
    }

    /** The sample of the table with each line changed, or taken out where the change gives null. It replaces this one. */
    public Sample changed(Function<Line, @Nullable Line> change) {
        Iterator<Line> all = new Iterator<>() {
            private final Iterator<Line> first = head.iterator();

            @Override
            public boolean hasNext() {
                return first.hasNext() || rest.hasNext();
            }

            @Override
            public Line next() {
                return first.hasNext() ? first.next() : rest.next();
            }
        };
        return new Sample(
                stream(all)
                        .flatMap(line -> Stream.ofNullable(change.apply(line)))
                        .iterator(),
                reading,
                pointIsUsual,
                margins);
    }
}
