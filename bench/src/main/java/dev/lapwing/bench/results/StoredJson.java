package dev.lapwing.bench.results;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lapwing.instances.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** The JSON form of everything stored. Each file is one object whose first field is the format's version. */
public final class StoredJson {
    /** Raise it with any change that an older Lapwing would misread, and migrate older files in {@link #read}. */
    private static final int VERSION = 1;

    /** For JSON that carries no version. */
    public static final ObjectMapper MAPPER = new ObjectMapper()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);

    private StoredJson() {}

    static void write(Path file, Record value) throws IOException {
        ObjectNode json = MAPPER.createObjectNode().put("version", VERSION);
        json.setAll(MAPPER.<ObjectNode>valueToTree(value));
        AtomicFile.write(file, json.toPrettyString() + "\n");
    }

    static <T> T read(Path file, Class<T> type) throws IOException {
        try {
            JsonNode json = MAPPER.readTree(Files.readAllBytes(file));
            int version = json.path("version").asInt(0);
            if (version != VERSION) {
                throw new IllegalArgumentException(
                        version > VERSION
                                ? file + " has format version " + version + ", and this Lapwing reads up to " + VERSION
                                        + "; use a newer one"
                                : file + " is not a Lapwing result: it has no format version");
            }
            addLaterFields(json);
            return MAPPER.treeToValue(json, type);
        } catch (JacksonException damaged) {
            throw new IllegalArgumentException(
                    file + " is damaged: "
                            + damaged.getOriginalMessage().lines().findFirst().orElse(""),
                    damaged);
        }
    }

    /** These fields are left out where they say nothing, as they are in all files of Lapwing 1.0. */
    private static void addLaterFields(JsonNode json) {
        for (JsonNode experiment : json.has("experiments") ? json.get("experiments") : List.of(json)) {
            if (experiment.get("suite") instanceof ObjectNode suite) {
                suite.putIfAbsent("durationMillis", suite.numberNode(0));
                suite.putIfAbsent("precision", suite.numberNode(0));
            }
            for (JsonNode block : experiment.path("suite").path("blocks")) {
                if (block instanceof ObjectNode settings) {
                    settings.putIfAbsent("extraSizes", settings.numberNode(0));
                    settings.putIfAbsent("moreSeeds", settings.booleanNode(false));
                }
            }
        }
        List<JsonNode> cells = new ArrayList<>(List.of(json));
        if (json instanceof ObjectNode results && json.has("cells")) {
            results.putIfAbsent("extraCells", results.arrayNode());
            json.get("cells").forEach(cells::add);
            json.get("extraCells").forEach(cells::add);
        }
        for (JsonNode cell : cells) {
            if (cell instanceof ObjectNode fields && cell.has("solver")) {
                fields.putIfAbsent("approximate", fields.booleanNode(false));
            }
            if (cell.get("instance") instanceof ObjectNode instance) {
                instance.putIfAbsent("content", MAPPER.nullNode());
            }
            if (cell.get("answer") instanceof ObjectNode answer) {
                answer.putIfAbsent("counters", MAPPER.createObjectNode());
                answer.putIfAbsent("excess", MAPPER.nullNode());
                answer.putIfAbsent("matrices", answer.numberNode(0));
            }
            if (cell.get("timing") instanceof ObjectNode timing) {
                timing.putIfAbsent("phaseMillis", MAPPER.createObjectNode());
                timing.putIfAbsent("steadiness", MAPPER.nullNode());
                timing.putIfAbsent("rounds", MAPPER.createArrayNode());
                timing.putIfAbsent("apart", timing.booleanNode(false));
            }
        }
    }

    /** A short hash of a value's JSON form, for names and ids. */
    public static String fingerprint(List<?> parts) throws IOException {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(MAPPER.writeValueAsBytes(parts));
            return HexFormat.of().formatHex(hash, 0, 8);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
