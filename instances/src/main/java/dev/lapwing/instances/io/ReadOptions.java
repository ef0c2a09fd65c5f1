package dev.lapwing.instances.io;

import dev.lapwing.api.Goal;
import dev.lapwing.instances.io.reading.Choices;
import dev.lapwing.instances.io.reading.Meanings;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Immutable options for reading a file. Whatever is not set is detected from the content, and a file that leaves it
 * ambiguous is refused.
 */
public final class ReadOptions implements Serializable {
    private static final long serialVersionUID = 1;
    /** Minimizes, refuses NaN, and detects everything else from the content. */
    public static final ReadOptions DEFAULT = new ReadOptions();

    /** Which sides of a table have labels. */
    public enum Labels {
        /** Every cell is a cost. */
        NONE,
        /** The first column names the rows. */
        ROWS,
        /** The first row names the columns. */
        COLUMNS,
        /** Both. */
        BOTH
    }

    /** The mark before the decimals. The other one may group thousands. */
    public enum Decimal {
        /** 1,234.5 */
        POINT,
        /** 1.234,5 */
        COMMA
    }

    /** How to treat rows and columns that sum up the others. */
    public enum Totals {
        /** A sum, to be left out. */
        DROP,
        /** A row or column like the others. */
        KEEP
    }

    // Set only on a fresh copy, before it is returned.
    private Goal goal = Goal.MINIMIZE;
    private boolean nanForbids;
    private boolean points;
    private boolean places;
    private boolean capacities;
    private @Nullable Format format;
    private @Nullable String encoding;
    private @Nullable Labels labels;
    private @Nullable Decimal decimal;
    private @Nullable Totals totals;
    private @Nullable String sheet;
    // Null in options that an earlier release serialized.
    private String @Nullable [] ignored;
    private String @Nullable [] pairs;
    private String @Nullable [] coordinates;
    private String @Nullable [] names;
    private String @Nullable [] wishes;
    private String @Nullable [] capacityNames;
    private @Nullable TreeMap<String, String> meanings;
    private @Nullable Double missing;

    private ReadOptions() {}

    private ReadOptions copy(Consumer<ReadOptions> change) {
        ReadOptions copy = new ReadOptions();
        copy.goal = goal;
        copy.nanForbids = nanForbids;
        copy.points = points;
        copy.places = places;
        copy.capacities = capacities;
        copy.format = format;
        copy.encoding = encoding;
        copy.labels = labels;
        copy.decimal = decimal;
        copy.totals = totals;
        copy.sheet = sheet;
        copy.ignored = ignored;
        copy.pairs = pairs;
        copy.coordinates = coordinates;
        copy.names = names;
        copy.wishes = wishes;
        copy.capacityNames = capacityNames;
        copy.meanings = meanings;
        copy.missing = missing;
        change.accept(copy);
        return copy;
    }

    /** Sets the goal, which decides the infinity that forbids a pair. */
    public ReadOptions withGoal(Goal goal) {
        return copy(options -> options.goal = goal);
    }

    /** Sets whether NaN forbids a pair; otherwise it is refused. */
    public ReadOptions withNanForbidding(boolean nanForbids) {
        return copy(options -> options.nanForbids = nanForbids);
    }

    /** Says that each row is a point, for {@link CostTable#distancesTo}: three columns are then never a list of pairs. */
    public ReadOptions withPointsExpected() {
        return copy(options -> options.points = true);
    }

    /** Says that each row is a point whose coordinates are the columns named as latitude and longitude. Other numbers are left out. */
    public ReadOptions withPlacesExpected() {
        return withPointsExpected().copy(options -> options.places = true);
    }

    /**
     * Sets whether a row or column named Capacity holds limits, for {@link CostTable#capacityProblem}. Otherwise it is read like any
     * other, with a notice.
     */
    public ReadOptions withCapacities(boolean capacities) {
        return copy(options -> options.capacities = capacities);
    }

    /** Sets the format. */
    public ReadOptions withFormat(@Nullable Format format) {
        return copy(options -> options.format = format);
    }

    /** Sets the encoding of text. */
    public ReadOptions withEncoding(@Nullable Charset encoding) {
        return copy(options -> options.encoding = encoding == null ? null : encoding.name());
    }

    /** Sets which sides of a table have labels. */
    public ReadOptions withLabels(@Nullable Labels labels) {
        return copy(options -> options.labels = labels);
    }

    /** Sets the decimal mark of a table. */
    public ReadOptions withDecimal(@Nullable Decimal decimal) {
        return copy(options -> options.decimal = decimal);
    }

    /** Sets how to treat rows and columns that sum up the others. */
    public ReadOptions withTotals(@Nullable Totals totals) {
        return copy(options -> options.totals = totals);
    }

    /** Chooses a workbook's sheet, by name or by number from 1, or an .npz archive's array, by name. */
    public ReadOptions withSheet(@Nullable String sheet) {
        return copy(options -> options.sheet = sheet);
    }

    /**
     * Leaves out rows and columns. An item is a label, in any letter case, or {@code column:N}, {@code row:N} or {@code line:N},
     * counting from 1, where N may be a range such as 3-5 or 3-. A bare number is a column of the file if there are so many, and otherwise a label.
     */
    public ReadOptions withIgnored(List<String> items) {
        return copy(options -> options.ignored = List.copyOf(items).toArray(String[]::new));
    }

    /** Reads a table as a list of pairs with these columns, each named by its heading or by its number from 1. */
    public ReadOptions withPairColumns(String row, String column, String cost) {
        return copy(options -> options.pairs = List.of(row, column, cost).toArray(String[]::new));
    }

    /** Reads a table as points with these coordinates, each named by its heading or by its number from 1. */
    public ReadOptions withCoordinates(List<String> columns) {
        return withPointsExpected()
                .copy(options -> options.coordinates = List.copyOf(columns).toArray(String[]::new));
    }

    /** Labels the rows of a matrix, of points or of wishes with these columns, each named by its heading or by its number from 1. */
    public ReadOptions withNameColumns(List<String> columns) {
        return copy(options -> options.names = List.copyOf(columns).toArray(String[]::new));
    }

    /** Reads a table as ranked wishes that stand in these columns, the first choice first. Each is named by its heading or by its number from 1. */
    public ReadOptions withWishColumns(List<String> columns) {
        return copy(options -> options.wishes = List.copyOf(columns).toArray(String[]::new));
    }

    /**
     * Says that the rows and columns with these labels hold limits, as one named Capacity does. In a file of {@link Capacities}
     * it chooses the columns. A label that speaks of a minimum holds minimums.
     */
    public ReadOptions withCapacitiesIn(List<String> labels) {
        return withCapacities(true)
                .copy(options -> options.capacityNames = List.copyOf(labels).toArray(String[]::new));
    }

    /**
     * Adds what a word or a number among the costs stands for: a number, or {@code x} for a forbidden pair. Words match in any
     * letter case. Among wishes, a word may also stand for another. In a list of pairs, a word in any further column that
     * stands for {@code x} forbids the pair on its line, and {@code HEADING:CELL} says that of any cell in one such column.
     *
     * @throws IllegalArgumentException if either is empty, or a number is to stand for a word
     */
    public ReadOptions withMeaning(String cell, String meaning) {
        TreeMap<String, String> all = meanings == null ? new TreeMap<>() : new TreeMap<>(meanings);
        all.put(Meanings.key(cell, meaning), meaning.strip());
        return copy(options -> options.meanings = all);
    }

    /**
     * Sets the cost of a pair that is blank, null or not listed. A pair that the file forbids in so many words stays forbidden.
     *
     * @throws IllegalArgumentException if it is not finite
     */
    public ReadOptions withMissingCost(double cost) {
        if (!Double.isFinite(cost)) {
            throw new IllegalArgumentException("the cost of a missing pair must be finite, but is " + cost);
        }
        return copy(options -> options.missing = cost);
    }

    private static List<String> listed(String @Nullable [] items) {
        return items == null ? List.of() : List.of(items);
    }

    Choices choices() {
        return new Choices(
                goal,
                nanForbids,
                points,
                places,
                capacities,
                format,
                encoding,
                labels,
                decimal,
                totals,
                sheet,
                listed(ignored),
                listed(pairs),
                listed(coordinates),
                listed(names),
                listed(wishes),
                listed(capacityNames),
                meanings == null ? Map.of() : meanings,
                missing);
    }

    @Override
    public String toString() {
        List<@Nullable Object> all = new ArrayList<>(Arrays.<@Nullable Object>asList(
                goal, nanForbids, points, format, encoding, labels, decimal, totals, sheet));
        if (ignored != null || pairs != null || coordinates != null) {
            all.addAll(List.of(listed(ignored), listed(pairs), listed(coordinates)));
        }
        if (places) {
            all.add("places");
        }
        if (capacities) {
            all.add("capacities");
        }
        if (names != null || wishes != null || capacityNames != null || meanings != null || missing != null) {
            all.addAll(Arrays.<@Nullable Object>asList(
                    listed(names), listed(wishes), listed(capacityNames), meanings, missing));
        }
        return all.toString();
    }
}
