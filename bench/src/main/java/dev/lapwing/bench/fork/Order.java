package dev.lapwing.bench.fork;

import dev.lapwing.bench.results.Instance;
import java.io.Serializable;

/**
 * What a run asks of a fork. The steps of a probe are orders of their own, so that making the instance and checking the answers do
 * not count against the budget.
 */
sealed interface Order extends Serializable {
    /** Makes an instance's first matrix. Unless {@code keepOthers}, the fork first forgets the instances that it holds. */
    record Load(Instance instance, boolean keepOthers) implements Order {}

    /** Solves the first matrix, and answers with the number of matrices in the pool. */
    record SolveFirst(Instance instance, long budgetMillis) implements Order {}

    /** Solves all further matrices, or as many as are quickly done. */
    record SolveOthers(Instance instance, long budgetMillis, boolean all) implements Order {}

    /** Checks those answers, and answers with a {@link Probe}. */
    record Certify(Instance instance, double readMillis) implements Order {}

    /**
     * Lets JMH run one iteration over the first so many matrices, and answers with {@link Turned}.
     *
     * @param watched whether to solve as a probe does, so that the compiler sees that way too
     */
    record Turn(Instance instance, int matrices, boolean watched) implements Order {}

    /** Checks the answer of the instance's last timed solve. */
    record CheckLast(Instance instance) implements Order {}

    /** Pauses, and answers whether the JVM used the processor meanwhile, as it does while a method is being compiled. */
    record Pause() implements Order {}

    /**
     * What a fork tells of a turn, beside JMH's result.
     *
     * @param ownMillis the time of one solve by a process's own clock; NaN for any other solver
     * @param allocatedBytes by one solve
     * @param compilerMillis the time of the compilations that finished during the turn
     */
    record Turned(double ownMillis, double allocatedBytes, long compilerMillis) implements Serializable {}
}
