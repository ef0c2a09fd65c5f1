package dev.lapwing.instances.io.table;

import dev.lapwing.instances.io.BadInputException;
import dev.lapwing.instances.io.Format;
import dev.lapwing.instances.io.building.Bipartition;
import dev.lapwing.instances.io.building.DenseBuilder;
import dev.lapwing.instances.io.cells.CostCells;
import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.cells.Separator;
import dev.lapwing.instances.io.decoding.TextHead;
import dev.lapwing.instances.io.frame.Body;
import dev.lapwing.instances.io.frame.CapacityMargins;
import dev.lapwing.instances.io.frame.Cell;
import dev.lapwing.instances.io.frame.Chosen;
import dev.lapwing.instances.io.frame.Column;
import dev.lapwing.instances.io.frame.Frame;
import dev.lapwing.instances.io.frame.HeaderSearch;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.frame.Row;
import dev.lapwing.instances.io.frame.Sample;
import dev.lapwing.instances.io.reading.Contents;
import dev.lapwing.instances.io.reading.Form;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.wishes.WishHeader;
import dev.lapwing.instances.io.wishes.WishReader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads lines of cells as a matrix, a list of pairs, a list of points or ranked wishes.
 *
 * <ol>
 *   <li>A {@link Sample} holds the first lines, and the type of each cell. {@link CapacityMargins} sets aside what holds capacities.
 *   <li>If they have a {@link WishHeader}, the table goes to the {@link WishReader}.
 *   <li>{@link HeaderSearch} divides them into titles, a header of words and the body, which make a {@link Frame}.
 *   <li>What the user asked to ignore is taken out.
 *   <li>{@link PairLayout} or else {@link MatrixLayout} gives each column its role. Where numbers may be labels,
 *       {@link NumberLabels} weighs the evidence, and then decides, announces a guess, or refuses.
 *   <li>The {@link Body} is read to its end, a line at a time, and {@link Totals} are looked for.
 *   <li>The {@link dev.lapwing.instances.io.audit.Audit} refuses a reading that loses or invents something.
 * </ol>
 */
public final class TableReader {
    private static final int HEAD_OF_WISHES = 1 << 14;
    private static final int LINES_OF_WISHES = 20;

    private TableReader() {}

    /** {@code pointIsUsual} is false where the separator hints at a decimal comma, so that 1.234 needs evidence. */
    public static Contents read(Iterator<Line> source, Reading reading, boolean pointIsUsual) {
        return read(source, reading, pointIsUsual, false);
    }

    /** Reads the edges of a graph, below a header that names their ends and their data. */
    public static Contents readEdges(Iterator<Line> source, Reading reading) {
        return read(source, reading, true, true);
    }

    /** Reads lines that each have a name, and then its wishes in one cell with {@link Rankings#SPLIT} between them. */
    public static Contents readLists(Iterator<Line> source, Reading reading) {
        CapacityMargins margins = new CapacityMargins(reading);
        Sample sample = new Sample(source, reading, true, margins);
        if (sample.rows().isEmpty()) {
            throw reading.refuseAsEmpty("");
        }
        return new WishReader(WishHeader.ofLists(sample.rows()), sample, margins, reading).read();
    }

    private static Contents read(Iterator<Line> source, Reading reading, boolean pointIsUsual, boolean areEdges) {
        CapacityMargins margins = new CapacityMargins(reading);
        Sample sample = new Sample(source, reading, pointIsUsual, margins);
        if (reading.options.points()
                && sample.rows().size() == 1
                && isHeaderOfPoints(sample.rows().get(0), reading)) {
            return reading.finish(Form.POINTS, new DenseBuilder(0).build(0), List.of(), List.of());
        }
        WishHeader wishes = areEdges ? null : WishHeader.of(sample.rows(), reading);
        if (wishes != null) {
            return new WishReader(wishes, sample, margins, reading).read();
        }
        if (reading.options.demandsWishes() && reading.hasRankWords()) {
            WishReader.requireMinimizing(reading);
        }
        Frame frame = Chosen.withoutIgnored(HeaderSearch.frame(sample, reading), reading);
        PairLayout pairs = PairLayout.of(frame, areEdges, reading);
        if (pairs != null) {
            Contents list = new PairReader(
                            pairs,
                            new CostCells(reading, pointIsUsual, pairs.cost().hasDurations()),
                            reading)
                    .read();
            margins.requireNoRow();
            Bipartition sides = areEdges || reading.options.format() == Format.EDGES ? Bipartition.ofMixed(list) : null;
            return sides == null ? list : sides.turned(reading);
        }
        MatrixLayout matrix = MatrixLayout.of(frame, margins, reading);
        boolean durations = matrix.values().stream().anyMatch(Column::hasDurations);
        return new MatrixReader(matrix, margins, new CostCells(reading, pointIsUsual, durations), reading).read();
    }

    /** A lone line of words heads an empty set of points, unless it is a sentence, such as a program's message of failure. */
    private static boolean isHeaderOfPoints(Row row, Reading reading) {
        List<String> cells =
                IntStream.range(0, row.end()).mapToObj(row.line()::cell).toList();
        return row.count(Cell::isNumber) == 0
                && ((cells.size() > 1 && row.line().origin() != Line.Origin.BLANKS)
                        || cells.stream()
                                .anyMatch(cell -> Names.isAxis(cell)
                                        || reading.options.coordinates().contains(cell)));
    }

    /** The separator of a text of ranked wishes, which has no numbers to tell it by; null for any other text. */
    public static @Nullable Separator separatorOfWishes(TextHead head, Reading reading) {
        String start = head.text().substring(0, Math.min(head.text().length(), HEAD_OF_WISHES));
        Format format = reading.options.format();
        boolean demanded = reading.options.demandsWishes() && (format == null || format == Format.WISHES);
        if (!demanded && (format != null || !WishHeader.mayBeIn(start))) {
            return null;
        }
        Separator separator = Separator.ofLabels(start).get(0);
        List<Row> rows = new ArrayList<>();
        try {
            Iterator<Line> lines = separator.lines(new StringReader(head.text()), reading);
            while (rows.size() < LINES_OF_WISHES && lines.hasNext()) {
                rows.add(new Row(lines.next(), List.of()));
            }
        } catch (BadInputException notThisOne) {
            // The lines so far may still show a header, and reading the whole text names the fault.
        }
        return demanded
                        || (separator.mark() != ' '
                                && IntStream.range(0, rows.size())
                                        .anyMatch(k -> WishHeader.isHeader(
                                                rows.get(k).line(), rows.subList(k + 1, rows.size()))))
                ? separator
                : null;
    }

    /** Whether names are those of the columns of a list: two axes if points are expected, and otherwise a pair's parts. */
    public static boolean areFields(List<String> names, Reading reading) {
        if (reading.options.points()) {
            Set<String> axes = names.stream().map(Names::axis).collect(Collectors.toSet());
            return axes.containsAll(Set.of("x", "y")) || axes.containsAll(Set.of("lat", "lon"));
        }
        return names.stream().anyMatch(Names::isCost)
                || (names.stream().anyMatch(Names::isFirstSide)
                        && names.stream().anyMatch(Names::isSecondSide));
    }
}
