package dev.lapwing.verify.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lapwing.api.Problem;
import dev.lapwing.assignment.Assigner;
import dev.lapwing.host.Catalog;
import dev.lapwing.instances.Families;
import dev.lapwing.verify.rules.Ruling.Kind;
import dev.lapwing.verify.samples.CostKind;
import dev.lapwing.verify.samples.Sample;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every answer, crash and hang counts, wherever the judge meets it. */
class ElusiveFaultsTest {
    private static final Duration AMPLE = Duration.ofMinutes(5);
    private static final Duration SPARE = Duration.ofSeconds(2);

    private static Conformance judge(Elusive solver) {
        return new Conformance(
                solver,
                solver.info(),
                1,
                Families.installed(),
                solver == Elusive.HANGS_AT_96_ROWS ? Duration.ofMillis(500) : Duration.ofSeconds(3));
    }

    @ParameterizedTest
    @CsvSource({
        "HALTS_AT_96_ROWS, COMPLEXITY, status 139 (a segmentation fault)",
        "WRONG_AT_96_ROWS, COMPLEXITY, but the optimum is",
        "HANGS_AT_96_ROWS, COMPLEXITY, no answer within",
        "WRONG_PAST_128_ROWS, LARGE_PROBLEMS, but the optimum is",
        "WRONG_ON_LARGE_SPARSE_COSTS, LARGE_PROBLEMS, lapwing generate sparse --size 2099",
        "WRONG_ON_LARGE_COMPUTED_COSTS, LARGE_PROBLEMS, but the optimum is",
        "OVERFLOWS_WITH_THE_SIZE, RANGE_EDGES, but the optimum is",
        "INFINITY_IS_MAX_PLUS_ONE, RANGE_EDGES, 'Array index out of range: -1 at Elusive.java, line'",
        "OVERFLOWS_BETWEEN_THE_ENDS, RANGE_EDGES, but the optimum is",
        "HANGS_ONCE, ORACLE, no answer within",
        "HAS_AN_EPSILON, HUNT, but the optimum is"
    })
    void aFaultIsFound(Elusive solver, Rule rule, String words) {
        try (Conformance judge = judge(solver)) {
            Ruling ruling = rule == Rule.COMPLEXITY
                    ? judge.auditWork()
                    : judge.run(rule, AMPLE, rule == Rule.HUNT ? Duration.ZERO : SPARE);

            assertThat(ruling.kind()).as(ruling.detail()).isEqualTo(Kind.FAILED);
            assertThat(ruling.detail()).contains(words);
        }
    }

    @Test
    void aWrongAnswerInTheTestOfAnotherMatterCountsAsAWrongAnswer() {
        try (Conformance judge = new Conformance(Faulty.GREEDY, Faulty.GREEDY.info(), 1)) {
            Finding finding = judge.run(Rule.REPEATABILITY, AMPLE).finding();

            assertThat(finding.isBesideItsRule()).isTrue();
            assertThat(finding).hasToString("a wrong answer on small whole numbers (2 x 2)");
            assertThat(finding.answer()).isEqualTo("the columns [1, 0] for the rows in turn");
            assertThat(judge.run(Rule.INPUT_UNALTERED, AMPLE).kind()).isEqualTo(Kind.PASSED);
        }
    }

    @Test
    void aFaultOnTinyCostsIsKeptApartFromOneOnWholeNumbers() {
        try (Conformance judge = judge(Elusive.HAS_AN_EPSILON_AND_ANOTHER_FAULT)) {
            assertThat(judge.run(Rule.SCALING, AMPLE).finding().toString())
                    .matches("a wrong answer on costs as small as .*e-1\\d .*");
            assertThat(judge.run(Rule.LARGE_PROBLEMS, AMPLE).finding().costs()).hasValue(CostKind.SMALL_WHOLE);
        }
    }

    @Test
    void anInvalidAnswerIsNotHiddenBehindAWrongOneAndAReplaySaysWhatTheSolverGot() {
        try (Conformance judge = judge(Elusive.HAS_AN_EPSILON_AND_AN_INVALID_ANSWER)) {
            assertThat(judge.replay(Rule.ORACLE, Sample.of(new double[][] {{1e308, -1e308}, {1e308, 0}}))
                            .detail())
                    .endsWith("which it got scaled down");
            assertThat(judge.run(Rule.SCALING, AMPLE).finding().symptom()).isEqualTo("a wrong answer");
            assertThat(judge.run(Rule.ORACLE, List.of(Sample.of(new double[3][3])))
                            .finding())
                    .hasToString("an invalid answer on small whole numbers (2 x 2)");
        }
    }

    @Test
    void aDeclaredToleranceExcusesTinyMissesAndIsRefinedAway() {
        try (Conformance judge = judge(Elusive.DECLARES_ITS_EPSILON)) {
            assertThat(judge.run(Rule.SCALING, AMPLE).detail()).endsWith("its declared tolerance allows");
            assertThat(judge.run(Rule.EXTREME_NUMBERS, AMPLE).kind()).isEqualTo(Kind.PASSED);
            assertThat(judge.hasFoundFault()).isFalse();
        }
        Problem tiny = Problem.of(new double[][] {{2e-18, 1e-18}, {1e-18, 2e-18}});
        Problem turned = Problem.of(new double[][] {{1e-18, 2e-18}, {2e-18, 1e-18}});
        for (Problem problem : List.of(tiny, turned)) {
            assertThat(Assigner.using(Elusive.DECLARES_ITS_EPSILON)
                            .solve(problem)
                            .orElseThrow()
                            .cost())
                    .isEqualTo(2e-18);
        }
    }

    @Test
    void aRuleThatRunsOutOfTimeIsNoPassAndCountsWhatWasPlanned() {
        try (Conformance judge = judge(Elusive.HAS_AN_EPSILON)) {
            Ruling ruling = judge.run(Rule.ORACLE, Duration.ZERO);

            assertThat(ruling.kind()).isEqualTo(Kind.CUT_SHORT);
            assertThat(ruling.detail()).matches("the budget ended it after \\d+ of its 300 problems");
            assertThat(ruling.coverage().offered())
                    .isGreaterThan(8 * ruling.coverage().solved());
        }
    }

    @Test
    void theKitsSizesReachTheDefaultSolversPhasesForLargeProblems() {
        Catalog catalog = Catalog.load(List.of());
        try (Conformance judge = new Conformance(
                catalog.source("shortlist"), catalog.solver("shortlist").info(), 1)) {
            assertThat(judge.run(Rule.LARGE_PROBLEMS, AMPLE, SPARE)
                            .coverage()
                            .largest()
                            .values())
                    .hasSize(3)
                    .allMatch(rows -> rows > 512);
        }
    }
}
