package dev.lapwing.instances.io.table;

import dev.lapwing.api.Capacity;
import dev.lapwing.api.CostFunction;
import dev.lapwing.api.Problem;
import dev.lapwing.instances.io.cells.Limit;
import dev.lapwing.instances.io.frame.CapacityMargins;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.reading.Contents;
import dev.lapwing.instances.io.reading.Form;
import dev.lapwing.instances.io.reading.Reading;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes the rows and columns named Capacity out of costs that were read without {@link CapacityMargins}: pairs, and Lapwing's JSON. */
public final class MarginsAmongCosts {
    private MarginsAmongCosts() {}

    /** The same contents if capacities are not asked for, were found already, or have no label. */
    public static Contents takeOut(Contents read, Reading reading) {
        if (!reading.options.capacities()
                || read.perRow() != null
                || read.perColumn() != null
                || (read.form() != Form.PAIRS && read.form() != Form.MATRIX)
                || Stream.concat(read.rowLabels().stream(), read.columnLabels().stream())
                        .noneMatch(label -> CapacityMargins.holdsLimits(label, reading))) {
            return read;
        }
        Problem problem = read.problem();
        int[] rows = plain(read.rowLabels(), problem.rows(), reading);
        int[] columns = plain(read.columnLabels(), problem.columns(), reading);
        return reading.finish(
                        read.form(),
                        problem.select(rows, columns),
                        labels(read.rowLabels(), rows),
                        labels(read.columnLabels(), columns))
                .withCapacities(
                        capacity(
                                read.columnLabels(),
                                rows,
                                (column, row) -> problem.costs().get(row, column),
                                "column",
                                reading),
                        capacity(read.rowLabels(), columns, problem.costs()::get, "row", reading));
    }

    private static int[] plain(List<String> labels, int count, Reading reading) {
        return IntStream.range(0, count)
                .filter(k -> labels.isEmpty() || !CapacityMargins.holdsLimits(labels.get(k), reading))
                .toArray();
    }

    private static List<String> labels(List<String> all, int[] kept) {
        return all.isEmpty() ? all : Arrays.stream(kept).mapToObj(all::get).toList();
    }

    /** {@code cells} gives the number that a margin, which is a {@code kind} with one of these labels, has for a member of the other side. */
    private static @Nullable Capacity capacity(
            List<String> labels, int[] members, CostFunction cells, String kind, Reading reading) {
        int[] margins = IntStream.range(0, labels.size())
                .filter(k -> CapacityMargins.holdsLimits(labels.get(k), reading))
                .toArray();
        if (margins.length == 0) {
            return null;
        }
        int[] least = new int[members.length];
        int[] most = new int[members.length];
        Arrays.fill(most, Limit.ANY.most());
        for (int margin : margins) {
            boolean isMinimum = Names.isMinimum(labels.get(margin));
            for (int k = 0; k < members.length; k++) {
                double cell = cells.cost(margin, members[k]);
                double limit = isMinimum && Double.isInfinite(cell) ? 0 : cell;
                (isMinimum ? least : most)[k] = (int) limit;
                if (limit % 1 != 0 || limit < 0 || least[k] > most[k]) {
                    throw reading.refuse("the " + kind + " " + Reading.quote(labels.get(margin))
                            + " needs a whole number from 0 for each " + (kind.equals("row") ? "column" : "row")
                            + ", and no minimum above its maximum" + CapacityMargins.ADVICE);
                }
            }
        }
        CapacityMargins.announce(
                kind, Arrays.stream(margins).mapToObj(labels::get), kind.equals("row") ? "column" : "row", reading);
        return Capacity.between(least, most);
    }
}
