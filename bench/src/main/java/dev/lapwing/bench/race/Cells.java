package dev.lapwing.bench.race;

import dev.lapwing.api.SolverInfo;
import dev.lapwing.bench.fork.Failure;
import dev.lapwing.bench.fork.JmhRecord;
import dev.lapwing.bench.fork.Probe;
import dev.lapwing.bench.results.Answer;
import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Instance;
import dev.lapwing.bench.results.Machine;
import dev.lapwing.bench.results.Status;
import dev.lapwing.bench.results.Timing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.infra.BenchmarkParams;

/** Makes an experiment's cells from what the forks report. */
public final class Cells {
    private final String experiment;
    private final String version;
    private final Race.Entrants entrants;
    private final Machine machine = Machine.current();

    public Cells(String experiment, String version, Race.Entrants entrants) {
        this.experiment = experiment;
        this.version = version;
        this.entrants = entrants;
    }

    /** A cell without a time. */
    public Cell failed(String solver, Instance instance, Failure failure) {
        return cell(solver, instance, failure.status(), failure.detail(), null, null);
    }

    /** The cell with the samples of one more visit. Its answer and its counted work stay those of the first. */
    Cell timed(String solver, Instance instance, Optional<Cell> earlier, Lane.Timed visit, int round, boolean apart)
            throws IOException {
        Optional<Timing> before = earlier.map(Cell::timing);
        List<Integer> rounds = new ArrayList<>(before.map(Timing::rounds).orElse(List.of()));
        List<double[]> forks =
                new ArrayList<>(before.map(timing -> List.of(timing.millis())).orElse(List.of()));
        boolean newFork = !rounds.contains(round);
        if (newFork) {
            rounds.add(round);
            forks.add(new double[0]);
        }
        int last = rounds.indexOf(round);
        forks.set(
                last,
                DoubleStream.concat(Arrays.stream(forks.get(last)), Arrays.stream(visit.millis()))
                        .toArray());
        double[][] millis = forks.toArray(double[][]::new);

        // The least is that of fully compiled code, which allocates less.
        Double allocated = Stream.concat(
                        before.map(Timing::allocatedBytes).stream(), Stream.ofNullable(visit.allocatedBytes()))
                .min(Double::compare)
                .orElse(null);
        Timing.Steadiness warm = before.map(Timing::steadiness).orElse(new Timing.Steadiness(0, 0, true));
        BenchmarkParams params = visit.params();
        Timing timing = new Timing(
                params == null ? Timing.SINGLE : entrants.isProcess(solver) ? "process" : "jmh",
                millis,
                allocated,
                params == null ? null : JmhRecord.of(params, solver, instance, millis, allocated),
                newFork
                        ? mean(
                                before.map(Timing::phaseMillis).orElse(Map.of()),
                                last,
                                visit.probe().phaseMillis())
                        : before.orElseThrow().phaseMillis(),
                new Timing.Steadiness(
                        warm.warmupMillis() + (newFork ? visit.warmUp().warmupMillis() : 0),
                        0,
                        warm.steady() && visit.warmUp().steady()),
                rounds,
                apart || before.filter(Timing::apart).isPresent());
        Probe probe = visit.probe();
        return cell(
                solver,
                instance,
                probe.status(),
                probe.detail(),
                earlier.map(Cell::answer).orElse(probe.answer()),
                timing);
    }

    /** The means over one more fork. */
    private static Map<String, Double> mean(Map<String, Double> means, int forks, Map<String, Double> next) {
        Map<String, Double> all = new LinkedHashMap<>();
        means.forEach((name, mean) -> all.put(name, mean * forks / (forks + 1)));
        next.forEach((name, value) -> all.merge(name, value / (forks + 1), Double::sum));
        return all;
    }

    private Cell cell(
            String solver,
            Instance instance,
            Status status,
            String detail,
            @Nullable Answer answer,
            @Nullable Timing timing) {
        SolverInfo info = entrants.info(solver);
        return new Cell(
                experiment,
                solver,
                info.claimedExponent(),
                info.approximation().isPresent(),
                instance,
                status,
                detail,
                answer,
                timing,
                machine,
                version);
    }
}
