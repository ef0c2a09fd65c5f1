package dev.lapwing.instances.io.frame;

import dev.lapwing.instances.io.cells.CellParser;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.reading.Way;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One column of a table, as far as the first lines show it.
 *
 * @param heading empty if it has none
 * @param body the rows below the header
 * @param hasOwnName whether no other column goes by its heading
 */
public record Column(int index, String heading, List<Row> body, boolean hasOwnName) {
    /** So many repeats within a line are expected of costs, before their absence shows that the numbers are names. */
    public static final int TELLING_REPEATS = 8;

    /** People seldom wish for one thing twice, and they wish for the same things as others do. Costs do neither. */
    public static boolean holdNames(List<Column> columns, int repeats) {
        if (columns.stream().anyMatch(column -> column.count(cell -> cell.isNumber() && !cell.isIndex()) > 0)) {
            return false;
        }
        List<double[]> lines = columns.get(0).body.stream()
                .map(row -> columns.stream()
                        .map(column -> row.cell(column.index))
                        .filter(Cell::isNumber)
                        .mapToDouble(Cell::value)
                        .toArray())
                .toList();
        long repeating = lines.stream()
                .filter(line -> Arrays.stream(line).distinct().count() < line.length)
                .count();
        long distinct =
                lines.stream().flatMapToDouble(Arrays::stream).distinct().count();
        // Costs that rise along each line, or have a level of their own in each column, do not repeat either.
        long shared = columns.stream()
                        .mapToLong(column -> column.cells().stream()
                                .filter(Cell::isNumber)
                                .distinct()
                                .count())
                        .sum()
                - distinct;
        long sorted = lines.stream()
                .filter(line -> Arrays.equals(line, Arrays.stream(line).sorted().toArray()))
                .count();
        double expected = lines.stream()
                .mapToDouble(line -> 1 - Math.exp(-line.length * (line.length - 1) / 2.0 / (double) distinct))
                .sum();
        return distinct > columns.size()
                && 2 * shared >= distinct
                && 4 * sorted < 3L * lines.size()
                && expected >= repeats * (double) (repeating + 1);
    }

    public List<Cell> cells() {
        return body.stream().map(row -> row.cell(index)).toList();
    }

    public Stream<String> texts() {
        return body.stream().map(row -> row.line().cell(index));
    }

    public int count(Predicate<Cell> test) {
        int count = 0;
        for (Row row : body) {
            count += test.test(row.cell(index)) ? 1 : 0;
        }
        return count;
    }

    /** Whether it has more words than numbers. */
    public boolean isMostlyWords() {
        return count(Cell::isWord) > count(Cell::isNumber);
    }

    /** Whether it has words and no number. A column of costs with a few bad cells is not taken for one of words. */
    public boolean isWords() {
        return count(Cell::isWord) > 0 && count(Cell::isNumber) == 0;
    }

    public boolean isBlank() {
        return heading.isEmpty() && count(Cell::isEmpty) == body.size();
    }

    /** Whether it is headed as remarks, and does not hold numbers alone. */
    public boolean isNotes() {
        return Names.isNote(heading) && (count(Cell::isWord) > 0 || count(Cell::isNumber) == 0);
    }

    public boolean hasDurations() {
        return count(cell -> cell.unit().equals(CellParser.SECONDS)) > 0;
    }

    public boolean isIndices() {
        return count(Cell::isIndex) == body.size();
    }

    /** Whether each row has its own whole number here, as in the index that pandas and R write. */
    public boolean isSerial() {
        return !repeats() && texts().allMatch(text -> text.matches("\\d+"));
    }

    public int distinct() {
        return (int) texts().distinct().count();
    }

    public boolean repeats() {
        return distinct() < body.size();
    }

    /** Whether rows that agree in the other column agree in this one too. */
    public boolean follows(Column other) {
        return body.stream()
                        .map(row -> List.of(row.line().cell(index), row.line().cell(other.index)))
                        .distinct()
                        .count()
                == other.distinct();
    }

    /** Whether no two rows agree in both this column and the other. */
    public boolean isKeyWith(Column other) {
        return body.stream()
                        .map(row -> List.of(row.line().cell(index), row.line().cell(other.index)))
                        .distinct()
                        .count()
                == body.size();
    }

    /** Whether the two tell the rows apart together, though each repeats often, as the two sides in a list of pairs do. */
    public boolean crosses(Column other) {
        return Math.max(distinct(), other.distinct()) <= 0.7 * body.size() && isKeyWith(other);
    }

    /** Which of the file's columns it is, from 1. */
    public int number() {
        return body.get(0).line().position(index) + 1;
    }

    /** How a flag names it: by its heading if that is its own and can be typed as it is, and otherwise by its number. */
    public String inFlag() {
        return hasOwnName && heading.matches("\\p{L}[\\p{L}\\d_.]*") ? heading : Integer.toString(number());
    }

    /** How {@code --ignore} names it, and no row of the same name with it. */
    public String inIgnore() {
        String name = Names.folded(heading);
        boolean namesRow = body.stream()
                .anyMatch(row -> Names.folded(row.line().label(row.start())).equals(name));
        return namesRow ? "column:" + number() : inFlag();
    }

    /** The flag that leaves columns out. */
    public static Way ignoring(List<Column> columns) {
        return Way.of(Way.Flag.IGNORE, columns.stream().map(Column::inIgnore).toList())
                .to(columns.size() == 1 ? "leave out that column" : "leave out those columns");
    }

    /** A flag that lists columns. */
    public static Way listing(Way.Flag flag, List<Column> columns) {
        return Way.of(flag, columns.stream().map(Column::inFlag).toList());
    }

    @Override
    public String toString() {
        if (heading.isEmpty() && number() < 1) {
            return "the index";
        }
        return heading.isEmpty() ? "column " + number() : "the column " + Reading.quote(heading);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column column && column.index == index;
    }

    @Override
    public int hashCode() {
        return index;
    }
}
