package dev.lapwing.verify.judging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lapwing.api.SolverInfo;
import dev.lapwing.verify.rules.Coverage;
import dev.lapwing.verify.rules.Coverage.Storage;
import dev.lapwing.verify.rules.Rule;
import dev.lapwing.verify.rules.Ruling;
import dev.lapwing.verify.rules.Ruling.Kind;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SummaryTest {
    private static final Coverage AMPLE = new Coverage(100, 100, 50, Map.of(Storage.DENSE, 523, Storage.SPARSE, 4201));

    private static Summary with(Kind ofAudit) {
        Summary summary = new Summary();
        summary.add(
                SolverInfo.of("mine", "", 3),
                Map.of(Rule.ORACLE, new Ruling(Kind.PASSED, "", AMPLE, null), Rule.COMPLEXITY, Ruling.of(ofAudit, "")),
                List.of());
        return summary;
    }

    @Test
    void theLastLineSaysWhatWasCoveredAndWhatWasNot() {
        assertThat(with(Kind.SKIPPED).verdict())
                .containsExactly(
                        "No fault found. Covered: 100 of 100 problems solved, up to 523 rows dense and 4201 sparse. Not shown: complexity.");
    }

    @Test
    void aCutSetIsNoPass() {
        assertThat(with(Kind.CUT_SHORT).passed()).isFalse();
        assertThat(with(Kind.CUT_SHORT).verdict())
                .singleElement()
                .asString()
                .startsWith("INCONCLUSIVE")
                .contains("mine", "give a larger --budget");
    }
}
