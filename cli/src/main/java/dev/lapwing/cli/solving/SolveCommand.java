package dev.lapwing.cli.solving;

import dev.lapwing.api.Problem;
import dev.lapwing.assignment.Assigner;
import dev.lapwing.assignment.Infeasible;
import dev.lapwing.assignment.Precision;
import dev.lapwing.cli.answers.AnswerFile;
import dev.lapwing.cli.answers.AnswerJson;
import dev.lapwing.cli.answers.AnswerText;
import dev.lapwing.cli.answers.Assurance;
import dev.lapwing.cli.answers.Reply;
import dev.lapwing.cli.answers.Solved;
import dev.lapwing.cli.options.CapacityOptions;
import dev.lapwing.cli.options.CutoffOption;
import dev.lapwing.cli.options.InputOptions;
import dev.lapwing.cli.options.PairOptions;
import dev.lapwing.cli.options.PluginOptions;
import dev.lapwing.cli.options.PointOptions;
import dev.lapwing.cli.start.VectorModule;
import dev.lapwing.cli.start.WarmUp;
import dev.lapwing.cli.terminal.Exit;
import dev.lapwing.cli.terminal.Meter;
import dev.lapwing.cli.terminal.Subcommand;
import dev.lapwing.cli.terminal.Terminal;
import dev.lapwing.host.Catalog;
import dev.lapwing.instances.io.CostBatch;
import dev.lapwing.instances.io.CostTable;
import dev.lapwing.verify.comparing.Repeated;
import dev.lapwing.verify.rules.Examination;
import dev.lapwing.verify.rules.Examination.Standing;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Solve a cost file, certify the answer, and print the pairs and the total.", sortOptions = false)
public final class SolveCommand implements Subcommand {
    /** A problem of up to so many cells is solved before the vector kernel could be compiled. */
    private static final int MOST_CELLS_WITHOUT_VECTORS = 1 << 18;

    /** A smaller file is read too soon for a {@link WarmUp}. */
    private static final int FEWEST_BYTES_FOR_WARM_UP = 1 << 22;

    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "The costs; - is standard input. A three-dimensional .npy is a batch of matrices.")
    @Nullable
    String file;

    @Mixin
    PointOptions points = new PointOptions();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads for the passes that split well (default: 1). The answer is the same for any number.")
    int threads = 1;

    @Option(
            names = "--solver",
            paramLabel = "ID",
            description = "The solver, as ID or ID:name=value; 'lapwing solvers' lists them.")
    @Nullable
    String solver;

    @Option(names = "--exact", description = "Close the gap on real costs entirely. Whole numbers are always exact.")
    boolean exact;

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Option(names = "--out", paramLabel = "FILE", description = "Also save the answer, as .csv or .json.")
    @Nullable
    Path out;

    @Option(names = "--list-unassigned", description = "Give those who got no pair a line too in the saved CSV.")
    boolean listsUnassigned;

    @Option(
            names = "--shuffle",
            paramLabel = "SEED",
            description =
                    "Break ties by lot, and not by the order of the lines. The same whole number gives the same lot.")
    @Nullable
    Long shuffle;

    @Option(names = "--repeat", paramLabel = "N", description = "Solve N times, and report the median time.")
    int repeat = 1;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description = "Give up on a solve after this long, such as 30s.")
    @Nullable
    Duration timeLimit;

    @Mixin
    QuestionOptions question = new QuestionOptions();

    @Mixin
    CutoffOption cutoff = new CutoffOption();

    @Mixin
    CapacityOptions capacities = new CapacityOptions();

    @Mixin
    PairOptions pairs = new PairOptions();

    @Mixin
    InputOptions input = new InputOptions();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    /** For the parser to fill in. */
    public SolveCommand() {}

    /** The command for a file and no options. */
    public SolveCommand(String file) {
        this.file = file;
    }

    @Override
    public int run(Terminal terminal) throws IOException {
        if (repeat < 1 || repeat > 10_000_000) {
            throw new IllegalArgumentException("--repeat is a number from 1 to 10000000");
        }
        question.validate();
        capacities.validate();
        if (capacities.areGiven()) {
            AllocationRun.requireFittingFlags(this, "--per-row or --per-column");
        }
        List<String> inputs = new ArrayList<>(capacities.files());
        inputs.addAll(file == null ? points.files : List.of(file));
        inputs.addAll(pairs.files());
        AnswerFile saved = out == null ? null : AnswerFile.at(out, inputs).listingUnassigned(listsUnassigned);
        if (listsUnassigned && (saved == null || saved.json() || question.best != null)) {
            throw new IllegalArgumentException(
                    "--list-unassigned is for one answer that --out saves as .csv; JSON always lists them");
        }
        // Flags that can be wrong are checked before a long read. Otherwise the file's size decides what is loaded.
        Assigner early = solver != null || plugins.areGiven() || threads != 1 ? assigner(true, terminal) : null;
        points.requireEitherThemOr(file);
        CostBatch read = file == null ? null : read(file, terminal);
        Assigner assigner = early != null ? early : assigner(!isOneSmallSolve(read), terminal);
        boolean wantsProfile = json || (saved != null && saved.json());
        if (read != null && read.isStacked()) {
            if (capacities.areGiven() || !pairs.files().isEmpty()) {
                throw new IllegalArgumentException(
                        (capacities.areGiven() ? "--per-row and --per-column" : "--forbid and --fix")
                                + " are for one table, and " + file + " is a batch");
            }
            return new BatchRun(json, saved, terminal)
                    .run(read, member -> solved(assigner, cutoff.applyTo(member), wantsProfile, terminal));
        }
        CostTable stated = read == null
                ? points.readOr(null, input, terminal)
                : read.tables().get(0);
        CostTable table = cutoff.applyTo(pairs.applyTo(
                capacities.applyTo(stated, input, terminal), question.unmatched.cost != null, input, terminal));
        if (table.hasCapacities()) {
            return new AllocationRun(this, saved, terminal).run(table);
        }
        if (table.holdsWishes() && table.problem().rows() > table.problem().columns()) {
            terminal.notice("note: each column goes to one row, so some rows get none; --per-column lets it take more");
        }
        Solved answer = solved(assigner, table, wantsProfile, terminal);
        if (answer == null) {
            return Exit.CHECK_FAILED;
        }
        if (json) {
            AnswerJson.write(answer, terminal.out());
        } else {
            AnswerText.print(answer, terminal);
        }
        if (saved != null) {
            terminal.flush();
            saved.write(answer, terminal);
        }
        return answer.assurance().standing() == Standing.WRONG
                ? Exit.CHECK_FAILED
                : answer.outcome() instanceof Infeasible ? Exit.INFEASIBLE : Exit.DONE;
    }

    /** Null, after a notice, if the answer is void. */
    private @Nullable Solved solved(Assigner assigner, CostTable table, boolean wantsProfile, Terminal terminal) {
        // The default solver reports only a few times in a solve, so it need not solve again for that.
        boolean listensAtOnce = wantsProfile && solver == null && repeat == 1;
        Solved answer = isApproximate(assigner)
                ? solveAndExamine(assigner, table, terminal)
                : solveAndCheck(assigner.withProfiling(listensAtOnce), table, terminal);
        return answer != null && wantsProfile && !listensAtOnce ? profiled(answer, assigner, terminal) : answer;
    }

    private Repeated<Reply> solve(Assigner assigner, int times, CostTable table, Terminal terminal) {
        try (Meter meter = new Meter("Solving", terminal)) {
            return Repeated.run(assigner.solver(), times, timeLimit, () -> question.ask(assigner, table, meter));
        }
    }

    private Solved solveAndCheck(Assigner assigner, CostTable table, Terminal terminal) {
        Repeated<Reply> solved = solve(assigner, repeat, table, terminal);
        try (Meter meter = new Meter("Checking", terminal)) {
            return answer(table, solved, Assurance.of(solved.result().check(table.problem(), meter)));
        }
    }

    /** Null, after a notice, if the total was summed from other costs than the file's. */
    private @Nullable Solved solveAndExamine(Assigner approximate, CostTable table, Terminal terminal) {
        List<Repeated<Reply>> runs = new ArrayList<>();
        Examination own = Examination.of(approximate, table.problem(), unchecked -> {
            runs.add(solve(unchecked, repeat, table, terminal));
            return runs.get(0).result().outcome();
        });
        if (own.hasAlteredCosts()) {
            terminal.notice(
                    "error: " + approximate.solver().info().id() + " wrote to the costs, so its answer is void");
            return null;
        }
        return answer(table, runs.get(0), Assurance.of(own));
    }

    private static Solved answer(CostTable table, Repeated<Reply> solved, Assurance assurance) {
        return new Solved(
                table,
                solved.result(),
                assurance,
                solved.millis(),
                solved.result().outcome().effort().profile());
    }

    /** Takes the counters and phases from one more solve, since listening to them may slow a solver. */
    private Solved profiled(Solved answer, Assigner assigner, Terminal terminal) {
        try {
            return answer.with(solve(assigner.withProfiling(true), 1, answer.table(), terminal)
                    .result()
                    .outcome()
                    .effort()
                    .profile());
        } catch (CancellationException late) {
            terminal.notice("note: the solve for counters and phases ran out of time, so they are left out");
            return answer;
        }
    }

    private CostBatch read(String name, Terminal terminal) {
        try (WarmUp warmUp = new WarmUp()) {
            // The length is 0 where it is unknown. The reader says what is wrong with a name.
            if (solver == null && new File(name).length() >= FEWEST_BYTES_FOR_WARM_UP) {
                warmUp.start();
            }
            return input.readBatch(name, terminal);
        }
    }

    private boolean isOneSmallSolve(@Nullable CostBatch read) {
        if (read == null || read.isStacked() || repeat > 1 || !question.given().isEmpty()) {
            return false;
        }
        Problem problem = read.tables().get(0).problem();
        return (long) problem.rows() * problem.columns() <= MOST_CELLS_WITHOUT_VECTORS;
    }

    private Assigner assigner(boolean withVectors, Terminal terminal) throws IOException {
        if (withVectors) {
            VectorModule.load();
        }
        Assigner assigner = chosen(terminal).withThreads(threads);
        List<String> needingProof = exact ? List.of("--exact") : question.given();
        if (isApproximate(assigner) && !needingProof.isEmpty()) {
            throw new IllegalArgumentException(assigner.solver().info().id() + " is approximate, and "
                    + needingProof.get(0) + " needs a proven optimum; choose an exact solver, or leave out --solver");
        }
        assigner = shuffle == null ? assigner : assigner.withShuffle(shuffle);
        assigner = exact ? assigner.withPrecision(Precision.EXACT) : assigner;
        return timeLimit == null ? assigner : assigner.withTimeLimit(timeLimit);
    }

    /** The catalog loads every solver and family, which the default solver does not need. */
    private Assigner chosen(Terminal terminal) throws IOException {
        if (solver == null && !plugins.areGiven()) {
            return Assigner.standard();
        }
        Catalog catalog = plugins.catalog(terminal);
        return solver == null ? Assigner.standard() : Assigner.using(catalog.solver(solver));
    }

    private static boolean isApproximate(Assigner assigner) {
        return assigner.solver().info().approximation().isPresent();
    }
}
