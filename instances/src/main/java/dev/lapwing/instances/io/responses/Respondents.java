package dev.lapwing.instances.io.responses;

import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.frame.Cell;
import dev.lapwing.instances.io.frame.Column;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.reading.Reading;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a form's export that say whose a line is.
 *
 * @param names those whose cells, joined, name a person
 * @param identities those that tell namesakes apart, such as an e-mail address
 * @param traits the other answers, apart from remarks, that may tell them apart
 * @param stamp the time of a response; null if there is none
 */
public record Respondents(
        List<Column> names,
        List<Column> identities,
        List<Column> traits,
        @Nullable Column stamp) {
    private static final Pattern STAMP = Pattern.compile(
            "time ?stamp|(start|completion|submission|last modified)[ _](time|date)|(date )?submitted([ _](at|on))?|zeitstempel|horodateur|marca temporal");
    private static final Pattern MOMENT =
            Pattern.compile("\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}[ T,]+\\d\\d?:\\d\\d:(?!00)\\d\\d.*");
    private static final Pattern ADDRESS = Pattern.compile(".*\\b(e-?mail|user ?name)\\b.*");
    private static final Pattern NAME_PART = Pattern.compile("(first|given|last|family|sur|fore)[ _]?name\\W*");
    private static final Pattern NAME =
            Pattern.compile("((what is )?your |full[ _]?|student'?s? |team |group )*name\\W*");

    /** Finds them among the columns that hold neither wishes nor costs. {@code chosen} are the names that the user gave, if any. */
    public static Respondents of(List<Column> others, List<Column> chosen, Reading reading) {
        List<Column> filled = others.stream()
                .filter(column -> column.count(Cell::isEmpty) < column.body().size())
                .toList();
        List<Column> stamps = filled.stream()
                .filter(column ->
                        (isStamp(column) || column.heading().matches("(?i)date|time")) && !chosen.contains(column))
                .toList();
        List<Column> rest =
                filled.stream().filter(column -> !stamps.contains(column)).toList();
        // A form numbers its responses, and may put "anonymous" for every address.
        List<Column> identities = rest.stream()
                .filter(column -> is(ADDRESS, column) || (Names.isIdentifier(column.heading()) && !counts(column)))
                .filter(column -> column.distinct() > 1 || column.body().size() == 1)
                .toList();
        List<Column> parts = headed(rest, NAME_PART);
        List<Column> words = rest.stream()
                .filter(column -> column.isMostlyWords() && !column.isNotes() && !is(ADDRESS, column))
                .filter(column -> 2 * column.distinct() > column.body().size())
                .toList();
        List<Column> names = !chosen.isEmpty()
                ? chosen
                : parts.size() > 1
                        ? parts
                        : Stream.of(
                                        headed(rest, NAME),
                                        rest.stream()
                                                .filter(column -> Names.isFirstSide(column.heading()))
                                                .toList(),
                                        words.stream()
                                                .filter(column ->
                                                        column.equals(rest.get(0)) || Names.isCorner(column.heading()))
                                                .toList(),
                                        identities,
                                        words,
                                        rest,
                                        stamps)
                                .flatMap(List::stream)
                                .limit(1)
                                .toList();
        if (names.isEmpty()) {
            throw reading.refuse("no column says whose wishes these are; put a name on each line");
        }
        List<Column> traits = rest.stream()
                .filter(column ->
                        !names.contains(column) && !identities.contains(column) && !Names.isRemark(column.heading()))
                .filter(column -> !(column.isSerial() && (column.heading().isEmpty() || counts(column))))
                .toList();
        return new Respondents(names, identities, traits, stamps.isEmpty() ? null : stamps.get(0));
    }

    /** Whether a column is headed as the time of a response, or has times to the second. */
    public static boolean isStamp(Column column) {
        return is(STAMP, column)
                || (column.isWords()
                        && 2
                                        * column.texts()
                                                .filter(text ->
                                                        MOMENT.matcher(text).matches())
                                                .count()
                                > column.body().size());
    }

    /** Whether a column of numbers holds something other than costs. */
    public static boolean describesPerson(Column column) {
        return isStamp(column)
                || column.heading().matches("(?i)date|time")
                || Names.isCorner(column.heading())
                || Names.isCapacity(column.heading())
                || (column.heading().isEmpty() && column.isSerial());
    }

    private static boolean counts(Column column) {
        return column.heading().matches("(?i)(response[ _]?|respondent[ _]?|submission[ _]?)?(id|#|no\\.?|index)")
                && !column.repeats()
                && column.cells().get(0).value() <= 1;
    }

    private static boolean is(Pattern pattern, Column column) {
        return pattern.matcher(Names.folded(column.heading())).matches();
    }

    private static List<Column> headed(List<Column> columns, Pattern pattern) {
        return columns.stream().filter(column -> is(pattern, column)).toList();
    }

    /** The name on a line, or else what identifies its person. It may be empty. */
    public String label(Line line) {
        String name = joined(names, line);
        return name.isEmpty() ? joined(identities, line) : name;
    }

    /** What is the same on two lines from one person. */
    public String person(Line line) {
        return Names.folded(label(line) + "\n" + joined(identities, line));
    }

    /** Whether a line has an address or the like, so that its other answers cannot make it somebody else's. */
    boolean identifies(Line line) {
        return identities.stream().anyMatch(column -> !line.cell(column.index()).isEmpty());
    }

    private static String joined(List<Column> columns, Line line) {
        return columns.stream()
                .map(column -> line.label(column.index()))
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
