package dev.lapwing.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lapwing.api.ComputedCosts;
import dev.lapwing.api.DenseCosts;
import dev.lapwing.api.Problem;
import dev.lapwing.assignment.Potentials;
import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CertificatesTest {
    private static final double X = Double.POSITIVE_INFINITY;
    private static final Problem WIDE = Problem.of(new double[][] {{8, 3, 6, 9}, {4, 2, 7, 5}});
    private static final int[] BEST = {1, 0};
    private static final Potentials U = Potentials.of(5, 4);
    private static final Potentials V = Potentials.of(0, -2, 0, 0);

    private static void assertRejected(Verdict verdict, String reason) {
        assertThat(verdict.isCertified()).isFalse();
        assertThat(verdict.reason()).contains(reason);
    }

    @Test
    void acceptsATrueProof() {
        Verdict verdict = Certificates.checkOptimal(WIDE, BEST, U, V);
        assertThat(verdict.isCertified()).isTrue();
        assertThat(verdict.gap()).isZero();
    }

    @Test
    void rejectsAWrongMatching() {
        assertRejected(Certificates.checkOptimal(WIDE, new int[] {2, 1}, U, V), "not tight");
        assertRejected(Certificates.checkOptimal(WIDE, new int[] {1, -1}, U, V), "a full assignment has 2");
    }

    @Test
    void rejectsARepeatedColumn() {
        assertRejected(Certificates.checkOptimal(WIDE, new int[] {1, 1}, U, V), "given to two rows");
    }

    @Test
    void rejectsCorruptedPotentials() {
        assertRejected(Certificates.checkOptimal(WIDE, BEST, Potentials.of(5.000001, 4), V), "gap");
        assertRejected(
                Certificates.checkOptimal(WIDE, BEST, Potentials.of(3, 4), Potentials.of(0, 0, 0, 0)),
                "(1, 1) pass its cost");
        assertRejected(Certificates.checkOptimal(WIDE, BEST, U, Potentials.of(0, -2, -1, 0)), "unassigned column 2");
        assertRejected(
                Certificates.checkOptimal(WIDE, BEST, Potentials.of(4, 3), Potentials.of(1, -1, 0, 0)), "wrong sign");
        assertRejected(Certificates.checkOptimal(WIDE, BEST, Potentials.of(Double.NaN, 4), V), "finite");
    }

    @Test
    void rejectsAFalseWitness() {
        Problem problem = Problem.of(new double[][] {{1, X, X}, {2, X, X}, {3, 4, 5}});
        assertThat(Certificates.checkWitness(problem, new int[] {0, 1}, new int[] {0})
                        .isCertified())
                .isTrue();
        assertRejected(Certificates.checkWitness(problem, new int[] {0, 2}, new int[] {0}), "leads out");
        assertRejected(Certificates.checkWitness(problem, new int[] {0, 0}, new int[] {0}), "twice");
        assertRejected(Certificates.checkWitness(problem, new int[] {0}, new int[] {0}), "no more members");
        assertRejected(
                Certificates.checkWitness(Problem.of(new double[][] {{1}, {2}}), new int[] {0, 1}, new int[] {0}),
                "no more members");
    }

    @Test
    void rejectsAnErrorThatDoublesRoundAway() {
        long big = 1L << 53;
        Problem problem = Problem.of(new long[][] {{big + 1, big}, {big, big}});
        assertRejected(
                Certificates.checkOptimal(
                        problem, new int[] {0, 1}, Potentials.of(0x1p53, 0x1p53), Potentials.of(0, 0)),
                "gap of 1");
    }

    @Test
    void theGapIsWhatPlainExactArithmeticFinds() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            double[] u = random.doubles(4)
                    .map(x -> Math.scalb(x, random.nextInt(120) - 40))
                    .toArray();
            double[] v = random.doubles(4)
                    .map(x -> Math.scalb(x - 0.5, random.nextInt(120) - 40))
                    .toArray();
            Problem problem = Problem.of(DenseCosts.copyOf(
                    ComputedCosts.of(4, 4, (i, j) -> random.nextInt(9) == 0 ? random.nextDouble() : u[i] + v[j])));
            BigDecimal expected = BigDecimal.ZERO;
            for (int i = 0; i < 4; i++) {
                BigDecimal worst = BigDecimal.ZERO;
                for (int j = 0; j < 4; j++) {
                    BigDecimal slack = problem.exactCost(i, j)
                            .subtract(new BigDecimal(u[i]))
                            .subtract(new BigDecimal(v[j]));
                    worst = worst.max(slack.negate());
                    expected = i == j ? expected.add(slack.abs()) : expected;
                }
                expected = expected.add(worst);
            }
            assertThat(new Slack(problem, new int[] {0, 1, 2, 3}, Potentials.of(u), Potentials.of(v)).gap())
                    .as("round %d", round)
                    .isEqualByComparingTo(expected);
        }
    }

    @Test
    void aMatchingWithoutPotentialsIsProvenOrImproved() {
        assertThat(Judge.matching(WIDE, BEST).isCertified()).isTrue();
        assertRejected(
                Judge.matching(WIDE, new int[] {2, 1}), "improves by 1 on moving row 0 to column 1, row 1 to column 0");
        assertRejected(
                Judge.matching(Problem.of(new double[][] {{4}, {11}}), new int[] {-1, 0}),
                "improves by 7 on moving row 0 to column 0, row 1 out");
        assertRejected(Judge.infeasibility(WIDE), "feasible, at a total of 7");
    }
}
