package dev.lapwing.instances.io.frame;

import dev.lapwing.instances.io.cells.CellParser;
import dev.lapwing.instances.io.cells.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table's first lines, divided into titles, header and body.
 *
 * @param header the line that names the columns, aligned with the body
 * @param extraHeaders other lines of the header: groups of columns, units, or the heading of the labels
 * @param body the rows of the sample from the first below the header, without notes under the table
 * @param lacksCorner whether the first line is one cell shorter than all the others
 */
public record Frame(
        Sample sample,
        List<Row> titles,
        @Nullable Row header,
        List<Row> extraHeaders,
        List<Row> body,
        boolean lacksCorner) {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[](.*)[)\\]]");

    public static Frame of(Sample sample, List<Row> titles, List<Row> headers, List<Row> below) {
        List<Row> body = new ArrayList<>(below);
        while (body.size() > 1 && isNote(body.get(body.size() - 1))) {
            body.remove(body.size() - 1);
        }
        if (headers.isEmpty()) {
            return new Frame(sample, titles, null, List.of(), body, isShort(body.get(0), body.subList(1, body.size())));
        }
        // Of several lines, the one that tells most columns apart names them, and the lower among equals.
        Row header = headers.stream()
                .reduce((upper, lower) -> namesBetter(lower, upper) ? lower : upper)
                .orElseThrow();
        List<Row> extra = new ArrayList<>(headers);
        extra.remove(header);
        List<Row> above = new ArrayList<>(titles);
        if (!above.isEmpty() && headers.get(0).directlyFollows(above.get(above.size() - 1))) {
            if (above.get(above.size() - 1).start() > header.start()) {
                extra.add(0, above.remove(above.size() - 1));
            }
        }
        if (namesTheLabels(header, body)) {
            extra.add(body.remove(0));
        }
        boolean lacksCorner = isShort(header, body);
        return new Frame(sample, above, lacksCorner ? header.withCorner() : header, extra, body, lacksCorner);
    }

    private static boolean namesBetter(Row lower, Row upper) {
        boolean upperIsGroups = names(lower) > 1 && 2 * names(upper) <= filled(lower);
        return (names(lower) >= names(upper) || upperIsGroups) && !isUnits(lower, 1);
    }

    /** The cells after the first that are not empty, of which {@link #names} counts the distinct ones. */
    private static long filled(Row row) {
        return IntStream.range(1, row.end())
                .filter(index -> !row.cell(index).isEmpty())
                .count();
    }

    private static long names(Row row) {
        return IntStream.range(1, row.end())
                .mapToObj(row.line()::cell)
                .filter(name -> !name.isEmpty())
                .distinct()
                .count();
    }

    /** Whether a line has only words, as a remark below the table does. */
    public static boolean isNote(Row row) {
        return row.count(Cell::isValue) == 0;
    }

    /** Whether the cells from an index on name units. */
    public static boolean isUnits(Row row, int from) {
        return row.end() > from
                && IntStream.range(from, row.end())
                        .mapToObj(row.line()::cell)
                        .allMatch(text -> text.isEmpty()
                                || CellParser.isKnownUnit(text)
                                || BRACKETS.matcher(text).matches());
    }

    private static boolean isShort(Row first, List<Row> rest) {
        int size = first.line().size();
        return rest.stream().allMatch(row -> row.line().size() == size + 1)
                && rest.stream().anyMatch(row -> row.end() > size);
    }

    /** Where rows and columns both have a name, pandas writes that of the rows on a line of its own below the header. */
    private static boolean namesTheLabels(Row header, List<Row> body) {
        return body.size() > 1
                && body.get(0).isLoneWord()
                && (header.start() <= body.get(0).start() || isShort(header, body.subList(1, body.size())))
                && body.stream()
                        .skip(1)
                        .allMatch(row -> row.count(Cell::isEmpty) == row.start() && row.end() >= header.end());
    }

    /** The same table with its first row, which holds numbers, as the header. */
    public Frame withFirstRowAsHeader() {
        Row first = body.get(0);
        return new Frame(
                sample,
                titles,
                lacksCorner ? first.withCorner() : first,
                extraHeaders,
                body.subList(1, body.size()),
                lacksCorner);
    }

    /** The same table with its first row as a further line of the header. */
    public Frame withFirstRowInHeader() {
        List<Row> extra =
                Stream.concat(extraHeaders.stream(), Stream.of(body.get(0))).toList();
        return new Frame(sample, titles, header, extra, body.subList(1, body.size()), lacksCorner);
    }

    /** The same table with its header as its first row. */
    public Frame withHeaderAsRow() {
        return new Frame(
                sample,
                titles,
                null,
                extraHeaders,
                Stream.concat(Stream.ofNullable(header), body.stream()).toList(),
                false);
    }

    /** The same table with its header as a title. */
    public Frame withoutHeader() {
        List<Row> above =
                Stream.concat(titles.stream(), Stream.ofNullable(header)).toList();
        return new Frame(sample, above, null, extraHeaders, body, false);
    }

    /** The columns from the first that has anything in it to the last. Their cells leave out comments and totals. */
    public List<Column> columns() {
        List<Row> all = Stream.concat(Stream.ofNullable(header), body.stream())
                .filter(row ->
                        row.equals(header) || !sample.hasCommentMark(row.line()) || row.count(Cell::isNumber) > 0)
                .toList();
        int from = all.stream().mapToInt(Row::start).min().orElse(0);
        int to = all.stream().mapToInt(Row::end).max().orElse(0);
        if (!sample.isComplete() && header == null) {
            // In a long table, a column at an edge that is empty in the first lines may have values further down.
            from = 0;
            to = Math.max(
                    to, all.stream().mapToInt(row -> row.line().size()).min().orElse(0));
        }
        List<Row> rows = all.subList(header == null ? 0 : 1, all.size()).stream()
                .filter(row -> !repeatsHeader(row.line()))
                .toList();
        List<Row> plain = rows.stream()
                .filter(row -> !Names.isTotal(row.line().cell(row.start())))
                .toList();
        List<String> headings = headings(to);
        Map<String, Long> uses = headings.stream()
                .filter(heading -> !heading.isEmpty())
                .collect(Collectors.groupingBy(Names::axis, Collectors.counting()));
        return IntStream.range(from, to)
                .mapToObj(index -> new Column(
                        index,
                        headings.get(index),
                        plain.isEmpty() ? rows : plain,
                        !uses.isEmpty() && uses.getOrDefault(Names.axis(headings.get(index)), 0L) == 1))
                .toList();
    }

    /** Headings that repeat get the name of their group from the line above, where it spreads to the right. */
    private List<String> headings(int count) {
        Row names = header;
        List<String> headings = IntStream.range(0, count)
                .mapToObj(index -> names == null ? "" : names.line().label(index))
                .collect(Collectors.toCollection(ArrayList::new));
        if (names != null && !extraHeaders.isEmpty() && names.directlyFollows(extraHeaders.get(0))) {
            if (names(names) < filled(names)) {
                String group = "";
                for (int index = 1; index < count; index++) {
                    String above = extraHeaders.get(0).line().label(index);
                    group = above.isEmpty() ? group : above;
                    if (!group.equals(headings.get(index))) {
                        headings.set(index, (group + " " + headings.get(index)).strip());
                    }
                }
            }
        }
        return headings;
    }

    /** Whether a line is a header of words again, as at the top of each printed page. */
    public boolean repeatsHeader(Line line) {
        Row names = header;
        return names != null
                && line.cell(names.cells().size() - 1)
                        .equals(names.line().cell(names.cells().size() - 1))
                && names.count(Cell::isWord) > 0
                && IntStream.range(0, names.end())
                        .allMatch(index -> line.cell(index).equals(names.line().cell(index)));
    }
}
