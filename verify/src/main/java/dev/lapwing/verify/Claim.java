package dev.lapwing.verify;

import dev.lapwing.api.Problem;
import dev.lapwing.assignment.Assignment;
import dev.lapwing.assignment.Potentials;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An answer made elsewhere. All that it states must be true, and what it leaves out is supplied. */
public sealed interface Claim {
    /** Proves or refutes it. */
    Verdict judge(Problem problem);

    /** That these pairs, each a row and a column, are an optimum. */
    record Optimal(
            List<int[]> pairs,
            @Nullable BigDecimal cost,
            @Nullable Potentials rowPotentials,
            @Nullable Potentials columnPotentials)
            implements Claim {
        @Override
        public Verdict judge(Problem problem) {
            int[] columnOfRow = new int[problem.rows()];
            Arrays.fill(columnOfRow, Assignment.UNASSIGNED);
            for (int[] pair : pairs) {
                if (pair[0] < 0 || pair[0] >= problem.rows() || pair[1] < 0 || pair[1] >= problem.columns()) {
                    return Verdict.rejected("the pair (" + pair[0] + ", " + pair[1] + ") is outside the problem");
                }
                if (columnOfRow[pair[0]] != Assignment.UNASSIGNED) {
                    return Verdict.rejected("row " + pair[0] + " is given two columns");
                }
                columnOfRow[pair[0]] = pair[1];
            }
            Verdict verdict = rowPotentials == null || columnPotentials == null
                    ? Judge.matching(problem, columnOfRow)
                    : Judge.withRoughPotentials(problem, columnOfRow, rowPotentials, columnPotentials);
            if (!verdict.isCertified()) {
                return verdict;
            }
            BigDecimal total = Certificates.total(problem, columnOfRow);
            return cost == null
                            || Certificates.isTolerable(
                                    problem, columnOfRow, total.subtract(cost).abs())
                    ? Verdict.certified(
                            verdict.gap(), "the total of " + Verdict.show(total) + " is " + verdict.reason())
                    : Verdict.rejected("the pairs are optimal, but they total " + Verdict.show(total) + " and not "
                            + Verdict.show(cost));
        }
    }

    /** That the problem is infeasible. The witness may be empty. */
    record Impossible(int[] rows, int[] columns) implements Claim {
        @Override
        public Verdict judge(Problem problem) {
            return rows.length + columns.length == 0
                    ? Judge.infeasibility(problem)
                    : Certificates.checkWitness(problem, rows, columns);
        }
    }
}
