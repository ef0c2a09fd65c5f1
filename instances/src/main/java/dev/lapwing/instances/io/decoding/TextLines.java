package dev.lapwing.instances.io.decoding;

import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.reading.Reading;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The lines of a text that are not blank, as they stand. Throws {@link UncheckedIOException} for a failure of the reader. */
public final class TextLines implements Iterator<String> {
    private static final int LONGEST_LINE = 1 << 26;

    private final BufferedReader text;
    private final Reading reading;
    private final StringBuilder line = new StringBuilder();
    private long ends;
    private long number;
    private int previous;

    public TextLines(BufferedReader text, Reading reading) {
        this.text = text;
        this.reading = reading;
    }

    /** The number, from 1, of the last line that was returned. */
    public long number() {
        return number;
    }

    @Override
    public boolean hasNext() {
        try {
            for (int c = line.isEmpty() ? text.read() : -1; c >= 0; c = text.read()) {
                boolean isEnd = c == '\r' || c == '\n';
                boolean isSecondHalf = c == '\n' && previous == '\r';
                previous = c;
                if (isEnd && !line.isEmpty()) {
                    break;
                }
                ends += isEnd && !isSecondHalf ? 1 : 0;
                if (!isEnd && (c > ' ' || !line.isEmpty())) {
                    line.append((char) c);
                }
                if (line.length() > LONGEST_LINE) {
                    throw reading.refuse(
                            ends + 1, "the line is longer than the limit of " + LONGEST_LINE + " characters");
                }
            }
            return !line.isEmpty();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public String next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        String found = line.toString().strip();
        line.setLength(0);
        number = ++ends;
        return found;
    }

    /** Each line as the cells of a table. A line for which the function gives null is passed over. */
    public Iterator<Line> split(Function<String, @Nullable List<String>> cells) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(this, Spliterator.ORDERED), false)
                .flatMap(each -> Stream.ofNullable(cells.apply(each))
                        .map(split -> new Line(number, split, Line.Origin.SEPARATED)))
                .iterator();
    }
}
