package dev.lapwing.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lapwing.api.Costs;
import dev.lapwing.api.Problem;
import dev.lapwing.api.RowReader;
import dev.lapwing.api.SparseCosts;
import dev.lapwing.instances.io.CostWriter;
import dev.lapwing.instances.io.Format;
import dev.lapwing.notation.Settings;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the keys {@code dimacs} and {@code time} of a plug-in file say: which problem a program reads, and where it prints its time.
 *
 * @param asFlow whether it reads a minimum-cost flow problem, and not an assignment problem
 * @param time matches the time as its first group; null if the whole run is timed
 */
record Dimacs(boolean asFlow, @Nullable Pattern time, long nanosPerUnit) {
    private static final Map<String, Long> UNITS =
            Map.of("SECONDS", 1_000_000_000L, "MILLISECONDS", 1_000_000L, "MICROSECONDS", 1000L, "NANOSECONDS", 1L);
    private static final Pattern TEMPLATE =
            Pattern.compile("(.*)\\$\\{(" + String.join("|", UNITS.keySet()) + ")}(.*)");

    /** Empty for a file that describes no such program. */
    static Optional<Dimacs> read(Settings file) {
        String problem = file.get("dimacs", "", text -> {
            if (!List.of("", "asn", "min").contains(text)) {
                throw new IllegalArgumentException(
                        "dimacs is asn or min, as in the problem line that the program reads");
            }
            return text;
        });
        if (problem.isEmpty()) {
            file.forbid("time", "is only for a program that reads DIMACS; add dimacs = asn or dimacs = min");
            return Optional.empty();
        }
        return Optional.of(file.get(
                "time",
                "",
                text -> text.isEmpty()
                        ? new Dimacs(problem.equals("min"), null, 1)
                        : timed(problem.equals("min"), text)));
    }

    private static Dimacs timed(boolean asFlow, String template) {
        Matcher parts = TEMPLATE.matcher(template);
        if (!parts.matches() || (parts.group(1) + parts.group(3)).isBlank()) {
            throw new IllegalArgumentException(
                    "time is the text around the time, with ${SECONDS}, ${MILLISECONDS}, ${MICROSECONDS} or ${NANOSECONDS} in its place, as in: c time ${SECONDS}");
        }
        return new Dimacs(
                asFlow,
                Pattern.compile(literal(parts.group(1)) + "((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?)"
                        + literal(parts.group(3))),
                Objects.requireNonNull(UNITS.get(parts.group(2))));
    }

    /** Any blanks match any others. */
    private static String literal(String text) {
        return Arrays.stream(text.strip().split("\\s+", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining("\\h*", "\\h*", "\\h*"));
    }

    /** The last time that the program printed. A time of 0 is taken as half of its last digit, since it was rounded. */
    Optional<Long> nanos(String printed) {
        return Stream.ofNullable(time)
                .flatMap(pattern -> pattern.matcher(printed).results())
                .reduce((earlier, later) -> later)
                .map(found -> new BigDecimal(found.group(1)))
                .map(amount -> Math.max(
                        1,
                        Math.round((double) nanosPerUnit
                                * (amount.signum() == 0 ? amount.ulp().doubleValue() / 2 : amount.doubleValue()))));
    }

    static long pairs(Costs costs) {
        return costs instanceof SparseCosts sparse ? sparse.pairs() : (long) costs.rows() * costs.columns();
    }

    /** The rows are the nodes from 1, and the columns follow. A flow with more columns than rows has a sink as its last node. */
    void write(Costs costs, Path file) throws IOException {
        try (OutputStream bytes = Files.newOutputStream(file)) {
            if (asFlow) {
                writeFlow(costs, new BufferedWriter(new OutputStreamWriter(bytes, UTF_8)));
            } else {
                CostWriter.write(Problem.of(costs), Format.DIMACS, bytes);
            }
        }
    }

    private static void writeFlow(Costs costs, Writer text) throws IOException {
        int rows = costs.rows();
        int sink = rows + costs.columns() + 1;
        boolean square = rows == costs.columns();
        StringBuilder arcs = new StringBuilder();
        long count = 0;
        RowReader reader = new RowReader(costs);
        for (int row = 0; row < rows; row++) {
            double[] cells = reader.load(row);
            for (int k = reader.from(); k < reader.to(); k++) {
                if (Double.isFinite(cells[k])) {
                    arcs.append("a " + (row + 1) + " " + (rows + reader.column(k) + 1) + " 0 1 "
                            + new BigDecimal(cells[k]).toPlainString() + "\n");
                    count++;
                }
            }
        }
        text.write(
                square
                        ? "p min " + (sink - 1) + " " + count + "\n"
                        : "p min " + sink + " " + (count + costs.columns()) + "\n");
        for (int node = 1; node <= (square ? 2 * rows : rows); node++) {
            text.write("n " + node + (node <= rows ? " 1\n" : " -1\n"));
        }
        text.append(square ? "" : "n " + sink + " " + -rows + "\n").append(arcs);
        for (int node = rows + 1; node < sink && !square; node++) {
            text.write("a " + node + " " + sink + " 0 1 0\n");
        }
        text.flush();
    }
}
