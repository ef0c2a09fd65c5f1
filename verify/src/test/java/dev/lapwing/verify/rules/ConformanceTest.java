package dev.lapwing.verify.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.Trait;
import dev.lapwing.host.Catalog;
import dev.lapwing.instances.Families;
import dev.lapwing.instances.io.CostFiles;
import dev.lapwing.instances.io.CostTable;
import dev.lapwing.instances.io.ReadOptions;
import dev.lapwing.verify.rules.Ruling.Kind;
import dev.lapwing.verify.samples.Sample;
import dev.lapwing.verify.samples.Trial;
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
    private static final Duration BRIEF = Duration.ofMillis(700);

    private static Conformance judge(Faulty solver) {
        return new Conformance(
                solver,
                solver.info(),
                1,
                Families.installed(),
                solver == Faulty.ENDLESS_LOOP || solver == Faulty.SLOW ? BRIEF : Conformance.PATIENCE);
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
                "THROWS",
                "SUMS_IN_INT",
                "SUMS_IN_INT_DECLARING_ALL_INTS",
                "LARGEST_INT_IS_INFINITY",
                "WRONG_ON_A_ROW_OF_ZEROS"
            })
    void aWrongAnswerIsShrunkAndReplaysFromItsFile(Faulty solver) throws IOException {
        try (Conformance judge = judge(solver)) {
            Ruling ruling = judge.run(solver.caughtBy, AMPLE);
            assertThat(ruling.kind()).isEqualTo(Kind.FAILED);
            Finding finding = ruling.finding();
            assertThat(finding.replays()).isTrue();
            assertThat(finding.sample().columns()).isLessThanOrEqualTo(5);
            assertThat(Trial.needsNoAdapting(finding.sample(), solver.info())).isTrue();

            CostTable saved = CostFiles.read(
                    new ByteArrayInputStream(finding.sample().toCsv().getBytes(UTF_8)), "saved", ReadOptions.DEFAULT);
            assertThat(judge.replay(finding.replayRule(), Sample.of(saved.problem()))
                            .detail())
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
    void aSlowSolverIsNotSaidToHang() {
        try (Conformance judge = judge(Faulty.SLOW)) {
            Ruling ruling = judge.replay(Rule.ORACLE, Sample.of(new double[44][44]));
            assertThat(ruling.kind()).isEqualTo(Kind.SKIPPED);
            assertThat(ruling.detail()).contains("too slow for 44 x 44");
        }
    }

    @Test
    void aSolverThatDeclinesTooMuchDoesNotPass() {
        try (Conformance judge = judge(Faulty.DECLINES_ALL)) {
            Ruling ruling = judge.run(Rule.PERMUTATION, AMPLE);
            assertThat(ruling.kind()).isEqualTo(Kind.SKIPPED);
            assertThat(ruling.coverage()).hasToString("0 of 80");
            assertThat(judge.coverage().sufficesForSolver()).isFalse();
        }
        try (Conformance judge = judge(Faulty.DECLINES_PAST_THREE_ROWS)) {
            assertThat(judge.run(Rule.ORACLE, AMPLE).detail()).endsWith("not solved: too hard");
            assertThat(judge.coverage().sufficesForSolver()).isFalse();
            assertThat(judge.coverage().shortfall()).contains("only 0 with 4 or more rows");
        }
    }

    @Test
    void aSolverThatDeclaresItsRangeSolvesEveryProblem() {
        try (Conformance judge = judge(Faulty.SUMS_IN_INT_DECLARING_ITS_RANGE)) {
            for (Rule rule : List.of(Rule.RANGE_EDGES, Rule.HOSTILE_NUMBERS, Rule.EXTREME_NUMBERS)) {
                Ruling ruling = judge.run(rule, AMPLE);
                assertThat(ruling.kind()).as(ruling.detail()).isEqualTo(Kind.PASSED);
                assertThat(ruling.coverage().solved())
                        .isEqualTo(ruling.coverage().offered());
            }
            int families = Families.installed().size();
            assertThat(judge.run(Rule.CERTIFICATES, AMPLE).detail())
                    .endsWith("from " + families + " of the " + families + " families");
        }
    }

    @Test
    void aFindingNamesWhatProvokedIt() {
        try (Conformance judge = judge(Faulty.WRONG_ON_A_ROW_OF_ZEROS)) {
            assertThat(judge.run(Rule.PERMUTATION, AMPLE).finding().origin()).contains("padded to");
        }
        try (Conformance judge = judge(Faulty.FIXED_EPSILON)) {
            assertThat(judge.run(Rule.SCALING, AMPLE).finding().origin()).contains("with all costs times 2^-60");
        }
    }

    @Test
    void oneFaultIsFoundOnce() {
        try (Conformance judge = judge(Faulty.GREEDY)) {
            assertThat(judge.run(Rule.ORACLE, AMPLE).kind()).isEqualTo(Kind.FAILED);
            for (Rule rule : List.of(Rule.CERTIFICATES, Rule.SCALING, Rule.TIES, Rule.EXTREME_NUMBERS)) {
                assertThat(judge.run(rule, AMPLE).kind()).isEqualTo(Kind.FAILED_AGAIN);
            }
        }
        try (Conformance judge = judge(Faulty.MUTATED_INPUT)) {
            assertThat(judge.run(Rule.EXTREME_NUMBERS, AMPLE).kind()).isEqualTo(Kind.PASSED);
        }
    }

    @Test
    void aWrongAnswerThatDoesNotReplayIsReportedAsSuch() {
        try (Conformance judge = judge(Faulty.WRONG_ONCE)) {
            Ruling ruling = judge.run(Rule.ORACLE, AMPLE);
            assertThat(ruling.kind()).isEqualTo(Kind.FAILED);
            assertThat(ruling.finding().replays()).isFalse();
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
        }
        try (Conformance judge = judge(Faulty.COUNTS_NOTHING)) {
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
                AMPLE,
                AMPLE,
                Conformance.PATIENCE);
        assertThat(campaign.failures()).isEmpty();
        assertThat(campaign.solved().values()).allMatch(solved -> solved > 1400);
        assertThat(campaign.problems()).isEqualTo(1600);
    }

    @Test
    void aSolverIsNotSaidToBeRightAtEdgesThatAreRoundedAwayForIt() {
        SolverInfo whole = SolverInfo.of("whole", "", 3).with(Trait.WHOLE_NUMBERS_ONLY);
        Trial atLong = Trial.of(Sample.of(2, 2, (i, j) -> i == j ? 0x1p63 : 0), "problem");
        assertThat(atLong.receivedBy(whole).orElseThrow().origin()).contains("scaled and rounded");
        assertThat(Rule.RANGE_EDGES.claim(whole)).contains("those of long are rounded");
    }
}
