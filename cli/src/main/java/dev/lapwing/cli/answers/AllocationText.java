package dev.lapwing.cli.answers;

import dev.lapwing.api.Capacity;
import dev.lapwing.api.CapacityProblem;
import dev.lapwing.assignment.Allocation;
import dev.lapwing.assignment.Assignment;
import dev.lapwing.assignment.Shortage;
import dev.lapwing.cli.terminal.Terminal;
import dev.lapwing.instances.io.CostTable;
import dev.lapwing.report.Table;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Prints the answer to a problem with capacities as text for people to read. */
public final class AllocationText {
    /** Of a side with more members than this, the loads are counted and not listed. */
    private static final int MOST_LISTED = 60;

    private AllocationText() {}

    /** The rows or the columns. */
    private record Side(String member, int size, Capacity capacity, IntFunction<String> name) {
        static Side of(CostTable table, boolean ofRows) {
            CapacityProblem problem = table.capacityProblem();
            return ofRows
                    ? new Side("row", table.problem().rows(), problem.perRow(), table::rowName)
                    : new Side("column", table.problem().columns(), problem.perColumn(), table::columnName);
        }

        String limits(int index) {
            int least = capacity.least(index);
            int most = capacity.most(index);
            if (most == Integer.MAX_VALUE) {
                return least == 0 ? "any number" : "at least " + least;
            }
            return least == most ? Integer.toString(most) : least == 0 ? "up to " + most : least + " to " + most;
        }

        String inWords() {
            List<String> limits = IntStream.range(0, size)
                    .mapToObj(this::limits)
                    .distinct()
                    .limit(2)
                    .toList();
            return (limits.size() == 1 ? limits.get(0) : "its own limits") + " for each " + member;
        }

        String some(int[] members) {
            return counted(members.length, member) + " (" + AnswerText.names(members, name) + ")";
        }
    }

    /** The problem's size, and a line with its capacities. */
    public static void printProblem(CostTable table, Terminal terminal) throws IOException {
        terminal.print(AnswerText.size(table.problem()));
        terminal.print("Capacities: " + Side.of(table, true).inWords() + ", and "
                + Side.of(table, false).inWords() + "; the "
                + (table.capacityProblem().fillsRows() ? "rows" : "columns") + " are the side to fill");
    }

    public static void print(Allocated answer, Terminal terminal) throws IOException {
        CostTable table = answer.table();
        printProblem(table, terminal);
        if (answer.outcome() instanceof Shortage shortage) {
            terminal.print(
                    "Infeasible: " + inWords(shortage, table, answer.partial() || answer.penalty() != null) + ".");
        } else {
            printAllocation(answer, answer.outcome().orElseThrow(), terminal);
        }
        terminal.print(AnswerText.closing(
                Assurance.of(answer.verdict()), answer.outcome().effort(), answer.millis()));
    }

    private static void printAllocation(Allocated answer, Allocation allocation, Terminal terminal) throws IOException {
        CostTable table = answer.table();
        List<Assignment.Pair> pairs = allocation.pairs();
        AnswerText.printPairs(table, pairs, terminal);
        printLoads(Side.of(table, true), allocation.rowLoads(), terminal);
        printLoads(Side.of(table, false), allocation.columnLoads(), terminal);
        AnswerText.printTotal(
                table,
                pairs,
                idle(allocation.rowLoads()),
                idle(allocation.columnLoads()),
                allocation.exactCost(),
                terminal);
        if (answer.penalty() != null) {
            terminal.print(answer.penalty().inWords(allocation.exactCost(), pairs.size(), true));
        }
        if (allocation.shortage().isPresent()) {
            terminal.print(
                    "Not all can be filled: " + inWords(allocation.shortage().get(), table, false) + ".");
        }
    }

    /** The members that have no pair. */
    static int[] idle(int[] loads) {
        return IntStream.range(0, loads.length)
                .filter(member -> loads[member] == 0)
                .toArray();
    }

    /** Says nothing where the pairs say it all: if each has one at most, or all have just their maximum. */
    private static void printLoads(Side side, int[] loads, Terminal terminal) throws IOException {
        if (IntStream.range(0, side.size).allMatch(member -> side.capacity.most(member) <= 1)
                || (Arrays.stream(loads).distinct().count() == 1
                        && IntStream.range(0, side.size)
                                .allMatch(member -> loads[member] == side.capacity.most(member)))) {
            return;
        }
        String heading = side.member.equals("row") ? "Row" : "Column";
        if (side.size <= MOST_LISTED) {
            List<List<String>> lines = IntStream.range(0, side.size)
                    .mapToObj(member ->
                            List.of(side.name.apply(member), Integer.toString(loads[member]), side.limits(member)))
                    .toList();
            terminal.print(new Table("", List.of(heading, "Load", "Capacity"), lines, List.of("")));
            return;
        }
        Map<Integer, Long> counts = Arrays.stream(loads)
                .boxed()
                .collect(Collectors.groupingBy(load -> load, TreeMap::new, Collectors.counting()));
        List<List<String>> lines = counts.entrySet().stream()
                .map(count ->
                        List.of(count.getKey().toString(), count.getValue().toString()))
                .toList();
        terminal.print(new Table("", List.of("Load", heading + "s"), lines, List.of("")));
    }

    /** {@code relaxed} says that only the minimums were asked for. */
    private static String inWords(Shortage shortage, CostTable table, boolean relaxed) {
        Side own = Side.of(table, shortage.isOfRows());
        Side other = Side.of(table, !shortage.isOfRows());
        boolean one = shortage.members().length == 1;
        String pairs = counted(shortage.demand(), "pair") + (table.hasFixed() ? " beside the fixed ones" : "");
        boolean ofMaximums = !relaxed
                && shortage.isOfRows() == table.capacityProblem().fillsRows()
                && Arrays.stream(shortage.members())
                        .anyMatch(member -> own.capacity.least(member) < own.capacity.most(member))
                && (!shortage.isOfRows()
                        || Arrays.stream(shortage.members()).anyMatch(member -> own.capacity.most(member) > 1));
        long room = Penalty.seats(Optional.of(other.capacity), other.size);
        String need = ofMaximums
                ? "the " + own.member + "s take up to "
                        + counted(Penalty.seats(Optional.of(own.capacity), own.size), "pair") + " in all and the "
                        + other.member + "s " + (room >= Integer.MAX_VALUE ? "any number" : Long.toString(room))
                        + ", so each " + own.member + " is to get its maximum. For " + own.some(shortage.members())
                        + " that is " + pairs
                : own.some(shortage.members()) + (one ? " needs " : " need ") + pairs;
        String allowed = " allowed for " + (one ? "it" : "them");
        int[] partners = shortage.partners();
        if (partners.length == 0) {
            return need + ", but no " + other.member + " is" + allowed;
        }
        boolean hasRoom =
                Arrays.stream(partners).mapToLong(other.capacity::most).sum() >= shortage.demand();
        return need + "; the only " + (partners.length == 1 ? other.member : counted(partners.length, other.member))
                + allowed + " ("
                + AnswerText.names(partners, other.name) + ") can give " + shortage.supply()
                + (hasRoom ? ", since no pair is used twice" : "");
    }

    private static String counted(long count, String thing) {
        return count + " " + thing + (count == 1 ? "" : "s");
    }
}
