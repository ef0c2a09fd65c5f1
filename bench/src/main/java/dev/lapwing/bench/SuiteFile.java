package dev.lapwing.bench;

import dev.lapwing.bench.results.Suite;
import dev.lapwing.bench.results.Suite.Block;
import dev.lapwing.bench.results.Suite.Iterations;
import dev.lapwing.host.Catalog;
import dev.lapwing.instances.io.CostFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the text form of a suite: a version line, then {@code key = value} lines, in blocks that each start at a [name]. */
public final class SuiteFile {
    /** The suites that ship with Lapwing. */
    public static final List<String> SHIPPED = List.of("quick");

    private static final int LONGEST_FILE = 1 << 20;
    private static final Pattern VERSION_LINE = Pattern.compile("lapwing-suite\\s+(\\d{1,6})");
    private static final List<String> BLOCK_KEYS = List.of("solvers", "families", "files", "sizes", "seeds");
    private static final List<String> SUITE_KEYS =
            List.of("budget", "forks", "warmup", "measurement", "jvm-flags", "reference", "peers");

    private record Entry(int line, String value) {}

    private final String source;
    private final Path folder;
    private final Map<String, Entry> top = new HashMap<>();
    private final List<Map<String, Entry>> blocks = new ArrayList<>();

    /** Reads a shipped suite by name, or any other by path. */
    public static SuiteFile open(String nameOrPath) throws IOException {
        boolean shipped = SHIPPED.contains(nameOrPath);
        Path file = Path.of(nameOrPath);
        if (!shipped && (!Files.exists(file) || Files.isDirectory(file))) {
            throw new IllegalArgumentException(
                    "'" + nameOrPath + "' is neither a file nor one of the suites " + String.join(", ", SHIPPED));
        }
        try (InputStream in =
                shipped ? SuiteFile.class.getResourceAsStream(nameOrPath + ".suite") : Files.newInputStream(file)) {
            String text = CostFiles.readText(Objects.requireNonNull(in), nameOrPath, LONGEST_FILE);
            return new SuiteFile(nameOrPath, Objects.requireNonNullElse(file.getParent(), Path.of("")), text);
        }
    }

    SuiteFile(String source, Path folder, String text) {
        this.source = source;
        this.folder = folder;
        List<String> lines = text.lines()
                .map(line -> line.replaceFirst("(^|\\s)#.*", "")
                        .replace('\u00A0', ' ')
                        .strip())
                .toList();
        int first = IntStream.range(0, lines.size())
                .filter(k -> !lines.get(k).isEmpty())
                .findFirst()
                .orElse(0);
        Matcher version = VERSION_LINE.matcher(lines.isEmpty() ? "" : lines.get(first));
        if (!version.matches() || !version.group(1).equals("1")) {
            throw mistake(
                    first + 1,
                    version.matches()
                            ? "this Lapwing reads suites of version 1, not " + version.group(1)
                            : "a suite starts with the line 'lapwing-suite 1'");
        }
        for (int k = first + 1; k < lines.size(); k++) {
            if (lines.get(k).matches("\\[.*]")) {
                blocks.add(new HashMap<>(Map.of("", new Entry(k + 1, ""))));
            } else if (!lines.get(k).isEmpty()) {
                addEntry(k + 1, lines.get(k));
            }
        }
        if (blocks.isEmpty()) {
            blocks.add(Map.of("", new Entry(first + 1, "")));
        }
    }

    private void addEntry(int line, String text) {
        String[] parts = text.split("\\s*=\\s*", 2);
        if (parts.length < 2 || !(BLOCK_KEYS.contains(parts[0]) || SUITE_KEYS.contains(parts[0]))) {
            throw mistake(
                    line,
                    "expected 'key = value' with one of the keys " + String.join(", ", BLOCK_KEYS) + ", "
                            + String.join(", ", SUITE_KEYS));
        }
        if (!blocks.isEmpty() && SUITE_KEYS.contains(parts[0])) {
            throw mistake(line, parts[0] + " holds for the whole suite; move it above the first [block]");
        }
        Entry earlier =
                (blocks.isEmpty() ? top : blocks.get(blocks.size() - 1)).put(parts[0], new Entry(line, parts[1]));
        if (earlier != null) {
            throw mistake(line, parts[0] + " was already set at line " + earlier.line());
        }
    }

    private IllegalArgumentException mistake(int line, String cause) {
        return new IllegalArgumentException(source + ", line " + line + ": " + cause);
    }

    /** Whether the suite asks for the peers, as --peers does. */
    public boolean wantsPeers() {
        return value(top, "peers", "no", text -> {
            if (!text.equals("yes") && !text.equals("no")) {
                throw new IllegalArgumentException("peers is yes or no");
            }
            return text.equals("yes");
        });
    }

    /** The suite, with every name checked. Solvers named in {@code absent} are left out. */
    public Suite resolve(Catalog catalog, Set<String> absent) {
        UnaryOperator<String> knownSolver = name -> {
            String id = Entrant.parse(name).id();
            if (!absent.contains(id)) {
                catalog.solver(id); // refuses an unknown one
            }
            return name;
        };
        List<Block> resolved = new ArrayList<>();
        for (Map<String, Entry> block : blocks) {
            List<String> everySolver =
                    catalog.solvers().stream().map(solver -> solver.info().id()).toList();
            List<String> solvers = value(
                            block, "solvers", "all", text -> text.equals("all") ? everySolver : list(text, knownSolver))
                    .stream()
                    .filter(name -> !absent.contains(Entrant.parse(name).id()))
                    .toList();
            List<String> families = value(
                    block,
                    "families",
                    "",
                    text -> list(text, id -> catalog.family(id).id()));
            List<String> files = value(block, "files", "", text -> list(text, this::existingFile));
            List<Integer> sizes = value(
                    block,
                    "sizes",
                    "",
                    text -> list(text, size -> whole(size, 1, 100_000_000).intValue()));
            List<Long> seeds = value(block, "seeds", "1", text -> list(text, seed -> whole(seed, 0, Long.MAX_VALUE)));
            if (families.isEmpty() ? files.isEmpty() : sizes.isEmpty() || seeds.isEmpty()) {
                throw mistake(
                        Objects.requireNonNull(block.get("")).line(),
                        "nothing to run here: give files, or families and sizes");
            }
            resolved.add(
                    new Block(solvers, families, files, sizes.stream().sorted().toList(), seeds));
        }
        return new Suite(
                String.valueOf(Path.of(source).getFileName()).replaceFirst("\\.[^.]*$", ""),
                resolved,
                value(top, "budget", "10s", Durations::parse).toMillis(),
                value(top, "forks", "2", text -> whole(text, 1, 1000).intValue()),
                value(top, "warmup", "3 x 500ms", SuiteFile::iterations),
                value(top, "measurement", "3 x 300ms", SuiteFile::iterations),
                value(top, "jvm-flags", "", SuiteFile::flags),
                value(top, "reference", "", text -> text.isEmpty() ? text : knownSolver.apply(text)));
    }

    private <T> T value(Map<String, Entry> block, String key, String otherwise, Function<String, T> parser) {
        Entry entry = block.getOrDefault(key, top.getOrDefault(key, new Entry(1, otherwise)));
        try {
            return parser.apply(entry.value());
        } catch (IllegalArgumentException wrong) {
            throw mistake(entry.line(), String.valueOf(wrong.getMessage()));
        }
    }

    private static <T> List<T> list(String text, Function<String, T> parser) {
        return Arrays.stream(text.split(","))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .map(parser)
                .distinct()
                .toList();
    }

    private String existingFile(String name) {
        Path file = folder.resolve(name).normalize();
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException("there is no file " + file);
        }
        return file.toString();
    }

    private static Long whole(String text, long least, long most) {
        if (!text.matches("\\d{1,18}") || Long.parseLong(text) < least || Long.parseLong(text) > most) {
            throw new IllegalArgumentException("'" + text + "' is not a whole number from " + least
                    + (most == Long.MAX_VALUE ? "" : " to " + most));
        }
        return Long.valueOf(text);
    }

    private static Iterations iterations(String text) {
        String[] parts = text.split("\\s*[x×]\\s*", -1);
        if (parts.length != 2) {
            throw new IllegalArgumentException("'" + text + "' is not a count and a time, such as 3 x 200ms");
        }
        return new Iterations(
                whole(parts[0], 1, 10_000).intValue(), Durations.parse(parts[1]).toMillis());
    }

    private static List<String> flags(String text) {
        List<String> flags = text.isEmpty() ? List.of() : List.of(text.split("\\s+"));
        if (!flags.stream().allMatch(flag -> flag.startsWith("-"))) {
            throw new IllegalArgumentException("each JVM flag starts with a dash and has no blank in it");
        }
        return flags;
    }
}
