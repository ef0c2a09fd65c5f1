package dev.lapwing.instances.io.cells;

import dev.lapwing.instances.io.ReadOptions.Decimal;
import dev.lapwing.instances.io.decoding.Numeral;
import dev.lapwing.instances.io.reading.Reading;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Parses one cell as people and spreadsheets write it, and holds what it found. It knows nothing of other cells. */
public final class CellParser {
    /** What a cell holds. */
    public enum Kind {
        EMPTY,
        /** {@code x}. */
        FORBIDDEN,
        /** NaN or an infinity. */
        NOT_FINITE,
        NUMBER,
        TEXT
    }

    /** The unit of a duration such as 1:05.32, whose value is in seconds. */
    public static final String SECONDS = "m:ss";
    /** The unit of an ordinal such as 2nd. */
    public static final String RANKS = "ordinal";

    private static final String SPACE = "[ \\u00A0\\u202F\\u2009]";
    private static final Pattern DECORATED = Pattern.compile("(?<open>\\(?)(?<sign>[-+]?)" + SPACE
            + "*(?<before>[A-Z]{0,2}\\p{Sc}|[A-Z]{3}|kr\\.?|zł|Rs\\.?)?" + SPACE + "*"
            + "(?<open2>\\(?)(?<sign2>[-+]?)(?<digits>[.,]?\\d[\\d.,'’ \\u00A0\\u202F\\u2009]*?)(?<exponent>[eE][-+]?\\d+)?"
            + "(?<gap>" + SPACE + "*)(?<after>[\\p{L}\\p{Sc}%°][\\p{L}\\p{Sc}/.²³]{0,11})?(?<close>\\)?)");
    private static final Pattern ACCOUNTING_ZERO = Pattern.compile("\\p{Sc}" + SPACE + "*-|-" + SPACE + "*\\p{Sc}");
    private static final Pattern GROUPED = Pattern.compile("\\d*|[1-9]\\d{0,2}(_\\d{3})+|[1-9]\\d?(_\\d{2})+_\\d{3}");
    private static final Pattern EITHER_WAY = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Set<String> UNITS = Set.of(
            "ms", "s", "sec", "min", "mins", "h", "hr", "hrs", "hours", "days", "mm", "cm", "m", "km", "mi", "ft", "g",
            "kg", "kWh", "pts", "zł", "kr", "kr.", "Kč", "Ft");
    private static final Pattern RANK = Pattern.compile(
            "(?i)(\\d{1,9})(st|nd|rd|th|º|ª|er|ère|ème)( (choice|pick|preference|pref\\.?|option|place|choix))?");
    private static final int EXACT_DIGITS = 15;
    private static final int LONGEST_DECORATED = 64;

    /** The number in the cell. An ambiguous one such as 1,234 is read as having a decimal mark. */
    public final Numeral numeral;
    /** The decimal mark that the number shows or, if {@link #eitherWay}, the one mark in it. */
    public @Nullable Decimal mark;
    /** Whether the number is like 1,234: a thousand times as much if its mark groups thousands. */
    public boolean eitherWay;
    /** The currency or unit, or empty. */
    public String unit = "";

    private final Reading reading;

    public CellParser(Reading reading) {
        this.reading = reading;
        numeral = new Numeral(reading);
    }

    /** A word counts as what the user has said that it stands for. */
    public Kind parse(String written) {
        String cell = reading.meanings().ofWord(written);
        mark = null;
        eitherWay = false;
        unit = "";
        if (cell.isEmpty()) {
            return Kind.EMPTY;
        }
        if (parseShort(cell)) {
            return Kind.NUMBER;
        }
        if (isPlain(cell) && numeral.parseFinite(cell)) {
            int point = cell.indexOf('.');
            if (point >= 0) {
                mark = Decimal.POINT;
                eitherWay = cell.length() - point == 4
                        && Math.abs(numeral.value) >= 1
                        && Math.abs(numeral.value) < 1000
                        && cell.indexOf('e') < 0
                        && cell.indexOf('E') < 0;
            }
            return Kind.NUMBER;
        }
        if (cell.equalsIgnoreCase("x") || cell.equals("×")) {
            return Kind.FORBIDDEN;
        }
        if (cell.equals(Line.UNCALCULATED)) {
            numeral.of(Double.NaN);
            return Kind.NOT_FINITE;
        }
        String text = plainer(cell);
        if (text.length() > LONGEST_DECORATED) {
            return Kind.TEXT;
        }
        if (parseDecimalComma(text)
                || parseDuration(text)
                || parseRank(text)
                || parseDecorated(ACCOUNTING_ZERO.matcher(text).matches() ? text.replace('-', '0') : text)) {
            return Kind.NUMBER;
        }
        return numeral.parseNonFinite(text) ? Kind.NOT_FINITE : Kind.TEXT;
    }

    /**
     * A fast path for the commonest cell: a few digits, perhaps around a point. They and the power of ten are exact as doubles,
     * so their quotient is correctly rounded.
     */
    private boolean parseShort(String cell) {
        int length = cell.length();
        if (length > EXACT_DIGITS) {
            return false;
        }
        long digits = 0;
        long scale = 0;
        for (int k = 0; k < length; k++) {
            char c = cell.charAt(k);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
                scale *= 10;
            } else if (c == '.' && scale == 0 && k + 1 < length) {
                scale = 1;
            } else {
                return false;
            }
        }
        numeral.of((double) digits / (double) Math.max(1, scale));
        mark = scale == 0 ? null : Decimal.POINT;
        eitherWay = scale == 1000 && digits >= 1000 && digits < 1_000_000;
        return true;
    }

    /** Replaces Unicode minus signs and full-width East Asian characters with their ASCII forms. */
    private static String plainer(String cell) {
        char[] chars = cell.toCharArray();
        for (int k = 0; k < chars.length; k++) {
            char c = chars[k];
            chars[k] = c == '−' || c == '–' ? '-' : c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c;
        }
        return new String(chars);
    }

    /**
     * A quick test that keeps common cells with other content from the number parser, whose exceptions would slow a
     * large table.
     */
    private static boolean isPlain(String cell) {
        return cell.indexOf(',') < 0 && cell.indexOf(':') < 0 && cell.charAt(0) != '$';
    }

    /** A fast path for large tables with decimal commas. */
    private boolean parseDecimalComma(String text) {
        int comma = text.indexOf(',');
        boolean parsed = comma >= 0
                && text.length() - comma != 4
                && text.length() - comma != 1
                && text.indexOf('.') < 0
                && numeral.parseFinite(text.replace(',', '.'));
        mark = parsed ? Decimal.COMMA : null;
        return parsed;
    }

    private boolean parseDuration(String text) {
        BigDecimal seconds = Character.isDigit(text.charAt(0)) ? Durations.seconds(text) : null;
        if (seconds == null) {
            return false;
        }
        unit = SECONDS;
        return numeral.parseFinite(seconds.toPlainString());
    }

    private boolean parseRank(String text) {
        Matcher parts = RANK.matcher(text);
        int inWords = reading.hasRankWords() ? RankWords.rankOf(text) : 0;
        if (inWords == 0 && !parts.matches()) {
            return false;
        }
        unit = RANKS;
        return numeral.parseFinite(inWords > 0 ? Integer.toString(inWords) : parts.group(1));
    }

    private boolean parseDecorated(String text) {
        Matcher parts = DECORATED.matcher(text);
        if (!parts.matches()) {
            return false;
        }
        String before = Objects.requireNonNullElse(parts.group("before"), "");
        String after = Objects.requireNonNullElse(parts.group("after"), "");
        String open = parts.group("open") + parts.group("open2");
        // Accountants put negative amounts in brackets.
        String sign = (open.isEmpty() ? "" : "-") + parts.group("sign") + parts.group("sign2");
        boolean unitFits = before.isEmpty()
                ? after.isEmpty()
                        || isKnownUnit(after)
                        || after.equals("%")
                        || (!parts.group("gap").isEmpty() && !after.matches("(?i)[ap]\\.?m\\.?"))
                : after.isEmpty() && (isKnownUnit(before) || before.startsWith("Rs"));
        if (!unitFits
                || sign.length() > 1
                || open.length() != parts.group("close").length()) {
            return false;
        }
        unit = before + after;
        return parseDigits(sign, parts.group("digits"), Objects.requireNonNullElse(parts.group("exponent"), ""));
    }

    public static boolean isKnownUnit(String unit) {
        return UNITS.contains(unit) || unit.equals(SECONDS) || unit.equals(RANKS) || isCurrency(unit);
    }

    public static boolean isCurrency(String unit) {
        return unit.chars().anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL)
                || (unit.length() == 3 && CurrencyCodes.ALL.contains(unit));
    }

    private static final class CurrencyCodes {
        static final Set<String> ALL = Currency.getAvailableCurrencies().stream()
                .map(Currency::getCurrencyCode)
                .collect(Collectors.toSet());
    }

    private boolean parseDigits(String sign, String digits, String exponent) {
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        String whole = digits;
        String decimals = "";
        if (last >= 0) {
            boolean isPoint = digits.charAt(last) == '.';
            // A mark that comes twice groups thousands, which leaves the other as the decimal mark.
            boolean groups = digits.indexOf(digits.charAt(last)) < last;
            mark = isPoint != groups ? Decimal.POINT : Decimal.COMMA;
            if (groups && digits.indexOf(isPoint ? ',' : '.') >= 0) {
                return false;
            }
            if (!groups) {
                whole = digits.substring(0, last);
                decimals = digits.substring(last + 1);
                if (decimals.isEmpty()) {
                    return false;
                }
                eitherWay = exponent.isEmpty() && EITHER_WAY.matcher(digits).matches();
            }
        }
        String grouped = whole.replaceAll("\\D", "_");
        return GROUPED.matcher(grouped).matches()
                && numeral.parseFinite(
                        sign + grouped.replace("_", "") + (decimals.isEmpty() ? "" : "." + decimals) + exponent);
    }
}
