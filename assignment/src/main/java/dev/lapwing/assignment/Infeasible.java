package dev.lapwing.assignment;

import java.util.Arrays;
import java.util.NoSuchElementException;

/**
 * The smaller side cannot be assigned in full. The proof is a Hall witness: some of its members, and all the partners
 * that they are allowed, who are fewer. The members are the rows, unless the problem has more rows than columns.
 */
public final class Infeasible implements Outcome {
    private final int[] rows;
    private final int[] columns;
    private final Effort effort;

    Infeasible(int[] rows, int[] columns, Effort effort) {
        this.rows = rows;
        this.columns = columns;
        this.effort = effort;
    }

    /** The witness's rows, in rising order. */
    public int[] rows() {
        return rows.clone();
    }

    /** The witness's columns, in rising order. */
    public int[] columns() {
        return columns.clone();
    }

    @Override
    public Assignment orElseThrow() {
        throw new NoSuchElementException(toString());
    }

    @Override
    public Effort effort() {
        return effort;
    }

    @Override
    public String toString() {
        String rowList = "rows " + Arrays.toString(rows);
        String columnList = "columns " + Arrays.toString(columns);
        return rows.length > columns.length
                ? "infeasible: " + rowList + " can only take " + columnList
                : "infeasible: " + columnList + " can only take " + rowList;
    }
}
