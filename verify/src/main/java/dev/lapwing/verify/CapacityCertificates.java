package dev.lapwing.verify;

import dev.lapwing.api.CapacityProblem;
import dev.lapwing.api.Problem;
import dev.lapwing.assignment.Allocator;
import dev.lapwing.assignment.Assignment.Pair;
import dev.lapwing.assignment.CapacityOutcome;
import dev.lapwing.assignment.Shortage;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks the answer to a problem with capacities, as {@link Certificates} does for a plain one, and under the same rules for numbers.
 * Each method is for one question of {@link Allocator}, since an answer does not say which was asked.
 *
 * <pre>{@code
 * Verdict verdict = CapacityCertificates.check(problem, Allocator.standard().solve(problem));
 * }</pre>
 *
 * <p>No answer is certified if a cost is NaN or the wrong infinity: it is rejected, or an {@link IllegalArgumentException} names the cell.
 */
public final class CapacityCertificates {
    private CapacityCertificates() {}

    /** Checks that the side with less total capacity is filled for the best total, or that the limits cannot be kept. */
    public static Verdict check(CapacityProblem problem, CapacityOutcome outcome) {
        return either(problem, outcome, false, CapacityCertificates::checkFilled);
    }

    /** Checks that no allocation has more pairs, and none with as many a better total; or that the minimums cannot be kept. */
    public static Verdict checkPartial(CapacityProblem problem, CapacityOutcome outcome) {
        return either(problem, outcome, true, CapacityCertificates::checkMostPairs);
    }

    /**
     * Checks that no allocation has a better total when each empty seat of the filled side adds this cost to it, or that the minimums
     * cannot be kept.
     *
     * @throws IllegalArgumentException if the unmatched cost is not finite
     */
    public static Verdict checkWithUnmatchedCost(
            CapacityProblem problem, double unmatchedCost, CapacityOutcome outcome) {
        if (!Double.isFinite(unmatchedCost)) {
            throw new IllegalArgumentException("the unmatched cost must be finite, but is " + unmatchedCost);
        }
        return either(problem, outcome, true, (rest, claim) -> checkPenalized(rest, unmatchedCost, claim));
    }

    private static Verdict either(
            CapacityProblem problem,
            CapacityOutcome outcome,
            boolean relaxed,
            BiFunction<CapacityProblem, AllocationClaim, Verdict> check) {
        Objects.requireNonNull(problem, "the problem is null").table().checkRemainders();
        if (Objects.requireNonNull(outcome, "the outcome is null") instanceof Shortage shortage) {
            return checkInfeasible(problem.rest(), relaxed, ShortageClaim.of(shortage));
        }
        AllocationClaim claim = AllocationClaim.of(outcome.orElseThrow());
        List<int[]> fixed = problem.fixed();
        if (fixed.isEmpty()) {
            return check.apply(problem, claim);
        }
        // The whole must keep the stated limits, and the potentials then prove the pairs that were free to choose.
        String fault =
                claim.fault(problem.table(), Limits.of(problem, true, relaxed), Limits.of(problem, false, relaxed));
        AllocationClaim rest = fault == null ? claim.without(fixed, problem.table()) : claim;
        return rest.pairs().size() + fixed.size() == claim.pairs().size()
                ? check.apply(problem.rest(), rest)
                : Verdict.rejected(fault != null ? fault : "a fixed pair is not among the pairs");
    }

    static Verdict checkInfeasible(CapacityProblem problem, boolean relaxed, ShortageClaim claim) {
        Certificates.requireValidCosts(problem.table());
        String fault = claim.fault(problem, relaxed);
        return fault != null
                ? Verdict.rejected(fault)
                : Verdict.certified(
                        BigDecimal.ZERO,
                        "infeasible, since a demand of " + claim.demand() + " exceeds a supply of " + claim.supply());
    }

    static Verdict checkFilled(CapacityProblem problem, AllocationClaim claim) {
        String fault = questionFault(claim, 0);
        return fault != null
                ? Verdict.rejected(fault)
                : checkOptimal(problem, false, claim, Tolerance.of(problem.table()), DoubleStream.empty());
    }

    /** The unmatched cost counts as one chosen cost however often it is paid, or a huge maximum would widen the tolerance at will. */
    static Verdict checkPenalized(CapacityProblem problem, double unmatchedCost, AllocationClaim claim) {
        String fault = questionFault(claim, unmatchedCost);
        return fault != null
                ? Verdict.rejected(fault)
                : checkOptimal(
                        problem,
                        true,
                        claim,
                        Tolerance.withUnmatchedCost(problem.table(), unmatchedCost),
                        claim.emptySeats() > 0 ? DoubleStream.of(unmatchedCost) : DoubleStream.empty());
    }

    /** Allocations with equally many pairs pay the same for their empty seats, so potentials for any such cost prove the total. */
    static Verdict checkMostPairs(CapacityProblem problem, AllocationClaim claim) {
        Verdict total = checkOptimal(problem, true, claim, Tolerance.of(problem.table()), DoubleStream.empty());
        ShortageClaim shortage = claim.shortage();
        if (!total.isCertified() || (shortage == null && claim.emptySeats() == 0)) {
            return total;
        }
        if (shortage == null
                || !Limits.of(problem, shortage.ofRows(), false).filled()
                || shortage.demand() - shortage.supply() != claim.emptySeats()) {
            return Verdict.rejected(
                    "no shortage of the filled side accounts for the " + claim.emptySeats() + " empty seats");
        }
        String fault = shortage.fault(problem, false);
        return fault != null
                ? Verdict.rejected(fault)
                : Verdict.certified(total.gap(), "no more pairs are possible, and the total is " + total.reason());
    }

    private static @Nullable String questionFault(AllocationClaim claim, double emptySeatCost) {
        BigDecimal asked = new BigDecimal(emptySeatCost);
        if (claim.emptySeatCost().compareTo(asked) != 0) {
            return "the answer is for an empty seat that costs " + Verdict.show(claim.emptySeatCost()) + ", not "
                    + Verdict.show(asked);
        }
        return claim.shortage() == null ? null : "the answer has a shortage, as only a partial one may";
    }

    /** @param alsoPaid the costs in the objective beside those of the pairs */
    private static Verdict checkOptimal(
            CapacityProblem problem,
            boolean relaxed,
            AllocationClaim claim,
            Tolerance tolerance,
            DoubleStream alsoPaid) {
        Problem table = problem.table();
        Limits rows = Limits.of(problem, true, relaxed);
        Limits columns = Limits.of(problem, false, relaxed);
        String fault = claim.fault(table, rows, columns);
        fault = fault != null ? fault : PairSlacks.fault(table, claim.rowPotentials(), claim.columnPotentials());
        if (fault != null) {
            return Verdict.rejected(fault);
        }
        DoubleStream paid = DoubleStream.concat(claim.pairs().stream().mapToDouble(Pair::cost), alsoPaid);
        return new CapacitySlack(table, rows, columns, claim)
                .gap()
                .verdict(gap -> tolerance.allows(table, paid.map(Math::abs), gap));
    }
}
