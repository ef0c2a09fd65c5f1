package dev.lapwing.instances.io.answers;

import dev.lapwing.api.Costs;
import dev.lapwing.instances.io.reading.Reading;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A solution in the format of the first DIMACS challenge: a line {@code s TOTAL}, and a line {@code f FROM TO FLOW} for each arc that
 * is used. Other lines are passed over, since programs print their own remarks among these.
 */
public final class DimacsSolution {
    private static final String NUMBER = "[-+]?(?:\\d{1,40}(?:\\.\\d{0,40})?|\\.\\d{1,40})(?:[eE][-+]?\\d{1,3})?";
    private static final Pattern FLOW = Pattern.compile("f\\s+(\\d{1,18})\\s+(\\d{1,18})(?:\\s+(" + NUMBER + "))?");
    private static final Pattern TOTAL = Pattern.compile("s\\s+(" + NUMBER + ")");
    private static final Pattern INFEASIBLE = Pattern.compile("(?i)infeasible|(not?|non)[ -](primal )?feasible");

    private record Arc(int line, long from, long to, BigDecimal flow) {}

    private record Pair(int row, int column, Arc arc) {}

    private final List<Arc> arcs = new ArrayList<>();
    private @Nullable BigDecimal total;
    private boolean saysInfeasible;
    private boolean hasStatus;
    private int otherLines;

    /** @throws IllegalArgumentException if a line starts as one of a flow does, and is none */
    public DimacsSolution(String text) {
        int number = 0;
        for (String line : (Iterable<String>) text.lines().map(String::strip)::iterator) {
            number++;
            Matcher flow = FLOW.matcher(line);
            Matcher stated = TOTAL.matcher(line);
            if (flow.matches()) {
                arcs.add(new Arc(
                        number,
                        Long.parseLong(flow.group(1)),
                        Long.parseLong(flow.group(2)),
                        flow.group(3) == null ? BigDecimal.ONE : new BigDecimal(flow.group(3))));
            } else if (line.matches("f\\s+-?\\d.*")) {
                throw new IllegalArgumentException(
                        "line " + number + ": " + Reading.quote(line) + " is not of the form 'f FROM TO FLOW'");
            } else if (stated.matches()) {
                total = new BigDecimal(stated.group(1));
                hasStatus = true;
            } else if (!line.isEmpty()) {
                boolean infeasible = INFEASIBLE.matcher(line).find();
                saysInfeasible |= infeasible;
                hasStatus |= infeasible && line.matches("s\\s.*");
                otherLines += line.matches("[cs](\\s.*)?") ? 0 : 1;
            }
        }
    }

    /** Whether a text is such a solution, and not a table that has a row labelled f or s. */
    public static boolean recognizes(String text, List<String> rowLabels) {
        long flows = text.lines()
                .filter(line -> FLOW.matcher(line.strip()).matches())
                .limit(2)
                .count();
        if (flows < 2 && (rowLabels.contains("f") || rowLabels.contains("s"))) {
            return false;
        }
        String wellFormed =
                text.lines().filter(line -> !line.strip().matches("f\\s.*")).collect(Collectors.joining("\n"));
        DimacsSolution others = new DimacsSolution(wellFormed);
        return flows == 0
                ? others.hasStatus && others.otherLines == 0
                : others.hasStatus || others.otherLines == 0 || (flows > 1 && !rowLabels.contains("f"));
    }

    /** Whether it uses no arc, and says that there is no solution. */
    public boolean isInfeasible() {
        return saysInfeasible && arcs.stream().allMatch(arc -> arc.flow().signum() == 0);
    }

    public boolean hasArcs() {
        return !arcs.isEmpty();
    }

    /** The total that it states, unless that is the total of these pairs as rounded to the digits that were printed. */
    public Optional<BigDecimal> totalUnless(BigDecimal sum) {
        return Optional.ofNullable(total)
                .filter(stated -> stated.scale() == 0
                        ? stated.compareTo(sum) != 0
                        : stated.subtract(sum)
                                        .abs()
                                        .compareTo(stated.ulp()
                                                .divide(BigDecimal.valueOf(2))
                                                .max(sum.abs().scaleByPowerOfTen(-15)))
                                > 0);
    }

    /**
     * The chosen pairs, each as a row and a column. An arc from a source or to a sink, which is neither a row nor a column, is passed
     * over. Some programs print a pair's cost in place of its flow, which is recognized if every line does so.
     *
     * @param rowOfNode gives -1 for a node that is no row, as {@code columnOfNode} does for one that is no column
     * @throws IllegalArgumentException if an arc is no pair, or carries anything but 0 or 1
     */
    public List<int[]> pairs(Costs costs, LongToIntFunction rowOfNode, LongToIntFunction columnOfNode) {
        List<Pair> pairs = new ArrayList<>();
        for (Arc arc : arcs) {
            int row = Math.max(rowOfNode.applyAsInt(arc.from()), rowOfNode.applyAsInt(arc.to()));
            int column = Math.max(columnOfNode.applyAsInt(arc.from()), columnOfNode.applyAsInt(arc.to()));
            boolean fromSource = rowOfNode.applyAsInt(arc.from()) < 0 && row >= 0;
            boolean toSink = columnOfNode.applyAsInt(arc.to()) < 0 && column >= 0;
            if (row >= 0 && column >= 0) {
                pairs.add(new Pair(row, column, arc));
            } else if (!fromSource && !toSink) {
                throw new IllegalArgumentException("line " + arc.line() + ": the nodes " + arc.from() + " and "
                        + arc.to() + " are not a row and a column");
            }
        }
        boolean givesCosts = pairs.size() == Math.min(costs.rows(), costs.columns())
                && pairs.stream()
                        .allMatch(pair -> Math.abs(pair.arc().flow().doubleValue())
                                == Math.abs(costs.get(pair.row(), pair.column())));
        return pairs.stream()
                .filter(pair -> givesCosts || isUsed(pair.arc()))
                .map(pair -> new int[] {pair.row(), pair.column()})
                .toList();
    }

    private static boolean isUsed(Arc arc) {
        if (arc.flow().signum() != 0 && arc.flow().compareTo(BigDecimal.ONE) != 0) {
            throw new IllegalArgumentException("line " + arc.line() + ": the flow from node " + arc.from() + " to node "
                    + arc.to() + " is " + arc.flow() + ", and not 0 or 1");
        }
        return arc.flow().signum() != 0;
    }

    /** The same for the numbering in which Lapwing writes problems: the rows from 1, and then the columns. */
    public List<int[]> pairs(Costs costs) {
        int rows = costs.rows();
        return pairs(
                costs,
                node -> node >= 1 && node <= rows ? (int) node - 1 : -1,
                node -> node > rows && node <= rows + costs.columns() ? (int) node - rows - 1 : -1);
    }
}
