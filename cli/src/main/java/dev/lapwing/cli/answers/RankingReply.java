package dev.lapwing.cli.answers;

import dev.lapwing.api.Problem;
import dev.lapwing.assignment.Assignment;
import dev.lapwing.assignment.Outcome;
import dev.lapwing.assignment.Penalized;
import dev.lapwing.cli.terminal.Terminal;
import dev.lapwing.instances.io.CostTable;
import dev.lapwing.report.Table;
import dev.lapwing.verify.Certificates;
import dev.lapwing.verify.Verdict;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The answer to {@code --best}, with or without {@code --unmatched-cost}. */
public final class RankingReply implements Reply {
    /** The best by itself, or the proof that there is none. */
    private final Reply first;

    private final List<Assignment> ranked;
    /** The same ranking with its objectives; empty without an unmatched cost. */
    private final List<Penalized> penalized;

    private final int wanted;

    private RankingReply(Reply first, List<Assignment> ranked, List<Penalized> penalized, int wanted) {
        this.first = first;
        this.ranked = ranked;
        this.penalized = penalized;
        this.wanted = wanted;
    }

    public static Reply of(Outcome first, List<Assignment> ranked, int wanted) {
        return new RankingReply(new Replies.OfOptimum(first), ranked, List.of(), wanted);
    }

    public static Reply withUnmatchedCost(List<Penalized> ranked, Penalty penalty, int wanted) {
        List<Assignment> assignments =
                ranked.stream().map(Penalized::assignment).toList();
        return new RankingReply(new Replies.OfPenalized(ranked.get(0), penalty), assignments, ranked, wanted);
    }

    List<Assignment> ranked() {
        return ranked;
    }

    @Override
    public Outcome outcome() {
        return first.outcome();
    }

    @Override
    public Verdict check(Problem problem, DoubleConsumer progress) {
        if (!penalized.isEmpty()) {
            return Certificates.checkRankingWithUnmatchedCost(problem, penalized, wanted);
        }
        return ranked.isEmpty() ? first.check(problem, progress) : Certificates.checkRanking(problem, ranked, wanted);
    }

    @Override
    public void print(Solved solved, Terminal terminal) throws IOException {
        first.print(solved, terminal);
        Set<Assignment.Pair> best = Set.copyOf(ranked.get(0).pairs());
        List<List<String>> rows = IntStream.range(0, ranked.size())
                .mapToObj(k -> List.of(
                        Integer.toString(k + 1),
                        AnswerText.total(value(ranked.get(k))),
                        differences(ranked.get(k), best, solved.table())))
                .toList();
        terminal.print("");
        terminal.print(new Table(
                "",
                List.of("Rank", penalized.isEmpty() ? "Total" : "Objective", "Pairs that differ from the best"),
                rows,
                ranked.size() < wanted ? List.of("There are no more assignments.", "") : List.of("")));
    }

    /** What the ranking goes by. */
    private BigDecimal value(Assignment assignment) {
        return first instanceof Replies.OfPenalized best
                ? best.penalty()
                        .objective(assignment.exactCost(), assignment.pairs().size())
                : assignment.exactCost();
    }

    /** The pairs that are new, and then the members of the smaller side who lose their partner. */
    private String differences(Assignment other, Set<Assignment.Pair> best, CostTable table) {
        boolean tall = table.problem().rows() > table.problem().columns();
        int[] before = tall ? ranked.get(0).rowOfColumn() : ranked.get(0).columnOfRow();
        Stream<String> gained = other.pairs().stream()
                .filter(pair -> !best.contains(pair))
                .map(pair -> table.rowName(pair.row()) + " -> " + table.columnName(pair.column()));
        Stream<String> lost = IntStream.of(tall ? other.unassignedColumns() : other.unassignedRows())
                .filter(member -> before[member] != Assignment.UNASSIGNED)
                .mapToObj(member -> (tall ? table.columnName(member) : table.rowName(member)) + " stays out");
        return Stream.concat(gained, lost).collect(Collectors.joining("; "));
    }

    @Override
    public void write(AnswerJson json) throws IOException {
        first.write(json);
        json.generator.writeArrayFieldStart("solutions");
        for (int k = 0; k < ranked.size(); k++) {
            json.generator.writeStartObject();
            json.number("cost", ranked.get(k).exactCost());
            if (!penalized.isEmpty()) {
                json.number("objective", value(ranked.get(k)));
            }
            json.pairs(ranked.get(k).pairs());
            json.generator.writeEndObject();
        }
        json.generator.writeEndArray();
    }

    @Override
    public Stream<List<String>> csv(Solved solved) {
        return Stream.concat(
                Stream.of(List.of("rank", "row", "column", "cost")),
                IntStream.range(0, ranked.size())
                        .boxed()
                        .flatMap(k -> cells(ranked.get(k), solved)
                                .map(cells -> Replies.joined(List.of(Integer.toString(k + 1)), cells))));
    }

    /** If all stay out, the rank stands alone on its line. */
    private Stream<List<String>> cells(Assignment assignment, Solved solved) {
        List<Assignment.Pair> pairs = assignment.pairs();
        return pairs.isEmpty() && !penalized.isEmpty()
                ? Stream.of(List.of("", "", ""))
                : pairs.stream().map(solved::csvCells);
    }
}
