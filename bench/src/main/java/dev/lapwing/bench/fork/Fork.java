package dev.lapwing.bench.fork;

import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Instance;
import dev.lapwing.bench.results.Status;
import dev.lapwing.host.Jvms;
import dev.lapwing.notation.Durations;
import java.io.IOException;
import java.io.Serializable;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** A JVM that JMH has started for one solver, as the run sees it. It does nothing between orders. Use it from one thread at a time. */
public final class Fork implements AutoCloseable {
    private static final Duration START_UP = Duration.ofMinutes(2);
    private static final Duration UNHURRIED = Duration.ofHours(1);
    /** Time for a solver to notice its limit before its JVM is ended. */
    private static final Duration GRACE = Duration.ofSeconds(3);

    /** Loading classes and passing messages are never timed, and optimizing them would take a third of the compiler's work. */
    private static final String DIRECTIVES = """
            [{match: ["java/util/jar/*.*", "java/util/zip/*.*", "java/util/regex/*.*", "java/io/Object*.*", "sun/nio/*.*",
                      "jdk/internal/org/*.*", "jdk/internal/classfile/*.*", "jdk/internal/loader/*.*", "jdk/internal/reflect/*.*"],
              c2: {Exclude: true}}]
            """;

    static {
        // JMH's lock is one for the whole machine, and would allow only one live fork.
        System.setProperty("jmh.ignoreLock", "true");
    }

    /**
     * One iteration.
     *
     * @param millis the time of one solve
     * @param allocatedBytes by one solve; null for a process
     * @param compilerMillis the time of the compilations that finished during the turn
     * @param params JMH's settings for the fork
     */
    public record Turn(double millis, @Nullable Double allocatedBytes, long compilerMillis, BenchmarkParams params) {}

    private final JmhOutput output;
    private final Future<?> runner;
    private final Link link;
    private final ProcessHandle process;
    private final long turnMillis;

    private Fork(JmhOutput output, Future<?> runner, Link link, ProcessHandle process, long turnMillis) {
        this.output = output;
        this.runner = runner;
        this.link = link;
        this.process = process;
        this.turnMillis = turnMillis;
    }

    /** Starts a JVM. If that fails, it is no fault of the solver's, and the exception says what the JVM printed. */
    public static Fork start(Job job, List<String> jvmFlags, long turnMillis) throws IOException {
        Path folder = Files.createTempDirectory("lapwing");
        Path socket = folder.resolve("fork");
        Path directives = folder.resolve("directives");
        JmhOutput output = new JmhOutput();
        try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            server.bind(UnixDomainSocketAddress.of(socket));
            Options options = options(jvmFlags, socket, Files.writeString(directives, DIRECTIVES), turnMillis);
            Future<?> runner = Jvms.inBackground("jmh", () -> {
                try (server) {
                    return new Runner(options, output).run();
                }
            });
            Fork fork = null;
            try {
                Link link = new Link(server.accept());
                ProcessHandle process = ProcessHandle.of((Long) link.receive())
                        .orElseThrow(() -> new IOException("its process is gone"));
                fork = new Fork(output, runner, link, process, turnMillis);
                fork.exchange(job, START_UP, () -> new Failure(Status.TIMED_OUT, "it hung"));
                return fork;
            } catch (IOException | Failure failure) {
                if (fork != null) {
                    fork.close();
                }
                throw new IOException(
                        "a JVM for timing " + job.solver() + " did not start: " + ending(runner, output), failure);
            }
        } finally {
            Files.deleteIfExists(socket);
            Files.deleteIfExists(directives);
            Files.deleteIfExists(folder);
        }
    }

    private static Options options(List<String> jvmFlags, Path socket, Path directives, long turnMillis) {
        List<String> flags = new ArrayList<>(List.of(
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:CompilerDirectivesFile=" + directives,
                "-D" + SolveBenchmark.SOCKET_PROPERTY + "=" + socket));
        flags.addAll(jvmFlags);
        return new OptionsBuilder()
                .include(Pattern.quote(SolveBenchmark.class.getName()))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(1)
                .warmupIterations(0)
                .measurementIterations(Integer.MAX_VALUE)
                .measurementTime(TimeValue.milliseconds(turnMillis))
                .timeout(TimeValue.days(365)) // The wait for a turn counts towards it.
                .jvmArgs(flags.toArray(String[]::new))
                .shouldFailOnError(true)
                .build();
    }

    /** Makes an instance. Unless {@code keepOthers}, the fork forgets those that it holds. */
    public void load(Instance instance, boolean keepOthers) throws Failure {
        unhurried(new Order.Load(instance, keepOthers));
    }

    /** Solves a loaded instance's matrices for the first time, each within the budget: all, or as many as are quickly done. */
    public void solve(Instance instance, long budgetMillis, boolean all) throws Failure {
        Duration each = Duration.ofMillis(budgetMillis).multipliedBy(3).dividedBy(2);
        Supplier<Failure> late = () -> pastBudget(budgetMillis);
        int pool = (Integer) exchange(new Order.SolveFirst(instance, budgetMillis), each.plus(GRACE), late);
        if (pool > 1) {
            exchange(
                    new Order.SolveOthers(instance, budgetMillis, all),
                    each.multipliedBy(all ? pool : 2).plus(GRACE.multipliedBy(all ? 1 : 10)),
                    late);
        }
    }

    static Failure pastBudget(long budgetMillis) {
        return new Failure(Status.TIMED_OUT, "no answer within the budget of " + Durations.show((double) budgetMillis));
    }

    /** Checks those answers. Unless the time of a plain pass over the costs is given, and not 0, it measures that too. */
    public Probe certify(Instance instance, double readMillis) throws Failure {
        return (Probe) unhurried(new Order.Certify(instance, readMillis));
    }

    /**
     * Lets JMH time one iteration over the first so many matrices of a certified instance.
     *
     * @param watched whether to solve as {@link #solve} does, which only a warm-up asks for
     */
    public Turn turn(Instance instance, int matrices, boolean watched, long budgetMillis) throws Failure {
        Supplier<Failure> hung = () -> new Failure(Status.TIMED_OUT, Cell.HUNG);
        Duration patience = Duration.ofMillis(turnMillis + 4 * budgetMillis).plus(GRACE.multipliedBy(10));
        Order.Turned turned = (Order.Turned) exchange(new Order.Turn(instance, matrices, watched), patience, hung);
        IterationResult result = awaitResult();
        boolean byJmh = Double.isNaN(turned.ownMillis());
        return new Turn(
                byJmh ? result.getPrimaryResult().getScore() : turned.ownMillis(),
                byJmh ? Double.valueOf(turned.allocatedBytes()) : null,
                turned.compilerMillis(),
                result.getBenchmarkParams());
    }

    private IterationResult awaitResult() {
        try {
            return Objects.requireNonNull(
                    output.results.poll(START_UP.toMillis(), TimeUnit.MILLISECONDS), "JMH gave no result for a turn");
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }

    /** Checks the answer of the instance's last timed solve. */
    public void checkLast(Instance instance) throws Failure {
        unhurried(new Order.CheckLast(instance));
    }

    /** Whether the JVM uses the processor while it solves nothing, as it does while a method is being compiled. */
    public boolean isBusyInPause() throws Failure {
        return (Boolean) unhurried(new Order.Pause());
    }

    private Object unhurried(Order order) throws Failure {
        return exchange(order, UNHURRIED, () -> new Failure(Status.TIMED_OUT, Cell.HUNG));
    }

    /** Kills a fork that hangs, since a solver may ignore interrupts. After a failed turn, JMH's result would be out of step. */
    private Object exchange(Serializable order, Duration patience, Supplier<Failure> late) throws Failure {
        CompletableFuture<Boolean> inTime =
                new CompletableFuture<Boolean>().completeOnTimeout(false, patience.toMillis(), TimeUnit.MILLISECONDS);
        var unused = inTime.thenAccept(answered -> {
            if (!answered) {
                Jvms.kill(process);
            }
        });
        Object reply;
        try {
            link.send(order);
            reply = link.receive();
        } catch (IOException ended) {
            Failure failure = inTime.complete(true)
                    ? new Failure(Status.CRASHED, "its JVM " + ending(runner, output))
                    : late.get();
            close();
            throw failure;
        }
        if (!inTime.complete(true)) {
            close();
            throw late.get();
        }
        if (reply instanceof Failure failure) {
            if (order instanceof Order.Turn || failure.status() == Status.CRASHED) {
                close();
            }
            throw failure;
        }
        return reply;
    }

    /** JMH reports a fork's exception, or its exit status, as a suppressed exception somewhere in the chain of causes. */
    private static String ending(Future<?> runner, JmhOutput output) {
        String how = "ended";
        try {
            runner.get(GRACE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException failed) {
            for (Throwable cause = failed; cause != null; cause = cause.getCause()) {
                for (Throwable reason : cause.getSuppressed()) {
                    how = String.valueOf(reason.getMessage())
                            .replace("Forked VM failed with exit code", "ended with status");
                }
            }
        } catch (TimeoutException stillRunning) {
            how = "stopped answering";
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        return how + (output.lastWords().isEmpty() ? "" : ": " + output.lastWords());
    }

    /** Whether it takes orders. A crash or a hang ends it. */
    public boolean isAlive() {
        return link.isOpen();
    }

    /** Returns when the JVM is gone, and with it its memory. */
    @Override
    public void close() {
        Jvms.kill(process);
        try {
            link.close();
            runner.get(START_UP.toMillis(), TimeUnit.MILLISECONDS);
        } catch (IOException | ExecutionException | TimeoutException killed) {
            // JMH takes the end for a failure.
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
