package dev.lapwing.verify.hunting;

import dev.lapwing.api.Problem;
import dev.lapwing.api.SolverInfo;
import dev.lapwing.host.SolverSource;
import dev.lapwing.verify.hunting.Baseline.Entry;
import dev.lapwing.verify.hunting.Climb.Specimen;
import dev.lapwing.verify.hunting.Keeper.Ended;
import dev.lapwing.verify.hunting.Quarry.Unfinished;
import dev.lapwing.verify.mutations.Domain;
import dev.lapwing.verify.mutations.Matrix;
import dev.lapwing.verify.samples.Sample;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A search for the square matrix that costs a solver the most counted work, or the most time if it counts none. It measures the
 * families ({@link Baseline}), climbs from the hardest of them ({@link Climb}), and times the result anew if it went by time
 * ({@link Retiming}). The solver runs in a sandbox, and every answer is checked.
 *
 * @param plugins those whose families count too
 * @param patience how long a solve of a small problem may go without ending or counting work
 */
public record Hunt(SolverSource source, SolverInfo info, List<String> plugins, int size, Duration patience) {
    /** Beyond this, a hunt would take too few steps to find anything. */
    public static final int LARGEST_SIZE = 1024;

    private static final int SEEDS = 10;
    private static final int SEEDS_IF_LARGE = 3;
    private static final int LARGE = 128;
    /** A solve is not suspected of hanging until it takes this many times as long as any of a family. */
    private static final int SLOWDOWN_TOLERATED = 1000;
    /** If no solve ends at this multiple of the hardest family's work, the runaways may be an endless loop. */
    private static final int SIGN_OF_GROWTH = 10;

    public Hunt {
        if (size < 2 || size > LARGEST_SIZE) {
            throw new IllegalArgumentException("the size of a hunt is from 2 to " + LARGEST_SIZE + ", but is " + size);
        }
        plugins = List.copyOf(plugins);
    }

    /**
     * Hunts until the allowance is used, a fault shows, or the effort explodes.
     *
     * @param progress takes the share of the allowance that is used
     * @param notices takes a line when the hunt stops to have a fault confirmed, which may take a while
     */
    public Quarry run(long seed, Allowance allowance, DoubleConsumer progress, Consumer<String> notices) {
        try (Keeper keeper = new Keeper(source, info, size, patience, notices)) {
            return new Outing(keeper, allowance, progress).pursue(seed);
        } catch (Ended ended) {
            return ended.quarry;
        }
    }

    private Matrix squareOf(Problem problem) {
        double[][] costs = problem.costs().toArrays();
        return new Matrix(size, (i, j) -> costs[i][j]);
    }

    /** One run. */
    private final class Outing {
        private final Keeper keeper;
        private final Allowance allowance;
        private final DoubleConsumer progress;
        private final long start = System.nanoTime();

        Outing(Keeper keeper, Allowance allowance, DoubleConsumer progress) {
            this.keeper = keeper;
            this.allowance = allowance;
            this.progress = progress;
        }

        private <S extends Stage> S run(S stage, double untilShare) throws Ended {
            return keeper.run(
                    stage,
                    start + (long) (untilShare * (double) allowance.nanos()),
                    now -> progress.accept(allowance.shareUsed(
                            System.nanoTime() - start, now instanceof Climb climb ? climb.steps : 0)));
        }

        Quarry pursue(long seed) throws Ended {
            Baseline baseline = measureFamilies();
            boolean timed = baseline.isTimed();
            List<Entry> rivals = baseline.ranking().stream().limit(Climb.LINES).toList();
            Entry rival = rivals.get(0);
            double familyEffort = rival.reading().effort(timed);
            if (familyEffort <= 0) {
                return new Quarry.Inconclusive("it counts no work, and gives its time as 0");
            }
            keeper.waitAtLeast(timed ? SLOWDOWN_TOLERATED * Math.min(baseline.slowestNanos(), 60_000_000) : 0);
            List<Matrix> starts = new ArrayList<>();
            rivals.forEach(entry -> starts.add(squareOf(baseline.problem(entry.family(), entry.seed()))));
            Unfinished unfinished = unfinished(baseline);
            if (unfinished != null) {
                starts.add(squareOf(unfinished.problem()));
            }
            Climb climb = run(
                    new Climb(starts, Domain.of(info), seed, timed, familyEffort, allowance.steps()), timed ? 0.9 : 1);
            Specimen runaway = climb.runaway;
            if (runaway != null) {
                unfinished = new Unfinished(
                        runaway.costs().problem(), runaway.reading().cells());
                if (climb.hasExploded() && climb.ratio() < SIGN_OF_GROWTH) {
                    judgeAsHang(unfinished);
                }
            }
            Specimen hardest = climb.hardest();
            if (hardest == null) {
                return new Quarry.Inconclusive("it solved none of the " + climb.steps + " matrices tried");
            }
            double effort = hardest.reading().effort(timed);
            int seeds = baseline.seedsSolved(rival.family());
            return new Quarry.Hardest(
                    hardest.costs().problem(),
                    timed
                            ? run(new Retiming(baseline, rivals, hardest.costs()), 1)
                                    .comparison()
                            : new Comparison(
                                    effort,
                                    familyEffort,
                                    rival.family(),
                                    rival.seed(),
                                    seeds,
                                    0,
                                    effort > familyEffort),
                    climb.steps,
                    climb.solved,
                    baseline.ranking().size(),
                    baseline.familyCount(),
                    baseline.leftOut,
                    climb.hasExploded(),
                    unfinished);
        }

        /** One seed of every family may take two thirds of a budget, and further seeds the first third. */
        private Baseline measureFamilies() throws Ended {
            Baseline first = run(new Baseline(plugins, size), 2 / 3.0);
            if (!first.mayStop()) {
                Unfinished unfinished = unfinished(first);
                if (unfinished != null) {
                    judgeAsHang(unfinished);
                }
                throw new Ended(new Quarry.Inconclusive("it solved no problem of any family at this size"));
            }
            Baseline all = first;
            if (first.isTimed()) {
                keeper.refuseIfTampering();
                // The first times include warming up, so they are kept only if there is no time for others.
                all = run(new Baseline(plugins, size), 1 / 3.0);
                if (!all.isDone() || !all.mayStop()) {
                    return first;
                }
            }
            all.seeds = size > LARGE ? SEEDS_IF_LARGE : SEEDS;
            return run(all, 1 / 3.0);
        }

        private @Nullable Unfinished unfinished(Baseline baseline) {
            Entry entry = baseline.runaway;
            return entry == null
                    ? null
                    : new Unfinished(
                            baseline.problem(entry.family(), entry.seed()),
                            entry.reading().cells());
        }

        private void judgeAsHang(Unfinished unfinished) throws Ended {
            keeper.judge(new Batch.Suspect(
                    Sample.of(unfinished.problem()), "no answer after " + unfinished.cells() + " cells read", true));
        }
    }
}
