package dev.lapwing.instances.io.frame;

import dev.lapwing.instances.io.BadInputException;
import dev.lapwing.instances.io.Format;
import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.reading.Way;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds a header of words among the first lines. A header has words where the lines below it have numbers, and is about as
 * wide as they are. What stands above it is titles. A header of numbers is left to the layout of the matrix.
 */
public final class HeaderSearch {
    private static final int MOST_TITLES = 50;

    private final List<Row> rows;
    private final boolean points;
    /** The columns in which the lines that have any number have at least as many numbers as words. */
    private final BitSet numeric = new BitSet();
    /** The most cells in such a line. */
    private final int room;

    private HeaderSearch(List<Row> rows, boolean points) {
        this.rows = rows;
        this.points = points;
        List<Row> withNumbers =
                rows.stream().filter(row -> row.count(Cell::isNumber) > 0).toList();
        // A title with a year in it has a number too, but most such lines are as long as the last.
        int usual = withNumbers.isEmpty()
                ? 0
                : withNumbers.get(withNumbers.size() - 1).line().size();
        List<Row> data = withNumbers.stream()
                .filter(row ->
                        row.line().size() == usual || 2 * row.count(Cell::isNumber) >= row.count(Cell::isWord) + 2)
                .toList();
        room = data.stream().mapToInt(row -> row.line().size()).max().orElse(0);
        for (int index = 0; index < room; index++) {
            Column column = new Column(index, "", data, false);
            numeric.set(index, column.count(Cell::isValue) > 0 && !column.isMostlyWords());
        }
    }

    /** The table, split at its header if it has one of words. */
    public static Frame frame(Sample sample, Reading reading) {
        HeaderSearch search = new HeaderSearch(sample.rows(), reading.options.points());
        if (search.numeric.isEmpty()) {
            return search.withoutNumbers(sample, reading);
        }
        return search.split(sample);
    }

    /** A table of x alone is an infeasible problem, and any other has no costs. */
    private Frame withoutNumbers(Sample sample, Reading reading) {
        for (Row row : rows) {
            IntStream.range(0, row.end())
                    .filter(index -> row.cell(index).isValue())
                    .forEach(numeric::set);
        }
        if (numeric.isEmpty()) {
            throw onlyWords(rows, reading);
        }
        return split(sample);
    }

    /** The refusal of a table in which no column holds costs. Its words may be wishes, or ratings, which recur across columns. */
    public static BadInputException onlyWords(List<Row> rows, Reading reading) {
        if (rows.isEmpty() || reading.options.points()) {
            return reading.refuseAsEmpty(rows.isEmpty() ? "" : ", only labels or words");
        }
        int width = rows.stream().mapToInt(Row::end).max().orElse(0);
        List<Row> body = rows.stream().dropWhile(Row::isLoneWord).skip(1).toList();
        List<Column> scales = IntStream.range(1, width)
                .mapToObj(index -> new Column(index, "", body, false))
                .filter(column -> 2 * column.texts().filter(Ratings::rates).count() > column.count(Cell::isWord))
                .toList();
        List<Way> ways = new ArrayList<>(Ratings.mapping(scales.stream().flatMap(Column::texts), false, reading));
        if (ways.isEmpty() && !reading.options.demandsPairs()) {
            ways.add(Way.of(Format.WISHES));
        }
        if (scales.isEmpty()) {
            List<Column> recurring = IntStream.range(1, width)
                    .mapToObj(index -> new Column(index, "", body, false))
                    .filter(column -> column.distinct() < body.size() || body.size() < 4)
                    .toList();
            boolean repeatsInLine = body.stream()
                    .anyMatch(row -> recurring.stream()
                                    .map(column -> row.line().cell(column.index()))
                                    .filter(cell -> !cell.isEmpty())
                                    .distinct()
                                    .count()
                            < recurring.stream()
                                    .filter(column -> !row.cell(column.index()).isEmpty())
                                    .count());
            if (repeatsInLine) {
                ways.addAll(Ratings.mapping(recurring.stream().flatMap(Column::texts), false, reading));
            }
        }
        return reading.doubt(reading.refuseAsEmpty(", only labels or words"), ways);
    }

    private Frame split(Sample sample) {
        List<Row> headers = new ArrayList<>();
        int body = -1;
        for (int k = 0; k < Math.min(rows.size(), MOST_TITLES); k++) {
            Row row = rows.get(k);
            if ((isHeader(row) || (k == 0 && headsSeries(row))) && k + 1 < rows.size()) {
                Row above = headers.isEmpty() ? null : headers.get(headers.size() - 1);
                if (above != null && !row.directlyFollows(above)) {
                    headers.clear();
                } else if (above != null && !continues(above, row)) {
                    break;
                }
                headers.add(row);
                body = k + 1;
            } else if (!isTitle(row)) {
                body = body < 0 ? k : body;
                if (!headers.isEmpty() || !(isCaption(row) || isGroups(k))) {
                    break;
                }
            }
        }
        body = Math.max(0, body);
        body += body == 0 && statesTheSize(sample) ? 1 : 0;
        return Frame.of(sample, rows.subList(0, body - headers.size()), headers, rows.subList(body, rows.size()));
    }

    private boolean isHeader(Row row) {
        // R, and any table separated by blanks, leave out the corner.
        Row aligned = row.line().size() == room - 1 && !(row.isLoneWord() && numeric.get(0)) ? row.withCorner() : row;
        boolean names = aligned.count(numeric, Cell::isWord) > aligned.count(numeric, Cell::isNumber)
                || (points && row.count(Cell::isNumber) == 0 && aligned.count(numeric, Cell::isValue) > 0);
        boolean spans = row.isLoneWord() ? aligned.end() == numeric.length() : aligned.end() >= numeric.length() - 1;
        return names
                && !row.line().cell(row.end() - 1).equals("=")
                && spans
                && (room == 0
                        || IntStream.range(room, row.end())
                                .allMatch(index -> Names.isNote(row.line().cell(index))));
    }

    /** pandas heads a stacked series with 0, after the names of its two levels if they have any. */
    public static boolean headsSeries(Row row) {
        Line line = row.line();
        return line.size() == 3
                && line.cell(2).equals("0")
                && line.origin() != Line.Origin.JSON
                && (row.start() == 2 || Names.namesBothSides(List.of(line.cell(0), line.cell(1))));
    }

    /** A line of words right below a header is a row with bad costs, unless the two belong together. */
    private boolean continues(Row above, Row row) {
        List<String> groups = numeric.stream().mapToObj(above.line()::cell).toList();
        // In a sheet, a heading that is merged over its group stands in each of its columns.
        boolean mayRepeat = above.start() > 0 || above.line().origin() == Line.Origin.SHEET;
        boolean aboveIsGroups =
                groups.contains("") || (mayRepeat && Set.copyOf(groups).size() < groups.size());
        boolean hasNoLabel = row.start() >= numeric.nextSetBit(0)
                || row.line().size() < above.line().size();
        return aboveIsGroups
                || hasNoLabel
                || Names.isCorner(row.line().cell(row.start()))
                || Frame.isUnits(row, numeric.nextSetBit(0));
    }

    /** Whether a line of numbers, such as years, stands over a header and leaves the corner to it. */
    private boolean isGroups(int index) {
        Row row = rows.get(index);
        Row next = rows.get(Math.min(index + 1, rows.size() - 1));
        return next.directlyFollows(row)
                && next.start() < row.start()
                && next.count(Cell::isValue) == 0
                && !next.isLoneWord()
                && isHeader(next);
    }

    /** Whether the first line is too short for a row, and has the numbers of rows and columns, as programs often write them. */
    private boolean statesTheSize(Sample sample) {
        Row first = rows.get(0);
        return first.end() == 2
                && first.line().size() == 2
                && room > 2
                && first.cell(1).value() == room
                && (sample.isComplete()
                        ? first.cell(0).value() == rows.size() - 1
                        : first.cell(0).value() >= rows.size())
                && rows.stream()
                        .skip(1)
                        .allMatch(
                                row -> row.line().size() == room && row.cell(0).isValue());
    }

    /** A phrase, words with no value among them, or a sentence with a number in it that has not the shape of a row. */
    private boolean isTitle(Row row) {
        boolean hasShape = row.end() <= room && row.line().size() >= numeric.length();
        boolean allForbidden = hasShape && row.count(numeric, Cell::isWord) == 0;
        int words = row.count(Cell::isWord);
        boolean sentence = row.cell(row.start()).isWord() && words > 1 && words >= row.count(Cell::isNumber);
        return row.isLoneWord() || (row.count(Cell::isValue) == 0 && !allForbidden) || (sentence && !hasShape);
    }

    /** A word and a value, such as a year, in a wider table. It is a title only if a header follows. */
    private boolean isCaption(Row row) {
        return row.count(Cell::isWord) > 0 && row.count(Cell::isValue) <= 1 && row.end() < numeric.length();
    }
}
