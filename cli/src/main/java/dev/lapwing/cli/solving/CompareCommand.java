package dev.lapwing.cli.solving;

import dev.lapwing.api.Problem;
import dev.lapwing.api.Solver;
import dev.lapwing.assignment.Solvers;
import dev.lapwing.cli.answers.AnswerFile;
import dev.lapwing.cli.answers.ComparisonData;
import dev.lapwing.cli.answers.ComparisonText;
import dev.lapwing.cli.options.CapacityOptions;
import dev.lapwing.cli.options.CutoffOption;
import dev.lapwing.cli.options.InputOptions;
import dev.lapwing.cli.options.PairOptions;
import dev.lapwing.cli.options.PluginOptions;
import dev.lapwing.cli.terminal.Exit;
import dev.lapwing.cli.terminal.Subcommand;
import dev.lapwing.cli.terminal.Terminal;
import dev.lapwing.host.Catalog;
import dev.lapwing.instances.io.AtomicFile;
import dev.lapwing.verify.comparing.Contest;
import dev.lapwing.verify.comparing.Entry;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Run every solver on your own files: its own answer, the proof, its time and its work.",
        sortOptions = false)
public final class CompareCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The costs; - is standard input.")
    List<String> files = new ArrayList<>();

    @Option(
            names = "--solvers",
            paramLabel = "ID",
            split = ",",
            description = "Only these solvers. Each may be ID:name=value, or a sweep such as 'ID:name=1|2'.")
    List<String> solvers = new ArrayList<>();

    @Option(names = "--json", description = "Print one JSON list, with an object for each file and solver.")
    boolean json;

    @Option(names = "--out", paramLabel = "FILE", description = "Also save that list, as .csv or .json.")
    @Nullable
    Path out;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description =
                    "Give up on a solver after this long (default: 30s; 3s for the built-in solvers added since 1.0, unless --solvers is given).")
    @Nullable
    Duration timeLimit;

    @Mixin
    CutoffOption cutoff;

    @Mixin
    CapacityOptions.Refused capacities;

    @Mixin
    PairOptions pairs;

    @Mixin
    InputOptions input;

    @Mixin
    PluginOptions plugins;

    @Override
    public int run(Terminal terminal) throws IOException {
        capacities.requireNone();
        Catalog catalog = plugins.catalog(terminal);
        AnswerFile saved = out == null
                ? null
                : AnswerFile.at(
                        out,
                        Stream.concat(files.stream(), catalog.pluginFiles().stream())
                                .toList());
        Contest contest = new Contest(
                solvers.isEmpty() ? catalog.solvers() : catalog.solvers(solvers),
                solver -> timeLimitOf(solver, catalog),
                json || saved != null,
                Exit::message);
        ComparisonData data = new ComparisonData();
        List<Entry.Status> statuses = new ArrayList<>();
        boolean anyUnanswered = false;
        for (String file : files) {
            Problem problem = cutoff.applyTo(pairs.applyTo(input.read(file, terminal), false, input, terminal))
                    .problem();
            List<Entry> entries = contest.on(problem);
            entries.forEach(entry -> statuses.add(entry.status()));
            anyUnanswered |= entries.stream().allMatch(entry -> entry.millis() == null);
            data.add(file, entries);
            if (!json) {
                terminal.print(ComparisonText.table(file, problem, entries));
            }
        }
        if (timeLimit == null && statuses.contains(Entry.Status.TIMED_OUT)) {
            terminal.notice("note: --time-limit gives the solvers that timed out longer");
        }
        if (json) {
            terminal.out().write(data.toJson());
            terminal.flush();
        }
        if (saved != null) {
            AtomicFile.write(saved.path(), saved.json() ? data.toJson() : data.toCsv());
        }
        if (statuses.stream().anyMatch(Entry.Status::isFault)) {
            return Exit.CHECK_FAILED;
        }
        return anyUnanswered
                ? Exit.OUT_OF_TIME
                : statuses.contains(Entry.Status.INFEASIBLE) ? Exit.INFEASIBLE : Exit.DONE;
    }

    /** The solvers that joined after the first release must not hold up a comparison that did not ask for them. */
    private Duration timeLimitOf(Solver solver, Catalog catalog) {
        if (timeLimit != null) {
            return timeLimit;
        }
        boolean unasked = solvers.isEmpty() && !catalog.isFromPlugin(solver) && Solvers.givesWay(solver);
        return Duration.ofSeconds(unasked ? 3 : 30);
    }
}
