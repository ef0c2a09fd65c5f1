package dev.lapwing.instances.io.cells;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ranks as a form offers them: "First choice", "Second", "3rd (least wanted)" or "Choice 4". */
public final class RankWords {
    public static final List<String> ORDINALS = List.of(
            "first",
            "second",
            "third",
            "fourth",
            "fifth",
            "sixth",
            "seventh",
            "eighth",
            "ninth",
            "tenth",
            "eleventh",
            "twelfth");
    private static final String NOUN = "(?:choice|preference|pref\\.?|priority|pick|rank|wish|wahl|wunsch|choix)";
    private static final Pattern RANK = Pattern.compile("(?:my )?(?:(?<word>" + String.join("|", ORDINALS)
            + "|top(?= )|\\d\\d?(?:st|nd|rd|th))(?:[ -](?:" + NOUN + "|option|place))?" + "|" + NOUN
            + " ?#?(?<after>\\d\\d?)|(?<before>\\d\\d?)\\.? " + NOUN
            + "|(?<rated>\\d\\d?)(?: [-–=] \\p{L}.*|(?= ?\\(\\p{L})))(?: ?\\(.*\\))?");

    private RankWords() {}

    /** From 1, or 0 if the cell names no rank. */
    public static int rankOf(String cell) {
        Matcher parts = RANK.matcher(cell.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return 0;
        }
        String rank = Stream.of("word", "after", "before", "rated")
                .map(parts::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        return rank.equals("top")
                ? 1
                : ORDINALS.contains(rank) ? ORDINALS.indexOf(rank) + 1 : Integer.parseInt(rank.replaceAll("\\D", ""));
    }
}
