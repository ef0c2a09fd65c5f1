package dev.lapwing.verify.rules;

import dev.lapwing.api.UnsupportedProblemException;
import dev.lapwing.assignment.SolverFailureException;
import dev.lapwing.host.Jvms;
import dev.lapwing.host.SelfTimed;
import dev.lapwing.notation.Durations;
import dev.lapwing.verify.samples.Sample;
import java.io.Serializable;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What came of one check on one problem.
 *
 * @param symptom null unless the solver failed
 * @param detail the fault, or why the problem was not solved; empty if it was
 * @param received after a failure, the last matrix that the solver got, if that is known
 * @param answer what it answered to that, in words
 * @param fastestMillis the time of its quickest solve; NaN if Lapwing answered without it
 * @param cells the counted work of its last solve
 */
record Attempt(
        @Nullable Symptom symptom,
        String detail,
        @Nullable Sample received,
        String answer,
        double fastestMillis,
        long cells)
        implements Serializable {
    private static final long POLL_MILLIS = 50;
    private static final String OWN_FAULT = "Lapwing itself failed, which is no fault of the solver: ";

    static Attempt unsolved(String reason) {
        return new Attempt(null, reason.isEmpty() ? "it gave no reason" : reason, null, "", 0, 0);
    }

    static Attempt crashed(String how) {
        return new Attempt(Symptom.CRASH, how, null, "", 0, 0);
    }

    boolean failed() {
        return symptom != null;
    }

    boolean solved() {
        return !failed() && detail.isEmpty();
    }

    boolean spared() {
        return Double.isNaN(fastestMillis);
    }

    boolean isOwnFault() {
        return detail.startsWith(OWN_FAULT);
    }

    /**
     * Makes a check. This runs in the sandbox, whose JVM must be ended if there was no answer.
     *
     * @param limit for each call of the solver, since a check may make many. It is counted in polls and not read from the clock, so that
     *     a machine which stands still is not taken for a solver that hangs
     */
    static Attempt make(Watched solver, Runnable check, Duration limit) {
        Future<Boolean> done = Jvms.inBackground("check", () -> {
            check.run();
            return true;
        });
        int events = 0;
        for (long silentPolls = 0; silentPolls * POLL_MILLIS < limit.toMillis(); ) {
            try {
                done.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                return new Attempt(
                        null,
                        "",
                        null,
                        "",
                        solver.events() == 0 ? Double.NaN : (double) solver.fastestNanos() / 1e6,
                        solver.cells());
            } catch (TimeoutException notYet) {
                silentPolls = solver.isAtWork() && solver.events() == events ? silentPolls + 1 : 0;
                events = solver.events();
            } catch (ExecutionException failed) {
                return after(Objects.requireNonNull(failed.getCause()), solver);
            } catch (InterruptedException interrupted) {
                throw new CancellationException("interrupted");
            }
        }
        return failure(Symptom.NO_ANSWER, "no answer within " + Durations.show((double) limit.toMillis()), solver);
    }

    private static Attempt failure(Symptom symptom, String detail, Watched solver) {
        return new Attempt(symptom, detail, solver.received(), solver.answer(), 0, 0);
    }

    private static Attempt after(Throwable thrown, Watched solver) {
        String message = String.valueOf(thrown.getMessage());
        if (thrown instanceof UnsupportedProblemException) {
            return unsolved(message);
        }
        if (thrown instanceof Violation violation) {
            return failure(violation.symptom, message, solver);
        }
        if (thrown instanceof SolverFailureException) {
            Throwable cause = thrown.getCause();
            Symptom refused = message.matches("(?s).*(not optimal|feasible problem infeasible).*")
                    ? Symptom.WRONG_ANSWER
                    : Symptom.INVALID_ANSWER;
            return failure(cause == null ? refused : symptomOf(cause), message + placeOf(cause), solver);
        }
        if (thrown instanceof Error error) {
            throw error;
        }
        return solver.threw(thrown)
                ? failure(
                        symptomOf(thrown),
                        solver.process() != null ? message : "threw " + thrown + placeOf(thrown),
                        solver)
                : unsolved(OWN_FAULT + thrown);
    }

    private static Symptom symptomOf(Throwable thrown) {
        return thrown instanceof SelfTimed.NoAnswerException
                ? Symptom.NO_ANSWER
                : thrown instanceof SelfTimed.InvalidAnswerException ? Symptom.INVALID_ANSWER : Symptom.CRASH;
    }

    /** The innermost line of code outside the JDK, unless that is Lapwing's side of a process. */
    private static String placeOf(@Nullable Throwable thrown) {
        return Stream.ofNullable(thrown)
                .flatMap(each -> Arrays.stream(each.getStackTrace()))
                .filter(frame -> !frame.getClassName().matches("(java|jdk|sun|dev\\.lapwing\\.api)\\..*"))
                .findFirst()
                .filter(frame -> !frame.getClassName().startsWith("dev.lapwing.host.") && frame.getFileName() != null)
                .map(frame -> " at " + frame.getFileName() + ", line " + frame.getLineNumber())
                .orElse("");
    }
}
