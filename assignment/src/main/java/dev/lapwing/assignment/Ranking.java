package dev.lapwing.assignment;

import dev.lapwing.api.Problem;
import java.nio.IntBuffer;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * All assignments, best first, each found when it is asked for.
 *
 * <p>They are enumerated within a {@link SlackGraph}. When that is exhausted, the reach grows and the enumeration starts
 * over, passing over what was already given. Counts grow so fast with the reach that the repeats cost little.
 */
final class Ranking {
    private final Neighbourhood around;
    private final boolean exact;
    private final Set<IntBuffer> given = new HashSet<>();
    private Supplier<Optional<int[]>> source = Optional::empty;
    private double nextReach;
    private boolean lastSource;

    private Ranking(Neighbourhood around, boolean exact) {
        this.around = around;
        this.exact = exact;
        given.add(IntBuffer.wrap(around.root.columnOfRow()));
    }

    static Stream<Assignment> of(Run run, Problem problem) {
        if (!(run.solve(problem) instanceof Assignment optimum)) {
            return Stream.empty();
        }
        return StreamSupport.stream(
                new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL) {
                    private @Nullable Ranking ranking;

                    @Override
                    public boolean tryAdvance(Consumer<? super Assignment> action) {
                        Optional<Assignment> next = ranking == null ? Optional.of(optimum) : ranking.next();
                        ranking = ranking != null
                                ? ranking
                                : new Ranking(new Neighbourhood(run, problem, optimum), run.isExact());
                        next.ifPresent(action);
                        return next.isPresent();
                    }

                    @Override
                    public @Nullable Spliterator<Assignment> trySplit() {
                        return null; // splitting would compute ahead
                    }
                },
                false);
    }

    private Optional<Assignment> next() {
        while (true) {
            Optional<int[]> found = source.get();
            if (found.isPresent() && given.add(IntBuffer.wrap(found.get()))) {
                return found.map(columnOfRow -> around.assignment(columnOfRow.clone()));
            }
            if (found.isEmpty()) {
                if (lastSource || around.rows() == 0) {
                    return Optional.empty();
                }
                widen();
            }
        }
    }

    private void widen() {
        SlackGraph graph = around.graph(nextReach);
        boolean inDoubles = graph.isSafeInDoubles(around.whole) && (around.whole || !exact);
        source = inDoubles ? new Murty(around, graph)::next : new ExactMurty(around)::next;
        lastSource = !inDoubles || graph.reach() == Double.POSITIVE_INFINITY;
        nextReach = graph.nextReach();
    }
}
