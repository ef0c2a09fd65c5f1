package dev.lapwing.instances.io;

import dev.lapwing.api.Capacity;
import dev.lapwing.api.CapacityProblem;
import dev.lapwing.api.Problem;
import dev.lapwing.api.SparseCosts;
import dev.lapwing.instances.Metric;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.reading.Recosted;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A problem read from a file, with the names of its rows and columns. */
public final class CostTable {
    // Set only on a fresh copy, before it is returned.
    private Problem problem;
    private List<String> rowLabels;
    private List<String> columnLabels;
    private List<Summary> summaries;
    private @Nullable Capacity perRow;
    private @Nullable Capacity perColumn;
    /** The pairs that a sparse file lists, if all others have the missing cost. */
    private @Nullable Problem listed;

    private double missing;
    private List<int[]> fixed = List.of();

    CostTable(
            Problem problem,
            List<String> rowLabels,
            List<String> columnLabels,
            List<Summary> summaries,
            @Nullable Capacity perRow,
            @Nullable Capacity perColumn) {
        this.perRow = perRow;
        this.perColumn = perColumn;
        this.problem = problem;
        this.rowLabels = List.copyOf(rowLabels);
        this.columnLabels = List.copyOf(columnLabels);
        this.summaries = List.copyOf(summaries);
    }

    private CostTable copy(Consumer<CostTable> change) {
        CostTable copy = new CostTable(problem, rowLabels, columnLabels, summaries, perRow, perColumn);
        copy.listed = listed;
        copy.missing = missing;
        copy.fixed = fixed;
        change.accept(copy);
        return copy;
    }

    /** The same table with the missing cost, if there is one, for each pair that its sparse costs do not list. */
    CostTable filled(@Nullable Double cost, Reading reading) {
        if (cost == null || !(problem.costs() instanceof SparseCosts)) {
            return this;
        }
        reading.requireDenseRoom(problem.rows(), problem.columns());
        return copy(table -> {
            table.listed = problem;
            table.missing = cost;
            table.problem = Recosted.filled(problem, problem.rows(), problem.columns(), cost);
        });
    }

    boolean listsPairs() {
        return listed != null || problem.costs() instanceof SparseCosts;
    }

    /** The same table with these labels on one side, which start with its own. */
    CostTable widened(boolean ofRows, List<String> labels, Reading reading) {
        if (labels.size() == (ofRows ? rowLabels : columnLabels).size()) {
            return this;
        }

        return copy(table -> {
            table.rowLabels = ofRows ? List.copyOf(labels) : rowLabels;
            table.columnLabels = ofRows ? columnLabels : List.copyOf(labels);
            int rows = ofRows ? labels.size() : problem.rows();
            int columns = ofRows ? problem.columns() : labels.size();
            if (listed == null) {
                table.problem = Recosted.widened(problem, rows, columns);
            } else {
                reading.requireDenseRoom(rows, columns);
                table.listed = Recosted.widened(listed, rows, columns);
                table.problem = Recosted.filled(problem, rows, columns, missing);
            }
        });
    }

    CostTable noting(Summary read) {
        return copy(table -> table.summaries =
                Stream.concat(summaries.stream(), Stream.of(read)).toList());
    }

    Summary lastSummary() {
        return summaries.get(summaries.size() - 1);
    }

    /** Whether the file states a pair's cost, which is not so if a list leaves it to the {@link ReadOptions#withMissingCost missing cost}. */
    public boolean lists(int row, int column) {
        return listed == null || listed.allows(row, column);
    }

    /** The problem. */
    public Problem problem() {
        return problem;
    }

    /**
     * The same labels for another problem, such as this one with a {@link Problem#withCutoff(double) cutoff}.
     *
     * @throws IllegalArgumentException if it has another size, or forbids a fixed pair
     */
    public CostTable withProblem(Problem other) {
        if (other.rows() != problem.rows() || other.columns() != problem.columns()) {
            throw new IllegalArgumentException("the table is " + problem.rows() + " x " + problem.columns()
                    + ", but the problem is " + other.rows() + " x " + other.columns());
        }
        return copy(table -> table.problem = other).requiringFixed();
    }

    /** How many columns each row takes, if the file or {@link #withPerRow} says so. */
    public Optional<Capacity> perRow() {
        return Optional.ofNullable(perRow);
    }

    /** How many rows each column takes, if the file or {@link #withPerColumn} says so. */
    public Optional<Capacity> perColumn() {
        return Optional.ofNullable(perColumn);
    }

    /**
     * The same table with this capacity for its rows.
     *
     * @throws IllegalStateException if pairs have been fixed
     */
    public CostTable withPerRow(Capacity capacity) {
        requireNoFixed(capacity);
        return copy(table -> table.perRow = capacity);
    }

    /** The same for its columns. */
    public CostTable withPerColumn(Capacity capacity) {
        requireNoFixed(capacity);
        return copy(table -> table.perColumn = capacity);
    }

    private void requireNoFixed(Capacity capacity) {
        Objects.requireNonNull(capacity, "the capacity is null");
        if (!fixed.isEmpty()) {
            throw new IllegalStateException("set the capacities before fixing pairs, which depend on them");
        }
    }

    /**
     * The same table in which these pairs, each a row and a column from 0, may not be chosen.
     *
     * @throws IllegalArgumentException if one of them is fixed
     * @throws IndexOutOfBoundsException if there is no such row or column
     */
    public CostTable withForbidden(List<int[]> pairs) {
        return withProblem(problem.withForbidden(pairs));
    }

    /**
     * The same table in which these pairs, each a row and a column from 0, must be chosen too. {@link #capacityProblem} holds them for
     * every question. Without capacities, {@link #problem} forbids all else in their rows and columns, which makes them part of every
     * answer except one in which members may stay out at a cost.
     *
     * @throws IllegalArgumentException if one of them is forbidden, or a row or column cannot take so many
     * @throws IndexOutOfBoundsException if there is no such row or column
     */
    public CostTable withFixed(List<int[]> pairs) {
        Set<int[]> all = new TreeSet<>(Arrays::compare);
        Stream.concat(fixed.stream(), pairs.stream())
                .forEach(pair -> all.add(new int[] {
                    Objects.checkIndex(pair[0], problem.rows()), Objects.checkIndex(pair[1], problem.columns())
                }));
        int[] rowLoads = new int[problem.rows()];
        int[] columnLoads = new int[problem.columns()];
        for (int[] pair : all) {
            requireRoom(++rowLoads[pair[0]], perRow().orElse(Capacity.ONE).most(pair[0]), rowName(pair[0]));
            requireRoom(++columnLoads[pair[1]], perColumn().orElse(Capacity.ONE).most(pair[1]), columnName(pair[1]));
        }
        CostTable table = copy(copy -> copy.fixed = List.copyOf(all)).requiringFixed();
        if (hasCapacities() || all.isEmpty()) {
            return table;
        }
        int[] partner = new int[problem.rows()];
        Arrays.fill(partner, -1);
        all.forEach(pair -> partner[pair[0]] = pair[1]);
        double forbidden = problem.goal().forbidden();
        return table.withProblem(Recosted.changed(
                problem,
                (row, column, cost) ->
                        partner[row] == column || rowLoads[row] + columnLoads[column] == 0 ? cost : forbidden));
    }

    private static void requireRoom(int load, int most, String member) {
        if (load > most) {
            throw new IllegalArgumentException(
                    Reading.quote(member) + " is in more fixed pairs than the " + most + " that it can take");
        }
    }

    private CostTable requiringFixed() {
        for (int[] pair : fixed) {
            if (!problem.allows(pair[0], pair[1])) {
                throw new IllegalArgumentException(
                        "the pair of " + Reading.quote(rowName(pair[0])) + " and " + Reading.quote(columnName(pair[1]))
                                + " is fixed, but it has no cost, is forbidden, or lies beyond the cutoff");
            }
        }
        return this;
    }

    /** Whether any pairs {@link #withFixed must be chosen}. */
    public boolean hasFixed() {
        return !fixed.isEmpty();
    }

    /** Whether either side has capacities, which {@link #problem} knows nothing of. */
    public boolean hasCapacities() {
        return perRow != null || perColumn != null;
    }

    /**
     * The problem with its capacities. A side without any has 1 for each member.
     *
     * @throws IllegalArgumentException if a capacity lists more or fewer members than its side has
     */
    public CapacityProblem capacityProblem() {
        return CapacityProblem.of(
                        problem, perRow().orElse(Capacity.ONE), perColumn().orElse(Capacity.ONE))
                .withFixed(fixed);
    }

    /** One label a row; empty if the file has none. */
    public List<String> rowLabels() {
        return rowLabels;
    }

    /** One label a column; empty if the file has none. */
    public List<String> columnLabels() {
        return columnLabels;
    }

    /** A row's label, or "row" and its number from 1. */
    public String rowName(int row) {
        return rowLabels.isEmpty() || rowLabels.get(row).isEmpty() ? "row " + (row + 1) : rowLabels.get(row);
    }

    /** A column's label, or "column" and its number from 1. */
    public String columnName(int column) {
        return columnLabels.isEmpty() || columnLabels.get(column).isEmpty()
                ? "column " + (column + 1)
                : columnLabels.get(column);
    }

    /**
     * Takes the rows of this table and of another as points, and gives the problem of matching them. Its costs are
     * computed when needed and never stored. If both tables name the same coordinates, in any letter case, those are matched by name.
     * For {@link Metric#HAVERSINE}, each table's latitude and longitude are found by name, or else taken in that order. The {@link #notices}
     * tell of that guess, and of a coordinate that {@link Metric#MAHALANOBIS} leaves out.
     *
     * @throws IllegalArgumentException if the tables name some of the same coordinates but not all, and as {@link Metric#between} does
     */
    public CostTable distancesTo(CostTable other, Metric metric) {
        return PointSets.distances(this, other, metric);
    }

    /** Whether the file held ranked wishes, so that each cost is a rank from 1. */
    public boolean holdsWishes() {
        return summaries.get(0).form().equals("wishes");
    }

    /** What was read from each file behind this table: one, or two for points, and then any of {@link Capacities} and {@link PairFiles}. Show them to the user. */
    public List<Summary> summaries() {
        return summaries;
    }

    /** What was guessed or left out in reading, one line each. The {@link #summaries} say this and more. */
    public List<String> notices() {
        return summaries.stream().flatMap(Summary::notices).toList();
    }
}
