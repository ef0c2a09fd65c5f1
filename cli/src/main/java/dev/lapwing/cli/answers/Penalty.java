package dev.lapwing.cli.answers;

import dev.lapwing.api.Capacity;
import dev.lapwing.assignment.UnmatchedSide;
import dev.lapwing.instances.io.CostTable;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.IntStream;

/** What staying unmatched costs, and who pays it. A side's seats are its members, or the sum of their maximums. */
public record Penalty(double cost, UnmatchedSide side, long rowSeats, long columnSeats) {
    /** Refuses to charge a side whose seats have no end. */
    public static Penalty of(double cost, UnmatchedSide side, CostTable table) {
        Penalty penalty = new Penalty(
                cost,
                side,
                seats(table.perRow(), table.problem().rows()),
                seats(table.perColumn(), table.problem().columns()));
        if (side != UnmatchedSide.SMALLER
                && ((penalty.rowsPay() && penalty.rowSeats >= Integer.MAX_VALUE)
                        || (penalty.columnsPay() && penalty.columnSeats >= Integer.MAX_VALUE))) {
            throw new IllegalArgumentException(
                    "a side of unlimited capacity cannot pay for its empty seats; give --unmatched-side the other");
        }
        return penalty;
    }

    static long seats(Optional<Capacity> capacity, int members) {
        return capacity.map(
                        own -> IntStream.range(0, members).mapToLong(own::most).sum())
                .orElse((long) members);
    }

    /** The unmatched cost to solve with. */
    public double seatCost() {
        return side.seatCost(cost);
    }

    private boolean rowsPay() {
        return side == UnmatchedSide.SMALLER ? rowSeats <= columnSeats : side != UnmatchedSide.COLUMNS;
    }

    private boolean columnsPay() {
        return side == UnmatchedSide.BOTH || !rowsPay();
    }

    private long unmatched(int pairs) {
        return (rowsPay() ? rowSeats - pairs : 0) + (columnsPay() ? columnSeats - pairs : 0);
    }

    /** The total of so many pairs, with what those pay who stay out. */
    BigDecimal objective(BigDecimal total, int pairs) {
        return total.add(new BigDecimal(cost).multiply(BigDecimal.valueOf(unmatched(pairs))));
    }

    String inWords(BigDecimal total, int pairs, boolean hasCapacities) {
        String member = side == UnmatchedSide.BOTH ? "row or column" : rowsPay() ? "row" : "column";
        return "Objective, with " + Solved.number(cost) + " for each "
                + (hasCapacities ? "empty seat of a " + member : member + " that stays out") + " (" + unmatched(pairs)
                + " in all): " + AnswerText.total(objective(total, pairs));
    }

    void write(TableJson json, BigDecimal total, int pairs) throws IOException {
        json.number("objective", objective(total, pairs));
        json.number("unmatchedCost", new BigDecimal(cost));
        json.generator.writeStringField(
                "unmatchedSide", side == UnmatchedSide.BOTH ? "both" : rowsPay() ? "rows" : "columns");
    }
}
