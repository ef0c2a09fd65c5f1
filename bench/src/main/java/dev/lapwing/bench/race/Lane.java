package dev.lapwing.bench.race;

import dev.lapwing.bench.fork.Failure;
import dev.lapwing.bench.fork.Fork;
import dev.lapwing.bench.fork.Probe;
import dev.lapwing.bench.results.Answer;
import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Instance;
import dev.lapwing.bench.results.Status;
import dev.lapwing.bench.results.Suite;
import dev.lapwing.bench.results.Timing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.infra.BenchmarkParams;

/** One solver in a heat: its fork, and what it has done on the instance in hand. A step that fails ends its part in that instance. */
final class Lane implements AutoCloseable {
    /** For a solve longer than this, warm-up is negligible, so the one whose answer is certified is the fork's only sample. */
    static final double SINGLE_SOLVE_MILLIS = 5000;

    private static final double LONGEST_LEAD_IN_MILLIS = 1500;
    /** Two solvers within this factor of each other are timed on the very same matrices of a pool. */
    private static final double RIVALS = 4;
    /** Once a solve takes as long as this many passes over the costs, the speed of validating them is negligible. */
    private static final double SLOW_SOLVE_READS = 250;

    /** By how much a solve may be slowed when others run beside it. */
    private static final double SHARED_SLOWDOWN = 4;

    final String solver;
    private final Suite suite;
    private final Race.Entrants entrants;
    private final List<String> heapFlags;
    private final Ledger ledger;
    private @Nullable Fork fork;
    private Timing.Steadiness warmUp = new Timing.Steadiness(0, 0, true);

    private @Nullable Instance instance;
    private @Nullable Probe probe;
    private @Nullable Failure failure;
    private boolean solved;
    private int matrices;
    private int turnsPerSample;
    private int turnsWanted;
    private final List<Fork.Turn> turns = new ArrayList<>();

    Lane(String solver, Suite suite, Race.Entrants entrants, List<String> heapFlags, Ledger ledger) {
        this.solver = solver;
        this.suite = suite;
        this.entrants = entrants;
        this.heapFlags = heapFlags;
        this.ledger = ledger;
    }

    /** The length of a turn. A longer sample is made of several, so that rivals are never far apart in time. */
    static long turnMillis(Suite suite) {
        return Math.min(10, suite.measurement().millis());
    }

    /** Starts a fork and warms it up on instances of rising size. */
    void start(List<Instance> rising) throws IOException, WarmUp.Fault {
        Fork started = startFork(rising.get(0).family());
        boolean isLong = ledger.at(Place.of(rising.get(0)), solver)
                .anyMatch(cell -> cell.timed() && cell.millis() > WarmUp.LONG_SOLVE_MILLIS);
        if (!isLong) {
            warmUp = new WarmUp(started, suite, entrants.info(solver).claimedExponent(), rising).run();
        }
        if (!started.isAlive()) {
            startFork(rising.get(0).family());
        }
    }

    private Fork startFork(String family) throws IOException {
        instance = null;
        warmUp = new Timing.Steadiness(0, 0, true);
        List<String> flags = new ArrayList<>(heapFlags);
        if (!needsVectors(family)) {
            flags.add("-Dlapwing.kernel=scalar");
        }
        fork = entrants.start(solver, flags, turnMillis(suite));
        return fork;
    }

    /** Compiling vector code takes a fork most of its start. That is spared where the time cannot show how fast the validation is. */
    private boolean needsVectors(String family) {
        List<Cell> timed = ledger.on(family)
                .filter(cell -> cell.solver().equals(solver) && cell.timed())
                .toList();
        // The first fork also times a plain read of the costs, which takes the kernel.
        return timed.isEmpty()
                || entrants.mayUseVectors(solver)
                || (!entrants.isProcess(solver)
                        && timed.stream()
                                .anyMatch(cell -> cell.millis()
                                        < SLOW_SOLVE_READS
                                                * Objects.requireNonNull(cell.answer())
                                                        .readMillis()));
    }

    private Fork fork() {
        return Objects.requireNonNull(fork);
    }

    private Instance instance() {
        return Objects.requireNonNull(instance);
    }

    private interface Step {
        void run() throws Failure;
    }

    private void attempt(Step step) {
        try {
            if (failure == null) {
                step.run();
            }
        } catch (Failure failed) {
            failure = failed;
        }
    }

    /** Makes the instance, unless the fork still holds it. A fork that has died is replaced first. */
    void load(Instance next) throws IOException {
        turns.clear();
        if (next.equals(instance) && failure == null) {
            return;
        }
        failure = null;
        probe = null;
        solved = false;
        try {
            if (!fork().isAlive()) {
                start(List.of(next));
            }
        } catch (WarmUp.Fault fault) {
            failure = fault.failure;
        }
        instance = next;
        attempt(() -> fork().load(next, false));
    }

    /** Whether the first solve may share the machine: its time will neither be a sample nor decide about the budget. */
    boolean isFarWithinBudget() {
        OptionalDouble slowest = ledger.at(Place.of(instance()), solver)
                .filter(Cell::timed)
                .mapToDouble(Cell::millis)
                .max();
        return slowest.isPresent()
                && SHARED_SLOWDOWN * slowest.getAsDouble()
                        < Math.min((double) suite.budgetMillis(), SINGLE_SOLVE_MILLIS);
    }

    /** Solves the instance for the first time, unless that is done. */
    void solve() {
        boolean wholePool = !suite.openEnded() && isFirstFork();
        boolean wasInTime = ledger.at(Place.of(instance()), solver).anyMatch(Cell::timed);
        attempt(() -> {
            if (solved) {
                return;
            }
            solved = true;
            try {
                fork().solve(instance(), suite.budgetMillis(), wholePool);
            } catch (Failure late) {
                // One slow spell of the machine should not cost a solver a size at which it has kept to the budget.
                if (late.status() != Status.TIMED_OUT || !wasInTime || !fork().isAlive()) {
                    throw late;
                }
                fork().load(instance(), false);
                fork().solve(instance(), suite.budgetMillis(), wholePool);
            }
        });
    }

    private boolean isFirstFork() {
        return ledger.find(solver, instance()).isEmpty();
    }

    void certify() {
        attempt(() -> {
            if (probe == null) {
                probe = fork().certify(instance(), readMillis());
                leadIn(probe);
            }
        });
    }

    /** That of another seed will do; 0 if there is none yet. */
    private double readMillis() {
        return ledger.at(Place.of(instance()), solver)
                .flatMap(cell -> Stream.ofNullable(cell.answer()))
                .mapToDouble(Answer::readMillis)
                .findFirst()
                .orElse(0);
    }

    /** A new size may take the solver through code that is not compiled yet. */
    private void leadIn(Probe first) throws Failure {
        long start = System.nanoTime();
        boolean compiling = first.millis() < WarmUp.LONG_SOLVE_MILLIS
                && isCompiling(first.compilerMillis(), first.millis() * first.matrices());
        while (compiling && WarmUp.millisSince(start) < LONGEST_LEAD_IN_MILLIS) {
            Fork.Turn turn = fork().turn(instance(), first.matrices(), false, suite.budgetMillis());
            compiling = isCompiling(turn.compilerMillis(), turn.millis());
        }
    }

    private boolean isCompiling(long compilerMillis, double solvingMillis) {
        return (double) compilerMillis
                > WarmUp.TOLERATED_COMPILING * Math.max(solvingMillis, (double) turnMillis(suite));
    }

    /** Decides on the matrices to time, and returns the number of turns to take. A slow solver gets fewer samples. */
    int planTurns(List<Lane> all) {
        Probe own = probe;
        turnsWanted = 0;
        if (failure == null && own != null && own.millis() <= SINGLE_SOLVE_MILLIS) {
            matrices = all.stream()
                    .flatMap(lane -> Stream.ofNullable(lane.probe))
                    .filter(rival -> rival.millis() <= RIVALS * own.millis())
                    .mapToInt(Probe::matrices)
                    .min()
                    .orElseThrow();
            Suite.Iterations wanted = suite.measurement();
            double fitting = Math.ceil(2.0 * wanted.count() * (double) wanted.millis() / own.millis());
            int samples = (int) Math.min(wanted.count(), Math.max(suite.openEnded() ? 1 : 2, fitting));
            turnsPerSample =
                    (int) Math.ceil((double) wanted.millis() / Math.max((double) turnMillis(suite), own.millis()));
            turnsWanted = samples * turnsPerSample;
        }
        return turnsWanted;
    }

    /** Takes a turn in this pass or not, so that its own turns are spread evenly over all passes. */
    void takeTurn(int pass, int passes) {
        if ((2L * pass + 1) * turnsWanted > 2L * passes * turns.size() && turns.size() < turnsWanted) {
            attempt(() -> turns.add(fork().turn(instance(), matrices, false, suite.budgetMillis())));
        }
    }

    void checkLast() {
        attempt(() -> fork().checkLast(instance()));
    }

    Optional<Failure> failure() {
        return Optional.ofNullable(failure);
    }

    /**
     * What a solver's visit to an instance gave.
     *
     * @param millis the samples, each the time of one solve
     * @param params null for a single long solve
     */
    record Timed(
            Probe probe,
            double[] millis,
            @Nullable Double allocatedBytes,
            @Nullable BenchmarkParams params,
            Timing.Steadiness warmUp) {}

    /** Of a visit without a failure. */
    Timed timed() {
        Probe first = Objects.requireNonNull(probe);
        if (turns.isEmpty()) {
            instance = null; // Another sample takes another first solve.
            return new Timed(first, new double[] {first.millis()}, null, null, warmUp);
        }
        double[] samples = new double[turns.size() / turnsPerSample];
        for (int k = 0; k < turns.size(); k++) {
            samples[k / turnsPerSample] += turns.get(k).millis() / turnsPerSample;
        }
        OptionalDouble bytes = turns.stream()
                .flatMap(turn -> Stream.ofNullable(turn.allocatedBytes()))
                .mapToDouble(Double::doubleValue)
                .average();
        return new Timed(
                first,
                samples,
                bytes.isPresent() ? Double.valueOf(bytes.getAsDouble()) : null,
                turns.get(0).params(),
                warmUp);
    }

    @Override
    public void close() {
        if (fork != null) {
            fork.close();
        }
    }
}
