package dev.lapwing.cli.catalog;

import dev.lapwing.api.SolverInfo;
import dev.lapwing.cli.answers.AnswerFile;
import dev.lapwing.cli.options.PluginOptions;
import dev.lapwing.cli.terminal.Exit;
import dev.lapwing.cli.terminal.Meter;
import dev.lapwing.cli.terminal.Subcommand;
import dev.lapwing.cli.terminal.Terminal;
import dev.lapwing.host.Catalog;
import dev.lapwing.instances.io.Format;
import dev.lapwing.verify.hunting.Allowance;
import dev.lapwing.verify.hunting.Hunt;
import dev.lapwing.verify.hunting.Quarry;
import dev.lapwing.verify.rules.Conformance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Search for the matrix that costs a solver the most counted work, or time if it counts none.",
        sortOptions = false)
public final class HuntCommand implements Subcommand {
    private static final Path FINDINGS = Path.of("lapwing-findings");

    @Option(
            names = "--solver",
            paramLabel = "ID",
            required = true,
            description = "An id, or ID:name=value. 'lapwing solvers' lists them.")
    String solver;

    @Option(
            names = "--size",
            paramLabel = "N",
            required = true,
            description = "The number of rows and of columns, from 2 to " + Hunt.LARGEST_SIZE + ".")
    int size;

    @Option(
            names = "--budget",
            paramLabel = "TIME",
            description = "About how long to search (default: 60s). Confirming a fault takes longer.")
    @Nullable
    Duration budget;

    @Option(
            names = "--steps",
            paramLabel = "N",
            description =
                    "Try this many matrices, in place of a budget. With counted work, the hunt is then repeatable.")
    @Nullable
    Long steps;

    @Option(names = "--seed", paramLabel = "S", description = "Decides the mutations (default: 1).")
    long seed = 1;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Where the matrix is saved (default: lapwing-findings/ID-hunt-nN-seedS.csv).")
    @Nullable
    Path out;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "csv, npy, mtx or dimacs (default: by the file's ending, as for generate).")
    @Nullable
    Format format;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description = "How long one solve of a small problem may take before it counts as a hang (default: 6s).")
    Duration timeLimit = Conformance.PATIENCE;

    @Mixin
    PluginOptions plugins;

    @Override
    public int run(Terminal terminal) throws IOException {
        Allowance allowance = allowance();
        Catalog catalog = plugins.catalog(terminal);
        SolverInfo info = catalog.solver(solver).info();
        Hunt hunt = new Hunt(catalog.source(solver), info, catalog.plugins(), size, timeLimit);
        CostFile file = destination(info.id(), catalog.pluginFiles());
        Quarry quarry;
        try (Meter meter = new Meter("Hunting", terminal)) {
            quarry = hunt.run(seed, allowance, meter, terminal::notice);
        }
        terminal.print(solver + ", " + size + " x " + size + ", seed " + seed);
        if (quarry instanceof Quarry.Hardest hardest) {
            new HuntReport(info, plugins.words(), terminal).print(hardest, file);
            return Exit.DONE;
        }
        if (quarry instanceof Quarry.Inconclusive inconclusive) {
            terminal.print("INCONCLUSIVE: " + inconclusive.reason());
            return Exit.CHECK_FAILED;
        }
        if (quarry instanceof Quarry.Fault fault) {
            Rulings rulings = new Rulings(FINDINGS, seed, Rulings.replayFlags(plugins, timeLimit), terminal);
            terminal.print("  FAIL  " + fault.ruling().detail());
            rulings.save(solver, fault.ruling(), file);
        } else if (quarry instanceof Quarry.Unrepeated unrepeated) {
            terminal.print("  FAIL  " + unrepeated.detail());
            terminal.print(
                    "        It did not fail again on its own, so the fault depends on chance or on earlier solves.");
            if (unrepeated.problem() != null) {
                file.write(unrepeated.problem());
                terminal.print("        The problem is saved as " + file.path());
            }
        }
        terminal.print("FAILED: " + solver);
        return Exit.CHECK_FAILED;
    }

    private Allowance allowance() {
        if (steps == null) {
            return Allowance.ofTime(Objects.requireNonNullElse(budget, Duration.ofSeconds(60)));
        }
        if (budget != null) {
            throw new IllegalArgumentException("give --budget or --steps, not both");
        }
        if (steps < 1) {
            throw new IllegalArgumentException("--steps is a number from 1");
        }
        return Allowance.ofSteps(steps);
    }

    /** Whatever would keep the matrix from being saved is refused before the search, and not after it. */
    private CostFile destination(String id, List<String> inputs) throws IOException {
        if (format != null
                && !List.of(Format.CSV, Format.NPY, Format.MTX, Format.DIMACS).contains(format)) {
            throw new IllegalArgumentException("--format is csv, npy, mtx or dimacs");
        }
        Path path = out != null
                ? out
                : Files.createDirectories(FINDINGS)
                        .resolve(Rulings.inFileName(id) + "-hunt-n" + size + "-seed" + seed + "."
                                + Objects.requireNonNullElse(format, Format.CSV));
        if (Files.isDirectory(path)) {
            throw new IllegalArgumentException("--out " + path + " is a folder; name a file in it");
        }
        AnswerFile.requireWritable(path, inputs);
        boolean special = Files.exists(path) && !Files.isRegularFile(path);
        if (!Files.isWritable(special ? path : path.toAbsolutePath().resolveSibling(""))) {
            throw new IOException("cannot write " + path + ": permission denied");
        }
        // A name without an ending stands for CSV, but is also what a process plug-in's program has.
        if (Files.isExecutable(path) && !String.valueOf(path.getFileName()).contains(".")) {
            throw new IllegalArgumentException("that would overwrite the program " + path + "; choose another name");
        }
        return format == null ? CostFile.named(path) : new CostFile(path, format);
    }
}
