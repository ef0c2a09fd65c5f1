package dev.lapwing.instances.io.frame;

import java.util.List;
import java.util.regex.Pattern;

/** Tells from a heading whether its numbers count pairs, as "Max students" does, or measure something else, as "Min grade" does. */
public final class Quantities {
    private static final String BOUND =
            "min(imum|imal)?|max(imum|imal)?|least|most|lower|upper|limits?|cap|bound|lb|ub";
    private static final String ROOM =
            "capacit(y|ies|é|e|à|ad)|kapazität|quotas?|seats|places|plätze|plazas|slots|spots|vacancies|openings|headcount|supply|supplies|demands?";
    private static final String COUNTED =
            "size|load|workload|count|number|amount|total|people|children|staff|enroll?ments?|allocation|intake"
                    + "|(student|pupil|person|participant|member|attendee|kid|camper|paper|review|reviewer|task|job|project|shift|assignment|worker|team|group|player|volunteer|ta|tutor|position|section|course|applicant|candidate|pair|partner)s?";
    private static final String FILLER = "of|no|nr|num|n|at|per|the|allowed|needed|required|available";
    private static final Pattern ATTRIBUTE = Pattern.compile(
            "ages?|grades?|years?|class|gpa|cgpa|semester|cohort|level|phone|telephone|mobile|zip|postcode|seniority|experience|salary|height|score|marks?|price|cost|fee|weight|temperature|date|rating|distance|budget|points|rank");
    /** What describes the person of a row, and is seldom a thing to assign. */
    private static final Pattern PERSONAL = Pattern.compile(
            "((your|student|current|school|birth) )?(age|grade|year|class|c?gpa|semester|cohort|level|(tele)?phone|zip|postcode|seniority|experience|salary|height|gender|sex)( (level|group|code|of (study|birth)|in school))?|years of .*|(what|which) (year|grade|class) are you.*");

    private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})");

    /** What a heading says of its numbers. */
    public enum Kind {
        /** They are capacities, as under Seats, Max or "Students needed". */
        LIMIT,
        /** They bound something that may be the pairs, as under "Max boats". */
        BOUND,
        /** They measure something else, such as an age. */
        MEASURE,
        UNKNOWN
    }

    private Quantities() {}

    private static List<String> words(String heading) {
        return BREAK.splitAsStream(heading)
                .filter(word -> !word.isEmpty())
                .map(Names::folded)
                .toList();
    }

    public static Kind of(String heading) {
        List<String> words = words(heading);
        boolean bounds = words.stream().anyMatch(word -> word.matches(BOUND));
        List<String> nouns = nouns(heading);
        if (!words.isEmpty() && words.get(words.size() - 1).matches(ROOM)) {
            return Kind.LIMIT;
        }
        if (nouns.stream().allMatch(word -> word.matches(ROOM + "|" + COUNTED))) {
            boolean counts = words.stream().anyMatch(word -> word.matches(ROOM + "|size|needed|required|available"))
                    || (nouns.size() > 1 && nouns.get(0).matches("number"));
            return bounds || counts ? Kind.LIMIT : Kind.UNKNOWN;
        }
        if (bounds && words.contains("per") && nouns.get(0).matches(ROOM + "|" + COUNTED)) {
            return Kind.LIMIT;
        }
        if (nouns.get(nouns.size() - 1).equals("size")) {
            return bounds || nouns.get(0).matches("class|room|club|lab") ? Kind.LIMIT : Kind.BOUND;
        }
        return nouns.stream().anyMatch(word -> ATTRIBUTE.matcher(word).matches())
                ? Kind.MEASURE
                : bounds || words.stream().anyMatch(word -> word.matches(ROOM)) ? Kind.BOUND : Kind.UNKNOWN;
    }

    /** What a heading is about, without the words that say "at most" or "at least". */
    public static List<String> nouns(String heading) {
        return words(heading).stream()
                .filter(word -> !word.matches(BOUND + "|" + FILLER))
                .toList();
    }

    public static boolean describesPerson(String heading) {
        return PERSONAL.matcher(String.join(" ", words(heading))).matches();
    }
}
