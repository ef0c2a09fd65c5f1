package dev.lapwing.bench.stats;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** What a speed-up shows. */
public enum Verdict {
    FASTER,
    SLOWER,
    /** The whole interval lies within the {@link #MARGIN}. */
    EQUIVALENT,
    /** The data show neither a difference nor that there is none. */
    UNDECIDED;

    /** Two times count as equivalent if neither is more than this factor above the other. */
    public static final double MARGIN = 1.05;

    /**
     * The chance that any of a report's leads is false. It is below the usual 5%, since times are not quite normal and a run
     * chooses where to measure more.
     */
    private static final double FALSE_LEADS = 0.025;

    private static final double FALSE_LEADS_AT_ONE_LOOK = 0.001;
    private static final int LEAST_ROUNDS_FOR_SMALL_LEAD = 6;

    /**
     * A 95% interval that lies wholly beyond this factor shows a lead, however many comparisons there are. Chance does not carry equal
     * solvers so far, but with few rounds the correction for many comparisons would hide even a lead of a hundred times.
     */
    private static final double PLAIN_LEAD = 1.5;

    /** Whether one side is shown to be faster. */
    public boolean isLead() {
        return this == FASTER || this == SLOWER;
    }

    /** The verdicts on all the speed-ups of one report. Their number counts, since some of many will look large by chance. */
    static List<Verdict> ofAll(List<Estimate> speedUps) {
        BitSet leads = holm(speedUps, FALSE_LEADS, Verdict::showsLead);
        return IntStream.range(0, speedUps.size())
                .mapToObj(k -> of(speedUps.get(k), leads.get(k)))
                .toList();
    }

    private static boolean showsLead(Estimate speedUp, double margin) {
        return Math.abs(speedUp.log()) > Math.min(margin, speedUp.margin() + Math.log(PLAIN_LEAD));
    }

    /**
     * Whether a lead is so clear that a run which looks after every round may stop measuring it. Among the first rounds, a small lead
     * looks so only where its interval is narrow by chance.
     */
    public static boolean isBeyondDoubt(Estimate speedUp, int rounds) {
        return showsLead(
                speedUp,
                rounds < LEAST_ROUNDS_FOR_SMALL_LEAD
                        ? Double.POSITIVE_INFINITY
                        : speedUp.margin(FALSE_LEADS_AT_ONE_LOOK));
    }

    private static Verdict of(Estimate speedUp, boolean isLead) {
        if (Math.abs(speedUp.log()) + speedUp.margin() <= Math.log(MARGIN)) {
            return EQUIVALENT;
        }
        return !isLead ? UNDECIDED : speedUp.log() > 0 ? FASTER : SLOWER;
    }

    /**
     * Holm's procedure: the error is divided among the estimates that have not passed yet, until no more pass.
     *
     * @param passes is given an estimate and the margin of its interval at that error
     */
    static BitSet holm(List<Estimate> estimates, double error, BiPredicate<Estimate, Double> passes) {
        BitSet passed = new BitSet();
        long tested = estimates.stream().filter(Estimate::hasInterval).count();
        for (int before = -1; before < passed.cardinality() && passed.cardinality() < tested; ) {
            before = passed.cardinality();
            double share = error / (double) (tested - before);
            for (int k = passed.nextClearBit(0); k < estimates.size(); k = passed.nextClearBit(k + 1)) {
                passed.set(k, passes.test(estimates.get(k), estimates.get(k).margin(share)));
            }
        }
        return passed;
    }

    Verdict reversed() {
        return this == FASTER ? SLOWER : this == SLOWER ? FASTER : this;
    }

    /** Its name in tables and in comparisons.csv. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
