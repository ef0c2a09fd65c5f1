package dev.lapwing.host;

import dev.lapwing.api.Arguments;
import dev.lapwing.api.Costs;
import dev.lapwing.api.Solution;
import dev.lapwing.api.SolveContext;
import dev.lapwing.api.Solver;
import dev.lapwing.api.SolverInfo;
import java.util.Objects;

/** A solver of a jar that was loaded with a label. Its author need not know of that. */
final class LabelledSolver implements Solver {
    private final Solver solver;
    private final String label;
    /** A solver's info changes only when its kernel does, so the last one is kept. */
    private volatile SolverInfo[] plainAndLabelled;

    LabelledSolver(Solver solver, String label) {
        this.solver = solver;
        this.label = label;
        SolverInfo plain = solver.info();
        plainAndLabelled = new SolverInfo[] {plain, plain.withLabel(label)};
    }

    @Override
    public SolverInfo info() {
        SolverInfo plain = solver.info();
        SolverInfo[] known = plainAndLabelled;
        if (!known[0].equals(plain)) {
            known = new SolverInfo[] {plain, plain.withLabel(label)};
            plainAndLabelled = known;
        }
        return known[1];
    }

    @Override
    public Solver configured(Arguments arguments) {
        return new LabelledSolver(
                Objects.requireNonNull(solver.configured(arguments), "the configured solver is null"), label);
    }

    @Override
    public Solution solve(Costs costs, SolveContext context) {
        return solver.solve(costs, context);
    }
}
