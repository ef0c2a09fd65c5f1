package dev.lapwing.host;

import dev.lapwing.api.Solver;
import dev.lapwing.assignment.Solvers;
import dev.lapwing.instances.Families;
import dev.lapwing.instances.Family;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The installed solvers and families, together with those of some plug-ins. */
public final class Catalog {
    private static final Map<List<String>, Catalog> LOADED = new ConcurrentHashMap<>();

    private final List<String> plugins;
    private final Map<String, Solver> solvers = new TreeMap<>();
    private final Map<String, Family> families = new LinkedHashMap<>();

    private Catalog(List<String> plugins) {
        this.plugins = plugins;
        Solvers.installed().forEach(solver -> solvers.put(solver.info().id(), solver));
        Families.installed().forEach(family -> families.put(family.id(), family));
    }

    /** Loads plug-ins by path, once in a JVM. */
    public static Catalog load(List<String> plugins) {
        return LOADED.computeIfAbsent(List.copyOf(plugins), Catalog::new);
    }

    /** The paths with which another JVM can load the same catalog. */
    public List<String> plugins() {
        return plugins;
    }

    /** In order of id. */
    public List<Solver> solvers() {
        return List.copyOf(solvers.values());
    }

    /** The built-in ones first. */
    public List<Family> families() {
        return List.copyOf(families.values());
    }

    /** Throws {@link IllegalArgumentException} if there is none. */
    public Solver solver(String id) {
        return find(solvers, id, "solver");
    }

    /** Throws {@link IllegalArgumentException} if there is none. */
    public Family family(String id) {
        return find(families, id, "family");
    }

    private static <T> T find(Map<String, T> all, String id, String kind) {
        T found = all.get(id);
        if (found == null) {
            throw new IllegalArgumentException(
                    "no " + kind + " is named '" + id + "'; choose from " + String.join(", ", all.keySet()));
        }
        return found;
    }

    /** How another JVM gets one of these solvers. */
    public SolverSource source(String id) {
        return new Named(plugins, solver(id).info().id());
    }

    private record Named(List<String> plugins, String id) implements SolverSource {
        @Override
        public Solver create() {
            return load(plugins).solver(id);
        }
    }
}
