package dev.lapwing.instances.io.table;

import dev.lapwing.instances.io.ReadOptions;
import dev.lapwing.instances.io.building.DenseBuilder;
import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.reading.Way;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the rows and columns of a matrix that sum up the others, by their names and their values, wherever they stand. */
final class Totals {
    /** These are names of people too, so the values must agree. */
    private static final Pattern EXTREME =
            Pattern.compile("(row |col(umn)? )?(min|max)(imum|\\.)?( .*)?|best|worst|lowest|highest|cheapest");
    /** By its values alone, a total must sum at least so many others, in at least so many places. */
    private static final int LEAST_TERMS = 3;

    private final DenseBuilder matrix;
    private final Reading reading;
    private final List<String> found = new ArrayList<>();
    private int[] rows;
    private int[] columns;

    /** A row or a column of the matrix, and one place along it. */
    private interface Cells {
        double get(int member, int place);
    }

    Totals(DenseBuilder matrix, int[] rows, int[] columns, Reading reading) {
        this.matrix = matrix;
        this.rows = rows;
        this.columns = columns;
        this.reading = reading;
    }

    /** The rows that are kept. */
    int[] rows() {
        return rows;
    }

    int[] columns() {
        return columns;
    }

    /** Leaves out the totals if the user says so, and refuses the table if there are any and the user does not say. */
    void settle(List<String> rowLabels, List<String> columnLabels) {
        if (reading.options.totals() == ReadOptions.Totals.KEEP) {
            return;
        }
        rows = withoutNamed(rows, rowLabels, "row");
        columns = withoutNamed(columns, columnLabels, "column");
        if (!reading.options.points()) {
            rows = withoutComputed(rows, columns, (row, column) -> matrix.row(row)[column], rowLabels, "row");
            columns = withoutComputed(columns, rows, (column, row) -> matrix.row(row)[column], columnLabels, "column");
        }
        if (!found.isEmpty() && reading.options.totals() == null) {
            String them = found.size() == 1 ? "it" : "them";
            throw reading.doubt(
                    String.join(" and ", found.subList(0, Math.min(6, found.size()))) + " may sum up the others",
                    Way.of(Way.Flag.TOTALS, ReadOptions.Totals.DROP).to("leave " + them + " out"),
                    Way.of(Way.Flag.TOTALS, ReadOptions.Totals.KEEP).to("assign " + them + " too"));
        }
        found.forEach(reading.leftOut()::add);
    }

    /** Whether a line of a list of pairs is left out, as its label says that it is a total. */
    static boolean dropsPair(String label, Line line, Reading reading) {
        if (reading.options.totals() == ReadOptions.Totals.KEEP || !Names.isTotal(label)) {
            return false;
        }
        if (reading.options.totals() == null) {
            throw reading.doubt(
                    line.place(),
                    Reading.quote(label) + " may sum up other lines",
                    Way.of(Way.Flag.TOTALS, ReadOptions.Totals.DROP).to("leave such lines out"),
                    Way.of(Way.Flag.TOTALS, ReadOptions.Totals.KEEP).to("keep them"));
        }
        reading.leftOut().line("total", line.place(), label);
        return true;
    }

    private int[] withoutNamed(int[] members, List<String> labels, String side) {
        IntPredicate named = member -> !labels.isEmpty() && Names.isTotal(labels.get(member));
        // If all are named so, as in "Ann total" and "Bo total", none stands for the others.
        return Arrays.stream(members).allMatch(named) ? members : without(members, named, labels, side);
    }

    private int[] withoutComputed(int[] members, int[] places, Cells cells, List<String> labels, String side) {
        IntPredicate extreme = member -> !labels.isEmpty()
                && EXTREME.matcher(Names.folded(labels.get(member))).matches();
        int[] plain = Arrays.stream(members).filter(extreme.negate()).toArray();
        int[] kept = without(
                members,
                extreme.and(member -> plain.length > 1
                        && places.length > 1
                        && (isFormedBy(Math::min, member, plain, places, cells)
                                || isFormedBy(Math::max, member, plain, places, cells))),
                labels,
                side);
        if (kept.length <= LEAST_TERMS || places.length < LEAST_TERMS) {
            return kept;
        }
        IntPredicate sum = member -> (member == kept[0] || member == kept[kept.length - 1])
                && (isFormedBy(Double::sum, member, kept, places, cells)
                        || (!labels.isEmpty() && member != kept[0] && isMean(member, kept, places, cells)))
                && Arrays.stream(places)
                                .mapToDouble(place -> cells.get(member, place))
                                .distinct()
                                .count()
                        > 1;
        if (labels.isEmpty() && reading.options.totals() == null) {
            Arrays.stream(kept)
                    .filter(sum)
                    .forEach(member -> reading.notice(side + " " + (member + 1)
                            + " is the sum of the others, but is read as costs; --totals drop leaves it out"));
            return kept;
        }
        return without(kept, sum, labels, side);
    }

    /** Whether, in every place, a member's cell is what combining those of the others gives. Forbidden cells do not count. */
    private static boolean isFormedBy(DoubleBinaryOperator combine, int member, int[] all, int[] places, Cells cells) {
        return Arrays.stream(places).allMatch(place -> {
            double formed = Arrays.stream(all)
                    .filter(other -> other != member)
                    .mapToDouble(other -> cells.get(other, place))
                    .filter(Double::isFinite)
                    .reduce(combine)
                    .orElse(Double.NaN);
            return Math.abs(formed - cells.get(member, place)) <= 1e-9 * Math.abs(formed);
        });
    }

    /** Whether a member's cells are the means of the others, to the decimals shown. Whole numbers are so too often by chance. */
    private static boolean isMean(int member, int[] all, int[] places, Cells cells) {
        int decimals = 0;
        for (int place : places) {
            double cell = cells.get(member, place);
            if (!Double.isFinite(cell)) {
                return false;
            }
            decimals = Math.max(
                    decimals, BigDecimal.valueOf(cell).stripTrailingZeros().scale());
        }
        double rounding = 0.51 * Math.pow(10, -Math.min(decimals, 9));
        boolean spread = Arrays.stream(places)
                .allMatch(place -> Arrays.stream(all)
                        .anyMatch(
                                other -> Math.abs(cells.get(other, place) - cells.get(member, place)) > 5 * rounding));
        return decimals > 0
                && spread
                && Arrays.stream(places).allMatch(place -> {
                    double mean = Arrays.stream(all)
                            .filter(other -> other != member)
                            .mapToDouble(other -> cells.get(other, place))
                            .filter(Double::isFinite)
                            .average()
                            .orElse(Double.NaN);
                    return Math.abs(mean - cells.get(member, place)) <= rounding;
                });
    }

    private int[] without(int[] members, IntPredicate isTotal, List<String> labels, String side) {
        IntStream.Builder kept = IntStream.builder();
        for (int member : members) {
            if (!isTotal.test(member)) {
                kept.add(member);
            } else if (labels.isEmpty() || labels.get(member).isEmpty()) {
                found.add(side + " " + (member + 1));
            } else {
                found.add("the " + side + " " + Reading.quote(labels.get(member)));
            }
        }
        return kept.build().toArray();
    }
}
