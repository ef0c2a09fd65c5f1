package dev.lapwing.verify;

import static dev.lapwing.assignment.Assignment.UNASSIGNED;

import dev.lapwing.api.CapacityProblem;
import dev.lapwing.api.Goal;
import dev.lapwing.api.Problem;
import dev.lapwing.assignment.Assigner;
import dev.lapwing.assignment.Assignment;
import dev.lapwing.assignment.Bottleneck;
import dev.lapwing.assignment.Partial;
import dev.lapwing.assignment.Penalized;
import dev.lapwing.assignment.Precision;
import dev.lapwing.assignment.UnmatchedSide;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The question that another program's answer is judged as answering. For any but the ordinary optimum, the answer is compared
 * with an exact one that the checker has certified.
 *
 * <pre>{@code
 * Verdict verdict = Question.partial().judge(new Claim.Optimal(pairs, null, null, null), problem);
 * }</pre>
 */
public final class Question {
    private enum Kind {
        OPTIMUM,
        PARTIAL,
        UNMATCHED_COST,
        BOTTLENECK
    }

    private final Kind kind;
    private final double unmatchedCost;

    private final UnmatchedSide side;
    private final double costOfEach;
    private final IntFunction<String> rowName;
    private final IntFunction<String> columnName;

    private Question(
            Kind kind, double cost, UnmatchedSide side, IntFunction<String> rowName, IntFunction<String> columnName) {
        this.kind = kind;
        this.unmatchedCost = side.seatCost(cost);
        this.side = side;
        this.costOfEach = cost;
        this.rowName = rowName;
        this.columnName = columnName;
    }

    private static Question of(Kind kind, double cost, UnmatchedSide side) {
        return new Question(kind, cost, side, row -> "row " + row, column -> "column " + column);
    }

    /** The best full assignment. Where none exists, a shorter answer is judged as a partial one. */
    public static Question optimum() {
        return of(Kind.OPTIMUM, 0, UnmatchedSide.SMALLER);
    }

    /** As many pairs as possible, at the best total. */
    public static Question partial() {
        return of(Kind.PARTIAL, 0, UnmatchedSide.SMALLER);
    }

    /** The optimum when each row or column of the smaller side may stay unmatched at a cost. */
    public static Question withUnmatchedCost(double cost) {
        return withUnmatchedCost(cost, UnmatchedSide.SMALLER);
    }

    /** The optimum when each member of a side, or of both, may stay unmatched at a cost. */
    public static Question withUnmatchedCost(double cost, UnmatchedSide side) {
        return of(Kind.UNMATCHED_COST, cost, side);
    }

    /** The same question, whose verdicts on a problem with capacities call the rows and the columns by these names. */
    public Question withNames(IntFunction<String> rowName, IntFunction<String> columnName) {
        return new Question(kind, costOfEach, side, rowName, columnName);
    }

    /** Whether members may stay out at a cost. */
    public boolean hasUnmatchedCost() {
        return kind == Kind.UNMATCHED_COST;
    }

    /** The assignment whose worst pair is as good as possible, with ties broken by the total. */
    public static Question bottleneck() {
        return of(Kind.BOTTLENECK, 0, UnmatchedSide.SMALLER);
    }

    /** Proves or refutes that the claim answers this question. */
    public Verdict judge(Claim claim, Problem problem) {
        if (!(claim instanceof Claim.Optimal answer) || !isMatching(answer.pairs(), problem)) {
            return claim.judge(problem);
        }
        boolean isFull = answer.pairs().size() == fullSize(problem);
        if (isFull ? kind == Kind.OPTIMUM : kind == Kind.BOTTLENECK) {
            return claim.judge(problem);
        }
        Assignment best = solve(problem);
        return kind == Kind.OPTIMUM && best.pairs().size() == fullSize(problem)
                ? claim.judge(problem)
                : compare(answer, best.columnOfRow(), problem);
    }

    /**
     * The same for a problem with capacities. The pairs and the total are judged, and not the claim's potentials or witness.
     *
     * @throws IllegalArgumentException for the {@link #bottleneck} question
     */
    public Verdict judge(Claim claim, CapacityProblem problem) {
        if (kind == Kind.BOTTLENECK) {
            throw new IllegalArgumentException("the bottleneck question cannot be asked with capacities");
        }
        return new CapacityJudge(
                        problem,
                        kind == Kind.PARTIAL,
                        kind == Kind.UNMATCHED_COST ? unmatchedCost : null,
                        side.surcharge(
                                costOfEach,
                                Limits.of(problem, true, true).seats(),
                                Limits.of(problem, false, true).seats()),
                        rowName,
                        columnName)
                .judge(claim);
    }

    private static int fullSize(Problem problem) {
        return Math.min(problem.rows(), problem.columns());
    }

    private static boolean isMatching(List<int[]> pairs, Problem problem) {
        BitSet rows = new BitSet();
        BitSet columns = new BitSet();
        for (int[] pair : pairs) {
            if (pair[0] < 0
                    || pair[0] >= problem.rows()
                    || pair[1] < 0
                    || pair[1] >= problem.columns()
                    || !Double.isFinite(problem.costs().get(pair[0], pair[1]))) {
                return false;
            }
            rows.set(pair[0]);
            columns.set(pair[1]);
        }
        return rows.cardinality() == pairs.size() && columns.cardinality() == pairs.size();
    }

    private Assignment solve(Problem problem) {
        Assigner assigner = Assigner.standard().withPrecision(Precision.EXACT);
        return switch (kind) {
            case OPTIMUM, PARTIAL -> {
                Partial best = assigner.solvePartial(problem);
                yield proven(best.assignment(), Certificates.check(problem, best));
            }
            case UNMATCHED_COST -> {
                Penalized best = assigner.solveWithUnmatchedCost(problem, unmatchedCost);
                yield proven(best.assignment(), Certificates.check(problem, best));
            }
            case BOTTLENECK -> {
                Bottleneck best = assigner.solveBottleneck(problem);
                yield proven(best.outcome().orElseThrow(), Certificates.check(problem, best));
            }
        };
    }

    private static Assignment proven(Assignment best, Verdict proof) {
        if (!proof.isCertified()) {
            throw new IllegalStateException("the default solver's answer is not certified: " + proof.reason());
        }
        return best;
    }

    private Verdict compare(Claim.Optimal answer, int[] best, Problem problem) {
        int[] given = new int[problem.rows()];
        Arrays.fill(given, UNASSIGNED);
        answer.pairs().forEach(pair -> given[pair[0]] = pair[1]);
        int count = answer.pairs().size();
        String among = "";
        if (kind == Kind.BOTTLENECK && count > 0) {
            BigDecimal worst = worstCost(problem, given);
            BigDecimal least = worstCost(problem, best);
            if (worst.compareTo(least) != 0) {
                return Verdict.rejected(
                        "the worst pair is " + Verdict.show(worst) + ", but can be " + Verdict.show(least));
            }
            among = "no assignment has a better worst pair than " + Verdict.show(worst) + ", and with that ";
        } else if (kind != Kind.UNMATCHED_COST && count < Certificates.pairCount(best)) {
            return Verdict.rejected(Certificates.pairCount(best) + " pairs are possible, and this has " + count);
        } else if (kind != Kind.UNMATCHED_COST && count < fullSize(problem)) {
            among = "no full assignment exists and no partial one has more pairs than these " + count + ", for which ";
        }
        String name = kind == Kind.UNMATCHED_COST ? "objective" : "total";
        BigDecimal value = objective(problem, given);
        BigDecimal optimum = objective(problem, best);
        BigDecimal gap = value.subtract(optimum).abs();
        if (!isNearEnough(problem, given, gap)) {
            return Verdict.rejected("the " + name + " is " + Verdict.show(value) + ", but the optimum is "
                    + Verdict.show(optimum) + ", which is better by " + Verdict.show(gap));
        }
        BigDecimal total = Certificates.total(problem, given);
        BigDecimal stated = answer.cost();
        if (stated != null
                && !Tolerance.isWithinRounding(
                        problem, given, total.subtract(stated).abs())) {
            return Verdict.rejected("the pairs are optimal, but they total " + Verdict.show(total) + " and not "
                    + Verdict.show(stated));
        }
        return Verdict.certified(
                gap,
                among + "the " + name + " of " + Verdict.show(value) + " is "
                        + Verdict.within(gap).reason());
    }

    private static IntStream assignedRows(int[] columnOfRow) {
        return IntStream.range(0, columnOfRow.length).filter(row -> columnOfRow[row] != UNASSIGNED);
    }

    private static BigDecimal worstCost(Problem problem, int[] columnOfRow) {
        Comparator<BigDecimal> byLoss =
                problem.goal() == Goal.MINIMIZE ? Comparator.naturalOrder() : Comparator.reverseOrder();
        return assignedRows(columnOfRow)
                .mapToObj(row -> problem.exactCost(row, columnOfRow[row]))
                .max(byLoss)
                .orElseThrow();
    }

    private BigDecimal objective(Problem problem, int[] columnOfRow) {
        BigDecimal unmatched = BigDecimal.valueOf(fullSize(problem) - Certificates.pairCount(columnOfRow));
        return Certificates.total(problem, columnOfRow)
                .add(new BigDecimal(unmatchedCost).multiply(unmatched))
                .add(side.surcharge(costOfEach, problem.rows(), problem.columns()));
    }

    /** An unmatched cost that is paid may be the smallest scale, so the gap must also suit a list of all that is paid. */
    private boolean isNearEnough(Problem problem, int[] columnOfRow, BigDecimal gap) {
        Tolerance tolerance = Tolerance.withUnmatchedCost(problem, unmatchedCost);
        if (!tolerance.allows(problem, columnOfRow, gap)) {
            return false;
        }
        long unmatched = fullSize(problem) - Certificates.pairCount(columnOfRow);
        if (unmatchedCost == 0 || unmatched == 0) {
            return true;
        }
        double[][] paid = DoubleStream.concat(
                        assignedRows(columnOfRow)
                                .mapToDouble(row -> problem.costs().get(row, columnOfRow[row])),
                        DoubleStream.generate(() -> unmatchedCost).limit(unmatched))
                .mapToObj(cost -> new double[] {cost})
                .toArray(double[][]::new);
        return tolerance.allows(Problem.of(paid), new int[paid.length], gap);
    }
}
