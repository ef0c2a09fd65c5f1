package dev.lapwing.verify.samples;

import java.util.Locale;
import java.util.stream.IntStream;

/** The kinds of cost on which a solver's faults have different causes, and weigh differently for its users. */
public enum CostKind {
    SMALL_WHOLE,
    FRACTIONS,
    LARGE,
    /** Tiny costs, or costs that differ by little. */
    TINY;

    private static final double LARGEST_SMALL = 1e4;
    private static final double LARGEST_TINY_COST = 1e-4;
    private static final double LARGEST_TINY_DIFFERENCE = 1e-6;

    /** Among more costs than this, some are close by chance. */
    private static final int MOST_COSTS_COMPARED = 150;

    public static CostKind of(Sample sample) {
        double largest = sample.largestMagnitude();
        if (largest > LARGEST_SMALL) {
            return LARGE;
        }
        if (sample.allowedCosts().allMatch(cost -> cost == Math.rint(cost))) {
            return SMALL_WHOLE;
        }
        return largest < LARGEST_TINY_COST || leastDifference(sample) < LARGEST_TINY_DIFFERENCE ? TINY : FRACTIONS;
    }

    private static double leastDifference(Sample sample) {
        double[] sorted = sample.allowedCosts()
                .map(cost -> cost + 0.0)
                .sorted()
                .distinct()
                .toArray();
        return IntStream.range(1, sorted.length > MOST_COSTS_COMPARED ? 0 : sorted.length)
                .mapToDouble(k -> sorted[k] - sorted[k - 1])
                .min()
                .orElse(1);
    }

    /** Whether everyday tables have such costs. */
    public boolean isOrdinary() {
        return this == SMALL_WHOLE || this == FRACTIONS;
    }

    /** Such as "small whole numbers" or "costs as small as 1e-18". */
    public static String inWords(Sample sample) {
        double largest = sample.largestMagnitude();
        return switch (of(sample)) {
            case SMALL_WHOLE -> "small whole numbers";
            case FRACTIONS -> "ordinary fractions";
            case LARGE -> "costs as large as " + roughly(largest);
            case TINY ->
                largest < LARGEST_TINY_COST
                        ? "costs as small as " + roughly(largest)
                        : "costs that differ by " + roughly(leastDifference(sample));
        };
    }

    private static String roughly(double number) {
        return String.format(Locale.ROOT, "%.1e", number).replace(".0e", "e").replaceFirst("e\\+?(-?)0*", "e$1");
    }
}
