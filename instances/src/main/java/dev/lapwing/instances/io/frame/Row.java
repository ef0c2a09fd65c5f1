package dev.lapwing.instances.io.frame;

import dev.lapwing.instances.io.cells.Line;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of the first lines, with the type of each cell. */
public record Row(Line line, List<Cell> cells) {
    public Cell cell(int index) {
        return index < cells.size() ? cells.get(index) : Cell.EMPTY;
    }

    public int start() {
        return line.start();
    }

    public int end() {
        return line.end();
    }

    public int count(Predicate<Cell> test) {
        int count = 0;
        for (Cell cell : cells) {
            count += test.test(cell) ? 1 : 0;
        }
        return count;
    }

    /** Counts among the cells at some indices. */
    public int count(BitSet indices, Predicate<Cell> test) {
        return (int) indices.stream().filter(index -> test.test(cell(index))).count();
    }

    /** Whether one word or phrase is all that it has. */
    public boolean isLoneWord() {
        return end() == start() + 1 && cell(start()).isWord();
    }

    public boolean directlyFollows(Row other) {
        return line.directlyFollows(other.line);
    }

    public Row withCorner() {
        return new Row(
                line.withCorner(),
                Stream.concat(Stream.of(Cell.EMPTY), cells.stream()).toList());
    }

    /** The line decides the cells, and comparing those is slow in a wide table. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Row row && row.line.equals(line);
    }

    @Override
    public int hashCode() {
        return line.hashCode();
    }
}
