package dev.lapwing.instances.io.limits;

import dev.lapwing.instances.io.answers.AnswerGrid;
import dev.lapwing.instances.io.answers.Side;
import dev.lapwing.instances.io.cells.Limit;
import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.cells.Separator;
import dev.lapwing.instances.io.frame.Quantities;
import dev.lapwing.instances.io.reading.Preview;
import dev.lapwing.instances.io.reading.Reading;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The cells of a file of capacities, laid out with one member on each line.
 *
 * @param labels the column of labels, or {@link #NONE} if the limits go in the members' order
 * @param known how many different members that column names
 */
record LimitSheet(List<Line> lines, int labels, long known) {
    static final int NONE = -1;

    private static final int MOST_COLUMNS = 50;

    /** Of the ways to split and turn the cells, the one that names the most members. */
    static LimitSheet of(List<AnswerGrid> grids, Side side) {
        List<List<Line>> layouts = new ArrayList<>();
        BitSet turned = new BitSet();
        for (AnswerGrid grid : grids) {
            List<Line> lines = grid.lines().stream()
                    .filter(line -> !line.isEmpty() && !line.isRule() && !Separator.isDeclaration(line))
                    .filter(line -> !line.cell(0).startsWith("# ") || side.knows(line.cell(0)))
                    .toList();
            layouts.add(lines);
            if (!lines.isEmpty() && lines.size() <= MOST_COLUMNS) {
                turned.set(layouts.size());
                layouts.add(new AnswerGrid(lines, grid.dialect()).transposed().lines());
            }
            if (!lines.isEmpty() && lines.get(0).origin() == Line.Origin.BLANKS) {
                layouts.add(lines.stream().map(LimitSheet::splitBeforeLastWord).toList());
            }
        }
        LimitSheet best = new LimitSheet(layouts.get(0), NONE, 0);
        for (int k = 0; k < layouts.size(); k++) {
            List<Line> lines = layouts.get(k);
            int width = width(lines);
            if (width <= 1 && lines.stream().filter(LimitSheet::hasLimit).count() == side.size) {
                return new LimitSheet(lines, NONE, 0);
            }
            for (int index = 0; index < Math.min(width, MOST_COLUMNS) && width > 1; index++) {
                long known = known(lines, index, side, turned.get(k));
                best = known > best.known ? new LimitSheet(lines, index, known) : best;
            }
        }
        return best;
    }

    private static long known(List<Line> lines, int index, Side side, boolean turned) {
        List<String> cells = lines.stream().map(line -> line.label(index)).toList();
        List<String> named = cells.stream().filter(side::knows).distinct().toList();
        // Where the labels are numbers, the limits may look like them.
        boolean areLimits = !side.hasWords(named)
                && (cells.stream().limit(3).anyMatch(cell -> isHeading(cell) && cell.split(" ", -1).length < 3)
                        || (turned && named.size() < side.size)
                        || lines.stream().noneMatch(line -> hasLimitBeside(line, index)));
        return areLimits ? 0 : named.size();
    }

    /** As in "Robot lab: 3". */
    private static Line splitBeforeLastWord(Line line) {
        String label = IntStream.range(0, line.end() - 1).mapToObj(line::cell).collect(Collectors.joining(" "));
        return new Line(
                line.number(), List.of(label.replaceFirst(" ?[:=]$", ""), line.cell(line.end() - 1)), line.origin());
    }

    private static int width(List<Line> lines) {
        return lines.stream().mapToInt(Line::end).max().orElse(0);
    }

    private static boolean hasLimit(Line line) {
        return hasLimitBeside(line, NONE);
    }

    private static boolean hasLimitBeside(Line line, int skipped) {
        return IntStream.range(0, line.end())
                .anyMatch(index -> index != skipped && Limit.parse(line.cell(index)) != null);
    }

    private static boolean isHeading(String cell) {
        Quantities.Kind kind = Quantities.of(cell);
        return kind == Quantities.Kind.LIMIT || kind == Quantities.Kind.BOUND;
    }

    private static long headings(Line line) {
        boolean isTitle = line.end() == 1;
        return isTitle
                ? 0
                : IntStream.range(0, line.end())
                        .filter(index -> isHeading(line.cell(index)))
                        .count();
    }

    /** The index of the first line that is no title or header. */
    int start() {
        return IntStream.range(0, lines.size())
                .filter(k -> hasLimit(lines.get(k))
                        && (labels == NONE || !lines.get(k).cell(labels).isEmpty()))
                .findFirst()
                .orElse(lines.size());
    }

    /** The columns of limits: those headed so, or else the one or two that hold numbers. Says which others are left out. */
    Columns columns(Reading reading) {
        List<Line> body = lines.subList(start(), lines.size());
        if (reading.preview().isEmpty()) {
            lines.stream()
                    .limit(Preview.MOST_LINES)
                    .forEach(line -> reading.preview().add(line.place(), 1, line.end(), line::label));
        }
        // A line of units may stand below the header.
        Line above = lines.subList(0, start()).stream()
                .reduce(
                        new Line(0, List.of(), Line.Origin.SEPARATED),
                        (upper, lower) -> headings(lower) >= headings(upper) ? lower : upper);
        boolean lacksCorner = !body.isEmpty()
                && above.size() > 1
                && above.size() + 1 == body.get(0).size();
        Line header = lacksCorner ? above.withCorner() : above;
        List<Integer> filled = IntStream.range(0, width(body))
                .filter(index -> index != labels
                        && body.stream().anyMatch(line -> !line.cell(index).isEmpty()))
                .boxed()
                .toList();
        List<Integer> numeric = filled.stream()
                .filter(index -> body.stream().anyMatch(line -> Limit.parse(line.cell(index)) != null))
                .toList();
        Columns columns = new LimitHeadings(header, labels, reading).choose(numeric);
        filled.stream()
                .filter(index -> index != columns.least && index != columns.most)
                .forEach(index -> reading.leftOut()
                        .add(
                                header.cell(index).isEmpty()
                                        ? "column " + (index + 1)
                                        : "the column " + Reading.quote(header.label(index))));
        return columns;
    }

    /** The columns of the minimums and the maximums. Either may be {@link #NONE}. */
    record Columns(int least, int most) {
        boolean areEmptyIn(Line line) {
            return line.cell(least).isEmpty() && line.cell(most).isEmpty();
        }

        Limit read(Line line, Reading reading) {
            Limit limit = least == NONE ? Limit.ANY : Limit.ANY.narrowedBy(line, least, true, reading, "");
            return most == NONE ? limit : limit.narrowedBy(line, most, false, reading, "");
        }
    }
}
