package dev.lapwing.cli.benchmark;

import dev.lapwing.bench.results.Merge;
import dev.lapwing.bench.results.ResultStore;
import dev.lapwing.bench.results.Results;
import dev.lapwing.bench.results.StoredJson;
import dev.lapwing.bench.stats.Baseline;
import dev.lapwing.cli.options.PluginOptions;
import dev.lapwing.cli.terminal.Exit;
import dev.lapwing.cli.terminal.Subcommand;
import dev.lapwing.cli.terminal.Terminal;
import dev.lapwing.report.Report;
import dev.lapwing.report.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Merge stored results and draw them again, or compare them with a baseline.",
        sortOptions = false)
public final class ReportCommand implements Subcommand {
    @Parameters(
            paramLabel = "DIR",
            arity = "1..*",
            description = "Folders that 'lapwing bench' wrote, or their results.json.")
    List<Path> folders = new ArrayList<>();

    @Option(
            names = "--baseline",
            paramLabel = "DIR",
            description = "Show the gains and losses since these results, and exit 1 if there is a regression.")
    @Nullable
    Path baseline;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write (default: the one folder given, or else a new one under lapwing-results).")
    @Nullable
    Path out;

    @Mixin
    PluginOptions plugins;

    @Override
    public int run(Terminal terminal) throws IOException {
        List<Results> parts = new ArrayList<>();
        for (Path folder : folders) {
            parts.add(ResultStore.read(folder));
        }
        Results results = Merge.of(parts, notice -> terminal.notice("note: " + notice));
        Optional<Baseline> since =
                baseline == null ? Optional.empty() : Optional.of(Baseline.of(results, ResultStore.read(baseline)));
        if (since.isPresent() && since.get().sharedCells() == 0) {
            throw new IllegalArgumentException("the baseline has no solver and instance in common with these results");
        }
        Path target = out != null
                ? out
                : folders.size() == 1 && Files.isDirectory(folders.get(0))
                        ? folders.get(0)
                        : Path.of(
                                "lapwing-results",
                                "merged-"
                                        + StoredJson.fingerprint(results.cells())
                                                .substring(0, 8));
        ResultStore.write(target, results);
        publish(new Report(results, since), target, terminal);
        return since.filter(Baseline::fails).isPresent() ? Exit.CHECK_FAILED : Exit.DONE;
    }

    /** Prints the tables and findings, and writes the report. */
    static void publish(Report report, Path folder, Terminal terminal) throws IOException {
        for (Table table : report.times()) {
            terminal.print(table);
            terminal.print("");
        }
        for (String finding : report.findings()) {
            terminal.print(finding);
        }
        report.write(folder).forEach(warning -> terminal.notice("warning: " + warning));
        terminal.print("");
        terminal.print("Results: " + folder.resolve("results.json"));
        terminal.print("Report:  " + folder.resolve("report.html"));
        List<String> changes = report.changes();
        if (!changes.isEmpty()) {
            terminal.print("");
        }
        for (String change : changes) {
            terminal.print(change);
        }
    }
}
