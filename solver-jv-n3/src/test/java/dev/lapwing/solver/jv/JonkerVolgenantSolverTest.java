package dev.lapwing.solver.jv;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lapwing.api.DenseCosts;
import dev.lapwing.api.Solution;
import dev.lapwing.api.SolveContext;
import org.junit.jupiter.api.Test;

class JonkerVolgenantSolverTest {
    @Test
    void aPriceWarTakesWorkByTheSizeAndNotByTheCosts() {
        double[][] costs = {{1, 2, 1e12, 1e12}, {1, 3, 1e12, 1e12}, {1, 4, 1e12, 1e12}, {1e12, 1e12, 1, 1}};
        SolveContext context = new SolveContext();
        Solution solution = new JonkerVolgenantSolver().solve(DenseCosts.wrap(costs), context);

        assertThat(((Solution.Optimal) solution).columnOfRow()[0]).isEqualTo(1);
        assertThat(context.work().cellsRead()).isLessThan(500);
    }
}
