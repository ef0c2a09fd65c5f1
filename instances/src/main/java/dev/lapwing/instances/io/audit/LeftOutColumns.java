package dev.lapwing.instances.io.audit;

import dev.lapwing.instances.io.Format;
import dev.lapwing.instances.io.frame.Cell;
import dev.lapwing.instances.io.frame.Column;
import dev.lapwing.instances.io.frame.Grids;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.frame.Ratings;
import dev.lapwing.instances.io.frame.Row;
import dev.lapwing.instances.io.reading.Contents;
import dev.lapwing.instances.io.reading.Form;
import dev.lapwing.instances.io.reading.Meanings;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.reading.Way;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A column that may forbid pairs, or hold further wishes or costs, is left out only if the user says so. */
record LeftOutColumns(Account account, Contents read, Reading reading) {
    private static final int LEAST_RECORDS = 5;
    private static final Pattern FORBIDS = Pattern.compile(
            "(?s)(.*[^\\p{L}])?(conflicts?|conflicted|coi|forbid(den)?|veto(es|ed)?|banned|blocked|exclu(de|ded|sions?)|avoid|unavailable|cannot|can't|not allowed|infeasible|prohibited)([^\\p{L}].*)?");
    private static final Pattern PERMITS = Pattern.compile(
            "(?s)(.*[^\\p{L}])?(allowed|available|eligible|feasible|qualified|possible|permitted|valid|compatible)([^\\p{L}].*)?");
    private static final Pattern FIXES = Pattern.compile(
            "(?s)(is.)?(fixed|locked|forced|pinned|mandatory|must|pre-?assigned|promised)([^\\p{L}].*)?");
    private static final Pattern WISH = Pattern.compile(
            "(?s)(.*[^\\p{L}])?(choices?|wish|\\p{L}*wunsch|\\p{L}*wahl|plan b|reserve|back-?up|alternat(iv)?e|fall-?back)([^\\p{L}].*)?");
    private static final Pattern NO_MARK =
            Pattern.compile("(?i)|0(\\.0)?|no|n|f|false|none|-|n/?a|nan|null|no conflicts?");

    void check() {
        if (read.form() == Form.PAIRS) {
            account.asides.forEach(this::checkMarks);
        }
        if (!reading.options.pairs().isEmpty() || !reading.options.wishes().isEmpty()) {
            return;
        }
        checkRecords();
        Set<String> partners = Audit.folded(read.columnLabels());
        List<Column> naming = account.asides.stream()
                .filter(aside -> namesPartners(aside, partners) || isHeadedAsData(aside))
                .map(aside -> aside.column)
                .collect(Collectors.toCollection(ArrayList::new));
        if (read.form() == Form.MATRIX && reading.options.names().isEmpty()) {
            account.labels.stream()
                    .skip(1)
                    .filter(column -> holdsLists(column) || is(FORBIDS, column) || is(FIXES, column))
                    .forEach(naming::add);
        }
        if (naming.isEmpty()) {
            return;
        }
        List<Way> ways = new ArrayList<>();
        List<Column> wishes = naming.stream()
                .filter(column -> !is(FORBIDS, column) && !is(FIXES, column))
                .toList();
        if (read.form() == Form.WISHES && !wishes.isEmpty()) {
            ways.addAll(waysToRank(wishes, naming));
        } else if (read.form() == Form.PAIRS && !reading.options.demandsPairs()) {
            ways.add(Way.of(Format.WISHES));
        } else if (read.form() == Form.MATRIX) {
            naming.stream()
                    .filter(LeftOutColumns::holdsLists)
                    .limit(1)
                    .forEach(column -> ways.add(Column.listing(Way.Flag.WISHES, List.of(column))));
            ways.addAll(Ratings.mapping(
                    naming.stream().filter(this::isHeadedAsCosts).flatMap(Column::texts), true, reading));
        }
        ways.add(Column.ignoring(naming));
        throw reading.doubt(
                reading.refuse(Audit.named(naming) + " would be left out, but may change the answer"
                        + (wishes.size() < naming.size()
                                ? " (to forbid or fix pairs, list them in a file for the flag of that name)"
                                : "")),
                ways);
    }

    /** Where a few names fill many lines, those are records about them, and what is left out may be their partners. */
    private void checkRecords() {
        if (read.form() == Form.MATRIX
                && reading.options.format() != Format.TABLE
                && reading.options.labels() == null
                && reading.options.names().isEmpty()
                && account.asides.stream().anyMatch(aside -> !aside.column.isNotes())
                && read.rowLabels().size() > LEAST_RECORDS
                && 2 * Set.copyOf(read.rowLabels()).size() <= read.rowLabels().size()) {
            throw reading.doubt(
                    "most of its labels stand on several lines, so each line may be a pair; if so, name the columns of the row, the column and the cost in --pairs",
                    Way.of(Format.TABLE).to("take each line as a row of its own"));
        }
    }

    /** Further wishes are ranked with the others. A second ranking, as for another day, is a problem of its own. */
    private List<Way> waysToRank(List<Column> wishes, List<Column> naming) {
        List<Column> ranked = account.values;
        Way ignoring = Column.ignoring(naming);
        if (wishes.size() >= ranked.size() && ranked.size() > 1) {
            return List.of(
                    Column.listing(Way.Flag.WISHES, ranked).to("keep the first ranking"),
                    Column.listing(Way.Flag.WISHES, wishes.subList(0, ranked.size()))
                            .to("keep the next"));
        }
        boolean before = wishes.get(0).index() < ranked.get(0).index()
                && (wishes.get(0).heading().matches(".*\\D0")
                        || ranked.get(0).heading().matches("(?is).*(2|second).*"));
        Way ranking = Column.listing(
                        Way.Flag.WISHES,
                        (before
                                        ? Stream.concat(wishes.stream(), ranked.stream())
                                        : Stream.concat(ranked.stream(), wishes.stream()))
                                .toList())
                .to("rank these too");
        // Nobody wishes for a thing twice.
        boolean differ = wishes.stream()
                .allMatch(column -> account.body().stream()
                        .map(Row::line)
                        .filter(line -> !line.cell(column.index()).isEmpty())
                        .allMatch(line -> ranked.stream()
                                .noneMatch(other -> line.cell(other.index()).equals(line.cell(column.index())))));
        return before || differ || wishes.stream().anyMatch(column -> is(WISH, column))
                ? List.of(ranking)
                : List.of(ignoring, ranking);
    }

    /** Whether most cells are lists of three or more things that other cells have too, in another order. */
    private static boolean holdsLists(Column column) {
        List<List<String>> lists = column.texts()
                .map(cell -> List.of(cell.split("[\\s\\[\\]'\"]*[,;|>][\\s\\[\\]'\"]*", -1)))
                .filter(list -> list.size() > 2)
                .toList();
        Set<String> later =
                lists.stream().flatMap(list -> list.stream().skip(2)).collect(Collectors.toSet());
        return !Names.isRemark(column.heading())
                && 2 * lists.size() > column.body().size()
                && 2
                                * lists.stream()
                                        .filter(list -> later.contains(list.get(1)))
                                        .count()
                        > lists.size();
    }

    private static boolean is(Pattern pattern, Column column) {
        return pattern.matcher(Names.folded(column.heading())).matches();
    }

    /** Whether most of its cells name things that are assigned. Numbers may do so by chance. */
    private boolean namesPartners(Aside aside, Set<String> partners) {
        List<String> filled = aside.filled().stream()
                .filter(cell -> !NO_MARK.matcher(cell).matches())
                .toList();
        long naming = filled.stream()
                .filter(cell -> Stream.concat(Stream.of(cell), Stream.of(cell.split("[,;]")))
                        .map(Names::folded)
                        .anyMatch(item -> partners.contains(item) && !item.matches("[\\d.]+|\\p{L}")))
                .count();
        boolean restates = read.form() == Form.PAIRS && aside.column.follows(account.labels.get(1));
        return naming > 0
                && !restates
                && !(Names.isRemark(aside.column.heading()) && naming < filled.size())
                && (account.header == null || (read.form() == Form.WISHES ? 4 : 2) * naming >= filled.size());
    }

    private boolean isHeadedAsData(Aside aside) {
        Column column = aside.column;
        if (aside.filled().stream().allMatch(cell -> NO_MARK.matcher(cell).matches()) && !isHeadedAsCosts(column)) {
            return false;
        }
        return switch (read.form()) {
            case WISHES ->
                !Names.isRemark(column.heading())
                        && !Ratings.areYesAndNo(aside.cells)
                        && (is(WISH, column) || is(FORBIDS, column) || is(FIXES, column));
            case MATRIX ->
                holdsLists(column)
                        || is(FORBIDS, column)
                        || is(FIXES, column)
                        || (isHeadedAsCosts(column) && !aside.filled().isEmpty());
            default -> false;
        };
    }

    /** As Task 4 is beside Task 1 to Task 3. */
    private boolean isHeadedAsCosts(Column column) {
        String series = Names.series(column.heading());
        String question = Grids.question(column.heading());
        return read.form() == Form.MATRIX
                && column.isWords()
                && account.values.size() > 1
                && account.values.stream()
                        .allMatch(other -> (series.length() > 1 && series.equals(Names.series(other.heading())))
                                || (question != null && question.equals(Grids.question(other.heading()))));
    }

    /** In a list of pairs, a column may mark some as forbidden or fixed. */
    private void checkMarks(Aside aside) {
        Column column = aside.column;
        if (aside.cells.stream().anyMatch(cell -> reading.meanings().ofMark(column.heading(), cell) != null)
                || aside.cells.size() < 2) {
            return;
        }
        boolean ofPair = account.labels.stream().noneMatch(column::follows) || column.distinct() == 1;
        List<String> marks = aside.cells.stream()
                .filter(cell -> !NO_MARK.matcher(cell).matches())
                .toList();
        List<String> refusals = aside.cells.stream()
                .filter(cell -> Ratings.refuses(cell) && cell.length() <= 30)
                .toList();
        List<String> forbidding;
        if (is(FORBIDS, column)) {
            forbidding = marks;
        } else if (is(PERMITS, column)) {
            forbidding = aside.cells.stream()
                    .filter(cell -> !marks.contains(cell) || refusals.contains(cell))
                    .toList();
        } else if (is(FIXES, column) && !marks.isEmpty()) {
            throw reading.doubt(
                    column
                            + " would be left out, but may mark pairs that must be chosen (list those in a file for the flag that fixes pairs)",
                    Column.ignoring(List.of(column)));
        } else {
            List<String> said = refusals.stream().filter(marks::contains).toList();
            boolean isSwitch = ofPair
                    && aside.cells.size() == 2
                    && !Names.isNote(column.heading())
                    && !column.isIndices()
                    && (Ratings.areYesAndNo(aside.cells)
                            || (aside.cells.contains("")
                                    && !Names.isRemark(column.heading())
                                    && aside.filled().get(0).matches("\\S{1,12}")
                                    && column.count(Cell::isNumber) == 0));
            if (said.isEmpty() && isSwitch) {
                throw reading.doubt(
                        reading.refuse(column + " would be left out, but may mark pairs that are forbidden"),
                        Stream.concat(
                                        aside.cells.stream()
                                                .sorted(Comparator.comparing(cell -> !marks.contains(cell)))
                                                .map(cell -> forbidding(column, List.of(cell))),
                                        Stream.of(Column.ignoring(List.of(column))))
                                .toList());
            }
            forbidding = ofPair ? said : List.of();
        }
        if (!forbidding.isEmpty()) {
            throw reading.doubt(
                    column + " would be left out, but may mark pairs that are forbidden",
                    forbidding(column, forbidding),
                    Column.ignoring(List.of(column)));
        }
    }

    private static Way forbidding(Column column, List<String> cells) {
        return Way.of(
                        Way.Flag.MAP,
                        cells.stream()
                                .map(cell -> (cell.matches("\\p{L}[\\p{L} ]{3,}") ? "" : column.heading() + ":") + cell
                                        + "=" + Meanings.FORBIDDEN)
                                .toList())
                .to("forbid those pairs");
    }
}
