package dev.lapwing.instances.io;

import dev.lapwing.instances.io.answers.AnswerGrid;
import dev.lapwing.instances.io.answers.AnswerSearch;
import dev.lapwing.instances.io.cells.Separator;
import dev.lapwing.instances.io.decoding.Decoding;
import dev.lapwing.instances.io.formats.AnswerFormats;
import dev.lapwing.instances.io.formats.Dispatch;
import dev.lapwing.instances.io.reading.Contents;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.table.MarginsAmongCosts;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reads cost files of every {@link Format}.
 *
 * <pre>{@code
 * CostTable table = CostFiles.read(Path.of("chores.csv"), ReadOptions.DEFAULT);
 * }</pre>
 */
public final class CostFiles {
    private CostFiles() {}

    /**
     * Reads a file.
     *
     * @throws BadInputException if it is missing, malformed, ambiguous or too large
     */
    public static CostTable read(Path file, ReadOptions options) {
        return Source.read(file, options, costs(false), CostBatch::summary)
                .tables()
                .get(0);
    }

    /**
     * Reads a stream, and leaves it open.
     *
     * @param name what messages call it
     * @throws BadInputException if it is malformed, ambiguous or too large
     */
    public static CostTable read(InputStream bytes, String name, ReadOptions options) {
        return Source.read(bytes, name, options, costs(false), CostBatch::summary)
                .tables()
                .get(0);
    }

    private static Source.Reader<CostBatch> costs(boolean takesBatch) {
        return (bytes, file, reading) -> {
            reading.takesBatch = takesBatch;
            Contents contents = reading.ignored().applyTo(new Dispatch(reading).read(bytes, file, 0), reading);
            reading.meanings()
                    .unused()
                    .forEach(cell ->
                            reading.notice("--map names " + Reading.quote(cell) + ", which is not among its costs"));
            return new CostBatch(MarginsAmongCosts.takeOut(contents, reading), reading);
        };
    }

    /** Reads a file that may also be a three-dimensional NumPy array, and refuses what {@link #read(Path, ReadOptions)} otherwise does. */
    public static CostBatch readBatch(Path file, ReadOptions options) {
        return Source.read(file, options, costs(true), CostBatch::summary);
    }

    /** The same for a stream, which is left open. */
    public static CostBatch readBatch(InputStream bytes, String name, ReadOptions options) {
        return Source.read(bytes, name, options, costs(true), CostBatch::summary);
    }

    /**
     * Reads an answer to a table's problem, as SciPy, pandas, R or Lapwing's CSV has it, and leaves the stream open.
     *
     * @param name what messages call it
     * @throws BadInputException if it is malformed or ambiguous, or has a label that the table lacks
     */
    public static Answer readAnswer(InputStream bytes, String name, CostTable table, AnswerOptions options) {
        Reading reading = startReading(name, options.file);
        List<AnswerGrid> grids = Source.readOnce(
                reading.count(bytes, 0),
                null,
                reading,
                (source, file, same) -> new AnswerFormats(reading, "--answer-sheet").read(source, file, 0));
        return new Answer(new AnswerSearch(table, options.given, reading).choose(grids), reading);
    }

    static Reading startReading(String name, ReadOptions options) {
        return new Reading(name, options.choices(), BadInputException::new);
    }

    /**
     * Reads a small text of any other kind, such as a suite, in whatever encoding it was saved.
     *
     * @throws BadInputException if it has more than {@code mostBytes}
     */
    public static String readText(InputStream bytes, String name, int mostBytes) throws IOException {
        Reading reading = startReading(name, ReadOptions.DEFAULT);
        byte[] all = bytes.readNBytes(mostBytes);
        if (bytes.read() >= 0) {
            throw reading.refuse("it is longer than the limit of " + mostBytes + " bytes");
        }
        StringWriter text = new StringWriter();
        Decoding.open(new BufferedInputStream(new ByteArrayInputStream(all)), reading)
                .transferTo(text);
        return text.toString();
    }

    /** Splits a small text into lines of cells, as a table would be. Empty lines and comments are left out. */
    public static List<List<String>> split(String text, String name) {
        Reading reading = startReading(name, ReadOptions.DEFAULT);
        List<List<String>> lines = new ArrayList<>();
        Separator.ofLabels(text).get(0).lines(new StringReader(text), reading).forEachRemaining(line -> {
            if (!line.isEmpty()
                    && !Separator.isDeclaration(line)
                    && !line.cell(0).matches("#( .*)?")) {
                lines.add(IntStream.range(0, line.end()).mapToObj(line::cell).toList());
            }
        });
        return lines;
    }
}
