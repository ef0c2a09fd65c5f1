package dev.lapwing.api;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * An assignment problem in which a row or column may have several partners. A pair is used at most once. The side with less total
 * capacity is <em>filled</em>: each of its members gets its maximum. On the other side, each gets from its minimum to its maximum. Immutable.
 *
 * <pre>{@code
 * // Each paper gets 3 reviewers, and each reviewer 2 to 6 papers.
 * CapacityProblem.of(Problem.of(scores).withGoal(Goal.MAXIMIZE), Capacity.exactly(3), Capacity.between(2, 6));
 * }</pre>
 */
public final class CapacityProblem {
    private final Problem table;
    private final Capacity perRow;
    private final Capacity perColumn;
    private final boolean fillsRows;

    private final List<int[]> fixed;

    private CapacityProblem(Problem table, Capacity perRow, Capacity perColumn, List<int[]> fixed) {
        this.fixed = fixed;
        this.table = Objects.requireNonNull(table, "the problem is null");
        this.perRow = Objects.requireNonNull(perRow, "the rows' capacity is null");
        this.perColumn = Objects.requireNonNull(perColumn, "the columns' capacity is null");
        fillsRows = perRow.total(table.rows(), "rows") <= perColumn.total(table.columns(), "columns");
    }

    /**
     * The costs and the goal of a plain problem, with capacities.
     *
     * @throws IllegalArgumentException if a capacity lists more or fewer members than its side has
     */
    public static CapacityProblem of(Problem table, Capacity perRow, Capacity perColumn) {
        return new CapacityProblem(table, perRow, perColumn, List.of());
    }

    /**
     * The same problem in which these pairs, each a row and a column, must be chosen. They take the place of any that were fixed before.
     *
     * @throws IllegalArgumentException if one is forbidden, or a row or column is in more of them than its maximum
     * @throws IndexOutOfBoundsException if there is no such row or column
     */
    public CapacityProblem withFixed(List<int[]> pairs) {
        Set<int[]> distinct = new TreeSet<>(Arrays::compare);
        for (int[] pair : pairs) {
            if (!table.allows(
                    Objects.checkIndex(pair[0], table.rows()), Objects.checkIndex(pair[1], table.columns()))) {
                throw new IllegalArgumentException(
                        "the fixed pair at row " + pair[0] + ", column " + pair[1] + " is forbidden");
            }
            distinct.add(new int[] {pair[0], pair[1]});
        }
        CapacityProblem problem = new CapacityProblem(table, perRow, perColumn, List.copyOf(distinct));
        if (!distinct.isEmpty()) {
            problem.lessened(true);
            problem.lessened(false);
        }
        return problem;
    }

    /** The pairs that must be chosen, in order of row and then of column, in fresh arrays. */
    public List<int[]> fixed() {
        return fixed.stream().map(int[]::clone).toList();
    }

    /** What is left to choose beside the {@link #fixed} pairs: those are forbidden, and the limits are less by them. The same side is filled. */
    public CapacityProblem rest() {
        return fixed.isEmpty() ? this : of(table.withForbidden(fixed), lessened(true), lessened(false));
    }

    private Capacity lessened(boolean ofRows) {
        Capacity capacity = ofRows ? perRow : perColumn;
        int[] least = IntStream.range(0, ofRows ? table.rows() : table.columns())
                .map(capacity::least)
                .toArray();
        int[] most = IntStream.range(0, least.length).map(capacity::most).toArray();
        for (int[] pair : fixed) {
            int member = pair[ofRows ? 0 : 1];
            least[member] = Math.max(0, least[member] - 1);
            if (--most[member] < 0) {
                throw new IllegalArgumentException((ofRows ? "row " : "column ") + member
                        + " is in more fixed pairs than its maximum of " + capacity.most(member));
            }
        }
        return Capacity.between(least, most);
    }

    /** The costs and the goal. */
    public Problem table() {
        return table;
    }

    /** How many columns each row takes. */
    public Capacity perRow() {
        return perRow;
    }

    /** How many rows each column takes. */
    public Capacity perColumn() {
        return perColumn;
    }

    /** Whether the rows are the filled side, as they are if the totals are equal. Otherwise the columns are. */
    public boolean fillsRows() {
        return fillsRows;
    }
}
