package dev.lapwing.verify;

import dev.lapwing.api.CapacityProblem;
import dev.lapwing.api.Problem;
import dev.lapwing.assignment.Allocation;
import dev.lapwing.assignment.Allocator;
import dev.lapwing.assignment.CapacityOutcome;
import dev.lapwing.assignment.Precision;
import dev.lapwing.assignment.Shortage;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Judges another program's answer to a problem with capacities, by comparing it with an exact one that the checker has certified.
 * The claim's potentials and witness are not looked at.
 *
 * @param partial whether as many pairs as possible are asked for
 * @param unmatchedCost what an empty seat costs, if that is asked for
 * @param surcharge what every answer pays beside that
 */
record CapacityJudge(
        CapacityProblem problem,
        boolean partial,
        @Nullable Double unmatchedCost,
        BigDecimal surcharge,
        IntFunction<String> rowName,
        IntFunction<String> columnName) {
    Verdict judge(Claim claim) {
        if (!(claim instanceof Claim.Optimal answer)) {
            CapacityOutcome best = best();
            return best instanceof Allocation allocation
                    ? Verdict.rejected("it is feasible, with a total of " + Verdict.show(allocation.exactCost()))
                    : proof(best);
        }
        String fault = pairsFault(answer.pairs());
        if (fault != null) {
            return Verdict.rejected(fault);
        }
        CapacityOutcome best = best();
        if (best instanceof Shortage && !isRelaxed()) {
            return new CapacityJudge(problem, true, null, surcharge, rowName, columnName).judge(claim);
        }
        fault = loadsFault(answer.pairs(), isRelaxed());
        return fault != null ? Verdict.rejected(fault) : compare(answer, best.orElseThrow());
    }

    private boolean isRelaxed() {
        return partial || unmatchedCost != null;
    }

    private CapacityOutcome best() {
        Allocator allocator = Allocator.standard().withPrecision(Precision.EXACT);
        CapacityOutcome best = unmatchedCost != null
                ? allocator.solveWithUnmatchedCost(problem, unmatchedCost)
                : partial ? allocator.solvePartial(problem) : allocator.solve(problem);
        Verdict proof = proof(best);
        if (!proof.isCertified() || proof.gap().signum() != 0) {
            throw new IllegalStateException("the allocator's answer is not certified as exact: " + proof.reason());
        }
        return best;
    }

    private Verdict proof(CapacityOutcome outcome) {
        if (unmatchedCost != null) {
            return CapacityCertificates.checkWithUnmatchedCost(problem, unmatchedCost, outcome);
        }
        return partial
                ? CapacityCertificates.checkPartial(problem, outcome)
                : CapacityCertificates.check(problem, outcome);
    }

    /** Returns why these are not different allowed pairs within the maximums and minimums, or null if they are. */
    private @Nullable String pairsFault(List<int[]> pairs) {
        Problem table = problem.table();
        Set<Long> seen = new HashSet<>();
        for (int[] pair : pairs) {
            boolean outside = pair[0] < 0 || pair[0] >= table.rows() || pair[1] < 0 || pair[1] >= table.columns();
            if (outside || !table.allows(pair[0], pair[1]) || !seen.add((long) pair[0] * table.columns() + pair[1])) {
                return outside
                        ? "the pair (" + pair[0] + ", " + pair[1] + "), counting from 0, is outside the problem"
                        : named(pair) + " is " + (table.allows(pair[0], pair[1]) ? "used twice" : "forbidden");
            }
        }
        for (int[] pair : problem.fixed()) {
            if (!seen.contains((long) pair[0] * table.columns() + pair[1])) {
                return named(pair) + " is fixed, but missing";
            }
        }
        return loadsFault(pairs, true);
    }

    private String named(int[] pair) {
        return "the pair of " + rowName.apply(pair[0]) + " and " + columnName.apply(pair[1]);
    }

    private @Nullable String loadsFault(List<int[]> pairs, boolean relaxed) {
        for (Limits side : List.of(Limits.of(problem, true, relaxed), Limits.of(problem, false, relaxed))) {
            int[] loads = new int[side.size()];
            pairs.forEach(pair -> loads[pair[side.ofRows() ? 0 : 1]]++);
            for (int member = 0; member < loads.length; member++) {
                int load = loads[member];
                if (load < side.least(member) || load > side.most(member)) {
                    return (side.ofRows() ? rowName : columnName).apply(member) + " has " + load
                            + (load == 1 ? " pair" : " pairs") + ", but "
                            + (load > side.most(member)
                                    ? "may have only " + side.most(member)
                                    : "needs " + side.least(member));
                }
            }
        }
        return null;
    }

    private Verdict compare(Claim.Optimal answer, Allocation best) {
        Problem table = problem.table();
        int count = answer.pairs().size();
        int fewer = best.pairs().size() - count;
        if (unmatchedCost == null && fewer > 0) {
            return Verdict.rejected(best.pairs().size() + " pairs are possible, and this has " + count);
        }
        ExactSum sum = new ExactSum();
        for (int[] pair : answer.pairs()) {
            sum.add(table.costs().get(pair[0], pair[1]));
            sum.add(table.remainder(pair[0], pair[1]));
        }
        double seatCost = unmatchedCost == null ? 0 : unmatchedCost;
        long emptySeats = best.emptySeats() + fewer;
        BigDecimal value = sum.value()
                .add(new BigDecimal(seatCost).multiply(BigDecimal.valueOf(emptySeats)))
                .add(surcharge);
        BigDecimal optimum = best.exactCost()
                .add(new BigDecimal(seatCost).multiply(BigDecimal.valueOf(best.emptySeats())))
                .add(surcharge);
        BigDecimal gap = value.subtract(optimum).abs();
        String name = unmatchedCost == null ? "total" : "objective";
        DoubleStream paid = DoubleStream.concat(
                magnitudes(answer),
                emptySeats > 0 && unmatchedCost != null ? DoubleStream.of(Math.abs(seatCost)) : DoubleStream.empty());
        if (!Tolerance.withUnmatchedCost(table, seatCost).allows(table, paid, gap)) {
            return Verdict.rejected("the " + name + " is " + Verdict.show(value) + ", but the optimum is "
                    + Verdict.show(optimum) + ", which is better by " + Verdict.show(gap));
        }
        BigDecimal stated = answer.cost();
        if (stated != null
                && !Tolerance.isWithinRounding(
                        table, magnitudes(answer), sum.value().subtract(stated).abs())) {
            return Verdict.rejected("the pairs are optimal, but they total " + Verdict.show(sum.value()) + " and not "
                    + Verdict.show(stated));
        }
        return Verdict.certified(
                gap,
                (partial && emptySeats > 0
                                ? "not all seats can be filled and no answer has more pairs than these " + count
                                        + ", for which "
                                : "")
                        + "the " + name + " of " + Verdict.show(value) + " is "
                        + Verdict.within(gap).reason());
    }

    private DoubleStream magnitudes(Claim.Optimal answer) {
        return answer.pairs().stream()
                .mapToDouble(pair -> Math.abs(problem.table().costs().get(pair[0], pair[1])));
    }
}
