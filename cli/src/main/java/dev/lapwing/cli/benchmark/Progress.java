package dev.lapwing.cli.benchmark;

import dev.lapwing.bench.BenchRun;
import dev.lapwing.bench.Plan;
import dev.lapwing.bench.race.Round;
import dev.lapwing.bench.race.Schedule;
import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Suite;
import dev.lapwing.cli.terminal.Terminal;
import dev.lapwing.notation.Durations;
import dev.lapwing.report.Findings;
import dev.lapwing.report.Table;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * Shows how far a benchmark is: as a bar on a terminal, and as lines in a log. An open-ended run is measured by the clock, and any other
 * by the forks that its cells have had.
 */
final class Progress implements BenchRun.Listener, AutoCloseable {
    private final Terminal terminal;
    private final Suite suite;
    private final int planned;
    private final Path folder;
    private final long start = System.nanoTime();
    /** How many forks each cell has had, where a finished one counts as having had all. */
    private final Map<List<?>, Integer> forksOfCell = new HashMap<>();

    private @Nullable ProgressBar bar;
    private long millisBefore;
    private long forks;
    private int cellsLeft;
    private int cellsDone;
    /** The clock and the count when the first cell was timed, since the cross-check before that says little of what follows. */
    private long firstNanos;

    private long firstForks = -1;

    Progress(Terminal terminal, Plan plan, Path folder) {
        this.terminal = terminal;
        this.suite = plan.experiment().suite();
        this.planned = plan.cellCount();
        this.folder = folder;
    }

    /** When an open-ended run stops, such as "for 60 s". */
    static String until(Suite suite) {
        String precise = "until every speed-up is within " + percent(suite);
        String time = Durations.show((double) suite.durationMillis());
        return suite.precision() == 0
                ? "for " + time
                : suite.durationMillis() == 0 ? precise : precise + ", for at most " + time;
    }

    private static String percent(Suite suite) {
        return Durations.digits(100 * (suite.precision() > 0 ? suite.precision() : Schedule.FINEST_PRECISION)) + "%";
    }

    @Override
    public void started(List<Cell> stored, long millisSpent) {
        millisBefore = millisSpent;
        stored.forEach(this::count);
        cellsLeft = planned - (int) stored.stream().filter(this::isFinished).count();
        terminal.notice(
                stored.isEmpty()
                        ? "Cross-checking and timing " + planned + " cells"
                                + (suite.openEnded() ? " " + until(suite) + "," : "") + " into " + folder
                        : "Resuming: " + stored.size() + " of " + planned + " cells are already stored in " + folder);
        if (terminal.isInteractive()) {
            bar = new ProgressBarBuilder()
                    .setInitialMax(
                            !suite.openEnded()
                                    ? allForks()
                                    : suite.durationMillis() > 0 ? suite.durationMillis() / 1000 : -1)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(1000)
                    .clearDisplayOnFinish()
                    .build();
        }
    }

    private long allForks() {
        return (long) planned * suite.forks();
    }

    private boolean isFinished(Cell cell) {
        return !cell.lacksForks(suite.forks());
    }

    private void count(Cell cell) {
        int had = isFinished(cell)
                ? suite.forks()
                : Objects.requireNonNull(cell.timing()).rounds().size();
        forks += had - Objects.requireNonNullElse(forksOfCell.put(List.of(cell.solver(), cell.instance()), had), 0);
    }

    private long millis() {
        return millisBefore + (System.nanoTime() - start) / 1_000_000;
    }

    @Override
    public void beginning(Round round) {
        if (bar != null) {
            bar.setExtraMessage(Table.printable(round.family()));
        } else if (suite.openEnded() || suite.forks() > 1) {
            long sizes = round.first().stream()
                    .map(visit -> visit.instance().size())
                    .distinct()
                    .count();
            terminal.notice("[" + position() + "] " + round.family() + ", round " + round.number() + ": "
                    + Findings.some(round.solvers(), 5)
                    + (sizes == 1 ? " at n=" + round.first().get(0).instance().size() : " at " + sizes + " sizes"));
        }
    }

    @Override
    public void stored(Cell cell) {
        count(cell);
        if (firstForks < 0 && cell.timed()) {
            firstNanos = System.nanoTime();
            firstForks = forks;
        }
        boolean finished = suite.openEnded() ? !cell.timed() : isFinished(cell);
        cellsDone += finished ? 1 : 0;
        if (bar != null) {
            bar.stepTo(suite.openEnded() ? millis() / 1000 : forks);
        } else if (finished) {
            terminal.notice("[" + position() + "] " + cell.solver() + " on " + cell.instance() + ": "
                    + (cell.timed()
                            ? Durations.show(cell.millis())
                            : cell.failedCrossCheck()
                                    ? "not run, as it failed the cross-check"
                                    : cell.status().words()));
        }
    }

    private String position() {
        if (suite.openEnded()) {
            return millis() / 1000 + " s" + (suite.durationMillis() > 0 ? " of " + suite.durationMillis() / 1000 : "");
        }
        double elapsed = (double) (System.nanoTime() - firstNanos) / 1e6;
        boolean canForecast = firstForks >= 0 && forks > firstForks && forks < allForks() && elapsed > 5000;
        return cellsDone + "/" + cellsLeft
                + (canForecast
                        ? ", " + Durations.show(elapsed * (double) (allForks() - forks) / (double) (forks - firstForks))
                                + " left"
                        : "");
    }

    /** Says why the run ended, unless it simply did all that was planned. */
    void ended(BenchRun.Ending ending) {
        close();
        String stopped = "Stopped after " + Durations.show((double) millis());
        switch (ending) {
            case STORED ->
                terminal.notice(
                        suite.openEnded()
                                ? "The run in " + folder
                                        + " has ended. A longer --duration or a finer --precision continues it; give --out another folder to measure anew."
                                : "All " + planned + " cells are already stored in " + folder
                                        + "; give --out another folder to measure anew.");
            case DURATION ->
                terminal.notice(stopped + ", when the duration was used up"
                        + (suite.precision() > 0 ? " and not every speed-up was within " + percent(suite) : "")
                        + ". A longer --duration continues the run.");
            case PRECISION -> terminal.notice(stopped + ", with no speed-up less precise than " + percent(suite) + ".");
            case OUT_OF_REACH ->
                terminal.notice(stopped + ": more rounds would not bring every speed-up within " + percent(suite)
                        + ". More seeds might.");
            case FORKS -> {}
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            bar = null;
        }
    }
}
