package dev.lapwing.verify.rules;

import dev.lapwing.api.Costs;
import dev.lapwing.api.Solution;
import dev.lapwing.api.SolveContext;
import dev.lapwing.api.Solver;
import dev.lapwing.api.SolverInfo;
import dev.lapwing.host.SelfTimed;
import dev.lapwing.host.SolverClock;
import dev.lapwing.verify.samples.Sample;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Stands between a check and the solver. It keeps what the solver got and gave, and times each call. It also undoes any change to the
 * costs, so that this one fault does not break every rule.
 */
final class Watched implements Solver {
    /** How much is kept of the calls. */
    enum Memory {
        /** No copy of the costs, which may be too large for that. */
        NONE,
        LAST_CALL,
        /** Each call that differs from the earlier ones in its costs or its answer. */
        ALL_CALLS
    }

    /** @param solution null until the solver has answered, and if it returned null */
    record Call(Sample costs, @Nullable Solution solution) {}

    private static final int MOST_SHOWN = 20;

    private final Solver solver;
    private final Memory memory;
    private final AtomicInteger running = new AtomicInteger();
    private final AtomicInteger events = new AtomicInteger();
    private final AtomicLong fastestNanos = new AtomicLong(Long.MAX_VALUE);
    private final Map<List<?>, Call> answered = Collections.synchronizedMap(new LinkedHashMap<>());
    private final Set<Throwable> thrown = ConcurrentHashMap.newKeySet();
    private volatile @Nullable Call last;
    private volatile long cells;
    private volatile boolean altered;

    Watched(Solver solver, Memory memory) {
        this.solver = solver;
        this.memory = memory;
    }

    @Override
    public SolverInfo info() {
        return solver.info();
    }

    @Override
    public Solution solve(Costs costs, SolveContext context) {
        if (solver instanceof SelfTimed process) {
            process.forgetCosts();
        }
        return solveAsHeld(costs, context);
    }

    /** Lets a process use the copy of the costs that it holds from an earlier solve, as it does when it is timed. */
    Solution solveAsHeld(Costs costs, SolveContext context) {
        if (memory == Memory.NONE) {
            return timed(costs, context);
        }
        Snapshot before = new Snapshot(costs);
        Sample given = Sample.of(costs.toArrays());
        last = new Call(given, null);
        try {
            Solution solution = timed(costs, context);
            Call call = new Call(given, copyOf(solution));
            last = call;
            if (memory == Memory.ALL_CALLS && !Thread.currentThread().isInterrupted()) {
                answered.putIfAbsent(
                        List.of(Arrays.deepHashCode(given.costs()), describe(solution, Integer.MAX_VALUE)), call);
            }
            return solution;
        } finally {
            if (before.restore()) {
                altered = true;
            }
        }
    }

    private Solution timed(Costs costs, SolveContext context) {
        try {
            if (solver instanceof SelfTimed process) {
                process.start(); // which must not count towards a hang
            }
            long start = SolverClock.nanos(solver);
            events.incrementAndGet();
            running.incrementAndGet();
            try {
                Solution solution = solver.solve(costs, context);
                fastestNanos.accumulateAndGet(SolverClock.nanos(solver) - start, Math::min);
                cells = context.work().cellsRead();
                return solution;
            } finally {
                events.incrementAndGet();
                running.decrementAndGet();
            }
        } catch (Throwable failure) {
            thrown.add(failure);
            throw failure;
        }
    }

    /** The solver may use its arrays again, and the library changes the potentials in place. */
    static @Nullable Solution copyOf(@Nullable Solution solution) {
        return solution instanceof Solution.Optimal optimal
                        && optimal.columnOfRow() != null
                        && optimal.rowPotentials() != null
                        && optimal.columnPotentials() != null
                ? new Solution.Optimal(
                        optimal.columnOfRow().clone(),
                        optimal.rowPotentials().clone(),
                        optimal.columnPotentials().clone())
                : solution;
    }

    /** The last answer in words; empty if the last call gave none. */
    String answer() {
        Call call = last;
        return call == null ? "" : describe(call.solution(), MOST_SHOWN);
    }

    private static String describe(@Nullable Solution solution, int most) {
        if (solution instanceof Solution.Optimal optimal && optimal.columnOfRow() != null) {
            double[] u = optimal.rowPotentials();
            double[] v = optimal.columnPotentials();
            return "the columns " + some(Arrays.stream(optimal.columnOfRow()).boxed(), most) + " for the rows in turn"
                    + (u == null || v == null || u.length == 0
                            ? ""
                            : ", with the row potentials "
                                    + some(Arrays.stream(u).boxed(), most) + " and the column potentials "
                                    + some(Arrays.stream(v).boxed(), most));
        }
        if (solution instanceof Solution.Infeasible infeasible && infeasible.rows() != null) {
            return "infeasible"
                    + (infeasible.rows().length == 0
                            ? ""
                            : ", because of the rows "
                                    + some(Arrays.stream(infeasible.rows()).boxed(), most));
        }
        return "";
    }

    private static String some(Stream<?> numbers, int most) {
        List<?> all = numbers.toList();
        return all.size() <= most
                ? all.toString()
                : all.subList(0, most).toString().replace("]", ", ...]");
    }

    /** The solver, if it runs as a process. */
    @Nullable
    SelfTimed process() {
        return solver instanceof SelfTimed process ? process : null;
    }

    boolean isAtWork() {
        return running.get() > 0;
    }

    /** How many calls have begun, and how many have ended. */
    int events() {
        return events.get();
    }

    /** Of a call that gave an answer, by the solver's own clock. */
    long fastestNanos() {
        return fastestNanos.get();
    }

    /** The counted work of the last call. */
    long cells() {
        return cells;
    }

    @Nullable
    Sample received() {
        Call call = last;
        return call == null ? null : call.costs();
    }

    List<Call> answered() {
        return List.copyOf(answered.values());
    }

    /** Makes an earlier call the one that a failure is about. */
    void blame(Call call) {
        last = call;
    }

    boolean threw(Throwable failure) {
        return thrown.contains(failure);
    }

    boolean hasAlteredCosts() {
        return altered;
    }
}
