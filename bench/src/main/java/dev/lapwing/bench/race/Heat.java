package dev.lapwing.bench.race;

import dev.lapwing.bench.results.Instance;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Forks that are alive together and take turns. Whatever is timed runs alone. Starting, warming up, making instances and checking
 * answers use all cores.
 */
final class Heat implements AutoCloseable {
    private static final int MOST_AT_ONCE = 8;

    private final List<Lane> lanes;
    private final Random random;
    private final ExecutorService cores = Executors.newFixedThreadPool(
            Math.min(MOST_AT_ONCE, Runtime.getRuntime().availableProcessors()), work -> {
                Thread thread = new Thread(work, "lapwing-heat");
                thread.setDaemon(true);
                return thread;
            });

    Heat(List<Lane> lanes, Random random) {
        this.lanes = lanes;
        this.random = random;
    }

    /** Starts and warms up the forks for these visits. Returns the solvers that went wrong meanwhile. */
    Map<String, WarmUp.Fault> start(List<Visit> visits) throws IOException {
        Map<String, WarmUp.Fault> faults = new ConcurrentHashMap<>();
        together(lanes, lane -> {
            Map<Integer, Instance> bySize = new TreeMap<>();
            visits.stream()
                    .filter(visit -> visit.solvers().contains(lane.solver))
                    .forEach(visit -> bySize.putIfAbsent(visit.instance().size(), visit.instance()));
            try {
                lane.start(List.copyOf(bySize.values()));
            } catch (WarmUp.Fault fault) {
                faults.put(lane.solver, fault);
            }
        });
        return faults;
    }

    /** Times these solvers on an instance, and returns their lanes, which hold the results. */
    List<Lane> visit(Instance instance, List<String> solvers) throws IOException {
        List<Lane> visiting =
                lanes.stream().filter(lane -> solvers.contains(lane.solver)).toList();
        together(visiting, lane -> {
            lane.load(instance);
            if (lane.isFarWithinBudget()) {
                lane.solve();
            }
        });
        shuffled(visiting).forEach(Lane::solve);
        together(visiting, Lane::certify);
        int passes = visiting.stream()
                .mapToInt(lane -> lane.planTurns(visiting))
                .max()
                .orElse(0);
        for (int pass = 0; pass < passes; pass++) {
            for (Lane lane : shuffled(visiting)) {
                lane.takeTurn(pass, passes);
            }
        }
        together(visiting, Lane::checkLast);
        return visiting;
    }

    private List<Lane> shuffled(List<Lane> some) {
        List<Lane> order = new ArrayList<>(some);
        Collections.shuffle(order, random);
        return order;
    }

    private interface Step {
        void run(Lane lane) throws IOException;
    }

    private void together(List<Lane> some, Step step) throws IOException {
        List<Callable<Lane>> steps = some.stream()
                .<Callable<Lane>>map(lane -> () -> {
                    step.run(lane);
                    return lane;
                })
                .toList();
        try {
            for (Future<Lane> done : cores.invokeAll(steps)) {
                done.get();
            }
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof IOException setUp) {
                throw setUp;
            }
            throw new IllegalStateException(failed.getCause());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }

    @Override
    public void close() {
        cores.shutdownNow();
        lanes.forEach(Lane::close);
    }
}
