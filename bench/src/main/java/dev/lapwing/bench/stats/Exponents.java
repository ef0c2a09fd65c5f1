package dev.lapwing.bench.stats;

import dev.lapwing.verify.rules.Growth;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Fits the exponent of times, as the slope between the ends of a solver's largest sizes. Fixed costs bend a curve at its small end, so
 * further sizes would only make the slope too low.
 *
 * <p>Residuals from a line are far from independent: where the costs leave a cache, every larger size is slower by the same factor. So
 * the interval also holds each slope that is left when the step between two neighbouring sizes is taken out.
 */
public final class Exponents {
    /** The fit takes the largest sizes, until it has so many and the largest is so many times the smallest. */
    private static final int SIZES = 5;

    private static final int LEAST_SIZES = 3;
    /** An interval that reaches further than this on either side says nothing. */
    private static final double WIDEST = 1;

    private static final double NARROW = 0.2;

    private Exponents() {}

    /** The points have times, and rise in size. */
    static Growth of(List<Point> points) {
        if (points.size() < LEAST_SIZES) {
            return Growth.withheld("too few sizes");
        }
        List<Point> largest = largest(points);
        Growth growth = fit(largest);
        return reach(growth) <= WIDEST
                ? growth.from(
                        largest.size() == points.size() ? 0 : largest.get(0).size())
                : Growth.withheld("not on a line");
    }

    /** The sizes at which more rounds would narrow a wide interval. None if it is narrow, or if a bend is what makes it wide. */
    public static List<Point> worthTiming(Series series) {
        List<Point> points = series.points().stream().filter(Point::isTimed).toList();
        if (points.size() < SIZES) {
            return List.of();
        }
        List<Point> largest = largest(points);
        double reach = reach(fit(largest));
        double span = Math.log(
                (double) largest.get(largest.size() - 1).size() / largest.get(0).size());
        double sampling = rise(largest).margin() / span;
        return reach > NARROW && sampling > reach / 3 ? largest : List.of();
    }

    private static List<Point> largest(List<Point> points) {
        int first = Math.max(0, points.size() - SIZES);
        while (first > 0
                && points.get(points.size() - 1).size()
                        < (long) SIZES * points.get(first).size()) {
            first--;
        }
        return points.subList(first, points.size());
    }

    /** The time at the last size over that at the first. */
    private static Estimate rise(List<Point> points) {
        return Readings.of(points.get(points.size() - 1).cells())
                .overOtherInstances(Readings.of(points.get(0).cells()));
    }

    /** How far the interval reaches on its longer side. */
    private static double reach(Growth growth) {
        return Math.max(growth.high() - growth.exponent(), growth.exponent() - growth.low());
    }

    private static Growth fit(List<Point> points) {
        int last = points.size() - 1;
        double[] logSizes =
                points.stream().mapToDouble(point -> Math.log(point.size())).toArray();
        List<Estimate> times = points.stream().map(Point::time).toList();
        double span = logSizes[last] - logSizes[0];
        Estimate rise = rise(points);
        double sampling = rise.hasInterval() ? rise.margin() : 0;
        double margin = Math.hypot(sampling, scatter(logSizes, times, rise.hasInterval())) / span;
        DoubleSummaryStatistics slopes = IntStream.range(0, last)
                .mapToDouble(k ->
                        (rise.log() - (times.get(k + 1).log() - times.get(k).log()))
                                / (span - (logSizes[k + 1] - logSizes[k])))
                .summaryStatistics();
        double slope = rise.log() / span;
        if (rise.hasInterval()) {
            return new Growth(slope, slopes.getMin() - margin, slopes.getMax() + margin, "", 0);
        }
        // A step and the scatter cannot be told apart, so they do not add up.
        return new Growth(
                slope, Math.min(slopes.getMin(), slope - margin), Math.max(slopes.getMax(), slope + margin), "", 0);
    }

    /**
     * The margin of a difference of two times, from their scatter around a line. Where the sampling error is known, only the scatter
     * beyond it counts, as two standard deviations. Otherwise the scatter is all that is known of that error.
     */
    private static double scatter(double[] logSizes, List<Estimate> times, boolean isSamplingKnown) {
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, logSizes.length)
                .forEach(k -> line.addData(logSizes[k], times.get(k).log()));
        if (isSamplingKnown) {
            double explained =
                    times.stream().mapToDouble(Estimate::variance).average().orElseThrow();
            return 2 * Math.sqrt(2 * Math.max(0, line.getMeanSquareError() - explained));
        }
        return new Estimate(0, List.of(new Estimate.Term(2 * line.getMeanSquareError(), logSizes.length - 2.0, false)))
                .margin();
    }
}
