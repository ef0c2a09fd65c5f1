package dev.lapwing.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lapwing.api.Arguments;
import dev.lapwing.api.Costs;
import dev.lapwing.api.Solution;
import dev.lapwing.api.SolveContext;
import dev.lapwing.api.Solver;
import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.UnsupportedProblemException;
import dev.lapwing.instances.io.answers.DimacsSolution;
import dev.lapwing.notation.Durations;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/** A program that reads one DIMACS problem and prints its solution. It is started for each solve, and serves one at a time. */
final class DimacsSolver implements Solver, SelfTimed {
    static final String INPUT = "${INPUT}";
    static final String OUTPUT = "${OUTPUT}";

    private static final long POLL_MILLIS = 20;

    /** A program that prints more than this, and a line for each pair, is taken to print without end. */
    private static final long MOST_BYTES = 1 << 26;

    private static final int BYTES_PER_LINE = 60;

    private final ProcessFile file;
    private final Dimacs dimacs;
    private final Arguments arguments;
    private final SolverInfo info;
    private final AtomicLong nanosSpent = new AtomicLong();

    DimacsSolver(ProcessFile file, Dimacs dimacs, Arguments arguments) {
        this.file = file;
        this.dimacs = dimacs;
        this.arguments = arguments;
        this.info = file.infoWith(arguments);
    }

    @Override
    public SolverInfo info() {
        return info;
    }

    @Override
    public Solver configured(Arguments values) {
        return new DimacsSolver(file, dimacs, values);
    }

    @Override
    public long nanosSpent() {
        return nanosSpent.get();
    }

    @Override
    public void start() {
        if (CodeFiles.program(file.command().get(0)).isEmpty()) {
            throw new IllegalStateException(
                    "there is no program " + file.command().get(0));
        }
    }

    @Override
    public void forgetCosts() {
        // It holds none between solves.
    }

    @Override
    public synchronized Solution solve(Costs costs, SolveContext context) {
        context.checkCancelled();
        try (Scratch scratch = Scratch.create()) {
            return solveIn(scratch.folder(), costs, context);
        } catch (IOException failure) {
            context.checkCancelled(); // An interrupt closes the files.
            throw new UnsupportedProblemException("Lapwing could not run it: " + failure.getMessage());
        }
    }

    private Solution solveIn(Path folder, Costs costs, SolveContext context) throws IOException {
        Path input = folder.resolve(dimacs.asFlow() ? "problem.min" : "problem.asn");
        Path output = folder.resolve("solution");
        Path printed = folder.resolve("stdout");
        Path errors = folder.resolve("stderr");
        dimacs.write(costs, input);
        ProcessBuilder command = new ProcessBuilder(file.commandWith(arguments).stream()
                        .map(word -> word.replace(INPUT, input.toString()).replace(OUTPUT, output.toString()))
                        .toList())
                .directory(file.folder().toFile())
                .redirectInput(input.toFile())
                .redirectOutput(printed.toFile())
                .redirectError(errors.toFile());
        long start = System.nanoTime();
        int status = await(command.start(), List.of(output, printed, errors), costs, context);
        long wall = System.nanoTime() - start;
        String remarks = read(printed) + "\n" + read(errors);
        String all = read(output) + "\n" + remarks;
        try {
            DimacsSolution solution = new DimacsSolution(all);
            if (solution.isInfeasible()) {
                nanosSpent.addAndGet(dimacs.nanos(all).orElse(wall));
                return new Solution.Infeasible();
            }
            if (status != 0 || !solution.hasArcs()) {
                throw new IllegalStateException(
                        "its program " + (status != 0 ? ErrorTail.describe(status) : "gave no line 'f FROM TO FLOW'")
                                + ErrorTail.quote(remarks));
            }
            nanosSpent.addAndGet(
                    dimacs.time() == null
                            ? wall
                            : dimacs.nanos(all)
                                    .orElseThrow(() -> new UnsupportedProblemException(
                                            "its program printed no time where the key time says")));
            return new Solution.Optimal(columnOfRow(solution, costs));
        } catch (IllegalArgumentException malformed) {
            throw new InvalidAnswerException("in its program's solution, " + malformed.getMessage(), malformed);
        }
    }

    private static String read(Path file) throws IOException {
        return Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
    }

    private int await(Process process, List<Path> written, Costs costs, SolveContext context) {
        Duration patience = file.patience(costs);
        long deadline = System.nanoTime() + patience.toNanos();
        long mostBytes = MOST_BYTES + BYTES_PER_LINE * Dimacs.pairs(costs);
        try {
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                context.checkCancelled();
                if (System.nanoTime() > deadline
                        || written.stream().anyMatch(path -> path.toFile().length() > mostBytes)) {
                    throw new NoAnswerException("its program "
                            + (System.nanoTime() > deadline
                                    ? "gave no answer within " + Durations.show((double) patience.toMillis())
                                    : "printed without end")
                            + ", and was ended");
                }
            }
            return process.exitValue();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            context.checkCancelled();
            throw new CancellationException("interrupted");
        } finally {
            if (process.isAlive()) {
                Jvms.kill(process.toHandle());
            }
        }
    }

    private static int[] columnOfRow(DimacsSolution solution, Costs costs) {
        int[] columnOfRow = new int[costs.rows()];
        Arrays.fill(columnOfRow, -1);
        BigDecimal sum = BigDecimal.ZERO;
        for (int[] pair : solution.pairs(costs)) {
            if (columnOfRow[pair[0]] >= 0) {
                throw new IllegalArgumentException("row " + pair[0] + " has two columns");
            }
            columnOfRow[pair[0]] = pair[1];
            double cost = costs.get(pair[0], pair[1]);
            sum = Double.isFinite(cost) ? sum.add(new BigDecimal(cost)) : sum;
        }
        // The library names a missing or forbidden pair, which explains a wrong total better.
        boolean full = IntStream.range(0, columnOfRow.length)
                .allMatch(row -> columnOfRow[row] >= 0 && Double.isFinite(costs.get(row, columnOfRow[row])));
        Optional<BigDecimal> stated = solution.totalUnless(sum);
        if (full && stated.isPresent()) {
            throw new IllegalArgumentException(
                    "the total is given as " + stated.get() + ", but the pairs total " + sum.toPlainString());
        }
        return columnOfRow;
    }
}
