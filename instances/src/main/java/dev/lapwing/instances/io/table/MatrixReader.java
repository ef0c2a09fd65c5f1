package dev.lapwing.instances.io.table;

import dev.lapwing.api.Goal;
import dev.lapwing.api.Problem;
import dev.lapwing.instances.io.ReadOptions.Labels;
import dev.lapwing.instances.io.audit.Account;
import dev.lapwing.instances.io.audit.Audit;
import dev.lapwing.instances.io.building.DenseBuilder;
import dev.lapwing.instances.io.cells.CellParser;
import dev.lapwing.instances.io.cells.CostCells;
import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.decoding.Numeral;
import dev.lapwing.instances.io.frame.Body;
import dev.lapwing.instances.io.frame.CapacityMargins;
import dev.lapwing.instances.io.frame.Cell;
import dev.lapwing.instances.io.frame.Column;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.frame.Ratings;
import dev.lapwing.instances.io.frame.Row;
import dev.lapwing.instances.io.reading.Contents;
import dev.lapwing.instances.io.reading.Form;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.reading.Way;
import dev.lapwing.instances.io.responses.Responses;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a matrix of costs, or of a list of points. */
final class MatrixReader {
    /** So many rows that have only a label are pointed out. */
    private static final int MOST_BARE_ROWS = 3;

    /** A grid may have ranks up to this, even if it has fewer columns. */
    private static final int LONGEST_RANKING = 20;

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

    private final Account account;
    private final @Nullable Responses responses;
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
        Row header = layout.frame().header();
        account = new Account(header == null ? null : header.line(), layout.labels(), layout.values(), layout.others());
        responses = layout.who() == null ? null : new Responses(layout.who(), reading);
    }

    Contents read() {
        List<Column> needed = Stream.concat(layout.labels().stream(), layout.values().stream())
                .toList();
        Body body = new Body(layout.frame(), needed, layout.values(), reading);
        body.forEachRow(this::addRow);
        account.drop(body.dropped());
        cells.settle().forEach(cell -> {
            double[] row = matrix.row(cell / indices.length);
            row[cell % indices.length] = CostCells.asThousands(row[cell % indices.length]);
        });
        List<String> headings = layout.headings();
        int[] columns = filledColumns(headings);
        int[] counted = IntStream.range(0, rows).toArray();
        if (responses != null) {
            counted = responses.kept();
            account.merge(responses.merges());
        }
        Totals totals = new Totals(matrix, counted, columns, reading);
        totals.settle(rowNames, layout.frame().header() == null ? List.of() : headings);
        List<String> keptLabels = labelsOf(totals.rows(), rowLabels);
        if (responses == null && Set.copyOf(keptLabels).size() < keptLabels.size()) {
            reading.notice("some rows have the same label, and are kept apart");
        }
        List<String> keptHeadings = layout.frame().header() == null ? List.of() : labelsOf(totals.columns(), headings);
        Contents read = reading.finish(
                        reading.options.points() ? Form.POINTS : Form.MATRIX,
                        matrix.build(totals.rows(), totals.columns()),
                        keptLabels,
                        keptHeadings)
                .withCapacities(
                        margins.perRow(Arrays.stream(totals.rows())),
                        margins.perColumn(Arrays.stream(totals.columns())
                                .mapToObj(layout.values()::get)
                                .toList()));
        Audit.passed(read, account, reading);
        return reading.options.demandsWishes() && holdsRanks(read.problem()) ? read.as(Form.WISHES) : read;
    }

    private boolean holdsRanks(Problem problem) {
        int most = Math.max(LONGEST_RANKING, problem.columns());
        return problem.goal() == Goal.MINIMIZE
                && reading.options.missing() == null
                && Arrays.stream(problem.costs().toArrays())
                        .flatMapToDouble(Arrays::stream)
                        .allMatch(cost -> Double.isInfinite(cost) || (cost % 1 == 0 && cost >= 1 && cost <= most));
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
        Supplier<List<Way>> advice = () -> ways(line);
        int empty = 0;
        for (column = 0; column < indices.length; column++) {
            Numeral cost = cells.read(line, indices[column], advice);
            matrix.set(rows, column, cost);
            if ((Double.isInfinite(cost.value) || reading.options.missing() != null)
                    && line.cell(indices[column]).isEmpty()) {
                if (emptyCells[column]++ == 0) {
                    firstEmpty[column] = line.place(indices[column]);
                }
                empty++;
            }
        }
        if (empty == indices.length
                && !reading.options.points()
                && reading.options.missing() == null
                && ++bareRows <= MOST_BARE_ROWS) {
            reading.notice(Reading.quote(line.label(line.start()))
                    + " has no costs, and is guessed to be a row with no allowed pair; if it is a heading or a note, give --ignore line:"
                    + line.number());
        }
        for (Column words : layout.words()) {
            if (parser.parse(line.cell(words.index())) == CellParser.Kind.NUMBER && !line.isName(words.index())) {
                throw reading.doubt(
                        line.place(words.index()),
                        words + " has words above and a number here; "
                                + (reading.options.points()
                                        ? "write a number for each point"
                                        : "write x for a forbidden pair"),
                        Column.ignoring(List.of(words)));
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
        if (responses != null) {
            responses.add(line);
        }
        account.see(line);
        margins.addRow(line);
        rows++;
    }

    /** The flags under which the cell being read would not be a cost. */
    private List<Way> ways(Line line) {
        boolean hasHeader = layout.frame().header() != null;
        boolean hasLabels = !layout.labels().isEmpty();
        List<Way> ways = new ArrayList<>();
        if (rows == 0 && !hasHeader && (hasLabels || column > 0)) {
            ways.add(Way.of(hasLabels ? Labels.BOTH : Labels.COLUMNS).to("take its line as a header"));
        } else if (column == 0 && !hasLabels) {
            ways.add(Way.of(hasHeader ? Labels.BOTH : Labels.ROWS).to("take its column as labels"));
        }
        boolean hasNumbers = layout.values().stream().anyMatch(each -> each.count(Cell::isNumber) > 0);
        if (!reading.options.points() && !(hasNumbers && column == 0 && !hasLabels)) {
            ways.addAll(Ratings.mapping(
                    Stream.concat(
                            Stream.of(line.cell(indices[column])),
                            layout.values().stream().flatMap(Column::texts)),
                    hasNumbers,
                    reading));
        }
        ways.add(Column.ignoring(List.of(layout.values().get(column))).to("leave out its column"));
        ways.add(Way.ignoringLine(line.number()).to("leave out its row"));
        return ways;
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
                throw reading.doubt(
                        reading.notACoordinate("an empty cell", firstEmpty[k]),
                        List.of(Column.ignoring(List.of(layout.values().get(k)))));
            }
        }
        if (kept[kept.length - 1] - kept[0] >= kept.length) {
            reading.notice("an empty column inside the table is skipped"
                    + (reading.options.points() ? "" : "; fill it with x to make it a column with no allowed pair"));
        }
        if (reading.options.missing() == null && Arrays.stream(kept).anyMatch(k -> emptyCells[k] > 0)) {
            reading.notice("empty cells are read as forbidden pairs");
        }
        return kept;
    }
}
