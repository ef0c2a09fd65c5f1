package dev.lapwing.instances.io.wishes;

import dev.lapwing.instances.io.Format;
import dev.lapwing.instances.io.ReadOptions;
import dev.lapwing.instances.io.cells.CellParser;
import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.frame.CapacityMargins;
import dev.lapwing.instances.io.frame.Cell;
import dev.lapwing.instances.io.frame.Chosen;
import dev.lapwing.instances.io.frame.Column;
import dev.lapwing.instances.io.frame.Grids;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.frame.Row;
import dev.lapwing.instances.io.reading.Choices;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.reading.Way;
import dev.lapwing.instances.io.responses.Respondents;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The header of a table of ranked wishes, and its columns of wishes.
 *
 * @param line null if the table has no header
 * @param body the first lines below it
 * @param ranked the column of each rank, or one column whose cells list the wishes in order
 * @param mark what stands between the wishes in such a list; 0 if each has a column
 * @param isByPlace whether no heading says which columns hold wishes
 */
public record WishHeader(@Nullable Line line, List<Row> body, List<Column> ranked, char mark, boolean isByPlace) {
    private static final int MOST_TITLES = 20;

    /** A form has far fewer questions than this, and looking through a wide matrix takes time. */
    private static final int MOST_COLUMNS = 200;

    private static final List<String> CLUES = List.of(
            "first", "1st", "choi", "pref", "wish", "wunsch", "wahl", "oeu", "œu", "pick", "option", "priorit", "rank",
            "project", "topic", "favo", "keuze", "wybór", "opci", "opção", "escolha", "scelta", "volba");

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
        boolean demanded = options.demandsWishes();
        if (options.points()
                || options.namesColumns()
                || options.format() == Format.TABLE
                || options.demandsPairs()
                || reading.hasRankWords()) {
            return null;
        }
        if (rows.size() == 1
                && isHeader(rows.get(0).line(), rows)
                && Respondents.describesPerson(columns(rows.get(0).line(), rows).get(0))) {
            throw reading.refuseAsEmpty(", only headings");
        }
        for (int k = 0; k < Math.min(MOST_TITLES, rows.size() - 1); k++) {
            Line line = rows.get(k).line();
            if (line.end() > MOST_COLUMNS
                    || IntStream.range(0, line.end()).noneMatch(index -> mayBeIn(line.cell(index)))) {
                continue;
            }
            List<Row> body = rows.subList(k + 1, rows.size());
            List<Column> ranked = ranked(columns(line, body));
            if (!ranked.isEmpty() && !recurs(line, ranked, rows)) {
                WishHeader header = chosen(line, body, ranked, false, reading);
                return demanded || header.convinces(reading) ? header : null;
            }
        }
        return demanded && !rows.isEmpty() ? byPlace(rows, reading) : null;
    }

    /** For lines with a name and a list of wishes that the format has already split. */
    public static WishHeader ofLists(List<Row> rows) {
        return new WishHeader(null, rows, List.of(new Column(1, "", rows, false)), Rankings.SPLIT, false);
    }

    /** With the columns that the user has named, or else these. */
    private static WishHeader chosen(
            @Nullable Line line, List<Row> body, List<Column> found, boolean isByPlace, Reading reading) {
        List<Column> ranked = reading.options.wishes().isEmpty()
                ? found
                : Chosen.columns(reading.options.wishes(), "--wishes", columns(line, body), reading);
        return new WishHeader(line, body, ranked, ranked.size() == 1 ? markOf(ranked.get(0)) : 0, isByPlace);
    }

    /** Nobody wishes for a heading, so a line is no header if other lines have its cells too, as with "Project 1". */
    private static boolean recurs(Line line, List<Column> ranked, List<Row> rows) {
        Set<String> headings = ranked.stream().map(Column::heading).collect(Collectors.toSet());
        return rows.stream()
                .map(Row::line)
                .filter(other -> IntStream.range(0, line.end())
                        .anyMatch(index -> !other.cell(index).equals(line.cell(index))))
                .anyMatch(other -> ranked.stream().anyMatch(column -> headings.contains(other.label(column.index()))));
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
                ? Math.max(
                        header.end(),
                        Math.min(
                                header.size(),
                                body.stream().mapToInt(Row::end).max().orElse(0)))
                : body.stream().mapToInt(Row::end).max().orElse(0);
        List<String> headings = IntStream.range(0, width)
                .mapToObj(index -> header == null ? "" : header.label(index))
                .toList();
        return IntStream.range(0, width)
                .mapToObj(index -> new Column(
                        index,
                        headings.get(index),
                        body,
                        headings.stream()
                                        .filter(headings.get(index)::equalsIgnoreCase)
                                        .count()
                                == 1))
                .toList();
    }

    /** Whether one column holds all of a line's wishes. */
    public boolean isListed() {
        return mark != 0;
    }

    private static char markOf(Column column) {
        boolean decimals = column.texts().allMatch(cell -> cell.matches("(-?\\d+(,\\d+)?)?"));
        return decimals ? 0 : Rankings.markOf(column.texts().toList());
    }

    private static boolean speaksOfRanking(String heading) {
        return Names.folded(heading)
                        .matches(
                                "(?s)(.*[^\\p{L}])?(rank|prefer|prefs|choices|wishes|wish ?list|priorities|prioriti[sz]ed).*")
                && !Names.isRemark(heading);
    }

    private static boolean listsWishes(Column column) {
        return speaksOfRanking(column.heading()) && markOf(column) != 0;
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
        if (byRank.size() > 1
                || (byRank.containsKey(2)
                        && Objects.requireNonNull(RankHeading.of(byRank.get(2).heading()))
                                .ofWish())) {
            int last = Collections.max(byRank.keySet());
            // One rank may be headed otherwise, as "Favourite" is before the second choice.
            for (int rank = 1; rank < last && byRank.size() == last - 1; rank++) {
                Column next = byRank.get(rank + 1);
                Column before = byRank.containsKey(rank) || next == null || next.index() < 2
                        ? null
                        : columns.get(next.index() - 1);
                if (before != null
                        && !byRank.containsValue(before)
                        && (before.heading().matches("(?is).*(favou?rite|top|choi|pref|wish|pick).*")
                                || byRank.values().stream()
                                        .flatMap(Column::texts)
                                        .filter(cell -> !cell.isEmpty())
                                        .anyMatch(before.texts().collect(Collectors.toSet())::contains))) {
                    byRank.put(rank, before);
                }
            }
            if (byRank.size() == last) {
                return List.copyOf(new TreeMap<>(byRank).values());
            }
        }
        return columns.stream().filter(WishHeader::listsWishes).limit(1).toList();
    }

    /** Without telling headings, the first column has the names and the others the wishes. Nobody wishes for a heading. */
    private static @Nullable WishHeader byPlace(List<Row> rows, Reading reading) {
        int width = rows.stream().mapToInt(row -> row.end() - row.start()).max().orElse(0);
        List<Row> table =
                rows.stream().dropWhile(row -> row.isLoneWord() && width > 1).toList();
        Line first = table.get(0).line();
        List<Row> rest = table.subList(1, table.size());
        char mark = width == 2
                ? Rankings.markOf(table.stream()
                        .map(row -> row.line().cell(first.start() + 1))
                        .toList())
                : 0;
        Function<Line, Stream<String>> wishes = line -> IntStream.range(first.start() + 1, line.end())
                .mapToObj(line::label)
                .flatMap(cell -> mark == 0 ? Stream.of(cell) : Rankings.split(cell, mark).stream())
                .filter(cell -> !cell.isEmpty())
                .map(Names::folded);
        Set<String> wished = rest.stream().map(Row::line).flatMap(wishes).collect(Collectors.toSet());
        ReadOptions.Labels given = reading.options.labels();
        boolean named = first.start() > table.get(table.size() - 1).start()
                || (Names.isCorner(first.cell(first.start()))
                        && !first.cell(first.start()).contains("/"));
        boolean headed = !rest.isEmpty()
                && (given != null
                        ? given == ReadOptions.Labels.BOTH || given == ReadOptions.Labels.COLUMNS
                        : named
                                || wishes.apply(first).noneMatch(wished::contains)
                                || reading.options.wishes().stream().anyMatch(name -> !name.matches("\\d+")));
        List<Row> body = headed ? rest : table;
        if (headed
                && Grids.among(columns(first, body)).size() > 0
                && reading.options.wishes().isEmpty()) {
            return null;
        }
        if (headed && given == null) {
            reading.notice(first.place() + " is guessed to be a header; --labels rows reads it as wishes");
        }
        // One heading may stand over all the wishes.
        boolean spans = headed && first.end() < width && speaksOfRanking(first.cell(first.end() - 1));
        Line header = !headed
                ? null
                : !spans
                        ? first
                        : new Line(
                                first.number(),
                                IntStream.range(0, width).mapToObj(first::cell).toList(),
                                first.origin());
        List<Column> all = columns(header, body).stream()
                .filter(column ->
                        !reading.ignored().dropsFileColumn(column.heading(), column.number(), column.toString()))
                .filter(column -> !column.isBlank() && !CapacityMargins.holdsLimits(column.heading(), reading))
                .toList();
        List<Column> names = reading.options.names().isEmpty()
                ? all.stream().limit(1).toList()
                : Chosen.columns(reading.options.names(), "--name", all, reading);
        List<Column> ranked =
                all.stream().filter(column -> !names.contains(column)).toList();
        if (ranked.isEmpty()) {
            throw reading.refuse(
                    "a table of wishes has a name on each line, and then the first choice, the second and so on");
        }
        return chosen(header, body, ranked, true, reading);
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
        if (others.isEmpty()) {
            return false;
        }
        if (ranked.stream().allMatch(column -> column.count(Cell::isWord) >= column.count(WishHeader::isAmount))
                && (ranked.get(0).count(Cell::isWord) > 0
                        || (ranked.get(0).count(Cell::isNumber) == 0
                                && ranked.get(ranked.size() - 1).count(Cell::isWord) > 0))) {
            List<Column> amounts = others.stream()
                    .filter(column -> column.count(Cell::isNumber) > column.count(Cell::isWord))
                    .filter(column -> !Respondents.describesPerson(column))
                    .toList();
            Set<String> wished = wishes().map(Names::folded).collect(Collectors.toSet());
            boolean responses = ofWishes || others.stream().anyMatch(Respondents::isStamp);
            boolean costs = (responses && (mark == 0 || mark == ';'))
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
        if (ranked.stream().anyMatch(column -> column.count(cell -> cell.isNumber() && !cell.isIndex()) > 0)) {
            return false;
        }
        boolean ordinals = headings.stream().allMatch(RankHeading::ordinal);
        boolean names = numbersAreNames(ordinals);
        boolean mayBeNames = ofWishes
                ? !names
                        && seldomRepeat()
                        && wishes().distinct().count() < wishes().count()
                        && wishes().distinct().count() > 2
                : names && ordinals && (body.size() > ranked.size() || wishes().allMatch(cell -> cell.length() == 1));
        if (mayBeNames && ranked.get(0).count(Cell::isNumber) > 0) {
            throw reading.doubt(
                    "the numbers may name what is wished for, or be costs",
                    Way.of(Format.WISHES),
                    Way.of(Format.TABLE));
        }
        if (!ofWishes) {
            return false;
        }
        reading.notice(
                names
                        ? "the numbers are guessed to name what is wished for; --format table reads them as costs"
                        : "the numbers are guessed to be costs; if they name what is wished for, give --format wishes");
        return names;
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

    /** Under ordinals, it is enough that lines seldom have a number twice, and that others have it too. */
    private boolean numbersAreNames(boolean ordinals) {
        return ordinals
                ? seldomRepeat() && 3 * wishes().distinct().count() <= 2 * wishes().count()
                : Column.holdNames(ranked, Column.TELLING_REPEATS);
    }

    private boolean seldomRepeat() {
        return 10
                        * body.stream()
                                .filter(row -> wishes(row).distinct().count()
                                        < wishes(row).count())
                                .count()
                <= body.size();
    }
}
