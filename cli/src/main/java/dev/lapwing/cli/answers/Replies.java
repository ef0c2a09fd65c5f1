package dev.lapwing.cli.answers;

import dev.lapwing.api.Goal;
import dev.lapwing.api.Problem;
import dev.lapwing.assignment.Bottleneck;
import dev.lapwing.assignment.Outcome;
import dev.lapwing.assignment.Partial;
import dev.lapwing.assignment.Penalized;
import dev.lapwing.assignment.Sensitivity;
import dev.lapwing.cli.terminal.Terminal;
import dev.lapwing.instances.io.CostTable;
import dev.lapwing.report.Table;
import dev.lapwing.verify.Certificates;
import dev.lapwing.verify.Verdict;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/** Checks and presents the answer to each question that {@code solve} can be asked, such as {@code --partial}. */
public final class Replies {
    private Replies() {}

    public record OfOptimum(Outcome outcome) implements Reply {}

    public record OfPartial(Partial answer) implements Reply {
        @Override
        public Outcome outcome() {
            return answer.assignment();
        }

        @Override
        public Verdict check(Problem problem, DoubleConsumer progress) {
            return Certificates.check(problem, answer);
        }

        @Override
        public void print(Solved solved, Terminal terminal) throws IOException {
            if (answer.witness().shortfall() > 0) {
                terminal.print(
                        "Not all can be assigned: " + AnswerText.inWords(answer.witness(), solved.table()) + ".");
            }
        }

        @Override
        public void write(AnswerJson json) throws IOException {
            json.generator.writeBooleanField("partial", answer.witness().shortfall() > 0);
            json.witness(answer.witness());
        }
    }

    public record OfPenalized(Penalized answer, Penalty penalty) implements Reply {
        @Override
        public Outcome outcome() {
            return answer.assignment();
        }

        @Override
        public Verdict check(Problem problem, DoubleConsumer progress) {
            return Certificates.check(problem, answer);
        }

        @Override
        public void print(Solved solved, Terminal terminal) throws IOException {
            terminal.print(penalty.inWords(
                    answer.assignment().exactCost(), answer.assignment().pairs().size(), false));
        }

        @Override
        public void write(AnswerJson json) throws IOException {
            penalty.write(
                    json,
                    answer.assignment().exactCost(),
                    answer.assignment().pairs().size());
        }
    }

    public record OfBottleneck(Bottleneck answer) implements Reply {
        @Override
        public Outcome outcome() {
            return answer.outcome();
        }

        @Override
        public Verdict check(Problem problem, DoubleConsumer progress) {
            return Certificates.check(problem, answer);
        }

        @Override
        public void print(Solved solved, Terminal terminal) throws IOException {
            if (answer.worstCost().isPresent()) {
                terminal.print(
                        "Worst pair: " + AnswerText.total(answer.worstCost().get()) + ". With only better pairs, "
                                + AnswerText.inWords(answer.witness(), solved.table()) + ".");
            }
        }

        @Override
        public void write(AnswerJson json) throws IOException {
            json.number("bottleneck", answer.worstCost().orElse(null));
            json.witness(answer.witness());
        }
    }

    public record OfSensitivity(Sensitivity answer) implements Reply {
        @Override
        public Outcome outcome() {
            return answer.outcome();
        }

        @Override
        public Verdict check(Problem problem, DoubleConsumer progress) {
            return Certificates.check(problem, answer, progress);
        }

        @Override
        public void print(Solved solved, Terminal terminal) throws IOException {
            CostTable table = solved.table();
            String side = table.problem().goal() == Goal.MINIMIZE ? "at most " : "at least ";
            List<List<String>> rows = answer.ranges().stream()
                    .map(range -> List.of(
                            table.rowName(range.pair().row()),
                            table.columnName(range.pair().column()),
                            range.limit()
                                    .map(limit -> side + AnswerText.total(limit))
                                    .orElse("anything")))
                    .toList();
            terminal.print("");
            terminal.print(new Table(
                    "",
                    List.of("Row", "Column", "Stays while its cost is"),
                    rows,
                    List.of("", answer.isUnique() ? "The optimum is unique." : "The optimum is not unique.")));
        }

        @Override
        public void write(AnswerJson json) throws IOException {
            json.generator.writeBooleanField("unique", answer.isUnique());
            json.generator.writeArrayFieldStart("ranges");
            for (Sensitivity.Range range : answer.ranges()) {
                json.generator.writeStartObject();
                json.generator.writeNumberField("row", range.pair().row());
                json.generator.writeNumberField("column", range.pair().column());
                json.number("low", json.isMaximizing() ? range.limit().orElse(null) : null);
                json.number("high", json.isMaximizing() ? null : range.limit().orElse(null));
                json.generator.writeEndObject();
            }
            json.generator.writeEndArray();
        }

        @Override
        public Stream<List<String>> csv(Solved solved) {
            return Stream.concat(
                    Stream.of(List.of("row", "column", "cost", "limit")),
                    answer.ranges().stream()
                            .map(range -> joined(
                                    solved.csvCells(range.pair()),
                                    List.of(range.limit().map(Verdict::show).orElse("")))));
        }
    }

    static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
