package dev.lapwing.bench.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The folder of one experiment. Each cell is a file of its own, written whole or not at all, so that a run can be killed
 * at any moment and shards can share the folder.
 */
public final class ResultStore {
    private static final String EXPERIMENT = "experiment.json";
    private static final String INGREDIENTS = "ingredients.json";
    private static final String RESULTS = "results.json";
    private static final String CELLS = "cells";
    private static final String EXTRA_CELLS = "extra-cells";

    private final Path folder;
    private final Experiment experiment;

    private ResultStore(Path folder, Experiment experiment) {
        this.folder = folder;
        this.experiment = experiment;
    }

    /** Opens or creates the folder, and refuses one that holds the results of anything else. */
    public static ResultStore open(Path folder, Experiment experiment, Ingredients ingredients) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new IllegalArgumentException(folder + " is a file; --out takes a folder");
        }
        Path marker = folder.resolve(EXPERIMENT);
        boolean foreign = Files.exists(marker)
                ? !StoredJson.read(marker, Experiment.class).id().equals(experiment.id())
                : Files.exists(folder.resolve(RESULTS)) || Files.exists(folder.resolve("report.html"));
        if (foreign) {
            String why = ingredientsIn(folder)
                    .map(earlier -> "changed since: " + ingredients.changesSince(earlier))
                    .orElse("a merged report, or a run of another version of Lapwing");
            throw new IllegalArgumentException(folder + " holds the results of another experiment (" + why
                    + "); choose another folder with --out");
        }
        Files.createDirectories(folder.resolve(CELLS));
        if (!Files.exists(marker)
                || !StoredJson.read(marker, Experiment.class).suite().equals(experiment.suite())) {
            StoredJson.write(folder.resolve(INGREDIENTS), ingredients);
            StoredJson.write(marker, experiment);
        }
        return new ResultStore(folder, experiment);
    }

    /** If the folder is new, and the same suite was run into one beside it: why the latest such run is not resumed. */
    public static Optional<String> whyMeasuredAnew(Path folder, Ingredients ingredients) throws IOException {
        Path parent = folder.getParent();
        if (Files.exists(folder) || parent == null || !Files.isDirectory(parent)) {
            return Optional.empty();
        }
        try (Stream<Path> others = Files.list(parent)) {
            return others.sorted(Comparator.comparingLong(
                            other -> -other.resolve(CELLS).toFile().lastModified()))
                    .flatMap(other -> ingredientsIn(other)
                            .filter(earlier -> earlier.hasSuiteOf(ingredients) && !earlier.equals(ingredients))
                            .map(earlier -> "the cells in " + other + " are measured anew (changed since: "
                                    + ingredients.changesSince(earlier) + ")")
                            .stream())
                    .findFirst();
        }
    }

    /** They only serve to explain, so a folder that lacks them or has them damaged is no error. */
    private static Optional<Ingredients> ingredientsIn(Path folder) {
        try {
            return Optional.of(StoredJson.read(folder.resolve(INGREDIENTS), Ingredients.class));
        } catch (IOException | IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    /** Stores a cell, in place of any with fewer samples. */
    public void add(Cell cell) throws IOException {
        StoredJson.write(fileOf(cell.solver(), cell.instance()), cell);
    }

    /** The cells that are stored. */
    public List<Cell> cells() throws IOException {
        return cellsIn(folder.resolve(CELLS), experiment);
    }

    /**
     * How much of its duration a shard has used.
     *
     * @param stoppedFor the duration and the precision for which it has stopped; empty while it runs
     */
    public record Clock(long millis, String stoppedFor) {}

    /** A shard that has not run yet has used none. */
    public Clock clock(String shard) throws IOException {
        return Files.exists(clockFile(shard)) ? StoredJson.read(clockFile(shard), Clock.class) : new Clock(0, "");
    }

    public void setClock(String shard, Clock clock) throws IOException {
        StoredJson.write(clockFile(shard), clock);
    }

    private Path clockFile(String shard) {
        return folder.resolve("clock-" + shard.replace("/", "-of-") + ".json");
    }

    private static List<Cell> cellsIn(Path folder, Experiment experiment) throws IOException {
        List<Cell> cells = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (var files = Files.newDirectoryStream(folder, "*.json")) {
                for (Path file : files) {
                    cells.add(StoredJson.read(file, Cell.class));
                }
            }
        }
        cells.removeIf(cell -> !cell.experiment().equals(experiment.id()));
        return cells;
    }

    private Path fileOf(String solver, Instance instance) throws IOException {
        return folder.resolve(CELLS)
                .resolve(StoredJson.fingerprint(List.of(experiment.id(), solver, instance)) + ".json");
    }

    /** Gathers the stored cells into results.json. */
    public Results gather() throws IOException {
        Results results = read(folder);
        StoredJson.write(folder.resolve(RESULTS), results);
        return results;
    }

    /** Writes results.json, unless that would replace any result that is not among these. */
    public static void write(Path folder, Results results) throws IOException {
        if (Files.exists(folder.resolve(EXPERIMENT)) || Files.exists(folder.resolve(RESULTS))) {
            Results there = read(folder);
            Function<Results, Set<List<?>>> keys = all -> all.cells().stream()
                    .map(cell -> List.of(cell.experiment(), cell.solver(), cell.instance(), cell.millis()))
                    .collect(Collectors.toSet());
            boolean isRun = Files.exists(folder.resolve(EXPERIMENT));
            if (!keys.apply(results).containsAll(keys.apply(there))
                    || (isRun && results.cells().size() != there.cells().size())) {
                throw new IllegalArgumentException(folder + " holds other results; choose another folder with --out");
            }
        }
        StoredJson.write(Files.createDirectories(folder).resolve(RESULTS), results);
    }

    /** Reads an experiment's folder, finished or not; a folder with only a results.json; or such a file itself. */
    public static Results read(Path path) throws IOException {
        if (Files.isDirectory(path.resolve(CELLS)) && Files.exists(path.resolve(EXPERIMENT))) {
            Experiment experiment = StoredJson.read(path.resolve(EXPERIMENT), Experiment.class);
            return new Results(
                    List.of(experiment),
                    cellsIn(path.resolve(CELLS), experiment),
                    cellsIn(path.resolve(EXTRA_CELLS), experiment));
        }
        Path file = Files.isDirectory(path) ? path.resolve(RESULTS) : path;
        if (!Files.exists(file)) {
            throw new IllegalArgumentException(path + " holds no results; give a folder that 'lapwing bench' wrote");
        }
        return StoredJson.read(file, Results.class);
    }
}
