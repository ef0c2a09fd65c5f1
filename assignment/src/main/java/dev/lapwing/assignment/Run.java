package dev.lapwing.assignment;

import dev.lapwing.api.Costs;
import dev.lapwing.api.Problem;
import dev.lapwing.api.Solution;
import dev.lapwing.api.SolveContext;
import dev.lapwing.api.Solver;

/** One call on the front door: standard form, survey, solver, proof, and back to the user's terms. */
final class Run {
    private final Precision precision;
    private final SolveContext context;
    private final SolverAdapter adapter;
    private boolean lastWasWhole;

    Run(Solver solver, Precision precision, SolveContext context) {
        this.precision = precision;
        this.context = context;
        this.adapter = new SolverAdapter(solver, context);
    }

    SolveContext context() {
        return context;
    }

    Effort effort() {
        return adapter.effort();
    }

    boolean isExact() {
        return precision == Precision.EXACT;
    }

    /** Whether the costs last surveyed were whole numbers. */
    boolean lastWasWhole() {
        return lastWasWhole;
    }

    /** Validates the costs. */
    Survey survey(StandardForm form) {
        return survey(form, new double[0]);
    }

    private Survey survey(StandardForm form, double[] columnPotentials) {
        if (form.isTransposed()) {
            adapter.note(Adaptation.TRANSPOSED);
        }
        Survey survey = Survey.of(form, columnPotentials, context);
        lastWasWhole = survey.whole();
        return survey;
    }

    Outcome resolve(Problem problem, Assignment previous, Change change) {
        int[] rowsBefore = change.indicesBefore(true, previous.columnOfRow().length, problem.rows());
        int[] columnsBefore = change.indicesBefore(false, previous.rowOfColumn().length, problem.columns());
        StandardForm form = new StandardForm(problem);
        if (form.costs().rows() == 0
                || previous.rowPotentials().size() == 0
                || previous.columnPotentials().size() == 0) {
            return solve(problem);
        }
        boolean transposed = form.isTransposed();
        Solution.Optimal repaired = Repair.of(
                form,
                form.certificate(previous),
                transposed ? columnsBefore : rowsBefore,
                transposed ? rowsBefore : columnsBefore,
                context);
        if (repaired == null) {
            return solve(problem);
        }
        // Reading the costs takes as long as the repair, so one pass both validates them and measures the gap.
        Certificate certificate = prove(form, survey(form, repaired.columnPotentials()), repaired);
        return form.assignment(certificate, effort());
    }

    Outcome solve(Problem problem) {
        StandardForm form = new StandardForm(problem);
        Costs costs = form.costs();
        if (costs.rows() == 0) {
            Certificate empty =
                    new Certificate(new int[0], Potentials.NONE, Potentials.wrap(new double[costs.columns()]));
            return form.assignment(empty, adapter.effort());
        }
        Survey survey = survey(form);
        Solution solution = adapter.solve(costs, survey);
        if (solution instanceof Solution.Optimal optimal) {
            Certificate certificate = prove(form, survey, optimal);
            return form.assignment(certificate, adapter.effort());
        }
        HallWitness witness = witness(costs, ((Solution.Infeasible) solution).rows());
        return new Infeasible(form.witness(witness), effort());
    }

    private Certificate prove(StandardForm form, Survey survey, Solution.Optimal optimal) {
        int[] columnOfRow = optimal.columnOfRow();
        if (precision == Precision.UNCHECKED) {
            return new Certificate(
                    columnOfRow, Potentials.wrap(optimal.rowPotentials()), Potentials.wrap(optimal.columnPotentials()));
        }
        double[] potentials = adapter.columnPotentials(form.costs(), optimal);
        if (precision == Precision.PROVEN || survey.whole()) {
            Certificate certificate = DualityGap.certify(form.costs(), survey, columnOfRow, potentials, context);
            if (certificate != null) {
                return certificate;
            }
        }
        Certificate plain = DualityGap.atRowMinima(form.costs(), survey, columnOfRow);
        return plain != null
                ? plain
                : new Refinement(form, survey.whole(), precision, adapter, context).run(columnOfRow, potentials);
    }

    private HallWitness witness(Costs costs, int[] claimedRows) {
        if (claimedRows.length > 0) {
            HallWitness claimed = HallWitness.of(costs, claimedRows);
            if (claimed.holds() || precision == Precision.UNCHECKED) {
                return claimed;
            }
        }
        adapter.note(Adaptation.PROOF_DERIVED);
        HallWitness found = HallWitness.of(costs, new MaximumMatching(costs, context).deficientRows());
        if (!found.holds()) {
            throw adapter.failure("called a feasible problem infeasible");
        }
        return found;
    }
}
