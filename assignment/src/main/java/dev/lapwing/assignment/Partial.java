package dev.lapwing.assignment;

import dev.lapwing.api.Problem;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * As many pairs as possible, at the best total among such.
 *
 * <p>The witness's shortfall is the number left out, so no more pairs are possible. Every such matching pairs the
 * witness's partners with its members, and the other members with other partners. The potentials prove each of those
 * two smaller problems on its own.
 */
public final class Partial {
    private final Assignment assignment;
    private final Witness witness;

    private Partial(Assignment assignment, Witness witness) {
        this.assignment = assignment;
        this.witness = witness;
    }

    /** The split is that of Dulmage and Mendelsohn. It needs no large cost for leaving a member out. */
    static Partial solve(Run run, Problem problem) {
        if (run.solve(problem) instanceof Assignment full) {
            return new Partial(full, new Witness(new int[0], new int[0]));
        }
        StandardForm form = new StandardForm(problem);
        Witness witness = form.witness(
                HallWitness.of(form.costs(), new MaximumMatching(form.costs(), run.context()).deficientRows()));
        int[] columnOfRow = new int[problem.rows()];
        BigDecimal[] u = new BigDecimal[problem.rows()];
        BigDecimal[] v = new BigDecimal[problem.columns()];
        for (boolean inside : new boolean[] {true, false}) {
            int[] rows = inside ? witness.rows() : others(witness.rows(), problem.rows());
            int[] columns = inside ? witness.columns() : others(witness.columns(), problem.columns());
            Assignment part = run.solve(problem.select(rows, columns)).orElseThrow();
            int[] chosen = part.columnOfRow();
            for (int k = 0; k < rows.length; k++) {
                columnOfRow[rows[k]] = chosen[k] == Assignment.UNASSIGNED ? chosen[k] : columns[chosen[k]];
                u[rows[k]] = part.rowPotentials().exact(k);
            }
            for (int k = 0; k < columns.length; k++) {
                v[columns[k]] = part.columnPotentials().exact(k);
            }
        }
        return new Partial(
                new Assignment(
                        problem, columnOfRow, Potentials.of(List.of(u)), Potentials.of(List.of(v)), run.effort()),
                witness);
    }

    private static int[] others(int[] sorted, int count) {
        return IntStream.range(0, count)
                .filter(k -> Arrays.binarySearch(sorted, k) < 0)
                .toArray();
    }

    /** The pairs. */
    public Assignment assignment() {
        return assignment;
    }

    /** Why no more pairs are possible; empty if the smaller side is assigned in full. */
    public Witness witness() {
        return witness;
    }

    @Override
    public String toString() {
        return assignment.toString();
    }
}
