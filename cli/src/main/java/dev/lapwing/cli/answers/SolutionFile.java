package dev.lapwing.cli.answers;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.lapwing.assignment.Potentials;
import dev.lapwing.assignment.UnmatchedSide;
import dev.lapwing.cli.terminal.Terminal;
import dev.lapwing.instances.io.Answer;
import dev.lapwing.instances.io.AnswerOptions;
import dev.lapwing.instances.io.BadInputException;
import dev.lapwing.instances.io.CostFiles;
import dev.lapwing.instances.io.CostTable;
import dev.lapwing.instances.io.answers.DimacsSolution;
import dev.lapwing.verify.Claim;
import dev.lapwing.verify.Question;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** An answer to check. The JSON of {@code solve} and DIMACS solutions, which state more than pairs, are read here, and all else by {@link CostFiles#readAnswer}. */
public final class SolutionFile {
    private static final int MOST_BYTES = 1 << 29;

    private final String name;
    private final byte[] bytes;
    private final JsonNode json;

    private SolutionFile(byte[] bytes, String name) throws IOException {
        this.name = name;
        this.bytes = bytes;
        if (bytes.length > MOST_BYTES) {
            throw refuse("it is longer than the limit of " + MOST_BYTES + " bytes");
        }
        json = jsonObject();
    }

    /** Reads a file, or standard input for "-". */
    public static SolutionFile open(String file, Terminal terminal) throws IOException {
        if (file.equals("-")) {
            return new SolutionFile(terminal.in().readNBytes(MOST_BYTES + 1), "stdin");
        }
        if (Files.isDirectory(Path.of(file))) {
            throw new IllegalArgumentException(file + ": this is a folder, not a file");
        }
        try (InputStream bytes = Files.newInputStream(Path.of(file))) {
            return new SolutionFile(bytes.readNBytes(MOST_BYTES + 1), file);
        }
    }

    /** The missing node unless the bytes are a JSON object, in any encoding. */
    private JsonNode jsonObject() throws IOException {
        String start = new String(bytes, 0, Math.min(bytes.length, 1024), StandardCharsets.ISO_8859_1);
        if (!start.matches("(?s)[^!-~]*\\{.*")) {
            return MissingNode.getInstance();
        }
        try {
            return new ObjectMapper()
                    .enable(
                            DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS,
                            DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(CostFiles.readText(new ByteArrayInputStream(bytes), name, MOST_BYTES));
        } catch (JacksonException notJson) {
            // It may be a Python dictionary or JSON Lines. If not, the other reader says what is wrong.
            return MissingNode.getInstance();
        }
    }

    private IllegalArgumentException refuse(String cause) {
        return new IllegalArgumentException(name + ": " + cause);
    }

    /** Whether it is UTF-8, or marked as UTF-16. Such an answer keeps its encoding, whatever that of the costs is. */
    public boolean isUnicode() {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException other) {
            return bytes.length > 1 && (bytes[0] & 0xFF) + (bytes[1] & 0xFF) == 0xFF + 0xFE;
        }
    }

    public boolean saysMaximize() {
        return json.path("maximize").asBoolean();
    }

    /** The cutoff that the file says it was solved with. */
    public @Nullable BigDecimal cutoff() {
        return isOwn() && json.hasNonNull("cutoff") ? number(json.path("cutoff")) : null;
    }

    /** The JSON of {@code solve} shows that it had capacities, or forbidden or fixed pairs, but not which. */
    public void requireSameRules(CostTable table) {
        for (String form : List.of("forbidden", "fixed")) {
            if (isOwn()
                    && json.path("inputs").findValuesAsText("form").contains(form)
                    && table.summaries().stream().noneMatch(read -> read.form().equals(form))) {
                throw refuse("it was solved with " + form + " pairs; give check the same "
                        + (form.equals("fixed") ? "--fix" : "--forbid"));
            }
        }
        if (isOwn() && json.has("filled") && !table.hasCapacities()) {
            throw refuse("it was solved with capacities; give check the same --per-row and --per-column");
        }
    }

    /** The question that the file says it answers. */
    public Question question() {
        if (!isOwn()) {
            return Question.optimum();
        }
        if (json.has("objective")) {
            if (!json.has("unmatchedCost")) {
                throw refuse(
                        "it has an objective, but not the cost of staying unmatched; give that with --unmatched-cost");
            }
            return Question.withUnmatchedCost(
                    number(json.path("unmatchedCost")).doubleValue(),
                    switch (json.path("unmatchedSide").asText("smaller")) {
                        case "rows" -> UnmatchedSide.ROWS;
                        case "columns" -> UnmatchedSide.COLUMNS;
                        case "both" -> UnmatchedSide.BOTH;
                        default -> UnmatchedSide.SMALLER;
                    });
        }
        return json.has("bottleneck")
                ? Question.bottleneck()
                : json.path("partial").asBoolean() ? Question.partial() : Question.optimum();
    }

    /** What the file claims. Says how it was read. */
    public Claim claim(CostTable table, AnswerOptions options, Consumer<String> notices) {
        String text = text();
        if (!isOwn() && DimacsSolution.recognizes(text, table.rowLabels())) {
            try {
                return DimacsClaim.of(new DimacsSolution(text), table, line -> notices.accept(name + ": " + line));
            } catch (IllegalArgumentException malformed) {
                throw refuse(String.valueOf(malformed.getMessage()));
            }
        }
        if (!isOwn()) {
            Answer answer = CostFiles.readAnswer(new ByteArrayInputStream(bytes), name, table, options);
            answer.lines().forEach(notices);
            return new Claim.Optimal(answer.pairs(), null, null, null);
        }
        Claim claim = fromJson();
        String unchecked = Stream.concat(
                        Stream.of("solutions", "ranges", "unique", "objective", "bottleneck", "rankCounts"),
                        table.hasCapacities()
                                ? Stream.of("rowLoads", "columnLoads", "rowPotentials", "columnPotentials", "witness")
                                : Stream.empty())
                .filter(json::has)
                .map(field -> "the field '" + field + "'")
                .collect(Collectors.joining(", "));
        int count = json.path("pairs").size();
        notices.accept(name + ": read "
                + (isInfeasible() ? "a claim of infeasibility" : count + (count == 1 ? " pair" : " pairs"))
                + " as the JSON of solve, counting from 0" + (unchecked.isEmpty() ? "" : "; left out " + unchecked));
        return claim;
    }

    /** The bytes as text, unpacked if they are gzipped. It is empty if they are neither. */
    private String text() {
        boolean packed = bytes.length > 1 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
        try (InputStream in =
                packed ? new GZIPInputStream(new ByteArrayInputStream(bytes)) : new ByteArrayInputStream(bytes)) {
            return CostFiles.readText(
                    in, name, packed ? Math.min(MOST_BYTES / 200, bytes.length + (1 << 18)) * 200 : MOST_BYTES);
        } catch (IOException | BadInputException notText) {
            return ""; // The other reader says what is wrong, if anything is.
        }
    }

    private boolean isInfeasible() {
        return json.path("status").asText().equals("infeasible");
    }

    private boolean isOwn() {
        return isInfeasible()
                || (json.path("pairs").isArray()
                        && json.path("pairs")
                                .valueStream()
                                .allMatch(pair ->
                                        (pair.path(0).isNumber() && pair.path(1).isNumber())
                                                || (pair.path("row").isNumber()
                                                        && pair.path("column").isNumber())));
    }

    private Claim fromJson() {
        if (isInfeasible()) {
            JsonNode witness = json.path("witness");
            return new Claim.Impossible(indices(witness.path("rows")), indices(witness.path("columns")));
        }
        List<int[]> pairs = json.path("pairs")
                .valueStream()
                .map(pair -> pair.isArray()
                        ? new int[] {index(pair.path(0)), index(pair.path(1))}
                        : new int[] {index(pair.path("row")), index(pair.path("column"))})
                .toList();
        return new Claim.Optimal(
                pairs,
                json.has("cost") ? number(json.path("cost")) : null,
                potentials("rowPotentials"),
                potentials("columnPotentials"));
    }

    private int index(JsonNode node) {
        if (!node.isInt()) {
            throw refuse("an index is missing, or is not a whole number: '" + node + "'");
        }
        return node.intValue();
    }

    private int[] indices(JsonNode list) {
        return list.valueStream().mapToInt(this::index).toArray();
    }

    private BigDecimal number(JsonNode node) {
        if (!node.isNumber() || Math.abs(node.decimalValue().scale()) > 2000) {
            throw refuse("'" + node + "' is not a number within the range of costs");
        }
        return node.decimalValue();
    }

    /**
     * Reads potentials. A decimal with few digits is taken as the nearest double, and a whole number or a decimal with
     * many digits is taken exactly.
     */
    private @Nullable Potentials potentials(String field) {
        return !json.path(field).isArray()
                ? null
                : Potentials.of(json.path(field)
                        .valueStream()
                        .map(this::number)
                        .map(number -> number.scale() > 0 && number.precision() <= 18
                                ? new BigDecimal(number.doubleValue())
                                : number)
                        .toList());
    }
}
