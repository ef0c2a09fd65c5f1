package dev.lapwing.verify.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lapwing.host.Catalog;
import dev.lapwing.instances.io.CostFiles;
import dev.lapwing.instances.io.CostTable;
import dev.lapwing.instances.io.ReadOptions;
import dev.lapwing.verify.rules.Ruling.Kind;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The rules are themselves tested, on solvers that are known to be broken. */
class ConformanceTest {
    private static final Duration AMPLE = Duration.ofMinutes(5);

    private static Conformance judge(Faulty solver) {
        return new Conformance(solver, solver.info(), 1);
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "GREEDY",
                "FIXED_EPSILON",
                "BUILT_IN_INFINITY",
                "FLOAT32",
                "STAND_IN_FOR_FORBIDDEN",
                "INVERSE_PERMUTATION",
                "REPEATED_COLUMN",
                "FALSE_POTENTIALS",
                "MUTATED_INPUT",
                "THROWS"
            })
    void aWrongAnswerIsShrunkAndReplaysFromItsFile(Faulty solver) throws IOException {
        try (Conformance judge = judge(solver)) {
            Ruling ruling = judge.run(solver.caughtBy, AMPLE);
            assertThat(ruling.kind()).isEqualTo(Kind.FAILED);
            assertThat(Math.max(ruling.sample().rows(), ruling.sample().columns()))
                    .isLessThanOrEqualTo(5);

            CostTable saved = CostFiles.read(
                    new ByteArrayInputStream(ruling.sample().toCsv().getBytes(UTF_8)), "saved", ReadOptions.DEFAULT);
            assertThat(judge.replay(solver.caughtBy, Sample.of(saved.problem())).detail())
                    .isEqualTo(ruling.detail());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "RANDOM_TIES,then assignment",
        "SHARED_STATE,beside other threads",
        "SWALLOWS_CANCELLATION,its time was up"
    })
    void aBreachOfTheContractIsNamed(Faulty solver, String words) {
        try (Conformance judge = judge(solver)) {

            Ruling ruling = judge.run(solver.caughtBy, AMPLE);
            assertThat(ruling.kind()).isEqualTo(Kind.FAILED);
            assertThat(ruling.detail()).contains(words);
        }
    }

    @ParameterizedTest
    @CsvSource({"ENDLESS_LOOP,no answer within", "ENDLESS_ALLOCATION,out of memory"})
    void aRunawayIsAFindingAndLeavesNothingRunning(Faulty solver, String words) {
        try (Conformance judge = judge(solver)) {
            Ruling ruling = judge.run(solver.caughtBy, AMPLE);
            assertThat(ruling.kind()).isEqualTo(Kind.FAILED);
            assertThat(ruling.detail()).contains(words);
            assertThat(ProcessHandle.current().descendants()).isEmpty();
        }
    }

    @Test
    void aHangIsNotAwaitedForAsLongAsTheCancelledSolveWouldTake() {
        try (Conformance judge = judge(Faulty.ENDLESS_LOOP)) {
            assertThat(judge.secondsAllowed(Rule.CANCELLATION, Sample.of(new double[300][300])))
                    .isEqualTo(23);
        }
    }

    @Test
    void aQuarticSolverThatClaimsCubicIsFoundOut() {
        try (Conformance judge = judge(Faulty.QUARTIC_CLAIMING_CUBIC)) {
            assertThat(judge.run(Rule.ORACLE, AMPLE).kind()).isEqualTo(Kind.PASSED);
            assertThat(judge.auditWork().detail()).startsWith("exceeds");
        }
    }

    @Test
    void skipsGiveTheirReason() {
        try (Conformance judge = judge(Faulty.GREEDY)) {
            assertThat(judge.run(Rule.INFEASIBLE, AMPLE).detail()).contains("does not declare forbidden pairs");
            assertThat(judge.run(Rule.CANCELLATION, AMPLE).detail()).contains("never calls SolveContext.read");
            assertThat(judge.auditWork().detail()).contains("counts no work");
        }
    }

    @Test
    void aShortCampaignFindsNoDisagreementAmongOurSolvers() {
        Catalog catalog = Catalog.load(List.of());
        Campaign campaign = Campaign.run(
                catalog,
                catalog.solvers().stream().map(solver -> solver.info().id()).toList(),
                1,
                1600,
                AMPLE);
        assertThat(campaign.failures()).isEmpty();
        assertThat(campaign.problems()).isEqualTo(1600);
    }
}
