package dev.lapwing.verify;

import static dev.lapwing.assignment.Assignment.UNASSIGNED;

import dev.lapwing.api.Goal;
import dev.lapwing.api.Problem;
import dev.lapwing.api.UnsupportedProblemException;
import dev.lapwing.assignment.Adaptation;
import dev.lapwing.assignment.Assigner;
import dev.lapwing.assignment.Assignment;
import dev.lapwing.assignment.Outcome;
import dev.lapwing.assignment.Potentials;
import dev.lapwing.assignment.Precision;
import dev.lapwing.verify.rules.Optimum;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Judges answers that come without a proof.
 *
 * <p>Optimal potentials prove every optimal matching, whichever solver found it. So the default solver computes
 * potentials, and {@link Certificates} checks the given matching with them. If they do not prove it, its difference
 * from the default solver's matching contains a cycle or path that improves it, and that gain is summed exactly.
 * Neither verdict relies on the default solver being right.
 */
public final class Judge {
    private static final int MOST_MOVES_SHOWN = 8;

    private Judge() {}

    /** Judges a matching, which has -1 for an unassigned row. If it is not optimal, the verdict shows how to improve it. */
    public static Verdict matching(Problem problem, int[] columnOfRow) {
        String fault = Certificates.matchingFault(problem, columnOfRow);
        if (fault != null) {
            return Verdict.rejected(fault);
        }
        int[] better = columnOfRow;
        for (Precision precision : List.of(Precision.PROVEN, Precision.EXACT)) {
            Assignment reference =
                    Assigner.standard().withPrecision(precision).solve(problem).orElseThrow();
            Verdict verdict = Certificates.checkOptimal(
                    problem, columnOfRow, reference.rowPotentials(), reference.columnPotentials());
            if (verdict.isCertified()) {
                return verdict;
            }
            better = reference.columnOfRow();
        }
        return Verdict.rejected(improvement(problem, columnOfRow, better));
    }

    /**
     * By how much the total of a full assignment is worse than the exact optimum, which is computed and certified here. The
     * result is exact, and never negative, also when maximizing.
     *
     * @param columnOfRow has -1 for an unassigned row
     * @throws IllegalArgumentException unless it gives all of the smaller side different, allowed partners
     */
    public static BigDecimal excess(Problem problem, int[] columnOfRow) {
        String fault = Certificates.matchingFault(problem, columnOfRow);
        if (fault != null) {
            throw new IllegalArgumentException(fault);
        }
        return Certificates.total(problem, columnOfRow)
                .subtract(new Optimum(problem).total())
                .abs();
    }

    /** Judges the claim that a problem is infeasible. */
    public static Verdict infeasibility(Problem problem) {
        Outcome reference = Assigner.standard().solve(problem);
        return reference instanceof Assignment assignment
                ? Verdict.rejected("the problem is feasible, at a total of " + Verdict.show(assignment.exactCost()))
                : Certificates.check(problem, reference);
    }

    /**
     * Judges a solver's own answer, as {@link Precision#UNCHECKED} returns it. The matching must be as close to optimal
     * as {@link Certificates} requires. Potentials, if there are any, may also be off by 10⁻⁹ of their own magnitude,
     * because they come from sums of doubles.
     *
     * @throws UnsupportedProblemException if the answer is not optimal, but that may be the fault of rounding: either the
     *     costs were rounded for the solver, or the answer misses by no more than sums of its largest costs lose in doubles,
     *     or than the solver's declared tolerance allows
     */
    public static Verdict unchecked(Problem problem, Outcome outcome) {
        if (!(outcome instanceof Assignment assignment)) {
            return Certificates.check(problem, outcome);
        }
        int[] columnOfRow = assignment.columnOfRow();
        Set<Adaptation> adaptations = outcome.effort().adaptations();
        if (adaptations.contains(Adaptation.ROUNDED)) {
            Verdict verdict = matching(problem, columnOfRow);
            if (!verdict.isCertified()) {
                throw new UnsupportedProblemException(
                        "these costs had to be rounded for it, too coarsely for an unrefined answer");
            }
            return verdict;
        }
        Verdict verdict = assignment.rowPotentials().size() == 0 || adaptations.contains(Adaptation.SCALED)
                ? matching(problem, columnOfRow)
                : withRoughPotentials(problem, columnOfRow, assignment.rowPotentials(), assignment.columnPotentials());
        if (!verdict.isCertified() && missesOnlyByRounding(problem, columnOfRow)) {
            throw new UnsupportedProblemException(
                    "its own answer misses the optimum, but only by what doubles lose beside the largest chosen costs");
        }
        if (!verdict.isCertified() && missesOnlyByItsTolerance(problem, assignment)) {
            throw new UnsupportedProblemException(
                    "its own answer is off, but only by what its declared tolerance allows");
        }
        return verdict;
    }

    private static boolean missesOnlyByItsTolerance(Problem problem, Assignment answer) {
        double allowance = answer.effort().solver().tolerance() * 2 * Math.max(problem.rows(), problem.columns());
        int[] columnOfRow = answer.columnOfRow();
        if (allowance == 0
                || Tolerance.areAllWhole(problem)
                || Certificates.matchingFault(problem, columnOfRow) != null) {
            return false;
        }
        // The gap that potentials leave is at least the excess.
        BigDecimal miss = answer.rowPotentials().size() == 0
                ? excess(problem, columnOfRow)
                : new Slack(problem, columnOfRow, answer.rowPotentials(), answer.columnPotentials()).gap();
        return miss.doubleValue() <= allowance;
    }

    private static boolean missesOnlyByRounding(Problem problem, int[] columnOfRow) {
        if (Certificates.matchingFault(problem, columnOfRow) != null) {
            return false;
        }
        BigDecimal excess = excess(problem, columnOfRow);
        return !Tolerance.of(problem).allows(problem, columnOfRow, excess)
                && (Tolerance.isWithinRounding(problem, columnOfRow, excess)
                        || Tolerance.isPastDoubles(problem, columnOfRow, excess));
    }

    static Verdict withRoughPotentials(Problem problem, int[] columnOfRow, Potentials u, Potentials v) {
        Verdict byOwnProof = Certificates.checkOptimal(problem, columnOfRow, u, v);
        if (byOwnProof.isCertified()) {
            return byOwnProof;
        }
        Verdict ofMatching = matching(problem, columnOfRow);
        if (!ofMatching.isCertified() || areNearlyRight(problem, columnOfRow, u, v)) {
            return ofMatching;
        }
        return Verdict.rejected("the matching is optimal, but " + byOwnProof.reason());
    }

    private static boolean areNearlyRight(Problem problem, int[] columnOfRow, Potentials u, Potentials v) {
        double[] all = Stream.of(u, v)
                .flatMapToDouble(side -> Arrays.stream(side.toArray()))
                .toArray();
        if (u.size() != problem.rows()
                || v.size() != problem.columns()
                || !Arrays.stream(all).allMatch(Double::isFinite)) {
            return false;
        }
        ExactSum magnitudes = new ExactSum();
        Arrays.stream(all).map(Math::abs).forEach(magnitudes::add);
        return new Slack(problem, columnOfRow, u, v)
                        .gap()
                        .compareTo(Tolerance.RELATIVE_GAP.multiply(magnitudes.value()))
                <= 0;
    }

    /** Describes the cycle or path, among those in which the matchings differ, that gains most. */
    private static String improvement(Problem problem, int[] given, int[] better) {
        int[] holder = new int[problem.columns()];
        Arrays.fill(holder, UNASSIGNED);
        IntStream.range(0, given.length)
                .filter(row -> given[row] != UNASSIGNED)
                .forEach(row -> holder[given[row]] = row);
        Set<Integer> stillUsed = Arrays.stream(better).boxed().collect(Collectors.toSet());
        // A path must be entered at its start: a row that had no column, or whose column is given up.
        Comparator<Integer> pathsFirst =
                Comparator.comparing(row -> given[row] != UNASSIGNED && stillUsed.contains(given[row]));
        boolean[] seen = new boolean[given.length];
        List<Integer> bestRows = List.of();
        BigDecimal bestGain = BigDecimal.ZERO;
        for (int start :
                IntStream.range(0, given.length).boxed().sorted(pathsFirst).toList()) {
            List<Integer> rows = new ArrayList<>();
            BigDecimal gain = BigDecimal.ZERO;
            for (int row = start;
                    row != UNASSIGNED && !seen[row];
                    row = better[row] == UNASSIGNED ? UNASSIGNED : holder[better[row]]) {
                seen[row] = true;
                rows.add(row);
                gain = gain.add(loss(problem, row, given[row])).subtract(loss(problem, row, better[row]));
            }
            if (gain.compareTo(bestGain) > 0) {
                bestGain = gain;
                bestRows = rows;
            }
        }
        if (bestRows.isEmpty()) {
            throw new IllegalStateException("the default solver neither proves nor improves the matching");
        }
        String moves = bestRows.stream()
                .limit(MOST_MOVES_SHOWN)
                .map(row -> "row " + row + (better[row] == UNASSIGNED ? " out" : " to column " + better[row]))
                .collect(Collectors.joining(", "));
        return "the total is " + Verdict.show(Certificates.total(problem, given)) + ", but the optimum is "
                + Verdict.show(Certificates.total(problem, better)) + "; it improves by " + Verdict.show(bestGain)
                + " on moving " + moves
                + (bestRows.size() > MOST_MOVES_SHOWN ? " and " + (bestRows.size() - MOST_MOVES_SHOWN) + " more" : "");
    }

    private static BigDecimal loss(Problem problem, int row, int column) {
        BigDecimal cost = column == UNASSIGNED ? BigDecimal.ZERO : problem.exactCost(row, column);
        return problem.goal() == Goal.MINIMIZE ? cost : cost.negate();
    }
}
