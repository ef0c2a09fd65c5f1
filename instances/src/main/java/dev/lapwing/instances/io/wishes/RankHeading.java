package dev.lapwing.instances.io.wishes;

import dev.lapwing.instances.io.cells.RankWords;
import dev.lapwing.instances.io.frame.Names;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A heading that names a place in a list of wishes, such as "second", "Choice 2" or "Which project is your 2nd choice?".
 *
 * @param rank from 1
 * @param ordinal whether the rank is written as "second" or "2nd", and not as "2"
 * @param ofWish whether it says outright that this is a wish
 */
public record RankHeading(int rank, boolean ordinal, boolean ofWish) {
    private static final List<String> ORDINALS = RankWords.ORDINALS;
    private static final String ORDINAL =
            "(?<rank>" + String.join("|", ORDINALS) + "|\\d\\d?(?=st|nd|rd|th))(?:st|nd|rd|th)?";
    private static final String WISH =
            "(?:choices?|preferences?|pref|wish|wunsch|wahl|choix|voeu|vœu|keuze|wybór|opción|opcion|opção|escolha|scelta|volba)";
    private static final String OTHER = "(?:pick|option|priority|rank|project|topic|favou?rite)";
    private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)");
    private static final Pattern SAYS_WISH = Pattern.compile("\\b" + WISH + "(?!\\p{L})");
    private static final Pattern SAYS_OTHER = Pattern.compile("\\b" + OTHER + "\\b");
    private static final Pattern BY_ORDINAL = Pattern.compile("\\b" + ORDINAL + "\\b");
    private static final Pattern BY_NUMBER =
            Pattern.compile("\\b(?:" + WISH + "|" + OTHER + ") (?:no |nr )?(?<rank>\\d\\d?)\\b");
    private static final Pattern AFTER_NUMBER = Pattern.compile("^(?<rank>\\d\\d?) (?:" + WISH + "|" + OTHER + ")$");

    /** A column beside a wish, such as "Why is it your first choice?", that holds none. */
    private static final Pattern ABOUT =
            Pattern.compile("^why\\b|\\b(?:reasons?|motivation|comments?|explain|(?:first|second) name)\\b");

    /** Null if it names no rank. */
    public static @Nullable RankHeading of(String heading) {
        String words = Names.folded(BREAK.matcher(heading).replaceAll(" "));
        if (ABOUT.matcher(words).find()) {
            return null;
        }
        boolean ofWish = SAYS_WISH.matcher(words).find();
        // A form puts its question first, and what tells its columns apart last.
        String ordinal =
                BY_ORDINAL.matcher(words).results().map(found -> found.group(1)).reduce("", (earlier, later) -> later);
        if (!ordinal.isEmpty()
                && (ofWish
                        || SAYS_OTHER.matcher(words).find()
                        || BY_ORDINAL.matcher(words).matches())) {
            return new RankHeading(
                    ORDINALS.contains(ordinal) ? ORDINALS.indexOf(ordinal) + 1 : Integer.parseInt(ordinal),
                    true,
                    ofWish);
        }
        Matcher number = BY_NUMBER.matcher(words);
        return number.find() || number.usePattern(AFTER_NUMBER).matches()
                ? new RankHeading(Integer.parseInt(number.group("rank")), false, ofWish)
                : null;
    }
}
