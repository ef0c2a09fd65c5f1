package dev.lapwing.verify.rules;

import dev.lapwing.notation.Durations;
import dev.lapwing.verify.rules.Ruling.Kind;
import dev.lapwing.verify.samples.Generated;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Finds the family that is hardest for a solver, measures how its work or time grows there, and compares that with the
 * complexity that it claims. A measurement can refute a worst-case bound but never prove one, so the best verdict is
 * "consistent". Every answer on the way is checked, and a crash or a hang is a fault here as anywhere.
 */
record ComplexityAudit(RuleRun run, long seed) {
    private static final List<String> FAMILIES = List.of(
            "machol-wien", "machol-wien-shuffled", "geometric-disjoint", "low-rank", "geometric", "uniform-real");
    private static final int[] SIZES = {24, 34, 48, 68, 96, 136, 192, 272, 384, 544, 768, 1088};
    private static final int SIZE_TO_CHOOSE_FAMILY = 68;
    /** Only this many of the largest sizes are fitted, because lower-order terms matter least there. */
    private static final int SIZES_FITTED = 5;

    private static final int LEAST_SIZES = 3;
    private static final double MOST_WORK = 3e7;
    private static final double MOST_MILLIS_OWED = 30_000;
    private static final long REPEAT_NANOS = 60_000_000;

    private record Measurement(double work, double millis) {}

    /** Compares the claim with the growth of counted work only, which is the same on every run. */
    Ruling byWork() {
        return run.ruling(audit(false, last -> last.work() > MOST_WORK));
    }

    /** A solver in Java that counts its work gets at least the sizes of {@link #byWork}, however busy the machine is. */
    Ruling byWorkAndTime(Duration budget) {
        long start = System.nanoTime();
        return run.ruling(audit(true, last -> {
            // The next size takes up to four times as long, and is solved twice.
            double millis = (double) (System.nanoTime() - start + REPEAT_NANOS) / 1e6 + 8 * last.millis();
            boolean owed = last.work() > 0
                    && last.work() <= MOST_WORK
                    && !run.info.kernel().equals("process");
            return millis > (double) budget.toMillis() + (owed ? MOST_MILLIS_OWED : 0);
        }));
    }

    private Ruling audit(boolean timed, Predicate<Measurement> isLargeEnough) {
        Attempt first = attempt(FAMILIES.get(0), SIZES[0], false, 0);
        if (!first.solved()) {
            return Ruling.of(Kind.SKIPPED, "inconclusive: " + first.detail());
        }
        boolean counts = first.cells() > 0;
        if (!counts && !timed) {
            return Ruling.of(Kind.SKIPPED, "it counts no work; 'lapwing verify' audits it by time");
        }
        String hardest = FAMILIES.get(0);
        double most = 0;
        for (String family : FAMILIES) {
            Attempt trial = attempt(family, SIZE_TO_CHOOSE_FAMILY, !counts, 0);
            if (!trial.solved()) {
                return Ruling.of(Kind.SKIPPED, "inconclusive: " + trial.detail());
            }
            double effort = counts ? (double) trial.cells() : trial.fastestMillis();
            hardest = effort > most ? family : hardest;
            most = Math.max(most, effort);
        }
        TreeMap<Integer, Measurement> curve = new TreeMap<>();
        for (int size : SIZES) {
            Attempt attempt = attempt(
                    hardest,
                    size,
                    timed,
                    curve.isEmpty() ? 0 : curve.lastEntry().getValue().millis());
            if (!attempt.solved()) {
                if (curve.size() < LEAST_SIZES) {
                    return Ruling.of(Kind.SKIPPED, "inconclusive: " + attempt.detail());
                }
                break;
            }
            curve.put(size, new Measurement((double) attempt.cells(), attempt.fastestMillis()));
            if (curve.size() >= SIZES_FITTED - 1
                    && isLargeEnough.test(curve.lastEntry().getValue())) {
                break;
            }
        }
        while (curve.size() > SIZES_FITTED) {
            curve.pollFirstEntry();
        }
        return verdict(hardest, curve, timed);
    }

    private Attempt attempt(String family, int size, boolean timed, double smallerMillis) {
        return run.offer(
                new Generated(family, size, seed), Coverage.Storage.DENSE, smallerMillis, timed ? REPEAT_NANOS : 0);
    }

    private Ruling verdict(String family, TreeMap<Integer, Measurement> curve, boolean timed) {
        double claimed = run.info.claimedExponent();
        boolean byTime = curve.lastEntry().getValue().work() == 0;
        ToDoubleFunction<Measurement> measure = byTime ? Measurement::millis : Measurement::work;
        Growth growth = fit(curve, measure);
        String evidence = (run.info.claimsExponent() ? ": claims n^" : ": claims nothing, and is held against n^")
                + Durations.digits(claimed) + "; on " + family + ", n = " + curve.firstKey()
                + " to " + curve.lastKey() + ", the exponent of its " + (byTime ? "time" : "counted work") + " is "
                + growth;
        if (growth.exceeds(claimed, byTime)) {
            return Ruling.of(run.info.claimsExponent() ? Kind.FAILED : Kind.SKIPPED, "exceeds" + evidence);
        }
        Growth time = fit(curve, Measurement::millis);
        if (timed && time.exceeds(claimed, true)) {
            return Ruling.of(Kind.SKIPPED, "inconclusive" + evidence + ", but that of its time is " + time);
        }
        // A curve may have no single exponent, as when a solver changes strategy. It is still consistent with the claim
        // if it grows no faster than claimed from each size to the largest.
        double last = measure.applyAsDouble(curve.lastEntry().getValue());
        boolean everyRiseWithin = curve.entrySet().stream()
                .allMatch(from -> last
                        <= measure.applyAsDouble(from.getValue())
                                * Math.pow((double) curve.lastKey() / from.getKey(), claimed));
        return growth.isWithin(claimed, byTime) || everyRiseWithin
                ? Ruling.of(Kind.PASSED, "consistent" + evidence)
                : Ruling.of(Kind.SKIPPED, "inconclusive" + evidence);
    }

    private static Growth fit(Map<Integer, Measurement> curve, ToDoubleFunction<Measurement> measure) {
        return Growth.fit(curve.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, point ->
                new double[] {measure.applyAsDouble(point.getValue())})));
    }
}
