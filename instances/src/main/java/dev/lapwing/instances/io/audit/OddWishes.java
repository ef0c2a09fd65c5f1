package dev.lapwing.instances.io.audit;

import dev.lapwing.api.RowReader;
import dev.lapwing.instances.io.Format;
import dev.lapwing.instances.io.frame.Cell;
import dev.lapwing.instances.io.frame.Column;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.frame.Quantities;
import dev.lapwing.instances.io.frame.Ratings;
import dev.lapwing.instances.io.frame.Spelling;
import dev.lapwing.instances.io.reading.Contents;
import dev.lapwing.instances.io.reading.Meanings;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.reading.Way;
import dev.lapwing.instances.io.responses.Respondents;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A column that is unlike the other wishes may hold none, and a wish that is unlike the others may be a slip. */
record OddWishes(Account account, Contents read, Reading reading) {
    private static final Pattern ANY = Pattern.compile(
            "any(thing|where|one)?( else| other| is fine| of them)?|all|either|whatever|others?|(i )?(don't|do not) (mind|care|know)|no (idea|opinion)|not sure|undecided|tbd|egal|\\?+");
    private static final int MOST_THINGS = 2000;
    private static final int LEAST_LINES = 4;

    void check() {
        if (account.isByPlace && reading.options.wishes().isEmpty() && account.values.size() > 1) {
            checkKinds();
            checkRatings();
            checkStrangers();
        }
        noticeSlips();
    }

    private List<Column> filled() {
        return account.values.stream()
                .filter(column -> column.count(Cell::isEmpty) < column.body().size())
                .toList();
    }

    private static long count(Column column, String pattern) {
        return column.texts().filter(cell -> cell.matches(pattern)).count();
    }

    private void checkKinds() {
        List<Column> marked = filled().stream()
                .filter(column -> Respondents.isStamp(column)
                        || 2 * count(column, "\\S+@\\S+") > column.count(Cell::isWord)
                        || Quantities.describesPerson(column.heading())
                        || Names.isRemark(column.heading())
                        || Names.isCorner(column.heading()))
                .toList();
        List<Column> rest =
                filled().stream().filter(column -> !marked.contains(column)).toList();
        List<Column> numbers = rest.stream()
                .filter(column -> column.count(Cell::isWord) == 0
                        && column.count(cell -> !cell.unit().isEmpty()) == 0)
                .toList();
        List<Column> words =
                rest.stream().filter(column -> !numbers.contains(column)).toList();
        // Where the wishes are numbers, a column of words is the odd one.
        List<Column> odd =
                numbers.isEmpty() || words.isEmpty() ? List.of() : numbers.size() > words.size() ? words : numbers;
        refuseIfAny(Stream.concat(marked.stream(), odd.stream()).toList(), false);
    }

    /** Things are wished for at several ranks, so a column that shares none with the others is something else. */
    private void checkStrangers() {
        if (account.body().size() < LEAST_LINES) {
            return;
        }
        Map<String, Set<Column>> places = new HashMap<>();
        filled().forEach(column -> column.texts()
                .filter(cell -> !cell.isEmpty())
                .forEach(cell -> places.computeIfAbsent(Names.folded(cell), unseen -> new HashSet<>())
                        .add(column)));
        Set<Column> sharing = places.values().stream()
                .filter(columns -> columns.size() > 1)
                .flatMap(Set::stream)
                .collect(Collectors.toSet());
        if (!sharing.isEmpty()) {
            refuseIfAny(
                    filled().stream()
                            .filter(column -> !sharing.contains(column)
                                    && column.distinct() > 1
                                    && column.count(Cell::isEmpty) == 0)
                            .toList(),
                    true);
        }
    }

    private void refuseIfAny(List<Column> odd, boolean mayBeWishes) {
        List<Column> rest =
                account.values.stream().filter(column -> !odd.contains(column)).toList();
        if (!odd.isEmpty() && !rest.isEmpty()) {
            List<Way> ways = new ArrayList<>(
                    List.of(Column.listing(Way.Flag.WISHES, rest).to("leave out the odd ones")));
            if (mayBeWishes && odd.stream().allMatch(Column::repeats)) {
                ways.add(Column.listing(Way.Flag.WISHES, account.values).to("rank all"));
            }
            throw reading.doubt(
                    reading.refuse(Audit.named(odd) + " would be read as wishes, but "
                            + (odd.size() == 1 ? "is" : "are") + " unlike the others"),
                    ways);
        }
    }

    /** If the header names the things, the cells rate or rank them, and are no wishes themselves. */
    private void checkRatings() {
        List<String> things = read.columnLabels();
        Set<String> known = Set.copyOf(things);
        long repeating = account.body().stream()
                .filter(row -> {
                    List<String> cells = account.values.stream()
                            .map(column -> row.line().cell(column.index()))
                            .filter(known::contains)
                            .toList();
                    return Set.copyOf(cells).size() < cells.size();
                })
                .count();
        boolean numbers = filled().stream().allMatch(column -> column.count(Cell::isWord) == 0);
        boolean named = account.header != null
                && account.values.stream()
                        .noneMatch(column ->
                                column.heading().matches("(?i)\\d*|.*(choi|pref|wish|pick|rank|wahl|wunsch).*"));
        String cause = "its cells seem to rate the things that "
                + (account.header == null ? "the columns stand for" : "the header names") + ", and not to name wishes";
        if (!numbers
                && (2 * things.stream().filter(Ratings::rates).count() > things.size()
                        || 2 * repeating > account.body().size())) {
            throw reading.doubt(reading.refuse(cause), List.of(Way.of(Format.TABLE)));
        }
        if (numbers && 2 * repeating > account.body().size()) {
            throw reading.doubt(cause, Way.of(Format.TABLE));
        }
        if (numbers
                && named
                && things.stream()
                        .allMatch(thing ->
                                thing.matches("\\d{1,3}") && Integer.parseInt(thing) <= account.values.size())) {
            throw reading.doubt(
                    "its numbers may rank the things that the header names, or name wishes",
                    Way.of(Format.TABLE).to("take them as ranks"),
                    Column.listing(Way.Flag.WISHES, account.values).to("take them as names"));
        }
    }

    private void noticeSlips() {
        List<String> things = read.columnLabels();
        if (things.size() > MOST_THINGS) {
            return;
        }
        int[] wishers = new int[things.size()];
        RowReader reader = new RowReader(read.problem().costs());
        for (int row = 0; row < read.problem().rows(); row++) {
            reader.load(row);
            for (int k = reader.from(); k < reader.to(); k++) {
                wishers[reader.column(k)]++;
            }
        }
        for (int k = 0; k < things.size(); k++) {
            String thing = things.get(k);
            if (ANY.matcher(Names.folded(thing).replace('’', '\'')).matches()) {
                reading.notice(Reading.quote(thing) + " is read as one more thing to assign; "
                        + Way.of(Way.Flag.MAP, List.of(thing + "=" + Meanings.FORBIDDEN))
                        + " leaves it out, and --missing allows what a person has not wished for");
            } else if (wishers[k] == 1 && !Names.isSerial(thing)) {
                int own = k;
                IntStream.range(0, things.size())
                        .filter(other -> (wishers[other] > 1 || other < own)
                                && Math.abs(things.get(other).length() - thing.length()) < 4
                                && Spelling.areAlike(thing, things.get(other)))
                        .mapToObj(things::get)
                        .findFirst()
                        .ifPresent(usual -> reading.notice("only one person wishes for " + Reading.quote(thing)
                                + ", which is read as another thing than " + Reading.quote(usual) + "; "
                                + Way.of(Way.Flag.MAP, List.of(thing + "=" + usual)) + " makes them one"));
            }
        }
    }
}
