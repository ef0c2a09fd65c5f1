package dev.lapwing.instances.io.wishes;

import dev.lapwing.instances.io.Format;
import dev.lapwing.instances.io.ReadOptions;
import dev.lapwing.instances.io.cells.CellParser;
import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.frame.Cell;
import dev.lapwing.instances.io.frame.Column;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.frame.Row;
import dev.lapwing.instances.io.reading.Choices;
import dev.lapwing.instances.io.reading.Reading;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The header of a table of ranked wishes, and its columns of wishes.
 *
 * @param line null if the table has no header
 * @param body the first lines below it
 * @param ranked the column of each rank; or one column whose cells list the wishes in order, with semicolons
 */
public record WishHeader(@Nullable Line line, List<Row> body, List<Column> ranked) {
    private static final int MOST_TITLES = 20;

    /** A form has far fewer questions than this, and looking through a wide matrix takes time. */
    private static final int MOST_COLUMNS = 200;

    /** So many repeats within a line are expected of costs, before their absence shows that the numbers are names. */
    private static final int TELLING_REPEATS = 8;

    private static final List<String> CLUES = List.of(
            "first", "1st", "choi", "pref", "wish", "wunsch", "wahl", "oeu", "œu", "pick", "option", "priorit", "rank",
            "project", "topic", "favo");

    /** A quick test that spares most tables the patterns of {@link RankHeading}. */
    public static boolean mayBeIn(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        for (String clue : CLUES) {
            if (lower.contains(clue)) {
                return true;
            }
        }
        return false;
    }

    /** The header if the options or the first lines show that the table holds wishes, and otherwise null. */
    public static @Nullable WishHeader of(List<Row> rows, Reading reading) {
        Choices options = reading.options;
        boolean demanded = options.format() == Format.WISHES;
        if (options.points()
                || options.namesColumns()
                || options.format() == Format.TABLE
                || options.format() == Format.PAIRS) {
            return null;
        }
        if (rows.size() == 1
                && isHeader(rows.get(0).line(), rows)
                && WishColumns.describesPerson(columns(rows.get(0).line(), rows).get(0))) {
            throw reading.refuseAsEmpty(", only headings");
        }
        for (int k = 0; k < Math.min(MOST_TITLES, rows.size() - 1); k++) {
            Line line = rows.get(k).line();
            if (line.end() > MOST_COLUMNS
                    || IntStream.range(0, line.end()).noneMatch(index -> mayBeIn(line.cell(index)))) {
                continue;
            }
            List<Row> body = rows.subList(k + 1, rows.size());
            WishHeader header = new WishHeader(line, body, ranked(columns(line, body)));
            if (!header.ranked.isEmpty()) {
                return demanded || header.convinces(reading) ? header : null;
            }
        }
        return demanded && !rows.isEmpty() ? byPlace(rows, reading) : null;
    }

    /** Whether a line has the headings of a first and a second wish, or of a whole ranking. */
    public static boolean isHeader(Line line, List<Row> body) {
        return line.end() <= MOST_COLUMNS && !ranked(columns(line, body)).isEmpty();
    }

    /** All the columns. */
    public List<Column> columns() {
        return columns(line, body);
    }

    private static List<Column> columns(@Nullable Line header, List<Row> body) {
        int width = header != null
                ? header.end()
                : body.stream().mapToInt(Row::end).max().orElse(0);
        return IntStream.range(0, width)
                .mapToObj(index -> new Column(index, header == null ? "" : header.label(index), body, true))
                .toList();
    }

    /** Whether one column holds all of a line's wishes. */
    public boolean isListed() {
        return ranked.size() == 1 && listsWishes(ranked.get(0));
    }

    private static boolean listsWishes(Column column) {
        return Names.folded(column.heading()).matches("(?s).*\\b(rank|prefer|choices|wishes).*")
                && 2
                                * column.body().stream()
                                        .filter(row ->
                                                row.line().cell(column.index()).contains(";"))
                                        .count()
                        > column.body().size();
    }

    /** The columns headed as the ranks from 1 on. Of several with one rank, the first that is called a wish counts. */
    private static List<Column> ranked(List<Column> columns) {
        Map<Integer, Column> byRank = new HashMap<>();
        for (boolean ofWish : new boolean[] {true, false}) {
            for (Column column : columns) {
                RankHeading heading = RankHeading.of(column.heading());
                if (heading != null && heading.ofWish() == ofWish && heading.rank() > 0) {
                    byRank.putIfAbsent(heading.rank(), column);
                }
            }
            if (byRank.size() > 1) {
                break;
            }
        }
        List<Column> ranked = IntStream.rangeClosed(1, byRank.size())
                .mapToObj(rank -> Optional.ofNullable(byRank.get(rank)))
                .flatMap(Optional::stream)
                .toList();
        return ranked.size() > 1 && ranked.size() == byRank.size()
                ? ranked
                : columns.stream().filter(WishHeader::listsWishes).limit(1).toList();
    }

    /** Without telling headings, the first column has the names and the others the wishes. Nobody wishes for a heading. */
    private static WishHeader byPlace(List<Row> rows, Reading reading) {
        int width = rows.stream().mapToInt(row -> row.end() - row.start()).max().orElse(0);
        List<Row> table =
                rows.stream().dropWhile(row -> row.isLoneWord() && width > 1).toList();
        Line first = table.get(0).line();
        List<Row> rest = table.subList(1, table.size());
        Set<String> wished = rest.stream()
                .flatMap(row -> IntStream.range(first.start() + 1, row.end()).mapToObj(row.line()::label))
                .map(Names::folded)
                .collect(Collectors.toSet());
        ReadOptions.Labels given = reading.options.labels();
        boolean headed = given != null
                ? given == ReadOptions.Labels.BOTH || given == ReadOptions.Labels.COLUMNS
                : IntStream.range(first.start() + 1, first.end())
                        .noneMatch(k -> wished.contains(Names.folded(first.label(k))));
        if (headed && !rest.isEmpty() && given == null) {
            reading.notice(first.place() + " is guessed to be a header; --labels rows reads it as wishes");
        }
        Line header = headed && !rest.isEmpty() ? first : null;
        List<Row> body = header == null ? table : rest;
        List<Column> ranked = columns(header, body).stream()
                .filter(column ->
                        !reading.ignored().dropsFileColumn(column.heading(), column.number(), column.toString()))
                .filter(column -> !column.isBlank() && !Names.isCapacity(column.heading()))
                .skip(1)
                .toList();
        if (ranked.isEmpty()) {
            throw reading.refuse(
                    "a table of wishes has a name on each line, and then the first choice, the second and so on");
        }
        return new WishHeader(header, body, ranked);
    }

    /** Headings alone do not: the legs of a relay are first and second too, and so are the parts of a pair or of a name. */
    private boolean convinces(Reading reading) {
        List<RankHeading> headings = ranked.stream()
                .flatMap(column -> Stream.ofNullable(RankHeading.of(column.heading())))
                .toList();
        boolean ofWishes = isListed() || headings.stream().allMatch(RankHeading::ofWish);
        List<Column> others = columns().stream()
                .filter(column -> !ranked.contains(column) && !column.isBlank())
                .toList();
        if (others.isEmpty() || areRanks()) {
            return false;
        }
        if (ranked.stream().allMatch(column -> column.count(Cell::isWord) >= column.count(WishHeader::isAmount))
                && ranked.get(0).count(Cell::isWord) > 0) {
            List<Column> amounts = others.stream()
                    .filter(column -> column.count(Cell::isNumber) > column.count(Cell::isWord))
                    .filter(column -> !WishColumns.describesPerson(column))
                    .toList();
            Set<String> wished = wishes().map(Names::folded).collect(Collectors.toSet());
            boolean costs = ofWishes
                    ? amounts.stream().anyMatch(column -> wished.contains(Names.folded(column.heading())))
                    : !amounts.isEmpty();
            if (costs
                    && others.size() > amounts.size()
                    && others.stream().noneMatch(column -> Names.isCost(column.heading()))) {
                reading.notice(
                        "its numbers are guessed to be the costs; --format wishes reads the ranked wishes instead");
            }
            return !costs;
        }
        if (!ofWishes
                || ranked.stream().anyMatch(column -> column.count(cell -> cell.isNumber() && !cell.isIndex()) > 0)) {
            return false;
        }
        boolean names = numbersAreNames(headings.stream().allMatch(RankHeading::ordinal));
        reading.notice(
                names
                        ? "the numbers are guessed to name what is wished for; --format table reads them as costs"
                        : "the numbers are guessed to be costs; if they name what is wished for, give --format wishes");
        return names;
    }

    /** Whether the cells below name ranks too, so that the line is a row of a matrix of ranks, and no header. */
    private boolean areRanks() {
        return wishes().limit(MOST_COLUMNS)
                        .map(Names::folded)
                        .distinct()
                        .filter(cell -> {
                            RankHeading rank = RankHeading.of(cell);
                            return rank != null && (rank.ordinal() || rank.ofWish());
                        })
                        .count()
                > 1;
    }

    /** A project may be called "3 Robots", which is a number in a unit that nobody knows. */
    private static boolean isAmount(Cell cell) {
        return cell.isNumber()
                && (cell.unit().isEmpty() || cell.unit().equals("%") || CellParser.isKnownUnit(cell.unit()));
    }

    private Stream<String> wishes() {
        return body.stream().flatMap(this::wishes);
    }

    private Stream<String> wishes(Row row) {
        return ranked.stream().map(column -> row.line().label(column.index())).filter(cell -> !cell.isEmpty());
    }

    /** People seldom wish for one thing twice, and they wish for the same things as others do. Costs do neither. */
    private boolean numbersAreNames(boolean ordinals) {
        long repeating = body.stream()
                .filter(row -> wishes(row).distinct().count() < wishes(row).count())
                .count();
        long distinct = wishes().distinct().count();
        double expected = body.size() * ranked.size() * (ranked.size() - 1) / 2.0 / (double) distinct;
        return ordinals
                ? 10 * repeating <= body.size() && 3 * distinct <= 2 * wishes().count()
                : distinct > ranked.size() && expected >= TELLING_REPEATS * (double) (repeating + 1);
    }
}
