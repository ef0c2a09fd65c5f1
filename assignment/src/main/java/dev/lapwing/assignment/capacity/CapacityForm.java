package dev.lapwing.assignment.capacity;

import dev.lapwing.api.Capacity;
import dev.lapwing.api.CapacityProblem;
import dev.lapwing.api.Costs;
import dev.lapwing.api.Problem;
import dev.lapwing.assignment.exact.Dyadic;
import dev.lapwing.assignment.form.StandardForm;
import java.util.stream.IntStream;

/**
 * A problem with capacities as the flow sees it: minimizing, with the filling stated as limits.
 *
 * @param table the costs, which are transposed if that gives the rows far smaller loads than the columns
 */
public record CapacityForm(StandardForm table, Limits rows, Limits columns, boolean fillsRows) {
    /** Reading stored costs by columns is slower, so they are transposed only from this many columns per row. */
    private static final int WIDEST = 4;

    /**
     * One side's limits.
     *
     * @param reward what each pair of a member saves: the cost of a seat that stays empty
     */
    public record Limits(int[] least, int[] most, Dyadic reward) {
        static Limits of(Capacity capacity, int members) {
            return new Limits(
                    IntStream.range(0, members).map(capacity::least).toArray(),
                    IntStream.range(0, members).map(capacity::most).toArray(),
                    Dyadic.ZERO);
        }
    }

    /** With the limits as they are stated, and nothing filled yet. */
    public static CapacityForm of(CapacityProblem problem) {
        Problem admitted = problem.table();
        Limits rows = Limits.of(problem.perRow(), admitted.rows());
        Limits columns = Limits.of(problem.perColumn(), admitted.columns());
        return admitted.columns() > (long) WIDEST * admitted.rows()
                ? new CapacityForm(new StandardForm(admitted, true), columns, rows, !problem.fillsRows())
                : new CapacityForm(new StandardForm(admitted, false), rows, columns, problem.fillsRows());
    }

    Costs costs() {
        return table.costs();
    }

    Limits filledSide() {
        return fillsRows ? rows : columns;
    }

    /** Each member of the filled side must have its maximum. */
    CapacityForm filled() {
        return with(new Limits(filledSide().most(), filledSide().most(), Dyadic.ZERO));
    }

    /** A seat of the filled side may stay empty at a cost. */
    CapacityForm withEmptySeatsAt(Dyadic cost) {
        return with(new Limits(filledSide().least(), filledSide().most(), cost));
    }

    private CapacityForm with(Limits filled) {
        return new CapacityForm(table, fillsRows ? filled : rows, fillsRows ? columns : filled, fillsRows);
    }
}
