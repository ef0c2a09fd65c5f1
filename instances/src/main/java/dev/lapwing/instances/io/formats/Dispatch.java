package dev.lapwing.instances.io.formats;

import dev.lapwing.instances.io.Format;
import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.cells.Separator;
import dev.lapwing.instances.io.decoding.Archive;
import dev.lapwing.instances.io.decoding.TextHead;
import dev.lapwing.instances.io.json.JsonReader;
import dev.lapwing.instances.io.notations.EdgeList;
import dev.lapwing.instances.io.notations.NamedLists;
import dev.lapwing.instances.io.notations.SourceMatrix;
import dev.lapwing.instances.io.reading.Contents;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.table.TableReader;
import dev.lapwing.instances.io.wishes.PrefLibReader;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Detects the format of a file of costs, and passes it to that format's reader. */
public final class Dispatch extends Unpacking<Contents> {
    public Dispatch(Reading reading) {
        super(reading, "--sheet");
    }

    @Override
    Contents readSheet(Iterator<Line> lines) {
        return TableReader.read(lines, reading, true);
    }

    @Override
    Contents readArray(NpyArray array) throws IOException {
        return array.readCosts();
    }

    @Override
    Contents readArrays(Archive archive) throws IOException {
        return new NpzReader(archive, reading).read();
    }

    @Override
    Contents readText(BufferedReader text) throws IOException {
        TextHead head = TextHead.peek(text);
        if (head.text().indexOf('\0') >= 0) {
            throw reading.refuse(
                    "it holds zero bytes, so it is neither text nor a binary format that Lapwing reads; if it is text, give --encoding");
        }
        Format given = reading.options.format();
        // These say how a table is laid out, and JSON may hold any of them.
        boolean isLayout =
                given == Format.TABLE || given == Format.PAIRS || given == Format.WISHES || given == Format.EDGES;
        boolean isJson = (isLayout || given == null) && JsonReader.recognizes(head.text());
        if ((given == null || isLayout) && !isJson) {
            Contents noted = readNotation(head, text);
            if (noted != null) {
                return noted;
            }
        }
        return switch (isJson ? Format.JSON : given == null ? tell(head) : given) {
            case JSON -> new JsonReader(reading).read(text);
            case MTX -> new MatrixMarketReader(text, reading).read();
            case DIMACS -> new DimacsReader(text, reading).read();
            case TSPLIB -> new TsplibReader(text, reading).read();
            case ORLIB, ORLIB_SPARSE -> new OrLibraryReader(text, reading).read(head);
            default -> {
                NamedLists lists =
                        (given == null || given == Format.TABLE || given == Format.WISHES) && !reading.options.points()
                                ? NamedLists.in(head, reading)
                                : null;
                if (lists != null) {
                    yield lists.read(text, reading);
                }
                Separator separator = Objects.requireNonNullElseGet(
                        TableReader.separatorOfWishes(head, reading), () -> Separator.of(head, reading));
                yield TableReader.read(separator.lines(text, reading), reading, separator.mark() != ';');
            }
        };
    }

    /** Null unless the text is PrefLib's, networkx's or a program's. */
    private @Nullable Contents readNotation(TextHead head, BufferedReader text) throws IOException {
        if (PrefLibReader.recognizes(head, reading.name)) {
            return new PrefLibReader(text, reading).read();
        }
        int start = SourceMatrix.start(head.text());
        if (start >= 0) {
            return SourceMatrix.read(text, start, reading);
        }
        return EdgeList.recognizes(head) ? EdgeList.read(head, text, reading) : null;
    }

    /**
     * Detects the format from the content. If no reader recognizes it, the file name's ending decides, but only for the
     * formats that cannot be mistaken for a table.
     */
    private Format tell(TextHead head) {

        if (MatrixMarketReader.recognizes(head.text())) {
            return Format.MTX;
        }
        if (DimacsReader.recognizes(head)) {
            return Format.DIMACS;
        }
        if (TsplibReader.recognizes(head)) {
            return Format.TSPLIB;
        }
        if (OrLibraryReader.recognizes(head.text())) {
            return Format.ORLIB;
        }
        Format named = Format.ofFileName(reading.name).orElse(Format.TABLE);
        if (named == Format.TABLE) {
            OrLibraryReader.doubtSingleColumn(head, reading);
        }
        boolean mustFit = EnumSet.of(Format.MTX, Format.DIMACS, Format.TSPLIB, Format.JSON)
                .contains(named);
        return mustFit ? named : Format.TABLE;
    }
}
