package dev.lapwing.bench.fork;

import dev.lapwing.api.Problem;
import dev.lapwing.api.Solver;
import dev.lapwing.assignment.Adaptation;
import dev.lapwing.assignment.Assigner;
import dev.lapwing.assignment.Assignment;
import dev.lapwing.assignment.Effort;
import dev.lapwing.assignment.Outcome;
import dev.lapwing.bench.results.Status;
import dev.lapwing.verify.Verdict;
import dev.lapwing.verify.rules.Examination;
import java.time.Duration;

/** A call of this build's library. */
final class OwnCall implements Call {
    private final Assigner assigner;
    private final Problem problem;

    OwnCall(Solver solver, int threads, Problem problem) {
        this.assigner = Assigner.using(solver).withThreads(threads).withPrecision(Examination.timedPrecision(solver));
        this.problem = problem;
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public Object solve() {
        return assigner.solve(problem);
    }

    @Override
    public Object solveWatched(Duration limit) {
        return assigner.withProfiling(true).withTimeLimit(limit).solve(problem);
    }

    @Override
    public Contents read(Object outcome) {
        Effort effort = ((Outcome) outcome).effort();
        return new Contents(
                outcome instanceof Assignment assignment ? assignment.columnOfRow() : null,
                effort.work(),
                effort.adaptations().stream().sorted().map(Adaptation::toString).toList(),
                effort.solver().kernel(),
                effort.profile().counters(),
                effort.profile().phaseNanos());
    }

    @Override
    public Checked check(Object outcome) throws Failure {
        Examination own = Examination.ofTimed(assigner, problem, (Outcome) outcome);
        return switch (own.standing()) {
            case WRONG -> throw new Failure(Status.WRONG, own.reason());
            case INEXACT -> throw new Failure(Status.UNSUPPORTED, own.reason());
            case CERTIFIED, APPROXIMATE ->
                new Checked(
                        outcome instanceof Assignment assignment ? Verdict.show(assignment.exactCost()) : "infeasible",
                        own.reason(),
                        own.excess());
        };
    }
}
