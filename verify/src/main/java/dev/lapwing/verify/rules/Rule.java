package dev.lapwing.verify.rules;

import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.Trait;
import dev.lapwing.instances.Families;
import dev.lapwing.instances.Family;
import dev.lapwing.verify.Verdict;
import dev.lapwing.verify.samples.Changes;
import dev.lapwing.verify.samples.Edges;
import dev.lapwing.verify.samples.NearBound;
import dev.lapwing.verify.samples.Sample;
import dev.lapwing.verify.samples.Samples;
import dev.lapwing.verify.samples.Trial;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.random.RandomGenerator;

/** The conformance rules. Each has a kind of problem to try, the changes to make to it, and a check. */
public enum Rule {
    ORACLE("agrees with brute force on small problems", 300),
    CERTIFICATES("is certified on larger problems", 0),
    BOUND("is right on costs of the scale of that bound", 400),
    PERMUTATION("is right when rows and columns are permuted", 40),
    TRANSPOSITION("is right when the matrix is transposed", 60),
    ROW_SHIFT("is right when a row's costs are shifted", 40),
    SCALING("is right when the costs are scaled by powers of two", 30),
    TIES("is right when many assignments are equally good", 150),
    INFEASIBLE("avoids forbidden pairs, and knows when it cannot", 200),
    HOSTILE_NUMBERS("is right on tiny, large and nearly equal costs", 300),
    RANGE_EDGES("is right at the edges of int, float and long", Edges.COUNT),
    EXTREME_NUMBERS("is exact, with refinement, on all longs and doubles", 100),
    LARGE_PROBLEMS("is right on large problems", 0),
    INPUT_UNALTERED("leaves the costs as they were", 30),
    REPEATABILITY("gives the same answer again, whatever came between", 30),
    CONCURRENCY("gives the same answers from several threads at once", 6),
    CANCELLATION("stops when interrupted or out of time", 1),
    COMPLEXITY("grows no faster than it claims", 0),
    HUNT("is right on matrices that a random search changed step by step", 1500);

    private final String claim;
    private final int count;

    Rule(String claim, int count) {
        this.claim = claim;
        this.count = count;
    }

    /** The rules that a solver is judged by. Only an approximate one has a bound to speak of. */
    public static List<Rule> of(SolverInfo solver) {
        return Arrays.stream(values())
                .filter(rule -> rule != BOUND || solver.approximation().isPresent())
                .toList();
    }

    /** Why this rule is not for a solver with these claims; empty if it is. */
    public Optional<String> exemption(SolverInfo solver) {
        boolean approximate = solver.approximation().isPresent();
        if (this == BOUND && !Excess.isBounded(solver)) {
            return Optional.of(approximate ? "it promises no bound" : "it is not approximate");
        }
        if (this == INFEASIBLE && !solver.has(Trait.FORBIDDEN_PAIRS)) {
            return Optional.of("it does not declare forbidden pairs, so Lapwing settles feasibility for it");
        }
        return this == EXTREME_NUMBERS && approximate
                ? Optional.of("the answers of an approximate solver are not refined")
                : Optional.empty();
    }

    /** What the solver does, if it passes. Of an approximate one, that is less. */
    String claim(SolverInfo solver) {
        if (solver.approximation().isEmpty()) {
            return claimIfExact(solver);
        }
        return switch (this) {
            case ORACLE -> soundness(solver) + " on small problems";
            case CERTIFICATES -> soundness(solver) + " on larger problems";
            case INFEASIBLE -> "avoids forbidden pairs, and calls no feasible problem infeasible";
            default -> claimIfExact(solver).replace("is right", soundness(solver));
        };
    }

    /** What is checked of each answer. */
    static String soundness(SolverInfo solver) {
        if (solver.approximation().isEmpty()) {
            return "is right";
        }
        return Excess.isBounded(solver) ? "is feasible and keeps its bound" : "is feasible";
    }

    private String claimIfExact(SolverInfo solver) {
        if (this == RANGE_EDGES && solver.hasCostRange()) {
            return "is right at the edges of its range, " + Verdict.show(new BigDecimal(solver.leastCost())) + " to "
                    + Verdict.show(new BigDecimal(solver.greatestCost()));
        }
        if (this == RANGE_EDGES && solver.has(Trait.WHOLE_NUMBERS_ONLY)) {
            return "is right at the edges of int; it declares no range, so those of long are rounded for it";
        }
        boolean process = solver.kernel().equals("process");
        if (this == INPUT_UNALTERED && process) {
            return "solves costs that it holds as it does a fresh copy, and no quicker; its memory is not seen";
        }
        return this == CONCURRENCY && process ? "gives the same answers when several threads take turns" : claim;
    }

    int count(List<Family> families) {
        return this == CERTIFICATES ? 2 * families.size() : count;
    }

    /** How many problems are tried even when the budget is spent. */
    int leastCount(List<Family> families) {
        return (count(families) + 9) / 10;
    }

    /** Whether it is about how a solver behaves, and not about what it answers. */
    boolean isAboutConduct() {
        return this == INPUT_UNALTERED || this == REPEATABILITY || this == CONCURRENCY || this == CANCELLATION;
    }

    boolean judgesOneAnswer() {
        return this == ORACLE || this == HUNT;
    }

    /** The rule's problem with this number. Those of {@link #CERTIFICATES} go through the families in turn. */
    Trial problem(int number, RandomGenerator random, SolverInfo solver, List<Family> families) {
        Family family = families.get(number % families.size());
        // Rounding, ties and overflow all grow with the size, so some problems of every kind are larger.
        boolean larger = number % 10 == 9;
        return switch (this) {
            case ORACLE -> Trial.of(new Samples(random, 6).ordinary(), "random problem");
            case CERTIFICATES ->
                Trial.of(
                        new Samples(random, number < families.size() ? 20 : 100).ofFamily(family, 20),
                        "problem of the family " + family.id());
            case BOUND -> NearBound.problem(number, random, solver);
            case PERMUTATION, TRANSPOSITION, ROW_SHIFT, SCALING ->
                Trial.of(new Samples(random, larger ? 40 : 12).whole(), "problem of small whole costs");
            case TIES, REPEATABILITY ->
                Trial.of(new Samples(random, larger ? 60 : 20).tied(), "problem with many ties");
            case INFEASIBLE ->
                Trial.of(new Samples(random, larger ? 50 : 9).forbidden(), "problem with forbidden pairs");
            case HOSTILE_NUMBERS ->
                Trial.of(
                        new Samples(random, larger ? 50 : 6).hostile(), "problem of tiny, large or nearly equal costs");
            case RANGE_EDGES -> Edges.problem(number, random, solver);
            case EXTREME_NUMBERS -> Trial.of(new Samples(random, 6).extreme(), "problem that doubles cannot solve");
            case INPUT_UNALTERED ->
                number == 0
                        ? Trial.of(Tampering.hardProblem(solver), "hard problem")
                        : Trial.of(new Samples(random, 12).ordinary(), "random problem");
            case CONCURRENCY -> Trial.of(new Samples(random, 20).ofAnyFamily(20), "problem of a family");
            case CANCELLATION ->
                Trial.of(
                        Sample.of(Families.named("machol-wien-shuffled")
                                .generate(300, 1)
                                .toArrays()),
                        "problem of the family machol-wien-shuffled");
            case LARGE_PROBLEMS, COMPLEXITY, HUNT ->
                throw new IllegalStateException("the problems of " + this + " depend on earlier solves");
        };
    }

    /** The problems that the solver gets in place of this one. */
    List<Trial> variants(Trial problem) {
        return switch (this) {
            case PERMUTATION -> Changes.permutations(problem);
            case TRANSPOSITION -> Changes.transposition(problem);
            case ROW_SHIFT -> Changes.shifts(problem);
            case SCALING -> Changes.scalings(problem);
            default -> List.of(problem);
        };
    }

    /** The rule that makes this one's check on a matrix, and changes nothing first. */
    Rule replayedAs() {
        return switch (this) {
            case EXTREME_NUMBERS, INPUT_UNALTERED, REPEATABILITY, CONCURRENCY, CANCELLATION, HUNT -> this;
            default -> ORACLE;
        };
    }

    /** Throws {@link Violation} if the solver breaks the rule. */
    void check(Checks checks) {
        switch (this) {
            case EXTREME_NUMBERS -> checks.isExactWhenRefined();
            case INPUT_UNALTERED -> Tampering.check(checks.solver(), checks.sample());
            case REPEATABILITY -> checks.repeats();
            case CONCURRENCY -> checks.sharesNothing();
            case CANCELLATION -> checks.stops();
            default -> checks.isRight(this == HUNT);
        }
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
