package dev.lapwing.assignment;

import java.math.BigDecimal;

/**
 * Who pays for staying unmatched. Each pair takes one seat on either side, so every choice has the same best pairs as the problem in
 * which the smaller side alone pays {@link #seatCost}, and its objective is greater by the constant {@link #surcharge}.
 *
 * <pre>{@code
 * Penalized best = assigner.solveWithUnmatchedCost(problem, UnmatchedSide.BOTH.seatCost(30));
 * BigDecimal objective = best.exactObjective().add(UnmatchedSide.BOTH.surcharge(30, problem.rows(), problem.columns()));
 * }</pre>
 */
public enum UnmatchedSide {
    /** The side with fewer seats, or the rows if both have equally many. */
    SMALLER,
    /** The rows. */
    ROWS,
    /** The columns. */
    COLUMNS,
    /** The rows and the columns, as a tracker's missed tracks and new detections do. */
    BOTH;

    /** The unmatched cost to solve with. */
    public double seatCost(double cost) {
        return this == BOTH ? 2 * cost : cost;
    }

    /** What the seats cost that stay empty in any case. A side's seats are its members, or the sum of their maximums. */
    public BigDecimal surcharge(double cost, long rowSeats, long columnSeats) {
        boolean largerPays = this == BOTH || this == (rowSeats > columnSeats ? ROWS : COLUMNS);
        return new BigDecimal(cost).multiply(BigDecimal.valueOf(largerPays ? Math.abs(rowSeats - columnSeats) : 0));
    }
}
