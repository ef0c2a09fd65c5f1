package dev.lapwing.instances.io.table;

import dev.lapwing.instances.io.audit.Account;
import dev.lapwing.instances.io.audit.Audit;
import dev.lapwing.instances.io.building.Members;
import dev.lapwing.instances.io.building.PairsBuilder;
import dev.lapwing.instances.io.cells.CostCells;
import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.frame.Body;
import dev.lapwing.instances.io.frame.Cell;
import dev.lapwing.instances.io.frame.Column;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.frame.Ratings;
import dev.lapwing.instances.io.frame.Row;
import dev.lapwing.instances.io.reading.Contents;
import dev.lapwing.instances.io.reading.Form;
import dev.lapwing.instances.io.reading.Meanings;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.reading.Way;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a list of pairs. The rows and columns are the labels that occur. */
final class PairReader {
    private static final Pattern NOT_GIST = Pattern.compile("\\s|\\.0*$|^0+");
    private static final Pattern NUMPY_INDEX = Pattern.compile("\\d\\.\\d+e\\+\\d\\d");

    private final PairLayout layout;
    private final CostCells cells;
    private final Reading reading;
    private final PairsBuilder pairs;
    private final Members rows = new Members();
    private final Members columns = new Members();
    private final List<Column> others;
    private final Account account;
    private String rowAbove = "";

    PairReader(PairLayout layout, CostCells cells, Reading reading) {
        this.layout = layout;
        this.cells = cells;
        this.reading = reading;
        pairs = new PairsBuilder(
                reading, layout.frame().body().get(0).line().origin().lineName());
        List<Column> sides = List.of(layout.row(), layout.column());
        others = layout.frame().columns().stream()
                .filter(column -> !sides.contains(column) && !column.equals(layout.cost()) && !column.isBlank())
                .toList();
        Row header = layout.frame().header();
        account = new Account(header == null ? null : header.line(), sides, List.of(layout.cost()), others);
    }

    Contents read() {
        List<Column> used = List.of(layout.row(), layout.column(), layout.cost());
        if (reading.options.capacities() && others.stream().anyMatch(column -> Names.isCapacity(column.heading()))) {
            reading.notice("capacities are not read from a list of pairs; give them with --per-row or --per-column");
        }
        Body body = new Body(layout.frame(), used, List.of(layout.cost()), reading);
        others.forEach(column -> reading.leftOut().add(column.toString()));
        body.forEachRow(this::addPair);
        account.drop(body.dropped());
        cells.settle().forEach(pair -> pairs.change(pair, CostCells::asThousands));
        List<String> rowLabels = rows.ordered();
        List<String> columnLabels = columns.ordered();
        pointOutLookAlikes(rowLabels);
        pointOutLookAlikes(columnLabels);
        pairs.renumber(rows.placesIn(rowLabels), columns.placesIn(columnLabels));
        return Audit.passed(
                reading.finish(Form.PAIRS, pairs.build(rows.size(), columns.size()), rowLabels, columnLabels),
                account,
                reading);
    }

    private void addPair(Line line) {
        // Most lines have labels that have come before, and those need no second look.
        String shown = line.label(layout.row().index());
        int row = rows.find(shown);
        int column = columns.find(line.label(layout.column().index()));
        if (row >= 0 && column >= 0) {
            rowAbove = shown;
            addCost(line, row, column);
        } else {
            addWithNewLabel(line);
        }
    }

    private void addWithNewLabel(Line line) {
        String rowLabel = label(line, layout.row());
        String columnLabel = label(line, layout.column());
        if ((!rows.has(rowLabel) && Totals.dropsPair(rowLabel, line, reading))
                || (!columns.has(columnLabel) && Totals.dropsPair(columnLabel, line, reading))) {
            return;
        }
        if (rowLabel.isEmpty() && !columnLabel.isEmpty() && !rowAbove.isEmpty() && line.origin() != Line.Origin.JSON) {
            reading.notice("a line without a row is guessed to have that of the line above, as in a pivot table");
            rowLabel = rowAbove;
        }
        rowAbove = rowLabel;
        if (rowLabel.isEmpty() || columnLabel.isEmpty()) {
            throw reading.doubt(
                    line.place(),
                    "a line of a list of pairs has a row, a column and a cost",
                    Way.ignoringLine(line.number()).to("leave this one out"));
        }
        addCost(line, rows.numberOf(rowLabel), columns.numberOf(columnLabel));
    }

    private void addCost(Line line, int row, int column) {
        if (line.cell(layout.cost().index()).isEmpty() && reading.options.missing() == null) {
            reading.notice("empty cells are read as forbidden pairs");
        }
        account.see(line);
        pairs.add(
                row,
                column,
                isMarked(line) ? cells.forbid() : cells.read(line, layout.cost().index(), () -> ways(line)),
                line.number());
        if (pairs.size() % PairsBuilder.STRETCH == 0) {
            rows.endStretch();
            columns.endStretch();
            pairs.requireRoomToGrow(
                    rows.size() + columns.size(), times -> rows.projected(times) + columns.projected(times));
        }
    }

    /** Whether a further column has a mark that the user has said forbids the pair. */
    private boolean isMarked(Line line) {
        if (reading.meanings().hasWords()) {
            for (Column column : others) {
                if (Meanings.FORBIDDEN.equalsIgnoreCase(
                        reading.meanings().ofMark(column.heading(), line.cell(column.index())))) {
                    reading.notice("the marks in " + column + " forbid their pairs");
                    return true;
                }
            }
        }
        return false;
    }

    private List<Way> ways(Line line) {
        Column cost = layout.cost();
        List<Way> ways = new ArrayList<>(Ratings.mapping(
                Stream.concat(Stream.of(line.cell(cost.index())), cost.texts()),
                cost.count(Cell::isNumber) > 0,
                reading));
        ways.add(Way.ignoringLine(line.number()).to("leave out its line"));
        return ways;
    }

    /** A label with its accents composed, and with an index that NumPy wrote as 1.200000000000000000e+01 as 12. */
    private String label(Line line, Column column) {
        cells.requireCalculated(line, column.index(), List::of);
        String cell = line.label(column.index());
        double whole =
                cell.contains("e+") && NUMPY_INDEX.matcher(cell).matches() ? Double.parseDouble(cell) : Double.NaN;
        return whole < 0x1p53 && whole % 1 == 0
                ? Long.toString((long) whole)
                : Normalizer.normalize(cell, Normalizer.Form.NFC);
    }

    /** Gives a notice of labels that are nearly the same, since each spelling becomes a row or column of its own. */
    private void pointOutLookAlikes(List<String> labels) {
        Map<String, String> byGist = new HashMap<>();
        for (String label : labels) {
            String bare = Names.isSerial(label) && label.charAt(0) != '0'
                    ? label
                    : NOT_GIST.matcher(Normalizer.normalize(label, Normalizer.Form.NFKC))
                            .replaceAll("");
            String gist = bare.toLowerCase(Locale.ROOT);
            String earlier = byGist.putIfAbsent(gist, label);
            if (earlier != null) {
                reading.notice(Reading.quote(earlier) + " and " + Reading.quote(label)
                        + " look alike, but are read as different labels");
                return;
            }
        }
    }
}
