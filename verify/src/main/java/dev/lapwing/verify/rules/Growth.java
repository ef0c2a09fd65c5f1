package dev.lapwing.verify.rules;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The k in "grows as n^k", with its 95% confidence interval, or the reason why none can be given.
 *
 * @param exponent the slope on log-log axes; NaN if withheld
 * @param low the interval's lower end
 * @param high its upper end
 * @param withheld why there is no exponent; empty if there is one
 * @param fromSize the smallest size that was fitted, if smaller ones were left out; else 0
 */
public record Growth(double exponent, double low, double high, String withheld, int fromSize) {
    private static final int LEAST_SIZES = 3;
    /**
     * The largest distance of a size's mean from the fitted line, as a natural logarithm: a factor of about 1.28.
     * Beyond it, no single exponent describes the data.
     */
    private static final double LARGEST_RESIDUAL = 0.25;
    /**
     * Fits positive measurements, one for each instance, by size. The interval is the wider of two: from the scatter of
     * the sizes' means around the line, and from the scatter of all instances.
     */
    public static Growth fit(Map<Integer, double[]> measurementsBySize) {
        if (measurementsBySize.size() < LEAST_SIZES) {
            return withheld("too few sizes");
        }
        SimpleRegression means = new SimpleRegression();
        SimpleRegression instances = new SimpleRegression();
        Map<Double, Double> points = new HashMap<>();
        measurementsBySize.forEach((size, measurements) -> {
            double[] logs = Arrays.stream(measurements).map(Math::log).toArray();
            points.put(Math.log(size), StatUtils.mean(logs));
            Arrays.stream(logs).forEach(log -> instances.addData(Math.log(size), log));
        });
        points.forEach(means::addData);
        if (!(farthest(means, points) <= LARGEST_RESIDUAL)) {
            return withheld("not on a line");
        }
        double margin = Math.max(margin(means), margin(instances));
        return new Growth(means.getSlope(), means.getSlope() - margin, means.getSlope() + margin, "", 0);
    }

    private static double farthest(SimpleRegression line, Map<Double, Double> points) {
        return points.entrySet().stream()
                .mapToDouble(point -> Math.abs(line.predict(point.getKey()) - point.getValue()))
                .max()
                .orElseThrow();
    }

    private static double margin(SimpleRegression line) {
        return line.getSlopeStdErr()
                * new TDistribution(null, (double) (line.getN() - 2)).inverseCumulativeProbability(0.975);
    }

    /** No exponent, for the reason given. */
    public static Growth withheld(String reason) {
        return new Growth(Double.NaN, Double.NaN, Double.NaN, reason, 0);
    }

    /** The same, noting that the sizes below this one were left out. */
    public Growth from(int size) {
        return new Growth(exponent, low, high, withheld, size);
    }

    /** Whether there is an exponent. */
    public boolean isFitted() {
        return withheld.isEmpty();
    }

    /**
     * Whether the whole interval is above the claimed exponent by more than a margin. The margin allows for lower-order
     * terms, and is larger for times because of cache effects.
     */
    public boolean exceeds(double claimed, boolean ofTime) {
        return low > claimed + allowance(ofTime);
    }

    /** Whether the whole interval is below the claimed exponent plus that margin. */
    public boolean isWithin(double claimed, boolean ofTime) {
        return high <= claimed + allowance(ofTime);
    }

    private static double allowance(boolean ofTime) {
        return ofTime ? 0.4 : 0.25;
    }

    @Override
    public String toString() {
        return isFitted()
                ? String.format(Locale.ROOT, "%.2f [%.2f, %.2f]", exponent, low, high)
                        + (fromSize > 0 ? " from n = " + fromSize : "")
                : withheld;
    }
}
