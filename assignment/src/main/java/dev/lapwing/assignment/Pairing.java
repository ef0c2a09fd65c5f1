package dev.lapwing.assignment;

import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * An outcome in terms of the caller's objects. All methods but {@link #outcome} throw {@link NoSuchElementException} if
 * the problem is infeasible.
 *
 * @param <R> the type of the first list's objects
 * @param <C> the type of the second list's
 */
public final class Pairing<R, C> {
    private final List<R> rows;
    private final List<C> columns;
    private final Outcome outcome;

    Pairing(List<R> rows, List<C> columns, Outcome outcome) {
        this.rows = rows;
        this.columns = columns;
        this.outcome = outcome;
    }

    /** The pairs, in the order of the first list. */
    public List<Match<R, C>> matches() {
        return outcome.orElseThrow().pairs().stream()
                .map(pair -> new Match<>(rows.get(pair.row()), columns.get(pair.column()), pair.cost()))
                .toList();
    }

    /** The total cost. */
    public double cost() {
        return outcome.orElseThrow().cost();
    }

    /** The objects of the first list that have no partner. */
    public List<R> unassignedRows() {
        return Arrays.stream(outcome.orElseThrow().unassignedRows())
                .mapToObj(rows::get)
                .toList();
    }

    /** The objects of the second list that have no partner. */
    public List<C> unassignedColumns() {
        return Arrays.stream(outcome.orElseThrow().unassignedColumns())
                .mapToObj(columns::get)
                .toList();
    }

    /** The outcome, by index into the two lists. */
    public Outcome outcome() {
        return outcome;
    }

    @Override
    public String toString() {
        return outcome instanceof Assignment ? matches().toString() : outcome.toString();
    }
}
