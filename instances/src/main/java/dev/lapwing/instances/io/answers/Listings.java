package dev.lapwing.instances.io.answers;

import static dev.lapwing.instances.io.answers.Candidate.LESS_LIKELY;
import static dev.lapwing.instances.io.answers.Candidate.UNLIKELY;

import dev.lapwing.instances.io.AnswerOptions.Layout;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.reading.Reading;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns of a sheet that may name the rows and the columns of the problem: by heading, by kind, or by place. */
final class Listings {
    private static final int NONE = -1;
    /** Columns of words are tried in pairs, among so many. */
    private static final int MOST_TRIED = 6;

    private final Sheet sheet;
    private final Side rows;
    private final Side columns;
    private final Layout paired;
    private final int doubt;
    private final int width;
    private final List<Listing> found = new ArrayList<>();

    /** {@code paired} is what two columns of the sheet are in the file: lists, if the sheet is its transpose. */
    Listings(Sheet sheet, Side rows, Side columns, Layout paired, int doubt) {
        this.sheet = sheet;
        this.rows = rows;
        this.columns = columns;
        this.paired = paired;
        this.doubt = doubt + sheet.doubt();
        width = sheet.width();
    }

    /** The listing with the columns that the user named, if the sheet has them. */
    List<Listing> named(List<String> names) {
        int[] chosen = names.stream()
                .mapToInt(name -> IntStream.range(0, width)
                        .filter(k -> name.matches("\\d+")
                                ? name.equals(Integer.toString(k + 1))
                                : Names.folded(name).equals(Names.folded(sheet.heading(k))))
                        .findFirst()
                        .orElse(NONE))
                .toArray();
        if (chosen[0] != NONE && chosen[1] != NONE) {
            addPairs(chosen[0], chosen[1], 0);
        }
        return found;
    }

    List<Listing> all() {
        int row = headed(Names::isRow, Names::isFirstSide);
        int column = headed(Names::isColumn, Names::isSecondSide);
        List<Integer> keys = IntStream.range(0, width)
                .filter(k -> !isCost(k) && !Names.isNote(sheet.heading(k)))
                .boxed()
                .toList();
        if (row != NONE && column != NONE) {
            addPairs(row, column, 0);
            if (Names.isRow(sheet.heading(row)) && Names.isColumn(sheet.heading(column))) {
                return found;
            }
            // Workers are usually the rows, but need not be.
            if (column < row) {
                addPairs(column, row, 0);
            }
        } else {
            addByPlace(keys, row, column);
        }
        List<Integer> words = keys.stream()
                .limit(MOST_TRIED)
                .filter(k -> rows.hasWords(sheet.column(k)))
                .toList();
        for (int first : words) {
            for (int second : words) {
                if (first != second) {
                    addPairs(first, second, first < second ? LESS_LIKELY : UNLIKELY);
                }
            }
        }
        return found;
    }

    /** The column headed as one side. An index is better than a label, which may repeat, and "row" better than "worker". */
    private int headed(Predicate<String> outright, Predicate<String> usually) {
        return IntStream.range(0, width)
                .filter(k -> usually.test(sheet.heading(k)))
                .boxed()
                .min(Comparator.comparing((Integer k) -> !Names.isIndex(sheet.heading(k)))
                        .thenComparing(k -> !outright.test(sheet.heading(k))))
                .orElse(NONE);
    }

    /** pandas heads a Series without a name "values". */
    private boolean isCost(int index) {
        return Names.isCost(sheet.heading(index))
                && !(width <= 2 && sheet.heading(index).matches("(?i)values?"));
    }

    private void addByPlace(List<Integer> keys, int row, int column) {
        // Beside costs or notes, a lone column that is not headed as the columns only says whose they are.
        if (keys.isEmpty() || (keys.size() == 1 && width > 1 && column == NONE)) {
            return;
        }
        boolean counts = keys.size() > 1 && rows.counts(sheet.column(keys.get(0)));
        String corner = sheet.heading(keys.get(0));
        boolean isIndex = keys.size() > 1
                && !sheet.header().isEmpty()
                && (corner.isEmpty() || Names.isIdentifier(corner))
                && keys.get(0) != row
                && keys.get(0) != column
                && !rows.hasWords(sheet.column(keys.get(0)));
        List<Integer> rest = isIndex ? keys.subList(1, keys.size()) : keys;
        if (rest.size() == 1) {
            boolean ofRows = rest.get(0) == row;
            if (isIndex) {
                addPairs(ofRows ? row : keys.get(0), ofRows ? keys.get(0) : rest.get(0), 0);
            }
            if (counts || !isIndex) {
                addFlat(rest.get(0), ofRows, isIndex ? UNLIKELY + LESS_LIKELY : 0);
            }
            return;
        }
        boolean swapped = rest.get(0) == column || rest.get(1) == row;
        addPairs(rest.get(swapped ? 1 : 0), rest.get(swapped ? 0 : 1), 0);
        if (swapped && !Names.isColumn(sheet.heading(rest.get(0))) && !Names.isRow(sheet.heading(rest.get(1)))) {
            addPairs(rest.get(0), rest.get(1), 0);
        }
        if (width == 3 && sheet.header().isEmpty()) {
            // Only the costs in the third column can speak for this.
            addPairs(1, 0, UNLIKELY + LESS_LIKELY);
        }
        if (counts && !isIndex && rest.size() > 2) {
            addPairs(rest.get(1), rest.get(2), sheet.header().isEmpty() ? LESS_LIKELY : 0);
        }
    }

    private void addPairs(int row, int column, int more) {
        int cost = IntStream.range(0, width)
                .filter(this::isCost)
                .findFirst()
                .orElse(sheet.header().isEmpty() && Math.max(row, column) + 2 == width ? width - 1 : NONE);
        int rowEcho = echo(row, Names::isRow);
        int columnEcho = echo(column, Names::isColumn);
        boolean numbered = Names.isIndex(sheet.heading(row)) && Names.isIndex(sheet.heading(column));
        String how = paired == Layout.LISTS ? "a list of rows and a list of columns" : "one pair a line";
        if (!sheet.heading(row).isEmpty() && !sheet.heading(column).isEmpty()) {
            how = (paired == Layout.LISTS ? "two lists" : "a table") + " (rows under "
                    + Reading.quote(sheet.heading(row)) + ", columns under " + Reading.quote(sheet.heading(column))
                    + ")";
        } else if (row != 0 || column != 1) {
            how += " (rows at place " + (row + 1) + ", columns at place " + (column + 1) + ")";
        }
        found.add(new Listing(
                sheet,
                paired,
                cells(row),
                cells(column),
                cells(cost == NONE && Math.max(row, column) + 2 == width ? width - 1 : cost),
                cost != NONE,
                cells(rowEcho),
                cells(columnEcho),
                numbered && sheet.dialect() == AnswerGrid.Dialect.UNKNOWN ? AnswerGrid.Dialect.NUMPY : sheet.dialect(),
                (row + 1) + "," + (column + 1),
                how,
                doubt + more,
                unused(List.of(row, column, cost, rowEcho, columnEcho))));
    }

    /** The column of labels that {@code solve --out} writes beside one of indices. */
    private int echo(int indices, Predicate<String> isSide) {
        return IntStream.range(0, indices)
                .filter(k -> sheet.isOwn() && Names.isIndex(sheet.heading(indices)) && isSide.test(sheet.heading(k)))
                .findFirst()
                .orElse(NONE);
    }

    private void addFlat(int index, boolean headedAsRows, int more) {
        int length = sheet.body().size();
        for (Layout layout : List.of(Layout.COLUMNS, Layout.ROWS)) {
            boolean ofRows = layout == Layout.ROWS;
            if (!ofRows || length == columns.size || headedAsRows) {
                found.add(new Listing(
                        sheet,
                        layout,
                        cells(ofRows ? index : NONE),
                        cells(ofRows ? NONE : index),
                        List.of(),
                        false,
                        List.of(),
                        List.of(),
                        sheet.dialect(),
                        "",
                        ofRows ? "the row of each column" : "the column of each row",
                        doubt
                                + more
                                + (ofRows == headedAsRows ? 0 : LESS_LIKELY)
                                + (length == (ofRows ? columns : rows).size ? 0 : UNLIKELY),
                        unused(List.of(index))));
            }
        }
    }

    private List<String> cells(int index) {
        return index == NONE ? List.of() : sheet.column(index);
    }

    private List<String> unused(List<Integer> used) {
        return Stream.concat(
                        sheet.leftOut().stream(),
                        IntStream.range(0, width)
                                .filter(k -> !used.contains(k)
                                        && !(sheet.isOwn() && sheet.heading(k).equals("rank")))
                                .mapToObj(sheet::describe))
                .toList();
    }
}
