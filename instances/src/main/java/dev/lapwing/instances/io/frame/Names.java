package dev.lapwing.instances.io.frame;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a heading or a label says of its row or column. A name is one piece of evidence, and most tables need none. */
public final class Names {
    private static final String KEY = "(s|[ _.]?(id|name|no|nr|inds?|idx|index|indices|label))?";
    private static final Pattern INDEX = Pattern.compile(".+(inds?|idx|index|indices)");
    private static final Pattern ROW = Pattern.compile("i|u|r|from|left|(row|source|src|origin)" + KEY);
    private static final Pattern COLUMN =
            Pattern.compile("j|v|c|to|right|(col|column|target|dst|dest|destination)" + KEY);
    private static final Pattern DOER = Pattern.compile("(worker|agent|driver|person|employee|student)" + KEY);
    private static final Pattern DEED = Pattern.compile("(job|task|route|shift|item|project)" + KEY);
    private static final Pattern COST =
            Pattern.compile("(cost|weight|value|distance|score|price|profit)s?( ?[(\\[].*|_[a-z]{1,3})?");
    private static final Pattern IDENTIFIER =
            Pattern.compile("(.*[ _.-])?(id|index|idx|no\\.?|nr\\.?|number|code)|#|unnamed: ?0");
    private static final Pattern CAMEL_ID = Pattern.compile(".*\\p{Ll}I[Dd]");
    private static final Pattern CORNER = Pattern.compile("(.*[ _])?name|.*\\\\.*|\\p{L}+ ?/ ?\\p{L}+");
    private static final Pattern NOTE = Pattern.compile("(note|comment|remark|description)s?");
    private static final Set<String> MARGINS = Set.of(
            "supply",
            "supplies",
            "demand",
            "demands",
            "capacity",
            "capacities",
            "quota",
            "seats",
            "minimum",
            "maximum");
    private static final Pattern CAPACITY =
            Pattern.compile("((min|max)(imum)?\\.?[ _]?)?capacit(y|ies)([ _.](min|max))?( ?\\(.*\\))?:?");
    private static final Pattern MINIMUM =
            Pattern.compile("(.*[ _.(-])?(min(imum)?|least|lower)(capacity|[ _.:()-].*)?");
    private static final Pattern TOTAL = Pattern.compile(
            "(grand |row |column |sub-? ?)?(totals?|sum|average|avg|mean|median)(\\W*|[ _](costs?|hours|time|price|score|of .*|per .*|\\(.*))"
                    + "|.* (sub)?total|all|σ|summe|gesamt|razem|suma|somme|totale|totaal|итого|всего");
    private static final Pattern LATITUDE = Pattern.compile("lat(itude)?");
    private static final Pattern LONGITUDE = Pattern.compile("lon(g|gitude)?|lng");
    private static final Pattern WORD_BREAK = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");

    private Names() {}

    /** The form in which names are compared: without regard to letter case, or to how accents are encoded. */
    public static String folded(String name) {
        return Normalizer.normalize(name.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    /** Whether it has only ASCII letters and digits, and ends in a digit, as the labels of a long list mostly do. */
    public static boolean isSerial(String name) {
        char c = ' ';
        for (int k = 0; k < name.length(); k++) {
            c = name.charAt(k);
            if (c > 'z' || !Character.isLetterOrDigit(c)) {
                return false;
            }
        }
        return Character.isDigit(c);
    }

    private static boolean is(Pattern pattern, String name) {
        return !name.isEmpty() && pattern.matcher(folded(name)).matches();
    }

    /** Whether it says outright that a list's column holds the rows. */
    public static boolean isRow(String name) {
        return is(ROW, name);
    }

    public static boolean isColumn(String name) {
        return is(COLUMN, name);
    }

    /** Whether it names those who are usually the rows. */
    public static boolean isFirstSide(String name) {
        return isRow(name) || is(DOER, name);
    }

    public static boolean isSecondSide(String name) {
        return isColumn(name) || is(DEED, name);
    }

    public static boolean namesBothSides(List<String> names) {
        return names.stream().anyMatch(Names::isFirstSide) && names.stream().anyMatch(Names::isSecondSide);
    }

    public static boolean isCost(String name) {
        return is(COST, name);
    }

    public static boolean isIdentifier(String name) {
        return is(IDENTIFIER, name) || CAMEL_ID.matcher(name).matches();
    }

    /** Whether it says that a side is given by index, as SciPy's row_ind does. */
    public static boolean isIndex(String name) {
        return is(INDEX, name);
    }

    public static boolean isTotal(String name) {
        return !isSerial(name) && is(TOTAL, name);
    }

    /** Whether it is what people write above the labels of the rows. */
    public static boolean isCorner(String name) {
        return isIdentifier(name)
                || is(CORNER, name)
                || is(DOER, name)
                || folded(name).matches("rows?|from");
    }

    public static boolean isNote(String name) {
        return is(NOTE, name);
    }

    /** Whether it asks for free text, as "Any comments?" and "Why?" do. */
    public static boolean isRemark(String name) {
        return folded(name)
                .matches(
                        "(?s)why\\b.*|.*\\b(notes?|comments?|remarks?|reasons?|motivation|explain|anything|feedback|questions?|description)\\b.*");
    }

    /** Whether one of its words says that a row or column holds amounts to be met, as in a transportation table. */
    public static boolean isMargin(String name) {
        return !isSerial(name)
                && (name.equalsIgnoreCase("min")
                        || name.equalsIgnoreCase("max")
                        || !Collections.disjoint(
                                MARGINS, Arrays.asList(folded(name).split(" "))));
    }

    /** Whether it says that a row or column holds limits and nothing else, as "Capacity" and "Min. capacity" do. */
    public static boolean isCapacity(String name) {
        // This is asked of every line, and few have a p.
        return name.length() >= 8 && (name.indexOf('p') >= 0 || name.indexOf('P') >= 0) && is(CAPACITY, name);
    }

    /** Whether it says that the limits under it are minimums. */
    public static boolean isMinimum(String name) {
        return is(MINIMUM, name);
    }

    /** The name of a coordinate, the same for all its usual spellings. */
    public static String axis(String name) {
        return is(LATITUDE, name) ? "lat" : is(LONGITUDE, name) ? "lon" : folded(name);
    }

    /** Whether one of its words says so, as in pickup_lat, decimalLatitude or "Latitude (deg)". */
    public static boolean mentionsLatitude(String name) {
        return WORD_BREAK.splitAsStream(name).anyMatch(word -> is(LATITUDE, word));
    }

    public static boolean mentionsLongitude(String name) {
        return WORD_BREAK.splitAsStream(name).anyMatch(word -> is(LONGITUDE, word));
    }

    public static boolean isAxis(String name) {
        return axis(name).matches("lat|lon|\\p{L}\\d*");
    }

    /** The pattern of a name in a series, such as "task #" for Task 2 or "@" for B; empty if it has no counter. */
    public static String series(String name) {
        String pattern = folded(name)
                .replaceAll("(?<![\\p{L}\\d])\\p{L}(?![\\p{L}\\d])", "@")
                .replaceAll("\\d+", "#");
        return pattern.equals(folded(name)) ? "" : pattern;
    }
}
