package dev.lapwing.assignment;

import dev.lapwing.api.Goal;
import dev.lapwing.api.Problem;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * The best assignment when each member of the smaller side may stay out at a fixed cost. In a square problem the members
 * are the rows.
 *
 * <p>The potentials are those of a rectangular problem. Besides, when minimizing, no member's is above the unmatched
 * cost, and that of a member left out equals it.
 */
public final class Penalized {
    private final Assignment assignment;
    private final double unmatchedCost;
    private final int leftOut;

    private Penalized(Assignment assignment, double unmatchedCost, int leftOut) {
        this.assignment = assignment;
        this.unmatchedCost = unmatchedCost;
        this.leftOut = leftOut;
    }

    /** Each member gets one more partner, its own, which stands for staying out. */
    static Penalized solve(Run run, Problem problem, double unmatchedCost) {
        if (!Double.isFinite(unmatchedCost)) {
            throw new IllegalArgumentException("the unmatched cost must be finite, but is " + unmatchedCost);
        }
        StandardForm form = new StandardForm(problem);
        run.survey(form);
        int columns = form.costs().columns();
        double exit = problem.goal() == Goal.MINIMIZE ? unmatchedCost : -unmatchedCost;
        Assignment wider = run.solve(Problem.of(CostViews.withExits(form.costs(), exit))
                        .withRemainders((row, column) -> column < columns ? form.remainder(row, column) : 0))
                .orElseThrow();
        int[] columnOfRow = Arrays.stream(wider.columnOfRow())
                .map(column -> column < columns ? column : Assignment.UNASSIGNED)
                .toArray();
        Potentials u = wider.rowPotentials().replaced(row -> columnOfRow[row] == Assignment.UNASSIGNED, exit);
        Assignment assignment = form.assignment(
                new Certificate(columnOfRow, u, wider.columnPotentials().first(columns)), run.effort());
        return new Penalized(assignment, unmatchedCost, (int) Arrays.stream(columnOfRow)
                .filter(column -> column == Assignment.UNASSIGNED)
                .count());
    }

    /** The pairs. Their cost leaves out that of the members who stay out. */
    public Assignment assignment() {
        return assignment;
    }

    /** What staying out costs. */
    public double unmatchedCost() {
        return unmatchedCost;
    }

    /** The cost of the pairs and of all who stay out, rounded to a double. */
    public double objective() {
        return exactObjective().doubleValue();
    }

    /** The same, exactly. */
    public BigDecimal exactObjective() {
        return assignment.exactCost().add(new BigDecimal(unmatchedCost).multiply(BigDecimal.valueOf(leftOut)));
    }

    @Override
    public String toString() {
        return assignment + ", objective " + objective();
    }
}
