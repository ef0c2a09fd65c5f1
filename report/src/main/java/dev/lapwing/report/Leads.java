package dev.lapwing.report;

import dev.lapwing.bench.stats.Comparison;
import dev.lapwing.bench.stats.Verdict;
import dev.lapwing.report.chart.Typography;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Puts one comparison into words, with all that a reader needs in order to weigh it. */
final class Leads {
    /** Marks a speed-up between different kernels where there is no room to say so. */
    static final String MARK = "*";

    static final String MARGIN = Typography.percent(Verdict.MARGIN - 1);

    private final Study study;

    Leads(Study study) {
        this.study = study;
    }

    /** Such as "only shortlist used vector instructions". Empty if both ran on the same kind of kernel. */
    Optional<String> kernels(Comparison pair) {
        String own = kernel(pair, pair.solver());
        String theirs = kernel(pair, pair.reference());
        if (own.equals(theirs) || !(own.startsWith("vector") || theirs.startsWith("vector"))) {
            return Optional.empty();
        }
        return Optional.of(
                own.equals("scalar") || theirs.equals("scalar")
                        ? "only " + (theirs.equals("scalar") ? pair.solver() : pair.reference())
                                + " used vector instructions"
                        : "the kernels differ: " + own + " against " + theirs);
    }

    private String kernel(Comparison pair, String solver) {
        return study.series(pair.family(), solver).orElseThrow().at(pair.size()).kernel();
    }

    /** The same in parentheses after a blank, or nothing. */
    String aside(Comparison pair) {
        return kernels(pair).map(words -> " (" + words + ")").orElse("");
    }

    /** The mark after a blank, or nothing. */
    String mark(Comparison pair) {
        return kernels(pair).isPresent() ? " " + MARK : "";
    }

    /** What the mark means, if any comparison has it. */
    Optional<String> legend() {
        return study.comparisons.all().stream().anyMatch(pair -> kernels(pair).isPresent())
                ? Optional.of("A " + MARK
                        + " marks solvers with different kernels, such as one with vector instructions and one without,"
                        + " so that the speed-up is not the algorithm's alone.")
                : Optional.empty();
    }

    /** Such as "1.2x [1.1, 1.3] as fast as base". */
    String asFastAs(Comparison pair) {
        return pair.speedUp() + " as fast as " + pair.reference()
                + (pair.speedUp().hasInterval() ? "" : " in a sample too small for an interval") + aside(pair);
    }

    /** For a table: the speed-up, and its verdict unless that is a lead. */
    String entry(Comparison pair) {
        return pair.speedUp() + (pair.verdict().isLead() ? "" : ", " + pair.verdict()) + mark(pair);
    }

    /** All comparisons, with their verdicts. */
    Table table() {
        return new Table(
                "All comparisons",
                List.of("family", "n", "solver", "reference", "speed-up", "verdict"),
                study.comparisons.all().stream()
                        .map(pair -> List.of(
                                pair.family(),
                                Integer.toString(pair.size()),
                                pair.solver(),
                                pair.reference(),
                                pair.speedUp() + mark(pair),
                                pair.verdict().toString()))
                        .toList(),
                Stream.concat(Stream.of("Equivalent means within " + MARGIN + "."), legend().stream())
                        .toList());
    }

    /** How many comparisons were decided, and what to do about the others. Empty if there are none. */
    Optional<String> summary() {
        List<Comparison> all = study.comparisons.all();
        Function<Predicate<Verdict>, Long> count =
                kind -> all.stream().map(Comparison::verdict).filter(kind).count();
        long open = count.apply(Verdict.UNDECIDED::equals);
        return all.isEmpty()
                ? Optional.empty()
                : Optional.of("Comparisons: " + count.apply(Verdict::isLead) + " with a lead, "
                        + count.apply(Verdict.EQUIVALENT::equals) + " equivalent within " + MARGIN + ", " + open
                        + " undecided." + (open == 0 ? "" : " A longer --duration, or more seeds, may decide those."));
    }
}
