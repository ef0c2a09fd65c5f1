package dev.lapwing.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lapwing.api.Capacity;
import dev.lapwing.api.CapacityProblem;
import dev.lapwing.api.Goal;
import dev.lapwing.api.Problem;
import dev.lapwing.assignment.Allocation;
import dev.lapwing.assignment.Allocator;
import dev.lapwing.assignment.Assigner;
import dev.lapwing.assignment.CapacityOutcome;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Shuffled solves and fixed pairs, held against the checker and against trying all sets of pairs. */
class LotAndFixedPairsTest {
    private static Problem problem(Random random, int most) {
        Goal goal = random.nextBoolean() ? Goal.MINIMIZE : Goal.MAXIMIZE;
        double[][] costs = new double[1 + random.nextInt(most)][1 + random.nextInt(most)];
        for (double[] row : costs) {
            Arrays.setAll(row, k -> random.nextInt(5) == 0 ? goal.forbidden() : random.nextInt(4));
        }
        Problem dense = Problem.of(costs).withGoal(goal);
        return random.nextBoolean() ? dense : dense.withCutoff(goal == Goal.MINIMIZE ? 2 : 1);
    }

    @Test
    void everyShuffledAnswerIsProvenInTheUsersOrder() {
        Random random = new Random(1);
        for (int seed = 0; seed < 300; seed++) {
            Problem problem = problem(random, 6);
            Assigner assigner = Assigner.standard().withShuffle(seed);
            assertThat(List.of(
                            Certificates.check(problem, assigner.solve(problem)),
                            Certificates.check(problem, assigner.solvePartial(problem)),
                            Certificates.check(problem, assigner.solveWithUnmatchedCost(problem, 2)),
                            Certificates.check(problem, assigner.solveBottleneck(problem)),
                            Certificates.check(problem, assigner.sensitivity(problem)),
                            Certificates.checkRankingWithUnmatchedCost(
                                    problem,
                                    assigner.rankWithUnmatchedCost(problem, 2)
                                            .limit(4)
                                            .toList(),
                                    4)))
                    .as("seed %d", seed)
                    .allMatch(Verdict::isCertified);
        }
    }

    @Test
    void peopleWithTheSameWishesHaveTheSameChance() {
        Problem alike = Problem.of(new int[][] {{1, 2, 3}, {1, 2, 3}, {1, 2, 3}});
        CapacityProblem seats = CapacityProblem.of(alike, Capacity.ONE, Capacity.ONE);
        int[] firstChoices = new int[6];
        for (int seed = 0; seed < 900; seed++) {
            firstChoices[
                    Assigner.standard()
                            .withShuffle(seed)
                            .solve(alike)
                            .orElseThrow()
                            .rowOfColumn()[0]]++;
            Allocator.standard().withShuffle(seed).solve(seats).orElseThrow().pairs().stream()
                    .filter(pair -> pair.column() == 0)
                    .forEach(pair -> firstChoices[3 + pair.row()]++);
        }
        assertThat(Arrays.stream(firstChoices).boxed()).allMatch(count -> count > 250 && count < 350);
    }

    @Test
    void aShuffledSolveNamesABadCellAsTheUserKnowsIt() {
        Problem bad = Problem.of(new double[][] {{1, 2, 3}, {4, 5, Double.NaN}, {7, 8, 9}});
        assertThatThrownBy(() -> Assigner.standard().withShuffle(3).solve(bad)).hasMessageContaining("row 1, column 2");
    }

    @Test
    void fixedPairsAreChosenAndTheRestIsTheBest() {
        Random random = new Random(2);
        int caught = 0;
        for (int seed = 0; seed < 400; seed++) {
            Problem table = problem(random, 3);
            int[] pair = {random.nextInt(table.rows()), random.nextInt(table.columns())};
            if (!table.allows(pair[0], pair[1])) {
                continue;
            }
            CapacityProblem free = CapacityProblem.of(
                    table,
                    Capacity.between(random.nextInt(2), 1 + random.nextInt(2)),
                    Capacity.atMost(1 + random.nextInt(2)));
            CapacityProblem problem = free.withFixed(List.of(pair));
            Allocator allocator =
                    seed % 2 == 0 ? Allocator.standard() : Allocator.standard().withShuffle(seed);
            CapacityOutcome outcome = allocator.solveWithUnmatchedCost(problem, 1);
            assertThat(List.of(
                            CapacityCertificates.check(problem, allocator.solve(problem)),
                            CapacityCertificates.checkPartial(problem, allocator.solvePartial(problem)),
                            CapacityCertificates.checkWithUnmatchedCost(problem, 1, outcome)))
                    .as("seed %d", seed)
                    .allMatch(Verdict::isCertified);
            assertThat(
                            outcome instanceof Allocation found
                                    ? found.cost() - found.pairs().size()
                                    : table.goal().forbidden())
                    .as("seed %d", seed)
                    .isEqualTo(best(problem, pair));
            if (allocator.solve(free) instanceof Allocation other
                    && Arrays.stream(other.columnsOf(pair[0])).noneMatch(column -> column == pair[1])) {
                assertThat(CapacityCertificates.check(problem, other).reason())
                        .contains("a fixed pair is not among the pairs");
                caught++;
            }
        }
        assertThat(caught).isPositive();
    }

    /** The best total less the number of pairs, among all sets that have the pair and keep the limits. */
    private static double best(CapacityProblem problem, int[] pair) {
        Problem table = problem.table();
        double best = table.goal().forbidden();
        for (int set = 0; set < 1 << (table.rows() * table.columns()); set++) {
            int[] rows = new int[table.rows()];
            int[] columns = new int[table.columns()];
            double total = 0;
            for (int cell : BitSet.valueOf(new long[] {set}).stream().toArray()) {
                rows[cell / columns.length]++;
                columns[cell % columns.length]++;
                total += table.allows(cell / columns.length, cell % columns.length)
                        ? table.costs().get(cell / columns.length, cell % columns.length) - 1
                        : table.goal().forbidden();
            }
            if (((set >> (pair[0] * columns.length + pair[1])) & 1) == 1
                    && keeps(rows, problem.perRow())
                    && keeps(columns, problem.perColumn())) {
                best = table.goal() == Goal.MINIMIZE ? Math.min(best, total) : Math.max(best, total);
            }
        }
        return best;
    }

    private static boolean keeps(int[] loads, Capacity capacity) {
        return IntStream.range(0, loads.length)
                .allMatch(k -> loads[k] >= capacity.least(k) && loads[k] <= capacity.most(k));
    }
}
