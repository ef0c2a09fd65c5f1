package dev.lapwing.instances.io;

import dev.lapwing.api.Problem;
import java.util.List;

/** A problem read from a file, with the names of its rows and columns. */
public final class CostTable {
    private final Problem problem;
    private final List<String> rowLabels;
    private final List<String> columnLabels;
    private final List<String> notices;

    CostTable(Problem problem, List<String> rowLabels, List<String> columnLabels, List<String> notices) {
        this.problem = problem;
        this.rowLabels = List.copyOf(rowLabels);
        this.columnLabels = List.copyOf(columnLabels);
        this.notices = List.copyOf(notices);
    }

    /** The problem. */
    public Problem problem() {
        return problem;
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

    /** What was guessed or skipped in reading, one line each. Show them to the user. */
    public List<String> notices() {
        return notices;
    }
}
