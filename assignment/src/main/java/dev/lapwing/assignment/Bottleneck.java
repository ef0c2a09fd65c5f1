package dev.lapwing.assignment;

import dev.lapwing.api.Costs;
import dev.lapwing.api.Goal;
import dev.lapwing.api.Problem;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The assignment whose worst pair is as good as possible, and whose total is the best among such. */
public final class Bottleneck {
    private final Outcome outcome;
    private final @Nullable BigDecimal worstCost;
    private final Witness witness;

    private Bottleneck(Outcome outcome, @Nullable BigDecimal worstCost, Witness witness) {
        this.outcome = outcome;
        this.worstCost = worstCost;
        this.witness = witness;
    }

    static Bottleneck solve(Run run, Problem problem) {
        StandardForm form = new StandardForm(problem);
        run.survey(form);
        LeastLimit limit = new LeastLimit(form, run.context());
        Witness witness = form.witness(limit.witness());
        if (!limit.exists()) {
            return new Bottleneck(
                    form.costs().rows() == 0 ? run.solve(problem) : new Infeasible(witness, run.effort()),
                    null,
                    witness);
        }
        Costs within = CostViews.replaced(form.costs(), (row, column) -> {
            double cost = form.costs().get(row, column);
            return limit.admits(row, column, cost) ? cost : Double.POSITIVE_INFINITY;
        });
        Assignment best =
                run.solve(Problem.of(within).withRemainders(form::remainder)).orElseThrow();
        BigDecimal worst = limit.exact().toBigDecimal();
        return new Bottleneck(
                form.assignment(Certificate.of(best), run.effort()),
                problem.goal() == Goal.MINIMIZE ? worst : worst.negate(),
                witness);
    }

    /** The assignment, whose potentials prove its total among the pairs no worse than {@link #worstCost}; or that there is none. */
    public Outcome outcome() {
        return outcome;
    }

    /** The cost of the worst pair; empty if the problem is infeasible or has no pairs. */
    public Optional<BigDecimal> worstCost() {
        return Optional.ofNullable(worstCost);
    }

    /** The proof that the pairs strictly better than the worst are not enough. */
    public Witness witness() {
        return witness;
    }

    @Override
    public String toString() {
        return outcome + (worstCost == null ? "" : ", worst pair " + worstCost.doubleValue());
    }
}
