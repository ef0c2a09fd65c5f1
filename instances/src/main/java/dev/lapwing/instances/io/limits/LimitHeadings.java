package dev.lapwing.instances.io.limits;

import dev.lapwing.instances.io.cells.Limit;
import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.frame.Quantities;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.reading.Way;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Chooses the limits among the columns of numbers in a file of capacities.
 *
 * @param labels the column of labels
 */
record LimitHeadings(Line header, int labels, Reading reading) {
    private static final int NONE = LimitSheet.NONE;

    LimitSheet.Columns choose(List<Integer> numeric) {
        if (numeric.isEmpty()) {
            throw reading.refuse("there are no capacities in it; after each label, " + Limit.ADVICE);
        }
        List<Integer> named = numeric.stream()
                .filter(index -> reading.options.capacityNames().stream()
                        .anyMatch(name -> Names.folded(name).equals(Names.folded(header.label(index)))
                                || name.equals(Integer.toString(index + 1))))
                .toList();
        if (!named.isEmpty()) {
            if (named.size() > 2) {
                throw reading.refuse("--capacities names more than a minimum and a maximum");
            }
            boolean leastFirst = isMinimum(named.get(0)) || (named.size() == 2 && !isMinimum(named.get(1)));
            int other = named.size() == 2 ? named.get(1) : NONE;
            return leastFirst
                    ? new LimitSheet.Columns(named.get(0), other)
                    : new LimitSheet.Columns(other, named.get(0));
        }
        List<Integer> least = numeric.stream()
                .filter(index -> isMinimum(index) && kind(index) != Quantities.Kind.MEASURE)
                .toList();
        List<Integer> most = maximums(numeric.stream()
                .filter(index -> !isMinimum(index) && kind(index) != Quantities.Kind.MEASURE)
                .toList());
        if (least.isEmpty() && most.size() == 2 && header.cell(most.get(1)).isEmpty()) {
            return new LimitSheet.Columns(most.get(0), most.get(1));
        }
        // "Min boats" counts pairs if "Max boats" does.
        boolean fits = least.stream()
                .allMatch(index -> kind(index) == Quantities.Kind.LIMIT
                        || most.stream()
                                .allMatch(other -> Quantities.nouns(header.cell(other))
                                        .equals(Quantities.nouns(header.cell(index)))));
        if (fits && least.size() <= 1 && most.size() <= 1 && least.size() + most.size() > 0) {
            return new LimitSheet.Columns(least.isEmpty() ? NONE : least.get(0), most.isEmpty() ? NONE : most.get(0));
        }
        List<Way> ways = new ArrayList<>();
        for (int maximum : most.isEmpty() ? numeric : most) {
            ways.add(naming(List.of(maximum)));
            least.stream()
                    .filter(index -> index != maximum)
                    .forEach(minimum ->
                            ways.add(naming(List.of(minimum, maximum)).to("take minimums too")));
        }
        throw reading.doubt(
                reading.refuse(
                        numeric.size() == 1
                                ? "its numbers are not headed as capacities"
                                : "several of its columns may hold the capacities"),
                ways);
    }

    /** The columns whose headings say most plainly that they hold limits, or else those that could. */
    private List<Integer> maximums(List<Integer> columns) {
        return Stream.<Predicate<Integer>>of(
                        index -> Names.isCapacity(header.cell(index)),
                        index -> kind(index) == Quantities.Kind.LIMIT,
                        index -> kind(index) == Quantities.Kind.BOUND,
                        index -> columns.size() == 1 || (index > labels && !Names.isIdentifier(header.cell(index))))
                .map(fits -> columns.stream().filter(fits).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private boolean isMinimum(int index) {
        return Names.isMinimum(header.cell(index));
    }

    private Quantities.Kind kind(int index) {
        return Quantities.of(header.cell(index));
    }

    private Way naming(List<Integer> columns) {
        return Way.of(
                Way.Flag.CAPACITIES,
                columns.stream()
                        .map(index -> header.cell(index).isEmpty() ? Integer.toString(index + 1) : header.label(index))
                        .toList());
    }
}
