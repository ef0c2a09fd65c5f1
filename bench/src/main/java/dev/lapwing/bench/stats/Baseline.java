package dev.lapwing.bench.stats;

import dev.lapwing.bench.results.Answer;
import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Instance;
import dev.lapwing.bench.results.Results;
import dev.lapwing.bench.results.Status;
import dev.lapwing.notation.Durations;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What changed since earlier results, in time, in counted work and in the answers. Each solver is compared with its earlier self on
 * each family at each size, and over all sizes together.
 *
 * @param losses a line of text for each answer that got worse, which needs no test
 * @param gains the same for those that got better
 * @param sharedCells how many cells both results have
 * @param missingSolvers those that only the baseline has
 */
public record Baseline(
        List<Change> changes,
        List<String> losses,
        List<String> gains,
        int sharedCells,
        List<String> missingSolvers,
        boolean sameMachines) {
    /** Two-sided, for a chance of 5% that any regression is a false alarm. */
    private static final double FALSE_ALARMS = 0.1;
    /** A time that seems to have grown by so much does not pass for lack of samples. */
    private static final double SUSPICIOUS = 3;

    /**
     * One solver on one family.
     *
     * @param size 0 for all sizes together
     * @param speedUp the earlier time over the present one
     * @param isRegression whether it is shown to be slower by more than the margin of equivalence
     * @param work the present counted work over the earlier; null if either is not counted
     */
    public record Change(
            String solver,
            String family,
            int size,
            Estimate speedUp,
            Verdict verdict,
            boolean isRegression,
            @Nullable Estimate work) {
        /** Whether it seems much slower, though too few samples show it. */
        public boolean isSuspicious() {
            return !isRegression && speedUp.value() * SUSPICIOUS <= 1;
        }

        /** The present time over the earlier one. */
        public Estimate slowdown() {
            return speedUp.inverse();
        }
    }

    private record Pair(Cell now, Cell before) {}

    private record Group(String solver, String family, int size) {}

    public static Baseline of(Results current, Results baseline) {
        List<Pair> pairs = pairs(current, baseline);
        List<String> losses = new ArrayList<>();
        List<String> gains = new ArrayList<>();
        Map<Group, List<Pair>> groups = new LinkedHashMap<>();
        for (Pair pair : pairs) {
            Cell now = pair.now();
            int step = worth(now) - worth(pair.before());
            if (step != 0) {
                (step < 0 ? losses : gains)
                        .add(now.solver() + " on " + now.instance() + " was "
                                + pair.before().status().words() + ", and is now: "
                                + now.status().words());
            }
            for (int size :
                    step >= 0 && pair.before().timed() ? List.of(now.instance().size(), 0) : List.<Integer>of()) {
                groups.computeIfAbsent(
                                new Group(now.solver(), now.instance().family(), size), unused -> new ArrayList<>())
                        .add(pair);
            }
        }
        groups.forEach((group, own) -> {
            if (group.size() == 0) {
                compareExcesses(group, own, losses, gains);
            }
        });
        groups.entrySet()
                .removeIf(group -> group.getKey().size() == 0
                        && group.getValue().stream()
                                        .map(pair -> pair.now().instance().size())
                                        .distinct()
                                        .count()
                                == 1);
        return new Baseline(
                changes(groups),
                losses,
                gains,
                pairs.size(),
                baseline.solvers().stream()
                        .filter(Predicate.not(current.solvers()::contains))
                        .toList(),
                Set.copyOf(current.machines()).equals(Set.copyOf(baseline.machines())));
    }

    private static int worth(Cell cell) {
        return !cell.timed() ? 0 : cell.status() == Status.APPROXIMATE ? 1 : 2;
    }

    private static List<Pair> pairs(Results current, Results baseline) {
        Map<List<?>, List<Cell>> candidates = baseline.cells().stream().collect(Collectors.groupingBy(Baseline::key));
        return current.cells().stream()
                .flatMap(now -> candidates.getOrDefault(key(now), List.of()).stream()
                        .filter(before -> !now.instance().file() || isSameFile(now, before))
                        .limit(1)
                        .map(before -> new Pair(now, before)))
                .toList();
    }

    private static List<?> key(Cell cell) {
        Instance instance = cell.instance();
        return List.of(cell.solver(), instance.file() ? instance.size() : instance);
    }

    /** Results of versions 1.0 and 1.1 hold no hash of a file. Its name and its optimum then stand for that. */
    private static boolean isSameFile(Cell now, Cell before) {
        String content = now.instance().content();
        if (content != null && before.instance().content() != null) {
            return content.equals(before.instance().content());
        }
        Function<Cell, String> name = cell -> cell.instance().family().replaceFirst("(?s).*[/\\\\]", "");
        return name.apply(now).equals(name.apply(before))
                && Stream.of(now, before)
                                .flatMap(cell -> Stream.ofNullable(cell.answer()))
                                .map(answer -> Optional.ofNullable(answer.excess())
                                        .map(Answer.Miss::optimum)
                                        .orElse(answer.cost()))
                                .map(Baseline::rounded)
                                .distinct()
                                .count()
                        <= 1;
    }

    /** Two optimal assignments of reals may differ in the last digits of their totals. */
    private static Object rounded(String total) {
        try {
            return new BigDecimal(total).round(new MathContext(7)).stripTrailingZeros();
        } catch (NumberFormatException infeasible) {
            return total;
        }
    }

    private static void compareExcesses(Group group, List<Pair> pairs, List<String> losses, List<String> gains) {
        List<Pair> alike = pairs.stream().filter(Baseline::coverSameMatrices).toList();
        double now = alike.stream().mapToDouble(pair -> excess(pair.now())).sum();
        double before =
                alike.stream().mapToDouble(pair -> excess(pair.before())).sum();
        String what = group.solver() + " on " + group.family();
        if (now > Verdict.MARGIN * before) {
            losses.add(what + " is further from the optimum: its excesses sum to " + amount(now) + ", up from "
                    + amount(before));
        } else if (before > Verdict.MARGIN * now) {
            gains.add(what + " is closer to the optimum: its excesses sum to " + amount(now) + ", down from "
                    + amount(before));
        }
    }

    private static boolean coverSameMatrices(Pair pair) {
        return Objects.requireNonNull(pair.now().answer()).matrices()
                == Objects.requireNonNull(pair.before().answer()).matrices();
    }

    private static String amount(double excess) {
        return Durations.digits(Math.min(excess, Double.MAX_VALUE));
    }

    private static double excess(Cell cell) {
        return Optional.ofNullable(cell.answer())
                .map(Answer::excess)
                .map(Answer.Miss::absolute)
                .orElse(0.0);
    }

    private static List<Change> changes(Map<Group, List<Pair>> groups) {
        List<Group> order = groups.keySet().stream()
                .sorted(Comparator.comparing(Group::solver, Name.ORDER)
                        .thenComparing(Group::family)
                        .thenComparingInt(group -> group.size() == 0 ? Integer.MAX_VALUE : group.size()))
                .toList();
        List<List<Pair>> pairs = order.stream()
                .map(group -> Objects.requireNonNull(groups.get(group)))
                .toList();
        List<Estimate> speedUps = pairs.stream().map(Baseline::speedUp).toList();
        List<Verdict> verdicts = Verdict.ofAll(speedUps);
        BitSet regressions = Verdict.holm(
                speedUps, FALSE_ALARMS, (speedUp, margin) -> -speedUp.log() - margin > Math.log(Verdict.MARGIN));
        return IntStream.range(0, order.size())
                .mapToObj(k -> new Change(
                        order.get(k).solver(),
                        order.get(k).family(),
                        order.get(k).size(),
                        speedUps.get(k),
                        regressions.get(k) ? Verdict.SLOWER : verdicts.get(k),
                        regressions.get(k),
                        work(pairs.get(k))))
                .toList();
    }

    private static Estimate speedUp(List<Pair> pairs) {
        Function<Cell, Object> name =
                cell -> List.of(cell.instance().size(), cell.instance().seed());
        return Readings.of(pairs.stream().map(Pair::before).toList(), name)
                .overApart(Readings.of(pairs.stream().map(Pair::now).toList(), name))
                .orElseThrow();
    }

    /** Counts do not vary, so one instance gives an exact ratio for itself, if both sides counted on the same matrices. */
    private static @Nullable Estimate work(List<Pair> pairs) {
        if (pairs.stream()
                .anyMatch(pair -> pair.now().work() == 0 || pair.before().work() == 0)) {
            return null;
        }
        double[] logs = pairs.stream()
                .mapToDouble(pair -> Math.log(pair.now().work() / pair.before().work()))
                .toArray();
        return logs.length == 1 && coverSameMatrices(pairs.get(0))
                ? Estimate.exact(logs[0])
                : Readings.meanOverInstances(logs);
    }

    /** Whether anything is shown to be worse, or seems to be far worse. */
    public boolean fails() {
        return !losses.isEmpty() || changes.stream().anyMatch(change -> change.isRegression() || change.isSuspicious());
    }
}
