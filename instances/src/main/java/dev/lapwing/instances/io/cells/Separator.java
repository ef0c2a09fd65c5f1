package dev.lapwing.instances.io.cells;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import dev.lapwing.instances.io.BadInputException;
import dev.lapwing.instances.io.Format;
import dev.lapwing.instances.io.decoding.TextHead;
import dev.lapwing.instances.io.reading.Reading;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Splits text into cells.
 *
 * @param mark the character between cells; a space stands for any run of blanks
 * @param padded for blanks, that cells are two or more apart and may hold single spaces; for other marks, that spaces
 *     stand outside quotes
 */
public record Separator(char mark, boolean padded) {
    private static final int LONGEST_LINE = 1 << 26;
    private static final int LONGEST_CELL = 1 << 16;
    private static final int MOST_CELLS_IN_LINE = 1 << 22;
    private static final int SAMPLE_LINES = 50;
    private static final int SAMPLE_CELLS = 12;
    private static final Pattern DECLARED =
            Pattern.compile("\"?sep=([^\"\\r\\n])\"?[,;\\t ]*(\\r\\n|\\r|\\n)", Pattern.CASE_INSENSITIVE);

    /** How well a separator suits a text: a score of the text that it leaves, the usual number of cells in a line, and whether it finds mostly words: in most lines, unless it is the blank. */
    private record Fit(double text, int width, boolean wordy) {
        static final Fit NONE = new Fit(Double.POSITIVE_INFINITY, 0, false);
    }

    /** The separator that a {@code sep=} line declares, or else the one that leaves the least text among the numbers. */
    public static Separator of(TextHead head, Reading reading) {
        Matcher declared = DECLARED.matcher(head.text());
        Format format = reading.options.format();
        String marks =
                format == Format.CSV ? ";," : format == Format.TSV ? "\t" : format == Format.BLANKS ? " " : "\t;,| ";
        List<Separator> candidates = new ArrayList<>();
        for (char mark : (declared.lookingAt() ? declared.group(1) : marks).toCharArray()) {
            if (mark == ' ') {
                candidates.add(new Separator(mark, false));
                candidates.add(new Separator(mark, true));
            } else {
                String text = head.text();
                candidates.add(new Separator(
                        mark, text.contains(mark + " \"") || text.contains(mark + "  ") || text.contains("\" ")));
            }
        }
        // If each line has one cell, choosing the semicolon avoids splitting numbers at decimal commas.
        Separator best = candidates.size() > 2 ? candidates.get(1) : candidates.get(0);
        Fit bestFit = Fit.NONE;
        for (Separator candidate : candidates) {
            Fit fit = candidate.fit(head, reading);
            // Blanks split at tabs too, and are worth a thought only if they find more cells than tabs do.
            boolean needless = candidate.mark == ' ' && best.mark == '\t' && fit.width() <= bestFit.width();
            // Where a mark splits a table of words, the numbers between blanks are parts of names and dates.
            needless |= candidate.mark == ' ' && best.mark != ' ' && bestFit.wordy() && fit.wordy();
            if (fit.text() < bestFit.text() && !needless) {
                bestFit = fit;
                best = candidate;
            }
        }
        return best;
    }

    /**
     * For text that may hold no number at all: the mark that a {@code sep=} line declares or that is in most lines, or else
     * blanks, without and then with single spaces inside cells.
     */
    public static List<Separator> ofLabels(String text) {
        String head = text.substring(0, Math.min(text.length(), LONGEST_CELL));
        Matcher declared = DECLARED.matcher(head);
        List<String> lines = head.replaceAll("(?<![^\\s,;|\"])\"[^\"]*\"", "\"")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("# "))
                .toList();
        char best = declared.lookingAt() ? declared.group(1).charAt(0) : ' ';
        long most = declared.lookingAt() ? lines.size() : (lines.size() - 1) / 2;
        for (char mark : "\t;,|".toCharArray()) {
            long count = lines.stream().filter(line -> line.indexOf(mark) >= 0).count();
            if (count > most) {
                most = count;
                best = mark;
            }
        }
        return best == ' '
                ? List.of(new Separator(' ', false), new Separator(' ', true))
                : List.of(new Separator(best, lines.stream().anyMatch(line -> line.contains(" \""))));
    }

    public static boolean isDeclaration(Line line) {
        return line.number() == 1 && line.cell(0).regionMatches(true, 0, "sep=", 0, 4);
    }

    /**
     * Scores this separator by how many cells of text it leaves on a line; lower is better. The score is infinite if
     * most lines are not split. Lines with only words may be titles, so they count only if the file has no others.
     */
    private Fit fit(TextHead head, Reading reading) {
        CellParser parser = new CellParser(reading);
        int[] lines = new int[2];
        int[] texts = new int[2];
        int unsplitNumbers = 0;
        int numbers = 0;
        int seen = 0;
        Map<Integer, Integer> linesOfWidth = new HashMap<>();
        Iterator<Line> sample = lines(new StringReader(head.text()), reading);
        try {
            while (seen < SAMPLE_LINES && sample.hasNext()) {
                Line line = sample.next();
                if (line.isEmpty()
                        || line.isRule()
                        || (line.cell(0).startsWith("# ") && !Comments.isNumberedRow(line, parser))) {
                    continue;
                }
                seen++;
                List<CellParser.Kind> kinds = IntStream.range(line.start(), line.end())
                        .limit(SAMPLE_CELLS)
                        .mapToObj(k -> parser.parse(line.cell(k)))
                        .toList();
                int group = kinds.contains(CellParser.Kind.NUMBER) || kinds.contains(CellParser.Kind.FORBIDDEN) ? 0 : 1;
                numbers += Collections.frequency(kinds, CellParser.Kind.NUMBER);
                if (line.size() > 1) {
                    // A note below the numbers counts against blanks, which split it, as it does against a mark, which
                    // does not.
                    texts[0] += mark == ' ' && group == 1 && lines[0] > 0 ? 1 : 0;
                    lines[group]++;
                    linesOfWidth.merge(line.size(), 1 - group, Integer::sum);
                    texts[group] += Collections.frequency(kinds, CellParser.Kind.TEXT)
                            + marksLeftIn(line)
                            + (mark != ',' && joinsWords(line) ? 3 : 0);
                } else {
                    unsplitNumbers += group == 0 ? 1 : 0;
                    texts[0] += group == 1 && lines[0] > 0 ? 1 : 0;
                }
            }
        } catch (BadInputException notThisOne) {
            return Fit.NONE;
        }
        if (lines[0] == 0 || unsplitNumbers > lines[0]) {
            return lines[1] > unsplitNumbers ? new Fit(Double.MAX_VALUE, 0, 3 * lines[1] > 2 * seen) : Fit.NONE;
        }
        // The score is worse for a separator that finds numbers in only a few lines of one width, such as the year in a
        // title.
        Map.Entry<Integer, Integer> usual = Collections.max(linesOfWidth.entrySet(), Map.Entry.comparingByValue());
        return new Fit(
                (texts[0] + 1.0) / lines[0] + (double) SAMPLE_CELLS * SAMPLE_LINES / usual.getValue(),
                usual.getKey(),
                mark == ' '
                        ? texts[0] > numbers || 2 * lines[0] < seen
                        : texts[0] > numbers && 3 * (lines[0] + lines[1]) > 2 * seen);
    }

    /** Whether a cell has a comma with a letter beside it and no space after it, which neither prose nor a number has. */
    private static boolean joinsWords(Line line) {
        return IntStream.range(0, Math.min(line.size(), SAMPLE_CELLS))
                .mapToObj(line::cell)
                .anyMatch(cell -> cell.indexOf(',') > 0 && cell.matches(".*(\\p{L},\\S|,\\p{L}).*"));
    }

    /** Marks that are rare in words, but that this separator leaves inside cells, as a comma does in {@code a;b;1,5}. */
    private static int marksLeftIn(Line line) {
        return (int) IntStream.range(0, Math.min(line.size(), SAMPLE_CELLS))
                .flatMap(index -> line.cell(index).chars())
                .filter(c -> c == ';' || c == '\t' || c == '|')
                .count();
    }

    /** Throws {@link UncheckedIOException} for a failure of the reader. */
    public Iterator<Line> lines(Reader text, Reading reading) {
        if (mark == ' ') {
            return new BlankSeparatedLines(text, padded, LONGEST_LINE, reading);
        }
        var records = CsvReader.builder()
                .fieldSeparator(mark)
                .commentCharacter(mark == '#' ? '\0' : '#')
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(false)
                .trimWhitespacesAroundQuotes(padded && mark != '\t')
                .maxBufferSize(2 * LONGEST_CELL)
                .build(
                        CsvRecordHandler.of(limits -> limits.maxFields(MOST_CELLS_IN_LINE)
                                .maxFieldSize(LONGEST_CELL)
                                .maxRecordSize(LONGEST_LINE)),
                        text)
                .iterator();
        return new Iterator<>() {
            private long lastLine;

            @Override
            public boolean hasNext() {
                try {
                    return records.hasNext();
                } catch (CsvParseException malformed) {
                    if (malformed.getCause() instanceof BadInputException refusal) {
                        throw refusal;
                    }
                    if (malformed.getCause() instanceof OutOfMemoryError exhausted) {
                        throw exhausted;
                    }
                    throw reading.refuse(
                            lastLine + 1,
                            "a quote is out of place or never closed, or the line is past the limits of "
                                    + MOST_CELLS_IN_LINE + " cells and " + LONGEST_CELL + " characters a cell");
                }
            }

            @Override
            public Line next() {
                var record = records.next();
                lastLine = record.getStartingLineNumber();
                return new Line(lastLine, record.getFields(), Line.Origin.SEPARATED);
            }
        };
    }
}
