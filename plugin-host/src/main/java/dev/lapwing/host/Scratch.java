package dev.lapwing.host;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder. Its name has the id of the process, so that whoever kills that can remove it. */
record Scratch(Path folder) implements AutoCloseable {
    static Scratch create() throws IOException {
        return new Scratch(
                Files.createTempDirectory(prefix(ProcessHandle.current().pid())));
    }

    private static String prefix(long pid) {
        return "lapwing-" + pid + "-";
    }

    static void removeAllOf(long pid) {
        try (var folders = Files.newDirectoryStream(Path.of(System.getProperty("java.io.tmpdir")), prefix(pid) + "*")) {
            folders.forEach(folder -> new Scratch(folder).close());
        } catch (IOException unreadable) {
            // What stays is the operating system's to clean up.
        }
    }

    @Override
    public void close() {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        } catch (IOException | UncheckedIOException inUse) {
            // The same holds here.
        }
    }
}
