package dev.lapwing.bench;

import dev.lapwing.api.Problem;
import dev.lapwing.api.Solver;
import dev.lapwing.assignment.Precision;
import dev.lapwing.bench.fork.Failure;
import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Status;
import dev.lapwing.host.Catalog;
import dev.lapwing.host.Sandbox;
import dev.lapwing.instances.Family;
import dev.lapwing.verify.CrossCheck;
import dev.lapwing.verify.rules.Tampering;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The cross-check that a solver must pass before it is timed: small problems of every family, in a JVM of its own. */
final class SmallCheck {
    private static final int[] SIZES = {1, 5, 19};
    /** A solver may pad a wide problem to a square, and one that is merely slow must not fail for that. */
    private static final int MOST_COLUMNS = 64;

    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private SmallCheck() {}

    /** Why the solver is not timed; empty if it passes. It must also leave its costs as they are. */
    static Optional<Failure> of(Sandbox sandbox, List<String> plugins) {
        sandbox.open();
        try {
            Failure[] failures =
                    sandbox.call(solver -> check(solver, plugins).stream().toArray(Failure[]::new), PATIENCE);
            return Arrays.stream(failures).findFirst();
        } catch (Sandbox.Failure failure) {
            return failed(failure.isHang() ? Status.TIMED_OUT : Status.CRASHED, ": " + failure.getMessage());
        }
    }

    private static Optional<Failure> check(Solver solver, List<String> plugins) {
        Optional<String> tampering = Tampering.of(solver);
        if (tampering.isPresent()) {
            return failed(Status.WRONG, ": " + tampering.get());
        }
        for (Family family : Catalog.load(plugins).families()) {
            for (int size : SIZES) {
                Problem problem = Problem.of(family.generate(size, 1));
                if (size > 1 && Math.max(problem.rows(), problem.columns()) > MOST_COLUMNS) {
                    break;
                }
                List<String> faults = CrossCheck.faults(List.of(solver), problem, Precision.UNCHECKED);
                if (!faults.isEmpty()) {
                    return failed(
                            statusOf(faults.get(0)), " on " + family.id() + " n=" + size + " seed 1: " + faults.get(0));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Failure> failed(Status status, String rest) {
        return Optional.of(new Failure(status, Cell.CROSS_CHECK + rest));
    }

    private static Status statusOf(String fault) {
        if (fault.contains(" gave no answer within ")) {
            return Status.TIMED_OUT;
        }
        return fault.contains(" threw ") || fault.contains(" failed: ") ? Status.CRASHED : Status.WRONG;
    }
}
