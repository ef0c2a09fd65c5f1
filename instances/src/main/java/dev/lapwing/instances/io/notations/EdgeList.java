package dev.lapwing.instances.io.notations;

import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.decoding.TextHead;
import dev.lapwing.instances.io.decoding.TextLines;
import dev.lapwing.instances.io.reading.Contents;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.table.TableReader;
import java.io.BufferedReader;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The edge lists of networkx, whose lines have two nodes and a dictionary: {@code Alba cut {'weight': 4}}. */
public final class EdgeList {
    private static final Pattern EDGE = Pattern.compile("([^{}]+?)([ ,;|\\t])\\{(|\\s*['\"].*)\\}");
    private static final Pattern ENTRY = Pattern.compile(
            "['\"]([^'\"]+)['\"]\\s*:\\s*(?:(?:np|numpy)\\.\\w+\\(([^)]*)\\)|'([^']*)'|\"([^\"]*)\"|([^,]+))");
    private static final String WEIGHT = "weight";

    private EdgeList() {}

    private static Stream<String> edges(TextHead head) {
        return head.wholeLines().map(String::strip).filter(line -> !line.isEmpty() && !line.startsWith("#"));
    }

    public static boolean recognizes(TextHead head) {
        return head.text().indexOf('{') > 0
                && edges(head)
                        .findFirst()
                        .map(EDGE::matcher)
                        .filter(edge -> edge.matches()
                                && ends(edge).size() == 2
                                && !edge.group(1).endsWith("="))
                        .isPresent();
    }

    private static List<String> ends(Matcher edge) {
        return List.of(edge.group(1).strip().split(edge.group(2).equals(" ") ? "\\s+" : Pattern.quote(edge.group(2))));
    }

    public static Contents read(TextHead head, BufferedReader text, Reading reading) {
        List<String> found = edges(head)
                .flatMap(line -> data(line).keySet().stream())
                .distinct()
                .toList();
        List<String> keys = found.isEmpty() ? List.of(WEIGHT) : found;
        TextLines lines = new TextLines(text, reading);
        Iterator<Line> edges = lines.split(line -> {
            if (line.startsWith("#")) {
                return null;
            }
            Matcher edge = EDGE.matcher(line);
            Map<String, String> data = data(line);
            if (!edge.matches() || ends(edge).size() != 2 || !keys.containsAll(data.keySet())) {
                throw reading.refuse(
                        lines.number(),
                        "an edge has two nodes, and then a dictionary with the keys of the first edges; write nodes with spaces in their names with another delimiter");
            }
            if (keys.contains(WEIGHT) && reading.options.missing() == null && data.putIfAbsent(WEIGHT, "1") == null) {
                reading.notice("an edge without a weight has the weight 1, as in networkx");
            }
            return Stream.concat(ends(edge).stream(), keys.stream().map(key -> data.getOrDefault(key, "")))
                    .toList();
        });
        Line header = new Line(
                0, Stream.concat(Stream.of("source", "target"), keys.stream()).toList(), Line.Origin.JSON);
        return TableReader.readEdges(header.before(edges), reading);
    }

    private static Map<String, String> data(String line) {
        Map<String, String> data = new LinkedHashMap<>();
        ENTRY.matcher(line.substring(line.indexOf('{') + 1, Math.max(line.indexOf('{') + 1, line.length() - 1)))
                .results()
                .forEach(entry -> data.put(
                        entry.group(1),
                        IntStream.rangeClosed(2, 5)
                                .mapToObj(entry::group)
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElseThrow()
                                .strip()));
        return data;
    }
}
