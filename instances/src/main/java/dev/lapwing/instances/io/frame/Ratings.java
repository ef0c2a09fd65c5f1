package dev.lapwing.instances.io.frame;

import dev.lapwing.api.Goal;
import dev.lapwing.instances.io.cells.CellParser;
import dev.lapwing.instances.io.reading.Meanings;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.reading.Way;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Knows the words in which people rate a pair. They are never read as costs without the user's word, but they show what to ask. */
public final class Ratings {
    /** A scale has no more words than this. */
    private static final int MOST_WORDS = 12;

    private static final Pattern REFUSAL = Pattern.compile(
            "no|n|nein|non|false|never|not .*|no, .*|.*\\b(conflict(s|ed)?|coi|impossible|un(available|able|qualified|willing)|ineligible|can'?t|cannot|can not|busy|forbidden|banned|blocked|veto(ed)?|excluded?|declined?|sick|ill|absent|away|off|holiday|vacation|on leave)\\b.*");
    private static final Pattern APPROVAL = Pattern.compile(
            "yes|y|ja|oui|true|ok(ay)?|yes, .*|.*\\b(prefer(red|ably)?|happy|eager|love|ideal|very|high(ly)?|great|best|excellent|want)\\b.*");
    private static final Pattern CONSENT = Pattern.compile(
            ".*\\b(maybe|if need(ed| be)|if necessary|pinch|neutral|willing|available|possible|free|somewhat|interested|like|dislike|medium|low|good|fine|fair|poor|bad)\\b.*");
    private static final Set<String> YES_AND_NO =
            Set.of("", "0", "1", "0.0", "1.0", "-1", "x", "yes", "no", "y", "n", "true", "false", "t", "f");

    private Ratings() {}

    /** Whether a word rules a pair out, or says that its person is not there. */
    public static boolean refuses(String word) {
        return REFUSAL.matcher(Names.folded(word).replace('’', '\'')).matches();
    }

    public static boolean rates(String word) {
        return refuses(word)
                || approves(word)
                || CONSENT.matcher(Names.folded(word)).matches();
    }

    private static boolean approves(String word) {
        return !refuses(word) && APPROVAL.matcher(Names.folded(word)).matches();
    }

    public static boolean areYesAndNo(Collection<String> cells) {
        return cells.stream().map(Names::folded).allMatch(YES_AND_NO::contains);
    }

    /**
     * The flag that gives the words among some cells a meaning; none if they are too many for a scale, or may be mistyped numbers.
     * {@code amongNumbers} says that other cells hold costs, beside which no cost can be made up.
     */
    public static List<Way> mapping(Stream<String> cells, boolean amongNumbers, Reading reading) {
        CellParser parser = new CellParser(reading);
        Set<String> seen = new HashSet<>();
        List<String> words = cells.distinct()
                .filter(cell -> parser.parse(cell) == CellParser.Kind.TEXT && seen.add(Names.folded(cell)))
                .limit(MOST_WORDS + 1)
                .sorted(Comparator.comparing(Ratings::refuses).thenComparing(word -> !approves(word)))
                .toList();
        if (!words.isEmpty()
                && words.size() <= MOST_WORDS
                && words.stream().allMatch(word -> word.matches("\\d\\d? ?[-–=:(] ?\\p{L}.*"))) {
            return List.of(Way.of(
                            Way.Flag.MAP,
                            words.stream()
                                    .map(word -> word + "=" + word.replaceFirst("\\D.*", ""))
                                    .toList())
                    .to("take the numbers in them"));
        }
        if (words.isEmpty()
                || words.size() > MOST_WORDS
                || (amongNumbers && words.stream().anyMatch(word -> word.matches("(?s).*\\d.*")))) {
            return List.of();
        }
        long allowed =
                words.stream().filter(word -> !amongNumbers && !refuses(word)).count();
        List<String> items = IntStream.range(0, words.size())
                .mapToObj(k -> words.get(k) + "="
                        + (k >= allowed
                                ? Meanings.FORBIDDEN
                                : Long.toString(reading.options.goal() == Goal.MINIMIZE ? k + 1 : allowed - k)))
                .toList();
        return List.of(Way.of(Way.Flag.MAP, items)
                .to(
                        allowed == 0
                                ? "forbid such pairs (or give a cost in place of x)"
                                : "say what each word costs (these numbers are only examples, and x forbids)"));
    }
}
