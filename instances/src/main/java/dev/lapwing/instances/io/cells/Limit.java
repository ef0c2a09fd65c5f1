package dev.lapwing.instances.io.cells;

import dev.lapwing.api.Capacity;
import dev.lapwing.instances.io.reading.Reading;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How many partners one row or column must and may have, as people write that in a cell. */
public record Limit(int least, int most) {
    /** No minimum and no maximum. */
    public static final Limit ANY = new Limit(0, Integer.MAX_VALUE);

    /** What {@link #parse} takes, for a message. */
    public static final String ADVICE = "write a whole number, a rising range such as 2..6, or unlimited";

    private static final Pattern UNLIMITED = Pattern.compile("unlimited|no limit|any|inf(inity)?|∞");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,18}) ?(?:\\.\\.\\.?|-|–|to) ?(\\d{1,18})");
    private static final Pattern AT_LEAST =
            Pattern.compile("(\\d{1,18}) ?(?:\\.\\.|\\+)|(?:>=|≥|at least) ?(\\d{1,18})");
    private static final Pattern AT_MOST = Pattern.compile("(?:\\.\\.|<=|≤|up to|at most|max\\.?) ?(\\d{1,18})");

    /** 1.000 and 1,000 are left out, since each is 1 to some people and 1000 to others. */
    private static final Pattern COUNT =
            Pattern.compile("(\\d{1,18})(?:\\.|[.,](?:0{1,2}|0{4,}))?(?: (?!million|thousand)\\p{L}{3,})?");

    private static final Pattern SCIENTIFIC = Pattern.compile("\\d(\\.\\d+)?e\\+?0?\\d");

    /** Null if the cell holds no limit. A lone number is a maximum. */
    public static @Nullable Limit parse(String cell) {
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
        Matcher count = COUNT.matcher(text);
        if (count.matches() || count.usePattern(AT_MOST).matches()) {
            return new Limit(0, whole(count.group(1)));
        }
        Matcher range = RANGE.matcher(text);
        if (range.matches()) {
            Limit limit = new Limit(whole(range.group(1)), whole(range.group(2)));
            return limit.least <= limit.most ? limit : null;
        }
        if (range.usePattern(AT_LEAST).matches()) {
            return new Limit(whole(range.group(range.group(1) != null ? 1 : 2)), ANY.most);
        }
        if (SCIENTIFIC.matcher(text).matches() && Double.parseDouble(text) % 1 == 0) {
            return new Limit(0, (int) Double.parseDouble(text));
        }
        return UNLIMITED.matcher(text).matches() ? ANY : null;
    }

    private static int whole(String digits) {
        return (int) Math.min(Long.parseLong(digits), ANY.most);
    }

    /**
     * This limit, narrowed by a cell that must hold one.
     *
     * @param isMinimum whether a lone number there is a minimum, which may then be left empty
     * @param advice how else the cell could be read
     */
    public Limit narrowedBy(Line line, int index, boolean isMinimum, Reading reading, String advice) {
        String cell = line.cell(index);
        if (isMinimum && (cell.isEmpty() || cell.equals("-"))) {
            return this;
        }
        Limit read = parse(cell);
        if (read == null || (isMinimum && read.equals(ANY))) {
            throw reading.refuse(
                    line.place(index),
                    (cell.isEmpty()
                                    ? "the capacity is missing"
                                    : Reading.quote(line.label(index)) + " is not a capacity")
                            + "; " + (isMinimum ? "a minimum is a whole number" : ADVICE) + advice);
        }
        Limit narrowed = isMinimum && read.least == 0
                ? new Limit(Math.max(least, read.most), most)
                : new Limit(Math.max(least, read.least), Math.min(most, read.most));
        if (narrowed.least > narrowed.most) {
            throw reading.refuse(
                    line.place(index),
                    "the minimum of " + narrowed.least + " is above the maximum of " + narrowed.most);
        }
        return narrowed;
    }

    /** The capacity of a side whose members have these limits. */
    public static Capacity together(List<Limit> limits) {
        return Capacity.between(
                limits.stream().mapToInt(Limit::least).toArray(),
                limits.stream().mapToInt(Limit::most).toArray());
    }
}
