package dev.lapwing.verify.mutations;

import dev.lapwing.api.CostFunction;

/** Structures on which assignment codes are known to work long. Each is made from a number x for each row and y for each column. */
public enum Pattern {
    /** Rank one. All rows rank the columns alike, so each augmenting path runs through all assigned rows. */
    PRODUCT,
    NEGATED_PRODUCT,
    RANK_TWO,
    /** A power of |x − y|, which has the Monge property if the power is at least 1. */
    DISTANCE,
    /** A product whose pairs are dear on one side of a staircase. */
    STAIRCASE,
    /** Many tied assignments. */
    MAXIMUM,
    /** Every assignment costs the same but for noise. */
    NOISY_SUM;

    private static final Pattern[] ALL = values();

    /** Any of them, with costs of about unit size. */
    public static Matrix any(int size, Dice dice) {
        return new Matrix(size, ALL[dice.below(ALL.length)].costs(size, dice));
    }

    private CostFunction costs(int size, Dice dice) {
        double[] x = dice.sequence(size);
        double[] y = dice.sequence(size);
        double weight = dice.fineness();
        return switch (this) {
            case PRODUCT -> (i, j) -> x[i] * y[j];
            case NEGATED_PRODUCT -> (i, j) -> 1 - x[i] * y[j];
            case RANK_TWO -> {
                double[] s = dice.sequence(size);
                double[] t = dice.sequence(size);
                yield (i, j) -> x[i] * y[j] + weight * s[i] * t[j];
            }
            case DISTANCE -> {
                int kind = dice.below(3);
                double offset = dice.signed();
                yield (i, j) -> {
                    double distance = Math.abs(x[i] - y[j] + offset);
                    return kind == 0 ? Math.sqrt(distance) : kind == 1 ? distance : distance * distance;
                };
            }
            case STAIRCASE -> (i, j) -> weight * x[i] * y[j] + (x[i] < y[j] ? 1 : 0);
            case MAXIMUM -> (i, j) -> Math.max(x[i], y[j]) + weight * x[i] * y[j];
            case NOISY_SUM -> (i, j) -> x[i] + y[j] + weight * dice.real();
        };
    }
}
