package dev.lapwing.instances.io.wishes;

import dev.lapwing.api.Goal;
import dev.lapwing.instances.io.building.Members;
import dev.lapwing.instances.io.building.PairsBuilder;
import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.decoding.Numeral;
import dev.lapwing.instances.io.frame.CapacityMargins;
import dev.lapwing.instances.io.frame.Column;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.frame.Row;
import dev.lapwing.instances.io.frame.Sample;
import dev.lapwing.instances.io.reading.Contents;
import dev.lapwing.instances.io.reading.Form;
import dev.lapwing.instances.io.reading.Reading;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads ranked wishes as sparse costs: a row for each person, a column for each thing wished for, and the rank as the cost. */
public final class WishReader {
    private static final Pattern NO_WISH =
            Pattern.compile("[-–—]*|n/a|na|nan|null|none|no (preference|choice)|\\(?blank\\)?");
    private static final int NONE = -1;

    private final WishHeader header;
    private final Sample sample;
    private final CapacityMargins margins;
    private final Reading reading;
    private final List<Column> ranked;
    private final WishColumns who;
    private final List<Response> responses = new ArrayList<>();
    private final Map<String, Integer> responseOfPerson = new HashMap<>();
    private final BitSet replaced = new BitSet();

    /** Each thing is numbered once, whatever its spelling, and goes by the first. */
    private final Map<String, Integer> thingOfSpelling = new HashMap<>();

    private final Map<String, Integer> thingOfGist = new HashMap<>();
    private final List<String> things = new ArrayList<>();

    /** For each oddity, who has it. */
    private final Map<String, List<String>> oddities = new LinkedHashMap<>();

    private boolean afterGap;

    /** {@code wishes} has the thing at each rank, or {@link #NONE}. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Response(String label, long line, int[] wishes) {}

    public WishReader(WishHeader header, Sample sample, CapacityMargins margins, Reading reading) {
        if (reading.options.goal() == Goal.MAXIMIZE) {
            throw reading.refuse("it holds ranked wishes, whose first choice is the least rank; leave out --maximize");
        }
        this.header = header;
        this.sample = sample;
        this.margins = margins;
        this.reading = reading;
        List<Column> others = new ArrayList<>(header.columns());
        others.removeIf(
                column -> reading.ignored().dropsFileColumn(column.heading(), column.number(), column.toString()));
        ranked = header.ranked().stream().filter(others::contains).toList();
        others.removeAll(ranked);
        margins.takeFrom(others);
        who = WishColumns.of(others, reading);
        others.stream()
                .filter(column -> !who.names().contains(column) && !column.isBlank())
                .forEach(column -> reading.leftOut().add(column.toString()));
    }

    public Contents read() {
        Row first = header.body().get(0);
        sample.rows().stream()
                .takeWhile(row -> !row.equals(first) && !row.line().equals(header.line()))
                .forEach(row -> reading.leftOut()
                        .line("title", row.line().place(), row.line().label(row.start())));
        int width = header.line() == null
                ? ranked.get(ranked.size() - 1).index() + 1
                : header.line().size();
        sample.forEachLineFrom(first, line -> take(line, width));
        margins.requireNoRow();
        int[] kept = IntStream.range(0, responses.size())
                .filter(k -> !replaced.get(k))
                .toArray();
        Members columns = new Members();
        PairsBuilder pairs = new PairsBuilder(reading, first.line().origin().lineName());
        for (int row = 0; row < kept.length; row++) {
            addPairs(row, responses.get(kept[row]), columns, pairs);
        }
        if (pairs.size() == 0) {
            throw reading.refuse("there are no wishes in it");
        }
        List<String> columnLabels = columns.ordered();
        pairs.renumber(row -> row, columns.placesIn(columnLabels));
        oddities.forEach((what, where) -> reading.notice(what + ": "
                + String.join(", ", where.subList(0, Math.min(3, where.size())))
                + (where.size() > 3 ? " and " + (where.size() - 3) + " more" : "")));
        return reading.finish(
                        Form.WISHES,
                        pairs.build(kept.length, columns.size()),
                        Arrays.stream(kept)
                                .mapToObj(k -> responses.get(k).label)
                                .toList(),
                        columnLabels)
                .withCapacities(margins.perRow(Arrays.stream(kept)), null);
    }

    private void take(Line line, int width) {
        Line names = header.line();
        if (line.isEmpty()) {
            afterGap = true;
        } else if (names != null
                && header.ranked().stream()
                        .allMatch(column -> line.label(column.index()).equals(column.heading()))) {
            reading.leftOut().line("second header", line.place(), line.label(line.start()));
        } else if (line.end() == line.start() + 1
                && (afterGap || line.cell(0).equals("```") || sample.hasCommentMark(line))) {
            reading.leftOut().line("note", line.place(), line.label(line.start()));
        } else if (line.end() > width) {
            throw reading.refuse(
                    line.place(),
                    "the line has " + line.end() + " cells, but the table has " + width
                            + "; put quotes around a name that holds the separator");
        } else {
            afterGap = false;
            add(line);
        }
    }

    private void add(Line line) {
        if (responses.size() % PairsBuilder.STRETCH == 0) {
            reading.requireRoomToGrow(responses.size() + 1L, 8L * ranked.size());
        }
        int[] wishes = header.isListed() && !ranked.isEmpty()
                ? Arrays.stream(line.label(ranked.get(0).index()).split(";"))
                        .map(Line::trimmed)
                        .mapToInt(this::thing)
                        .toArray()
                : header.ranked().stream()
                        .mapToInt(column -> ranked.contains(column) ? thing(line.label(column.index())) : NONE)
                        .toArray();
        String label = who.label(line);
        Integer earlier = label.isEmpty() ? null : responseOfPerson.put(who.person(line), responses.size());
        Column stamp = who.stamp();
        if (label.isEmpty()) {
            note("wishes without a name go by the number of their row", line.place());
        } else if (earlier != null && stamp != null) {
            replaced.set(earlier);
            note(
                    "of several responses from one person, the last in the file counts (" + stamp.ignoreFlag()
                            + " keeps them all)",
                    Reading.quote(label));
        } else if (earlier != null) {
            note("lines with the same name are kept apart", Reading.quote(label));
        }
        margins.addRow(line);
        responses.add(new Response(label, line.number(), wishes));
    }

    private int thing(String cell) {
        return thingOfSpelling.computeIfAbsent(cell, spelling -> {
            String gist = Names.folded(Normalizer.normalize(spelling, Normalizer.Form.NFKC))
                    .replaceAll("[\\s\\p{Z}]+", " ")
                    .replaceFirst("^(\\d+)\\.0$|(?<=\\p{L})\\.$", "$1");
            if (NO_WISH.matcher(gist).matches()) {
                return NONE;
            }
            Integer known = thingOfGist.putIfAbsent(gist, things.size());
            if (known != null) {
                note(
                        "spellings that differ only in case, spaces or a full stop are one wish",
                        Reading.quote(spelling) + " is " + Reading.quote(things.get(known)));
                return known;
            }
            things.add(spelling.matches("\\d+\\.0") ? gist : spelling);
            return things.size() - 1;
        });
    }

    private void addPairs(int row, Response response, Members columns, PairsBuilder pairs) {
        Numeral rank = new Numeral(reading);
        Set<Integer> seen = new HashSet<>();
        boolean repeats = false;
        for (int place = 0; place < response.wishes.length; place++) {
            int thing = response.wishes[place];
            if (thing != NONE && seen.add(thing)) {
                pairs.add(row, columns.numberOf(things.get(thing)), rank.of(place + 1), response.line);
            } else {
                repeats |= thing != NONE;
            }
        }
        if (repeats) {
            note("a wish that a person repeats has its best rank", Reading.quote(response.label));
        }
        if (seen.isEmpty()) {
            note("those with no wishes can take nothing (--partial lets them stay out)", Reading.quote(response.label));
        }
    }

    private void note(String oddity, String where) {
        oddities.computeIfAbsent(oddity, unseen -> new ArrayList<>()).add(where);
    }
}
