package dev.lapwing.instances.io.wishes;

import dev.lapwing.api.Goal;
import dev.lapwing.instances.io.audit.Account;
import dev.lapwing.instances.io.audit.Audit;
import dev.lapwing.instances.io.building.Members;
import dev.lapwing.instances.io.building.PairsBuilder;
import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.decoding.Numeral;
import dev.lapwing.instances.io.frame.CapacityMargins;
import dev.lapwing.instances.io.frame.Chosen;
import dev.lapwing.instances.io.frame.Column;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.frame.Row;
import dev.lapwing.instances.io.frame.Sample;
import dev.lapwing.instances.io.reading.Contents;
import dev.lapwing.instances.io.reading.Form;
import dev.lapwing.instances.io.reading.Meanings;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.responses.Respondents;
import dev.lapwing.instances.io.responses.Responses;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads ranked wishes as sparse costs: a row for each person, a column for each thing wished for, and the rank as the cost. */
public final class WishReader {
    private static final Pattern NO_WISH =
            Pattern.compile("[-–—]*|n/a|na|nan|null|none|no[ _-]?(pref(erence)?|choice|wish)s?|\\(?blank\\)?");
    private static final int NONE = -1;

    private final WishHeader header;
    private final Sample sample;
    private final CapacityMargins margins;
    private final Reading reading;
    private final List<Column> ranked;
    private final Responses responses;
    private final Account account;
    private final List<Wishes> lines = new ArrayList<>();

    /** Each thing is numbered once, whatever its spelling, and goes by the first. */
    private final Map<String, Integer> thingOfSpelling = new HashMap<>();

    private final Map<String, Integer> thingOfGist = new HashMap<>();
    private final List<String> things = new ArrayList<>();

    private boolean afterGap;

    /** {@code things} has the thing at each rank, or {@link #NONE}. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Wishes(long line, int[] things) {}

    public WishReader(WishHeader header, Sample sample, CapacityMargins margins, Reading reading) {
        requireMinimizing(reading);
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
        if (ranked.isEmpty()) {
            throw reading.refuse("there are no wishes in it");
        }
        Respondents who =
                Respondents.of(others, Chosen.columns(reading.options.names(), "--name", others, reading), reading);
        others.removeIf(column -> who.names().contains(column) || column.isBlank());
        others.forEach(column -> reading.leftOut().add(column.toString()));
        responses = new Responses(who, reading);
        account = new Account(header.line(), who.names(), ranked, others);
        if (header.isByPlace()) {
            account.noteByPlace();
        }
    }

    public static void requireMinimizing(Reading reading) {
        if (reading.options.goal() == Goal.MAXIMIZE) {
            throw reading.refuse("it holds ranked wishes, whose first choice is the least rank; leave out --maximize");
        }
    }

    public Contents read() {
        Row first = header.body().get(0);
        sample.rows().stream()
                .takeWhile(row -> !row.equals(first)
                        && (header.line() == null
                                || row.line().number() != header.line().number()))
                .forEach(row -> leaveOut("title", row.line()));
        int width =
                header.line() == null ? header.columns().size() : header.line().size();
        sample.forEachLineFrom(first, line -> take(line, width));
        margins.requireNoRow();
        int[] kept = responses.kept();
        account.merge(responses.merges());
        Members columns = new Members();
        PairsBuilder pairs = new PairsBuilder(reading, first.line().origin().lineName());
        for (int row = 0; row < kept.length; row++) {
            addPairs(row, lines.get(kept[row]), responses.label(kept[row]), columns, pairs);
        }
        if (pairs.size() == 0) {
            throw reading.refuse("there are no wishes in it");
        }
        List<String> columnLabels = columns.ordered();
        pairs.renumber(row -> row, columns.placesIn(columnLabels));
        Contents read = reading.finish(
                        Form.WISHES,
                        pairs.build(kept.length, columns.size()),
                        Arrays.stream(kept).mapToObj(responses::label).toList(),
                        columnLabels)
                .withCapacities(margins.perRow(Arrays.stream(kept)), null);
        return Audit.passed(read, account, reading);
    }

    private void leaveOut(String kind, Line line) {
        reading.leftOut().line(kind, line.place(), line.label(line.start()));
        account.drop(List.of(line));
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
                && (afterGap || line.cell(0).matches("```|.*: ?\\d+") || sample.hasCommentMark(line))) {
            leaveOut("note", line);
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
        if (lines.size() % PairsBuilder.STRETCH == 0) {
            reading.requireRoomToGrow(lines.size() + 1L, 8L * ranked.size());
        }
        int[] wishes = header.isListed()
                ? Rankings.split(line.label(ranked.get(0).index()), header.mark()).stream()
                        .mapToInt(this::thing)
                        .toArray()
                : header.ranked().stream()
                        .mapToInt(column -> ranked.contains(column) ? thing(line.label(column.index())) : NONE)
                        .toArray();
        responses.add(line);
        account.see(line);
        margins.addRow(line);
        lines.add(new Wishes(line.number(), wishes));
    }

    private int thing(String cell) {
        return thingOfSpelling.computeIfAbsent(cell, written -> {
            String meant = written.matches("-?\\d{1,15}(\\.0)?")
                    ? reading.meanings().ofNumber(Double.parseDouble(written))
                    : reading.meanings().ofWord(written);
            String spelling = meant == null ? written : meant;
            String gist = Names.folded(Normalizer.normalize(spelling, Normalizer.Form.NFKC))
                    .replaceAll("[\\s\\p{Z}]+", " ")
                    .replaceFirst("^(\\d+)\\.0$|(?<=\\p{L})\\.$", "$1");
            if (NO_WISH.matcher(gist).matches() || (!spelling.equals(written) && gist.equals(Meanings.FORBIDDEN))) {
                return NONE;
            }
            Integer known = thingOfGist.putIfAbsent(gist, things.size());
            if (known != null) {
                reading.oddity(
                        "spellings that differ only in case, spaces or a full stop are one wish",
                        Reading.quote(spelling) + " is " + Reading.quote(things.get(known)));
                return known;
            }
            things.add(spelling.matches("\\d+\\.0") ? gist : spelling);
            return things.size() - 1;
        });
    }

    private void addPairs(int row, Wishes wishes, String label, Members columns, PairsBuilder pairs) {
        Numeral rank = new Numeral(reading);
        Set<Integer> seen = new HashSet<>();
        boolean repeats = false;
        for (int place = 0; place < wishes.things.length; place++) {
            int thing = wishes.things[place];
            if (thing != NONE && seen.add(thing)) {
                pairs.add(row, columns.numberOf(things.get(thing)), rank.of(place + 1), wishes.line);
            } else {
                repeats |= thing != NONE;
            }
        }
        if (repeats) {
            reading.oddity("a wish that a person repeats has its best rank", Reading.quote(label));
        }
        if (seen.isEmpty() && reading.options.missing() == null) {
            reading.oddity(
                    "those with no wishes can take nothing (--partial lets them stay out)", Reading.quote(label));
        }
    }
}
