package dev.lapwing.verify;

import dev.lapwing.api.Solver;
import dev.lapwing.host.SolverSource;
import dev.lapwing.verify.rules.Conformance;
import dev.lapwing.verify.rules.Finding;
import dev.lapwing.verify.rules.Rule;
import dev.lapwing.verify.rules.Ruling;
import java.io.IOException;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The rules of {@code lapwing verify} as JUnit 5 tests. Extend it with one method:
 *
 * <pre>{@code
 * class MySolverTest extends SolverConformanceKit {
 *     protected Solver solver() {
 *         return new MySolver();
 *     }
 * }
 * }</pre>
 *
 * <p>The solver runs in a second JVM, so that a hang is a failed test and not a stuck build. That JVM makes its own
 * instance of the test class, which therefore needs a constructor without arguments. A failure's message holds the
 * shrunk matrix. The system property {@code lapwing.seed} chooses other problems.
 *
 * <p>A solver that declares itself approximate is tested for feasibility and for its bound, if it has one. The rules that cannot
 * apply to it are skipped tests.
 */
public abstract class SolverConformanceKit {
    private static final Duration TIME_FOR_SIZES = Duration.ofSeconds(2);

    /** For subclasses. */
    protected SolverConformanceKit() {}

    /** The solver under test. */
    protected abstract Solver solver();

    /**
     * Whether a rule that applies to the solver must pass, so that an inconclusive one is a failed test. Otherwise it is a skipped
     * one, which suits a solver that counts no work or declines some problems.
     */
    protected boolean mustBeConclusive() {
        return false;
    }

    /** One test for each rule, and one that enough problems were solved. Complexity is judged by the counted work. */
    @TestFactory
    @SuppressWarnings("exports") // JUnit is there whenever this class is used.
    public final Stream<DynamicTest> conformance() {
        Conformance judge =
                new Conformance(new FromKit(getClass().getName()), solver().info(), Long.getLong("lapwing.seed", 1));
        Stream<DynamicTest> rules = Rule.of(solver().info()).stream()
                .map(rule -> DynamicTest.dynamicTest(
                        rule.toString(),
                        () -> require(
                                rule == Rule.COMPLEXITY
                                        ? judge.auditWork()
                                        : judge.run(
                                                rule,
                                                Duration.ofHours(1),
                                                rule == Rule.LARGE_PROBLEMS ? TIME_FOR_SIZES : Duration.ZERO))));
        return Stream.concat(rules, Stream.of(DynamicTest.dynamicTest("coverage", () -> requireEnough(judge))))
                .onClose(judge::close);
    }

    /** A build passes in spite of skipped tests, so a solver that declines too much must fail one. */
    private static void requireEnough(Conformance judge) {
        Assumptions.assumeFalse(judge.hasFoundFault(), "rules that fail end early");
        Assertions.assertTrue(
                judge.coverage().sufficesForSolver(),
                () -> "too little was tested to say: " + judge.coverage().shortfall());
    }

    private void require(Ruling ruling) throws IOException {
        Ruling.Kind kind = ruling.kind();
        Assumptions.assumeTrue(
                kind == Ruling.Kind.PASSED
                        || kind == Ruling.Kind.FAILED
                        || kind == Ruling.Kind.CUT_SHORT
                        || (kind == Ruling.Kind.SKIPPED && mustBeConclusive()),
                ruling.detail());
        if (kind != Ruling.Kind.PASSED) {
            Finding finding = ruling.finding();
            Assertions.fail(ruling.detail()
                    + (finding == null
                            ? ""
                            : "\n" + finding.origin() + "\n" + finding.sample().toCsv()
                                    + (finding.answer().isEmpty() ? "" : "Its answer: " + finding.answer())));
        }
    }

    private record FromKit(String className) implements SolverSource {
        @Override
        public Solver create() {
            try {
                var constructor = Class.forName(className)
                        .asSubclass(SolverConformanceKit.class)
                        .getDeclaredConstructor();
                constructor.setAccessible(true);
                return constructor.newInstance().solver();
            } catch (ReflectiveOperationException unusable) {
                throw new IllegalArgumentException(
                        className + " needs a constructor without arguments: " + unusable, unusable);
            }
        }
    }
}
