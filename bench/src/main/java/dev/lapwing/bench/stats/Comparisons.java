package dev.lapwing.bench.stats;

import dev.lapwing.bench.results.Results;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every pair of solvers that both have a time on a family at a size. All that a report says of who is faster comes from here. */
public final class Comparisons {
    private record Side(String family, int size, String solver) {}

    private final List<Comparison> all;
    private final Map<Side, Map<String, Comparison>> bySide = new HashMap<>();

    private Comparisons(List<Comparison> all) {
        this.all = all;
        for (Comparison pair : all) {
            for (Comparison view : List.of(pair, pair.reversed())) {
                bySide.computeIfAbsent(new Side(view.family(), view.size(), view.solver()), unused -> new HashMap<>())
                        .put(view.reference(), view);
            }
        }
    }

    public static Comparisons of(Results results) {
        List<String> order = referencesFirst(results);
        List<Comparison> open = new ArrayList<>();
        for (String family : results.families()) {
            List<Series> series = Series.of(results, family).stream()
                    .sorted(Comparator.comparingInt(one -> order.indexOf(one.solver())))
                    .toList();
            for (int size : results.sizes(family)) {
                List<Series> timed =
                        series.stream().filter(one -> one.at(size).isTimed()).toList();
                List<Readings> readings = timed.stream()
                        .map(one -> Readings.of(one.at(size).cells()))
                        .toList();
                for (int first = 0; first < timed.size(); first++) {
                    for (int second = first + 1; second < timed.size(); second++) {
                        String reference = timed.get(first).solver();
                        String solver = timed.get(second).solver();
                        Readings paired = readings.get(first).overInTurns(readings.get(second));
                        (paired.isEmpty()
                                        ? readings.get(first).overApart(readings.get(second))
                                        : Optional.of(paired.mean()))
                                .ifPresent(speedUp -> open.add(new Comparison(
                                        family, size, solver, reference, speedUp, Verdict.UNDECIDED, paired.rounds())));
                    }
                }
            }
        }
        List<Verdict> verdicts =
                Verdict.ofAll(open.stream().map(Comparison::speedUp).toList());
        return new Comparisons(IntStream.range(0, open.size())
                .mapToObj(k -> open.get(k).with(verdicts.get(k)))
                .toList());
    }

    /**
     * Of two solvers, the earlier in this order is the reference: a suite's own, then jv-n3, and then the exact solvers as they are
     * listed. The times have no say in it.
     */
    public static List<String> referencesFirst(Results results) {
        Set<String> approximate = Series.approximateSolvers(results);
        List<String> listed = results.solversAsListed();
        return Stream.of(
                        results.experiments().stream()
                                .map(experiment -> experiment.suite().reference()),
                        Stream.of("jv-n3"),
                        listed.stream())
                .flatMap(names -> names)
                .distinct()
                .filter(listed::contains)
                .sorted(Comparator.comparing(approximate::contains))
                .toList();
    }

    /** Each pair once. */
    public List<Comparison> all() {
        return all;
    }

    /** Empty unless both have a time at this size, and share an instance. */
    public Optional<Comparison> between(Series solver, Series reference, int size) {
        return Optional.ofNullable(bySide.getOrDefault(new Side(solver.family(), size, solver.solver()), Map.of())
                .get(reference.solver()));
    }

    /** Whether the solver has any rival at this size. */
    public boolean involves(Series solver, int size) {
        return bySide.containsKey(new Side(solver.family(), size, solver.solver()));
    }
}
