package dev.lapwing.host;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A plug-in as the user names it: {@code PATH}, or {@code LABEL=PATH}, which gives its solvers the ids {@code ID@LABEL}. A Python
 * function may stand in place of the path.
 */
public final class PluginPath {
    private static final Pattern LABELLED = Pattern.compile("([A-Za-z0-9][\\w.-]{0,63})=(.+)", Pattern.DOTALL);

    /** Empty if there is none. */
    final String label;

    /** The file or folder. For a function of a module, it is the working directory. */
    final Path path;

    final Optional<PythonFunction> function;

    private PluginPath(String label, String text) {
        this.label = label;
        function = PythonFunction.parse(text, PluginPath::absolute)
                .filter(named -> named.file().isPresent() || !exists(text));
        path = function.map(named -> named.file().orElse(absolute(""))).orElseGet(() -> absolute(text));
    }

    /** A file whose own name has an equals sign is taken as it is. */
    public static PluginPath parse(String text) {
        Matcher parts = LABELLED.matcher(text);
        return parts.matches() && !exists(text) && !exists(text.replaceFirst("(?<=\\.py):\\w+$", ""))
                ? new PluginPath(parts.group(1), parts.group(2))
                : new PluginPath("", text);
    }

    private static boolean exists(String text) {
        return new File(text).exists();
    }

    /** A shell leaves a tilde after an equals sign as it is. */
    private static Path absolute(String text) {
        boolean inHome = text.startsWith("~/") && !exists(text);
        return (inHome ? Path.of(System.getProperty("user.home"), text.substring(2)) : Path.of(text))
                .toAbsolutePath()
                .normalize();
    }

    /** What describes its process. Only for a plug-in that is not in Java. */
    ProcessFile processFile() throws IOException {
        return function.isPresent() ? ProcessFile.of(function.get()) : ProcessFile.read(path);
    }

    boolean isJava() {
        return function.isEmpty() && (Files.isDirectory(path) || path.toString().endsWith(".jar"));
    }

    /** The plug-in without its label. */
    String place() {
        return function.map(PythonFunction::toString).orElse(path.toString());
    }

    /** A form with absolute paths. */
    @Override
    public String toString() {
        return label.isEmpty() ? place() : label + "=" + place();
    }
}
