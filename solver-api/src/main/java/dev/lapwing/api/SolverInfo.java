package dev.lapwing.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A solver's name and claims.
 *
 * <pre>{@code
 * SolverInfo.of("my-variant", "Shortest paths with a twist", 3).with(Trait.RECTANGULAR, Trait.POTENTIALS)
 * }</pre>
 */
public final class SolverInfo {
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");
    /** Lapwing scales larger costs down for every solver. */
    private static final double LARGEST_COST = 0x1p900;

    /** Refinement gives a solver whole numbers, which it must tell apart. */
    private static final double LARGEST_TOLERANCE = 0.01;

    /** The fields are set only before it is published, through the final field of a {@code SolverInfo}. */
    private static final class Claims {
        final String id;
        final String description;
        final double exponent;
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        String kernel = "scalar";
        String label = "";
        double leastCost = -LARGEST_COST;
        double greatestCost = LARGEST_COST;
        double tolerance;
        boolean claimsExponent = true;
        List<Parameter<?>> parameters = List.of();
        Arguments arguments = Arguments.NONE;

        @Nullable
        Approximation approximation;

        Claims(String id, String description, double exponent) {
            this.id = id;
            this.description = description;
            this.exponent = exponent;
        }
    }

    private final Claims claims;
    private final String fullId;

    private SolverInfo(Claims claims) {
        this.claims = claims;
        fullId = claims.id
                .concat(claims.label)
                .concat(claims.arguments.equals(Arguments.NONE) ? "" : claims.arguments.toString());
    }

    private Claims copy() {
        Claims copy = new Claims(claims.id, claims.description, claims.exponent);
        copy.traits = claims.traits;
        copy.kernel = claims.kernel;
        copy.label = claims.label;
        copy.leastCost = claims.leastCost;
        copy.greatestCost = claims.greatestCost;
        copy.tolerance = claims.tolerance;
        copy.claimsExponent = claims.claimsExponent;
        copy.parameters = claims.parameters;
        copy.arguments = claims.arguments;
        copy.approximation = claims.approximation;
        return copy;
    }

    /**
     * A solver with no traits.
     *
     * @param id up to 64 letters, digits, dots, dashes and underscores, starting with a letter or digit
     * @param description one line
     * @param claimedExponent k, where the solver claims to take O(n^k) at worst
     */
    public static SolverInfo of(String id, String description, double claimedExponent) {
        if (!ID.matcher(Objects.requireNonNull(id, "the solver id is null")).matches()) {
            throw new IllegalArgumentException("the solver id '" + id
                    + "' must be 1 to 64 letters, digits, '.', '-' or '_', starting with a letter or digit");
        }
        if (!(claimedExponent > 0 && Double.isFinite(claimedExponent))) {
            throw new IllegalArgumentException("the claimed exponent must be positive, but is " + claimedExponent);
        }
        Objects.requireNonNull(description, "the description is null");
        return new SolverInfo(new Claims(id, description, claimedExponent));
    }

    /** Adds traits. */
    public SolverInfo with(Trait... more) {
        Set<Trait> all = EnumSet.noneOf(Trait.class);
        all.addAll(claims.traits);
        all.addAll(List.of(more));
        if (all.contains(Trait.SPARSE)) {
            all.add(Trait.FORBIDDEN_PAIRS);
        }
        Claims changed = copy();
        changed.traits = all;
        return new SolverInfo(changed);
    }

    /** Names what runs the inner loops, such as {@code vector-512} or {@code native}; {@code scalar} unless set. */
    public SolverInfo withKernel(String name) {
        Claims changed = copy();
        changed.kernel = Objects.requireNonNull(name, "the kernel's name is null");
        return new SolverInfo(changed);
    }

    /**
     * Declares the least and the greatest finite cost that the solver is right for. It then gets no others: Lapwing shifts,
     * scales and rounds costs into the range, and refines the answer until it is proven for the original ones. The judge
     * tests the solver at both ends of the range. A solver that works in {@code int} or {@code long} also declares {@link
     * Trait#WHOLE_NUMBERS_ONLY}.
     *
     * @throws IllegalArgumentException unless {@code least} is below {@code greatest}
     */
    public SolverInfo withCostRange(double least, double greatest) {
        double low = Math.max(least, -LARGEST_COST);
        double high = Math.min(greatest, LARGEST_COST);
        if (!(low < high)) {
            throw new IllegalArgumentException(
                    "the least cost must be below the greatest, but the range is " + least + " to " + greatest);
        }
        Claims changed = copy();
        changed.leastCost = low;
        changed.greatestCost = high;
        return new SolverInfo(changed);
    }

    /** The same, for whole bounds. One that is not a double, such as {@code Long.MAX_VALUE}, is rounded inwards. */
    public SolverInfo withCostRange(long least, long greatest) {
        return withCostRange(
                -roundedDown(BigDecimal.valueOf(least).negate()) + 0.0, roundedDown(BigDecimal.valueOf(greatest)));
    }

    /**
     * Declares that the solver takes numbers for equal if they differ by no more than this, as one does that tests
     * {@code slack < 1e-9}. Its own total may then miss the optimum by that much for each row and each column, unless all costs are
     * whole. The library still refines its answers until they are proven.
     *
     * @throws IllegalArgumentException unless it is from 0 to 0.01
     */
    public SolverInfo withTolerance(double absolute) {
        if (!(absolute >= 0 && absolute <= LARGEST_TOLERANCE)) {
            throw new IllegalArgumentException(
                    "the tolerance must be from 0 to " + LARGEST_TOLERANCE + ", but is " + absolute);
        }
        Claims changed = copy();
        changed.tolerance = absolute;
        return new SolverInfo(changed);
    }

    private static double roundedDown(BigDecimal bound) {
        double nearest = bound.doubleValue();
        return new BigDecimal(nearest).compareTo(bound) > 0 ? Math.nextDown(nearest) : nearest;
    }

    /**
     * Declares parameters, in addition to any declared before. The solver gets their values in {@link Solver#configured}.
     *
     * @throws IllegalArgumentException if two have the same name
     */
    public SolverInfo withParameters(Parameter<?>... more) {
        List<Parameter<?>> all = new ArrayList<>(claims.parameters);
        for (Parameter<?> parameter : more) {
            for (Parameter<?> earlier : all) {
                if (earlier.name().equals(parameter.name())) {
                    throw new IllegalArgumentException("two parameters are named " + parameter.name());
                }
            }
            all.add(parameter);
        }
        Claims changed = copy();
        changed.parameters = List.copyOf(all);
        return new SolverInfo(changed);
    }

    /** Makes the arguments part of the {@link #id}. Lapwing does this for a solver that a user has configured. */
    public SolverInfo withArguments(Arguments arguments) {
        Claims changed = copy();
        changed.arguments = Objects.requireNonNull(arguments, "the arguments are null");
        return new SolverInfo(changed);
    }

    /**
     * Makes the {@link #id} that of one version among several, as in {@code mine@old}. Lapwing does this for a plug-in that a user
     * has loaded with a label.
     */
    public SolverInfo withLabel(String label) {
        Claims changed = copy();
        changed.label = "@".concat(Objects.requireNonNull(label, "the label is null"));
        return new SolverInfo(changed);
    }

    /**
     * Declares that the solver's assignments need not be optimal. They are then held against the optimum instead of being proven
     * or refined, and any potentials are not judged. If it finds no full assignment of allowed pairs and cannot show that there
     * is none, it throws {@link UnsupportedProblemException}.
     */
    public SolverInfo approximate(Approximation promise) {
        Claims changed = copy();
        changed.approximation = Objects.requireNonNull(promise, "the approximation is null");
        return new SolverInfo(changed);
    }

    /** What it promises, if it is approximate. */
    public Optional<Approximation> approximation() {
        return Optional.ofNullable(claims.approximation);
    }

    /** Its parameters, in the order of their declaration. */
    public List<Parameter<?>> parameters() {
        return claims.parameters;
    }

    /** The name by which users choose the solver, with any arguments, as in {@code auction:scaling=4}. */
    public String id() {
        return fullId;
    }

    /** One line on the algorithm. */
    public String description() {
        return claims.description;
    }

    /** The k in the claimed worst case O(n^k). */
    public double claimedExponent() {
        return claims.exponent;
    }

    /** Says that the exponent is only assumed, to plan the time of experiments, so that the solver is not at fault for exceeding it. */
    public SolverInfo withExponentAssumed() {
        Claims copy = copy();
        copy.claimsExponent = false;
        return new SolverInfo(copy);
    }

    /** Whether the solver itself claims its exponent. */
    public boolean claimsExponent() {
        return claims.claimsExponent;
    }

    /** Whether the solver declares a trait. */
    public boolean has(Trait trait) {
        return claims.traits.contains(trait);
    }

    /** Whether the solver declares a {@link #withCostRange range of costs}. */
    public boolean hasCostRange() {
        return claims.leastCost > -LARGEST_COST || claims.greatestCost < LARGEST_COST;
    }

    /** No cost that the solver gets is below this. It is −2⁹⁰⁰ unless declared. */
    public double leastCost() {
        return claims.leastCost;
    }

    /** No finite cost that the solver gets is above this. It is 2⁹⁰⁰ unless declared. */
    public double greatestCost() {
        return claims.greatestCost;
    }

    /** The {@link #withTolerance absolute tolerance}; 0 unless declared. */
    public double tolerance() {
        return claims.tolerance;
    }

    /** What runs the inner loops. In the effort of an outcome, it is what ran them in that call. */
    public String kernel() {
        return claims.kernel;
    }
}
