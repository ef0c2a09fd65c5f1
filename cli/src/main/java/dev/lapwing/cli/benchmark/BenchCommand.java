package dev.lapwing.cli.benchmark;

import dev.lapwing.bench.BenchRun;
import dev.lapwing.bench.Overrides;
import dev.lapwing.bench.Plan;
import dev.lapwing.bench.SuiteFile;
import dev.lapwing.bench.race.Shard;
import dev.lapwing.bench.results.ResultStore;
import dev.lapwing.bench.results.Results;
import dev.lapwing.bench.results.Suite;
import dev.lapwing.cli.options.InputOptions;
import dev.lapwing.cli.options.PluginOptions;
import dev.lapwing.cli.terminal.Exit;
import dev.lapwing.cli.terminal.Subcommand;
import dev.lapwing.cli.terminal.Terminal;
import dev.lapwing.host.Catalog;
import dev.lapwing.notation.Durations;
import dev.lapwing.report.Report;
import dev.lapwing.report.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Cross-check the solvers, time them in turns with JMH, and fit their growth. The same command resumes a stopped run.",
        sortOptions = false)
public final class BenchCommand implements Subcommand {
    @Parameters(
            paramLabel = "SUITE",
            arity = "0..1",
            description =
                    "A suite's file, or a shipped one: quick (the default), classic, worst-case, small, tuning, schools, schools-peers, peers, peers-sizes, variety, applications.")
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

    @Option(names = "--seeds", paramLabel = "SEEDS", description = "Just these seeds, such as 1..30 or 3,5,8.")
    List<String> seeds = new ArrayList<>();

    @Option(names = "--duration", paramLabel = "TIME", description = "Stop measuring after this long, such as 60s.")
    @Nullable
    String duration;

    @Option(
            names = "--precision",
            paramLabel = "PERCENT",
            description = "Stop once every speed-up is known to within this much, such as 3%%.")
    @Nullable
    String precision;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "The folder for the results (default: one under lapwing-results, named after the experiment).")
    @Nullable
    Path out;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Run only part I of N. 'lapwing report' merges the parts.")
    String shard = "1/1";

    @Option(names = "--dry-run", description = "List the cells and estimate the time; run nothing.")
    boolean dryRun;

    @Mixin
    InputOptions input;

    @Mixin
    PluginOptions plugins;

    @Override
    public int run(Terminal terminal) throws IOException {
        SuiteFile file = SuiteFile.open(suiteName);
        plugins.peers |= file.wantsPeers();
        Catalog catalog = plugins.catalog(terminal);
        Suite suite = new Overrides(
                        solvers, families, sizes, seeds.isEmpty() ? null : String.join(",", seeds), duration, precision)
                .applyTo(file.resolve(catalog, plugins.absentPeers()), catalog);
        if (suite.blocks().stream().anyMatch(block -> block.extraSizes() > 0)) {
            terminal.notice(
                    "note: extra-sizes adds no cells; a duration spends time on the exponents that are in doubt");
        }
        Plan plan = Plan.of(
                        suite,
                        file.folder(),
                        catalog,
                        input.options(),
                        repeatCommand(terminal),
                        notice -> terminal.notice("note: " + notice))
                .shard(Shard.parse(shard));
        if (plan.experiment().cellCount() == 0) {
            throw new IllegalArgumentException("there is nothing to run: none of the suite's solvers is available");
        }
        if (dryRun) {
            list(plan, terminal);
            return Exit.DONE;
        }
        Path folder = out != null
                ? out
                : Path.of(
                        "lapwing-results",
                        suite.name() + "-" + plan.experiment().id().substring(0, 8));
        if (out == null) {
            ResultStore.whyMeasuredAnew(folder, plan.ingredients()).ifPresent(why -> terminal.notice("note: " + why));
        }
        ResultStore store = ResultStore.open(folder, plan.experiment(), plan.ingredients());
        try (Progress progress = new Progress(terminal, plan, folder)) {
            progress.ended(new BenchRun(plan, catalog, store, progress).run());
        }
        Results results = store.gather();
        ReportCommand.publish(new Report(results, Optional.empty()), folder, terminal);
        return results.anyFailed() ? Exit.CHECK_FAILED : Exit.DONE;
    }

    /** The command that repeats the whole experiment: this one without {@code --shard} and {@code --out}. */
    private static String repeatCommand(Terminal terminal) {
        List<String> words = terminal.arguments();
        return Terminal.commandLine(IntStream.range(0, words.size())
                .filter(k -> !words.get(k).matches("--(shard|out)(=.*)?")
                        && (k == 0 || !words.get(k - 1).matches("--(shard|out)")))
                .mapToObj(words::get)
                .toList());
    }

    private static void list(Plan plan, Terminal terminal) throws IOException {
        List<List<String>> rows = plan.solversOfInstance().entrySet().stream()
                .map(cells -> List.of(cells.getKey().toString(), String.join(", ", cells.getValue())))
                .toList();
        terminal.print(new Table("", List.of("instance", "solvers"), rows, List.of("", estimate(plan))));
    }

    private static String estimate(Plan plan) {
        Suite suite = plan.experiment().suite();
        if (suite.openEnded()) {
            return plan.cellCount() + " cells"
                    + (plan.solversOfInstance().keySet().stream().anyMatch(suite::drawsSeedsFor)
                            ? ", and more seeds,"
                            : "")
                    + " " + Progress.until(suite) + ".";
        }
        return plan.cellCount() + " cells: about " + Durations.show(plan.estimatedMillis(1))
                + " if solves are quick, and at most about "
                + Durations.show(plan.estimatedMillis((double) suite.budgetMillis()))
                + " if each is as slow as the budget allows.";
    }
}
