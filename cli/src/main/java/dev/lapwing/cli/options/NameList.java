package dev.lapwing.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The value of a flag that lists names. As in CSV, a name with a comma stands in double quotes, and doubles its own. */
final class NameList {
    private static final Pattern NAME = Pattern.compile("\\G(?:\\s*\"((?:[^\"]++|\"\")*+)\"\\s*|([^,]*))(,|\\z)");

    private NameList() {}

    static List<String> parse(String flag, String text) {
        List<String> names = new ArrayList<>();
        Matcher name = NAME.matcher(text);
        while (name.find()) {
            names.add((name.group(1) != null ? name.group(1).replace("\"\"", "\"") : name.group(2)).strip());
            if (name.group(3).isEmpty()) {
                break;
            }
        }
        if (names.contains("")) {
            throw new IllegalArgumentException(
                    flag + " has an empty name in '" + text + "'; a column without a heading goes by its number");
        }
        return names;
    }

    /** The value of {@code --map}. A comma ends an item only after its equals sign, so that a cell may hold one. */
    static List<Map.Entry<String, String>> parseMeanings(String text) {
        List<Map.Entry<String, String>> meanings = new ArrayList<>();
        Matcher item = Pattern.compile("\\G\\s*(?:\"((?:[^\"]++|\"\")*+)\"\\s*(=[^,]*)?|([^=]*=[^,]*))(?:,|\\z)")
                .matcher(text);
        int end = 0;
        for (; item.find(); end = item.end()) {
            String whole = item.group(3) != null
                    ? item.group(3)
                    : item.group(1).replace("\"\"", "\"") + Objects.requireNonNullElse(item.group(2), "");
            int sign = whole.lastIndexOf('=');
            if (sign < 0) {
                break;
            }
            meanings.add(Map.entry(whole.substring(0, sign), whole.substring(sign + 1)));
        }
        if (end < text.length() || meanings.isEmpty()) {
            throw new IllegalArgumentException(
                    "--map takes cells and what they stand for, as in yes=0,maybe=1,conflict=x, not '" + text + "'");
        }
        return meanings;
    }
}
