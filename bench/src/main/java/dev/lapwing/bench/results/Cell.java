package dev.lapwing.bench.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import org.jspecify.annotations.Nullable;

/**
 * One solver on one instance.
 *
 * @param experiment the id of the experiment that it belongs to
 * @param solver the solver's id, with any options such as "/scalar"
 * @param approximate whether the solver declares that it is, even if it gave no answer
 * @param detail the verdict, or why there is no time
 */
public record Cell(
        String experiment,
        String solver,
        double claimedExponent,
        @JsonInclude(Include.NON_DEFAULT) boolean approximate,
        Instance instance,
        Status status,
        String detail,
        @Nullable Answer answer,
        @Nullable Timing timing,
        Machine machine,
        String lapwing) {
    /** Starts the detail of a cell that was not run, because its solver failed on small problems first. */
    public static final String CROSS_CHECK = "cross-check";
    /** The detail of a cell whose solver answered once, and hung later. */
    public static final String HUNG = "hung after repeated solves";

    /** A solve that takes seconds gets no more forks than this. */
    private static final int MOST_LONG_SOLVES = 3;

    /** Whether the solver failed the cross-check, so that this instance was never tried. */
    public boolean failedCrossCheck() {
        return !status.isSound() && detail.startsWith(CROSS_CHECK);
    }

    /** Whether the solver was given this very instance, and had no answer when the budget ran out. */
    public boolean ranOutOfTime() {
        return status == Status.TIMED_OUT && !failedCrossCheck() && !detail.equals(HUNG);
    }
    /** The typical time of one solve; infinite for a cell without one. */
    public double millis() {
        return timing == null ? Double.POSITIVE_INFINITY : timing.typicalMillis();
    }

    /** Whether it has a time. */
    public boolean timed() {
        return timing != null;
    }

    /** Whether it has a time from fewer forks than a suite asks for. */
    public boolean lacksForks(int forks) {
        return timing != null
                && !timing.rounds().isEmpty()
                && timing.rounds().size()
                        < (timing.timer().equals(Timing.SINGLE) ? Math.min(forks, MOST_LONG_SOLVES) : forks);
    }

    /** The cost cells read; 0 if the solver counts nothing. */
    public double work() {
        return answer == null ? 0 : answer.cellsRead();
    }
}
