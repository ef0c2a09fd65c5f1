package dev.lapwing.instances.io.frame;

import dev.lapwing.instances.io.cells.CellParser;
import dev.lapwing.instances.io.reading.Reading;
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
    public List<Cell> cells() {
        return body.stream().map(row -> row.cell(index)).toList();
    }

    private Stream<String> texts() {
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

    /** The flag that leaves it out, and no row of the same name with it. */
    public String ignoreFlag() {
        String name = Names.folded(heading);
        boolean namesRow = body.stream()
                .anyMatch(row -> Names.folded(row.line().label(row.start())).equals(name));
        return "--ignore " + (namesRow ? "column:" + number() : inFlag());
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
