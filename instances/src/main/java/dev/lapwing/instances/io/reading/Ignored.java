package dev.lapwing.instances.io.reading;

import dev.lapwing.api.Capacity;
import dev.lapwing.api.Problem;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows and columns that {@code --ignore} names. An item is a label, in any letter case; {@code line:N} or {@code column:N}
 * of the file; or {@code row:N}. N may be a range, such as 3-5 or 3-. A bare number is a column of the file if there are so many, and otherwise a label.
 */
public final class Ignored {
    private static final Pattern NUMBERED = Pattern.compile("(line|row|column)[: ] ?(\\d{1,18})");

    private static final Pattern RANGE = Pattern.compile("(line|row|column):(\\d{1,18})-(\\d{0,18})");

    private record Range(String key, String of, long from, long to) {}

    private final List<Range> ranges = new ArrayList<>();

    /** Each item in one spelling, and as the user wrote it. */
    private final Map<String, String> items = new LinkedHashMap<>();

    private final Set<String> used = new HashSet<>();
    private final LeftOut leftOut;
    private boolean columnsAreCounted;

    Ignored(List<String> written, LeftOut leftOut) {
        this.leftOut = leftOut;
        written.forEach(item -> items.put(key(item), item));
        for (String key : items.keySet()) {
            Matcher range = RANGE.matcher(key);
            if (range.matches()) {
                long to = range.group(3).isEmpty() ? Long.MAX_VALUE : Long.parseLong(range.group(3));
                ranges.add(new Range(key, range.group(1), Long.parseLong(range.group(2)), to));
            }
        }
    }

    private static String key(String name) {
        String folded = Normalizer.normalize(name.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
        Matcher numbered = NUMBERED.matcher(folded);
        return numbered.matches() ? numbered.group(1) + ":" + Long.parseLong(numbered.group(2)) : folded;
    }

    public boolean isEmpty() {
        return items.isEmpty();
    }

    /** Whether a row or column with this label will be left out, if it has not been yet. */
    public boolean names(String label) {
        return !isEmpty() && items.containsKey(key(label));
    }

    private boolean drops(String key, String what) {
        if (!items.containsKey(key)) {
            return false;
        }
        used.add(key);
        leftOut.add(what);
        return true;
    }

    private boolean dropsNumbered(String of, long number, String what) {
        for (Range range : ranges) {
            if (range.of.equals(of) && range.from <= number && number <= range.to) {
                return drops(range.key, Reading.quote(range.key));
            }
        }
        return drops(of + ":" + number, what);
    }

    private boolean dropsNamed(String label, String what) {
        return !label.isEmpty() && !label.matches("\\d+") && drops(key(label), what);
    }

    public boolean dropsLine(long number, Supplier<String> place) {
        return !isEmpty() && dropsNumbered("line", number, place.get());
    }

    /** For a column of a table, with its number in the file. */
    public boolean dropsFileColumn(String heading, int number, String what) {
        columnsAreCounted = true;
        return dropsColumn(heading, number, what);
    }

    private boolean dropsColumn(String heading, int number, String what) {
        return dropsNamed(heading, what)
                || dropsNumbered("column", number, what)
                || drops(Integer.toString(number), what);
    }

    public boolean dropsRowNamed(String label) {
        return dropsNamed(label, "the row " + Reading.quote(label));
    }

    /** Takes what is named among the rows and columns that were read, and refuses an item that names nothing. */
    public Contents applyTo(Contents read, Reading reading) {
        if (isEmpty()) {
            return read;
        }
        Problem problem = read.problem();
        BitSet byNumber = new BitSet();
        if (!columnsAreCounted) {
            IntStream.range(0, problem.columns())
                    .filter(k -> dropsColumn("", k + 1, "column " + (k + 1)))
                    .forEach(byNumber::set);
        }
        // A number that has named a column of the file is not a label too.
        Set<String> spent = Set.copyOf(used);
        int[] columns = IntStream.range(0, problem.columns())
                .filter(k -> !byNumber.get(k) && !dropsLabel(read.columnLabels(), k, "column", spent))
                .toArray();
        Set<String> rowNames = Set.copyOf(read.rowLabels());
        int[] rows = IntStream.range(0, problem.rows())
                .filter(k -> !dropsLabel(read.rowLabels(), k, "row", spent)
                        && !(!rowNames.contains(Integer.toString(k + 1))
                                && dropsNumbered("row", k + 1, "row " + (k + 1))))
                .toArray();
        items.forEach((key, written) -> {
            String cause = "--ignore names " + Reading.quote(written) + ", which is no row or column of it";
            if (!used.contains(key) && reading.options.points()) {
                reading.notice(cause); // it may be in the other list of points
            } else if (!used.contains(key)) {
                throw reading.refuse(cause + "; " + advice(key, read));
            }
        });
        if (rows.length == problem.rows() && columns.length == problem.columns()) {
            return read;
        }
        return new Contents(
                read.form(),
                problem.select(rows, columns),
                pick(read.rowLabels(), rows),
                pick(read.columnLabels(), columns),
                read.batch().stream()
                        .map(member -> member.select(rows, columns))
                        .toList(),
                pick(read.perRow(), rows),
                pick(read.perColumn(), columns));
    }

    /** A label with a comma in it is easily typed as if it were a list. */
    private String advice(String key, Contents read) {
        return Stream.concat(read.rowLabels().stream(), read.columnLabels().stream())
                .filter(label -> key(label.split(",", -1)[0]).equals(key))
                .findFirst()
                .map(label -> "for a label with a comma, write --ignore " + Reading.inFlag(List.of(label)) + " instead")
                .orElse((read.rowLabels().isEmpty() && read.columnLabels().isEmpty() ? "give " : "give a label, or ")
                        + (columnsAreCounted ? "column:N, row:N or line:N" : "column:N or row:N") + " counting from 1");
    }

    private boolean dropsLabel(List<String> labels, int index, String side, Set<String> spent) {
        if (labels.isEmpty()) {
            return false;
        }
        String label = labels.get(index);
        String what = "the " + side + " " + Reading.quote(label);
        return dropsNamed(label, what)
                || (!spent.contains(label) && drops(label, what))
                || (!spent.contains(side + ":" + label) && drops(side + ":" + label, what));
    }

    private static @Nullable Capacity pick(@Nullable Capacity capacity, int[] kept) {
        return capacity == null
                ? null
                : Capacity.between(
                        Arrays.stream(kept).map(capacity::least).toArray(),
                        Arrays.stream(kept).map(capacity::most).toArray());
    }

    private static List<String> pick(List<String> labels, int[] kept) {
        return labels.isEmpty()
                ? labels
                : Arrays.stream(kept).mapToObj(labels::get).toList();
    }
}
