package dev.lapwing.host.builds;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What this build asks of another. Each has its own classes for costs and answers, so only the types here and those of the JDK pass
 * between them. An {@code Object} is one of the other build's, which this one only hands back.
 */
public interface Port {
    /** What a solver declares. Traits go by the names of their constants. */
    record Claims(
            String id,
            String description,
            double exponent,
            List<String> traits,
            String kernel,
            double leastCost,
            double greatestCost,
            boolean approximate) {}

    /** A number for each pair. */
    interface Cells {
        double get(int row, int column);

        void fillRow(int row, int columns, double[] into);
    }

    /**
     * A solver's own solution.
     *
     * @param columnOfRow null if the problem is infeasible
     * @param witness the rows that show that, if the solver names them
     */
    record Solved(
            int @Nullable [] columnOfRow,
            double[] rowPotentials,
            double[] columnPotentials,
            int[] witness,
            long cellsRead) {}

    /**
     * The outcome of a whole call of the library.
     *
     * @param columnOfRow null if the problem is infeasible
     */
    record Report(
            int @Nullable [] columnOfRow,
            long cellsRead,
            long augmentations,
            long potentialUpdates,
            List<String> adaptations,
            String kernel,
            Map<String, Long> counters,
            Map<String, Long> phaseNanos) {}

    List<String> solverIds();

    /** Of the solver with this id and any arguments. */
    Claims claims(String solver);

    /** Returns once the build's vector kernel is compiled. */
    void awaitKernel();

    Object dense(double[][] rows);

    Object dense(int rows, int columns, double[] byRows);

    Object sparse(int columns, int[] rowStart, int[] columnOfPair, double[] costOfPair);

    Object computed(int rows, int columns, Cells cells);

    /** Distances between points, which are stored by axis. Null if the build has no such costs. */
    @Nullable
    Object points(String norm, double[][] rowAxes, double[][] columnAxes, double limit);

    Object problem(Object costs, boolean maximize, @Nullable Cells remainders);

    /** Calls the solver alone. {@code checkCancelled} throws to stop it. */
    Solved solve(String solver, Object costs, int threads, Runnable checkCancelled);

    /**
     * A whole call of the library, which returns an outcome each time that it is made.
     *
     * @param proven whether the library proves the answer, or returns it unchecked
     * @param limit null for a call as it is timed; otherwise the call has this time limit, and keeps counters and phases
     */
    Supplier<Object> call(String solver, Object problem, int threads, boolean proven, @Nullable Duration limit);

    Report read(Object outcome);
}
