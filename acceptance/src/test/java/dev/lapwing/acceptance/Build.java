package dev.lapwing.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** A built Lapwing: today's code or a release. */
record Build(String name, Path home) {
    static final Build TODAY = new Build("today", Shell.CHECKOUT);

    /** The releases that .ci/releases lists, oldest first. Fails if there are none, or if one is not built. */
    static List<Build> releases() throws IOException {
        List<Build> releases = Files.readAllLines(Shell.CHECKOUT.resolve(".ci/releases")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.strip().split("\\s+", -1))
                .map(words -> new Build(words[0], Shell.CHECKOUT.resolve(".ci/target/" + words[1])))
                .toList();
        assertThat(releases).as("the releases in .ci/releases").isNotEmpty();
        for (Build release : releases) {
            assertThat(release.lib())
                    .withFailMessage("release %s is not built; run .ci/build-releases", release)
                    .isDirectory();
        }
        return releases;
    }

    /** The release with this version, and all later ones. */
    static List<Build> releasesSince(String version) throws IOException {
        List<Build> since = releases().stream()
                .dropWhile(release -> !release.name.equals(version))
                .toList();
        assertThat(since).as("the releases since %s", version).isNotEmpty();
        return since;
    }

    /** Runs a tool of the JDK, such as javac, and asserts that it succeeds. */
    static void tool(String name, Object... arguments) {
        StringWriter output = new StringWriter();
        PrintWriter writer = new PrintWriter(output, true);
        int status = ToolProvider.findFirst(name)
                .orElseThrow()
                .run(
                        writer,
                        writer,
                        Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        assertThat(status).as("%s: %s", name, output).isZero();
    }

    /** The launcher followed by the arguments, which are split at spaces. */
    Object[] command(String arguments) {
        return Stream.concat(Stream.of(home.resolve("lapwing")), Stream.of(arguments.split(" ", -1)))
                .toArray();
    }

    /** Lapwing's jars and those of its libraries. */
    List<Path> jars() throws IOException {
        try (var files = Files.list(lib())) {
            return files.sorted().toList();
        }
    }

    private Path lib() {
        return home.resolve("cli/target/lib");
    }

    @Override
    public String toString() {
        return name;
    }
}
