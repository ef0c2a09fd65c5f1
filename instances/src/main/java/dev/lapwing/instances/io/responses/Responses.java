package dev.lapwing.instances.io.responses;

import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.frame.Column;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.reading.Way;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The lines of a form's export. Of several from one person, the newest counts. */
public final class Responses {
    private final Respondents who;
    private final Reading reading;
    private final Map<String, List<Integer>> ofPerson = new LinkedHashMap<>();
    private final List<Response> all = new ArrayList<>();
    private final List<Merge> merges = new ArrayList<>();

    /** {@code traits} is empty where an address or the like says whose it is. */
    private record Response(String label, long line, String stamp, List<String> traits) {}

    /** Two lines that are taken for one person's, and the columns in which they differ though they should not. */
    public record Merge(String label, long line, long otherLine, List<Column> differences) {}

    public Responses(Respondents who, Reading reading) {
        this.who = who;
        this.reading = reading;
    }

    public void add(Line line) {
        String label = who.label(line);
        Column stamp = who.stamp();
        if (label.isEmpty()) {
            reading.oddity("lines without a name go by the number of their row", line.place());
        } else {
            ofPerson.computeIfAbsent(who.person(line), unseen -> new ArrayList<>(1))
                    .add(all.size());
        }
        all.add(new Response(
                label,
                line.number(),
                stamp == null ? "" : line.label(stamp.index()),
                stamp == null || who.identifies(line)
                        ? List.of()
                        : who.traits().stream()
                                .map(column -> Names.folded(line.cell(column.index())))
                                .toList()));
    }

    /** The responses that count, by the order in which they were added. Ask once, after the last. */
    public int[] kept() {
        BitSet replaced = new BitSet();
        Column stamp = who.stamp();
        List<List<Integer>> repeated =
                ofPerson.values().stream().filter(own -> own.size() > 1).toList();
        if (stamp == null) {
            repeated.forEach(
                    own -> reading.oddity("lines with the same name are kept apart", Reading.quote(label(own.get(0)))));
        } else if (!repeated.isEmpty()) {
            Timestamps times = new Timestamps(all.stream().map(Response::stamp).toList());
            for (List<Integer> own : repeated) {
                int newest = newest(own, times, stamp);
                for (int other : own) {
                    if (other != newest) {
                        replaced.set(other);
                        merges.add(merge(all.get(newest), all.get(other)));
                    }
                }
                reading.oddity(
                        "of several responses from one person, the newest counts (--ignore " + stamp.inIgnore()
                                + " keeps them all)",
                        Reading.quote(label(newest)));
            }
        }
        return IntStream.range(0, all.size()).filter(k -> !replaced.get(k)).toArray();
    }

    private int newest(List<Integer> own, Timestamps times, Column stamp) {
        int newest = times.newest(own);
        if (newest >= 0) {
            return newest;
        }
        List<String> lines = own.stream().map(k -> "line:" + all.get(k).line).toList();
        throw reading.doubt(
                Reading.quote(label(own.get(0))) + " has " + own.size() + " responses, and " + stamp
                        + " does not show which is the newest",
                Way.of(Way.Flag.IGNORE, lines.subList(0, lines.size() - 1)).to("count the last"),
                Way.of(Way.Flag.IGNORE, lines.subList(1, lines.size())).to("count the first"),
                Way.ignoring(stamp.inIgnore()).to("keep them all"));
    }

    private Merge merge(Response kept, Response other) {
        return new Merge(
                kept.label,
                Math.min(kept.line, other.line),
                Math.max(kept.line, other.line),
                IntStream.range(0, Math.min(kept.traits.size(), other.traits.size()))
                        .filter(k -> !kept.traits.get(k).equals(other.traits.get(k))
                                && !kept.traits.get(k).isEmpty()
                                && !other.traits.get(k).isEmpty())
                        .mapToObj(who.traits()::get)
                        .toList());
    }

    public String label(int response) {
        return all.get(response).label;
    }

    public List<Merge> merges() {
        return merges;
    }
}
