package dev.lapwing.cli.solving;

import dev.lapwing.api.CapacityProblem;
import dev.lapwing.assignment.Allocator;
import dev.lapwing.assignment.CapacityOutcome;
import dev.lapwing.assignment.Precision;
import dev.lapwing.assignment.Shortage;
import dev.lapwing.cli.answers.Allocated;
import dev.lapwing.cli.answers.AllocationJson;
import dev.lapwing.cli.answers.AllocationText;
import dev.lapwing.cli.answers.AnswerFile;
import dev.lapwing.cli.answers.Penalty;
import dev.lapwing.cli.terminal.Exit;
import dev.lapwing.cli.terminal.Terminal;
import dev.lapwing.instances.io.CostTable;
import dev.lapwing.verify.CapacityCertificates;
import dev.lapwing.verify.Verdict;
import dev.lapwing.verify.comparing.Repeated;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs {@code solve} on a table with capacities. */
record AllocationRun(SolveCommand flags, @Nullable AnswerFile saved, Terminal terminal) {
    /** Refuses the flags that only the plain problem takes. {@code source} says where the capacities come from. */
    static void requireFittingFlags(SolveCommand flags, String source) {
        if (flags.solver != null) {
            throw new IllegalArgumentException("--solver cannot be combined with " + source
                    + ": the solvers give each row and column one partner, and capacities have a method of their own");
        }
        for (String flag : flags.question.given()) {
            if (!List.of("--partial", "--unmatched-cost").contains(flag)) {
                throw new IllegalArgumentException(flag + " cannot be combined with " + source
                        + ": of the questions, only --partial and --unmatched-cost can be asked with capacities");
            }
        }
    }

    int run(CostTable table) throws IOException {
        requireFittingFlags(
                flags,
                table.hasFixed() && flags.question.unmatched.cost != null
                        ? "both --fix and --unmatched-cost, which need the method for capacities"
                        : "the table's capacities, which --ignore can leave out");
        if (flags.threads != 1) {
            terminal.notice("note: a problem with capacities is solved on one thread");
        }
        Allocator allocator = Allocator.standard().withPrecision(flags.exact ? Precision.EXACT : Precision.PROVEN);
        allocator = flags.timeLimit == null ? allocator : allocator.withTimeLimit(flags.timeLimit);
        allocator = flags.shuffle == null ? allocator : allocator.withShuffle(flags.shuffle);
        Allocated answer = solveAndCheck(allocator.withProfiling(true), table);
        if (flags.json) {
            AllocationJson.write(answer, terminal.out());
        } else {
            AllocationText.print(answer, terminal);
            if (answer.outcome() instanceof Shortage) {
                terminal.flush();
                new CapacityAdvice(allocator, table.capacityProblem(), terminal).give();
            }
        }
        if (saved != null) {
            terminal.flush();
            saved.write(answer, terminal);
        }
        return !answer.verdict().isCertified()
                ? Exit.CHECK_FAILED
                : answer.outcome() instanceof Shortage ? Exit.INFEASIBLE : Exit.DONE;
    }

    private Allocated solveAndCheck(Allocator allocator, CostTable table) {
        CapacityProblem problem = table.capacityProblem();
        Penalty penalty = flags.question.penalty(table);
        Double seatCost = penalty == null ? null : penalty.seatCost();
        boolean partial = flags.question.partial;
        Repeated<CapacityOutcome> solved = Repeated.run(
                flags.repeat,
                () -> seatCost != null
                        ? allocator.solveWithUnmatchedCost(problem, seatCost)
                        : partial ? allocator.solvePartial(problem) : allocator.solve(problem));
        CapacityOutcome outcome = solved.result();
        Verdict verdict = seatCost != null
                ? CapacityCertificates.checkWithUnmatchedCost(problem, seatCost, outcome)
                : partial
                        ? CapacityCertificates.checkPartial(problem, outcome)
                        : CapacityCertificates.check(problem, outcome);
        return new Allocated(table, outcome, verdict, solved.millis(), partial, penalty);
    }
}
