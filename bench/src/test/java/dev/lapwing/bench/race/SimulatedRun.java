package dev.lapwing.bench.race;

import dev.lapwing.bench.SyntheticCells;
import dev.lapwing.bench.results.Instance;
import dev.lapwing.bench.results.Results;
import dev.lapwing.bench.results.Suite;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;

/** Follows the real schedule on a made-up machine, where the true times are known. */
final class SimulatedRun {
    private static final double START_MILLIS = 3000;
    private static final double TURN_MILLIS = 10;
    private static final int TURNS = 4;
    private static final double SPELL_MILLIS = 1500;
    private static final double SPELL_SLOWDOWN = 1.7;

    /**
     * A solver, with the standard deviations of the logarithm of its time.
     *
     * @param instances at the largest size. It is less at smaller ones, as if their instances were pools of matrices
     */
    record Runner(String name, double factor, double forks, double instances, double turns) {}

    private final Suite suite;
    private final Map<String, Runner> runners = new LinkedHashMap<>();
    private final Random random;
    private final Ledger ledger = new Ledger();
    private final Map<List<?>, Double> luck = new HashMap<>();
    private final Map<List<?>, Map<Integer, List<Double>>> samples = new HashMap<>();
    private double clock;
    private double spellEnd;
    private boolean slow;

    SimulatedRun(Suite suite, List<Runner> runners, long seed) {
        this.suite = suite;
        runners.forEach(runner -> this.runners.put(runner.name(), runner));
        this.random = new Random(new SplittableRandom(seed).nextLong());
    }

    /** A suite on one family. Without seeds, it draws its own. */
    static Suite suite(
            List<Runner> runners, List<Integer> sizes, List<Long> seeds, int forks, int seconds, double precision) {
        Suite.Iterations turns = new Suite.Iterations(TURNS, (long) TURN_MILLIS);
        Suite.Block block = new Suite.Block(
                runners.stream().map(Runner::name).toList(),
                List.of("f"),
                List.of(),
                sizes,
                seeds.isEmpty() ? List.of(1L) : seeds,
                0,
                seeds.isEmpty());
        return new Suite("s", List.of(block), 1000, forks, turns, turns, List.of(), "", 1000L * seconds, precision);
    }

    Results run() {
        Suite.Block block = suite.blocks().get(0);
        Map<Instance, List<String>> planned = new LinkedHashMap<>();
        block.sizes()
                .forEach(size -> block.seeds()
                        .forEach(seed -> planned.put(Instance.generated("f", size, seed), block.solvers())));
        Schedule schedule = new Schedule(suite, planned, Shard.WHOLE, ledger, random);
        for (Optional<Round> next = schedule.next(); next.isPresent() && !isOutOfTime(); next = schedule.next()) {
            Round round = next.get();
            clock += START_MILLIS;
            round.first().forEach(visit -> time(visit, round.number()));
            round.further().get().forEach(visit -> time(visit, round.number()));
        }
        return Results.of(List.of(), ledger.cells());
    }

    private boolean isOutOfTime() {
        return suite.durationMillis() > 0 && clock >= (double) suite.durationMillis();
    }

    private void time(Visit visit, int round) {
        Instance instance = visit.instance();
        List<String> order = new ArrayList<>(visit.solvers());
        for (int turn = 0; turn < TURNS; turn++) {
            Collections.shuffle(order, random);
            for (String solver : order) {
                samples.computeIfAbsent(List.of(solver, instance), unused -> new TreeMap<>())
                        .computeIfAbsent(round, unused -> new ArrayList<>())
                        .add(turn(Objects.requireNonNull(runners.get(solver)), instance, round));
            }
        }
        for (String solver : order) {
            Map<Integer, List<Double>> own = samples.get(List.of(solver, instance));
            double[] means = own.values().stream()
                    .mapToDouble(turns -> turns.stream()
                            .mapToDouble(Double::doubleValue)
                            .average()
                            .orElseThrow())
                    .toArray();
            ledger.put(SyntheticCells.inRounds(solver, instance, List.copyOf(own.keySet()), means));
        }
    }

    private double turn(Runner runner, Instance instance, int round) {
        clock += TURN_MILLIS;
        while (clock > spellEnd) {
            slow = !slow;
            spellEnd += SPELL_MILLIS * random.nextExponential();
        }
        double largest = Collections.max(suite.blocks().get(0).sizes());
        double log = runner.forks() * luck(runner, round)
                + 0.3 * luck(instance)
                + runner.instances() * instance.size() / largest * luck(runner, instance)
                + runner.turns() * (random.nextGaussian() - runner.turns() / 2);
        return runner.factor() * Math.pow(instance.size(), 3) * (slow ? SPELL_SLOWDOWN : 1) * Math.exp(log);
    }

    private double luck(Object... of) {
        return luck.computeIfAbsent(List.of(of), unused -> random.nextGaussian());
    }
}
