package dev.lapwing.bench.race;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lapwing.bench.SyntheticCells;
import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Instance;
import dev.lapwing.bench.results.Status;
import java.util.List;
import org.junit.jupiter.api.Test;

class BudgetTest {
    private static final Instance NEXT = Instance.generated("f", 400, 1);

    @Test
    void stopsASolverWhoseGrowthWouldOverrun() {
        List<Cell> cells =
                List.of(SyntheticCells.timed("s", "f", 100, 1, 50), SyntheticCells.timed("s", "f", 200, 1, 400));
        assertThat(Budget.overrun(cells, NEXT, 3000)).hasValue("would take about 3.2 s, over the budget of 3 s");
        assertThat(Budget.overrun(cells, NEXT, 3500)).isEmpty();
    }

    @Test
    void stopsAfterATimeOutOnTheSameFamilyOnly() {
        assertThat(Budget.overrun(List.of(SyntheticCells.failed("s", "f", 200, Status.TIMED_OUT)), NEXT, 3000))
                .isPresent();
        assertThat(Budget.overrun(List.of(SyntheticCells.failed("s", "g", 200, Status.TIMED_OUT)), NEXT, 3000))
                .isEmpty();
    }
}
