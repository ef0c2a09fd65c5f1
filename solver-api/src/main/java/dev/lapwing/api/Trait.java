package dev.lapwing.api;

import java.util.Locale;

/** What a solver takes and gives beyond square, dense, finite costs in and a matching out. */
public enum Trait {
    /** Takes fewer rows than columns. Without it, rows of zeros are added. */
    RECTANGULAR,
    /** Takes positive infinity as a forbidden pair, and reports infeasible problems. */
    FORBIDDEN_PAIRS,
    /** Takes {@link SparseCosts} as well as dense ones. Implies {@link #FORBIDDEN_PAIRS}. */
    SPARSE,
    /** Takes {@link ComputedCosts} as well as dense ones. */
    COMPUTED,
    /** Gives the potentials that prove its matching. */
    POTENTIALS,
    /** Takes only whole numbers. Other costs are scaled and rounded for it, and the answer is then refined. */
    WHOLE_NUMBERS_ONLY;

    /** The name in JSON and in a process plug-in's file, such as {@code forbidden-pairs}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
