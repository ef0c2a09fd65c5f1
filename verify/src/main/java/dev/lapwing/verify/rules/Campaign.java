package dev.lapwing.verify.rules;

import dev.lapwing.api.Costs;
import dev.lapwing.api.Solution;
import dev.lapwing.api.SolveContext;
import dev.lapwing.api.Solver;
import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.UnsupportedProblemException;
import dev.lapwing.assignment.Precision;
import dev.lapwing.assignment.SolverFailureException;
import dev.lapwing.host.Catalog;
import dev.lapwing.host.Sandbox;
import dev.lapwing.verify.CrossCheck;
import dev.lapwing.verify.samples.Sample;
import dev.lapwing.verify.samples.Samples;
import dev.lapwing.verify.samples.Trial;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * The random cross-check. Each solver solves problems of every kind through {@code Assigner}, as an application would.
 * Each answer is checked by its certificate, against the other solvers and, for small problems, against brute force. Where
 * an answer was refined although doubles would have sufficed, the solver's own answer is judged too.
 */
public final class Campaign {
    /** So many problems are part of every verdict, unless fewer are asked for. */
    public static final int FIXED = 400;

    private static final int BATCH = 200;
    /** So many problems of a batch are tried even when the time is up. They include one larger one. */
    private static final int LEAST = 20;

    private static final Duration BATCH_LIMIT_EACH = Duration.ofSeconds(20);

    private final Catalog catalog;
    private final Duration patience;
    private final Map<String, Long> solved = new LinkedHashMap<>();
    private final Map<String, Ruling> failures = new TreeMap<>();
    private long problems;

    private Campaign(Catalog catalog, List<String> ids, Duration patience) {
        this.catalog = catalog;
        this.patience = patience;
        ids.forEach(id -> solved.put(id, 0L));
    }

    /**
     * Runs until there is a failure, or until the fixed problems are done and the spare time is up.
     *
     * @param limit for the fixed problems
     * @param patience the limit for one solve of a small problem
     */
    public static Campaign run(
            Catalog catalog,
            List<String> ids,
            long seed,
            long mostProblems,
            Duration limit,
            Duration spare,
            Duration patience) {
        long start = System.nanoTime();
        Campaign campaign = new Campaign(catalog, ids, patience);
        LongSupplier nanosLeft =
                () -> (campaign.problems < FIXED ? limit : spare).toNanos() - (System.nanoTime() - start);
        try (Sandbox sandbox = new Sandbox(catalog.source(ids.get(0)), Conformance.JVM_FLAGS)) {
            do {
                int count = (int) Math.min(BATCH, mostProblems - campaign.problems);
                campaign.run(
                        new Batch(
                                catalog.plugins(),
                                List.copyOf(ids),
                                seed * 1_000_000_007L + campaign.problems,
                                count,
                                nanosLeft.getAsLong()),
                        sandbox);
            } while (campaign.failures.isEmpty() && campaign.problems < mostProblems && nanosLeft.getAsLong() > 0);
        }
        return campaign;
    }

    /** How many problems were offered. */
    public long problems() {
        return problems;
    }

    /** How many of them each solver solved, and did not decline. */
    public Map<String, Long> solved() {
        return solved;
    }

    /** By solver, shrunk. */
    public Map<String, Ruling> failures() {
        return failures;
    }

    private void run(Batch batch, Sandbox sandbox) {
        try {
            Tally tally = sandbox.call(
                    batch, BATCH_LIMIT_EACH.multipliedBy(batch.ids().size()));
            if (tally.fault().isEmpty()) {
                problems += tally.tried();
                IntStream.range(0, batch.ids().size())
                        .forEach(k -> solved.merge(batch.ids().get(k), tally.solved()[k], Long::sum));
            } else {
                runSeparately(batch, tally.fault());
            }
        } catch (Sandbox.Failure failure) {
            // A batch that is late may only be slow.
            runSeparately(batch, failure.isHang() ? "" : String.valueOf(failure.getMessage()));
        }
    }

    /** Gives the batch to each solver alone, under a limit for each solve, to find those that fail. */
    private void runSeparately(Batch batch, String fault) {
        problems += batch.count();
        List<Sample> samples = batch.samples();
        for (String id : batch.ids()) {
            try (Conformance judge =
                    new Conformance(catalog.source(id), catalog.solver(id).info(), 0, catalog.families(), patience)) {
                Ruling ruling = judge.run(Rule.EXTREME_NUMBERS, samples);
                solved.merge(id, ruling.coverage().solved(), Long::sum);
                if (!ruling.failed() && !fault.isEmpty()) {
                    ruling = judge.run(
                            Rule.ORACLE,
                            samples.stream().filter(Samples::suitsDoubles).toList());
                }
                if (ruling.failed()) {
                    failures.put(id, ruling);
                }
            }
        }
        if (failures.isEmpty() && !fault.isEmpty()) {
            failures.put("together", Ruling.of(Ruling.Kind.FAILED, fault + "; no solver failed alone"));
        }
    }

    /** @param fault the first, or the empty string */
    private record Tally(String fault, int tried, long[] solved) implements Serializable {}

    /** @param nanos the time after which no more than {@link #LEAST} problems are tried */
    private record Batch(List<String> plugins, List<String> ids, long seed, int count, long nanos)
            implements Sandbox.Task<Tally> {
        /**
         * Most problems are small enough for brute force. One in twenty is larger, and the last of a full batch is the
         * largest.
         */
        List<Sample> samples() {
            RandomGenerator random = new MersenneTwister(seed);
            return IntStream.range(0, count)
                    .mapToObj(k -> new Samples(random, k == BATCH - 1 ? 120 : k % 20 == 19 ? 24 : 6).any())
                    .toList();
        }

        @Override
        public Tally run(Solver first) {
            Precision precision = seed / BATCH % 8 == 7 ? Precision.EXACT : Precision.PROVEN;
            long[] solved = new long[ids.size()];
            long start = System.nanoTime();
            int tried = 0;
            for (Sample sample : samples()) {
                if (tried >= LEAST && System.nanoTime() - start > nanos) {
                    break;
                }
                tried++;
                List<Counted> solvers = ids.stream()
                        .map(id -> new Counted(Catalog.load(plugins).solver(id)))
                        .toList();
                List<String> faults =
                        new ArrayList<>(CrossCheck.faults(List.copyOf(solvers), sample.problem(), precision));
                for (int k = 0; k < solved.length; k++) {
                    Counted solver = solvers.get(k);
                    solved[k] += solver.calls > 0 && !solver.declined ? 1 : 0;
                    if (solver.calls > 1 && Samples.suitsDoubles(sample)) {
                        faults.addAll(ownFaults(solver.solver, sample));
                    }
                }
                if (!faults.isEmpty()) {
                    return new Tally(faults.get(0), tried, solved);
                }
            }
            return new Tally("", tried, solved);
        }

        private static List<String> ownFaults(Solver solver, Sample sample) {
            try {
                new Trial(sample, List.of())
                        .receivedBy(solver.info())
                        .ifPresent(trial ->
                                new Checks(new Watched(solver, Watched.Memory.LAST_CALL), trial.sample()).isRight());
                return List.of();
            } catch (UnsupportedProblemException declined) {
                return List.of();
            } catch (Violation | SolverFailureException fault) {
                return List.of(solver.info().id() + ": " + fault.getMessage());
            }
        }
    }

    /** Counts the calls of a solver for one problem. */
    private static final class Counted implements Solver {
        private final Solver solver;
        private int calls;
        private boolean declined;

        Counted(Solver solver) {
            this.solver = solver;
        }

        @Override
        public SolverInfo info() {
            return solver.info();
        }

        @Override
        public Solution solve(Costs costs, SolveContext context) {
            calls++;
            try {
                return solver.solve(costs, context);
            } catch (UnsupportedProblemException pastItsLimits) {
                declined = true;
                throw pastItsLimits;
            }
        }
    }
}
