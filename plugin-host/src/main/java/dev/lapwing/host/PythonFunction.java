package dev.lapwing.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lapwing.api.Parameter;
import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.Trait;
import dev.lapwing.notation.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A Python function as a solver. Lapwing's own script {@code serve.py} speaks the process protocol for it.
 *
 * @param place the absolute path of a file, or the name of a module
 */
record PythonFunction(String place, String name) {
    private static final String IDENTIFIER = "[\\p{L}_][\\p{L}\\p{N}_]*";
    private static final Pattern IN_FILE = Pattern.compile("(.+\\.py)(?::(" + IDENTIFIER + "))?", Pattern.DOTALL);
    private static final Pattern IN_MODULE =
            Pattern.compile("(" + IDENTIFIER + "(?:\\." + IDENTIFIER + ")*+):(" + IDENTIFIER + ")");
    private static final Pattern FIRST_DECLARATION = Pattern.compile("\\s*#\\s*lapwing-plugin\\b.*");
    private static final int LONGEST_ID = 64;

    /** Reads {@code FILE.py:FUNCTION}, {@code MODULE:FUNCTION}, or {@code FILE.py} for its function {@code solve}. */
    static Optional<PythonFunction> parse(String text, Function<String, Path> absolute) {
        Matcher file = IN_FILE.matcher(text);
        if (file.matches()) {
            return Optional.of(new PythonFunction(
                    absolute.apply(file.group(1)).toString(), Objects.requireNonNullElse(file.group(2), "solve")));
        }
        Matcher module = IN_MODULE.matcher(text);
        return module.matches() ? Optional.of(new PythonFunction(module.group(1), module.group(2))) : Optional.empty();
    }

    Optional<Path> file() {
        return Optional.of(Path.of(place)).filter(Path::isAbsolute);
    }

    /** The file's name without its ending, or for a module the function's name. */
    String id() {
        String id = file().map(path -> String.valueOf(path.getFileName()).replaceFirst("\\.py$", ""))
                .orElse(name)
                .replaceAll("[^\\w.-]+", "-")
                .replaceFirst("^[_.-]+", "");
        return id.isEmpty() ? "python" : id.substring(0, Math.min(id.length(), LONGEST_ID));
    }

    /** The plug-in file that stands in the file's comments, if one does. Its lines keep their numbers. */
    String declarations() throws IOException {
        List<String> lines = file().isEmpty()
                ? List.of()
                : new String(Files.readAllBytes(Path.of(place)), UTF_8)
                        .replace("\uFEFF", "")
                        .lines()
                        .toList();
        int first = (int) lines.stream()
                .takeWhile(FIRST_DECLARATION.asMatchPredicate().negate())
                .count();
        return first == lines.size()
                ? "lapwing-plugin 1"
                : "\n".repeat(first)
                        + lines.stream()
                                .skip(first)
                                .map(String::strip)
                                .takeWhile(line -> line.startsWith("#"))
                                .map(line -> line.substring(1))
                                .collect(Collectors.joining("\n"));
    }

    /** The command that serves the function, in the folder where the user's own modules lie. */
    List<String> command(SolverInfo info, Settings declared) throws IOException {
        String form = declared.get("matrix", "guess", text -> {
            if (!List.of("guess", "lists", "numpy").contains(text)) {
                throw new IllegalArgumentException("matrix is lists or numpy");
            }
            return text;
        });
        String python = System.getenv().getOrDefault("LAPWING_PYTHON", "python3");
        return List.of(
                python.contains("/") ? Path.of(python).toAbsolutePath().toString() : python,
                ProgramCache.standard().script("serve.py").toString(),
                place,
                name,
                form,
                Arrays.stream(Trait.values())
                        .filter(info::has)
                        .map(Trait::toString)
                        .collect(Collectors.joining(",")),
                info.parameters().stream().map(Parameter::type).collect(Collectors.joining(",")));
    }

    /** The files and packages in a folder that the function's code is looked for in. An installed module has none. */
    List<Path> sourcesIn(Path folder) {
        String top = place.replaceFirst("\\..*", "");
        return file().map(List::of)
                .orElseGet(() -> Stream.of(top, top + ".py")
                        .map(folder::resolve)
                        .filter(Files::exists)
                        .toList());
    }

    @Override
    public String toString() {
        return place + ":" + name;
    }
}
