package dev.lapwing.bench.race;

import dev.lapwing.bench.results.Instance;
import dev.lapwing.bench.results.Suite;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Chooses a run's next round from the cells so far, so that a run that was stopped goes on where it was. */
public final class Schedule {
    /** The precision at which a run stops that was given only a duration. */
    public static final double FINEST_PRECISION = 0.01;

    /** With few forks a cell, the seeds are dealt to separate rounds until there are so many, since one round gives no interval. */
    private static final int ROUNDS_WANTED = 6;

    /** The correction for many comparisons takes more degrees of freedom. */
    private static final int ROUNDS_WANTED_OF_MANY = 8;

    private static final int FEW_CELLS = 4;

    private final Suite suite;
    private final Map<Instance, List<String>> planned;
    private final Shard shard;
    private final Ledger ledger;
    private final Random random;
    private final OpenQuestions questions;

    public Schedule(Suite suite, Map<Instance, List<String>> planned, Shard shard, Ledger ledger, Random random) {
        this.suite = suite;
        this.planned = planned;
        this.shard = shard;
        this.ledger = ledger;
        this.random = random;
        this.questions = new OpenQuestions(suite, planned, ledger);
    }

    /** Empty once all cells have had their forks or, in an open-ended run, once no question is open. */
    public Optional<Round> next() {
        return suite.openEnded() ? nextOpen() : nextFixed();
    }

    /** How long a round may take, so that each family gets enough rounds for its intervals within the duration. */
    public double roundMillis() {
        long families =
                planned.keySet().stream().map(Instance::family).distinct().count();
        int rounds = planned.values().stream().mapToInt(List::size).sum() <= FEW_CELLS
                ? ROUNDS_WANTED
                : ROUNDS_WANTED_OF_MANY;
        return suite.durationMillis() > 0
                ? (double) suite.durationMillis() / (double) (families * rounds)
                : Double.POSITIVE_INFINITY;
    }

    /** Whether an open-ended run gave up on some speed-up, which more rounds would not bring to the precision. */
    public boolean gaveUp() {
        return questions.gaveUp();
    }

    private Optional<Round> nextFixed() {
        Map<String, List<List<Instance>>> byFamily = groups(suite, planned.keySet()).stream()
                .collect(
                        Collectors.groupingBy(group -> group.get(0).family(), LinkedHashMap::new, Collectors.toList()));
        for (var groups : byFamily.entrySet()) {
            String family = groups.getKey();
            // The group with the fewest forks comes first, so that a run that is cut short has seen every seed.
            Optional<List<Visit>> visits = groups.getValue().stream()
                    .map(this::unfinished)
                    .filter(some -> !some.isEmpty())
                    .min(Comparator.comparingLong(this::fewestForks));
            if (visits.isPresent()) {
                return Optional.of(new Round(family, nextNumber(family), inOrder(visits.get()), List::of));
            }
        }
        return Optional.empty();
    }

    /** The instances that share their rounds in a run that is not open-ended: all sizes of a family, with some of its seeds. */
    public static List<List<Instance>> groups(Suite suite, Collection<Instance> instances) {
        List<List<Instance>> groups = new ArrayList<>();
        for (List<Instance> family : instances.stream()
                .collect(Collectors.groupingBy(Instance::family, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            List<Long> seeds =
                    family.stream().map(Instance::seed).distinct().sorted().toList();
            int count = Math.min(seeds.size(), (ROUNDS_WANTED + suite.forks() - 1) / suite.forks());
            groups.addAll(family.stream()
                    .collect(Collectors.groupingBy(
                            instance -> Collections.binarySearch(seeds, instance.seed()) % count,
                            TreeMap::new,
                            Collectors.toList()))
                    .values());
        }
        return groups;
    }

    private List<Visit> unfinished(List<Instance> instances) {
        return instances.stream()
                .map(instance -> new Visit(
                        instance,
                        solversOf(instance).stream()
                                .filter(solver -> ledger.find(solver, instance)
                                        .map(cell -> cell.lacksForks(suite.forks()))
                                        .orElse(true))
                                .toList()))
                .filter(visit -> !visit.solvers().isEmpty())
                .toList();
    }

    private long fewestForks(List<Visit> visits) {
        return visits.stream().mapToLong(this::fewestForks).min().orElseThrow();
    }

    private long fewestForks(Visit visit) {
        return visit.solvers().stream()
                .mapToLong(solver -> ledger.find(solver, visit.instance()).stream()
                        .flatMap(Ledger::rounds)
                        .count())
                .min()
                .orElse(Long.MAX_VALUE);
    }

    /** Of the families with the most urgent questions, the one that has had the fewest rounds. */
    private Optional<Round> nextOpen() {
        Map<Place, Set<String>> open = questions.mostUrgent();
        return open.keySet().stream()
                .map(Place::family)
                .distinct()
                .min(Comparator.comparingLong(family ->
                        ledger.on(family).flatMap(Ledger::rounds).distinct().count()))
                .map(family -> {
                    List<Supplier<Visit>> places = open.entrySet().stream()
                            .filter(place -> place.getKey().family().equals(family))
                            .map(place -> visits(place.getKey(), place.getValue()))
                            .toList();
                    Supplier<List<Visit>> oneEach =
                            () -> inOrder(places.stream().map(Supplier::get).toList());
                    return new Round(family, nextNumber(family), oneEach.get(), oneEach);
                });
    }

    /** The endless visits to a place: fresh seeds if the suite names none, and else its own, the least timed first. */
    private Supplier<Visit> visits(Place place, Set<String> solvers) {
        List<Visit> own = planned.keySet().stream()
                .filter(instance -> Place.of(instance).equals(place))
                .map(instance -> new Visit(
                        instance,
                        solversOf(instance).stream().filter(solvers::contains).toList()))
                .filter(visit -> !visit.solvers().isEmpty())
                .sorted(Comparator.comparingLong(this::fewestForks))
                .toList();
        Visit first = own.get(0);
        if (!suite.drawsSeedsFor(first.instance())) {
            return IntStream.iterate(0, k -> (k + 1) % own.size())
                    .mapToObj(own::get)
                    .iterator()::next;
        }
        long last =
                ledger.at(place).mapToLong(cell -> cell.instance().seed()).max().orElse(1);
        return LongStream.concat(
                        fewestForks(first) == 0 ? LongStream.of(1) : LongStream.empty(),
                        LongStream.range(last + 1, Long.MAX_VALUE))
                .mapToObj(seed -> new Visit(Instance.generated(place.family(), place.size(), seed), first.solvers()))
                .iterator()::next;
    }

    private List<String> solversOf(Instance instance) {
        return Objects.requireNonNull(planned.get(instance));
    }

    /** Shuffled, except that sizes which are new to a solver come first and rise, so that its times can predict an overrun. */
    private List<Visit> inOrder(List<Visit> visits) {
        Map<Integer, Visit> novel = new TreeMap<>();
        List<Visit> others = new ArrayList<>();
        for (Visit visit : visits) {
            Place place = Place.of(visit.instance());
            boolean isNew = visit.solvers().stream()
                    .anyMatch(solver -> ledger.at(place, solver).findAny().isEmpty());
            if (!isNew || novel.putIfAbsent(place.size(), visit) != null) {
                others.add(visit);
            }
        }
        Collections.shuffle(others, random);
        return Stream.concat(novel.values().stream(), others.stream()).toList();
    }

    private int nextNumber(String family) {
        return shard.nextAfter(
                ledger.on(family).flatMap(Ledger::rounds).max(Integer::compare).orElse(0));
    }
}
