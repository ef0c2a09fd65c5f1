package dev.lapwing.bench;

import dev.lapwing.bench.results.Suite;
import dev.lapwing.bench.results.Suite.Block;
import dev.lapwing.bench.results.Suite.Iterations;
import dev.lapwing.host.Catalog;
import dev.lapwing.instances.Family;
import dev.lapwing.notation.Durations;
import dev.lapwing.notation.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Reads a suite from its {@link Settings text form}. */
public final class SuiteFile {
    /** The suites that ship with Lapwing. */
    public static final List<String> SHIPPED = List.of(
            "quick",
            "classic",
            "worst-case",
            "small",
            "tuning",
            "schools",
            "schools-peers",
            "peers",
            "peers-sizes",
            "variety",
            "applications");

    private static final List<String> BLOCK_KEYS =
            List.of("solvers", "families", "files", "sizes", "seeds", "extra-sizes");
    private static final List<String> SUITE_KEYS = List.of(
            "duration", "precision", "budget", "forks", "warmup", "measurement", "jvm-flags", "reference", "peers");

    private static final Pattern RANGE = Pattern.compile("(.*?)\\s*\\.\\.\\s*(.*)");
    private static final int MOST_SEEDS = 10_000;

    private final Path file;
    private final Settings top;

    private SuiteFile(Path file, Settings top) {
        this.file = file;
        this.top = top;
    }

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
            return new SuiteFile(
                    file,
                    Settings.read(Objects.requireNonNull(in), nameOrPath, "lapwing-suite", SUITE_KEYS, BLOCK_KEYS));
        }
    }

    /** Whether the suite asks for the peers, as --peers does. */
    public boolean wantsPeers() {
        return top.get("peers", "no", text -> {
            if (!text.equals("yes") && !text.equals("no")) {
                throw new IllegalArgumentException("peers is yes or no");
            }
            return text.equals("yes");
        });
    }

    /** The suite, with every name checked. Solvers named in {@code absent} are left out. */
    public Suite resolve(Catalog catalog, Set<String> absent) {
        List<Block> resolved = new ArrayList<>();
        for (Settings block : top.blocks()) {
            List<String> everySolver =
                    catalog.solvers().stream().map(solver -> solver.info().id()).toList();
            List<String> solvers = block.get(
                    "solvers",
                    "all",
                    text -> text.equals("all")
                            ? everySolver
                            : Entrant.expanded(Settings.list(text, name -> name), catalog, absent));
            List<String> families =
                    block.get("families", "", text -> familyIds(Settings.list(text, id -> id), catalog));
            List<String> files = block.get("files", "", text -> Settings.list(text, this::existingFile));
            List<Integer> sizes = block.get(
                    "sizes",
                    "",
                    text -> Settings.list(
                            text, size -> whole(size, 1, 100_000_000).intValue()));
            List<Long> seeds = block.get("seeds", "1", SuiteFile::seeds);
            if (families.isEmpty() ? files.isEmpty() : sizes.isEmpty() || seeds.isEmpty()) {
                throw block.mistake("nothing to run here: give files, or families and sizes");
            }
            resolved.add(new Block(
                    solvers,
                    families,
                    files,
                    sizes.stream().sorted().toList(),
                    seeds,
                    block.get("extra-sizes", "0", text -> whole(text, 0, 1000).intValue()),
                    block.get("seeds", "", String::isEmpty)));
        }
        return new Suite(
                String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""),
                resolved,
                top.get("budget", "10s", Durations::parse).toMillis(),
                top.get("forks", "6", text -> whole(text, 1, 1000).intValue()),
                top.get("warmup", "1 x 200ms", SuiteFile::iterations),
                top.get("measurement", "5 x 10ms", SuiteFile::iterations),
                top.get("jvm-flags", "", SuiteFile::flags),
                top.get("reference", "", text -> text.isEmpty() ? text : reference(text, catalog, absent)),
                top.get(
                        "duration",
                        "",
                        text -> text.isEmpty() ? 0 : Durations.parse(text).toMillis()),
                top.get("precision", "", text -> text.isEmpty() ? 0 : precision(text)));
    }

    /** The folder in which the paths of the suite's files start. */
    public Path folder() {
        return file.resolveSibling("");
    }

    /** Numbers and ranges, such as {@code 1..30, 99}. */
    static List<Long> seeds(String text) {
        Set<Long> seeds = new LinkedHashSet<>();
        for (String item : Settings.list(text, each -> each)) {
            if (item.matches("\\d+\\s*[-:]\\s*\\d+")) {
                throw new IllegalArgumentException("'" + item + "' is no seed; a range is written as 1..30");
            }
            Matcher range = RANGE.matcher(item);
            long first = whole(range.matches() ? range.group(1) : item, 0, Long.MAX_VALUE);
            long last = range.matches() ? whole(range.group(2), 0, Long.MAX_VALUE) : first;
            if (last < first) {
                throw new IllegalArgumentException("the range '" + item + "' must start with its least seed");
            }
            if (last > first && last - first + seeds.size() >= MOST_SEEDS) {
                throw new IllegalArgumentException("'" + item + "' makes more than " + MOST_SEEDS + " seeds");
            }
            LongStream.rangeClosed(first, last).forEach(seeds::add);
        }
        return List.copyOf(seeds);
    }

    /** A percentage, as a share. */
    static double precision(String text) {
        Matcher number = Pattern.compile("(?:±|\\+/?-)?\\s*(\\d{1,3}(?:\\.\\d{1,6})?)\\s*%")
                .matcher(text.strip());
        double percent = number.matches() ? Double.parseDouble(number.group(1)) : 0;
        if (percent < 0.1 || percent > 100) {
            throw new IllegalArgumentException("'" + text + "' is not a percentage from 0.1% to 100%, such as 3%");
        }
        return percent / 100;
    }

    static List<String> familyIds(List<String> names, Catalog catalog) {
        return catalog.families(names).stream().map(Family::id).toList();
    }

    private static String reference(String name, Catalog catalog, Set<String> absent) {
        List<String> named = Entrant.expanded(List.of(name), catalog, absent);
        if (named.size() > 1) {
            throw new IllegalArgumentException("the reference is one solver, not a sweep or several versions");
        }
        return named.isEmpty() ? name : named.get(0);
    }

    private String existingFile(String name) {
        Path costs = file.resolveSibling(name).normalize();
        if (!Files.isRegularFile(costs)) {
            throw new IllegalArgumentException("there is no file " + costs);
        }
        return Path.of(name).normalize().toString();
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
