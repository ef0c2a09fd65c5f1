package dev.lapwing.bench;

import dev.lapwing.api.Problem;
import dev.lapwing.api.naming.Spec;
import dev.lapwing.bench.race.Schedule;
import dev.lapwing.bench.race.Shard;
import dev.lapwing.bench.results.Experiment;
import dev.lapwing.bench.results.Ingredients;
import dev.lapwing.bench.results.Instance;
import dev.lapwing.bench.results.StoredJson;
import dev.lapwing.bench.results.Suite;
import dev.lapwing.bench.results.Suite.Block;
import dev.lapwing.host.Catalog;
import dev.lapwing.host.Fingerprint;
import dev.lapwing.host.Jvms;
import dev.lapwing.instances.io.CostFiles;
import dev.lapwing.instances.io.CostTable;
import dev.lapwing.instances.io.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The cells of a suite, each one solver on one instance. Where an open-ended run draws its own seeds, only the first is planned.
 *
 * @param folder the suite's own, where the paths of its files start
 */
public record Plan(
        Experiment experiment,
        Ingredients ingredients,
        Map<Instance, List<String>> solversOfInstance,
        Shard shard,
        Path folder,
        ReadOptions readOptions) {
    /** About what it takes to start and warm up a fork, where several do so side by side. */
    private static final double FORK_MILLIS = 1500;

    /** The version of this Lapwing. */
    public static final String VERSION =
            Objects.requireNonNullElse(Plan.class.getPackage().getImplementationVersion(), "unpackaged");

    /** Lays out a suite. Its files are read now, so that a bad one stops the run before it starts. */
    public static Plan of(
            Suite suite,
            Path folder,
            Catalog catalog,
            ReadOptions readOptions,
            String command,
            Consumer<String> notices)
            throws IOException {
        Map<Instance, List<String>> cells = new LinkedHashMap<>();
        Map<String, String> hashes = new TreeMap<>();
        Set<String> solvers = new TreeSet<>();
        Set<String> families = new TreeSet<>();
        for (Block block : suite.blocks()) {
            List<Instance> instances = new ArrayList<>();
            for (String family : block.families()) {
                families.add(Spec.parse(family).id());
                block.sizes()
                        .forEach(size ->
                                block.seeds().forEach(seed -> instances.add(Instance.generated(family, size, seed))));
            }
            for (String file : block.files()) {
                CostTable table = CostFiles.read(folder.resolve(file), readOptions);
                table.summaries().forEach(summary -> summary.lines().forEach(notices));
                Problem problem = table.problem();
                String content = Fingerprint.ofProblem(problem);
                instances.add(new Instance(file, Math.min(problem.rows(), problem.columns()), 0, true, content));
                hashes.put("the file " + file, content);
                hashes.put("the flags for reading files", StoredJson.fingerprint(List.of(readOptions.toString())));
            }
            block.solvers()
                    .forEach(solver ->
                            solvers.add(Spec.parse(Entrant.parse(solver).id()).id()));
            instances.forEach(instance -> cells.merge(
                    instance,
                    block.solvers(),
                    (a, b) -> Stream.concat(a.stream(), b.stream()).distinct().toList()));
        }
        hashes.putAll(CodeFingerprint.of(catalog, solvers, families));
        hashes.put(Ingredients.SUITE, StoredJson.fingerprint(List.of(suite.withoutItsEnd())));
        hashes.put(Ingredients.VERSION, VERSION);
        hashes.put("the version of Java", Integer.toString(Runtime.version().feature()));
        hashes.put("the choice of kernel", String.join(" ", Jvms.kernelFlags()));
        Ingredients ingredients = new Ingredients(hashes);
        return new Plan(
                new Experiment(
                        StoredJson.fingerprint(List.of(ingredients)),
                        suite,
                        command,
                        cells.values().stream().mapToInt(List::size).sum()),
                ingredients,
                cells,
                Shard.WHOLE,
                folder.toAbsolutePath(),
                readOptions);
    }

    /** One part of the whole plan. It has every Nth instance, each with all its solvers. */
    public Plan shard(Shard part) {
        List<Map.Entry<Instance, List<String>>> all = List.copyOf(solversOfInstance.entrySet());
        Map<Instance, List<String>> own = new LinkedHashMap<>();
        for (int k = part.index() - 1; k < all.size(); k += part.count()) {
            own.put(all.get(k).getKey(), all.get(k).getValue());
        }
        return new Plan(experiment, ingredients, own, part, folder, readOptions);
    }

    /** Whether an instance is planned here, or is a further seed of one that is. */
    boolean owns(Instance instance) {
        return solversOfInstance.containsKey(
                experiment.suite().drawsSeedsFor(instance)
                        ? Instance.generated(instance.family(), instance.size(), 1)
                        : instance);
    }

    /** Estimates the time of a run that is not open-ended, if each solve takes so long. */
    public double estimatedMillis(double solveMillis) {
        Suite suite = experiment.suite();
        long forks = Schedule.groups(suite, solversOfInstance.keySet()).stream()
                .mapToLong(group -> group.stream()
                        .flatMap(instance -> solversOfInstance.getOrDefault(instance, List.of()).stream())
                        .distinct()
                        .count())
                .sum();
        double sampling =
                (double) (suite.measurement().count() * suite.measurement().millis());
        double warming = Math.max(
                FORK_MILLIS, (double) (suite.warmup().count() * suite.warmup().millis()));
        return suite.forks() * ((double) forks * warming + cellCount() * (1.5 * sampling + 3 * solveMillis));
    }

    /** How many cells this plan runs. */
    public int cellCount() {
        return solversOfInstance.values().stream().mapToInt(List::size).sum();
    }
}
