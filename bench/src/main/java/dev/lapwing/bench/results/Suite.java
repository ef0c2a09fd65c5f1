package dev.lapwing.bench.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import java.util.List;

/**
 * What to run, and how.
 *
 * @param budgetMillis the most that one solve may take
 * @param forks how many time each cell, unless the suite is {@link #openEnded}
 * @param reference the solver that speed-ups are relative to; empty to let the report choose
 * @param durationMillis the time after which the run stops; 0 for no limit
 * @param precision the run stops once every speed-up is known to within this share; 0 if none is asked for
 */
public record Suite(
        String name,
        List<Block> blocks,
        long budgetMillis,
        int forks,
        Iterations warmup,
        Iterations measurement,
        List<String> jvmFlags,
        String reference,
        @JsonInclude(Include.NON_DEFAULT) long durationMillis,
        @JsonInclude(Include.NON_DEFAULT) double precision) {

    /**
     * Every solver on every file, and on every family at every size and seed.
     *
     * @param extraSizes the most cells that version 1.1 added for each family. Later versions keep the number, and add none
     * @param moreSeeds whether the block names no seeds, so that an open-ended run goes on after seed 1
     */
    public record Block(
            List<String> solvers,
            List<String> families,
            List<String> files,
            List<Integer> sizes,
            List<Long> seeds,
            @JsonInclude(Include.NON_DEFAULT) int extraSizes,
            @JsonInclude(Include.NON_DEFAULT) boolean moreSeeds) {
        /** Whether it has the instance's family and size, or its file. */
        public boolean hasPlaceOf(Instance instance) {
            return instance.file()
                    ? files.contains(instance.family())
                    : families.contains(instance.family()) && sizes.contains(instance.size());
        }
    }

    /** A number of JMH iterations, and the length of each in milliseconds. */
    public record Iterations(int count, long millis) {
        @Override
        public String toString() {
            return count + " x " + millis + " ms";
        }
    }

    /** Whether the run goes on until a duration or a precision is reached, and not for a number of forks. */
    public boolean openEnded() {
        return durationMillis > 0 || precision > 0;
    }

    /** The same, with one value in place of any duration or precision. Those only say how long to go on, so a run may be continued with others. */
    public Suite withoutItsEnd() {
        return new Suite(
                name, blocks, budgetMillis, forks, warmup, measurement, jvmFlags, reference, openEnded() ? 1 : 0, 0);
    }

    /** Whether a run may add seeds at an instance's family and size. */
    public boolean drawsSeedsFor(Instance instance) {
        return openEnded()
                && !instance.file()
                && blocks.stream().filter(block -> block.hasPlaceOf(instance)).allMatch(Block::moreSeeds);
    }

    /** The solvers, each once and in the order in which they are first named. */
    public List<String> solvers() {
        return blocks.stream()
                .flatMap(block -> block.solvers().stream())
                .distinct()
                .toList();
    }
}
