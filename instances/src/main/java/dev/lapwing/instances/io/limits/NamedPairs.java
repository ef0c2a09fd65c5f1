package dev.lapwing.instances.io.limits;

import dev.lapwing.instances.io.CostTable;
import dev.lapwing.instances.io.answers.AnswerGrid;
import dev.lapwing.instances.io.answers.Side;
import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.cells.Separator;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.frame.Ratings;
import dev.lapwing.instances.io.reading.Reading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Finds the pairs that a file names by their labels. Every line must name one, so that a misspelt label cannot pass. */
public final class NamedPairs {
    private static final int MOST_COLUMNS = 50;
    private static final int MOST_HEADERS = 3;
    private static final int MOST_LINES_TO_JUDGE = 1000;

    private final CostTable table;
    private final boolean fixes;
    private final Reading reading;

    /** The cells that name a line's row and its column. */
    private record Layout(List<Line> lines, Side rows, int row, Side columns, int column) {
        long pairs() {
            return lines.stream()
                    .limit(MOST_LINES_TO_JUDGE)
                    .filter(line -> rows.knows(line.label(row)) && columns.knows(line.label(column)))
                    .count();
        }
    }

    /** {@code fixes} says that the pairs must be chosen, so that a label may not stand for several namesakes. */
    public NamedPairs(CostTable table, boolean fixes, Reading reading) {
        this.table = table;
        this.fixes = fixes;
        this.reading = reading;
    }

    public List<int[]> read(List<AnswerGrid> grids) {
        Layout layout = likeliest(grids);
        List<Line> lines = layout.lines;
        int start = 0;
        while (start < Math.min(lines.size(), MOST_HEADERS) && isHeader(lines.get(start), layout)) {
            start++;
        }
        List<Line> body = lines.subList(start == lines.size() ? Math.min(start, 1) : start, lines.size());
        if (!body.isEmpty() && layout.pairs() == 0) {
            throw reading.refuse(
                    body.get(0).place(),
                    "no line names a row and a column of the costs; write a pair on each line, such as "
                            + Reading.quote(table.rowName(0) + "," + table.columnName(0)));
        }
        Line header = start > 0 ? lines.get(start - 1) : new Line(0, List.of(), Line.Origin.SEPARATED);
        List<int[]> sides = new ArrayList<>(List.of(new int[] {layout.row, layout.column}));
        for (int index = 0; index < width(body); index++) {
            if (index != layout.row && index != layout.column) {
                placeFurther(index, layout, header, body, sides);
            }
        }
        Set<int[]> pairs = new TreeSet<>(Arrays::compare);
        for (Line line : body) {
            for (int[] side : sides) {
                if (side == sides.get(0)
                        || !(line.cell(side[0]).isEmpty() || line.cell(side[1]).isEmpty())) {
                    for (int row : named(layout.rows, line, side[0], "row")) {
                        named(layout.columns, line, side[1], "column")
                                .forEach(column -> pairs.add(new int[] {row, column}));
                    }
                }
            }
        }
        return List.copyOf(pairs);
    }

    private Layout likeliest(List<AnswerGrid> grids) {
        Layout best = null;
        long most = -1;
        for (AnswerGrid grid : grids) {
            List<Line> lines = grid.lines().stream()
                    .filter(line -> !line.isEmpty()
                            && !line.isRule()
                            && !Separator.isDeclaration(line)
                            && !line.cell(0).matches("#( .*)?|```\\w*"))
                    .toList();
            boolean fromZero = lines.stream()
                    .anyMatch(line -> line.cell(0).equals("0") || line.cell(1).equals("0"));
            Side rows = side("row", table.rowLabels(), table.problem().rows(), fromZero);
            Side columns = side("column", table.columnLabels(), table.problem().columns(), fromZero);
            int width = Math.max(2, Math.min(width(lines), MOST_COLUMNS));
            for (int row = 0; row < width; row++) {
                for (int column = 0; column < width; column++) {
                    Layout layout = new Layout(lines, rows, row, columns, column);
                    // Where either order fits, the headings tell, and else the row comes first.
                    long score = row == column
                            ? -1
                            : 2 * layout.pairs()
                                    + (!lines.isEmpty()
                                                    && Names.isFirstSide(
                                                            lines.get(0).cell(row))
                                                    && Names.isSecondSide(
                                                            lines.get(0).cell(column))
                                            ? 1
                                            : 0);
                    if (score > most) {
                        most = score;
                        best = layout;
                    }
                }
            }
        }
        return Objects.requireNonNull(best);
    }

    private Side side(String member, List<String> labels, int size, boolean fromZero) {
        if (labels.isEmpty()) {
            reading.notice(
                    "the " + member + "s have no labels, so it is taken to count them from " + (fromZero ? 0 : 1));
        }
        return new Side(
                member, size, labels.isEmpty() ? k -> Integer.toString(fromZero ? k : k + 1) : labels::get, reading);
    }

    private static int width(List<Line> lines) {
        return lines.stream().mapToInt(Line::end).max().orElse(0);
    }

    /** A title or header names nobody, and has no pair with a digit, as a mistaken one may be. */
    private boolean isHeader(Line first, Layout layout) {
        boolean headed = IntStream.range(0, first.end())
                        .mapToObj(first::label)
                        .noneMatch(cell -> layout.rows.knows(cell) || layout.columns.knows(cell))
                && (first.end() == 1
                        || IntStream.of(layout.row, layout.column)
                                .noneMatch(index -> first.cell(index).matches(".*\\d.*")));
        if (headed) {
            reading.leftOut().line("header", first.place(), first.label(layout.row) + "," + first.label(layout.column));
        }
        return headed;
    }

    /** A further column that names partners gives further pairs. One that may say which lines count is refused. */
    private void placeFurther(int index, Layout layout, Line header, List<Line> body, List<int[]> sides) {
        List<String> cells = body.stream().map(line -> line.label(index)).toList();
        List<String> filled =
                cells.stream().filter(cell -> !cell.isEmpty()).distinct().toList();
        String name = header.cell(index).isEmpty()
                ? "column " + (index + 1)
                : "the column " + Reading.quote(header.label(index));
        boolean listed = header.isEmpty() || layout.rows.hasWords(filled);
        if (cells.stream().distinct().count() > 1 && Ratings.areYesAndNo(cells)) {
            throw reading.refuse(name + " may say which lines count; keep only the lines that do");
        } else if (listed
                && filled.stream().anyMatch((layout.column > layout.row ? layout.columns : layout.rows)::knows)
                && index > Math.max(layout.row, layout.column)) {
            sides.add(layout.column > layout.row ? new int[] {layout.row, index} : new int[] {index, layout.column});
        } else if (!filled.isEmpty()) {
            reading.leftOut().add(name);
        }
    }

    private List<Integer> named(Side side, Line line, int index, String member) {
        String label = line.label(index);
        List<Integer> named = side.named(label);
        if (named.isEmpty() || (fixes && named.size() > 1)) {
            throw reading.refuse(
                    line.place(index),
                    named.isEmpty()
                            ? "the costs have no " + member + " " + Reading.quote(label)
                                    + "; correct the label, or take its line out"
                            : named.size() + " " + member + "s are called " + Reading.quote(label)
                                    + "; give them different labels, as --name can");
        }
        return named;
    }
}
