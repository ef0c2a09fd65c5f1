package dev.lapwing.host;

import dev.lapwing.api.Arguments;
import dev.lapwing.api.Costs;
import dev.lapwing.api.Solution;
import dev.lapwing.api.SolveContext;
import dev.lapwing.api.Solver;
import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.Trait;
import dev.lapwing.api.UnsupportedProblemException;
import dev.lapwing.notation.Durations;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * A solver in a long-lived process, which starts on demand and serves one solve at a time. After any fault that it does not report itself, or a
 * cancellation it is killed, and the next solve starts another. Each set of values for its parameters is a solver of its own.
 */
final class ProcessSolver implements Solver, SelfTimed {
    private static final Duration START_UP = Duration.ofSeconds(30);
    private static final long POLL_MILLIS = 20;

    private final ProcessFile file;
    private final Arguments arguments;
    private final SolverInfo info;
    private final LiveProcesses live;
    private final Lock turn = new ReentrantLock();
    private final AtomicLong nanosSpent = new AtomicLong();
    private volatile @Nullable Conversation conversation;

    ProcessSolver(ProcessFile file) {
        this(file, Arguments.NONE, new LiveProcesses());
    }

    private ProcessSolver(ProcessFile file, Arguments arguments, LiveProcesses live) {
        this.file = file;
        this.arguments = arguments;
        this.info = file.infoWith(arguments);
        this.live = live;
    }

    @Override
    public SolverInfo info() {
        return info;
    }

    @Override
    public Solver configured(Arguments values) {
        return new ProcessSolver(file, values, live);
    }

    @Override
    public long nanosSpent() {
        return nanosSpent.get();
    }

    /**
     * Starts the process and ends it again. Throws {@link IllegalStateException} if it does not send the protocol's
     * first line.
     */
    void tryStart() {
        started(new SolveContext());
        end();
    }

    @Override
    public void start() {
        turn.lock();
        try {
            started(new SolveContext());
        } finally {
            turn.unlock();
        }
    }

    @Override
    public void forgetCosts() {
        Conversation open = conversation;
        if (open != null) {
            open.forgetCosts();
        }
    }

    @Override
    public Solution solve(Costs costs, SolveContext context) {
        while (!tryTurn()) {
            context.checkCancelled();
        }
        try {
            context.checkCancelled();
            Conversation open = started(context);
            Conversation.Reply reply =
                    await(open, () -> open.solve(costs, info().has(Trait.POTENTIALS)), file.patience(costs), context);
            nanosSpent.addAndGet(reply.nanos());
            reply.tallies().reportTo(context);
            return reply.solution();
        } finally {
            turn.unlock();
        }
    }

    private boolean tryTurn() {
        try {
            return turn.tryLock(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private Conversation started(SolveContext context) {
        live.use(this);
        Conversation open = conversation;
        if (open == null) {
            try {
                open = new Conversation(new ProcessBuilder(file.commandWith(arguments))
                        .directory(file.folder().toFile())
                        .start());
            } catch (IOException failure) {
                throw new IllegalStateException("its process did not start: " + failure.getMessage(), failure);
            }
            conversation = open;
            await(open, open::greeting, Objects.requireNonNullElse(file.timeout(), START_UP), context);
        }
        return open;
    }

    private <T> T await(Conversation open, Callable<T> exchange, Duration patience, SolveContext context) {
        Future<T> reply = open.exchanges.submit(exchange);
        long deadline = System.nanoTime() + patience.toNanos();
        try {
            while (System.nanoTime() < deadline) {
                try {
                    return reply.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (InterruptedException interrupted) {
                    Thread.currentThread().interrupt();
                    context.checkCancelled();
                } catch (TimeoutException notYet) {
                    context.checkCancelled();
                }
            }
            throw new NoAnswerException("its process gave no answer within "
                    + Durations.show((double) patience.toMillis()) + ", and was ended");
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof UnsupportedProblemException declared) {
                throw declared;
            }
            if (failed.getCause() instanceof Conversation.Failed reported) {
                throw reported;
            }
            String fault = failed.getCause() instanceof IOException
                    ? open.errors.describeExit()
                    : Objects.requireNonNull(failed.getCause()).getMessage();
            end();
            throw new IllegalStateException("its process " + fault, failed);
        } catch (RuntimeException stopped) {
            end();
            throw stopped;
        }
    }

    /** Ends the process and returns true, unless it is in use. */
    boolean endIfIdle() {
        if (!turn.tryLock()) {
            return false;
        }
        try {
            end();
            return true;
        } finally {
            turn.unlock();
        }
    }

    void end() {
        Conversation open = conversation;
        conversation = null;
        if (open != null) {
            Jvms.kill(open.process.toHandle());
            open.exchanges.shutdown();
        }
    }
}
