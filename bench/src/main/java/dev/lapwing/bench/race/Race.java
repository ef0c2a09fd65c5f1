package dev.lapwing.bench.race;

import dev.lapwing.api.SolverInfo;
import dev.lapwing.bench.fork.Failure;
import dev.lapwing.bench.fork.Fork;
import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Instance;
import dev.lapwing.bench.results.Status;
import dev.lapwing.bench.results.Suite;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Runs rounds: divides their solvers into heats that fit in memory, skips what is over the budget, and records each visit. */
public final class Race {
    private static final double LEAST_MEASURING_MILLIS = 700;

    /** The solvers of a run, by the names that its suite gives them. */
    public interface Entrants {
        SolverInfo info(String solver);

        boolean isProcess(String solver);

        /** Whether the solver's own time, validation aside, may depend on the vector kernel. */
        boolean mayUseVectors(String solver);

        Fork start(String solver, List<String> jvmFlags, long turnMillis) throws IOException;
    }

    /** Takes each cell that is new or has more samples. */
    public interface Sink {
        void store(Cell cell) throws IOException;
    }

    private final Suite suite;
    private final Entrants entrants;
    private final Cells cells;
    private final Ledger ledger;
    private final Sink sink;
    private final Random random;
    private final Room room;
    private final double roundMillis;
    /** The shares of memory that a heat may take, for the families on which a larger heat ran out of it. */
    private final Map<String, Integer> mostShares = new HashMap<>();

    private double startMillisPerFork;

    /** @param roundMillis how long a round may take, if the duration is to hold enough of them */
    public Race(
            Suite suite, Entrants entrants, Cells cells, Ledger ledger, Sink sink, Random random, double roundMillis) {
        this.roundMillis = roundMillis;
        this.suite = suite;
        this.entrants = entrants;
        this.cells = cells;
        this.ledger = ledger;
        this.sink = sink;
        this.random = random;
        this.room = Room.ofThisMachine(suite.jvmFlags());
    }

    /** A fork's share of the memory was too small. That is no fault of its solver. */
    private static final class Crowded extends Exception {
        private static final long serialVersionUID = 1;
    }

    /** About how long it takes until a round times anything, going by the last. */
    public double startMillis(Round round) {
        return startMillisPerFork * Math.min(round.solvers().size(), room.shares());
    }

    /** Runs a round, or as much of it as there is time and memory for. The schedule sees what is left. */
    public void run(Round round, BooleanSupplier outOfTime) throws IOException {
        List<String> solvers = new ArrayList<>(round.solvers());
        Collections.shuffle(solvers, random);
        List<List<String>> heats =
                Room.heats(solvers, entrants::isProcess, mostShares.getOrDefault(round.family(), room.shares()));
        List<Visit> visits = new ArrayList<>(round.first());
        for (int k = 0; k < heats.size() && !outOfTime.getAsBoolean(); k++) {
            List<String> heat = heats.get(k);
            try {
                // The first heat settles how many instances the round has.
                run(round, heat, heats.size() > 1, visits, k == 0 ? round.further() : List::of, outOfTime);
            } catch (Crowded crowded) {
                mostShares.put(round.family(), Math.max(1, sharesOf(heat) / 2));
                return;
            }
        }
    }

    private int sharesOf(List<String> solvers) {
        return solvers.stream()
                .mapToInt(solver -> Room.sharesOf(entrants.isProcess(solver)))
                .sum();
    }

    private void run(
            Round round,
            List<String> solvers,
            boolean apart,
            List<Visit> visits,
            Supplier<List<Visit>> further,
            BooleanSupplier outOfTime)
            throws IOException, Crowded {
        long start = System.nanoTime();
        List<String> heapFlags = room.heapFlags(solvers.size(), sharesOf(solvers));
        boolean crowded = solvers.size() > 1 && !heapFlags.isEmpty();
        List<Lane> lanes = solvers.stream()
                .map(solver -> new Lane(solver, suite, entrants, heapFlags, ledger))
                .toList();
        try (Heat heat = new Heat(lanes, random)) {
            for (var fault : heat.start(visits).entrySet()) {
                fail(fault.getKey(), fault.getValue().instance, fault.getValue().failure, crowded);
            }
            double starting = WarmUp.millisSince(start);
            startMillisPerFork = starting / solvers.size();
            boolean anyTimed = false;
            int passes = 1;
            for (int k = 0; k < visits.size() && !outOfTime.getAsBoolean(); k++) {
                Instance instance = visits.get(k).instance();
                for (Lane lane : heat.visit(instance, fit(visits.get(k), solvers))) {
                    Optional<Failure> failure = lane.failure();
                    if (failure.isPresent()) {
                        fail(lane.solver, instance, failure.get(), crowded);
                    } else {
                        anyTimed = true;
                        store(cells.timed(
                                lane.solver,
                                instance,
                                ledger.find(lane.solver, instance),
                                lane.timed(),
                                round.number(),
                                apart));
                    }
                }
                if (k == visits.size() - 1
                        && anyTimed
                        && (WarmUp.millisSince(start) - starting) * (1 + 0.5 / passes) < measuringMillis(starting)) {
                    visits.addAll(further.get());
                    anyTimed = false;
                    passes++;
                }
            }
        }
    }

    /** An open-ended round measures for as long as its forks took to start, or for less if that would leave too few rounds. */
    private double measuringMillis(double starting) {
        return Math.max(LEAST_MEASURING_MILLIS, Math.min(starting, Math.max(starting / 3, roundMillis - starting)));
    }

    /** Those solvers of a visit that are in the heat, have not failed there, and are expected to keep to the budget. */
    private List<String> fit(Visit visit, List<String> heat) throws IOException {
        Instance instance = visit.instance();
        List<String> fit = new ArrayList<>();
        for (String solver : visit.solvers().stream().filter(heat::contains).toList()) {
            List<Cell> here = ledger.at(Place.of(instance), solver).toList();
            // One failure takes the time from a whole place, so further seeds would be wasted there.
            if (here.stream()
                    .anyMatch(cell ->
                            !cell.timed() && (cell.instance().equals(instance) || suite.drawsSeedsFor(instance)))) {
                continue;
            }
            Optional<String> overrun =
                    ledger.find(solver, instance).isPresent() ? Optional.empty() : overrun(solver, instance, here);
            if (overrun.isPresent()) {
                store(cells.failed(solver, instance, new Failure(Status.OVER_BUDGET, overrun.get())));
            } else {
                fit.add(solver);
            }
        }
        return fit;
    }

    private Optional<String> overrun(String solver, Instance instance, List<Cell> here) {
        Optional<Cell> late = here.stream().filter(Cell::ranOutOfTime).findFirst();
        if (suite.openEnded() && late.isPresent()) {
            return Optional.of(
                    "over the budget already with seed " + late.get().instance().seed());
        }
        List<Cell> own = ledger.on(instance.family())
                .filter(cell -> cell.solver().equals(solver))
                .toList();
        return here.stream().anyMatch(Cell::timed)
                ? Optional.empty()
                : Budget.overrun(own, instance, suite.budgetMillis());
    }

    private void fail(String solver, Instance instance, Failure failure, boolean crowded) throws IOException, Crowded {
        if (failure.isOutOfMemory() && crowded) {
            throw new Crowded();
        }
        store(cells.failed(solver, instance, failure));
    }

    private void store(Cell cell) throws IOException {
        sink.store(cell);
        ledger.put(cell);
    }
}
