package dev.lapwing.instances.io.notations;

import dev.lapwing.instances.io.Format;
import dev.lapwing.instances.io.cells.CellParser;
import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.decoding.TextHead;
import dev.lapwing.instances.io.decoding.TextLines;
import dev.lapwing.instances.io.reading.Contents;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.reading.Way;
import dev.lapwing.instances.io.table.TableReader;
import dev.lapwing.instances.io.wishes.Rankings;
import java.io.BufferedReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Lines with a name, a colon and a list: of wishes, as in "Alba: Chess, Rowing", or of costs, as in "Alba: 4, 2". */
public final class NamedLists {
    private static final Pattern LINE =
            Pattern.compile("(?:- +)?([^:\\t]*?[^:\\t ]) *(?::(?!(?<=\\d:)\\d\\d\\b)|->|=>|→)\\s*(.*)");
    private static final Pattern PLAINER_LINE = Pattern.compile("([^\\t]*?[^\\t ]) +[-–=] +(.*)");
    private static final int MOST_LINES = 200;

    private final char mark;
    private final boolean areNumbers;
    private final boolean areRankings;

    private NamedLists(char mark, boolean areNumbers, boolean areRankings) {
        this.mark = mark;
        this.areNumbers = areNumbers;
        this.areRankings = areRankings;
    }

    /** Null unless all lines but a title have this form, and the first item of each list is like the others and no part of a label. */
    public static @Nullable NamedLists in(TextHead head, Reading reading) {
        if (Stream.of(":", ">", "→", " = ", " - ", " – ").noneMatch(head.text()::contains)) {
            return null;
        }
        List<Matcher> lines = new ArrayList<>();
        for (String line : head.wholeLines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !isComment(line))
                .limit(MOST_LINES)
                .toList()) {
            Matcher parts = parts(line);
            if (parts.matches() && !parts.group(1).matches(".*[;|\"].*|.*,\\S.*")) {
                lines.add(parts);
            } else if (line.replaceFirst("[,;\\t]+$", "").matches(".*[,;\\t|].*")) {
                return null;
            }
        }
        List<String> lists = lines.stream()
                .map(parts -> parts.group(2))
                .filter(list -> !list.isEmpty())
                .toList();
        boolean demanded = reading.options.demandsWishes();
        char found = Rankings.markOf(lists);
        char mark = found == 0 && demanded ? ',' : found;
        if (lists.size() < 2
                || mark == 0
                || (mark == ' ' && !demanded && lists.stream().anyMatch(list -> list.matches(".*\\d.*")))) {
            return null;
        }
        CellParser parser = new CellParser(reading);
        List<List<String>> items =
                lists.stream().map(list -> Rankings.split(list, mark)).toList();
        Set<Boolean> kinds = items.stream()
                .flatMap(List::stream)
                .map(parser::parse)
                .filter(kind -> kind == CellParser.Kind.NUMBER || kind == CellParser.Kind.TEXT)
                .map(CellParser.Kind.NUMBER::equals)
                .collect(Collectors.toSet());
        boolean areRankings = items.stream()
                .allMatch(list ->
                        Set.copyOf(list).size() == list.size() && list.stream().allMatch(item -> item.matches("\\d+")));
        boolean areNumbers = kinds.equals(Set.of(true));
        boolean namesDiffer =
                2 * lines.stream().map(parts -> parts.group(1)).distinct().count() > lines.size();
        if (areRankings
                && lines.stream().allMatch(parts -> parts.group(1).matches("\\d+"))
                && lines.stream().map(parts -> parts.group(1)).distinct().count() < lines.size()) {
            throw reading.refuse(
                    "the numbers before the colons repeat, so they may count the voters as PrefLib's do; if so, name the file with the ending .soi, and else give each line a name of its own");
        }
        return namesDiffer && (kinds.size() == 1 || demanded) ? new NamedLists(mark, areNumbers, areRankings) : null;
    }

    /** A spreadsheet may have put quotes around what it took for the first cell. */
    private static Matcher parts(String written) {
        String line = written.startsWith("\"") ? written.replace("\"", "") : written;
        return (LINE.matcher(line).matches() ? LINE : PLAINER_LINE).matcher(line);
    }

    private static boolean isComment(String line) {
        return line.matches("(#|//|```|---)(\\s.*)?|```\\w+|[,;\\s]+|sep=.");
    }

    public Contents read(BufferedReader text, Reading reading) {
        TextLines lines = new TextLines(text, reading);
        boolean wishes = reading.options.demandsWishes() || (!areNumbers && reading.options.format() != Format.TABLE);
        if (areNumbers && areRankings && reading.options.format() == null && !wishes) {
            throw reading.doubt(
                    "the numbers after each name may be a ranking of numbered things, or costs",
                    Way.of(Format.WISHES),
                    Way.of(Format.TABLE));
        }
        Iterator<Line> split = lines.split(line -> {
            Matcher parts = parts(line);
            if (isComment(line) || !parts.matches() || (parts.group(2).isEmpty() && lines.number() == 1)) {
                if (!isComment(line) && line.replaceFirst("[,;\\t]+$", "").indexOf(mark) >= 0 && mark != ' ') {
                    throw reading.refuse(
                            lines.number(), "the line has no name and colon before its list, as the others do");
                }
                reading.leftOut().line("note", "line " + lines.number(), line);
                return null;
            }
            List<String> items = Rankings.split(parts.group(2), mark);
            return wishes
                    ? List.of(parts.group(1), String.join(String.valueOf(Rankings.SPLIT), items))
                    : Stream.concat(Stream.of(parts.group(1)), items.stream()).toList();
        });
        return wishes
                ? TableReader.readLists(split, reading)
                : TableReader.read(
                        StreamSupport.stream(Spliterators.spliteratorUnknownSize(split, Spliterator.ORDERED), false)
                                .map(line -> line.withNames(1))
                                .iterator(),
                        reading,
                        true);
    }
}
