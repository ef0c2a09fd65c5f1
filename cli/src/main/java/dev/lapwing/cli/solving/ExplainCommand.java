package dev.lapwing.cli.solving;

import dev.lapwing.cli.answers.AnswerFile;
import dev.lapwing.cli.answers.AnswerText;
import dev.lapwing.cli.options.CapacityOptions;
import dev.lapwing.cli.options.CutoffOption;
import dev.lapwing.cli.options.InputOptions;
import dev.lapwing.cli.options.PairOptions;
import dev.lapwing.cli.options.PluginOptions;
import dev.lapwing.cli.terminal.Exit;
import dev.lapwing.cli.terminal.Subcommand;
import dev.lapwing.cli.terminal.Terminal;
import dev.lapwing.instances.io.AtomicFile;
import dev.lapwing.instances.io.CostTable;
import dev.lapwing.report.explain.Story;
import dev.lapwing.report.explain.StoryText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Show a small solve step by step, from the events of the real solver.", sortOptions = false)
public final class ExplainCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", description = "The costs, up to 12 x 12; - is standard input.")
    String file;

    @Option(
            names = "--solver",
            paramLabel = "ID",
            description = "The solver, as an id or ID:name=value (default: hungarian-n4).")
    String solver = "hungarian-n4";

    @Option(
            names = "--html",
            paramLabel = "OUT",
            description = "Write a page instead, stepped by buttons and arrow keys.")
    @Nullable
    Path html;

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
        if (html != null) {
            AnswerFile.requireWritable(html, List.of(file));
        }
        CostTable table = cutoff.applyTo(pairs.applyTo(input.read(file, terminal), false, input, terminal));
        Story story = Story.of(plugins.catalog(terminal).solver(solver), table);
        terminal.print(AnswerText.size(table.problem()));
        if (html == null) {
            terminal.out().write(StoryText.of(story));
        } else {
            AtomicFile.write(html, story.toHtml());
            terminal.print("Wrote " + story.frames().size() + " steps to " + html);
        }
        return story.feasible() ? Exit.DONE : Exit.INFEASIBLE;
    }
}
