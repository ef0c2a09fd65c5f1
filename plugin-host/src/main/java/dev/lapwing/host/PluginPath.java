package dev.lapwing.host;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A plug-in as the user names it: {@code PATH}, or {@code LABEL=PATH}, which gives its solvers the ids {@code ID@LABEL}.
 *
 * @param label empty if there is none
 */
public record PluginPath(String label, Path path) {
    private static final Pattern LABELLED = Pattern.compile("([A-Za-z0-9][\\w.-]{0,63})=(.+)", Pattern.DOTALL);

    /** A file whose own name has an equals sign is taken as it is. */
    public static PluginPath parse(String text) {
        Matcher parts = LABELLED.matcher(text);
        return parts.matches() && !Files.exists(Path.of(text))
                ? new PluginPath(parts.group(1), absolute(parts.group(2)))
                : new PluginPath("", absolute(text));
    }

    /** A shell leaves a tilde after an equals sign as it is. */
    private static Path absolute(String text) {
        boolean inHome = text.startsWith("~/") && !Files.exists(Path.of(text));
        return (inHome ? Path.of(System.getProperty("user.home"), text.substring(2)) : Path.of(text))
                .toAbsolutePath()
                .normalize();
    }

    /** A form that means the same in any working directory. */
    @Override
    public String toString() {
        return label.isEmpty() ? path.toString() : label + "=" + path;
    }
}
