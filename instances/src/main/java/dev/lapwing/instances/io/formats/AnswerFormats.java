package dev.lapwing.instances.io.formats;

import dev.lapwing.instances.io.answers.AnswerGrid;
import dev.lapwing.instances.io.answers.AnswerGrid.Dialect;
import dev.lapwing.instances.io.answers.AnswerText;
import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.decoding.Archive;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.reading.Reading;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/** Reads the cells of an answer, or of a list of capacities, from a file of any format. */
public final class AnswerFormats extends Unpacking<List<AnswerGrid>> {
    /** {@code sheetFlag} is the flag that chooses a part of the file. */
    public AnswerFormats(Reading reading, String sheetFlag) {
        super(reading, sheetFlag);
    }

    @Override
    List<AnswerGrid> readText(BufferedReader text) throws IOException {
        StringWriter all = new StringWriter();
        text.transferTo(all);
        return AnswerText.grids(all.toString(), reading);
    }

    @Override
    List<AnswerGrid> readSheet(Iterator<Line> lines) {
        List<Line> all = new ArrayList<>();
        lines.forEachRemaining(all::add);
        return List.of(new AnswerGrid(all, Dialect.UNKNOWN));
    }

    @Override
    List<AnswerGrid> readArray(NpyArray array) throws IOException {
        if (array.shape.length != 1 && array.shape.length != 2) {
            throw reading.refuse("the array has " + array.shape.length + " dimensions, and an answer has 1 or 2");
        }
        List<String> cells = array.cells();
        int lines = cells.isEmpty() ? 0 : (int) array.shape[array.fortranOrder ? array.shape.length - 1 : 0];
        int length = cells.size() / Math.max(1, lines);
        List<List<String>> stored = IntStream.range(0, lines)
                .mapToObj(line -> cells.subList(line * length, (line + 1) * length))
                .toList();
        return List.of(
                array.fortranOrder && array.shape.length == 2
                        ? AnswerGrid.ofColumns(stored, Dialect.NUMPY, false)
                        : AnswerGrid.of(stored, Dialect.NUMPY, false));
    }

    /** The one array, or the one that the user named, or else the arrays of one dimension as the columns of a table. */
    @Override
    List<AnswerGrid> readArrays(Archive archive) throws IOException {
        Map<String, ZipEntry> entries = new LinkedHashMap<>();
        archive.zip().stream()
                .filter(entry -> entry.getName().endsWith(".npy"))
                .forEach(entry -> entries.put(entry.getName().replaceFirst("\\.npy$", ""), entry));
        String wanted = reading.options.sheet();
        ZipEntry only = entries.get(
                wanted != null ? wanted : entries.keySet().iterator().next());
        if (only == null) {
            throw reading.refuse("it has no array named " + Reading.quote(String.valueOf(wanted)));
        }
        if (wanted != null || entries.size() == 1) {
            return archive.read(only, bytes -> readArray(new NpyArray(bytes, reading)));
        }
        boolean named = Names.namesBothSides(List.copyOf(entries.keySet()));
        List<List<String>> columns = new ArrayList<>();
        for (Map.Entry<String, ZipEntry> entry : entries.entrySet()) {
            String name = entry.getKey();
            boolean isSide = !named || Names.isFirstSide(name) || Names.isSecondSide(name);
            archive.read(entry.getValue(), bytes -> {
                NpyArray array = new NpyArray(bytes, reading);
                if (isSide && array.shape.length == 1) {
                    return columns.add(Stream.concat(Stream.of(name), array.cells().stream())
                            .toList());
                }
                reading.leftOut().add("the array " + Reading.quote(name));
                return false;
            });
        }
        if (columns.stream().map(List::size).distinct().count() != 1) {
            throw reading.refuse("it has no lists of one length; name the answer's array with --answer-sheet");
        }
        return List.of(AnswerGrid.ofColumns(columns, Dialect.NUMPY, true));
    }
}
