package dev.lapwing.cli.solving;

import dev.lapwing.api.Problem;
import dev.lapwing.assignment.Assigner;
import dev.lapwing.assignment.Assignment;
import dev.lapwing.cli.answers.Penalty;
import dev.lapwing.cli.answers.RankingReply;
import dev.lapwing.cli.answers.Replies;
import dev.lapwing.cli.answers.Reply;
import dev.lapwing.cli.options.UnmatchedOptions;
import dev.lapwing.instances.io.CostTable;
import dev.lapwing.report.Findings;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options with which {@code solve} asks for more than the plain optimum. */
final class QuestionOptions {
    @Option(
            names = "--partial",
            description = "If not all can be assigned: as many pairs as possible, at the best total.")
    boolean partial;

    @Mixin
    UnmatchedOptions unmatched = new UnmatchedOptions();

    @Option(
            names = "--best",
            paramLabel = "K",
            description = "List the K best assignments in order. It combines with --unmatched-cost.")
    @Nullable
    Integer best;

    @Option(names = "--bottleneck", description = "Make the worst pair as good as possible, and then the total.")
    boolean bottleneck;

    @Option(
            names = "--sensitivity",
            description = "Give the cost range that keeps each chosen pair, and say whether the optimum is unique.")
    boolean sensitivity;

    /** The flags that were given. */
    List<String> given() {
        return Stream.of(
                        partial ? "--partial" : "",
                        unmatched.cost != null ? "--unmatched-cost" : "",
                        best != null ? "--best" : "",
                        bottleneck ? "--bottleneck" : "",
                        sensitivity ? "--sensitivity" : "")
                .filter(flag -> !flag.isEmpty())
                .toList();
    }

    void validate() {
        unmatched.validate();
        List<String> given = given();
        if (given.size() > (best != null && unmatched.cost != null ? 2 : 1)) {
            throw new IllegalArgumentException(
                    Findings.and(given) + " cannot be combined: each asks a different question");
        }
        if (best != null && best < 1) {
            throw new IllegalArgumentException("--best is a number from 1");
        }
    }

    /** Null unless members may stay out at a cost. */
    @Nullable
    Penalty penalty(CostTable table) {
        return unmatched.cost == null ? null : Penalty.of(unmatched.cost, unmatched.side(), table);
    }

    Reply ask(Assigner silent, CostTable table, DoubleConsumer progress) {
        Assigner assigner = silent.withProgress(progress);
        Problem problem = table.problem();
        if (partial) {
            return new Replies.OfPartial(assigner.solvePartial(problem));
        }
        Penalty penalty = penalty(table);
        if (penalty != null) {
            return best == null
                    ? new Replies.OfPenalized(assigner.solveWithUnmatchedCost(problem, penalty.seatCost()), penalty)
                    : RankingReply.withUnmatchedCost(
                            assigner.rankWithUnmatchedCost(problem, penalty.seatCost())
                                    .limit(best)
                                    .toList(),
                            penalty,
                            best);
        }
        if (best != null) {
            List<Assignment> ranked = assigner.rank(problem).limit(best).toList();
            return RankingReply.of(ranked.isEmpty() ? assigner.solve(problem) : ranked.get(0), ranked, best);
        }
        if (bottleneck) {
            return new Replies.OfBottleneck(assigner.solveBottleneck(problem));
        }
        return sensitivity
                ? new Replies.OfSensitivity(silent.sensitivity(problem, progress))
                : new Replies.OfOptimum(assigner.solve(problem));
    }
}
