package dev.lapwing.bench.stats;

import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Instance;
import dev.lapwing.bench.results.Timing;
import dev.lapwing.bench.stats.Estimate.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A solver's times, as logarithms: one for each fork on each instance. Readings that share a fork share its luck with the compiler, and
 * readings that share an instance share how hard that is. So forks and instances are the replicates, and turns never are.
 */
final class Readings {
    /** Forks of different solvers have an equal {@code round} if they took turns. */
    private record Key(Object round, Object instance) {}

    private record Round(String experiment, int number) {}

    /** A fork of version 1.0 or 1.1, which served one cell. */
    private record OwnFork(String solver, Instance instance, int index) {}

    private final Map<Key, Double> logs;

    private Readings(Map<Key, Double> logs) {
        this.logs = logs;
    }

    /** Of cells that have a time. */
    static Readings of(List<Cell> cells) {
        return of(cells, Cell::instance);
    }

    /** The same, where instances count as equal if the function gives them equal names. */
    static Readings of(List<Cell> cells, Function<Cell, Object> nameOfInstance) {
        Map<Key, Double> logs = new LinkedHashMap<>();
        for (Cell cell : cells) {
            Timing timing = Objects.requireNonNull(cell.timing());
            double[] forks = timing.forkLogs();
            for (int k = 0; k < forks.length; k++) {
                Object round = k < timing.rounds().size()
                        ? new Round(cell.experiment(), timing.rounds().get(k))
                        : new OwnFork(cell.solver(), cell.instance(), k);
                logs.put(new Key(round, nameOfInstance.apply(cell)), forks[k]);
            }
        }
        return new Readings(logs);
    }

    /** The mean of values that no fork has a say in, one for each instance. */
    static Estimate meanOverInstances(double[] logs) {
        return new Estimate(
                StatUtils.mean(logs),
                List.of(new Term(StatUtils.variance(logs) / logs.length, logs.length - 1.0, true)));
    }

    boolean isEmpty() {
        return logs.isEmpty();
    }

    int rounds() {
        return count(Key::round);
    }

    private int count(Function<Key, Object> side) {
        return (int) logs.keySet().stream().map(side).distinct().count();
    }

    /**
     * Where each fork had one instance, the spread between the instances holds that between the forks too, and likewise the other way
     * round. Otherwise both count. With one instance, the mean is of that instance alone.
     */
    Estimate mean() {
        int instances = count(Key::instance);
        List<Term> terms;
        if (instances == 1 || instances == logs.size()) {
            terms = List.of(spread(Key::round, false));
        } else if (rounds() == logs.size()) {
            terms = List.of(spread(Key::instance, true));
        } else {
            terms = List.of(spread(Key::round, false), spread(Key::instance, true));
        }
        return new Estimate(sum() / logs.size(), terms);
    }

    private double sum() {
        return logs.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /**
     * The jackknife's variance of the mean, from leaving out one group of readings after another. Groups of unequal size are worth fewer
     * degrees of freedom than their number.
     */
    private Term spread(Function<Key, Object> group, boolean ofInstances) {
        Map<Object, Double> shifts = shifts(group);
        if (shifts.size() < 2) {
            return Term.UNKNOWN;
        }
        double squaredSizes =
                logs.keySet().stream().collect(Collectors.groupingBy(group, Collectors.counting())).values().stream()
                        .mapToDouble(size -> (double) size * size)
                        .sum();
        return new Term(jackknife(shifts), Math.max(1, Math.pow(logs.size(), 2) / squaredSizes - 1), ofInstances);
    }

    /** By how much the mean falls without each group. */
    private Map<Object, Double> shifts(Function<Key, Object> group) {
        Map<Object, DoubleSummaryStatistics> groups = new HashMap<>();
        logs.forEach((key, log) -> groups.computeIfAbsent(group.apply(key), unused -> new DoubleSummaryStatistics())
                .accept(log));
        double mean = sum() / logs.size();
        Map<Object, Double> shifts = new HashMap<>();
        groups.forEach((name, own) -> shifts.put(
                name, (own.getSum() - (double) own.getCount() * mean) / (double) (logs.size() - own.getCount())));
        return shifts;
    }

    private static double jackknife(Map<Object, Double> shifts) {
        return shifts.values().stream().mapToDouble(shift -> shift * shift).sum() * (shifts.size() - 1) / shifts.size();
    }

    /** The same solver's time here over its time on other instances. A round that both share cancels the machine's speed in it. */
    Estimate overOtherInstances(Readings other) {
        Estimate apart = mean().over(other.mean());
        Map<Object, Double> shifts = shifts(Key::round);
        Map<Object, Double> theirs = other.shifts(Key::round);
        if (!apart.hasInterval()
                || apart.marginOfInstances() > 0
                || Collections.disjoint(shifts.keySet(), theirs.keySet())) {
            return apart;
        }
        theirs.forEach((round, shift) -> shifts.merge(round, -shift, Double::sum));
        double freedom = apart.terms().stream().mapToDouble(Term::freedom).min().orElseThrow();
        return new Estimate(apart.log(), List.of(new Term(jackknife(shifts), freedom, false)));
    }

    /** These times over the other's, where both took turns on one instance. That cancels the instance and the machine's speed. */
    Readings overInTurns(Readings other) {
        Map<Key, Double> ratios = new LinkedHashMap<>();
        logs.forEach((key, log) -> {
            Double theirs = other.logs.get(key);
            if (theirs != null) {
                ratios.put(key, log - theirs);
            }
        });
        return new Readings(ratios);
    }

    /** These times over the other's, on the instances that both had, where they did not take turns. Empty if there are none. */
    Optional<Estimate> overApart(Readings other) {
        Map<Object, Double> own = meansByInstance();
        Map<Object, Double> theirs = other.meansByInstance();
        double[] ratios = own.keySet().stream()
                .filter(theirs::containsKey)
                .mapToDouble(instance -> Objects.requireNonNull(own.get(instance)) - theirs.getOrDefault(instance, 0.0))
                .toArray();
        if (ratios.length == 0) {
            return Optional.empty();
        }
        Estimate overInstances = meanOverInstances(ratios);
        List<Term> terms = new ArrayList<>(ratios.length > 1 ? overInstances.terms() : List.of());
        for (Readings side : List.of(less(theirs), other.less(own))) {
            if (ratios.length == 1 || side.rounds() < side.logs.size()) {
                terms.add(side.spread(Key::round, false));
            }
        }
        return Optional.of(new Estimate(overInstances.log(), terms));
    }

    private Map<Object, Double> meansByInstance() {
        return logs.entrySet().stream()
                .collect(Collectors.groupingBy(
                        reading -> reading.getKey().instance(),
                        LinkedHashMap::new,
                        Collectors.averagingDouble(Map.Entry::getValue)));
    }

    /** The readings on these instances, each less the instance's value. */
    private Readings less(Map<Object, Double> ofInstance) {
        Map<Key, Double> rest = new LinkedHashMap<>();
        logs.forEach((key, log) -> {
            Double value = ofInstance.get(key.instance());
            if (value != null) {
                rest.put(key, log - value);
            }
        });
        return new Readings(rest);
    }
}
