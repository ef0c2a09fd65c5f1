package dev.lapwing.assignment.form;

import dev.lapwing.api.Capacity;
import dev.lapwing.api.CapacityProblem;
import dev.lapwing.api.DenseCosts;
import dev.lapwing.api.Problem;
import dev.lapwing.api.SolveContext;
import dev.lapwing.assignment.exact.ExactVector;
import dev.lapwing.kernels.matching.Matchings;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A random order of a problem's rows and of its columns. A solver breaks ties by order, so that it then breaks them by lot. Answers
 * are put back into the user's order.
 */
public final class Lot {
    /** Leaves the order as it is. */
    public static final Lot NONE = new Lot(new int[0], new int[0]);

    /** The user's row or column at each place. */
    private final int[] rows;

    private final int[] columns;
    /** The place of each of the user's rows or columns. */
    private final int[] rowPlaces;

    private final int[] columnPlaces;

    private Lot(int[] rows, int[] columns) {
        this.rows = rows;
        this.columns = columns;
        rowPlaces = Matchings.inverse(rows, rows.length);
        columnPlaces = Matchings.inverse(columns, columns.length);
    }

    /** {@link #NONE} without a seed. */
    public static Lot draw(@Nullable Long seed, Problem problem) {
        if (seed == null || problem.rows() == 0 || problem.columns() == 0) {
            return NONE;
        }
        SplittableRandom random = new SplittableRandom(seed);
        return new Lot(order(problem.rows(), random), order(problem.columns(), random));
    }

    private static int[] order(int size, SplittableRandom random) {
        int[] order = new int[size];
        for (int k = 0; k < size; k++) {
            int other = random.nextInt(k + 1);
            order[k] = order[other];
            order[other] = k;
        }
        return order;
    }

    public boolean isDrawn() {
        return rows.length > 0;
    }

    /** A bad cost is refused first, while its cell can still be named. */
    public Problem shuffle(Problem problem, SolveContext context) {
        if (!isDrawn()) {
            return problem;
        }
        StandardForm stated = new StandardForm(problem);
        Survey.of(stated, new double[0], context);
        Problem shuffled = problem.select(rows, columns);
        return problem.costs() instanceof DenseCosts
                ? Problem.of(DenseCosts.copyOf(shuffled.costs()))
                        .withGoal(problem.goal())
                        .withRemainders(shuffled.remainders())
                : shuffled;
    }

    public CapacityProblem shuffle(CapacityProblem problem, Problem admitted, SolveContext context) {
        return isDrawn()
                ? CapacityProblem.of(
                        shuffle(admitted, context),
                        shuffle(problem.perRow(), rows),
                        shuffle(problem.perColumn(), columns))
                : CapacityProblem.of(admitted, problem.perRow(), problem.perColumn());
    }

    private static Capacity shuffle(Capacity capacity, int[] order) {
        return Capacity.between(
                Arrays.stream(order).map(capacity::least).toArray(),
                Arrays.stream(order).map(capacity::most).toArray());
    }

    /** Where one of the user's rows, or columns, is. */
    public int place(boolean ofRows, int member) {
        return isDrawn() ? (ofRows ? rowPlaces : columnPlaces)[member] : member;
    }

    /** The user's rows, or columns, at some places, in rising order. */
    public int[] restore(boolean ofRows, int[] places) {
        return isDrawn()
                ? Arrays.stream(places)
                        .map(place -> (ofRows ? rows : columns)[place])
                        .sorted()
                        .toArray()
                : places;
    }

    /** Potentials, which may be none, in the user's order. */
    public ExactVector restore(boolean ofRows, ExactVector potentials) {
        if (!isDrawn()) {
            return potentials;
        }
        return potentials.fitsDoubles()
                ? ExactVector.wrap(IntStream.range(0, potentials.size())
                        .mapToDouble(member -> potentials.nearest()[place(ofRows, member)])
                        .toArray())
                : ExactVector.of(potentials.size(), member -> potentials.get(place(ofRows, member)));
    }

    /** Each row's column, or none, in the user's order. */
    public int[] restore(int[] columnOfRow) {
        return isDrawn()
                ? Arrays.stream(rowPlaces)
                        .map(place -> columnOfRow[place] == Matchings.UNASSIGNED
                                ? Matchings.UNASSIGNED
                                : columns[columnOfRow[place]])
                        .toArray()
                : columnOfRow;
    }
}
