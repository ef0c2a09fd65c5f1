package dev.lapwing.instances.io.building;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;

/** The rows, or the columns, of a list of pairs: the labels that have occurred, numbered as they came. */
public final class Members {
    private final Map<String, Integer> numbers = new LinkedHashMap<>();

    /** How many there were after each stretch of the list. */
    private final List<Integer> growth = new ArrayList<>(List.of(0));

    public int size() {
        return numbers.size();
    }

    public boolean has(String label) {
        return numbers.containsKey(label);
    }

    /** A label's number, or -1 if it has not occurred. */
    public int find(String label) {
        return numbers.getOrDefault(label, -1);
    }

    public int numberOf(String label) {
        return numbers.computeIfAbsent(label, unused -> numbers.size());
    }

    /** Notes that one more stretch of pairs has been read. All stretches are equally long. */
    public void endStretch() {
        growth.add(size());
    }

    /**
     * How many a list would have that is so many times as long as the part read. New labels are taken to grow rarer at the rate
     * at which they have, which is exact both for a sorted list and for one in random order.
     */
    public double projected(double times) {
        int half = (growth.size() - 1) / 2;
        if (half == 0) {
            return size() * times;
        }
        double first = growth.get(half);
        double ratio = (growth.get(2 * half) - first + 2) / first;
        double halves = times * (growth.size() - 1) / half;
        return ratio >= 1 ? size() * times : first * (1 - Math.pow(ratio, halves)) / (1 - ratio);
    }

    /** Indices go in rising order, and other labels in the order of their first lines. */
    public List<String> ordered() {
        boolean indices =
                numbers.keySet().stream().allMatch(label -> label.chars().allMatch(c -> c >= '0' && c <= '9'));
        return indices
                ? numbers.keySet().stream()
                        .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                        .toList()
                : List.copyOf(numbers.keySet());
    }

    /** For each member's number, its place in an order of them all. */
    public IntUnaryOperator placesIn(List<String> ordered) {
        int[] places = new int[ordered.size()];
        for (int place = 0; place < places.length; place++) {
            places[Objects.requireNonNull(numbers.get(ordered.get(place)))] = place;
        }
        return number -> places[number];
    }
}
