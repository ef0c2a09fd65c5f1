package dev.lapwing.instances.io.table;

import dev.lapwing.instances.io.Format;
import dev.lapwing.instances.io.ReadOptions;
import dev.lapwing.instances.io.frame.Cell;
import dev.lapwing.instances.io.frame.Chosen;
import dev.lapwing.instances.io.frame.Column;
import dev.lapwing.instances.io.frame.Frame;
import dev.lapwing.instances.io.frame.HeaderSearch;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.frame.Row;
import dev.lapwing.instances.io.reading.Choices;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.reading.Way;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The three columns of a list that has one pair on each line. Its other columns are left out. */
record PairLayout(Frame frame, Column row, Column column, Column cost) {
    /** With at least this many lines, a table is unlikely to look like a list of indices by chance. */
    private static final int CONVINCING_LINES = 12;
    /** A list seldom has more columns of numbers than this, and a matrix seldom fewer. */
    private static final int MOST_AMOUNTS = 4;
    /** A table with more numbers in a line is a list only if the user says so. */
    private static final int MOST_NUMBERS = 200;

    /** The layout if the options or the first lines show that the table is a list of pairs, and otherwise null. */
    static @Nullable PairLayout of(Frame found, boolean declared, Reading reading) {
        Choices options = reading.options;
        Row header = found.header();
        boolean stacked = header != null
                && HeaderSearch.headsSeries(header)
                && options.format() != Format.TABLE
                && !options.points();
        boolean demanded = declared || stacked || options.demandsPairs();
        if (!demanded) {
            boolean excluded = options.points()
                    || options.format() == Format.TABLE
                    || options.demandsWishes()
                    || !options.names().isEmpty()
                    || options.labels() != null;
            return excluded || found.body().get(0).count(Cell::isNumber) > MOST_NUMBERS
                    ? null
                    : recognize(found, candidates(found), reading);
        }
        if (!options.names().isEmpty()) {
            throw reading.refuse(
                    "--name is for matrices, points and wishes; --pairs names the columns of a list of pairs");
        }
        boolean wantsHeader = options.labels() != null && options.labels() != ReadOptions.Labels.NONE;
        Frame frame = wantsHeader && found.header() == null && found.body().size() > 1
                ? found.withFirstRowAsHeader()
                : options.labels() == ReadOptions.Labels.NONE && header != null ? found.withHeaderAsRow() : found;
        List<Column> columns = options.pairs().isEmpty()
                ? candidates(frame)
                : Chosen.columns(options.pairs(), "--pairs", frame.columns(), reading);
        if (columns.size() < 3) {
            throw reading.refuse("a list of pairs has three columns: row, column and cost");
        }
        PairLayout named = options.pairs().isEmpty() ? byNamesAndKinds(frame, columns, true, reading) : null;
        return named != null ? named : new PairLayout(frame, columns.get(0), columns.get(1), columns.get(2));
    }

    /** The columns without blank ones, and without notes and serial numbers as long as three are left. */
    private static List<Column> candidates(Frame frame) {
        List<Column> columns = new ArrayList<>(frame.columns());
        columns.removeIf(Column::isBlank);
        boolean twoOfWords = columns.stream().filter(Column::isMostlyWords).count() > 1;
        for (Column column : List.copyOf(columns)) {
            boolean unheaded = column.heading().isEmpty()
                    && column.equals(columns.get(0))
                    && (frame.header() != null || twoOfWords);
            if (columns.size() > 3
                    && (column.isNotes()
                            || (column.count(Cell::isNumber) == 0
                                    && !column.isMostlyWords()
                                    && columns.indexOf(column) > 2)
                            || ((unheaded || Names.isIdentifier(column.heading())) && column.isSerial()))) {
                columns.remove(column);
            }
        }
        return columns;
    }

    private static @Nullable PairLayout recognize(Frame frame, List<Column> columns, Reading reading) {
        if (columns.size() < 3
                || (frame.header() != null
                        && columns.get(0).heading().isEmpty()
                        && !columns.get(0).repeats())) {
            return null;
        }
        PairLayout named = byNamesAndKinds(frame, columns, false, reading);
        if (named != null || columns.size() > 3) {
            return named;
        }
        PairLayout reordered = withCostElsewhere(frame, columns, reading);
        if (reordered != null || columns.get(2).isWords()) {
            return reordered;
        }
        PairLayout inOrder = new PairLayout(frame, columns.get(0), columns.get(1), columns.get(2));
        return inOrder.column.isMostlyWords() || inOrder.looksLikeIndices(reading) ? inOrder : null;
    }

    /** Of three columns, the last and one other may hold the pairs, if they cross and the first two do not. */
    private static @Nullable PairLayout withCostElsewhere(Frame frame, List<Column> columns, Reading reading) {
        Column last = columns.get(2);
        for (int cost = 0; cost < 2; cost++) {
            Column key = columns.get(1 - cost);
            boolean convincing = (cost == 0 && key.isWords())
                    || (frame.header() != null
                            && key.distinct() * last.distinct() == key.body().size());
            if (convincing
                    && couldBeKey(key)
                    && couldBeKey(last)
                    && !columns.get(cost).isWords()
                    && key.crosses(last)
                    && !columns.get(0).crosses(columns.get(1))) {
                PairLayout layout = new PairLayout(frame, key, last, columns.get(cost));
                reading.notice("its columns are guessed to be " + layout.flag()
                        + "; that flag can name others, and --format table reads a matrix");
                return layout;
            }
        }
        return null;
    }

    private static @Nullable PairLayout byNamesAndKinds(
            Frame frame, List<Column> columns, boolean demanded, Reading reading) {
        List<Column> costs = columns.stream()
                .filter(column -> Names.isCost(column.heading()) && !column.isWords())
                .toList();
        List<Column> named = namedKeys(columns);
        List<Column> keys = named.isEmpty() ? otherKeys(columns, costs) : named;
        List<Column> amounts = columns.stream()
                .filter(column -> !keys.contains(column) && !column.isWords())
                .toList();
        if (keys.isEmpty() || amounts.isEmpty()) {
            return null;
        }
        boolean swapped =
                Names.isColumn(keys.get(0).heading()) && Names.isRow(keys.get(1).heading());
        PairLayout layout = new PairLayout(
                frame,
                keys.get(swapped ? 1 : 0),
                keys.get(swapped ? 0 : 1),
                costs.size() == 1 ? costs.get(0) : likeliestCost(amounts, keys.get(1)));
        boolean crossed = keys.get(0).crosses(keys.get(1));
        boolean ofWords = keys.stream().allMatch(Column::isMostlyWords);
        if (amounts.size() == 1) {
            if (columns.size() > 3 && named.isEmpty()) {
                reading.notice("its columns are guessed to be " + layout.flag() + "; that flag can name others");
            }
            return ofWords || crossed || columns.size() == 3 || costs.size() == 1 ? layout : null;
        }
        if (costs.size() == 1 && (crossed || !named.isEmpty())) {
            return layout;
        }
        if ((crossed && (amounts.size() <= MOST_AMOUNTS || !named.isEmpty())) || (demanded && !named.isEmpty())) {
            Stream<Way> lists = Stream.concat(Stream.of(layout.cost), amounts.stream())
                    .distinct()
                    .limit(3)
                    .map(amount -> new PairLayout(frame, layout.row, layout.column, amount).flag());
            throw reading.doubt(
                    reading.refuse("each line may be a pair with " + amounts.size() + " numbers"
                            + (demanded ? "" : ", or a row of a matrix")),
                    Stream.concat(lists, demanded ? Stream.empty() : Stream.of(Way.of(Format.TABLE)))
                            .toList());
        }
        return null;
    }

    /** Costs differ, and mostly follow their pairs. */
    private static Column likeliestCost(List<Column> amounts, Column lastKey) {
        return amounts.stream()
                .filter(amount -> amount.index() > lastKey.index() && amount.distinct() > 1)
                .findFirst()
                .orElse(amounts.get(0));
    }

    /** The first columns that are headed as the two sides, in the order of the file; or none. */
    private static List<Column> namedKeys(List<Column> columns) {
        List<Column> keys = Stream.<Predicate<String>>of(Names::isFirstSide, Names::isSecondSide)
                .flatMap(isSide -> columns.stream()
                        .filter(column -> isSide.test(column.heading())
                                && (couldBeKey(column)
                                        || (column.count(Cell::isWord) > 0
                                                && column.count(cell -> cell.isNumber() && !cell.isIndex()) == 0)))
                        .limit(1))
                .sorted(Comparator.comparingInt(Column::index))
                .toList();
        return keys.size() == 2 ? keys : List.of();
    }

    private static boolean couldBeKey(Column column) {
        return column.isMostlyWords() || column.isIndices();
    }

    /** The first two columns of words that tell the lines apart; or, of three columns, the two beside a named cost; or none. */
    private static List<Column> otherKeys(List<Column> columns, List<Column> costs) {
        List<Column> words = columns.stream()
                .filter(column -> column.isMostlyWords() && !costs.contains(column))
                .filter(column -> column.isWords() || column.repeats() || columns.indexOf(column) < 2)
                .limit(6)
                .toList();
        // A column that never repeats, such as a time stamp, tells the lines apart with any other.
        for (List<Column> tried : List.of(words.stream().filter(Column::repeats).toList(), words)) {
            for (int second = 1; second < tried.size(); second++) {
                for (int first = 0; first < second; first++) {
                    if (tried.get(first).isKeyWith(tried.get(second))) {
                        return List.of(tried.get(first), tried.get(second));
                    }
                }
            }
        }
        // Where the words do not tell the lines apart, one side may be numbered.
        List<Column> sides = columns.stream()
                .filter(column -> couldBeKey(column) && !costs.contains(column))
                .limit(6)
                .toList();
        for (int second = 1; second < sides.size() && costs.size() == 1; second++) {
            for (int first = 0; first < second; first++) {
                if (sides.get(first).crosses(sides.get(second))) {
                    return List.of(sides.get(first), sides.get(second));
                }
            }
        }
        if (words.size() > 1) {
            return words.subList(0, 2);
        }
        List<Column> rest =
                columns.stream().filter(column -> !costs.contains(column)).toList();
        return columns.size() == 3 && rest.size() == 2 && rest.stream().allMatch(PairLayout::couldBeKey)
                ? rest
                : List.of();
    }

    /** Only if the first two columns look like indices might three columns of numbers be pairs and not a matrix. */
    private boolean looksLikeIndices(Reading reading) {
        int lines = row.body().size();
        if (lines <= 3 || !column.isIndices() || !(row.isWords() || row.isIndices()) || !row.repeats()) {
            return false;
        }
        List<Cell> rows = row.cells();
        boolean distinct = row.isKeyWith(column);
        boolean gapless = row.isWords() || isGapless(row);
        boolean inOrder = IntStream.range(1, lines)
                .allMatch(k -> rows.get(k).value() >= rows.get(k - 1).value());
        // Under a header, every row with every column is as telling as a long list.
        boolean crossed = frame.header() != null
                && column.repeats()
                && (row.distinct() * column.distinct() == lines || Names.isIdentifier(column.heading()));
        boolean mayBePairs = !frame.sample().isBareArray();
        if (mayBePairs && distinct && (crossed || ((gapless || inOrder) && lines >= CONVINCING_LINES))) {
            reading.notice(
                    "each line is guessed to be a pair (row, column, cost); --format table reads it as a matrix");
            return true;
        }
        if (mayBePairs && gapless && (distinct || inOrder) && isGapless(column)) {
            throw reading.doubt(
                    "each line may be a pair (row, column, cost) or a row of a matrix",
                    Way.of(Format.PAIRS),
                    Way.of(Format.TABLE));
        }
        if (distinct) {
            reading.notice(
                    "it is guessed to be a matrix; if each line is a pair (row, column, cost), give --format pairs");
        }
        return false;
    }

    /** Whether the indices that occur run from 0 or 1 with none missing. */
    private static boolean isGapless(Column indices) {
        double[] sorted = indices.cells().stream()
                .mapToDouble(Cell::value)
                .sorted()
                .distinct()
                .toArray();
        return sorted[0] <= 1 && sorted[sorted.length - 1] - sorted[0] == sorted.length - 1;
    }

    private Way flag() {
        return Column.listing(Way.Flag.PAIRS, List.of(row, column, cost));
    }
}
