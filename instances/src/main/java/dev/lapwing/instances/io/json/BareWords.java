package dev.lapwing.instances.io.json;

import dev.lapwing.instances.io.decoding.Numeral;
import dev.lapwing.instances.io.reading.Reading;
import java.util.regex.Pattern;

/** Reads the words that stand without quotes in JSON and Python: numbers, and constants such as None and inf. */
final class BareWords {
    private static final Pattern MODULE = Pattern.compile("(np|numpy|math|torch)\\.");

    private final Reading reading;
    private final Numeral numeral;

    BareWords(Reading reading) {
        this.reading = reading;
        numeral = new Numeral(reading);
    }

    /** The word as a JSON string or null. A key may be any word. */
    String asJson(String found, boolean isKey, long line) {
        char first = found.charAt(0);
        if (first <= '9' && found.indexOf('_') < 0 && found.charAt(found.length() - 1) <= '9') {
            if (numeral.parseFinite(found)) {
                return '"' + withoutZeroDecimals(found) + '"';
            }
        }
        if (found.equals("null") || found.equals("None") || found.equals("--")) {
            return "null";
        }
        if (found.equals("...") || found.equals("…")) {
            throw reading.refuse(
                    line,
                    "the print was shortened with '...', so most values are missing; save the array with"
                            + " numpy.save or numpy.savetxt, or print it after numpy.set_printoptions(threshold=sys.maxsize)");
        }
        String plain = MODULE.matcher(found).replaceFirst("").replace("_", "");
        if (!reading.meanings().ofWord(found).equals(found)) {
            return '"' + found + '"';
        }
        if (isKey || numeral.parseFinite(plain) || numeral.parseNonFinite(plain) || plain.matches("(?i)true|false|x")) {
            return '"' + (isKey ? found : plain) + '"';
        }
        throw reading.refuse(
                line,
                Reading.quote(found) + " is not a number within the range of doubles; write its value"
                        + (reading.options.points() ? "" : ", or null to forbid the pair"));
    }

    /** An array of floats prints even its indices as 3. or 3.0, which says nothing of what they are. */
    static String withoutZeroDecimals(String number) {
        int end = number.length();
        while (end > 0 && number.charAt(end - 1) == '0') {
            end--;
        }
        return end > 1 && number.charAt(end - 1) == '.' && Character.isDigit(number.charAt(end - 2))
                ? number.substring(0, end - 1)
                : number;
    }
}
