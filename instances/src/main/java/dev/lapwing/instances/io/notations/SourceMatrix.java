package dev.lapwing.instances.io.notations;

import dev.lapwing.instances.io.cells.CellParser;
import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.reading.Contents;
import dev.lapwing.instances.io.reading.Meanings;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.reading.Way;
import dev.lapwing.instances.io.table.TableReader;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A matrix as it is pasted from a program: rows in braces, as in Java and C, or between semicolons or line ends, as in MATLAB and
 * Julia. Nothing is evaluated.
 */
public final class SourceMatrix implements Iterator<Line> {
    /** Compiled only for a text that has a bracket. */
    private static final class Start {
        private static final String COMMENTS = "(?:\\s++|(?://|#|%|```).*+|/\\*(?s:.*?)\\*/)*+";
        private static final String TYPE = "(?:new\\s++)?(?:\\[\\w*\\])*?[\\w.:<>!, ]*?(?:\\s*\\[[\\w ,+]*\\])*?\\s*";
        static final Pattern PATTERN = Pattern.compile(COMMENTS + "(?:[^=\\r\\n{}\"']{1,200}+=\\s*+)?(?:" + TYPE
                + "\\(?(?=\\{" + COMMENTS + "(?:" + TYPE + "\\{" + COMMENTS + ")?[-+\\w.]++\\s*+[,}])"
                + "|(?:[A-Z]\\w*(?:\\{[\\w, {}]*\\})?|vec!)?(?=\\[" + COMMENTS
                + "(?:(?:vec!)?\\[\\s*+)?[-+\\w.]++[\\s,;]))");
    }

    private static final int LONGEST_WORD = 2000;
    private static final int MOST_CELLS = 1 << 22;
    private static final int END = -1;

    private final BufferedReader text;
    private final Reading reading;
    private final CellParser parser;
    private final boolean braces;
    private int next;
    private int depth;
    private long line = 1;
    private int rows;
    private @Nullable Line row;

    private SourceMatrix(BufferedReader text, int start, Reading reading) throws IOException {
        this.text = text;
        this.reading = reading;
        parser = new CellParser(reading);
        next = text.read();
        for (int k = 0; k < start; k++) {
            take();
        }
        braces = take() == '{';
        depth = 1;
    }

    /** Where the opening bracket is, or -1 if the text is no such matrix. */
    public static int start(String head) {
        if (head.indexOf('{') < 0 && head.indexOf('[') < 0) {
            return -1;
        }
        Matcher start = Start.PATTERN.matcher(head).region(0, Math.min(head.length(), 1 << 13));
        if (!start.lookingAt()) {
            return -1;
        }
        // A label in brackets, as R prints one before each row, is followed by more of its line.
        int close = head.indexOf(']', start.end());
        boolean isLabel = head.charAt(start.end()) == '['
                && close > 0
                && head.lastIndexOf('[', close) == start.end()
                && head.substring(close + 1).lines().findFirst().orElse("").matches("[,;\\t ]*[\\w\\[\"-].*")
                && head.substring(start.end(), close).lines().count() == 1
                && head.lastIndexOf(';', close) < start.end();
        return isLabel ? -1 : start.end();
    }

    public static Contents read(BufferedReader text, int start, Reading reading) throws IOException {
        return TableReader.read(new SourceMatrix(text, start, reading), reading, true);
    }

    @Override
    public boolean hasNext() {
        try {
            while (row == null && depth > 0) {
                List<String> cells = cells();
                row = cells.isEmpty() ? null : new Line(++rows, cells, Line.Origin.JSON);
            }
            return row != null;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public Line next() {
        Line found = hasNext() ? row : null;
        if (found == null) {
            throw new NoSuchElementException();
        }
        row = null;
        return found;
    }

    /** Reads to the end of a row, which may be empty. */
    private List<String> cells() throws IOException {
        List<String> cells = new ArrayList<>();
        while (true) {
            int c = next;
            if (c == END) {
                throw reading.refuse(line, "the file ends before the matrix is closed; it seems to be truncated");
            }
            if (!endsWord(c)) {
                addWord(cells);
            } else if (!skipComment()) {
                take();
                if (c == '[' && braces) {
                    skipThrough(']'); // as in new int[] {...}
                } else if (c == '[' || c == '{') {
                    if (++depth > 2 || !cells.isEmpty()) {
                        throw reading.refuse(line, "a bracket opens where a cost is due; a table has two dimensions");
                    }
                } else if (c == ']' || c == '}') {
                    if (--depth == 0 && !(braces && !cells.isEmpty() && opensRow())) {
                        requireEnd();
                        if (braces && rows == 0 && cells.size() > 1) {
                            throw reading.refuse(
                                    line,
                                    "the array has one dimension; put each row in braces or on a line of its own");
                        }
                    }
                    return cells;
                } else if (depth == 1 && (c == ';' || c == '\n' || c == '\r')) {
                    return cells;
                }
            }
        }
    }

    /** Rows may be pasted without the braces around them all. */
    private boolean opensRow() throws IOException {
        while (next != END && (next <= ' ' || next == ',' || next == '/')) {
            if (!skipComment()) {
                take();
            }
        }
        if (next != '{') {
            return false;
        }
        take();
        depth = 1;
        return true;
    }

    private static boolean endsWord(int c) {
        return c <= ' ' || c == '\u00A0' || ",;[]{}%#/`".indexOf(c) >= 0;
    }

    private void addWord(List<String> cells) throws IOException {
        StringBuilder found = new StringBuilder();
        while ((!endsWord(next) || (next == '/' && !isCommentAhead())) && found.length() < LONGEST_WORD) {
            found.append((char) take());
        }
        String word = found.toString();
        if (cells.size() < MOST_CELLS && next != '[' && parser.numeral.parseFinite(word)) {
            cells.add(word);
        } else if (word.equals("...")) {
            skipThrough('\n');
        } else if (!word.equals("new") && next != '[' && next != '{') {
            String plain = word.replaceFirst("(?<=[\\d.])(?:[fFdDlLuU]{1,3}|_?[fiu](?:32|64))$", "")
                    .replaceAll("(?<=\\d)_(?=\\d)", "")
                    .replaceFirst("^(?:Double|Float)\\.(POSITIVE_INFINITY|NaN)$", "$1")
                    .replace("POSITIVE_INFINITY", "inf")
                    .replaceFirst("^(?:Double|Float)\\.NEGATIVE_INFINITY$", "-inf");
            if (parser.parse(plain) == CellParser.Kind.TEXT || !parser.unit.isEmpty()) {
                throw reading.doubt(
                        reading.refuse(line, Reading.quote(word) + " is not a number; write its value"),
                        plain.matches("[\\p{L}_][\\w.:<>()]*")
                                ? List.of(Way.of(Way.Flag.MAP, List.of(plain + "=" + Meanings.FORBIDDEN))
                                        .to("forbid such pairs (or give a cost in place of x)"))
                                : List.of());
            }
            if (cells.size() == MOST_CELLS) {
                throw reading.refuse(line, "the row is past the limit of " + MOST_CELLS + " cells");
            }
            cells.add(plain);
        }
    }

    private boolean isCommentAhead() throws IOException {
        text.mark(1);
        int second = text.read();
        text.reset();
        return second == '/' || second == '*';
    }

    /** Stops before the end of the line, which may end a row. */
    private boolean skipComment() throws IOException {
        if (next != '%' && next != '#' && next != '`' && next != '/') {
            return false;
        }
        if (next == '/' && !isCommentAhead()) {
            throw reading.refuse(line, "a division is not evaluated; write its value");
        }
        if (take() == '/' && take() == '*') {
            do {
                skipThrough('*');
            } while (next != '/' && next != END);
            take();
        } else {
            while (next != '\n' && next != '\r' && next != END) {
                take();
            }
        }
        return true;
    }

    private void skipThrough(char end) throws IOException {
        int c = take();
        while (c != end && c != END) {
            c = take();
        }
    }

    /** What follows could change the matrix, as a transposition or a factor does, or be another. */
    private void requireEnd() throws IOException {
        while (next != END) {
            int c = skipComment() ? ' ' : take();
            if (c > ' ' && c != ';' && c != ')' && c != ',') {
                throw reading.refuse(
                        line,
                        "the text goes on after the matrix; keep the matrix alone in the file, since nothing is evaluated");
            }
        }
    }

    private int take() throws IOException {
        int c = next;
        next = c == END ? END : text.read();
        line += c == '\n' || (c == '\r' && next != '\n') ? 1 : 0;
        return c;
    }
}
