package dev.lapwing.assignment;

import dev.lapwing.api.CapacityProblem;
import dev.lapwing.api.Goal;
import dev.lapwing.api.Profile;
import dev.lapwing.api.SolveContext;
import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.Trait;
import dev.lapwing.assignment.adapter.UserCode;
import dev.lapwing.assignment.capacity.CapacityForm;
import dev.lapwing.assignment.capacity.CapacityProof;
import dev.lapwing.assignment.capacity.CapacityProver;
import dev.lapwing.assignment.form.Lot;
import dev.lapwing.kernels.Kernels;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Solves problems with capacities, by a minimum-cost flow of its own and not through a {@link dev.lapwing.api.Solver}. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * CapacityProblem problem = CapacityProblem.of(Problem.of(costs), Capacity.ONE, Capacity.atMost(20));
 * List<Assignment.Pair> pairs = Allocator.standard().solve(problem).orElseThrow().pairs();
 * }</pre>
 *
 * <p>It refuses costs, and stops, as an {@link Assigner} does.
 */
public final class Allocator {
    private static final SolverInfo FLOW = SolverInfo.of(
                    "flow", "Successive shortest paths for problems with capacities", 4)
            .with(Trait.RECTANGULAR, Trait.SPARSE, Trait.COMPUTED, Trait.POTENTIALS)
            .withKernel(Kernels.name());
    private static final Allocator STANDARD = new Allocator(Precision.PROVEN, null, false, null);

    private final Precision precision;
    private final @Nullable Duration timeLimit;
    private final boolean profiling;
    private final @Nullable Long seed;

    private Allocator(Precision precision, @Nullable Duration timeLimit, boolean profiling, @Nullable Long seed) {
        this.seed = seed;
        this.precision = Objects.requireNonNull(precision, "the precision is null");
        this.timeLimit = timeLimit;
        this.profiling = profiling;
    }

    /** With {@link Precision#PROVEN} and no time limit. */
    public static Allocator standard() {
        return STANDARD;
    }

    /** Sets how much is proven of each answer. {@link Precision#UNCHECKED} counts as {@link Precision#PROVEN}. */
    public Allocator withPrecision(Precision precision) {
        return new Allocator(precision, timeLimit, profiling, seed);
    }

    /** Limits the time of each call. */
    public Allocator withTimeLimit(Duration timeLimit) {
        return new Allocator(precision, Assigner.checked(timeLimit), profiling, seed);
    }

    /** Sets whether the counters and the times of the phases are kept, for {@link Effort#profile}. */
    public Allocator withProfiling(boolean profiling) {
        return new Allocator(precision, timeLimit, profiling, seed);
    }

    /** Breaks ties by lot, as {@link Assigner#withShuffle} does. */
    public Allocator withShuffle(long seed) {
        return new Allocator(precision, timeLimit, profiling, seed);
    }

    /** Fills the side with less total capacity for the best total, or proves that the limits cannot be kept. */
    public CapacityOutcome solve(CapacityProblem problem) {
        return call(problem, CapacityProver::filled);
    }

    /** As many pairs as possible, for the best total among such. Only the minimums can make it infeasible. */
    public CapacityOutcome solvePartial(CapacityProblem problem) {
        return call(problem, CapacityProver::partial);
    }

    /** Lets each seat of the filled side stay empty at a fixed cost. Only the minimums can make it infeasible. */
    public CapacityOutcome solveWithUnmatchedCost(CapacityProblem problem, double unmatchedCost) {
        Assigner.checkUnmatchedCost(unmatchedCost);
        return call(
                problem,
                prover -> prover.penalized(problem.table().goal() == Goal.MAXIMIZE ? -unmatchedCost : unmatchedCost));
    }

    private CapacityOutcome call(CapacityProblem problem, Function<CapacityProver, CapacityProof> question) {
        boolean beganInWarmUp = Kernels.isWarmingUp();
        UserCode user = new UserCode(1, timeLimit, null);
        SolveContext context = user.context();
        Profile profile = profiling ? context.startProfiling() : Profile.EMPTY;
        CapacityProblem rest =
                Objects.requireNonNull(problem, "the problem is null").rest();
        Lot lot = Lot.draw(seed, rest.table());
        CapacityForm form = CapacityForm.of(lot.shuffle(rest, user.admit(rest.table()), context));
        CapacityProver prover = new CapacityProver(form, precision == Precision.EXACT, context);
        CapacityProof proof = question.apply(prover);
        Effort effort = new Effort(
                beganInWarmUp ? FLOW.withKernel(Kernels.nameSinceWarmUp(FLOW.kernel())) : FLOW,
                context.work(),
                prover.adaptations(),
                profile);
        Shortage shortage = proof.deficiency() == null
                ? null
                : new Shortage(proof.deficiency(), form.table().isTransposed(), lot, effort);
        return proof.dual() == null
                ? Objects.requireNonNull(shortage)
                : new Allocation(problem, form.table(), lot, proof.dual(), shortage, effort);
    }
}
