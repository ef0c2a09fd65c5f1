package dev.lapwing.instances.io.table;

import dev.lapwing.instances.io.ReadOptions.Labels;
import dev.lapwing.instances.io.frame.Cell;
import dev.lapwing.instances.io.frame.Column;
import dev.lapwing.instances.io.frame.Frame;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.frame.Row;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.reading.Way;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides which rows and columns of numbers are labels, by the {@link Evidence} in their names, their values and the table's shape. */
record NumberLabels(Frame frame, Reading reading) {
    /** In a wider table, only the outer columns are suspected of holding identifiers under some other name. */
    private static final int MOST_INNER_COLUMNS = 30;

    /** Whether the first row of a table with no header of words is a header. */
    boolean isFirstRowHeader() {
        if (frame.body().size() < 2) {
            return false;
        }
        Frame split = frame.withFirstRowAsHeader();
        Row first = Objects.requireNonNull(split.header());
        List<Column> columns = split.columns();
        Column left = columns.get(0);
        Cell corner = first.cell(left.index());
        boolean labelled = left.isMostlyWords() && !corner.isNumber();
        if (labelled && corner.isEmpty()) {
            return true;
        }
        boolean cornered = !labelled && !corner.isValue();
        List<Column> values = columns.stream()
                .skip(labelled || cornered ? 1 : 0)
                .filter(column -> !column.isWords() && !column.isBlank() && !column.isNotes())
                .filter(column -> !labelled || !first.cell(column.index()).isWord())
                .toList();
        if (values.isEmpty() || left.body().isEmpty()) {
            return false;
        }
        List<Row> peers = left.body().stream().limit(Evidence.MOST_PEERS).toList();
        List<Column> weighed = values.subList(0, Math.min(values.size(), Evidence.MOST_PEERS));
        List<Cell> cells = across(first, weighed);
        int rows = left.body().size();
        Evidence evidence =
                numbers(cells, peers.stream().map(row -> across(row, weighed)).toList(), labelled || cornered);
        if (Evidence.couldBeLabels(cells) && !cornered) {
            addShape(evidence, rows, values.size(), labelled);
            if (labelled) {
                evidence.addSeries(
                        left.heading(),
                        peers.stream().map(row -> row.line().cell(left.index())).toList());
            }
        }
        if (corner.isWord() && Names.isCorner(left.heading())) {
            evidence.add(Evidence.STRONG + Math.max(0, -evidence.weight()), "follow a heading of labels");
        }
        if (cornered) {
            addCorner(evidence, corner, cells, left, values);
        }
        String subject = corner.isWord()
                ? "the numbers beside " + Reading.quote(left.heading())
                : cornered ? "the numbers in the first row and column" : "the numbers in the first row";
        return forBareNumbers(evidence, rows, values.size())
                .settle(
                        reading,
                        subject,
                        Way.of(labelled || cornered ? Labels.BOTH : Labels.COLUMNS),
                        Way.of(labelled ? Labels.ROWS : Labels.NONE));
    }

    /** Whether the first row under a header of words is more of the header, such as the tasks' numbers. */
    boolean isFirstRowSecondHeader(List<Column> labels, List<Column> values) {
        List<Row> body = frame.body();
        if (labels.isEmpty() || body.size() < 3 || values.size() < 2 || frame.header() == null) {
            return false;
        }
        int index = labels.get(0).index();
        String label = body.get(0).line().label(index);
        boolean named = Names.isIdentifier(label)
                && !Names.isIdentifier(body.get(1).line().label(index));
        boolean unnamed = labels.stream()
                        .allMatch(column -> body.get(0).cell(column.index()).isEmpty())
                && labels.get(0).count(Cell::isEmpty) == 1;
        List<Cell> cells = across(body.get(0), values);
        if (!(named || unnamed) || !Evidence.couldBeLabels(cells)) {
            return false;
        }
        List<List<Cell>> peers = body.stream()
                .skip(1)
                .limit(Evidence.MOST_PEERS)
                .map(row -> across(row, values))
                .toList();
        return numbers(cells, peers, true)
                .add(named ? Evidence.EVEN : Evidence.SLIGHT, named ? "are headed as identifiers" : "have no label")
                .settle(
                        reading,
                        "the numbers at " + body.get(0).line().place(),
                        Way.ignoringLine(body.get(0).line().number()),
                        Way.of(Labels.BOTH));
    }

    /** Around a corner that is no number, the first row and column are both labels or both values. */
    private void addCorner(Evidence evidence, Cell corner, List<Cell> across, Column left, List<Column> values) {
        evidence.add(numbers(left.cells(), down(values, left), true));
        boolean distinct = Evidence.couldBeLabels(across) && Evidence.couldBeLabels(left.cells());
        boolean blankDiagonal = IntStream.range(0, Math.min(left.body().size(), values.size()))
                .allMatch(k -> left.body().get(k).cell(values.get(k).index()).isEmpty());
        if (corner.isWord()) {
            evidence.add(distinct && evidence.weight() >= Evidence.NOTABLE ? Evidence.NOTABLE : 0, "");
        } else if (!distinct) {
            evidence.atMost(0);
        } else if (blankDiagonal && across.get(0).value() != 0) {
            evidence.add(-Evidence.SLIGHT, "").atMost(Evidence.EVEN);
        } else if (values.stream().allMatch(column -> column.count(Cell::isEmpty) == 0) && !frame.lacksCorner()) {
            // A sign or two can arise by chance in a small table, and an empty corner alone leaves it open.
            int others = evidence.weight();
            evidence.add(Evidence.EVEN - (others < Evidence.EVEN ? others : 0), "stand around the only empty cell");
        } else if (evidence.weight() == Evidence.NOTABLE) {
            evidence.add(Evidence.SLIGHT, "stand around an empty corner");
        }
    }

    /** Whether the first column, which holds numbers, names the rows of a table that has no other labels for them. */
    boolean isFirstColumnLabels(Column first, List<Column> values) {
        Row header = frame.header();
        if (header != null && !frame.lacksCorner() && first.heading().isEmpty()) {
            return true;
        }
        boolean numberHeader = header != null && header.count(Cell::isNumber) > header.count(Cell::isWord);
        if (header != null && numberHeader && !header.cell(first.index()).isNumber()) {
            return true;
        }
        List<Column> others = values.subList(1, values.size());
        Evidence evidence = ofColumn(first, values, header == null ? 0 : Evidence.NOTABLE);
        if (frame.lacksCorner() && header != null) {
            // The line of words above may instead be a title, which is likelier if the table is square with this
            // column.
            int least = first.body().size() == values.size() ? Evidence.NOTABLE : Evidence.EVEN;
            evidence.add(Math.max(least - Evidence.SLIGHT, least - evidence.weight()), "have no heading");
        }
        if (Names.isCorner(first.heading()) && !isAxis(first)) {
            evidence.add(Evidence.STRONG, "are headed as labels");
        }
        int rows = first.body().size();
        return forBareNumbers(evidence, others.size(), rows)
                .settle(
                        reading,
                        subject(first),
                        Way.of(header == null ? Labels.ROWS : Labels.BOTH),
                        Way.of(header == null || frame.lacksCorner() ? Labels.NONE : Labels.COLUMNS));
    }

    /** Whether a further column holds identifiers. {@code asCosts} is the flag that keeps the labels as they are, and no more. */
    boolean isIdentifiers(Column column, List<Column> values, Labels asCosts) {
        boolean named = Names.isIdentifier(column.heading())
                && 2
                                * values.stream()
                                        .filter(other -> Names.isIdentifier(other.heading()))
                                        .count()
                        <= values.size();
        boolean atEdge = column.equals(values.get(0)) || column.equals(values.get(values.size() - 1));
        if (!named && !atEdge && values.size() > MOST_INNER_COLUMNS) {
            return false;
        }
        Evidence evidence = ofColumn(column, values, Evidence.SLIGHT).atMost(Evidence.EVEN);
        if (!named && !atEdge) {
            // Among the costs, identifiers are rare enough to need more signs.
            evidence.add(-Evidence.SLIGHT, "");
        }
        if (named) {
            evidence.add(
                    column.isIndices() && !column.repeats() ? Evidence.STRONG : Evidence.EVEN - evidence.weight(),
                    "are headed as identifiers");
        }
        return evidence.settle(reading, subject(column), Way.ignoring(column.inIgnore()), Way.of(asCosts));
    }

    /** {@code outside} is the weight of lying outside the others' range: notable for a first column under a header. */
    private Evidence ofColumn(Column column, List<Column> values, int outside) {
        Evidence evidence = new Evidence();
        if (!Evidence.couldBeLabels(column.cells()) || isAxis(column)) {
            return evidence;
        }
        boolean headed = outside > 0;
        evidence.add(numbers(column.cells(), down(values, column), outside, headed));
        if (outside == Evidence.NOTABLE) {
            evidence.add(Evidence.SLIGHT, "are all different");
        }
        if (!reading.options.points()) {
            evidence.addSeries(
                    column.heading(), peers(values, column).map(Column::heading).toList());
        }
        addShape(evidence, values.size() - 1, column.body().size(), headed);
        // Two numbers can look like anything.
        return column.body().size() < 3 ? evidence.atMost(Evidence.EVEN) : evidence;
    }

    private boolean isAxis(Column column) {
        return reading.options.points() && Names.isAxis(column.heading());
    }

    private Evidence numbers(List<Cell> cells, List<List<Cell>> peers, boolean labelled) {
        return numbers(cells, peers, labelled ? Evidence.NOTABLE : 0, labelled);
    }

    /** The coordinates of points need not share a range. In a table with no word in it, the range says less. */
    private Evidence numbers(List<Cell> cells, List<List<Cell>> peers, int outside, boolean labelled) {
        return reading.options.points()
                ? new Evidence().addNumbers(cells, peers, 0, 0)
                : new Evidence()
                        .addNumbers(
                                cells,
                                peers,
                                outside,
                                labelled ? Evidence.EVEN : cells.size() > 2 ? Evidence.NOTABLE : 0);
    }

    /** Most tables are square. One of bare numbers that is square as it stands is never changed without asking. */
    private void addShape(Evidence evidence, int peers, int length, boolean labelled) {
        if (reading.options.points() || !frame.sample().isComplete()) {
            return;
        }
        if (peers == length) {
            evidence.add(Evidence.SLIGHT, "leave a square table");
        } else if (peers + 1 == length && !labelled) {
            evidence.add(-Evidence.SLIGHT, "").atMost(Evidence.EVEN);
        }
    }

    private static Stream<Column> peers(List<Column> values, Column column) {
        return values.stream().filter(other -> !other.equals(column)).limit(Evidence.MOST_PEERS);
    }

    private static List<List<Cell>> down(List<Column> values, Column column) {
        return peers(values, column).map(Column::cells).toList();
    }

    private static List<Cell> across(Row row, List<Column> columns) {
        return columns.stream().map(column -> row.cell(column.index())).toList();
    }

    private static String subject(Column column) {
        return column.heading().isEmpty()
                ? "the numbers in " + column
                : "the numbers under " + Reading.quote(column.heading());
    }

    /**
     * Programs pipe matrices of bare numbers, and cannot answer a question. In a JSON array these are always values. In text,
     * only years may be labels, or numbers that count up in a table that is not square as it stands. Their line has
     * {@code length} cells, and {@code peers} other lines run beside it.
     */
    private Evidence forBareNumbers(Evidence evidence, int peers, int length) {
        boolean counted =
                evidence.counts() && (peers == length || (peers + 1 != length && evidence.weight() > Evidence.EVEN));
        boolean doubted = evidence.areYears() || counted || reading.options.points();
        return frame.sample().isBareArray()
                        || (!doubted && frame.header() == null && frame.sample().isBare())
                ? evidence.atMost(Evidence.NOTABLE)
                : evidence;
    }
}
