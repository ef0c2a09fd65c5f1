package dev.lapwing.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lapwing.instances.io.AtomicFile;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/**
 * Builds the programs of process plug-ins, and keeps each under a hash of its sources and its build command. Nothing is
 * written beside the sources, which may be read-only. A program appears whole or not at all, so any number of JVMs may build
 * it at once.
 */
final class ProgramCache {
    private static final long PATIENCE_MINUTES = 10;
    private static final int LONGEST_QUOTE = 300;

    private static final String SCRIPTS = "lapwing-script-";

    private final Path folder;

    ProgramCache(Path folder) {
        this.folder = folder;
    }

    /** The user's cache folder or, if that cannot be written, a private one among the temporary files. */
    static ProgramCache standard() throws IOException {
        String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        String chosen = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
        Path usual = (chosen.isEmpty() ? Path.of(home, ".cache") : Path.of(chosen)).resolve("lapwing");
        try {
            if (usual.isAbsolute() && Files.isWritable(Files.createDirectories(usual))) {
                return new ProgramCache(usual);
            }
        } catch (IOException readOnly) {
            // The temporary folder is next.
        }
        return new ProgramCache(privateFolder());
    }

    /** Every JVM of a run must find the same folder, so its name is fixed, and it is trusted only if it is the user's own. */
    private static Path privateFolder() throws IOException {
        Path fresh = Files.createTempDirectory("lapwing-").toAbsolutePath();
        var user = Files.getOwner(fresh);
        Path lasting = fresh.resolveSibling("lapwing-cache-" + user.getName().replaceAll("\\W", "_"));
        try {
            return Files.move(fresh, lasting);
        } catch (IOException exists) {
            boolean posix =
                    lasting.getFileSystem().supportedFileAttributeViews().contains("posix");
            if (Files.isDirectory(lasting, LinkOption.NOFOLLOW_LINKS)
                    && Files.getOwner(lasting).equals(user)
                    && (!posix
                            || Files.getPosixFilePermissions(lasting)
                                    .equals(PosixFilePermissions.fromString("rwx------")))) {
                Files.delete(fresh);
                return lasting;
            }
            return fresh;
        }
    }

    /**
     * Returns the plug-in's program, which is built unless it is here already.
     *
     * @throws IllegalStateException with the compiler's complaint, if the build fails
     */
    Path program(ProcessFile file) throws IOException {
        String key = Fingerprint.ofText(List.of(
                        file.build(),
                        Fingerprint.ofEach(
                                file.folder(), CodeFiles.ofCommand(file.folder(), file.build(), file.sources())),
                        System.getProperty("os.name"),
                        System.getProperty("os.arch"))
                .toString());
        String name = file.info().id() + "-" + key;
        Path program = folder.resolve(name + (File.separatorChar == '\\' ? ".exe" : ""));
        if (!Files.isRegularFile(program)) {
            build(file, program, folder.resolve(name + ".log"));
        }
        return program;
    }

    /** One of this package's resources as a file, in a folder of its own. */
    Path script(String name) throws IOException {
        String text;
        try (InputStream bytes = Objects.requireNonNull(ProgramCache.class.getResourceAsStream(name))) {
            text = new String(bytes.readAllBytes(), UTF_8);
        }
        Path script = Files.createDirectories(folder.resolve(SCRIPTS + Fingerprint.ofText(text)))
                .resolve(name);
        if (!Files.isRegularFile(script)) {
            AtomicFile.write(script, text);
        }
        return script;
    }

    static boolean isScript(Path file) {
        return String.valueOf(file.getName(Math.max(0, file.getNameCount() - 2)))
                .startsWith(SCRIPTS);
    }

    private void build(ProcessFile file, Path program, Path log) throws IOException {
        Path workshop = Files.createTempDirectory(folder, "building-");
        Path made = workshop.resolve(Objects.requireNonNull(program.getFileName()));
        try {
            int status = run(ProcessFile.naming(made, file.build()), file.folder(), log);
            if (status != 0 || !Files.isRegularFile(made)) {
                throw new IllegalStateException("its build "
                        + (status == 0 ? "wrote no file " + ProcessFile.PROGRAM : "ended with status " + status)
                        + complaint(log));
            }
            Files.move(made, program, StandardCopyOption.ATOMIC_MOVE);
            Files.deleteIfExists(log);
        } finally {
            for (Path left : CodeFiles.below(workshop, any -> true)) {
                Files.delete(left);
            }
            var unused = workshop.toFile().delete();
        }
    }

    private static int run(List<String> command, Path where, Path log) throws IOException {
        Process build;
        try {
            build = new ProcessBuilder(command)
                    .directory(where.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException failure) {
            Files.deleteIfExists(log);
            throw new IllegalStateException("its build needs '" + command.get(0) + "', which cannot be run", failure);
        }
        try {
            build.getOutputStream().close();
            if (!build.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
                throw new IllegalStateException("its build did not end within " + PATIENCE_MINUTES + " minutes");
            }
            return build.exitValue();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            if (build.isAlive()) {
                Jvms.kill(build.toHandle());
            }
        }
    }

    /** The first error in the output, or else its first line. */
    private static String complaint(Path log) throws IOException {
        List<String> lines = new String(Files.readAllBytes(log), UTF_8)
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
        return lines.stream()
                .filter(line -> line.matches("(?i).*(error|undefined|cannot find).*"))
                .findFirst()
                .or(() -> lines.stream().findFirst())
                .map(line -> line.substring(0, Math.min(line.length(), LONGEST_QUOTE)))
                .map(line -> ": " + line.strip().replaceAll("\\p{Cc}", "?") + "; its whole output is in " + log)
                .orElse("");
    }
}
