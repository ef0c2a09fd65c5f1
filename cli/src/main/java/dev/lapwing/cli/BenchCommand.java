package dev.lapwing.cli;

import dev.lapwing.bench.BenchRun;
import dev.lapwing.bench.Plan;
import dev.lapwing.bench.SuiteFile;
import dev.lapwing.bench.results.ResultStore;
import dev.lapwing.bench.results.Results;
import dev.lapwing.bench.results.Suite;
import dev.lapwing.host.Catalog;
import dev.lapwing.report.Report;
import dev.lapwing.report.Table;
import dev.lapwing.report.Tables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Cross-check the solvers, time them with JMH, and fit their growth. The same command resumes a stopped run.",
        sortOptions = false)
final class BenchCommand implements Subcommand {
    @Parameters(
            paramLabel = "SUITE",
            arity = "0..1",
            description = "A suite's file, or a shipped one: quick (the default).")
    String suiteName = "quick";

    @Option(names = "--solvers", paramLabel = "ID", split = ",", description = "These solvers instead of the suite's.")
    List<String> solvers = new ArrayList<>();

    @Option(
            names = "--families",
            paramLabel = "ID",
            split = ",",
            description = "These families instead of the suite's.")
    List<String> families = new ArrayList<>();

    @Option(names = "--sizes", paramLabel = "N", split = ",", description = "These sizes instead of the suite's.")
    List<Integer> sizes = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "The folder for the results (default: one under lapwing-results, named after the experiment).")
    @Nullable
    Path out;

    @Mixin
    InputOptions input;

    @Mixin
    PluginOptions plugins;

    @Override
    public int run(Terminal terminal) throws IOException {
        SuiteFile file = SuiteFile.open(suiteName);
        plugins.peers |= file.wantsPeers();
        Catalog catalog = plugins.catalog(terminal);
        Suite suite = Plan.overrule(file.resolve(catalog, plugins.absentPeers()), solvers, families, sizes);
        Plan plan = Plan.of(
                suite,
                catalog,
                input.options(),
                Terminal.commandLine(terminal.arguments()),
                notice -> terminal.notice("note: " + notice));
        Path folder = out != null
                ? out
                : Path.of(
                        "lapwing-results",
                        suite.name() + "-" + plan.experiment().id().substring(0, 8));
        ResultStore store = ResultStore.open(folder, plan.experiment());
        try (Progress progress = new Progress(terminal, plan.cellCount(), folder)) {
            new BenchRun(plan, catalog, input.options()).run(store, progress);
        }
        Results results = store.gather();
        for (Table table : Tables.scaling(results)) {
            terminal.print(table);
            terminal.print("");
        }
        Report.write(results, folder);
        terminal.print("Results: " + folder.resolve("results.json"));
        terminal.print("Report:  " + folder.resolve("report.html"));
        return results.anyFailed() ? Exit.CHECK_FAILED : Exit.DONE;
    }
}
