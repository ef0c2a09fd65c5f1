package dev.lapwing.cli.answers;

import dev.lapwing.assignment.Allocation;
import dev.lapwing.assignment.Assignment;
import dev.lapwing.cli.terminal.Terminal;
import dev.lapwing.instances.io.AtomicFile;
import dev.lapwing.instances.io.CostTable;
import dev.lapwing.report.CsvText;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The file that {@code solve --out} writes. {@code compare --out} takes the same names. */
public record AnswerFile(Path path, boolean json, boolean listsUnassigned) {
    private static final Pattern PADDING = Pattern.compile("^[\\p{Z}\\p{C}]+|[\\p{Z}\\p{C}]+\\z");

    /** Refuses a bad name before any work is done. */
    public static AnswerFile at(Path path, List<String> inputs) throws IOException {
        String name = path.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".csv") && !name.endsWith(".json")) {
            throw new IllegalArgumentException("--out takes a name that ends in .csv or .json, not " + path);
        }
        requireWritable(path, inputs);
        return new AnswerFile(path, name.endsWith(".json"), false);
    }

    /** The same file, in whose CSV those without a pair get a line with empty cells beside their label. */
    public AnswerFile listingUnassigned(boolean lists) {
        return new AnswerFile(path, json, lists);
    }

    /** Refuses a path whose folder does not exist, or that is one of the input files. */
    public static void requireWritable(Path path, List<String> inputs) throws IOException {
        if (!Files.isDirectory(Objects.requireNonNull(path.toAbsolutePath().getParent()))) {
            throw new IllegalArgumentException("cannot write " + path + ": its folder does not exist");
        }
        for (String input : inputs) {
            if (Files.exists(path) && Files.exists(Path.of(input)) && Files.isSameFile(path, Path.of(input))) {
                throw new IllegalArgumentException("that would overwrite the input " + input + "; choose another name");
            }
        }
    }

    public void write(Solved solved, Terminal terminal) throws IOException {
        if (json) {
            StringWriter text = new StringWriter();
            AnswerJson.write(solved, text);
            AtomicFile.write(path, text.toString());
        } else if (solved.outcome() instanceof Assignment) {
            AtomicFile.write(path, CsvText.of(lines(solved, listsUnassigned)));
        } else {
            leaveAsItWas(terminal);
        }
    }

    public void write(SolvedBatch batch, Terminal terminal) throws IOException {
        if (json) {
            StringWriter text = new StringWriter();
            batch.writeJson(text);
            AtomicFile.write(path, text.toString());
        } else if (batch.csv(false).findAny().isPresent()) {
            AtomicFile.write(path, CsvText.of(batch.csv(listsUnassigned)));
        } else {
            leaveAsItWas(terminal);
        }
    }

    public void write(Allocated answer, Terminal terminal) throws IOException {
        if (json) {
            StringWriter text = new StringWriter();
            AllocationJson.write(answer, text);
            AtomicFile.write(path, text.toString());
        } else if (answer.outcome() instanceof Allocation allocation) {
            List<Assignment.Pair> pairs = allocation.pairs();
            Stream<List<String>> lines = Stream.concat(
                    Stream.of(List.of("row", "column", "cost")),
                    pairs.stream().map(pair -> Solved.csvCells(answer.table(), pair)));
            AtomicFile.write(
                    path,
                    CsvText.of(withUnassigned(
                            withIndices(lines, answer.table(), pairs.stream()),
                            listsUnassigned,
                            answer.table(),
                            pairs)));
        } else {
            leaveAsItWas(terminal);
        }
    }

    private void leaveAsItWas(Terminal terminal) {
        terminal.notice("note: there are no pairs to save, so " + path + " is left as it was");
    }

    static Stream<List<String>> lines(Solved solved, boolean listsUnassigned) {
        List<Assignment> assignments = solved.reply() instanceof RankingReply ranking
                ? ranking.ranked()
                : List.of(solved.outcome().orElseThrow());
        Stream<List<String>> lines = withIndices(
                solved.reply().csv(solved),
                solved.table(),
                assignments.stream().flatMap(assignment -> assignment.pairs().stream()));
        return withUnassigned(
                lines, listsUnassigned, solved.table(), assignments.get(0).pairs());
    }

    private static Stream<List<String>> withUnassigned(
            Stream<List<String>> lines, boolean wanted, CostTable table, List<Assignment.Pair> pairs) {
        if (!wanted) {
            return lines;
        }
        List<List<String>> all = lines.collect(Collectors.toCollection(ArrayList::new));
        List<String> header = all.get(0);
        for (String side : List.of("row", "column")) {
            boolean ofRows = side.equals("row");
            BitSet placed = new BitSet();
            pairs.forEach(pair -> placed.set(ofRows ? pair.row() : pair.column()));
            for (int member = placed.nextClearBit(0);
                    member < (ofRows ? table.problem().rows() : table.problem().columns());
                    member = placed.nextClearBit(member + 1)) {
                Map<String, String> cells = Map.of(
                        side,
                        CsvText.protect(ofRows ? table.rowName(member) : table.columnName(member)),
                        side + "Index",
                        Integer.toString(member));
                all.add(header.stream()
                        .map(heading -> cells.getOrDefault(heading, ""))
                        .toList());
            }
        }
        return all.stream();
    }

    /** Where labels do not tell the rows or the columns apart, each line ends in its indices. */
    private static Stream<List<String>> withIndices(
            Stream<List<String>> lines, CostTable table, Stream<Assignment.Pair> pairs) {
        if (areDistinct(table.rowLabels().size(), table::rowName)
                && areDistinct(table.columnLabels().size(), table::columnName)) {
            return lines;
        }
        Iterator<List<String>> indices = Stream.concat(
                        Stream.of(List.of("rowIndex", "columnIndex")),
                        pairs.map(pair -> List.of(Integer.toString(pair.row()), Integer.toString(pair.column()))))
                .iterator();
        // A line without a name is that of a rank at which all stay out.
        return lines.map(line -> Replies.joined(line, line.get(1).isEmpty() ? List.of("", "") : indices.next()));
    }

    /** Whether they still differ when they have been written and read again, which drops the spaces around them. */
    private static boolean areDistinct(int count, IntFunction<String> name) {
        Set<String> seen = new HashSet<>(Set.of(""));
        return IntStream.range(0, count)
                .mapToObj(k -> Normalizer.normalize(CsvText.protect(name.apply(k)), Normalizer.Form.NFC))
                .allMatch(written -> seen.add(PADDING.matcher(written).replaceAll("")));
    }
}
