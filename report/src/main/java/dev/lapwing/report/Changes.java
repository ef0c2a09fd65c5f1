package dev.lapwing.report;

import dev.lapwing.bench.stats.Baseline;
import dev.lapwing.bench.stats.Baseline.Change;
import dev.lapwing.bench.stats.Estimate;
import dev.lapwing.bench.stats.Verdict;
import dev.lapwing.notation.Durations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What a report says of the changes since a baseline. */
final class Changes {
    /** A time that measured so many times as long is told, although that is undecided. */
    private static final double WORTH_TELLING = 1.25;

    private final Baseline baseline;

    Changes(Baseline baseline) {
        this.baseline = baseline;
    }

    /** A line for each loss and each gain, and then what was and was not shown. */
    List<String> sentences() {
        List<String> lines = new ArrayList<>();
        baseline.losses().forEach(loss -> lines.add("REGRESSION: " + loss));
        for (Change change : baseline.changes()) {
            String takes = where(change) + " takes " + change.slowdown() + " as long";
            if (change.isRegression()) {
                lines.add("REGRESSION: " + takes);
            } else if (change.isSuspicious()) {
                lines.add("SUSPECTED REGRESSION: " + takes + ", in too few samples to decide");
            } else if (isInDoubt(change)) {
                lines.add("Undecided: " + takes);
            } else if (change.verdict() == Verdict.SLOWER) {
                lines.add("Slower: " + takes);
            } else if (change.verdict() == Verdict.FASTER) {
                lines.add("Faster: " + where(change) + " is " + change.speedUp() + " as fast");
            }
            Estimate work = change.work();
            if (work != null && Math.abs(work.log()) > Math.max(work.margin(), Math.log(1.005))) {
                lines.add((work.log() > 0 ? "More" : "Less") + " work: " + where(change) + " reads " + work(change)
                        + " as many cells");
            }
        }
        baseline.gains().forEach(gain -> lines.add("Better: " + gain));
        lines.add(conclusion());
        return lines;
    }

    private static boolean isInDoubt(Change change) {
        return change.verdict() == Verdict.UNDECIDED && change.slowdown().value() >= WORTH_TELLING;
    }

    private static String where(Change change) {
        return change.solver() + " on " + change.family() + (change.size() == 0 ? "" : " at n=" + change.size());
    }

    private static String work(Change change) {
        Estimate work = change.work();
        return work == null ? "-" : work.margin() == 0 ? Durations.digits(work.value()) + "x" : work.toString();
    }

    private long count(Predicate<Change> kind) {
        return baseline.changes().stream().filter(kind).count();
    }

    /** It says that there is no significant regression only if every time could be tested, and none seems much longer. */
    private String conclusion() {
        long regressions = baseline.losses().size() + count(Change::isRegression);
        long tested = count(change -> change.speedUp().hasInterval());
        long untested = baseline.changes().size() - tested;
        String headline = regressions > 0
                ? "Significant regressions: " + regressions
                : count(Changes::isInDoubt) > 0 || untested > 0 || tested == 0
                        ? "Undecided whether there is a regression"
                        : "No significant regression";
        double widest = baseline.changes().stream()
                .mapToDouble(change -> change.slowdown().high())
                .max()
                .orElse(1);
        return headline + " (cells in common: " + baseline.sharedCells() + "; tests: " + tested + "). Times: "
                + Arrays.stream(Verdict.values())
                        .map(verdict -> count(change -> change.verdict() == verdict) + " " + verdict
                                + (verdict == Verdict.EQUIVALENT ? " within " + Leads.MARGIN : ""))
                        .collect(Collectors.joining(", "))
                + "."
                + (untested > 0 ? " Too few forks for a test: " + untested + "." : "")
                + (untested == 0 && regressions == 0 && widest > Verdict.MARGIN
                        ? " The intervals allow a slowdown of up to " + Durations.digits(widest) + "x."
                        : "")
                + (baseline.missingSolvers().isEmpty()
                        ? ""
                        : " Only the baseline has " + Findings.some(baseline.missingSolvers(), 6) + ".");
    }

    List<String> warnings() {
        return baseline.sameMachines()
                ? List.of()
                : List.of("The baseline ran on another machine or JDK, which may explain any difference.");
    }

    Section section() {
        Table table = new Table(
                "Changes since the baseline",
                List.of("solver", "family", "n", "speed-up", "verdict", "work"),
                baseline.changes().stream()
                        .map(change -> List.of(
                                change.solver(),
                                change.family(),
                                change.size() == 0 ? "all" : Integer.toString(change.size()),
                                change.speedUp().toString(),
                                change.verdict().toString(),
                                work(change)))
                        .toList(),
                List.of(
                        "The speed-up is the baseline's time over the present one, and the work is the present count over the"
                                + " baseline's. The two runs did not take turns, so a change in the machine's speed between them shows"
                                + " as a change in time. To rule that out, race both versions in one run, with --plugin old=PATH.",
                        conclusion()));
        return new Section(table.title(), "", List.of(), List.of(table), List.of());
    }
}
