package dev.lapwing.bench.fork;

import dev.lapwing.api.Problem;
import dev.lapwing.api.Work;
import dev.lapwing.assignment.Assignment;
import dev.lapwing.assignment.Precision;
import dev.lapwing.bench.results.Status;
import dev.lapwing.host.builds.BuildSolver;
import dev.lapwing.host.builds.Port;
import dev.lapwing.verify.Judge;
import dev.lapwing.verify.Verdict;
import dev.lapwing.verify.rules.Examination;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A call of another build's library. This build's checker judges its answer. */
final class OtherBuildCall implements Call {
    private final BuildSolver solver;
    private final Problem problem;
    private final BuildSolver.Calls calls;
    private final Supplier<Object> timed;

    OtherBuildCall(BuildSolver solver, int threads, Problem problem) {
        this.solver = solver;
        this.problem = problem;
        this.calls = solver.calls(problem, threads, Examination.timedPrecision(solver) == Precision.PROVEN);
        this.timed = calls.with(null);
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public Object solve() {
        return timed.get();
    }

    @Override
    public Object solveWatched(Duration limit) {
        try {
            return calls.with(limit).get();
        } catch (RuntimeException thrown) {
            throw BuildSolver.translated(thrown);
        }
    }

    @Override
    public Contents read(Object outcome) {
        Port.Report report = solver.read(outcome);
        return new Contents(
                report.columnOfRow(),
                new Work(report.cellsRead(), report.augmentations(), report.potentialUpdates()),
                report.adaptations(),
                report.kernel(),
                report.counters(),
                report.phaseNanos());
    }

    @Override
    public Checked check(Object outcome) throws Failure {
        int[] columnOfRow = solver.read(outcome).columnOfRow();
        Verdict verdict = columnOfRow == null ? Judge.infeasibility(problem) : Judge.matching(problem, columnOfRow);
        if (!verdict.isCertified()) {
            throw new Failure(Status.WRONG, verdict.reason());
        }
        return new Checked(
                columnOfRow == null ? "infeasible" : Verdict.show(total(columnOfRow)), verdict.reason(), null);
    }

    private BigDecimal total(int[] columnOfRow) {
        return IntStream.range(0, columnOfRow.length)
                .filter(row -> columnOfRow[row] != Assignment.UNASSIGNED)
                .mapToObj(row -> problem.exactCost(row, columnOfRow[row]))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
