package dev.lapwing.api;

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
    WHOLE_NUMBERS_ONLY
}
