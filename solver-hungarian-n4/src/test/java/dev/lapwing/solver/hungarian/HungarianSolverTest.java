package dev.lapwing.solver.hungarian;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lapwing.api.DenseCosts;
import dev.lapwing.api.SolveContext;
import dev.lapwing.api.Step;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HungarianSolverTest {
    @Test
    void takesTheTextbookSteps() {
        List<Step> steps = new ArrayList<>();
        double[][] costs = {{0, 4, 0, 7}, {5, 0, 6, 0}, {0, 3, 8, 9}, {0, 6, 5, 2}};
        new HungarianSolver().solve(DenseCosts.wrap(costs), new SolveContext(1, null, steps::add));

        int adjustment = steps.indexOf(first(steps, Step.Adjusted.class));
        int path = steps.indexOf(first(steps, Step.Augmented.class));
        assertThat(first(steps, Step.Matched.class).columnOfRow()).containsExactly(0, 1, -1, -1);
        assertThat(steps.subList(0, path))
                .filteredOn(Step.Primed.class::isInstance)
                .containsExactly(new Step.Primed(0, 2), new Step.Primed(1, 3), new Step.Primed(2, 0));
        assertThat(first(steps, Step.Augmented.class).columnOfRow()).containsExactly(2, 1, 0, -1);
        Step.Covered cover = (Step.Covered) steps.get(adjustment - 1);
        assertThat(cover.rows()).containsExactly(1);
        assertThat(cover.columns()).containsExactly(0, 2);
        assertThat(first(steps, Step.Adjusted.class).delta()).isEqualTo(2);
    }

    private static <T extends Step> T first(List<Step> steps, Class<T> kind) {
        return steps.stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst()
                .orElseThrow();
    }
}
