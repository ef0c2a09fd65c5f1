package dev.lapwing.cli.answers;

import dev.lapwing.api.Goal;
import dev.lapwing.api.Problem;
import dev.lapwing.api.SparseCosts;
import dev.lapwing.assignment.Adaptation;
import dev.lapwing.assignment.Assignment;
import dev.lapwing.assignment.Effort;
import dev.lapwing.assignment.Infeasible;
import dev.lapwing.assignment.Witness;
import dev.lapwing.cli.terminal.Terminal;
import dev.lapwing.instances.io.CostTable;
import dev.lapwing.notation.Durations;
import dev.lapwing.report.Findings;
import dev.lapwing.report.Table;
import dev.lapwing.verify.Verdict;
import dev.lapwing.verify.rules.Excess;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints an answer as text for people to read. */
public final class AnswerText {
    private static final int MOST_NAMES = 20;

    private AnswerText() {}

    public static void print(Solved solved, Terminal terminal) throws IOException {
        CostTable table = solved.table();
        terminal.print(size(table.problem()));
        if (solved.outcome() instanceof Infeasible infeasible) {
            terminal.print("Infeasible: " + inWords(infeasible.witness(), table) + ".");
        } else {
            Assignment assignment = solved.outcome().orElseThrow();
            List<Assignment.Pair> pairs = assignment.pairs();
            printPairs(table, pairs, terminal);
            printTotal(
                    table,
                    pairs,
                    assignment.unassignedRows(),
                    assignment.unassignedColumns(),
                    assignment.exactCost(),
                    terminal);
            solved.reply().print(solved, terminal);
        }
        Excess excess = solved.assurance().excess();
        if (excess != null) {
            terminal.print("Optimum: " + total(excess.optimum()) + ", proven with the default solver");
            terminal.print("Excess: " + total(excess.amount())
                    + (Double.isFinite(100 * excess.relative())
                            ? " (" + Durations.digits(100 * excess.relative()) + "%)"
                            : "")
                    + ", " + excess.promiseInWords());
        }
        terminal.print(closing(solved.assurance(), solved.outcome().effort(), solved.millis()));
    }

    static String closing(Assurance assurance, Effort effort, double millis) {
        return verdict(assurance) + ". Solved by "
                + effort.solver().id() + " ("
                + Stream.concat(
                                Stream.of(effort.solver().kernel()),
                                effort.adaptations().stream().map(Adaptation::toString))
                        .collect(Collectors.joining(", "))
                + ") in " + Durations.show(millis) + ".";
    }

    private static String verdict(Assurance assurance) {
        return switch (assurance.standing()) {
            case CERTIFIED -> "Certified: " + assurance.reason();
            case APPROXIMATE -> "Approximate: a full assignment of allowed pairs";
            case INEXACT, WRONG -> (assurance.excess() == null ? "NOT certified: " : "WRONG: ") + assurance.reason();
        };
    }

    public static String size(Problem problem) {
        return problem.rows()
                + (problem.rows() == 1 ? " row x " : " rows x ")
                + problem.columns()
                + (problem.columns() == 1 ? " column, " : " columns, ")
                + (problem.costs() instanceof SparseCosts sparse ? sparse.pairs() + " pairs, " : "")
                + (problem.goal() == Goal.MINIMIZE ? "minimizing" : "maximizing")
                + problem.cutoff()
                        .map(cutoff -> ", with a cutoff of " + Verdict.show(cutoff))
                        .orElse("");
    }

    static void printPairs(CostTable table, List<Assignment.Pair> pairs, Terminal terminal) throws IOException {
        List<List<String>> rows = pairs.stream()
                .map(pair ->
                        List.of(table.rowName(pair.row()), table.columnName(pair.column()), Solved.cost(table, pair)))
                .toList();
        terminal.print("");
        terminal.print(new Table("", List.of("Row", "Column", "Cost"), rows, List.of("")));
    }

    /** Prints who has no pair, how many got each rank of their wishes, and the total. */
    static void printTotal(
            CostTable table,
            List<Assignment.Pair> pairs,
            int[] rowsLeft,
            int[] columnsLeft,
            BigDecimal total,
            Terminal terminal)
            throws IOException {
        printUnassigned("Unassigned rows: ", rowsLeft, table::rowName, terminal);
        printUnassigned("Unassigned columns: ", columnsLeft, table::columnName, terminal);
        if (table.holdsWishes()) {
            terminal.print("Wishes met: " + RankCounts.inWords(table, pairs));
        }
        terminal.print("Total: " + total(total));
    }

    /** Whole numbers in full; others to 15 digits, which hides the binary noise in a sum such as 0.1 + 0.2. */
    public static String total(BigDecimal total) {
        return Verdict.show(total.stripTrailingZeros().scale() <= 0 ? total : total.round(new MathContext(15)));
    }

    private static void printUnassigned(String lead, int[] left, IntFunction<String> name, Terminal terminal)
            throws IOException {
        if (left.length > 0) {
            terminal.print(lead + names(left, name));
        }
    }

    static String inWords(Witness witness, CostTable table) {
        String rows = names(witness.rows(), table::rowName);
        String columns = names(witness.columns(), table::columnName);
        if (witness.rows().length > witness.columns().length) {
            return rows + (columns.isEmpty() ? " cannot take any column" : " can only take " + columns);
        }
        return columns + (rows.isEmpty() ? " cannot be taken by any row" : " can only be taken by " + rows);
    }

    static String names(int[] members, IntFunction<String> name) {
        List<String> names = new ArrayList<>(
                Arrays.stream(members).limit(MOST_NAMES).mapToObj(name).toList());
        if (members.length > MOST_NAMES) {
            names.add((members.length - MOST_NAMES) + " more");
        }
        return Findings.and(names);
    }
}
