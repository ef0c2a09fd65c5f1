package dev.lapwing.assignment;

import dev.lapwing.api.Problem;
import dev.lapwing.api.SolveContext;
import dev.lapwing.api.Solver;
import dev.lapwing.api.Step;
import dev.lapwing.kernels.Passes;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Solves problems with one solver and one set of options. Immutable and thread-safe.
 *
 * <pre>{@code
 * Outcome outcome = Assigner.standard().withTimeLimit(Duration.ofSeconds(1)).solve(Problem.of(costs));
 * if (outcome instanceof Assignment assignment) {
 *     System.out.println(assignment.pairs());
 * }
 * }</pre>
 *
 * <p>Every method that solves throws {@link IllegalArgumentException} for a cost that is NaN or the wrong infinity,
 * naming its cell; {@link dev.lapwing.api.SolveCancelledException} when interrupted or out of time; and {@link
 * SolverFailureException} when the solver is at fault.
 */
public final class Assigner {
    private final Solver solver;
    private final Precision precision;
    private final int threads;
    private final @Nullable Duration timeLimit;
    private final @Nullable Consumer<Step> tracer;

    private Assigner(
            Solver solver,
            Precision precision,
            int threads,
            @Nullable Duration timeLimit,
            @Nullable Consumer<Step> tracer) {
        this.solver = Objects.requireNonNull(solver);
        this.precision = Objects.requireNonNull(precision);
        this.threads = threads;
        this.timeLimit = timeLimit;
        this.tracer = tracer;
    }

    /** The default solver, on one thread, with {@link Precision#PROVEN} and no time limit. */
    public static Assigner standard() {
        return Standard.ASSIGNER;
    }

    private static final class Standard {
        static final Assigner ASSIGNER = using(Solvers.named(Solvers.DEFAULT_ID));
    }

    /** Like {@link #standard}, with another solver. */
    public static Assigner using(Solver solver) {
        return new Assigner(solver, Precision.PROVEN, 1, null, null);
    }

    /** Sets how much is proven of each answer. */
    public Assigner withPrecision(Precision precision) {
        return new Assigner(solver, precision, threads, timeLimit, tracer);
    }

    /** Lets one solve use so many threads. The answer is the same for any number. */
    public Assigner withThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("the number of threads must be at least 1, but is " + threads);
        }
        return new Assigner(solver, precision, threads, timeLimit, tracer);
    }

    /** Limits the time of each call. */
    public Assigner withTimeLimit(Duration timeLimit) {
        if (timeLimit.isNegative()) {
            throw new IllegalArgumentException("the time limit is negative: " + timeLimit);
        }
        return new Assigner(solver, precision, threads, timeLimit, tracer);
    }

    /** Passes the solver's steps to a listener. They speak of the costs as the solver gets them, after any adaptation. */
    public Assigner withTracer(Consumer<Step> tracer) {
        return new Assigner(solver, precision, threads, timeLimit, Objects.requireNonNull(tracer));
    }

    /** The solver in use. */
    public Solver solver() {
        return solver;
    }

    /** Gives every member of the smaller side a partner for the best total, or proves that it cannot be done. */
    public Outcome solve(Problem problem) {
        return start().solve(problem);
    }

    /**
     * Solves many problems at once, on all cores. Each has one thread, and the time limit to itself.
     *
     * @return the outcomes, in the order of the problems
     */
    public List<Outcome> solveAll(List<Problem> problems) {
        Problem[] all = problems.toArray(Problem[]::new);
        Outcome[] outcomes = new Outcome[all.length];
        Assigner single = withThreads(1);
        // A small solve takes about as long as reading its cells 30 times.
        long cellsEach = 30
                * (long) problems.stream()
                        .mapToDouble(problem -> 30.0 + (double) problem.rows() * problem.columns())
                        .average()
                        .orElse(1);
        SolveContext caller = new SolveContext();
        Passes.run(
                all.length,
                cellsEach,
                Runtime.getRuntime().availableProcessors(),
                () -> (from, to) -> {
                    for (int k = from; k < to; k++) {
                        outcomes[k] = single.solve(all[k]);
                    }
                },
                caller::checkCancelled);
        return List.of(outcomes);
    }

    private Run start() {
        return new Run(solver, precision, new SolveContext(threads, timeLimit, tracer));
    }
}
