package dev.lapwing.verify.hunting;

import dev.lapwing.api.Problem;
import dev.lapwing.verify.mutations.Matrix;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Times the matrix that was found and the hardest families' problems anew, in turns. The times by which they were chosen are too
 * long, because a search for the greatest time also selects for noise.
 */
final class Retiming implements Stage {
    private static final long serialVersionUID = 1;
    private static final int FEWEST_ROUNDS = 5;
    private static final int MOST_ROUNDS = 41;

    private final Baseline baseline;
    private final List<Baseline.Entry> rivals;
    private final Matrix found;
    /** Round after round, the rivals' times and then that of the matrix found. */
    private final List<Double> nanos = new ArrayList<>();

    Retiming(Baseline baseline, List<Baseline.Entry> rivals, Matrix found) {
        this.baseline = baseline;
        this.rivals = List.copyOf(rivals);
        this.found = found;
    }

    int rounds() {
        return nanos.size() / (rivals.size() + 1);
    }

    @Override
    public boolean isDone() {
        return rounds() >= MOST_ROUNDS;
    }

    @Override
    public boolean mayStop() {
        return rounds() >= FEWEST_ROUNDS;
    }

    @Override
    public Problem pending() {
        int turn = nanos.size() % (rivals.size() + 1);
        return turn == rivals.size()
                ? found.problem()
                : baseline.problem(rivals.get(turn).family(), rivals.get(turn).seed());
    }

    @Override
    public void step(Gauge gauge) {
        nanos.add((double) gauge.measure(pending(), Long.MAX_VALUE).nanos());
    }

    private double percentile(int turn, double percent) {
        return StatUtils.percentile(
                IntStream.range(0, rounds())
                        .mapToDouble(round -> nanos.get(round * (rivals.size() + 1) + turn))
                        .toArray(),
                percent);
    }

    /** By median times. The difference is clear if the middle halves of the times do not overlap. */
    Comparison comparison() {
        int hardest = IntStream.range(0, rivals.size())
                .boxed()
                .max(Comparator.comparingDouble(turn -> percentile(turn, 50)))
                .orElseThrow();
        Baseline.Entry rival = rivals.get(hardest);
        return new Comparison(
                percentile(rivals.size(), 50),
                percentile(hardest, 50),
                rival.family(),
                rival.seed(),
                baseline.seedsSolved(rival.family()),
                rounds(),
                percentile(rivals.size(), 25) > percentile(hardest, 75));
    }
}
