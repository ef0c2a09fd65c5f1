package dev.lapwing.cli.catalog;

import dev.lapwing.api.Solver;
import dev.lapwing.api.SolverInfo;
import dev.lapwing.cli.options.InputOptions;
import dev.lapwing.cli.options.PluginOptions;
import dev.lapwing.cli.terminal.Exit;
import dev.lapwing.cli.terminal.Subcommand;
import dev.lapwing.cli.terminal.Terminal;
import dev.lapwing.host.Catalog;
import dev.lapwing.notation.Durations;
import dev.lapwing.verify.judging.Summary;
import dev.lapwing.verify.judging.Verification;
import dev.lapwing.verify.rules.Conformance;
import dev.lapwing.verify.rules.Rule;
import dev.lapwing.verify.samples.Sample;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Judge solvers by the conformance rules, audit their complexity, hunt for wrong answers, and cross-check them on random problems.",
        sortOptions = false)
public final class VerifyCommand implements Subcommand {
    /** Judging more solvers than this takes minutes. */
    private static final int FEW_SOLVERS = 3;

    @Option(
            names = "--solver",
            paramLabel = "ID",
            split = ",",
            description =
                    "The solvers to judge (default: all). Each may be ID:name=value, or a sweep such as 'ID:name=1|2'.")
    List<String> solvers = new ArrayList<>();

    @Parameters(paramLabel = "ID", split = ",", description = "The same as --solver.")
    List<String> named = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "S", description = "Decides the problems (default: 1).")
    long seed = 1;

    @Option(
            names = "--budget",
            paramLabel = "TIME",
            description =
                    "About how long to take in all. Spare time goes to larger and further problems. The fixed problems may run 20s over, and are then cut short (default: those alone).")
    @Nullable
    Duration budget;

    @Option(
            names = "--problems",
            paramLabel = "N",
            description =
                    "Cross-check this many random problems, however long that takes unless --budget is given too.")
    @Nullable
    Long problems;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description = "How long one solve of a small problem may take before it counts as a hang (default: 6s).")
    Duration timeLimit = Conformance.PATIENCE;

    @Option(names = "--rule", paramLabel = "RULE", description = "Only this rule: ${COMPLETION-CANDIDATES}.")
    @Nullable
    Rule rule;

    @Option(names = "--replay", paramLabel = "FILE", description = "Try the rule on this file's costs alone.")
    @Nullable
    String replay;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where failing problems are saved (default: lapwing-findings).")
    Path out = Path.of("lapwing-findings");

    @Mixin
    InputOptions input;

    @Mixin
    PluginOptions plugins;

    @Override
    public int run(Terminal terminal) throws IOException {
        if (problems != null && problems < 1) {
            throw new IllegalArgumentException("--problems is a number from 1");
        }
        Catalog catalog = plugins.catalog(terminal);
        List<String> ids = Stream.concat(named.stream(), solvers.stream()).toList();
        List<SolverInfo> chosen = (ids.isEmpty()
                        ? catalog.solvers().stream()
                                .sorted(Comparator.comparing(solver -> !catalog.isFromPlugin(solver)))
                        : catalog.solvers(ids).stream())
                .map(Solver::info)
                .toList();
        Sample sample =
                replay == null ? null : Sample.of(input.read(replay, terminal).problem());
        if (budget == null && rule == null && sample == null && chosen.size() > FEW_SOLVERS) {
            terminal.notice("note: judging " + chosen.size() + " solvers takes some minutes; --solver chooses fewer");
        }
        long start = System.nanoTime();
        Summary summary = new Verification(
                        catalog,
                        new Verification.Options(seed, budget, problems, timeLimit, rule, sample),
                        new Rulings(
                                sample == null ? out : null, seed, Rulings.replayFlags(plugins, timeLimit), terminal))
                .run(chosen);
        double millis = (double) (System.nanoTime() - start) / 1e6;
        if (budget != null && summary.passed() && millis > 1.2 * (double) budget.toMillis()) {
            terminal.notice("note: this took " + Durations.show(millis)
                    + ", since the fixed problems are tried even when the budget is spent");
        }
        for (String line : summary.verdict()) {
            terminal.print(line);
        }
        return summary.passed() ? Exit.DONE : Exit.CHECK_FAILED;
    }
}
