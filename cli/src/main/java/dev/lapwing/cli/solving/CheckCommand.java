package dev.lapwing.cli.solving;

import dev.lapwing.cli.answers.AllocationText;
import dev.lapwing.cli.answers.AnswerText;
import dev.lapwing.cli.answers.SolutionFile;
import dev.lapwing.cli.options.CapacityOptions;
import dev.lapwing.cli.options.CutoffOption;
import dev.lapwing.cli.options.InputOptions;
import dev.lapwing.cli.options.PairOptions;
import dev.lapwing.cli.options.PluginOptions;
import dev.lapwing.cli.options.PointOptions;
import dev.lapwing.cli.options.SolutionOptions;
import dev.lapwing.cli.options.UnmatchedOptions;
import dev.lapwing.cli.terminal.Exit;
import dev.lapwing.cli.terminal.Subcommand;
import dev.lapwing.cli.terminal.Terminal;
import dev.lapwing.instances.io.AnswerOptions;
import dev.lapwing.instances.io.CostTable;
import dev.lapwing.verify.Claim;
import dev.lapwing.verify.Question;
import dev.lapwing.verify.Verdict;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Judge an answer that was made elsewhere: prove it optimal, or show how to improve it.",
        sortOptions = false)
public final class CheckCommand implements Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "The costs, unless --points is given; - is standard input.")
    String first;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "SOLUTION",
            description =
                    "The answer, as 'lapwing solve', SciPy, pandas or R saves it: pairs, two lists, a flat list or a matrix"
                            + " of 0 and 1; - is standard input.")
    @Nullable
    String second;

    @Mixin
    SolutionOptions reading;

    @Option(names = "--partial", description = "Judge it as an answer to 'solve --partial'.")
    boolean partial;

    @Mixin
    UnmatchedOptions unmatched;

    @Option(names = "--bottleneck", description = "Judge it as an answer to 'solve --bottleneck'.")
    boolean bottleneck;

    @Mixin
    PointOptions points;

    @Mixin
    CutoffOption cutoff;

    @Mixin
    CapacityOptions capacities;

    @Mixin
    PairOptions pairs;

    @Mixin
    InputOptions input;

    @Mixin
    PluginOptions plugins;

    @Override
    public int run(Terminal terminal) throws IOException {
        if (second == null && points.files.isEmpty()) {
            throw new IllegalArgumentException("give a FILE of costs and a SOLUTION; see 'lapwing check --help'");
        }
        String file = second == null ? null : first;
        String solution = second == null ? first : second;
        if (solution.equals("-") && ("-".equals(file) || points.files.contains("-"))) {
            throw new IllegalArgumentException("only one of FILE and SOLUTION can be standard input");
        }
        AnswerOptions options = reading.options();
        Question asked = question();
        capacities.validate();
        plugins.catalog(terminal);
        SolutionFile answer = SolutionFile.open(solution, terminal);
        input.maximize |= answer.saysMaximize();
        cutoff.defaultTo(answer.cutoff());
        Question question = asked != null ? asked : answer.question();
        CostTable limited = capacities.applyTo(points.readOr(file, input, terminal), input, terminal);
        CostTable table = cutoff.applyTo(pairs.applyTo(limited, question.hasUnmatchedCost(), input, terminal));
        answer.requireSameRules(table);

        Claim claim = answer.claim(
                table,
                answer.isUnicode() ? options : options.withEncoding(input.charset()),
                line -> terminal.notice("note: " + line));
        Verdict verdict;
        if (table.hasCapacities()) {
            verdict = question.withNames(table::rowName, table::columnName).judge(claim, table.capacityProblem());
            AllocationText.printProblem(table, terminal);
        } else {
            verdict = question.judge(claim, table.problem());
            terminal.print(AnswerText.size(table.problem()));
        }
        terminal.print(
                verdict.isCertified()
                        ? "Certified: " + verdict.reason() + "."
                        : "REJECTED: " + verdict.reason()
                                + (!table.hasCapacities()
                                                && verdict.reason().matches("(?s).*(rows? |columns? |\\()\\[?\\d.*")
                                        ? ". (Indices here start at 0.)"
                                        : "."));
        return verdict.isCertified() ? Exit.DONE : Exit.CHECK_FAILED;
    }

    private @Nullable Question question() {
        unmatched.validate();
        Double unmatchedCost = unmatched.cost;
        if ((partial && bottleneck) || (unmatchedCost != null && (partial || bottleneck))) {
            throw new IllegalArgumentException("give one of --partial, --unmatched-cost and --bottleneck at most");
        }
        if (unmatchedCost != null) {
            return Question.withUnmatchedCost(unmatchedCost, unmatched.side());
        }
        return partial ? Question.partial() : bottleneck ? Question.bottleneck() : null;
    }
}
