package dev.lapwing.instances.io.audit;

import dev.lapwing.api.Goal;
import dev.lapwing.instances.io.Format;
import dev.lapwing.instances.io.ReadOptions;
import dev.lapwing.instances.io.building.Bipartition;
import dev.lapwing.instances.io.cells.CellParser;
import dev.lapwing.instances.io.frame.CapacityMargins;
import dev.lapwing.instances.io.frame.Cell;
import dev.lapwing.instances.io.frame.Column;
import dev.lapwing.instances.io.frame.Grids;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.frame.Quantities;
import dev.lapwing.instances.io.frame.Row;
import dev.lapwing.instances.io.reading.Contents;
import dev.lapwing.instances.io.reading.Form;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.reading.Way;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row or column that is unlike the others may hold limits, or describe the people, and so be nothing to assign. */
record OddCosts(Account account, Contents read, Reading reading) {
    /** More labels of one kind, such as Supply A to Supply F, name ordinary rows or columns. */
    private static final int MOST_MARGINS = 2;

    /** Words for a person's attributes that also name work to be done. */
    private static final String ALSO_TASKS = "(?i)grade|level|class|(tele)?phone|zip";

    private static final int MOST_COLUMNS = 200;
    private static final int LEAST_RANKINGS = 4;
    private static final int SUGGESTIVE_REPEATS = 3;

    void check() {
        checkLimits();
        if (read.form() == Form.PAIRS) {
            checkSides();
        } else if (reading.options.labels() == null && account.values.size() <= MOST_COLUMNS) {
            if (account.header != null) {
                checkColumns();
            }
            if (reading.options.format() != Format.TABLE
                    && !reading.options.demandsWishes()
                    && !account.labels.isEmpty()
                    && reading.options.goal() == Goal.MINIMIZE) {
                checkNames();
            }
        }
    }

    private void checkLimits() {
        List<String> limits = new ArrayList<>();
        List<String> suspects = new ArrayList<>();
        for (boolean ofRows : new boolean[] {true, false}) {
            List<String> side = ofRows ? read.rowLabels() : read.columnLabels();
            List<String> edges = IntStream.range(0, side.size())
                    .filter(k -> k < MOST_MARGINS || k >= side.size() - MOST_MARGINS)
                    .mapToObj(side::get)
                    .filter(label -> !Names.isSerial(label)
                            && !reading.ignored().names(label)
                            && !(reading.options.capacities() && CapacityMargins.holdsLimits(label, reading)))
                    .toList();
            Map<Boolean, List<String>> named = edges.stream()
                    .filter(label -> Quantities.of(label) == Quantities.Kind.LIMIT
                            || Quantities.of(label) == Quantities.Kind.BOUND
                            || (ofRows && seatsAll(label)))
                    // Max and Min are names of people too.
                    .collect(Collectors.partitioningBy(label ->
                            (Quantities.of(label) == Quantities.Kind.LIMIT && !label.matches("(?i)max|min|cap"))
                                    || label.matches(
                                            "(min|max)[ _.].*|(?i:min|max)(imum|\\.? (?!(van|von|de[nr]?|la|le|di) )\\p{Ll}|_).*")
                                    || (ofRows && breaksRankings(label))));
            named.forEach((sure, labels) -> {
                if (labels.size() < side.size() && labels.size() <= MOST_MARGINS) {
                    (sure ? limits : suspects).addAll(labels);
                }
            });
        }
        // One plain word may be a task like the others, if the table is square with it or is a list.
        boolean fits = limits.size() == 1
                && limits.get(0).matches("\\p{L}+")
                && (read.form() == Form.PAIRS || (isSquare() && !isLevel(limits.get(0))))
                && !breaksRankings(limits.get(0));
        if (!limits.isEmpty() && !fits && reading.options.capacities()) {
            String them = limits.size() == 1 ? "it" : "them";
            throw reading.doubt(
                    quoted(limits) + " would be assigned, but may hold limits",
                    Way.of(Way.Flag.CAPACITIES, limits).to("take " + them + " as capacities"),
                    Way.of(Way.Flag.IGNORE, limits).to("leave " + them + " out"),
                    Way.of(Way.Flag.NO_CAPACITIES, List.of()).to("assign " + them));
        }
        suspects.removeIf(label -> !Names.isMargin(label));
        limits.addAll(suspects);
        if (!limits.isEmpty()) {
            reading.notice("the numbers of " + quoted(limits)
                    + " are read as costs; solve takes them for capacities with --capacities " + Reading.inFlag(limits)
                    + ", and --ignore " + Reading.inFlag(limits) + " leaves them out");
        }
    }

    private static String quoted(List<String> labels) {
        return labels.stream().map(Reading::quote).collect(Collectors.joining(" and "));
    }

    /** Whether the row or column with this label has one number throughout, as limits often do. */
    private boolean isLevel(String label) {
        int row = read.rowLabels().indexOf(label);
        int column = read.columnLabels().indexOf(label);
        return IntStream.range(0, read.problem().rows())
                        .mapToDouble(k -> read.problem().costs().get(row < 0 ? k : row, row < 0 ? column : k))
                        .distinct()
                        .count()
                == 1;
    }

    private boolean isSquare() {
        return read.problem().rows() == read.problem().columns();
    }

    /** Whether the last row, whatever its name, is no ranking as the others are, and adds up to a seat for each of them. */
    private boolean seatsAll(String label) {
        List<Row> body = account.body();
        return body.size() > LEAST_RANKINGS
                && body.size() == read.problem().rows()
                && label.equals(read.rowLabels().get(body.size() - 1))
                && breaksRankings(label)
                && account.values.stream()
                                .mapToDouble(column -> body.get(body.size() - 1)
                                        .cell(column.index())
                                        .value())
                                .sum()
                        >= body.size() - 1;
    }

    /** Whether every row but the one with this label ranks the columns. */
    private boolean breaksRankings(String label) {
        List<Row> others = account.body().stream()
                .filter(row -> !isRanking(row, account.values))
                .toList();
        return read.form() == Form.MATRIX
                && !account.labels.isEmpty()
                && account.body().size() > 2
                && others.size() == 1
                && others.get(0).line().label(account.labels.get(0).index()).equals(label);
    }

    /** Whether a row has the numbers from 1 on, each once. */
    private static boolean isRanking(Row row, List<Column> columns) {
        double[] ranks = columns.stream()
                .map(column -> row.cell(column.index()))
                .filter(Cell::isNumber)
                .mapToDouble(Cell::value)
                .sorted()
                .toArray();
        return ranks.length > 1 && IntStream.range(0, ranks.length).allMatch(k -> ranks[k] == k + 1);
    }

    private void checkColumns() {
        List<Column> all = account.values.stream()
                .filter(column -> !column.isBlank()
                        && !Names.isTotal(column.heading())
                        && !reading.ignored().names(column.heading()))
                .toList();
        // Pump [A] and Pump [B] are no question and its subjects.
        List<List<Column>> grids = Grids.among(all).stream()
                .filter(grid -> grid.stream()
                        .noneMatch(column -> Grids.subject(column.heading()).matches("\\d+|\\p{L}")))
                .toList();
        if (grids.size() > 1
                && grids.stream().allMatch(grid -> grid.get(0).heading().contains(" ["))) {
            throw reading.doubt(
                    reading.refuse("it has " + grids.size() + " grids, whose columns would be assigned as one"),
                    Stream.concat(
                                    grids.stream()
                                            .map(grid -> Column.ignoring(without(all, grid))
                                                    .to("keep "
                                                            + Reading.quote(String.valueOf(Grids.question(
                                                                    grid.get(0).heading())))))
                                            .limit(3),
                                    Stream.of(keeping()))
                            .toList());
        }
        if (grids.size() == 1) {
            refuseIfAny(without(all, grids.get(0)), all, "is not part of the grid");
        }
        if (account.body().stream().allMatch(row -> isRanking(row, all))) {
            return;
        }
        List<Column> personal = all.stream()
                .filter(column -> Quantities.describesPerson(column.heading()))
                .toList();
        List<Column> plain = without(all, personal);
        boolean outside = !plain.isEmpty()
                && !personal.isEmpty()
                && personal.stream()
                        .allMatch(column -> column.index() < plain.get(0).index()
                                || column.index() > plain.get(plain.size() - 1).index());
        boolean series =
                plain.stream().allMatch(column -> Names.series(column.heading()).contains("#"));
        if (outside
                && (series
                        || !isSquare()
                        || !personal.get(0).heading().matches(ALSO_TASKS)
                        || personal.size() > 1
                        || personal.get(0).index() < plain.get(0).index())) {
            refuseIfAny(personal, all, "may describe the rows");
        } else if (!personal.isEmpty() && !plain.isEmpty()) {
            reading.notice(Audit.named(personal) + " is guessed to hold costs; if it describes the rows, give "
                    + Column.ignoring(personal));
        }
        List<Column> bare = all.stream()
                .filter(column -> column.count(Cell::isNumber) > 0
                        && column.count(cell -> !cell.unit().isEmpty()) == 0)
                .toList();
        List<Column> withUnit = all.stream()
                .filter(column -> column.count(Cell::isNumber) > 0
                        && column.count(cell -> cell.isNumber()
                                        && (cell.unit().isEmpty() || cell.unit().equals(CellParser.SECONDS)))
                                == 0)
                .toList();
        if (withUnit.size() > bare.size() && account.body().size() > 1) {
            refuseIfAny(
                    bare.stream().filter(column -> column.distinct() > 1).toList(),
                    all,
                    "lacks the unit of the other columns");
        }
        List<Column> unrated = !reading.meanings().hasWords()
                ? List.of()
                : all.stream()
                        .filter(column -> column.count(Cell::isNumber) > 0
                                && column.texts()
                                        .allMatch(cell ->
                                                reading.meanings().ofWord(cell).equals(cell)))
                        .toList();
        if (without(all, unrated).stream()
                .allMatch(column -> column.texts()
                        .allMatch(cell -> cell.isEmpty()
                                || !reading.meanings().ofWord(cell).equals(cell)))) {
            refuseIfAny(unrated, all, "has numbers where the other columns have words");
        }
        if (all.size() > 3 && account.body().size() >= LEAST_RANKINGS) {
            for (Column edge : List.of(all.get(0), all.get(all.size() - 1))) {
                List<Column> rest = without(all, List.of(edge));
                if (edge.distinct() > 1 && account.body().stream().allMatch(row -> isRanking(row, rest))) {
                    refuseIfAny(List.of(edge), all, "is no part of the ranking on each line");
                }
            }
        }
    }

    /** Under headings that count the ranks, less evidence is needed. */
    private void checkNames() {
        List<Column> all = account.values;
        boolean counted = IntStream.range(0, all.size())
                .allMatch(k -> all.get(k).heading().equals(Integer.toString(k + 1)));
        if ((counted || account.body().size() >= 2 * all.size())
                && Column.holdNames(all, counted ? SUGGESTIVE_REPEATS : Column.TELLING_REPEATS)) {
            throw reading.doubt(
                    "hardly a line has a number twice, as costs would, so the numbers may name what is wished for",
                    Way.of(Format.WISHES),
                    Way.of(Format.TABLE));
        }
    }

    private static List<Column> without(List<Column> all, List<Column> some) {
        return all.stream().filter(column -> !some.contains(column)).toList();
    }

    private void refuseIfAny(List<Column> odd, List<Column> all, String sign) {
        if (!odd.isEmpty() && all.size() - odd.size() > 1) {
            throw reading.doubt(
                    odd.get(0) + " " + sign + ", yet would be assigned"
                            + (odd.size() > 1 ? ", like " + Audit.named(odd.subList(1, odd.size())) : ""),
                    Column.ignoring(odd),
                    keeping());
        }
    }

    private Way keeping() {
        return Way.of(account.labels.isEmpty() ? ReadOptions.Labels.COLUMNS : ReadOptions.Labels.BOTH)
                .to("assign all");
    }

    /** An undirected graph may have either end of an edge first, which would put its nodes on both sides. */
    private void checkSides() {
        Bipartition sides = reading.options.demandsPairs() ? null : Bipartition.ofMixed(read);
        if (sides == null) {
            return;
        }
        String cause =
                Reading.quote(sides.mixed()) + " is both a row and a column, and the pairs form a bipartite graph";
        if (account.labels.get(0).isWords() && sides.hasCycle()) {
            throw reading.doubt(
                    cause,
                    Way.of(Format.EDGES).to("turn its edges one way"),
                    Way.of(Format.PAIRS).to("take them as they stand"));
        }
        if (account.labels.get(0).isWords() || sides.hasCycle()) {
            reading.notice(
                    cause + "; they are taken as they stand, and " + Way.of(Format.EDGES) + " turns them one way");
        }
    }
}
