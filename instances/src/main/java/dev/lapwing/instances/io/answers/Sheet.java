package dev.lapwing.instances.io.answers;

import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.cells.Separator;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.reading.LeftOut;
import dev.lapwing.instances.io.reading.Reading;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * One way to divide a grid into a header and a body.
 *
 * @param header the headings, aligned with the body; empty if there are none
 * @param doubt what speaks against this division, on the scale of {@link Candidate#doubt}
 */
record Sheet(List<String> header, List<Line> body, AnswerGrid.Dialect dialect, int doubt, List<String> leftOut) {
    private static final List<String> OWN = List.of("row", "column", "cost");

    /** The grid without comments, titles, empty margins and closing remarks, which are noted as left out. */
    static AnswerGrid trimmed(AnswerGrid grid, int rows, Predicate<String> isLabel, LeftOut leftOut) {
        if (grid.headed() || isListWithGaps(grid, rows)) {
            return grid;
        }
        List<Line> lines = new ArrayList<>();
        for (Line line : grid.lines()) {
            if (line.cell(0).matches("#( .*)?") && !isLabel.test(line.cell(0))) {
                // NumPy writes a header as a comment.
                List<String> words = List.of(
                        String.join(" ", cells(line)).substring(1).strip().split("[\\s,;]+"));
                if (lines.isEmpty() && Names.namesBothSides(words)) {
                    lines.add(new Line(line.number(), words, line.origin()));
                } else {
                    leftOut.line("comment", line.place(), String.join(" ", cells(line)));
                }
            } else if (!line.isEmpty()
                    && (!line.isRule() || isLabel.test(line.cell(0)))
                    && !Separator.isDeclaration(line)) {
                lines.add(line);
            }
        }
        while (lines.size() > 1 && isRemark(lines.get(lines.size() - 1), isLabel)) {
            Line last = lines.remove(lines.size() - 1);
            leftOut.line("note", last.place(), last.label(last.start()));
        }
        while (lines.size() > 1 && isTitle(lines.get(0), lines, isLabel)) {
            Line first = lines.remove(0);
            leftOut.line("title", first.place(), first.label(first.start()));
        }
        BitSet margin = new BitSet();
        margin.set(0, lines.stream().mapToInt(Line::start).min().orElse(0));
        return new AnswerGrid(
                margin.isEmpty()
                        ? lines
                        : lines.stream().map(line -> line.without(margin)).toList(),
                grid.dialect());
    }

    /** In a single column that has a line for each row, an empty line is a row without a partner. */
    private static boolean isListWithGaps(AnswerGrid grid, int rows) {
        long filled = grid.lines().stream().filter(line -> !line.isEmpty()).count();
        return grid.width() == 1
                && filled < grid.lines().size()
                && filled <= rows
                && grid.lines().size() >= rows;
    }

    private static boolean isRemark(Line line, Predicate<String> isLabel) {
        String first = line.cell(line.start());
        return (Names.isTotal(first) || first.matches("(?is)(dtype|name|total|cost):.*")) && !isLabel.test(first);
    }

    /** A lone word above two columns may be the heading of the second, as R writes it. */
    private static boolean isTitle(Line line, List<Line> lines, Predicate<String> isLabel) {
        Line next = lines.get(1);
        String last = line.cell(line.end() - 1);
        boolean aboveHeader = Names.namesBothSides(cells(next))
                && !Names.namesBothSides(cells(line))
                && cells(next).stream().noneMatch(isLabel);
        boolean lone = line.start() + 1 == line.end() && line.start() <= next.start();
        return last.chars().anyMatch(Character::isLetter)
                && !isLabel.test(last)
                && !Side.isNobody(last)
                && (last.endsWith(":")
                        || aboveHeader
                        || (lone && lines.get(lines.size() - 1).end() > line.end()));
    }

    private static List<String> cells(Line line) {
        return IntStream.range(0, line.end()).mapToObj(line::label).toList();
    }

    /** The grid with its first line as a header, or without one, or both where either may be right. */
    static List<Sheet> of(AnswerGrid grid, Side rows, Side columns) {
        List<Line> lines = grid.lines();
        Sheet bare = new Sheet(List.of(), lines, grid.dialect(), 0, List.of());
        if (lines.isEmpty() || lines.get(0).isEmpty()) {
            return List.of(bare);
        }
        List<Line> body = lines.subList(1, lines.size());
        List<String> first = cells(lines.get(0));
        boolean lacksCorner = !body.isEmpty()
                && body.stream().allMatch(line -> line.size() == lines.get(0).size() + 1);
        List<String> header = lacksCorner ? cells(lines.get(0).withCorner()) : first;
        Sheet headed = new Sheet(
                header.stream().map(name -> name.replaceFirst("\\s*[:=]$", "")).toList(),
                body,
                header.equals(List.of("", "x")) || header.equals(List.of("x")) ? AnswerGrid.Dialect.R : grid.dialect(),
                0,
                List.of());
        if (headed.isOwn()) {
            return List.of(headed.firstOfRanking());
        }
        if (grid.headed()) {
            return List.of(headed);
        }
        if (body.isEmpty()) {
            return List.of(bare);
        }
        if (first.stream().noneMatch(cell -> rows.index(cell) >= 0) && rows.hasWords(first)) {
            boolean labels = first.stream().anyMatch(cell -> rows.knows(cell) || columns.knows(cell));
            return !labels ? List.of(headed) : Names.namesBothSides(first) ? List.of(headed, bare) : List.of(bare);
        }
        // Without names, pandas heads the columns 0, 1 and so on.
        boolean corner = header.get(0).isEmpty();
        List<String> numbers = header.subList(corner ? 1 : 0, header.size());
        if (!rows.counts(numbers) || rows.index(numbers.get(0)) != 0) {
            return List.of(bare);
        }
        List<String> leftOut = List.of("the header " + Reading.quote(String.join(",", numbers)));
        return corner
                ? List.of(headed)
                : List.of(bare, new Sheet(header, body, grid.dialect(), Candidate.LESS_LIKELY, leftOut));
    }

    /** Whether it has the header that {@code solve --out} writes. */
    boolean isOwn() {
        int from = heading(0).equals("rank") ? 1 : 0;
        return header.size() >= from + 3 && header.subList(from, from + 3).equals(OWN);
    }

    private Sheet firstOfRanking() {
        if (!heading(0).equals("rank") || body.isEmpty()) {
            return this;
        }
        List<Line> best = body.stream()
                .filter(line -> line.cell(0).equals(body.get(0).cell(0)))
                .toList();
        long others = column(0).stream().distinct().count() - 1;
        return new Sheet(
                header,
                best,
                dialect,
                doubt,
                others == 0
                        ? List.of()
                        : List.of(others + " later assignment" + (others == 1 ? "" : "s") + " of the ranking"));
    }

    int width() {
        return Math.max(header.size(), body.stream().mapToInt(Line::end).max().orElse(0));
    }

    String heading(int index) {
        return index < header.size() ? header.get(index) : "";
    }

    List<String> column(int index) {
        return body.stream().map(line -> line.label(index)).toList();
    }

    /** A column, for a message. */
    String describe(int index) {
        if (index == 0 && !header.isEmpty() && heading(0).isEmpty()) {
            return "the index";
        }
        return heading(index).isEmpty() ? "column " + (index + 1) : "the column " + Reading.quote(heading(index));
    }
}
