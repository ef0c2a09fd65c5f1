package dev.lapwing.instances.io.table;

import dev.lapwing.instances.io.building.DenseBuilder;
import dev.lapwing.instances.io.cells.CellParser;
import dev.lapwing.instances.io.cells.CostCells;
import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.decoding.Numeral;
import dev.lapwing.instances.io.frame.Body;
import dev.lapwing.instances.io.frame.CapacityMargins;
import dev.lapwing.instances.io.frame.Column;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.reading.Contents;
import dev.lapwing.instances.io.reading.Form;
import dev.lapwing.instances.io.reading.Reading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the rows of a matrix of costs, or of a list of points. */
final class MatrixReader {
    /** So many rows that have only a label are pointed out. */
    private static final int MOST_BARE_ROWS = 3;

    private final MatrixLayout layout;
    private final CapacityMargins margins;
    private final CostCells cells;
    private final Reading reading;
    private final CellParser parser;
    private final int[] indices;
    private final DenseBuilder matrix;
    private final List<String> rowLabels = new ArrayList<>();
    /** For each row, the cell that calls it a total if one does, and otherwise its label. */
    private final List<String> rowNames = new ArrayList<>();
    /** How many cells of each column are empty. */
    private final int[] emptyCells;

    private final String[] firstEmpty;

    private int rows;
    private int column;
    private int bareRows;

    MatrixReader(MatrixLayout layout, CapacityMargins margins, CostCells cells, Reading reading) {
        this.margins = margins;
        this.layout = layout;
        this.cells = cells;
        this.reading = reading;
        parser = new CellParser(reading);
        indices = layout.values().stream().mapToInt(Column::index).toArray();
        emptyCells = new int[indices.length];
        firstEmpty = new String[indices.length];
        matrix = new DenseBuilder(indices.length);
    }

    Contents read() {
        List<Column> needed = Stream.concat(layout.labels().stream(), layout.values().stream())
                .toList();
        new Body(layout.frame(), needed, layout.values(), reading).forEachRow(this::addRow);
        cells.settle().forEach(cell -> {
            double[] row = matrix.row(cell / indices.length);
            row[cell % indices.length] = CostCells.asThousands(row[cell % indices.length]);
        });
        List<String> headings = layout.values().stream().map(Column::heading).toList();
        int[] columns = filledColumns(headings);
        Totals totals = new Totals(matrix, IntStream.range(0, rows).toArray(), columns, reading);
        totals.settle(rowNames, layout.frame().header() == null ? List.of() : headings);
        List<String> keptLabels = labelsOf(totals.rows(), rowLabels);
        if (Set.copyOf(keptLabels).size() < keptLabels.size()) {
            reading.notice("some rows have the same label, and are kept apart");
        }
        List<String> keptHeadings = layout.frame().header() == null ? List.of() : labelsOf(totals.columns(), headings);
        noticeMargins(keptLabels, keptHeadings);
        return reading.finish(
                        reading.options.points() ? Form.POINTS : Form.MATRIX,
                        matrix.build(totals.rows(), totals.columns()),
                        keptLabels,
                        keptHeadings)
                .withCapacities(
                        margins.perRow(Arrays.stream(totals.rows())),
                        margins.perColumn(Arrays.stream(totals.columns())
                                .mapToObj(layout.values()::get)
                                .toList()));
    }

    /** Many labels of this kind, such as Supply A to Supply F, name ordinary rows or columns. */
    private void noticeMargins(List<String> rowLabels, List<String> headings) {
        Set<String> amounts = new LinkedHashSet<>();
        for (List<String> side : List.of(rowLabels, headings)) {
            List<String> named = side.stream().filter(Names::isMargin).toList();
            if (named.size() < side.size() && named.size() <= 2) {
                amounts.addAll(named);
            }
        }
        if (!amounts.isEmpty() && !reading.options.points()) {
            reading.notice("the numbers of "
                    + String.join(" and ", amounts.stream().map(Reading::quote).toList())
                    + " are read as costs; solve takes them for capacities under the name Capacity or Min capacity, and --ignore "
                    + Reading.inFlag(List.copyOf(amounts)) + " leaves them out");
        }
    }

    private static List<String> labelsOf(int[] kept, List<String> labels) {
        return labels.isEmpty()
                ? labels
                : Arrays.stream(kept).mapToObj(labels::get).toList();
    }

    private void addRow(Line line) {
        if (rows % 64 == 0) {
            reading.requireRoomToGrow(rows + 1L, indices.length);
        }
        Supplier<String> advice = () -> advice(line);
        int empty = 0;
        for (column = 0; column < indices.length; column++) {
            Numeral cost = cells.read(line, indices[column], advice);
            matrix.set(rows, column, cost);
            if (Double.isInfinite(cost.value) && line.cell(indices[column]).isEmpty()) {
                if (emptyCells[column]++ == 0) {
                    firstEmpty[column] = line.place(indices[column]);
                }
                empty++;
            }
        }
        if (empty == indices.length && !reading.options.points() && ++bareRows <= MOST_BARE_ROWS) {
            reading.notice(Reading.quote(line.label(line.start()))
                    + " has no costs, and is guessed to be a row with no allowed pair; if it is a heading or a note, give --ignore line:"
                    + line.number());
        }
        for (Column words : layout.words()) {
            if (parser.parse(line.cell(words.index())) == CellParser.Kind.NUMBER && !line.isName(words.index())) {
                throw reading.refuse(
                        line.place(words.index()),
                        words + " has words above and a number here; "
                                + (reading.options.points()
                                        ? "write a number for each point"
                                        : "write x for a forbidden pair")
                                + ", or give " + words.ignoreFlag());
            }
        }
        if (!layout.labels().isEmpty()) {
            String label = layout.rowLabel(line);
            rowLabels.add(label);
            rowNames.add(layout.labels().stream()
                    .map(each -> line.cell(each.index()))
                    .filter(cell -> layout.labels().size() > 1 && Names.isTotal(cell))
                    .findFirst()
                    .orElse(label));
        }
        margins.addRow(line);
        rows++;
    }

    /** The flags under which the cell being read would not be a cost. */
    private String advice(Line line) {
        boolean hasHeader = layout.frame().header() != null;
        boolean hasLabels = !layout.labels().isEmpty();
        List<String> ways = new ArrayList<>();
        if (rows == 0 && !hasHeader && (hasLabels || column > 0)) {
            ways.add("if its line is a header, give --labels " + (hasLabels ? "both" : "columns"));
        } else if (column == 0 && !hasLabels) {
            ways.add("if its column holds labels, give --labels " + (hasHeader ? "both" : "rows"));
        }
        ways.add(layout.values().get(column).ignoreFlag() + " leaves out its column, and --ignore line:" + line.number()
                + " its row");
        return " (" + String.join("; ", ways) + ")";
    }

    /** A column with neither a heading nor a cell is only space. */
    private int[] filledColumns(List<String> headings) {
        int[] kept = IntStream.range(0, indices.length)
                .filter(k -> emptyCells[k] < rows || !headings.get(k).isEmpty())
                .toArray();
        if (rows == 0 || kept.length == 0) {
            throw reading.refuseAsEmpty(", only labels or words");
        }
        for (int k : kept) {
            if (emptyCells[k] > 0 && reading.options.points()) {
                throw reading.notACoordinate(
                        "an empty cell",
                        firstEmpty[k],
                        " (" + layout.values().get(k).ignoreFlag() + " leaves out its column)");
            }
        }
        if (kept[kept.length - 1] - kept[0] >= kept.length) {
            reading.notice("an empty column inside the table is skipped"
                    + (reading.options.points() ? "" : "; fill it with x to make it a column with no allowed pair"));
        }
        if (Arrays.stream(kept).anyMatch(k -> emptyCells[k] > 0)) {
            reading.notice("empty cells are read as forbidden pairs");
        }
        return kept;
    }
}
