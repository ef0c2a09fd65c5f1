package dev.lapwing.instances.io.cells;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One row of a text table, a sheet or a JSON table. */
public final class Line {
    /** Where the cells came from. */
    public enum Origin {
        SEPARATED,
        /** The cells are the words of the line, so that a sentence has many. */
        BLANKS,
        SHEET,
        JSON;

        /** What messages call a line. */
        public String lineName() {
            return this == SHEET ? "row" : this == JSON ? "record" : "line";
        }
    }

    /** What a cell holds whose formula was never calculated. It stands where a value is due, but cannot be read as one. */
    public static final String UNCALCULATED = "#UNCALCULATED!";

    private static final String RULING = "-=:+_|─━═┼";

    private final long number;

    /** The number of the line that is seen directly above it. */
    private final long above;

    private final List<String> cells;
    private final Origin origin;
    private final @Nullable List<String> shown;
    private final int names;
    /** Where each cell stands in the file, if some were removed or added. */
    private final int @Nullable [] positions;

    /** The number is that of the line or row in the file, from 1. */
    public Line(long number, List<String> cells, Origin origin) {
        this(number, number - 1, cells, origin, null, 0, null);
    }

    private Line(
            long number,
            long above,
            List<String> cells,
            Origin origin,
            @Nullable List<String> shown,
            int names,
            int @Nullable [] positions) {
        this.number = number;
        this.above = above;
        this.cells = cells;
        this.origin = origin;
        this.shown = shown;
        this.names = names;
        this.positions = positions;
    }

    /** The same line, whose cells a spreadsheet shows as these texts. The list is read only where a label is needed. */
    public Line shownAs(List<String> shown) {
        return new Line(number, above, cells, origin, shown, names, positions);
    }

    /** The same line, whose first cells the format declares to be labels, even if they are numbers. */
    public Line withNames(int count) {
        return new Line(number, above, cells, origin, shown, count, positions);
    }

    /** The same line, whose first cells come from an index that the file keeps apart, and do not count among its columns. */
    public Line withIndex(int count) {
        return count == 0
                ? this
                : new Line(
                        number,
                        above,
                        cells,
                        origin,
                        shown,
                        names,
                        IntStream.range(-count, size() - count).toArray());
    }

    /** The same line, which is seen directly below another since those between them are hidden. */
    public Line seenBelow(long other) {
        return new Line(number, other, cells, origin, shown, names, positions);
    }

    public boolean directlyFollows(Line other) {
        return above == other.number;
    }

    /** This line, and then others. */
    public Iterator<Line> before(Iterator<Line> others) {
        return new Iterator<>() {
            private boolean started;

            @Override
            public boolean hasNext() {
                return !started || others.hasNext();
            }

            @Override
            public Line next() {
                Line next = started ? others.next() : Line.this;
                started = true;
                return next;
            }
        };
    }

    /** The same line without the cells at some indices. */
    public Line without(BitSet removed) {
        return select(IntStream.range(0, size()).filter(k -> !removed.get(k)).toArray());
    }

    /** The same line with an empty cell in front. */
    public Line withCorner() {
        return select(IntStream.range(-1, size()).toArray());
    }

    private Line select(int[] kept) {
        return new Line(
                number,
                above,
                view(kept, this::cell),
                origin,
                shown == null ? null : view(kept, this::label),
                (int) Arrays.stream(kept).filter(k -> k < names && names > 0).count(),
                Arrays.stream(kept).map(this::position).toArray());
    }

    private static List<String> view(int[] indices, IntFunction<String> text) {
        return new AbstractList<>() {
            @Override
            public String get(int index) {
                return text.apply(indices[index]);
            }

            @Override
            public int size() {
                return indices.length;
            }
        };
    }

    public long number() {
        return number;
    }

    public Origin origin() {
        return origin;
    }

    /** The number of cells, with the empty ones. */
    public int size() {
        return cells.size();
    }

    /** Whether the format declares the cell to be a label. */
    public boolean isName(int index) {
        return index < names;
    }

    /** A cell as the user sees it. */
    public String label(int index) {
        return shown == null || cell(index).isEmpty() || index >= shown.size()
                ? cell(index)
                : shown.get(index).strip();
    }

    /** Which of the file's columns a cell is in, from 0. */
    public int position(int index) {
        return positions == null || index < 0 || index >= positions.length ? index : positions[index];
    }

    /** A cell without the spaces around it; empty past the end of the line. */
    public String cell(int index) {
        return index < 0 || index >= cells.size() ? "" : trimmed(cells.get(index));
    }

    /** A text without the spaces around it. */
    public static String trimmed(String text) {
        int from = 0;
        int to = text.length();
        if (to > 0 && isVisibleAscii(text.charAt(0)) && isVisibleAscii(text.charAt(to - 1))) {
            return text;
        }
        while (from < to && isPadding(text.charAt(from))) {
            from++;
        }
        while (to > from && isPadding(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isVisibleAscii(char c) {
        return c > ' ' && c < 0x7F;
    }

    /** Spaces of every width, stray byte-order marks, and the end-of-file mark of DOS. */
    private static boolean isPadding(char c) {
        return c <= ' '
                ? Character.isWhitespace(c) || c == 0x1A
                : c > 0x7F && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT);
    }

    /** The index of the first cell that is not empty; the number of cells if there is none. */
    public int start() {
        int index = 0;
        while (index < cells.size() && cell(index).isEmpty()) {
            index++;
        }
        return index;
    }

    /** The index after the last cell that is not empty. */
    public int end() {
        int index = cells.size();
        while (index > 0 && cell(index - 1).isEmpty()) {
            index--;
        }
        return index;
    }

    public boolean isEmpty() {
        return end() == 0;
    }

    /** Whether it is only drawn: a rule of dashes or the like, as in Markdown and in what databases print. */
    public boolean isRule() {
        int start = start();
        String first = cell(start);
        return first.length() > 2
                && RULING.indexOf(first.charAt(0)) >= 0
                && IntStream.range(start, end())
                        .mapToObj(this::cell)
                        .allMatch(text -> text.chars().allMatch(c -> RULING.indexOf(c) >= 0));
    }

    /** The line, for a message. */
    public String place() {
        return origin.lineName() + " " + number;
    }

    /** A cell, for a message. */
    public String place(int index) {
        return origin == Origin.SHEET
                ? "cell " + letters(position(index)) + number
                : place() + ", cell " + (position(index) + 1);
    }

    private static String letters(int index) {
        return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
    }
}
