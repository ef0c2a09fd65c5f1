package dev.lapwing.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lapwing.api.Arguments;
import dev.lapwing.api.Costs;
import dev.lapwing.api.Parameter;
import dev.lapwing.api.Solver;
import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.Trait;
import dev.lapwing.notation.Durations;
import dev.lapwing.notation.Settings;
import java.io.ByteArrayInputStream;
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
 * @param dimacs null unless the program reads DIMACS files, and so does not speak the process protocol
 */
record ProcessFile(
        SolverInfo info,
        Promise promise,
        Path folder,
        List<String> command,
        List<String> build,
        List<Path> sources,
        @Nullable Duration timeout,
        @Nullable Dimacs dimacs) {
    /** In a file with a build, this stands for the path of what is built. */
    static final String PROGRAM = "${PROGRAM}";

    private static final List<String> KEYS = List.of(
            "id",
            "description",
            "claims",
            "traits",
            "costs",
            "tolerance",
            "command",
            "function",
            "matrix",
            "dimacs",
            "time",
            "build",
            "sources",
            "timeout",
            "approximate",
            "bound");
    private static final Parameter<Double> TOLERANCE = Parameter.real("tolerance", 0, 0, Double.MAX_VALUE, "");
    private static final String NUMBER = "([-+]?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?)";
    private static final Pattern RANGE = Pattern.compile(NUMBER + "\\s*\\.\\.\\s*" + NUMBER);
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+):-([^}]*)}");

    static ProcessFile read(Path file) throws IOException {
        Settings settings;
        try (InputStream bytes = Files.newInputStream(file)) {
            settings = settings(bytes, file.toString());
        }
        Path folder = Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
        return of(settings, folder, settings.get("function", "", text -> function(text, folder)), "");
    }

    /** A function that was given without a plug-in file. Its own file may hold one, in comments. */
    static ProcessFile of(PythonFunction function) throws IOException {
        Settings settings =
                settings(new ByteArrayInputStream(function.declarations().getBytes(UTF_8)), function.place());
        settings.forbid("function", "is named after the colon, as in --plugin FILE.py:FUNCTION");
        Path folder = function.file().map(Path::getParent).orElse(Path.of("").toAbsolutePath());
        return of(settings, folder, Optional.of(function), function.id());
    }

    private static Settings settings(InputStream bytes, String source) throws IOException {
        return Settings.read(bytes, source, "lapwing-plugin", KEYS, ParameterBlock.KEYS);
    }

    private static Optional<PythonFunction> function(String text, Path folder) {
        return text.isEmpty()
                ? Optional.empty()
                : Optional.of(PythonFunction.parse(text, name -> source(name, folder))
                        .orElseThrow(() -> new IllegalArgumentException(
                                "the function '" + text + "' is not of the form FILE.py:NAME or MODULE:NAME")));
    }

    private static ProcessFile of(Settings settings, Path folder, Optional<PythonFunction> function, String usualId)
            throws IOException {
        if (function.isPresent()) {
            List.of("command", "build", "dimacs")
                    .forEach(key -> settings.forbid(key, "does not go with a Python function"));
        } else {
            settings.forbid("matrix", "is only for a Python function");
        }
        Optional<Dimacs> dimacs = Dimacs.read(settings);
        List<Parameter<?>> parameters = ParameterBlock.readAll(settings);
        String description = function.map(own -> "the Python function " + own.name())
                .orElse(dimacs.isPresent() ? "a program that reads DIMACS" : "a process");
        SolverInfo info = claims(settings, usualId, description, dimacs.isPresent())
                .withParameters(parameters.toArray(Parameter<?>[]::new));
        return new ProcessFile(
                info,
                Promise.read(settings, parameters),
                folder,
                function.isPresent()
                        ? function.get().command(info, settings)
                        : settings.get("command", "", text -> command(text, folder)),
                settings.get("build", "", text -> text.isEmpty() ? List.of() : build(text, folder)),
                Stream.concat(
                                settings
                                        .get("sources", "", text -> Settings.list(text, name -> source(name, folder)))
                                        .stream(),
                                function.stream().flatMap(own -> own.sourcesIn(folder).stream()))
                        .toList(),
                settings.get(
                                "timeout",
                                "",
                                text -> text.isEmpty()
                                        ? Optional.<Duration>empty()
                                        : Optional.of(Durations.parse(text)))
                        .orElse(null),
                dimacs.orElse(null));
    }

    private static SolverInfo claims(Settings settings, String usualId, String usualDescription, boolean readsDimacs) {
        String description = settings.get("description", usualDescription, text -> text);
        double exponent = settings.get("claims", "n^3", ProcessFile::exponent);
        SolverInfo named = settings.get("id", usualId, id -> SolverInfo.of(id, description, exponent))
                .with(settings.get("traits", "", text -> Settings.list(text, name -> trait(name, readsDimacs)))
                        .toArray(Trait[]::new))
                .withKernel("process");
        // The DIMACS formats have whole costs.
        SolverInfo typed = readsDimacs ? named.with(Trait.WHOLE_NUMBERS_ONLY) : named;
        SolverInfo info = settings.get("claims", "", String::isEmpty) ? typed.withExponentAssumed() : typed;
        SolverInfo ranged = settings.get("costs", "", text -> text.isEmpty() ? info : withCostRange(info, text));
        return settings.get("tolerance", "0", text -> ranged.withTolerance(TOLERANCE.parse(text)));
    }

    /** The solver, whose process has not started yet. */
    Solver solver() {
        return dimacs == null ? new ProcessSolver(this) : new DimacsSolver(this, dimacs, Arguments.NONE);
    }

    /** The longest wait for an answer. Unless the file sets it, it is ample for a cubic algorithm in an interpreted language. */
    Duration patience(Costs costs) {
        double steps = (double) costs.rows() * costs.rows() * costs.columns();
        return Objects.requireNonNullElse(timeout, Duration.ofSeconds(20 + (long) Math.min(1e6, 2e-7 * steps)));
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
                        timeout,
                        dimacs);
    }

    /** The solver's name and claims with these values of its parameters. */
    SolverInfo infoWith(Arguments arguments) {
        SolverInfo named = info.withArguments(arguments);
        return promise.given(arguments).map(named::approximate).orElse(named);
    }

    ProcessFile labelled(String label) {
        return new ProcessFile(info.withLabel(label), promise, folder, command, build, sources, timeout, dimacs);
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

    private static Trait trait(String name, boolean readsDimacs) {
        List<Trait> possible = Arrays.stream(Trait.values())
                .filter(trait -> trait != Trait.COMPUTED && !(readsDimacs && trait == Trait.POTENTIALS))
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
