package dev.lapwing.bench.fork;

import dev.lapwing.api.Solver;
import dev.lapwing.bench.results.Instance;
import dev.lapwing.host.Catalog;
import dev.lapwing.host.Jvms;
import dev.lapwing.host.SelfTimed;
import dev.lapwing.host.builds.BuildSolver;
import dev.lapwing.kernels.Kernels;
import java.io.IOException;
import java.io.Serializable;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * The JMH benchmark: one solve, from costs in memory to the answer, validation included. Each iteration is a turn. In its set-up, which
 * JMH does not time, the fork carries out the run's orders and waits until it is its turn. The run ends the fork when it is done.
 */
@State(Scope.Thread)
public class SolveBenchmark {
    /** Names the socket on which the run waits for its fork. */
    static final String SOCKET_PROPERTY = "lapwing.fork";

    private static final Serializable DONE = "done";
    private static final Duration UNHURRIED = Duration.ofHours(1);

    private final Map<Instance, Held> held = new HashMap<>();
    private final Meters meters = new Meters();
    private Link link;
    private Job job;
    private Solver solver;
    private Serializable reply;

    private Held current;
    private int matrices;
    private @Nullable Duration limit;
    private long solves;
    private @Nullable Throwable thrown;

    /** Gets the job, and has the kernel compiled. */
    @Setup(Level.Trial)
    public void connect() throws IOException {
        Jvms.exitWithParent();
        link = new Link(SocketChannel.open(UnixDomainSocketAddress.of(System.getProperty(SOCKET_PROPERTY))));
        link.send(ProcessHandle.current().pid());
        job = (Job) link.receive();
        solver = Catalog.load(job.plugins()).solver(job.solver());
        if (solver instanceof BuildSolver other) {
            other.awaitKernel();
        }
        Kernels.awaitChosen();
        reply = DONE;
    }

    /** A turn is reported only here, so that JMH's own work after it is over before another fork's turn begins. */
    @Setup(Level.Iteration)
    public void awaitTurn() throws IOException {
        while (true) {
            link.send(reply);
            Order order = (Order) link.receive();
            if (order instanceof Order.Turn turn) {
                current = held(turn.instance());
                matrices = turn.matrices();
                limit = turn.watched() ? UNHURRIED : null;
                solves = 0;
                thrown = null;
                meters.start(solver);
                return;
            }
            try {
                reply = carryOut(order);
            } catch (Failure | RuntimeException | Error failure) {
                reply = Failure.of(failure);
            }
        }
    }

    private Serializable carryOut(Order order) throws Failure {
        if (order instanceof Order.Load load) {
            if (!load.keepOthers()) {
                held.clear();
                forgetCurrent();
            }
            if (solver instanceof SelfTimed process) {
                process.start();
            }
            held.put(load.instance(), new Held(job, solver, load.instance()));
        } else if (order instanceof Order.SolveFirst first) {
            return held(first.instance()).solveFirst(first.budgetMillis());
        } else if (order instanceof Order.SolveOthers others) {
            held(others.instance()).solveOthers(others.budgetMillis(), others.all());
        } else if (order instanceof Order.Certify certify) {
            Probe probe = held(certify.instance()).certify(certify.readMillis());
            // New costs lie in the young generation. Moving them out must not fall into a turn, where it would count as
            // solving.
            System.gc();
            return probe;
        } else if (order instanceof Order.CheckLast last) {
            held(last.instance()).checkLast();
        } else {
            return Meters.isBusyInPause();
        }
        return DONE;
    }

    /** Frees the last instance before the next is made. */
    @SuppressWarnings("NullAway") // It is set again before the next turn.
    private void forgetCurrent() {
        current = null;
    }

    private Held held(Instance instance) {
        return Objects.requireNonNull(held.get(instance));
    }

    /** Solves the instance's next matrix. */
    @Benchmark
    public @Nullable Object solve() {
        solves++;
        try {
            return thrown == null ? current.solveNext(matrices, limit) : null;
        } catch (RuntimeException | Error failure) {
            thrown = failure;
            return null;
        }
    }

    /** Reads the meters. */
    @TearDown(Level.Iteration)
    public void endTurn() {
        reply = thrown == null ? meters.stop(solver, solves) : Failure.of(thrown);
    }
}
