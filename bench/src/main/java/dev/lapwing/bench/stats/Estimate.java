package dev.lapwing.bench.stats;

import dev.lapwing.notation.Durations;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * A geometric mean with its 95% confidence interval, from Student's t on logarithms. Its error may have several sources, such as forks
 * and instances, each with degrees of freedom of its own. Their margins add as squares (Banerjee's interval). That keeps the coverage
 * where one source has very few samples, which Welch's approximation does not.
 *
 * @param log the logarithm of the mean
 * @param terms the sources of its error
 */
public record Estimate(double log, List<Term> terms) {
    private static final double ERROR_OF_INTERVALS = 0.05;
    private static final Map<List<Double>, Double> QUANTILES = new ConcurrentHashMap<>();
    private static final int MOST_QUANTILES_KEPT = 100_000;

    /**
     * One source of error.
     *
     * @param freedom its degrees of freedom; 0 if it was sampled once, so that nothing is known of it
     * @param ofInstances whether it is the spread between instances, which more forks do not lessen
     */
    public record Term(double variance, double freedom, boolean ofInstances) {
        static final Term UNKNOWN = new Term(0, 0, false);
    }

    /** A value that has no error. */
    static Estimate exact(double log) {
        return new Estimate(log, List.of());
    }

    /** The ratio to an independent estimate. */
    Estimate over(Estimate other) {
        return new Estimate(
                log - other.log,
                Stream.concat(terms.stream(), other.terms.stream()).toList());
    }

    Estimate inverse() {
        return new Estimate(-log, terms);
    }

    public double value() {
        return Math.exp(log);
    }

    public boolean hasInterval() {
        return terms.stream().allMatch(term -> term.freedom() > 0);
    }

    public double low() {
        return Math.exp(log - margin());
    }

    public double high() {
        return Math.exp(log + margin());
    }

    double variance() {
        return terms.stream().mapToDouble(Term::variance).sum();
    }

    /** Half the width of the interval, in logarithms; infinite if there is none. */
    public double margin() {
        return margin(ERROR_OF_INTERVALS);
    }

    /** The part of the margin that the spread between instances accounts for. */
    public double marginOfInstances() {
        return new Estimate(log, terms.stream().filter(Term::ofInstances).toList()).margin();
    }

    /** The same, for an interval that misses with this probability. */
    double margin(double error) {
        double square = 0;
        for (Term term : terms) {
            if (term.freedom() == 0) {
                return Double.POSITIVE_INFINITY;
            }
            square += term.variance() * Math.pow(quantile(term.freedom(), error), 2);
        }
        return Math.sqrt(square);
    }

    /** Quantiles are slow to find, so they are kept, for degrees of freedom that are rounded down a little. */
    private static double quantile(double freedom, double error) {
        if (QUANTILES.size() > MOST_QUANTILES_KEPT) {
            QUANTILES.clear();
        }
        double rounded = freedom < 10 ? Math.floor(4 * freedom + 1e-9) / 4 : Math.floor(freedom + 1e-9);
        return QUANTILES.computeIfAbsent(
                List.of(rounded, error),
                unused -> new TDistribution(null, rounded).inverseCumulativeProbability(1 - error / 2));
    }

    /** Formats the estimate as a ratio. */
    @Override
    public String toString() {
        return Durations.digits(value()) + "x"
                + (hasInterval() ? " [" + Durations.digits(low()) + ", " + Durations.digits(high()) + "]" : "");
    }
}
