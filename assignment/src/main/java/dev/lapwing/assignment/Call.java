package dev.lapwing.assignment;

import dev.lapwing.api.Problem;
import dev.lapwing.api.Profile;
import dev.lapwing.api.Solver;
import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.UnsupportedProblemException;
import dev.lapwing.assignment.adapter.SolverAdapter;
import dev.lapwing.assignment.adapter.UserCode;
import dev.lapwing.assignment.alternatives.Margins;
import dev.lapwing.assignment.alternatives.Ranking;
import dev.lapwing.assignment.exact.Dyadic;
import dev.lapwing.assignment.exact.ExactVector;
import dev.lapwing.assignment.form.Lot;
import dev.lapwing.assignment.form.StandardForm;
import dev.lapwing.assignment.proof.Certificate;
import dev.lapwing.assignment.proof.Proof;
import dev.lapwing.assignment.proof.Prover;
import dev.lapwing.assignment.update.Repair;
import dev.lapwing.assignment.variants.BottleneckAssignment;
import dev.lapwing.assignment.variants.PartialAssignment;
import dev.lapwing.assignment.variants.PenalizedAssignment;
import dev.lapwing.assignment.variants.StandIns;
import dev.lapwing.kernels.Kernels;
import dev.lapwing.kernels.matching.HallWitness;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One call on an {@link Assigner}: hands the standard form to the algorithm, and puts its result in the user's terms. */
final class Call {
    private final SolverAdapter adapter;
    private final Prover prover;
    private final Profile profile;
    private final Problem stated;
    private final Lot lot;
    private final StandardForm form;
    private final boolean beganInWarmUp = Kernels.isWarmingUp();

    Call(Solver solver, Precision precision, boolean profiling, UserCode user, Problem problem, @Nullable Long seed) {
        adapter = new SolverAdapter(solver, user, SolverFailureException::new);
        if (precision != Precision.UNCHECKED && adapter.info().approximation().isPresent()) {
            throw new UnsupportedProblemException(
                    adapter.info().id() + " is approximate, and this needs a proven optimum; choose an exact solver");
        }
        profile = profiling ? user.context().startProfiling() : Profile.EMPTY;
        prover = new Prover(adapter, precision, new StandIns(), user.context());
        stated = user.admit(Objects.requireNonNull(problem, "the problem is null"));
        lot = Lot.draw(seed, stated);
        form = new StandardForm(lot.shuffle(stated, user.context()));
    }

    Outcome solve() {
        return outcome(prover.solve(form));
    }

    Partial partial() {
        PartialAssignment found = PartialAssignment.solve(prover, form);
        return new Partial(restored(found.certificate()), restored(found.witness()));
    }

    Penalized penalized(double unmatchedCost) {
        return new Penalized(assignment(PenalizedAssignment.solve(prover, form, unmatchedCost)), unmatchedCost);
    }

    Bottleneck bottleneck() {
        BottleneckAssignment found = BottleneckAssignment.solve(prover, form);
        Dyadic limit = found.limit();
        return new Bottleneck(
                outcome(found.proof()), limit == null ? null : inUsersSign(limit), witness(found.witness()));
    }

    Stream<Assignment> rank() {
        return prover.solve(form) instanceof Certificate optimum
                ? Ranking.of(form, optimum, prover.context()).map(this::assignment)
                : Stream.empty();
    }

    Stream<Penalized> rankPenalized(double unmatchedCost) {
        return PenalizedAssignment.rank(prover, form, unmatchedCost)
                .map(next -> new Penalized(assignment(next), unmatchedCost));
    }

    Sensitivity sensitivity(DoubleConsumer progress) {
        Proof proof = prover.solve(form);
        Outcome outcome = outcome(proof);
        if (!(proof instanceof Certificate optimum)) {
            return new Sensitivity(outcome, List.of(), false);
        }
        List<Assignment.Pair> pairs = outcome.orElseThrow().pairs();
        Map<Integer, Dyadic> margins = margins(optimum, pairs, progress);
        return new Sensitivity(
                outcome,
                pairs.stream().map(pair -> range(pair, margins)).toList(),
                margins.values().stream().allMatch(margin -> margin.signum() > 0));
    }

    Optional<Sensitivity.Range> range(int row) {
        if (!(prover.solve(form) instanceof Certificate optimum)) {
            return Optional.empty();
        }
        return assignment(optimum).pairs().stream()
                .filter(pair -> pair.row() == row)
                .findAny()
                .map(pair -> range(pair, margins(optimum, List.of(pair), share -> {})));
    }

    private Map<Integer, Dyadic> margins(Certificate optimum, List<Assignment.Pair> pairs, DoubleConsumer progress) {
        int[] rows = pairs.stream().mapToInt(this::standardRow).toArray();
        return Margins.of(form, optimum, rows, progress, prover.context());
    }

    private int standardRow(Assignment.Pair pair) {
        return form.isTransposed() ? lot.place(false, pair.column()) : lot.place(true, pair.row());
    }

    private Sensitivity.Range range(Assignment.Pair pair, Map<Integer, Dyadic> margins) {
        return new Sensitivity.Range(
                pair,
                Optional.ofNullable(margins.get(standardRow(pair)))
                        .map(this::inUsersSign)
                        .map(stated.exactCost(pair.row(), pair.column())::add));
    }

    Outcome resolve(Assignment previous, Change change) {
        int[] rowsBefore = change.indicesBefore(
                true, previous.columnOfRow().length, form.problem().rows());
        int[] columnsBefore = change.indicesBefore(
                false, previous.rowOfColumn().length, form.problem().columns());
        if (form.costs().rows() == 0 || lot.isDrawn() || !previous.canBeRepaired()) {
            return solve();
        }
        ExactVector u = inStandardSign(previous.rowPotentials());
        ExactVector v = inStandardSign(previous.columnPotentials());
        return outcome(
                form.isTransposed()
                        ? Repair.solve(
                                prover,
                                form,
                                new Certificate(previous.rowOfColumn(), v, u, previous.gap()),
                                columnsBefore,
                                rowsBefore)
                        : Repair.solve(
                                prover,
                                form,
                                new Certificate(previous.columnOfRow(), u, v, previous.gap()),
                                rowsBefore,
                                columnsBefore));
    }

    private ExactVector inStandardSign(Potentials potentials) {
        ExactVector nearest = ExactVector.wrap(potentials.toArray());
        return form.isNegated() ? nearest.negated() : nearest;
    }

    private BigDecimal inUsersSign(Dyadic amount) {
        return (form.isNegated() ? amount.negated() : amount).toBigDecimal();
    }

    private Outcome outcome(Proof proof) {
        return proof instanceof Proof.Infeasible infeasible
                ? new Infeasible(witness(infeasible.witness()), effort())
                : assignment(proof.certificate());
    }

    private Assignment assignment(Certificate certificate) {
        return restored(certificate.toUser(form));
    }

    private Assignment restored(Certificate found) {
        return new Assignment(
                stated,
                lot.isDrawn()
                        ? new Certificate(
                                lot.restore(found.columnOfRow()),
                                lot.restore(true, found.rowPotentials()),
                                lot.restore(false, found.columnPotentials()),
                                found.gap())
                        : found,
                effort());
    }

    private Witness witness(HallWitness witness) {
        return restored(form.toUser(witness));
    }

    private Witness restored(HallWitness found) {
        return new Witness(new HallWitness(lot.restore(true, found.rows()), lot.restore(false, found.columns())));
    }

    private Effort effort() {
        SolverInfo info = adapter.info();
        return new Effort(
                beganInWarmUp ? info.withKernel(Kernels.nameSinceWarmUp(info.kernel())) : info,
                prover.context().work(),
                adapter.adaptations(),
                profile);
    }
}
