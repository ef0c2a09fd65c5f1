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

    Run(Solver solver, Precision precision, SolveContext context) {
        this.precision = precision;
        this.context = context;
        this.adapter = new SolverAdapter(solver, context);
    }

    Outcome solve(Problem problem) {
        StandardForm form = new StandardForm(problem);
        if (form.isTransposed()) {
            adapter.note(Adaptation.TRANSPOSED);
        }
        Costs costs = form.costs();
        if (costs.rows() == 0) {
            Certificate empty =
                    new Certificate(new int[0], Potentials.NONE, Potentials.wrap(new double[costs.columns()]));
            return form.assignment(empty, adapter.effort());
        }
        Survey survey = Survey.of(form, context);
        Solution solution = adapter.solve(costs, survey);
        if (solution instanceof Solution.Optimal optimal) {
            Certificate certificate = prove(form, survey, optimal);
            return form.assignment(certificate, adapter.effort());
        }
        HallWitness witness = witness(costs, ((Solution.Infeasible) solution).rows());
        return form.infeasible(witness, adapter.effort());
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
        return new Refinement(form, survey.whole(), precision, adapter, context).run(columnOfRow, potentials);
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
