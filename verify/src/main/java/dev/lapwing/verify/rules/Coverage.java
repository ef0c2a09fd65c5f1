package dev.lapwing.verify.rules;

import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.Trait;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * How much of what a solver was offered it solved rightly. A problem that it declines, or is too slow for, tests nothing.
 *
 * @param nontrivial how many of those solved had at least {@link #NONTRIVIAL_ROWS} rows and columns
 * @param largest the most rows of those solved
 */
public record Coverage(long solved, long offered, long nontrivial, Map<Storage, Integer> largest) {
    /** No problem yet. */
    public static final Coverage NONE = new Coverage(0, 0, 0, Map.of());

    /** How costs are stored. */
    public enum Storage {
        DENSE,
        SPARSE,
        COMPUTED;

        boolean isTakenBy(SolverInfo solver) {
            return this == DENSE || solver.has(this == SPARSE ? Trait.SPARSE : Trait.COMPUTED);
        }
    }

    private static final int NONTRIVIAL_ROWS = 4;
    private static final int LEAST_NONTRIVIAL = 20;

    /** With one more problem offered. */
    Coverage with(Storage storage, int rows, boolean wasSolved) {
        return plus(
                wasSolved ? new Coverage(1, 1, rows >= NONTRIVIAL_ROWS ? 1 : 0, Map.of(storage, rows)) : untried(1));
    }

    static Coverage untried(long problems) {
        return new Coverage(0, problems, 0, Map.of());
    }

    public Coverage plus(Coverage other) {
        Map<Storage, Integer> most = new TreeMap<>(largest);
        other.largest.forEach((storage, rows) -> most.merge(storage, rows, Math::max));
        return new Coverage(solved + other.solved, offered + other.offered, nontrivial + other.nontrivial, most);
    }

    /** Such as "up to 523 rows dense and 4201 sparse". */
    public static String sizes(Map<Storage, Integer> largest) {
        return new TreeMap<>(largest)
                .entrySet().stream()
                        .map(most ->
                                most.getValue() + " " + most.getKey().name().toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining(", "))
                        .replaceFirst("^(\\d+)", "up to $1 rows")
                        .replace(" 1 rows", " 1 row")
                        .replaceFirst(", ([^,]*)$", " and $1");
    }

    /** Whether a rule can be said to hold: at least a quarter of its problems were solved. */
    boolean sufficesForRule() {
        return solved > 0 && 4 * solved >= offered;
    }

    /** Whether finding no fault under all the rules means anything. */
    public boolean sufficesForSolver() {
        return sufficesForRule() && nontrivial >= LEAST_NONTRIVIAL;
    }

    /** Why this does not {@link #sufficesForSolver suffice}. */
    public String shortfall() {
        return "it solved " + this + " problems"
                + (sufficesForRule()
                        ? ", but only " + nontrivial + " with " + NONTRIVIAL_ROWS + " or more rows and columns"
                        : ", which is under a quarter");
    }

    @Override
    public String toString() {
        return solved + " of " + offered;
    }
}
