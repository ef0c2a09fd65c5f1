package dev.lapwing.verify.mutations;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The changes that a hunt makes to a matrix. Each is written for rows, and is as often applied to columns. */
public enum Mutation {
    // Entries
    NUDGE_ENTRIES,
    /** An entry comes to lie at or just beside another of its row. */
    TIE_ENTRIES,
    /** An entry becomes the least or the greatest, or is forbidden. */
    EXTREME_ENTRIES,
    NOISE,
    // Rows
    SWAP_ROWS,
    MOVE_ROW,
    /** Some rows become copies, or near copies, of one. */
    DUPLICATE_ROW,
    /** A row moves towards or away from another, which keeps the rank. */
    BLEND_ROWS,
    SHIFT_ROWS,
    SCALE_ROWS,
    // Structure
    SHIFT_ALL_ROWS,
    SHUFFLE_ROWS,
    SORT_ROWS,
    TRANSPOSE,
    /** More rows than columns get nearly equal costs there and high ones elsewhere, so they outbid each other in small steps. */
    PRICE_WAR,
    /** The gaps between the costs below some level shrink, which lengthens any price war among them. */
    NARROW_GAPS,
    /** Keeps the order of the costs, and changes their spacing. */
    BEND,
    COARSEN,
    RESCALE,
    ADD_PATTERN,
    PATTERN_IN_BLOCK;

    private static final List<Mutation> ALL = List.of(values());

    public static Matrix any(Matrix costs, Dice dice) {
        Mutation mutation = ALL.get(dice.below(ALL.size()));
        return dice.oneIn(2)
                ? mutation.apply(costs, dice)
                : mutation.apply(costs.transposed(), dice).transposed();
    }

    Matrix apply(Matrix c, Dice dice) {
        int n = c.size;
        int a = dice.below(n);
        int b = dice.below(n);
        double share = dice.fineness() * dice.signed();
        double gap = c.span() * dice.fineness();
        boolean[] rows = dice.lines(n, dice.count(n));
        return switch (this) {
            case NUDGE_ENTRIES, TIE_ENTRIES, EXTREME_ENTRIES -> changeEntries(c, gap, dice);
            case NOISE -> c.with((i, j) -> c.get(i, j) + (rows[i] ? gap * dice.real() / n : 0));
            case SWAP_ROWS -> reordered(c, i -> i == a ? b : i == b ? a : i);
            case MOVE_ROW -> reordered(c, i -> i == b ? a : i >= a && i < b ? i + 1 : i > b && i <= a ? i - 1 : i);
            case DUPLICATE_ROW -> {
                double blur = dice.oneIn(2) ? 0 : Math.abs(share);
                yield c.with((i, j) -> rows[i] ? c.get(a, j) + blur * (c.finite(i, j) - c.finite(a, j)) : c.get(i, j));
            }
            case BLEND_ROWS -> c.with((i, j) -> c.get(i, j) + (i == a ? share * (c.finite(b, j) - c.finite(a, j)) : 0));
            case SHIFT_ROWS -> c.with((i, j) -> c.get(i, j) + (rows[i] ? share * c.span() : 0));
            case SCALE_ROWS -> c.with((i, j) -> c.get(i, j) * (rows[i] ? 1 + share : 1));
            case SHIFT_ALL_ROWS -> {
                double[] shifts = dice.sequence(n);
                yield c.with((i, j) -> c.get(i, j) + 8 * gap * shifts[i]);
            }
            case SHUFFLE_ROWS -> {
                int[] order = dice.permutation(Math.abs(a - b) + 1);
                int from = Math.min(a, b);
                yield reordered(c, i -> i >= from && i < from + order.length ? from + order[i - from] : i);
            }
            case SORT_ROWS -> {
                int[] order = IntStream.range(0, n)
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> c.finite(i, a) - (a == b ? 0 : c.finite(i, b))))
                        .mapToInt(Integer::intValue)
                        .toArray();
                yield reordered(c, i -> order[i]);
            }
            case TRANSPOSE -> c.transposed();
            case PRICE_WAR -> priceWar(c, dice);
            case NARROW_GAPS -> {
                double level = c.finite(a, b);
                double factor = dice.fineness() / 2;
                yield c.map(cost -> cost > level ? cost : c.least + (cost - c.least) * factor);
            }
            case BEND -> c.map(cost -> cost + share * (cost - c.least) * ((cost - c.least) / c.span()));
            case COARSEN -> c.coarsened(1 + dice.below(24));
            case RESCALE -> {
                // The new span is drawn afresh, so that repeated scaling cannot drift towards underflow.
                double factor = StrictMath.pow(10, dice.below(17) - 8) / c.span();
                yield c.map(cost -> (cost - c.least) * factor);
            }
            case ADD_PATTERN -> {
                Matrix pattern = Pattern.any(n, dice);
                yield c.with((i, j) -> c.get(i, j) + gap * pattern.get(i, j));
            }
            case PATTERN_IN_BLOCK -> {
                Matrix pattern = Pattern.any(n, dice);
                boolean[] columns = dice.lines(n, n + 1 - dice.count(n));
                yield c.with((i, j) -> rows[i] && columns[j] ? c.least + gap * pattern.get(i, j) : c.get(i, j));
            }
        };
    }

    private static Matrix reordered(Matrix c, IntUnaryOperator source) {
        return c.with((i, j) -> c.get(source.applyAsInt(i), j));
    }

    private Matrix changeEntries(Matrix c, double gap, Dice dice) {
        int n = c.size;
        double[] changed = new double[n * n];
        Arrays.fill(changed, Double.NaN);
        double extreme = dice.oneIn(3) ? Matrix.FORBIDDEN : dice.oneIn(2) ? c.least : c.greatest;
        double blur = dice.oneIn(2) ? 0 : gap / n;
        for (int left = dice.count(n); left > 0; left--) {
            int row = dice.below(n);
            int column = dice.below(n);
            changed[row * n + column] = switch (this) {
                case NUDGE_ENTRIES -> c.finite(row, column) + gap * dice.signed();
                case TIE_ENTRIES -> c.finite(row, dice.below(n)) + blur * dice.signed();
                default -> extreme;
            };
        }
        return c.with((i, j) -> Double.isNaN(changed[i * n + j]) ? c.get(i, j) : changed[i * n + j]);
    }

    private static Matrix priceWar(Matrix c, Dice dice) {
        int n = c.size;
        int prizes = dice.count(n - 1);
        boolean[] columns = dice.lines(n, prizes);
        boolean[] rows = dice.lines(n, prizes + dice.count(n - prizes));
        double gap = c.span() * dice.fineness();
        return c.with(
                (i, j) -> !rows[i] ? c.get(i, j) : columns[j] ? c.least + gap * dice.real() : c.get(i, j) + c.span());
    }
}
