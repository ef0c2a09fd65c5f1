package dev.lapwing.host;

import dev.lapwing.api.Solver;
import dev.lapwing.api.naming.NamedSolver;
import dev.lapwing.api.naming.Spec;
import dev.lapwing.assignment.Solvers;
import dev.lapwing.host.builds.OtherBuild;
import dev.lapwing.instances.Families;
import dev.lapwing.instances.Family;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The installed solvers and families, together with those of some plug-ins. */
public final class Catalog {
    private static final Map<List<String>, Catalog> LOADED = new ConcurrentHashMap<>();

    private final List<String> plugins;
    private final Map<String, Solver> solvers = new TreeMap<>();
    private final Map<String, Family> families = new LinkedHashMap<>();
    private final Map<String, Solver> configured = new ConcurrentHashMap<>();

    private final Map<String, Path> replacedSolvers = new TreeMap<>();
    private final Map<String, OtherBuild> buildOfSolver = new HashMap<>();
    private final List<String> pluginSolvers = new ArrayList<>();
    private final Map<String, String> origins = new HashMap<>();
    private final IdentityHashMap<Object, PluginPath> pluginOfProvider = new IdentityHashMap<>();

    private Catalog(List<String> plugins) {
        this.plugins = plugins;
        Solvers.installed().forEach(solver -> solvers.put(solver.info().id(), solver));
        Families.installed().forEach(family -> families.put(family.id(), family));
        for (String plugin : plugins) {
            try {
                add(PluginPath.parse(plugin));
            } catch (IOException failure) {
                throw new UncheckedIOException(plugin + " cannot be read: " + failure, failure);
            }
        }
    }

    private void add(PluginPath plugin) throws IOException {
        Path path = plugin.path;
        String label = plugin.label;
        if (!Files.exists(path)) {
            throw new IllegalArgumentException("the plug-in " + path + " does not exist");
        }
        Optional<Path> mainJar = plugin.isJava() ? OtherBuild.mainJar(path) : Optional.empty();
        if (mainJar.isPresent()) {
            addBuild(label, mainJar.get());
        } else if (plugin.isJava() && OtherBuild.isCheckout(path)) {
            throw new IllegalArgumentException(
                    path + " is a checkout of Lapwing that is not built; run './lapwing --version' there");
        } else if (plugin.isJava()) {
            JarPlugin jar = JarPlugin.load(path);
            jar.solvers().forEach(solver -> add(label.isEmpty() ? solver : new LabelledSolver(solver, label), plugin));
            for (Family family : jar.families()) {
                families.computeIfPresent(family.id(), (id, earlier) -> Families.givesWay(earlier) ? null : earlier);
                // Versions of one plug-in bring the same families, and all must get the same instances.
                if (label.isEmpty() || !pluginOfProvider.containsKey(families.get(family.id()))) {
                    put(families, family.id(), family, plugin);
                }
            }
        } else {
            add((label.isEmpty() ? built(plugin) : built(plugin).labelled(label)).solver(), plugin);
        }
    }

    private void addBuild(String label, Path mainJar) throws IOException {
        if (label.isEmpty()) {
            throw new IllegalArgumentException(
                    mainJar + " is a build of Lapwing, whose solvers have the ids of this one;"
                            + " give it a label, as in --plugin old=PATH");
        }
        OtherBuild build = OtherBuild.load(label, mainJar);
        for (Solver solver : build.solvers()) {
            add(solver, PluginPath.parse(mainJar.toString()));
            buildOfSolver.put(solver.info().id(), build);
        }
    }

    private void add(Solver solver, PluginPath plugin) {
        String id = solver.info().id();
        Solver earlier = solvers.get(id);
        if (earlier != null && !isFromPlugin(earlier) && Solvers.givesWay(earlier)) {
            solvers.remove(id);
            replacedSolvers.put(id, plugin.path);
        }
        put(solvers, id, solver, plugin);
        pluginSolvers.add(id);
    }

    /** Building happens here, so that it never counts against a solve's time limit. */
    private static ProcessFile built(PluginPath plugin) throws IOException {
        try {
            return plugin.processFile().built();
        } catch (IllegalStateException failure) {
            throw new IllegalArgumentException(plugin.place() + " cannot be loaded: " + failure.getMessage(), failure);
        }
    }

    private <T> void put(Map<String, T> all, String id, T provider, PluginPath plugin) {
        if (all.putIfAbsent(id, provider) != null) {
            throw new IllegalArgumentException(
                    plugin.place() + " uses the id '" + id + "', which " + origins.getOrDefault(id, "Lapwing itself")
                            + " already has; choose another, or load it with a label: --plugin LABEL=PATH");
        }
        origins.put(id, plugin.place());
        pluginOfProvider.put(provider, plugin);
    }

    /** Loads plug-ins by {@link PluginPath path}. The catalog for a list of paths is made only once in a JVM. */
    public static Catalog load(List<String> plugins) {
        return LOADED.computeIfAbsent(List.copyOf(plugins), Catalog::new);
    }

    /** The paths with which another JVM can load the same catalog. */
    public List<String> plugins() {
        return plugins;
    }

    /** The files and folders of the plug-ins, without their labels. */
    public List<String> pluginFiles() {
        return plugins.stream()
                .map(plugin -> PluginPath.parse(plugin).path.toString())
                .toList();
    }

    /** The ids of the plug-ins' solvers, in the order in which the plug-ins were given. */
    public List<String> pluginSolvers() {
        return List.copyOf(pluginSolvers);
    }

    /**
     * Starts each Python function that was given without a plug-in file, so that a mistake in naming it shows at once.
     *
     * @throws IllegalArgumentException if one does not start
     */
    public void startFunctions() {
        pluginOfProvider.forEach((provider, plugin) -> {
            try {
                if (plugin.function.isPresent()) {
                    ((ProcessSolver) provider).tryStart();
                }
            } catch (IllegalStateException failure) {
                throw new IllegalArgumentException(
                        plugin.place() + " cannot be loaded: " + failure.getMessage(), failure);
            }
        });
    }

    /** Whether the solver with this id, without arguments, is one of another build of Lapwing. */
    public boolean isFromOtherBuild(String id) {
        return buildOfSolver.containsKey(id);
    }

    /** Returns the solvers in order of id. */
    public List<Solver> solvers() {
        return List.copyOf(solvers.values());
    }

    /** Whether one of the plug-ins provides this solver. */
    public boolean isFromPlugin(Solver solver) {
        return pluginOfProvider.containsKey(withoutArguments(solver));
    }

    /** The ids of the built-in solvers that {@link Solvers#givesWay gave way}, each with the plug-in that took it. */
    public Map<String, Path> replacedSolvers() {
        return Collections.unmodifiableMap(replacedSolvers);
    }

    /** Returns the families, the built-in ones first. */
    public List<Family> families() {
        return List.copyOf(families.values());
    }

    /**
     * The solver with this id and any arguments. The same spec gives the same solver, and so the same process.
     *
     * @throws IllegalArgumentException if there is none, or an argument is not valid
     */
    public Solver solver(String id) {
        Spec spec = Spec.parse(id);
        Solver plain = find(solvers, spec.id(), "solver");
        OtherBuild build = buildOfSolver.get(spec.id());
        if (build != null && !spec.values().isEmpty()) {
            Solver solver = build.solver(new Spec(withoutLabel(spec.id()), spec.values()).toString());
            return configured.computeIfAbsent(solver.info().id(), fullId -> solver);
        }
        return configured.computeIfAbsent(
                spec.id() + spec.arguments(plain.info().parameters()), fullId -> NamedSolver.of(plain, spec));
    }

    /** The family with this id and any arguments. Throws as {@link #solver} does. */
    public Family family(String id) {
        Spec spec = Spec.parse(id);
        Family plain = find(families, spec.id(), "family");
        return spec.values().isEmpty() ? plain : Families.configured(plain, spec.arguments(plain.declaredParameters()));
    }

    /**
     * The solvers that these ids name, each once. A sweep stands for all its combinations, and an id that only labelled plug-ins
     * have for all its versions.
     */
    public List<Solver> solvers(List<String> ids) {
        return expanded(ids)
                .flatMap(this::versions)
                .map(this::solver)
                .distinct()
                .toList();
    }

    private Stream<String> versions(String id) {
        Spec spec = Spec.parse(id);
        List<String> labelled = pluginSolvers.stream()
                .filter(other -> withoutLabel(other).equals(spec.id()))
                .map(other -> new Spec(other, spec.values()).toString())
                .toList();
        return solvers.containsKey(spec.id()) || labelled.isEmpty() ? Stream.of(id) : labelled.stream();
    }

    /** {@code mine} for {@code mine@old}. */
    public static String withoutLabel(String id) {
        return id.replaceFirst("@.*", "");
    }

    /** The families that these ids name, each once. A sweep stands for all its combinations. */
    public List<Family> families(List<String> ids) {
        return expanded(ids)
                .map(id -> family(id).id())
                .distinct()
                .map(this::family)
                .toList();
    }

    private static Stream<String> expanded(List<String> ids) {
        return ids.stream().flatMap(id -> Spec.parse(id).expanded().stream()).map(Spec::toString);
    }

    private static <T> T find(Map<String, T> all, String id, String kind) {
        T found = all.get(id);
        if (found == null) {
            throw new IllegalArgumentException(
                    "no " + kind + " is named '" + id + "'; choose from " + String.join(", ", all.keySet()));
        }
        return found;
    }

    /**
     * The {@link Fingerprint} of each file of the plug-in that provides a solver or family, by the file's name. It is empty for
     * one of Lapwing's own.
     */
    public Map<String, String> pluginCode(Object provider) throws IOException {
        PluginPath plugin = pluginOfProvider.get(withoutArguments(provider));
        if (plugin == null) {
            return Map.of();
        }
        Path folder = Files.isDirectory(plugin.path) ? plugin.path : Objects.requireNonNull(plugin.path.getParent());
        if (plugin.isJava()) {
            return Fingerprint.ofEach(folder, CodeFiles.ofJava(plugin.path));
        }
        ProcessFile file = plugin.processFile();
        Set<Path> files = new TreeSet<>();
        // An installed module has nothing to do with the code in the working directory.
        if (plugin.function.isEmpty() || !file.sources().isEmpty()) {
            files.addAll(CodeFiles.ofCommand(folder, file.command(), file.sources()));
        }
        if (!file.build().isEmpty()) {
            files.addAll(CodeFiles.ofCommand(folder, file.build(), List.of()));
        }
        if (Files.isRegularFile(plugin.path)) {
            files.add(plugin.path);
        }
        // Lapwing's own script is part of this module, wherever its copy lies.
        files.removeIf(ProgramCache::isScript);
        Map<String, String> code = Fingerprint.ofEach(folder, files);
        plugin.function.ifPresent(function -> code.put(
                "the function's name",
                Fingerprint.ofText(function.file().isPresent() ? function.name() : function.toString())));
        Path program = CodeFiles.program(file.built().command().get(0)).orElse(null);
        if (program != null && !files.contains(program)) {
            code.put("the program", Fingerprint.ofFile(program));
        }
        return code;
    }

    private Object withoutArguments(Object provider) {
        if (provider instanceof Solver solver) {
            return solvers.getOrDefault(Spec.parse(solver.info().id()).id(), solver);
        }
        return provider instanceof Family family
                ? families.getOrDefault(Spec.parse(family.id()).id(), family)
                : provider;
    }

    /** Returns a serializable factory with which another JVM can create one of these solvers. */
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
