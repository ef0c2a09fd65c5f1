package dev.lapwing.host;

import dev.lapwing.api.Solver;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks on a solver in a JVM of its own, which is the only way to stop one that ignores interrupts. The JVM
 * starts on demand and is replaced after a hang or a crash. This guards against faults, not against malice.
 */
public final class Sandbox implements AutoCloseable {
    private static final Duration START_UP = Duration.ofSeconds(60);

    /** Work to be done in the other JVM. */
    public interface Task<R extends Serializable> extends Serializable {
        /** Runs the task on the solver. */
        R run(Solver solver);
    }

    /** A task threw an exception, took too long, or crashed its JVM. */
    public static final class Failure extends Exception {
        private static final long serialVersionUID = 1;

        private final boolean hang;

        Failure(String message, boolean hang) {
            super(message);
            this.hang = hang;
        }

        /** Whether the heap was too small for it. */
        public boolean isOutOfMemory() {
            return String.valueOf(getMessage()).startsWith(SandboxWorker.OUT_OF_MEMORY);
        }

        /** Whether it took too long. */
        public boolean isHang() {
            return hang;
        }
    }

    private final SolverSource source;
    private final List<String> jvmFlags;
    private @Nullable Connection connection;

    /** A sandbox that has not started yet. */
    public Sandbox(SolverSource source, List<String> jvmFlags) {
        this.source = source;
        this.jvmFlags = List.copyOf(jvmFlags);
    }

    /**
     * Runs a task. The start of the JVM does not count against the time limit.
     *
     * @throws UncheckedIOException if the JVM does not start, which is no fault of the solver
     */
    @SuppressWarnings("unchecked")
    public <R extends Serializable> R call(Task<R> task, Duration timeLimit) throws Failure {
        try {
            if (connection == null) {
                connection = new Connection(start());
                greet(connection);
            }
            return (R) connection.exchange(task, timeLimit);
        } catch (Failure | RuntimeException failure) {
            close();
            throw failure;
        }
    }

    private void greet(Connection fresh) {
        try {
            fresh.exchange(source, START_UP);
        } catch (Failure failure) {
            throw notStarted("a JVM for checking a solver did not start: " + failure.getMessage());
        }
    }

    private static UncheckedIOException notStarted(String message) {
        return new UncheckedIOException(message, new IOException(message));
    }

    /**
     * Starts the JVM, and the solver's process if it has one.
     *
     * @throws UncheckedIOException if either does not start. Nothing has been solved by then, so the set-up is at fault
     */
    public void open() {
        try {
            call(
                    solver -> {
                        if (solver instanceof SelfTimed process) {
                            try {
                                process.start();
                            } catch (IllegalStateException failure) {
                                throw new IllegalArgumentException(
                                        solver.info().id() + " cannot be started: " + failure.getMessage(), failure);
                            }
                        }
                        return true;
                    },
                    START_UP);
        } catch (Failure failure) {
            throw notStarted(String.valueOf(failure.getMessage()));
        }
    }

    private Process start() {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(
                "-XX:+DisplayVMOutputToStderr",
                "-Xlog:disable",
                "-XX:+UseSerialGC",
                "-XX:MaxRAMPercentage=50",
                "-Xms32m", // The environment may ask for more than the limit that the flags set.
                "-XX:-CreateCoredumpOnCrash"));
        command.addAll(Jvms.kernelFlags());
        command.addAll(jvmFlags);
        if (Jvms.hasCollector(jvmFlags)) {
            command.remove("-XX:+UseSerialGC");
        }
        String classPath = Stream.of("java.class.path", "jdk.module.path")
                .map(property -> System.getProperty(property, ""))
                .filter(path -> !path.isEmpty())
                .collect(Collectors.joining(File.pathSeparator));
        command.addAll(List.of("-cp", classPath, SandboxWorker.class.getName()));
        try {
            return new ProcessBuilder(command).start();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Ends the JVM. The next call starts another. */
    @Override
    public void close() {
        if (connection != null) {
            Jvms.kill(connection.process.toHandle());
            connection.process.onExit().join();
            connection.exchanges.shutdownNow();
            Scratch.removeAllOf(connection.process.pid());
            connection = null;
        }
    }

    private static final class Connection {
        final Process process;
        final ErrorTail errors;
        final ExecutorService exchanges = Jvms.backgroundThread("sandbox");

        Connection(Process process) {
            this.process = process;
            this.errors = new ErrorTail(process);
        }

        Object exchange(Serializable request, Duration timeLimit) throws Failure {
            Future<Object> answer = exchanges.submit(() -> {
                SandboxWorker.send(request, process.getOutputStream());
                return SandboxWorker.receive(process.getInputStream());
            });
            try {
                Object reply = answer.get(timeLimit.toMillis(), TimeUnit.MILLISECONDS);
                if (reply instanceof SandboxWorker.Thrown thrown) {
                    throw new Failure(thrown.description(), false);
                }
                return reply;
            } catch (TimeoutException hang) {
                throw new Failure("no answer within " + timeLimit.toMillis() + " ms", true);
            } catch (ExecutionException broken) {
                throw new Failure("its JVM " + errors.describeExit(), false);
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new CancellationException("interrupted");
            }
        }
    }
}
