package dev.lapwing.instances.io.table;

import dev.lapwing.instances.io.cells.CellParser;
import dev.lapwing.instances.io.frame.Cell;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.reading.Way;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Weighs whether a row or column of numbers holds labels, such as years or serial numbers, or values like the rest.
 *
 * <p>Each sign adds its weight. Up to 1 they are values, and at 2 probably so; at 3 both readings are about as likely; from
 * 4 they are probably labels, and from 6 surely.
 */
final class Evidence {
    static final int SLIGHT = 1;
    static final int NOTABLE = 2;
    static final int EVEN = 3;
    static final int STRONG = 4;
    static final int CLEAR = 6;

    /** The signs in the numbers are judged against so many other rows or columns. */
    static final int MOST_PEERS = 60;

    private final List<String> signs = new ArrayList<>();
    private int weight;
    private boolean counts;
    private boolean years;

    int weight() {
        return weight;
    }

    /** Whether the numbers go up in equal steps, and their peers do not. */
    boolean counts() {
        return counts;
    }

    boolean areYears() {
        return years;
    }

    Evidence add(int amount, String sign) {
        weight += amount;
        if (amount > 0 && !sign.isEmpty() && !signs.contains(sign)) {
            signs.add(sign);
        }
        return this;
    }

    Evidence add(Evidence other) {
        other.signs.stream().filter(sign -> !signs.contains(sign)).forEach(signs::add);
        counts |= other.counts;
        years |= other.years;
        return add(other.weight, "");
    }

    Evidence atMost(int most) {
        weight = Math.min(weight, most);
        return this;
    }

    /** Weighs a name against those of the peers: Task 1 belongs with Task 2 and Task 3, and Truck does not. */
    Evidence addSeries(String name, List<String> peers) {
        Set<String> series = peers.stream().map(Names::series).collect(Collectors.toSet());
        if (series.size() != 1 || series.contains("")) {
            return this;
        }
        return series.contains(Names.series(name))
                ? add(-NOTABLE, "")
                : add(peers.size() > 1 ? NOTABLE : 0, "are not named like the others");
    }

    /**
     * Weighs the numbers themselves against their peers.
     *
     * @param outside the weight of lying outside the range of the peers, which is 0 if they need not share a range
     * @param farOutside the same for being ten times as large as any of them
     */
    Evidence addNumbers(List<Cell> cells, List<List<Cell>> peers, int outside, int farOutside) {
        if (!couldBeLabels(cells)) {
            return this;
        }
        double[] numbers = values(cells.stream());
        List<Cell> rest =
                peers.stream().flatMap(List::stream).filter(Cell::isNumber).toList();
        addNotation(cells, rest, isRising(numbers));
        addCounting(numbers, peers);
        double[] others = values(rest.stream());
        if (others.length == rest.size() && others.length > 0 && numbers.length > 1) {
            double largest = Arrays.stream(others).map(Math::abs).max().orElseThrow();
            if (Arrays.stream(numbers).allMatch(number -> number >= 10 * Math.max(1, largest))) {
                add(farOutside, "are far larger than the rest");
            } else if (numbers.length > 2 && isApart(numbers, others) && peersOverlap(peers)) {
                // Among few numbers that often happens by chance.
                add(
                        Math.min(outside, numbers.length + peers.size() > 5 ? NOTABLE : SLIGHT),
                        "lie outside the range of the rest");
            }
        }
        return this;
    }

    /** Labels differ from each other, and are whole numbers, or have a unit, or go up in steps. */
    static boolean couldBeLabels(List<Cell> cells) {
        double[] numbers = values(cells.stream());
        return numbers.length == cells.size()
                && cells.stream().distinct().count() == cells.size()
                && (cells.stream()
                                .allMatch(cell -> cell.isIndex() || !cell.unit().isEmpty())
                        || cells.stream().anyMatch(Cell::padded)
                        || (numbers.length > 2 && hasOneStep(numbers)));
    }

    private void addNotation(List<Cell> cells, List<Cell> rest, boolean rising) {
        Set<String> units = cells.stream().map(Cell::unit).collect(Collectors.toSet());
        if (rest.isEmpty()) {
            return;
        }
        if (cells.stream().anyMatch(Cell::padded) && rest.stream().noneMatch(Cell::padded)) {
            add(EVEN, "have leading zeros");
        } else if (!units.contains("") && rest.stream().noneMatch(cell -> units.contains(cell.unit()))) {
            // Accountants write the currency in the first row alone, and times below a minute are written without one.
            boolean mayBeCosts = cells.stream()
                    .allMatch(cell -> CellParser.isCurrency(cell.unit())
                            || (cell.unit().equals(CellParser.SECONDS)
                                    && (cell.decimals()
                                            || !rising
                                            || cell.value() < 3 * rest.get(0).value())));
            add(mayBeCosts ? SLIGHT : STRONG, "have a unit that the rest lack");
        } else if (units.equals(Set.of(""))
                && rest.stream().noneMatch(cell -> cell.unit().isEmpty())) {
            boolean times = rest.get(0).unit().equals(CellParser.SECONDS);
            add(times && !rising ? SLIGHT : EVEN, "lack the unit of the rest");
        } else if (cells.size() > 1
                && cells.stream().noneMatch(Cell::decimals)
                && rest.stream().filter(Cell::decimals).count() >= 0.8 * rest.size()) {
            add(cells.size() > 5 || (rising && cells.size() > 2) ? NOTABLE : SLIGHT, "are whole among decimals");
        }
    }

    /** Counting weighs more the less likely it is by chance, and nothing if the peers do it too or are ranks. */
    private void addCounting(double[] numbers, List<List<Cell>> peers) {
        if (numbers.length < 2 || !isRising(numbers) || !hasOneStep(numbers)) {
            return;
        }
        long alike = peers.stream()
                .map(peer -> values(peer.stream()))
                .filter(peer -> peer.length > 2
                        && (hasOneStep(peer)
                                || mostlyAgree(numbers, peer)
                                || Arrays.equals(
                                        numbers, Arrays.stream(peer).sorted().toArray())))
                .count();
        if (alike > 0 && 4 * alike >= 3L * peers.size()) {
            return;
        }
        double step = numbers[1] - numbers[0];
        double[] rest = values(peers.stream().flatMap(List::stream));
        Arrays.sort(rest);
        double spread = rest.length == 0 ? 0 : 2 * (rest[3 * rest.length / 4] - rest[rest.length / 4]);
        // The number of zeros in the odds against so many equal steps, with the first one free unless it is 1.
        double odds = (numbers.length - (step == 1 ? 1 : 2)) * Math.log10(Math.max(2, Math.min(1000, spread / step)));
        int amount = odds >= 6 ? STRONG : odds >= 4.5 ? EVEN : odds >= 3 ? NOTABLE : odds >= 2 ? SLIGHT : 0;
        boolean fromStart = step == 1 && numbers[0] <= 1 && numbers.length >= 2 + numbers[0];
        boolean round = numbers.length > 2 && step % 10 == 0 && numbers[0] % step == 0;
        counts = true;
        years = numbers[0] >= 1900
                && numbers[numbers.length - 1] <= 2100
                && step <= 10
                && (step == 1 || numbers.length > 2);
        add(
                Math.max(amount, fromStart || round ? NOTABLE : 0) + (years ? NOTABLE : 0),
                step == 1 ? "count up" : "go up in equal steps");
    }

    private static boolean mostlyAgree(double[] one, double[] other) {
        return one.length == other.length
                && 4
                                * IntStream.range(0, one.length)
                                        .filter(k -> one[k] == other[k])
                                        .count()
                        >= 3L * one.length;
    }

    private static double[] values(Stream<Cell> cells) {
        return cells.mapToDouble(Cell::value).filter(Double::isFinite).toArray();
    }

    private static boolean isRising(double[] numbers) {
        return IntStream.range(1, numbers.length).allMatch(k -> numbers[k] > numbers[k - 1]);
    }

    /** Whether neighbours are all equally far apart, up or down. */
    private static boolean hasOneStep(double[] numbers) {
        double step = Math.abs(numbers[1] - numbers[0]);
        return IntStream.range(2, numbers.length)
                .allMatch(k -> Math.abs(Math.abs(numbers[k] - numbers[k - 1]) - step) <= 1e-9 * step);
    }

    private static boolean isApart(double[] some, double[] others) {
        DoubleSummaryStatistics one = Arrays.stream(some).summaryStatistics();
        DoubleSummaryStatistics two = Arrays.stream(others).summaryStatistics();
        return one.getMax() < two.getMin() || one.getMin() > two.getMax();
    }

    /** Where each row or column has a level of its own, standing apart means nothing. */
    private static boolean peersOverlap(List<List<Cell>> peers) {
        return peers.size() > 1
                && IntStream.range(1, peers.size())
                                        .filter(k -> isApart(
                                                values(peers.get(k - 1).stream()), values(peers.get(k).stream())))
                                        .count()
                                * 2
                        < peers.size() - 1;
    }

    /**
     * Whether the numbers are labels. A guess is announced, and even odds are refused.
     *
     * @param subject the numbers, as the subject of a sentence
     * @param asLabels the flag that makes them labels
     * @param asValues the same for values
     */
    boolean settle(Reading reading, String subject, Way asLabels, Way asValues) {
        String values = reading.options.points() ? "coordinates" : "costs";
        String because = subject + " "
                + (signs.size() < 2 ? "" : String.join(", ", signs.subList(0, signs.size() - 1)) + " and ")
                + (signs.isEmpty() ? "" : signs.get(signs.size() - 1));
        if (weight == EVEN) {
            throw reading.doubt(because + ", so they may be labels or " + values, asLabels, asValues);
        }
        if (weight == NOTABLE) {
            reading.notice(because + ", but are guessed to be " + values + "; if they are labels, give " + asLabels);
        } else if (weight > EVEN && weight < CLEAR) {
            reading.notice(because + ", and are guessed to be labels; if they are " + values + ", give " + asValues);
        }
        return weight > EVEN;
    }
}
