package dev.lapwing.verify.hunting;

import dev.lapwing.api.Problem;
import dev.lapwing.verify.hunting.Reading.Ending;
import dev.lapwing.verify.mutations.Dice;
import dev.lapwing.verify.mutations.Domain;
import dev.lapwing.verify.mutations.Matrix;
import dev.lapwing.verify.mutations.Mutation;
import dev.lapwing.verify.mutations.Pattern;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hill climbing in several lines of descent. A step mutates the matrix of one line, and the mutant takes its place if it is at
 * least as hard. A matrix that is made afresh from a {@link Pattern} competes with the weakest line.
 *
 * <p>A solve whose counted work reaches the ceiling is a <i>runaway</i>, and is stopped. Such work usually grows with the precision
 * of the costs. So the runaway's costs are rounded to ever more bits, which gives the hardest version whose solve still ends.
 */
final class Climb implements Stage {
    static final int LINES = 5;
    /** The ceiling, as a multiple of the hardest family's effort. */
    private static final int CEILING = 400;
    /** After a runaway, a solve that ends at this multiple has shown all there is to show. */
    private static final int AMPLE = 120;

    private static final int MOST_RUNAWAYS = 5;
    private static final int MOST_BITS = 52;
    /** Of the steps, one in this many tries a fresh pattern, and at first every other one does. */
    private static final int FRESH_ONE_IN = 12;

    private static final int EXPLORING_STEPS = 600;
    private static final int TIMINGS = 3;
    /** A time must be this much longer to count as longer. */
    private static final double MARGIN = 1.02;

    private static final long serialVersionUID = 1;

    record Specimen(Matrix costs, Reading reading) implements Serializable {}

    long steps;
    long solved;
    /** The first solve that was stopped after more work than any that ended. */
    @Nullable
    Specimen runaway;

    private final Domain domain;
    private final Dice dice;
    private final boolean timed;
    private final double baseline;
    private final long mostSteps;
    /** The hardest first. */
    private final List<Specimen> lines = new ArrayList<>();

    private final Deque<Matrix> starts;
    private Matrix candidate;
    /** The line that the candidate descends from, or -1. */
    private int parent = -1;

    private int runaways;
    private @Nullable Matrix beingTamed;
    private int bits;

    /** @param baseline the hardest family's effort */
    Climb(List<Matrix> starts, Domain domain, long seed, boolean timed, double baseline, long mostSteps) {
        this.starts = new ArrayDeque<>(starts);
        this.domain = domain;
        this.dice = new Dice(seed);
        this.timed = timed;
        this.baseline = baseline;
        this.mostSteps = mostSteps;
        candidate = domain.fit(this.starts.remove());
    }

    @Nullable
    Specimen hardest() {
        return lines.isEmpty() ? null : lines.get(0);
    }

    /** How many times the hardest family's effort the hardest matrix takes. */
    double ratio() {
        return lines.isEmpty() ? 0 : effort(lines.get(0)) / baseline;
    }

    private double effort(Specimen specimen) {
        return specimen.reading.effort(timed);
    }

    /** Whether going on would only spend ever longer on each solve. */
    boolean hasExploded() {
        return ratio() >= AMPLE ? timed || runaways > 0 : beingTamed == null && runaways >= MOST_RUNAWAYS;
    }

    @Override
    public boolean isDone() {
        return steps >= mostSteps || hasExploded();
    }

    @Override
    public boolean mayStop() {
        return !lines.isEmpty() || starts.isEmpty();
    }

    @Override
    public Problem pending() {
        return candidate.problem();
    }

    @Override
    public void step(Gauge gauge) {
        Reading reading = gauge.measure(pending(), timed ? Long.MAX_VALUE : (long) (CEILING * baseline));
        Specimen specimen = new Specimen(candidate, reading);
        if (reading.solved()) {
            compete(specimen, gauge);
            solved++;
        } else if (reading.ending() == Ending.AT_CEILING) {
            runaway = runaway == null ? specimen : runaway;
            runaways += beingTamed == null ? 1 : 0;
            beingTamed = beingTamed == null ? candidate : null;
            bits = 0;
        } else if (reading.ending() == Ending.AT_DEADLINE && runaway == null && !timed) {
            runaway = effort(specimen) > 2 * Math.max(1, ratio()) * baseline ? specimen : null;
        }
        steps++;
        candidate = domain.fit(propose());
    }

    private void compete(Specimen challenger, Gauge gauge) {
        if (parent < 0 && lines.size() < LINES) {
            Reading reading = timed ? gauge.fastestOf(TIMINGS, pending()) : challenger.reading;
            lines.add(reading.solved() ? new Specimen(candidate, reading) : challenger);
        } else {
            int line = parent < 0 ? lines.size() - 1 : parent;
            Specimen holder = lines.get(line);
            if (effort(challenger) < effort(holder)) {
                return;
            }
            lines.set(line, timed ? slowerWhenTimedAgain(holder, gauge) : challenger);
        }
        lines.sort(Comparator.comparingDouble(specimen -> -effort(specimen)));
    }

    /** Times the holder anew beside the candidate, so that neither a lucky time nor a change in the machine's load decides. */
    private Specimen slowerWhenTimedAgain(Specimen holder, Gauge gauge) {
        Reading challenging = gauge.fastestOf(TIMINGS, pending());
        if (!challenging.solved() || (double) challenging.nanos() < effort(holder)) {
            return holder;
        }
        Reading holding = gauge.fastestOf(TIMINGS, holder.costs.problem());
        Reading again = gauge.fastestOf(TIMINGS, pending());
        if (!holding.solved() || !again.solved()) {
            return holder;
        }
        Reading least = again.nanos() < challenging.nanos() ? again : challenging;
        return (double) least.nanos() > MARGIN * (double) holding.nanos()
                ? new Specimen(candidate, least)
                : new Specimen(holder.costs, holding);
    }

    private Matrix propose() {
        parent = -1;
        if (beingTamed != null && bits < MOST_BITS) {
            return beingTamed.coarsened(++bits);
        }
        beingTamed = null;
        if (!starts.isEmpty()) {
            return starts.remove();
        }
        if (lines.isEmpty() || dice.oneIn(steps < EXPLORING_STEPS ? 2 : FRESH_ONE_IN)) {
            Matrix fresh = Pattern.any(candidate.size, dice);
            return dice.oneIn(2) ? fresh : Mutation.any(fresh, dice);
        }
        parent = dice.oneIn(2) ? 0 : dice.below(lines.size());
        Matrix mutant = Mutation.any(lines.get(parent).costs, dice);
        return dice.oneIn(4) ? Mutation.any(mutant, dice) : mutant;
    }
}
