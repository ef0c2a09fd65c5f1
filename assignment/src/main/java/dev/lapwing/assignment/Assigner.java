package dev.lapwing.assignment;

import dev.lapwing.api.ComputedCosts;
import dev.lapwing.api.Costs;
import dev.lapwing.api.DenseCosts;
import dev.lapwing.api.Goal;
import dev.lapwing.api.Problem;
import dev.lapwing.api.SolveContext;
import dev.lapwing.api.Solver;
import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.Step;
import dev.lapwing.assignment.adapter.UserCode;
import dev.lapwing.kernels.Passes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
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
 * or for an invalid remainder, naming its cell; {@link dev.lapwing.api.SolveCancelledException} when interrupted or out of time; and {@link
 * SolverFailureException} when the solver is at fault. An exception from your cost function, remainders or tracer
 * reaches you as it is.
 */
public final class Assigner {
    private final Solver solver;
    private final Precision precision;
    private final int threads;
    private final @Nullable Duration timeLimit;
    private final @Nullable Consumer<Step> tracer;
    private final boolean profiling;
    private final @Nullable Long seed;
    private final @Nullable DoubleConsumer progress;

    private Assigner(
            Solver solver,
            Precision precision,
            int threads,
            @Nullable Duration timeLimit,
            @Nullable Consumer<Step> tracer,
            boolean profiling,
            @Nullable DoubleConsumer progress,
            @Nullable Long seed) {
        this.seed = seed;
        this.solver = Objects.requireNonNull(solver, "the solver is null");
        this.precision = Objects.requireNonNull(precision, "the precision is null");
        this.threads = threads;
        this.timeLimit = timeLimit;
        this.tracer = tracer;
        this.profiling = profiling;
        this.progress = progress;
    }

    /** The default solver, on one thread, with {@link Precision#PROVEN} and no time limit. */
    public static Assigner standard() {
        return Standard.ASSIGNER;
    }

    private static final class Standard {
        static final Assigner ASSIGNER = using(Solvers.named(Solvers.DEFAULT_ID));
    }

    /**
     * Like {@link #standard}, with another solver. Nothing can be proven of an {@link dev.lapwing.api.SolverInfo#approximate
     * approximate} one, so that starts at {@link Precision#UNCHECKED}. Any other precision, and any question beyond the plain
     * assignment, then throws {@link dev.lapwing.api.UnsupportedProblemException}.
     */
    public static Assigner using(Solver solver) {
        SolverInfo info = Objects.requireNonNull(solver, "the solver is null").info();
        boolean approximate = info != null && info.approximation().isPresent();
        return new Assigner(
                solver, approximate ? Precision.UNCHECKED : Precision.PROVEN, 1, null, null, false, null, null);
    }

    /** Sets how much is proven of each answer. */
    public Assigner withPrecision(Precision precision) {
        return new Assigner(solver, precision, threads, timeLimit, tracer, profiling, progress, seed);
    }

    /** Lets one solve use so many threads. The answer is the same for any number. */
    public Assigner withThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("the number of threads must be at least 1, but is " + threads);
        }
        return new Assigner(solver, precision, threads, timeLimit, tracer, profiling, progress, seed);
    }

    /** Limits the time of each call. */
    public Assigner withTimeLimit(Duration timeLimit) {
        return new Assigner(solver, precision, threads, checked(timeLimit), tracer, profiling, progress, seed);
    }

    static Duration checked(Duration timeLimit) {
        if (Objects.requireNonNull(timeLimit, "the time limit is null").isNegative()) {
            throw new IllegalArgumentException("the time limit is negative: " + timeLimit);
        }
        return timeLimit;
    }

    /** Passes the solver's steps to a listener. They speak of the costs as the solver gets them, after any adaptation. */
    public Assigner withTracer(Consumer<Step> tracer) {
        return new Assigner(
                solver,
                precision,
                threads,
                timeLimit,
                Objects.requireNonNull(tracer, "the tracer is null"),
                profiling,
                progress,
                seed);
    }

    /** Sets whether the solver's own counters and the times of its phases are kept, for {@link Effort#profile}. */
    public Assigner withProfiling(boolean profiling) {
        return new Assigner(solver, precision, threads, timeLimit, tracer, profiling, progress, seed);
    }

    /**
     * Tells a listener, on the solving thread, about what share of a solve is done, from 0 to 1. Not every solver tells that, and the
     * default one does for points. A question that takes several solves counts each from 0.
     */
    public Assigner withProgress(DoubleConsumer listener) {
        Objects.requireNonNull(listener, "the progress listener is null");
        return new Assigner(solver, precision, threads, timeLimit, tracer, profiling, listener, seed);
    }

    /**
     * Breaks ties by lot: the solver gets the rows and the columns in a random order that the seed fixes, so that their own order
     * favours nobody. Answers are in the user's order as ever. Dense costs are copied, and {@link #resolve} starts afresh.
     */
    public Assigner withShuffle(long seed) {
        return new Assigner(solver, precision, threads, timeLimit, tracer, profiling, progress, seed);
    }

    /** The solver in use. */
    public Solver solver() {
        return solver;
    }

    /** Gives every member of the smaller side a partner for the best total, or proves that it cannot be done. */
    public Outcome solve(Problem problem) {
        return call(precision, problem).solve();
    }

    /**
     * Solves many problems at once, on all cores. Each has one thread, and the time limit to itself. An interrupt, or an
     * exception from one problem, stops them all.
     *
     * @return the outcomes, in the order of the problems
     */
    public List<Outcome> solveAll(List<Problem> problems) {
        Problem[] all = copyOf(problems, "problem").toArray(Problem[]::new);
        Outcome[] outcomes = new Outcome[all.length];
        Assigner single = withThreads(1);
        // A small solve takes about as long as reading its cells 30 times.
        long cellsEach = (long) problems.stream()
                .mapToDouble(problem -> 30 * (30.0 + (double) problem.rows() * problem.columns()))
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

    /**
     * Matches your own objects. The function is called once for each pair, on this thread, and the goal's infinity forbids
     * a pair.
     */
    public <R, C> Pairing<R, C> match(
            List<R> rows, List<C> columns, ToDoubleBiFunction<? super R, ? super C> cost, Goal goal) {
        List<R> rowList = copyOf(rows, "row");
        List<C> columnList = copyOf(columns, "column");
        Objects.requireNonNull(cost, "the cost function is null");
        Objects.requireNonNull(goal, "the goal is null");
        UserCode user = userCode();
        Costs costs = user.watched(ComputedCosts.of(
                rowList.size(),
                columnList.size(),
                (row, column) -> cost.applyAsDouble(rowList.get(row), columnList.get(column))));
        Problem problem = Problem.of(DenseCosts.copyOf(costs)).withGoal(goal);
        return new Pairing<>(rowList, columnList, new Call(solver, precision, profiling, user, problem, seed).solve());
    }

    private static <T> List<T> copyOf(List<T> items, String kind) {
        if (items == null) {
            throw new NullPointerException("the list of " + kind + "s is null");
        }
        List<T> copy = new ArrayList<>(items);
        int missing = copy.indexOf(null);
        if (missing >= 0) {
            throw new NullPointerException(kind + " " + missing + " is null");
        }
        return copy;
    }

    /** As many pairs as possible, for the best total among such. Never infeasible. */
    public Partial solvePartial(Problem problem) {
        return provingCall(problem).partial();
    }

    /** Lets each member of the smaller side stay out at a fixed cost, as trackers need. Never infeasible. */
    public Penalized solveWithUnmatchedCost(Problem problem, double unmatchedCost) {
        checkUnmatchedCost(unmatchedCost);
        return provingCall(problem).penalized(unmatchedCost);
    }

    static void checkUnmatchedCost(double unmatchedCost) {
        if (!Double.isFinite(unmatchedCost)) {
            throw new IllegalArgumentException("the unmatched cost must be finite, but is " + unmatchedCost);
        }
    }

    /** Makes the worst pair as good as possible, and then the total. */
    public Bottleneck solveBottleneck(Problem problem) {
        return provingCall(problem).bottleneck();
    }

    /**
     * All assignments in their exact order, best first; none if the problem is infeasible. Each is found when the stream asks
     * for it, so use {@link Stream#limit}. Only the first has potentials. The costs must not change, and the time limit runs
     * on, while the stream is in use.
     */
    public Stream<Assignment> rank(Problem problem) {
        return call(Precision.EXACT, problem).rank();
    }

    /**
     * Like {@link #rank}, when each member of the smaller side may stay out at a fixed cost: every set of pairs once, the empty one
     * included, in the exact order of the objective. These are the hypotheses of a tracker.
     */
    public Stream<Penalized> rankWithUnmatchedCost(Problem problem, double unmatchedCost) {
        checkUnmatchedCost(unmatchedCost);
        return call(Precision.EXACT, problem).rankPenalized(unmatchedCost);
    }

    /** Solves exactly, and finds how far each chosen pair's cost can move before the optimum changes. */
    public Sensitivity sensitivity(Problem problem) {
        return sensitivity(problem, share -> {});
    }

    /** The same, telling a listener on this thread what share of the ranges is known, from 0 to 1. */
    public Sensitivity sensitivity(Problem problem, DoubleConsumer progress) {
        Objects.requireNonNull(progress, "the progress listener is null");
        return call(Precision.EXACT, problem).sensitivity(progress);
    }

    /**
     * The range that {@link #sensitivity} gives for one row's pair, in little more than the time of a solve. It is empty if the
     * problem is infeasible or the optimum leaves the row out.
     *
     * @throws IndexOutOfBoundsException if there is no such row
     */
    public Optional<Sensitivity.Range> range(Problem problem, int row) {
        return call(Precision.EXACT, problem).range(Objects.checkIndex(row, problem.rows()));
    }

    /**
     * Solves a problem that differs from an earlier one in one row or column, in O(n²) from the earlier answer. The result
     * is proven like any other: if more has changed than is said, it is still right, and only slower.
     *
     * @param previous the answer to the earlier problem, from {@link #solve} or from this method
     * @throws IllegalArgumentException if the change does not lead from the earlier size to the present one
     */
    public Outcome resolve(Problem problem, Assignment previous, Change change) {
        Objects.requireNonNull(previous, "the previous answer is null");
        Objects.requireNonNull(change, "the change is null");
        return provingCall(problem).resolve(previous, change);
    }

    /** The questions beyond the optimum all build on proven potentials. */
    private Call provingCall(Problem problem) {
        return call(precision == Precision.UNCHECKED ? Precision.PROVEN : precision, problem);
    }

    private Call call(Precision wanted, Problem problem) {
        return new Call(solver, wanted, profiling, userCode(), problem, seed);
    }

    private UserCode userCode() {
        UserCode user = new UserCode(threads, timeLimit, tracer);
        if (progress != null) {
            user.reportProgressTo(progress);
        }
        return user;
    }
}
