package dev.lapwing.bench.fork;

import dev.lapwing.api.Solver;
import dev.lapwing.api.Work;
import dev.lapwing.bench.results.Answer;
import dev.lapwing.bench.results.Instance;
import dev.lapwing.bench.results.Status;
import dev.lapwing.host.SelfTimed;
import dev.lapwing.host.SolverClock;
import dev.lapwing.verify.Verdict;
import dev.lapwing.verify.rules.Excess;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An instance in a fork: the matrices that the solver has met, with its first answers to them. */
final class Held {
    /** A pool is solved only in part once so many cells have been read, which takes some tens of milliseconds. */
    private static final long AMPLE_WORK = 1 << 23;
    /** The same for a solver that counts no work. */
    private static final long AMPLE_NANOS = 20_000_000;
    /** Time for a process to get its costs, which does not count as solving. */
    private static final Duration SENDING = Duration.ofMillis(1500);

    private final Job job;
    private final Solver solver;
    private final Instance instance;
    private final List<Call> calls = new ArrayList<>();
    private final List<Object> outcomes = new ArrayList<>();
    private long nanos;
    private long cellsRead;
    private long compilerMillis;
    private int next;
    private int lastMatrix;
    private @Nullable Object lastOutcome;

    Held(Job job, Solver solver, Instance instance) {
        this.job = job;
        this.solver = solver;
        this.instance = instance;
        makeNext();
    }

    private void makeNext() {
        calls.add(Call.of(solver, job.threads(), Pool.matrix(job, instance, calls.size())));
    }

    /** Returns the size of the pool. */
    int solveFirst(long budgetMillis) throws Failure {
        solveNewest(budgetMillis);
        return Pool.size(instance);
    }

    void solveOthers(long budgetMillis, boolean all) throws Failure {
        while (calls.size() < Pool.size(instance)
                && (all || (cellsRead > 0 ? cellsRead < AMPLE_WORK : nanos < AMPLE_NANOS))) {
            makeNext();
            solveNewest(budgetMillis);
        }
    }

    private void solveNewest(long budgetMillis) throws Failure {
        Call call = calls.get(calls.size() - 1);
        Duration budget = Duration.ofMillis(budgetMillis);
        long compiled = Meters.compilerMillis();
        long start = SolverClock.nanos(solver);
        try {
            Object outcome = call.solveWatched(solver instanceof SelfTimed ? budget.plus(SENDING) : budget);
            long taken = SolverClock.nanos(solver) - start;
            if (taken <= budget.toNanos()) {
                nanos += taken;
                compilerMillis += Meters.compilerMillis() - compiled;
                cellsRead += call.read(outcome).work().cellsRead();
                outcomes.add(outcome);
                return;
            }
        } catch (CancellationException outOfTime) {
            // Reported below, like an answer that came too late.
        }
        throw Fork.pastBudget(budgetMillis);
    }

    Probe certify(double readMillis) throws Failure {
        List<Call.Checked> checks = new ArrayList<>();
        List<Call.Contents> contents = new ArrayList<>();
        Means counters = new Means();
        Means phases = new Means();
        for (int k = 0; k < outcomes.size(); k++) {
            checks.add(calls.get(k).check(outcomes.get(k)));
            contents.add(calls.get(k).read(outcomes.get(k)));
            counters.add(contents.get(k).counters());
            phases.add(contents.get(k).phaseNanos());
        }
        Answer answer = new Answer(
                checks.get(0).cost(),
                mean(contents, Work::cellsRead),
                mean(contents, Work::augmentations),
                mean(contents, Work::potentialUpdates),
                contents.stream()
                        .flatMap(each -> each.adaptations().stream())
                        .distinct()
                        .toList(),
                contents.get(0).kernel(),
                readMillis > 0
                        ? readMillis
                        : PlainRead.millis(calls.stream().map(Call::problem).toList()),
                counters.in(1),
                miss(checks),
                outcomes.size() == Pool.size(instance) ? 0 : outcomes.size());
        return new Probe(
                solver.info().approximation().isPresent() ? Status.APPROXIMATE : Status.CERTIFIED,
                checks.get(0).reason(),
                answer,
                outcomes.size(),
                (double) nanos / 1e6 / outcomes.size(),
                compilerMillis,
                phases.in(1e6));
    }

    private static double mean(List<Call.Contents> contents, ToDoubleFunction<Work> count) {
        return contents.stream()
                .map(Call.Contents::work)
                .mapToDouble(count)
                .average()
                .orElseThrow();
    }

    private static Answer.@Nullable Miss miss(List<Call.Checked> checks) {
        List<Excess> all = checks.stream()
                .flatMap(each -> Stream.ofNullable(each.excess()))
                .toList();
        if (all.isEmpty()) {
            return null;
        }
        double amount = all.stream()
                .mapToDouble(each -> each.amount().doubleValue() / all.size())
                .sum();
        double optimum = all.stream()
                .mapToDouble(each -> each.optimum().abs().doubleValue() / all.size())
                .sum();
        double relative = amount == 0 ? 0 : amount / optimum;
        Excess first = checks.get(0).excess();
        return new Answer.Miss(
                first == null ? "infeasible" : Verdict.show(first.optimum()),
                Math.min(amount, Double.MAX_VALUE),
                Double.isFinite(relative) ? Double.valueOf(relative) : null);
    }

    /** Solves the next of the first so many matrices. With a limit, it solves as a probe does. */
    Object solveNext(int matrices, @Nullable Duration limit) {
        int matrix = next < matrices ? next : 0;
        Object outcome =
                limit == null ? calls.get(matrix).solve() : calls.get(matrix).solveWatched(limit);
        next = matrix + 1;
        lastMatrix = matrix;
        lastOutcome = outcome;
        return outcome;
    }

    /** A solver may go wrong only when it is called again. The matching that was certified before needs no second check. */
    void checkLast() throws Failure {
        Call call = calls.get(lastMatrix);
        Object last = lastOutcome;
        if (last == null
                || Arrays.equals(
                        call.read(last).columnOfRow(),
                        call.read(outcomes.get(lastMatrix)).columnOfRow())) {
            return;
        }
        try {
            call.check(last);
        } catch (Failure failure) {
            if (failure.status() == Status.WRONG) {
                throw new Failure(Status.WRONG, "wrong answer after repeated solves: " + failure.detail());
            }
        }
    }
}
