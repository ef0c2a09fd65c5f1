package dev.lapwing.bench;

import dev.lapwing.bench.fork.Failure;
import dev.lapwing.bench.race.Cells;
import dev.lapwing.bench.race.Ledger;
import dev.lapwing.bench.race.Race;
import dev.lapwing.bench.race.Round;
import dev.lapwing.bench.race.Schedule;
import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.ResultStore;
import dev.lapwing.bench.results.Status;
import dev.lapwing.bench.results.Suite;
import dev.lapwing.host.Catalog;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;

/** Runs what a plan still lacks: the cross-check, and then rounds until the suite says to stop. Every cell is stored as it grows. */
public final class BenchRun {
    private static final long SIGNAL_DELAY_NANOS = 300_000_000;
    private static final int MOST_CHECKS_AT_ONCE = 4;

    /** Why a run ended. */
    public enum Ending {
        /** An earlier run had ended it. */
        STORED,
        /** Every cell has had its forks. */
        FORKS,
        /** The duration is used up. */
        DURATION,
        /** Every speed-up is known to the precision. */
        PRECISION,
        /** More rounds would not bring some speed-up to the precision. */
        OUT_OF_REACH
    }

    /** Receives the progress of a run. */
    public interface Listener {
        /** Called once if anything is left to run, with the planned cells that are stored and the time that they took. */
        void started(List<Cell> stored, long millisSpent);

        /** A round begins. */
        void beginning(Round round);

        /** A cell is new, or has more samples. */
        void stored(Cell cell);
    }

    private final Plan plan;
    private final Suite suite;
    private final Roster roster;
    private final ResultStore store;
    private final Listener listener;
    private final Ledger ledger = new Ledger();
    private final long start = System.nanoTime();
    private final long spentBefore;
    private volatile boolean shuttingDown;

    /** A run whose duration counts from now. */
    public BenchRun(Plan plan, Catalog catalog, ResultStore store, Listener listener) throws IOException {
        this.plan = plan;
        this.suite = plan.experiment().suite();
        this.roster = new Roster(plan, catalog);
        this.store = store;
        this.listener = listener;
        this.spentBefore = store.clock(plan.shard().toString()).millis();
    }

    /** Runs to the end. */
    public Ending run() throws IOException {
        store.cells().stream().filter(cell -> plan.owns(cell.instance())).forEach(ledger::put);
        Random random = new Random();
        Schedule schedule = new Schedule(suite, plan.solversOfInstance(), plan.shard(), ledger, random);
        if (store.clock(plan.shard().toString()).stoppedFor().equals(end())
                || schedule.next().isEmpty()) {
            return Ending.STORED;
        }
        listener.started(
                ledger.cells().stream()
                        .filter(cell -> plan.solversOfInstance().containsKey(cell.instance()))
                        .toList(),
                spentBefore);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> shuttingDown = true));
        Cells cells = new Cells(plan.experiment().id(), Plan.VERSION, roster);
        try {
            crossCheck(cells);
            Ending ending = runRounds(
                    schedule, new Race(suite, roster, cells, ledger, this::store, random, schedule.roundMillis()));
            noteTime(true);
            return ending;
        } catch (IOException failure) {
            requireNoShutdown();
            throw failure;
        }
    }

    private Ending runRounds(Schedule schedule, Race race) throws IOException {
        for (Optional<Round> round = schedule.next(); round.isPresent(); round = schedule.next()) {
            if (isOutOfTimeIn(race.startMillis(round.get()))) {
                return Ending.DURATION;
            }
            listener.beginning(round.get());
            race.run(round.get(), () -> isOutOfTimeIn(0));
            noteTime(false);
        }
        return !suite.openEnded() ? Ending.FORKS : schedule.gaveUp() ? Ending.OUT_OF_REACH : Ending.PRECISION;
    }

    /** A solver that fails gets that result in all its cells. One that has a cell from an earlier run has passed. */
    private void crossCheck(Cells cells) throws IOException {
        Set<String> passed = ledger.cells().stream()
                .filter(cell -> !cell.failedCrossCheck())
                .map(Cell::solver)
                .collect(Collectors.toSet());
        ExecutorService cores = Executors.newFixedThreadPool(
                Math.min(MOST_CHECKS_AT_ONCE, Runtime.getRuntime().availableProcessors()));
        try {
            Map<String, Future<Optional<Failure>>> checks = new LinkedHashMap<>();
            plan.solversOfInstance().values().stream()
                    .flatMap(List::stream)
                    .filter(solver -> !passed.contains(solver))
                    .forEach(solver ->
                            checks.computeIfAbsent(solver, name -> cores.submit(() -> roster.crossCheck(name))));
            for (var check : checks.entrySet()) {
                Optional<Failure> failure = check.getValue().get();
                for (var planned : plan.solversOfInstance().entrySet()) {
                    if (failure.isPresent() && planned.getValue().contains(check.getKey())) {
                        Cell cell = cells.failed(check.getKey(), planned.getKey(), failure.get());
                        store(cell);
                        ledger.put(cell);
                    }
                }
            }
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof UncheckedIOException setUp
                    ? Objects.requireNonNull(setUp.getCause())
                    : new IOException(failed.getCause());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            cores.shutdownNow();
        }
    }

    private void store(Cell cell) throws IOException {
        if (cell.status() == Status.CRASHED) {
            requireNoShutdown();
        }
        store.add(cell);
        listener.stored(cell);
    }

    /** Ctrl-C also ends the other JVMs, which must not be stored as a crash of the solver. */
    private void requireNoShutdown() {
        LockSupport.parkNanos(SIGNAL_DELAY_NANOS);
        if (shuttingDown) {
            throw new CancellationException("stopped; the same command resumes");
        }
    }

    private String end() {
        return suite.durationMillis() + " ms, " + suite.precision();
    }

    private long millisSpent() {
        return spentBefore + (System.nanoTime() - start) / 1_000_000;
    }

    private boolean isOutOfTimeIn(double millis) {
        return suite.durationMillis() > 0 && (double) millisSpent() + millis >= (double) suite.durationMillis();
    }

    private void noteTime(boolean over) throws IOException {
        if (suite.openEnded()) {
            store.setClock(plan.shard().toString(), new ResultStore.Clock(millisSpent(), over ? end() : ""));
        }
    }
}
