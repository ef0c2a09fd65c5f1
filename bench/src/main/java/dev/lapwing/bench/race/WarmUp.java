package dev.lapwing.bench.race;

import dev.lapwing.bench.fork.Failure;
import dev.lapwing.bench.fork.Fork;
import dev.lapwing.bench.fork.Probe;
import dev.lapwing.bench.results.Instance;
import dev.lapwing.bench.results.Status;
import dev.lapwing.bench.results.Suite;
import dev.lapwing.bench.results.Timing;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Has a fresh fork solve until the JIT compiler is done with it. It takes turns over the round's smaller sizes, so that the compiled
 * code has seen them all.
 */
final class WarmUp {
    /** The warm-up ends after this long in any case. */
    static final double LONGEST_MILLIS = 6000;
    /** One solve this long is a warm-up in itself. */
    static final double LONG_SOLVE_MILLIS = 700;
    /** Small methods go on being compiled for many seconds, which changes nothing. */
    static final double TOLERATED_COMPILING = 0.2;

    /** A first solve that takes longer is given up. Forks warm up side by side, so that says nothing about the budget. */
    private static final long FIRST_SOLVE_MILLIS = 2000;
    /** A further size joins if its solve is expected to take less than this. */
    private static final double QUICK_MILLIS = 15;

    private static final double WINDOW_MILLIS = 40;
    private static final double CALM_MILLIS = 120;
    private static final double CLEARLY_FASTER = Math.log(0.88);

    /** A solver went wrong on an instance. */
    static final class Fault extends Exception {
        private static final long serialVersionUID = 1;

        final Instance instance;
        final Failure failure;

        Fault(Instance instance, Failure failure) {
            super(failure);
            this.instance = instance;
            this.failure = failure;
        }
    }

    private final Fork fork;
    private final Suite suite;
    private final double exponent;
    private final List<Instance> waiting;
    private final Map<Instance, Integer> matrices = new LinkedHashMap<>();
    private Instance current;
    private double currentMillis;

    /** @param rising one instance of each size, the smallest first */
    WarmUp(Fork fork, Suite suite, double exponent, List<Instance> rising) {
        this.fork = fork;
        this.suite = suite;
        this.exponent = exponent;
        this.waiting = new ArrayList<>(rising);
        this.current = rising.get(0);
    }

    /** It may leave the fork dead, if the solver is slow and cannot be stopped. */
    Timing.Steadiness run() throws Fault {
        long start = System.nanoTime();
        try {
            boolean steady = !join() || currentMillis > 2 * LONG_SOLVE_MILLIS || settle(start);
            return new Timing.Steadiness(millisSince(start), 0, steady);
        } catch (Failure failure) {
            throw new Fault(current, failure);
        }
    }

    /** Adds the next size, unless the solver declines it or is too slow. */
    private boolean join() throws Failure {
        current = waiting.remove(0);
        try {
            fork.load(current, true);
            fork.solve(current, FIRST_SOLVE_MILLIS, false);
            Probe probe = fork.certify(current, 0);
            matrices.put(current, probe.matrices());
            currentMillis = probe.millis();
            return true;
        } catch (Failure failure) {
            if (failure.status() == Status.WRONG || failure.status() == Status.CRASHED) {
                throw failure;
            }
            waiting.clear();
            return false;
        }
    }

    /** Steady means that for some time on end the compiler was quiet, and no window was clearly faster than all before it. */
    private boolean settle(long start) throws Failure {
        double least = (double) (suite.warmup().count() * suite.warmup().millis());
        double fastest = Double.POSITIVE_INFINITY;
        double calm = 0;
        boolean busy = true;
        for (int window = 0; millisSince(start) < Math.max(LONGEST_MILLIS, least); window++) {
            long windowStart = System.nanoTime();
            DoubleSummaryStatistics logs = new DoubleSummaryStatistics();
            long compiling = 0;
            do {
                compiling += turns(logs, logs.getCount() == 0 && window % 2 == 1);
            } while (!busy && millisSince(windowStart) < WINDOW_MILLIS);
            double wall = millisSince(windowStart);
            boolean isCalm = compiling <= TOLERATED_COMPILING * wall && logs.getAverage() >= fastest + CLEARLY_FASTER;
            fastest = Math.min(fastest, logs.getAverage());
            calm = isCalm ? calm + wall : 0;
            if (isNextQuick() && join()) {
                fastest = Double.POSITIVE_INFINITY;
                calm = 0;
            }
            if (!fork.isAlive()) {
                return false;
            }
            boolean seemsSteady = calm >= CALM_MILLIS && millisSince(start) >= least;
            // A pause also leaves the cores to the compiler, which is what the warm-up waits for.
            busy = (busy || !isCalm || seemsSteady) && fork.isBusyInPause();
            if (seemsSteady && !busy) {
                checkLast();
                return true;
            }
        }
        checkLast();
        return false;
    }

    /** One turn on each size. Returns the time that the compiler took meanwhile. */
    private long turns(DoubleSummaryStatistics logs, boolean watched) throws Failure {
        long compiling = 0;
        for (Map.Entry<Instance, Integer> held : matrices.entrySet()) {
            current = held.getKey();
            Fork.Turn turn = fork.turn(current, held.getValue(), watched, suite.budgetMillis());
            currentMillis = turn.millis();
            logs.accept(Math.log(turn.millis()));
            compiling += turn.compilerMillis();
        }
        return compiling;
    }

    private boolean isNextQuick() {
        return !waiting.isEmpty()
                && currentMillis * Math.pow((double) waiting.get(0).size() / current.size(), exponent) < QUICK_MILLIS;
    }

    private void checkLast() throws Failure {
        for (Instance instance : matrices.keySet()) {
            current = instance;
            fork.checkLast(instance);
        }
    }

    static double millisSince(long nanos) {
        return (double) (System.nanoTime() - nanos) / 1e6;
    }
}
