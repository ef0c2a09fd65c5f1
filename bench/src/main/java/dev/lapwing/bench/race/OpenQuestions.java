package dev.lapwing.bench.race;

import dev.lapwing.bench.results.Instance;
import dev.lapwing.bench.results.Results;
import dev.lapwing.bench.results.Suite;
import dev.lapwing.bench.stats.Comparison;
import dev.lapwing.bench.stats.Comparisons;
import dev.lapwing.bench.stats.Estimate;
import dev.lapwing.bench.stats.Exponents;
import dev.lapwing.bench.stats.Point;
import dev.lapwing.bench.stats.Series;
import dev.lapwing.bench.stats.Verdict;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds where an open-ended run should spend its time.
 *
 * <p>A run that stopped measuring a pair as soon as it looked significant would call equal solvers different, and one that stopped at
 * the first narrow interval would favour intervals that are narrow by chance. So a pair is put aside early only for a lead that is
 * beyond doubt, and its interval counts as narrow only when it has been so after two rounds in a row.
 */
final class OpenQuestions {
    private enum Urgency {
        /** A planned cell has not been tried. */
        UNTRIED,
        /** A verdict or an exponent is in doubt. */
        IN_DOUBT,
        /** An interval is wider than the precision. */
        IMPRECISE
    }

    private static final int LEAST_ROUNDS = 3;
    /** No fewer can show that an interval is narrow. */
    private static final int LEAST_ROUNDS_TO_STOP = 8;

    private static final int MOST_ROUNDS = 200;
    /** After so many, a speed-up is given up if the spread of the suite's own seeds keeps it from the precision. */
    private static final int PATIENCE = 20;
    /** An undecided pair with so narrow an interval is close to the margin of equivalence, where a verdict may never come. */
    private static final double NARROW_ENOUGH = 0.025;

    private final Suite suite;
    private final Map<Instance, List<String>> planned;
    private final Ledger ledger;
    private final double precision;
    /** For each question whose interval is narrow, the number of rounds after which it became so. */
    private final Map<List<?>, Integer> narrowSince = new HashMap<>();

    private final Map<Urgency, Map<Place, Set<String>>> open = new EnumMap<>(Urgency.class);
    private boolean gaveUp;

    OpenQuestions(Suite suite, Map<Instance, List<String>> planned, Ledger ledger) {
        this.suite = suite;
        this.planned = planned;
        this.ledger = ledger;
        this.precision = Math.log1p(suite.precision() > 0 ? suite.precision() : Schedule.FINEST_PRECISION);
    }

    boolean gaveUp() {
        return gaveUp;
    }

    /** The solvers to time at each place; empty if nothing is open. */
    Map<Place, Set<String>> mostUrgent() {
        open.clear();
        gaveUp = false;
        planned.forEach((instance, solvers) -> {
            if (solvers.stream()
                    .anyMatch(solver -> ledger.find(solver, instance).isEmpty())) {
                // A seed that waits for its turn among many does not hold up the first round of another family.
                boolean seen = ledger.at(Place.of(instance)).findAny().isPresent();
                ask(seen ? Urgency.IN_DOUBT : Urgency.UNTRIED, Place.of(instance), solvers);
            }
        });
        if (!open.containsKey(Urgency.UNTRIED)) {
            Results results = Results.of(List.of(), ledger.cells());
            Comparisons comparisons = Comparisons.of(results);
            comparisons.all().forEach(this::consider);
            results.families()
                    .forEach(family -> Series.of(results, family).forEach(series -> consider(series, comparisons)));
        }
        return open.values().stream().findFirst().orElse(Map.of());
    }

    private void consider(Comparison pair) {
        Estimate speedUp = pair.speedUp();
        Place place = new Place(pair.family(), pair.size());
        List<String> both = List.of(pair.solver(), pair.reference());
        if (isDone(List.of(place, both), speedUp, pair.rounds())) {
            return;
        }
        boolean clear = pair.verdict().isLead() && Verdict.isBeyondDoubt(speedUp, pair.rounds());
        boolean inDoubt = pair.rounds() < LEAST_ROUNDS || (!clear && speedUp.margin() > NARROW_ENOUGH);
        ask(inDoubt ? Urgency.IN_DOUBT : Urgency.IMPRECISE, place, both);
    }

    /** A solver's own times matter for its exponent, and where it has no rival. */
    private void consider(Series series, Comparisons comparisons) {
        List<Point> vague = Exponents.worthTiming(series);
        for (Point point : series.points().stream().filter(Point::isTimed).toList()) {
            Place place = new Place(series.family(), point.size());
            Estimate time = point.time();
            int rounds = (int)
                    point.cells().stream().flatMap(Ledger::rounds).distinct().count();
            boolean alone = !comparisons.involves(series, point.size());
            if (vague.stream().anyMatch(own -> own.size() == point.size()) && rounds < PATIENCE) {
                ask(Urgency.IN_DOUBT, place, List.of(series.solver()));
            } else if (alone && !isDone(List.of(place, series.solver()), time, rounds)) {
                ask(rounds < LEAST_ROUNDS ? Urgency.IN_DOUBT : Urgency.IMPRECISE, place, List.of(series.solver()));
            }
        }
    }

    private boolean isDone(List<?> question, Estimate estimate, int rounds) {
        if (rounds >= LEAST_ROUNDS_TO_STOP - 1 && estimate.margin() <= precision) {
            return narrowSince.computeIfAbsent(question, unused -> rounds) < rounds;
        }
        narrowSince.remove(question);
        boolean hopeless = rounds >= MOST_ROUNDS
                || (rounds >= PATIENCE && suite.durationMillis() == 0 && estimate.marginOfInstances() > 2 * precision);
        gaveUp |= hopeless;
        return hopeless;
    }

    private void ask(Urgency urgency, Place place, List<String> solvers) {
        open.computeIfAbsent(urgency, unused -> new LinkedHashMap<>())
                .computeIfAbsent(place, unused -> new HashSet<>())
                .addAll(solvers);
    }
}
