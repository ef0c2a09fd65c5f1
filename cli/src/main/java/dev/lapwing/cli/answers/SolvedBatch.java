package dev.lapwing.cli.answers;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lapwing.assignment.Infeasible;
import dev.lapwing.cli.terminal.Terminal;
import dev.lapwing.instances.io.Summary;
import dev.lapwing.verify.rules.Examination.Standing;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The answers to the matrices of a batch, and their text, JSON and CSV. Like rows, matrices count from 0 in JSON and otherwise from 1. */
public final class SolvedBatch {

    private final List<Solved> answers;
    private final Summary read;

    public SolvedBatch(List<Solved> answers, Summary read) {
        this.answers = answers;
        this.read = read;
    }

    public boolean hasInfeasible() {
        return answers.stream().anyMatch(SolvedBatch::isInfeasible);
    }

    public boolean hasWrong() {
        return answers.stream().anyMatch(SolvedBatch::isWrong);
    }

    private static boolean isInfeasible(Solved answer) {
        return answer.outcome() instanceof Infeasible;
    }

    private static boolean isWrong(Solved answer) {
        return answer.assurance().standing() == Standing.WRONG;
    }

    private int[] matrices(Predicate<Solved> test) {
        return IntStream.range(0, answers.size())
                .filter(k -> test.test(answers.get(k)))
                .toArray();
    }

    public void print(Terminal terminal) throws IOException {
        for (int k = 0; k < answers.size(); k++) {
            terminal.print("Matrix " + (k + 1) + " of " + answers.size());
            AnswerText.print(answers.get(k), terminal);
            terminal.print("");
        }
        printNumbers("Infeasible matrices: ", matrices(SolvedBatch::isInfeasible), terminal);
        printNumbers("Matrices whose answer failed its check: ", matrices(SolvedBatch::isWrong), terminal);
        terminal.print(
                "Batch of " + answers.size() + ": " + matrices(answer -> !isInfeasible(answer)).length + " solved, "
                        + matrices(SolvedBatch::isInfeasible).length + " infeasible; "
                        + matrices(answer -> answer.assurance().isCertified()).length + " certified.");
    }

    private static void printNumbers(String lead, int[] matrices, Terminal terminal) throws IOException {
        if (matrices.length > 0) {
            terminal.print(lead + AnswerText.names(matrices, k -> Integer.toString(k + 1)));
        }
    }

    public void writeJson(Writer out) throws IOException {
        try (JsonGenerator generator = AnswerJson.open(out)) {
            generator.writeStartObject();
            generator.writeBooleanField(
                    "certified",
                    answers.stream().allMatch(answer -> answer.assurance().isCertified()));
            int[] infeasible = matrices(SolvedBatch::isInfeasible);
            generator.writeFieldName("infeasible");
            generator.writeArray(infeasible, 0, infeasible.length);
            generator.writeArrayFieldStart("batch");
            for (Solved answer : answers) {
                AnswerJson.writeWithoutInputs(answer, generator);
            }
            generator.writeEndArray();
            AnswerJson.writeInputs(List.of(read), generator);
            generator.writeEndObject();
            generator.writeRaw('\n');
        }
    }

    /** The lines of each feasible matrix after its number, under one header. Empty if there is no such matrix. */
    Stream<List<String>> csv(boolean listsUnassigned) {
        int[] feasible = matrices(answer -> !isInfeasible(answer));
        return Stream.concat(
                IntStream.of(feasible)
                        .limit(1)
                        .boxed()
                        .flatMap(k -> lines(k, "matrix", false).limit(1)),
                IntStream.of(feasible)
                        .boxed()
                        .flatMap(k -> lines(k, Integer.toString(k + 1), listsUnassigned)
                                .skip(1)));
    }

    private Stream<List<String>> lines(int matrix, String firstCell, boolean listsUnassigned) {
        return AnswerFile.lines(answers.get(matrix), listsUnassigned)
                .map(line -> Replies.joined(List.of(firstCell), line));
    }
}
