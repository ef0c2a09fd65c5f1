package dev.lapwing.assignment;

import java.util.NoSuchElementException;

/** The answer to a problem: an {@link Assignment}, or the proof that it is {@link Infeasible}. */
public sealed interface Outcome permits Assignment, Infeasible {
    /**
     * The assignment, for callers who know that there is one, as there is when no pair is forbidden.
     *
     * @throws NoSuchElementException if the problem is infeasible; the message gives the witness
     */
    Assignment orElseThrow();

    /** Who produced this outcome, and what it took. */
    Effort effort();
}
