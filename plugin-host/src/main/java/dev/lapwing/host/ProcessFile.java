package dev.lapwing.host;

import dev.lapwing.api.Arguments;
import dev.lapwing.api.Parameter;
import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.Trait;
import dev.lapwing.notation.Durations;
import dev.lapwing.notation.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The description of a solver that runs as a process.
 *
 * @param info what the file declares, apart from its promise
 * @param folder where the file is, and the process runs
 * @param build the command that makes {@link #PROGRAM}; empty if nothing is left to build
 * @param sources files and folders that the program depends on, besides those that {@link CodeFiles} finds
 * @param timeout the longest wait for one answer; null to let the problem's size decide
 */
record ProcessFile(
        SolverInfo info,
        Promise promise,
        Path folder,
        List<String> command,
        List<String> build,
        List<Path> sources,
        @Nullable Duration timeout) {
    /** In a file with a build, this stands for the path of what is built. */
    static final String PROGRAM = "${PROGRAM}";

    private static final List<String> KEYS = List.of(
            "id",
            "description",
            "claims",
            "traits",
            "costs",
            "command",
            "build",
            "sources",
            "timeout",
            "approximate",
            "bound");
    private static final String NUMBER = "([-+]?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?)";
    private static final Pattern RANGE = Pattern.compile(NUMBER + "\\s*\\.\\.\\s*" + NUMBER);
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+):-([^}]*)}");

    static ProcessFile read(Path file) throws IOException {
        Settings settings;
        try (InputStream bytes = Files.newInputStream(file)) {
            settings = Settings.read(bytes, file.toString(), "lapwing-plugin", KEYS, ParameterBlock.KEYS);
        }
        List<Parameter<?>> parameters = ParameterBlock.readAll(settings);
        String description = settings.get("description", "a process", text -> text);
        double exponent = settings.get("claims", "n^3", ProcessFile::exponent);
        SolverInfo info = settings.get("id", "", id -> SolverInfo.of(id, description, exponent))
                .with(settings.get("traits", "", text -> Settings.list(text, ProcessFile::trait))
                        .toArray(Trait[]::new))
                .withKernel("process")
                .withParameters(parameters.toArray(Parameter<?>[]::new));
        Path folder = Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
        return new ProcessFile(
                settings.get("costs", "", text -> text.isEmpty() ? info : withCostRange(info, text)),
                Promise.read(settings, parameters),
                folder,
                settings.get("command", "", text -> command(text, folder)),
                settings.get("build", "", text -> text.isEmpty() ? List.of() : build(text, folder)),
                settings.get("sources", "", text -> Settings.list(text, name -> source(name, folder))),
                settings.get(
                                "timeout",
                                "",
                                text -> text.isEmpty()
                                        ? Optional.<Duration>empty()
                                        : Optional.of(Durations.parse(text)))
                        .orElse(null));
    }

    /**
     * This plug-in ready to run, with its program built if it needs that.
     *
     * @throws IllegalStateException if the build fails
     */
    ProcessFile built() throws IOException {
        return build.isEmpty()
                ? this
                : new ProcessFile(
                        info,
                        promise,
                        folder,
                        naming(ProgramCache.standard().program(this), command),
                        List.of(),
                        sources,
                        timeout);
    }

    /** The solver's name and claims with these values of its parameters. */
    SolverInfo infoWith(Arguments arguments) {
        SolverInfo named = info.withArguments(arguments);
        return promise.given(arguments).map(named::approximate).orElse(named);
    }

    ProcessFile labelled(String label) {
        return new ProcessFile(info.withLabel(label), promise, folder, command, build, sources, timeout);
    }

    /** The command, followed by {@code name=value} for every parameter, so that the program need not know the defaults. */
    List<String> commandWith(Arguments arguments) {
        return Stream.concat(command.stream(), info.parameters().stream().map(parameter -> word(parameter, arguments)))
                .toList();
    }

    private static <T> String word(Parameter<T> parameter, Arguments arguments) {
        return parameter.name() + "=" + parameter.format(arguments.get(parameter));
    }

    static List<String> naming(Path program, List<String> words) {
        return words.stream()
                .map(word -> word.replace(PROGRAM, program.toString()))
                .toList();
    }

    private static List<String> build(String text, Path folder) {
        if (!text.contains(PROGRAM)) {
            throw new IllegalArgumentException(
                    "the build must write its result to " + PROGRAM + ", as in -o " + PROGRAM);
        }
        return command(text, folder);
    }

    private static Path source(String name, Path folder) {
        Path path = folder.resolve(name).normalize();
        if (!Files.exists(path)) {
            throw new IllegalArgumentException("there is no file or folder " + path);
        }
        return path;
    }

    private static double exponent(String text) {
        if (!text.matches("n\\^[1-9](\\.\\d+)?")) {
            throw new IllegalArgumentException("the claim '" + text + "' is not of the form n^3");
        }
        return Double.parseDouble(text.substring(2));
    }

    /** The two numbers of a range. */
    static List<String> endsOf(String text, String subject) {
        Matcher range = RANGE.matcher(text);
        if (!range.matches()) {
            throw new IllegalArgumentException(subject + " '" + text + "' is not of the form 0..1000000");
        }
        return List.of(range.group(1), range.group(2));
    }

    private static SolverInfo withCostRange(SolverInfo info, String text) {
        List<String> ends = endsOf(text, "the range of costs");
        try {
            return info.withCostRange(Long.parseLong(ends.get(0)), Long.parseLong(ends.get(1)));
        } catch (NumberFormatException notLongs) {
            return info.withCostRange(Double.parseDouble(ends.get(0)), Double.parseDouble(ends.get(1)));
        }
    }

    private static Trait trait(String name) {
        List<Trait> possible = Arrays.stream(Trait.values())
                .filter(trait -> trait != Trait.COMPUTED)
                .toList();
        return possible.stream()
                .filter(trait -> trait.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the trait '" + name + "' is not one of " + possible));
    }

    /** Words are split at blanks, except inside double quotes, and go to the program as they are. */
    private static List<String> command(String text, Path folder) {
        List<String> words = new ArrayList<>(WORD.matcher(text)
                .results()
                .map(word -> word.group(word.group(1) != null ? 1 : 2))
                .toList());
        if (words.isEmpty()) {
            throw new IllegalArgumentException("the command is empty");
        }
        Matcher variable = VARIABLE.matcher(words.get(0));
        String program =
                variable.matches() ? System.getenv().getOrDefault(variable.group(1), variable.group(2)) : words.get(0);
        words.set(0, program.contains("/") ? folder.resolve(program).toString() : program);
        return List.copyOf(words);
    }
}
