package dev.lapwing.host.builds;

import dev.lapwing.api.Solver;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Another build of Lapwing, in a class loader that shares only the JDK and the {@link Port} with this one. */
public final class OtherBuild {
    private static final String MAIN_JAR = "lapwing.jar";

    private final String label;
    private final Port port;

    private OtherBuild(String label, Port port) {
        this.label = label;
        this.port = port;
    }

    /** The main jar of the build at a path, which may be a built checkout, an unpacked archive, or that jar itself. */
    public static Optional<Path> mainJar(Path path) {
        return Stream.of(
                        path, path.resolve(MAIN_JAR), path.resolve("cli/target").resolve(MAIN_JAR))
                .filter(jar -> jar.endsWith(MAIN_JAR) && Files.isRegularFile(jar))
                .filter(jar -> Files.isDirectory(jar.resolveSibling("lib")))
                .findFirst();
    }

    /** Whether a path is a checkout of Lapwing, built or not. */
    public static boolean isCheckout(Path path) {
        return Files.isRegularFile(path.resolve("lapwing")) && Files.isDirectory(path.resolve("solver-api"));
    }

    /** Loads the build. The jar's manifest leads to the other jars. */
    public static OtherBuild load(String label, Path mainJar) throws IOException {
        try {
            Port port = (Port) new Loader(mainJar.toUri().toURL())
                    .loadClass(Bridge.class.getName())
                    .getConstructor()
                    .newInstance();
            port.solverIds();
            return new OtherBuild(label, port);
        } catch (ReflectiveOperationException | LinkageError broken) {
            throw new IllegalArgumentException(
                    mainJar + " cannot be loaded as a build of Lapwing (" + broken + "); build it again", broken);
        }
    }

    /** Its exact solvers, without arguments. */
    public List<Solver> solvers() {
        return port.solverIds().stream()
                .filter(id -> !port.claims(id).approximate())
                .map(this::solver)
                .toList();
    }

    /** The solver that this build knows by an id, which has no label and may have arguments. */
    public Solver solver(String id) {
        Port.Claims claims = port.claims(id);
        if (claims.approximate()) {
            throw new IllegalArgumentException(
                    claims.id() + " is approximate, and only the exact solvers of another build can be loaded");
        }
        return new BuildSolver(port, claims, label);
    }

    /** Never closed, because the build may load classes for as long as it is used. */
    private static final class Loader extends URLClassLoader {
        Loader(URL mainJar) {
            super(new URL[] {mainJar}, ClassLoader.getPlatformClassLoader());
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (name.startsWith(Port.class.getName())) {
                return Class.forName(name, false, Port.class.getClassLoader());
            }
            if (!name.startsWith(Bridge.class.getName())) {
                return super.findClass(name);
            }
            String file = name.substring(name.lastIndexOf('.') + 1) + ".class";
            try (InputStream in = Objects.requireNonNull(Port.class.getResourceAsStream(file))) {
                byte[] code = in.readAllBytes();
                return defineClass(name, code, 0, code.length);
            } catch (IOException unreadable) {
                throw new ClassNotFoundException(name, unreadable);
            }
        }
    }
}
