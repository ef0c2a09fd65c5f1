package dev.lapwing.verify.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lapwing.api.Goal;
import dev.lapwing.api.Problem;
import dev.lapwing.assignment.Assigner;
import dev.lapwing.assignment.Precision;
import dev.lapwing.assignment.Solvers;
import dev.lapwing.verify.CrossCheck;
import dev.lapwing.verify.Judge;
import dev.lapwing.verify.hunting.Allowance;
import dev.lapwing.verify.hunting.Hunt;
import dev.lapwing.verify.hunting.Quarry;
import dev.lapwing.verify.rules.Examination.Standing;
import dev.lapwing.verify.rules.Ruling.Kind;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ApproximateTest {
    private static final Duration AMPLE = Duration.ofMinutes(5);

    @ParameterizedTest
    @EnumSource(names = {"KEEPS_ITS_BOUND", "UNBOUNDED"})
    void aSoundSolverPassesAndIsSaidToDoNoMoreThanWasTested(Rough solver) {
        boolean bounded = solver == Rough.KEEPS_ITS_BOUND;
        try (Conformance judge = new Conformance(solver, solver.info(), 1)) {
            for (Rule rule : List.of(Rule.ORACLE, Rule.BOUND, Rule.SCALING, Rule.HOSTILE_NUMBERS, Rule.RANGE_EDGES)) {
                Ruling ruling = judge.run(rule, AMPLE);
                boolean applies = bounded || rule != Rule.BOUND;
                assertThat(ruling.kind()).as(ruling.detail()).isEqualTo(applies ? Kind.PASSED : Kind.EXEMPT);
                assertThat(ruling.detail().contains("keeps its bound")).isEqualTo(bounded);
            }
            assertThat(judge.run(Rule.EXTREME_NUMBERS, AMPLE).kind()).isEqualTo(Kind.EXEMPT);
            assertThat(judge.coverage().sufficesForSolver()).isTrue();
        }
        assertThat(Rule.of(solver.info()))
                .map(rule -> rule.claim(solver.info()))
                .noneMatch(claim -> claim.matches(".*(optimal|certified|is right|brute force).*"));
    }

    @ParameterizedTest
    @CsvSource({
        "BREAKS_ITS_BOUND,BOUND,above its bound",
        "BREAKS_ITS_SHARE,BOUND,above its bound",
        "PICKS_FORBIDDEN_PAIRS,INFEASIBLE,chose the forbidden pair",
        "GIVES_UP_AS_INFEASIBLE,INFEASIBLE,called a feasible problem infeasible"
    })
    void aFaultIsFoundAndReplays(Rough solver, Rule rule, String words) {
        try (Conformance judge = new Conformance(solver, solver.info(), 1)) {
            Ruling ruling = judge.run(rule, AMPLE);
            assertThat(ruling.kind()).isEqualTo(Kind.FAILED);
            assertThat(ruling.detail()).contains(words);
            assertThat(ruling.finding().replays()).isTrue();
        }
    }

    @Test
    void theBoundIsTestedOnTheCostsThatTheSolverGot() {
        Problem reals = Problem.of(new double[][] {{0.5, 0.25}, {0.25, 0.5}});
        Examination own = Examination.of(Assigner.using(Rough.BREAKS_ITS_BOUND_ON_WHOLE_NUMBERS), reals);
        assertThat(own.standing()).isEqualTo(Standing.WRONG);
        assertThat(own.reason()).startsWith("on the adapted costs");
    }

    @Test
    void largeWholeCostsExcuseNoBreach() {
        Problem large = Problem.of(new double[][] {{1e12 + 2, 1e12}, {1e12, 1e12 + 1}});
        assertThat(Examination.of(Assigner.using(Rough.BREAKS_ITS_BOUND_ON_WHOLE_NUMBERS), large)
                        .reason())
                .endsWith("3 from the optimum of 2000000000000, above its bound of 2");
    }

    @Test
    void theCrossCheckComparesNoApproximateTotal() {
        Problem problem = Problem.of(new double[][] {{9, 1}, {2, 7}});
        assertThat(CrossCheck.faults(
                        List.of(Rough.UNBOUNDED, Solvers.named("jv-n3"), Rough.BREAKS_ITS_SHARE),
                        problem,
                        Precision.EXACT))
                .singleElement()
                .asString()
                .startsWith("breaks_its_share: ");
    }

    @ParameterizedTest
    @CsvSource({"UNBOUNDED,false", "KEEPS_ITS_BOUND,false", "BREAKS_ITS_SHARE,true"})
    void aHuntTakesOnlyABrokenBoundForAFault(Rough solver, boolean faulty) {
        Quarry quarry = new Hunt(solver, solver.info(), List.of(), 6, Conformance.PATIENCE)
                .run(1, Allowance.ofSteps(100), share -> {}, notice -> {});
        assertThat(quarry).isInstanceOf(faulty ? Quarry.Fault.class : Quarry.Hardest.class);
    }

    @Test
    void anyFullAssignmentHasAnExactExcess() {
        Problem problem = Problem.of(new long[][] {{Long.MAX_VALUE, 1}, {2, 7}, {5, 5}});
        assertThat(Judge.excess(problem, new int[] {1, 0, -1})).isZero();
        assertThat(Judge.excess(problem, new int[] {0, 1, -1})).isEqualByComparingTo("9223372036854775811");
        assertThat(Judge.excess(problem.withGoal(Goal.MAXIMIZE), new int[] {0, -1, 1}))
                .isEqualByComparingTo("2");
        assertThatThrownBy(() -> Judge.excess(problem, new int[] {1, -1, -1}))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("a full assignment has 2 pairs");
    }
}
