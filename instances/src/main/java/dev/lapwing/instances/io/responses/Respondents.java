package dev.lapwing.instances.io.wishes;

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
 * The columns of a table of wishes that say whose they are.
 *
 * @param names those whose cells, joined, name a person
 * @param identities those that tell namesakes apart, such as an e-mail address
 * @param stamp the time of a form's response; null if there is none
 */
public record WishColumns(
        List<Column> names,
        List<Column> identities,
        @Nullable Column stamp) {
    private static final Pattern STAMP = Pattern.compile(
            "time ?stamp|(start|completion|submission|last modified)[ _](time|date)|(date )?submitted([ _](at|on))?|date|time|zeitstempel|horodateur|marca temporal");
    private static final Pattern ADDRESS = Pattern.compile(".*\\b(e-?mail|user ?name)\\b.*");
    private static final Pattern NAME_PART = Pattern.compile("(first|given|last|family|sur|fore)[ _]?name\\W*");
    private static final Pattern NAME =
            Pattern.compile("((what is )?your |full[ _]?|student'?s? |team |group )*name\\W*");

    /** Finds them among the columns that hold no wishes. */
    public static WishColumns of(List<Column> others, Reading reading) {
        List<Column> filled = others.stream()
                .filter(column -> column.count(Cell::isEmpty) < column.body().size())
                .toList();
        List<Column> stamps = headed(filled, STAMP);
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
        List<Column> names = parts.size() > 1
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
        return new WishColumns(names, identities, stamps.isEmpty() ? null : stamps.get(0));
    }

    /** Whether a column of numbers holds something other than costs. */
    public static boolean describesPerson(Column column) {
        return is(STAMP, column)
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

    private static String joined(List<Column> columns, Line line) {
        return columns.stream()
                .map(column -> line.label(column.index()))
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
