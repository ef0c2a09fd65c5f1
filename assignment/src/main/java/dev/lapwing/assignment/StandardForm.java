package dev.lapwing.assignment;

import dev.lapwing.api.Costs;
import dev.lapwing.api.Goal;
import dev.lapwing.api.Problem;
import dev.lapwing.api.SparseCosts;

/**
 * A problem as solvers see it: minimizing, with no more rows than columns. Dense and computed costs are negated and
 * transposed as they are read, without a copy.
 */
final class StandardForm {
    private final Problem problem;
    private final boolean transposed;
    private final boolean negated;
    private final Costs costs;

    StandardForm(Problem problem) {
        this.problem = problem;
        this.transposed = problem.rows() > problem.columns();
        this.negated = problem.goal() == Goal.MAXIMIZE;
        Costs upright = transposed ? transpose(problem.costs()) : problem.costs();
        this.costs = negated ? CostViews.negated(upright) : upright;
    }

    private static Costs transpose(Costs costs) {
        return costs instanceof SparseCosts sparse ? sparse.transposed() : CostViews.transposed(costs);
    }

    Costs costs() {
        return costs;
    }

    boolean isTransposed() {
        return transposed;
    }

    /** The exact cost of an allowed pair, given its double in {@link #costs}. */
    Dyadic exactCost(int row, int column, double nearest) {
        return Dyadic.of(nearest).plus(Dyadic.of(remainder(row, column)));
    }

    double remainder(int row, int column) {
        double remainder = transposed ? problem.remainder(column, row) : problem.remainder(row, column);
        return negated ? -remainder : remainder;
    }

    /** Describes, in the user's terms, a cell that holds NaN or negative infinity here. */
    IllegalArgumentException badCell(int row, int column) {
        int userRow = transposed ? column : row;
        int userColumn = transposed ? row : column;
        return new IllegalArgumentException("the cost at row " + userRow + ", column " + userColumn + " is "
                + problem.costs().get(userRow, userColumn) + "; when " + (negated ? "maximizing" : "minimizing")
                + ", a cost is finite, or " + problem.goal().forbidden() + " to forbid the pair");
    }

    Assignment assignment(Certificate certificate, Effort effort) {
        Potentials shorter = negated ? certificate.rowPotentials().negated() : certificate.rowPotentials();
        Potentials longer = negated ? certificate.columnPotentials().negated() : certificate.columnPotentials();
        return transposed
                ? new Assignment(
                        problem, Assignment.inverse(certificate.columnOfRow(), problem.rows()), longer, shorter, effort)
                : new Assignment(problem, certificate.columnOfRow(), shorter, longer, effort);
    }

    /** The reverse of {@link #assignment}. */
    Certificate certificate(Assignment assignment) {
        Potentials rows = negated ? assignment.rowPotentials().negated() : assignment.rowPotentials();
        Potentials columns = negated ? assignment.columnPotentials().negated() : assignment.columnPotentials();
        return transposed
                ? new Certificate(assignment.rowOfColumn(), columns, rows)
                : new Certificate(assignment.columnOfRow(), rows, columns);
    }

    Witness witness(HallWitness witness) {
        return transposed
                ? new Witness(witness.columns(), witness.rows())
                : new Witness(witness.rows(), witness.columns());
    }
}
