package dev.lapwing.bench.fork;

import java.util.LinkedHashMap;
import java.util.Map;

/** The means of named amounts over some solves, in the order in which the names came. A solve without a name has 0 of it. */
final class Means {
    private final Map<String, Double> sums = new LinkedHashMap<>();
    private long count;

    void add(Map<String, ? extends Number> amounts) {
        amounts.forEach((name, amount) -> sums.merge(name, amount.doubleValue(), Double::sum));
        count++;
    }

    /** The means, each divided by the unit. */
    Map<String, Double> in(double unit) {
        Map<String, Double> means = new LinkedHashMap<>();
        sums.forEach((name, sum) -> means.put(name, sum / (double) count / unit));
        return means;
    }
}
