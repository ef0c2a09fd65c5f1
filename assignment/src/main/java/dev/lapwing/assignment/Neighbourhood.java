package dev.lapwing.assignment;

import dev.lapwing.api.Costs;
import dev.lapwing.api.Problem;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** The optimum of a standard form, and the means to look at the assignments around it. */
final class Neighbourhood {
    final StandardForm form;
    final Assignment optimum;
    final CycleSearch.State root;
    final boolean whole;

    private final Run run;
    private final ExactSlack slack;

    Neighbourhood(Run run, Problem problem, Assignment optimum) {
        this.run = run;
        this.optimum = optimum;
        form = new StandardForm(problem);
        whole = run.lastWasWhole();
        Certificate certificate = form.certificate(optimum);
        root = CycleSearch.State.optimum(certificate.columnOfRow(), form.costs().columns());
        slack = new ExactSlack(form, certificate.columnPotentials().toDyadics(), run.context());
    }

    int rows() {
        return form.costs().rows();
    }

    SlackGraph graph(double reach) {
        return SlackGraph.of(form.costs(), slack, root.columnOfRow(), reach, run.context());
    }

    void checkCancelled() {
        run.context().checkCancelled();
    }

    Dyadic exactCost(int row, int column) {
        return form.exactCost(row, column, form.costs().get(row, column));
    }

    Dyadic exactTotal(int[] columnOfRow) {
        return IntStream.range(0, rows())
                .mapToObj(row -> exactCost(row, columnOfRow[row]))
                .reduce(Dyadic.ZERO, Dyadic::plus);
    }

    /** The best matching without the pairs that {@code excluded} names, by a solve from scratch: slow, but exact. */
    Optional<int[]> solveWithout(BiPredicate<Integer, Integer> excluded) {
        Costs rest = CostViews.replaced(
                form.costs(),
                (row, column) -> excluded.test(row, column)
                        ? Double.POSITIVE_INFINITY
                        : form.costs().get(row, column));
        return run.solve(Problem.of(rest).withRemainders(form::remainder)) instanceof Assignment best
                ? Optional.of(best.columnOfRow())
                : Optional.empty();
    }

    /** A matching of the standard form in the user's terms, without potentials. */
    Assignment assignment(int[] columnOfRow) {
        return form.assignment(new Certificate(columnOfRow, Potentials.NONE, Potentials.NONE), run.effort());
    }
}
