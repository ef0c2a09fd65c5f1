package dev.lapwing.cli.options;

import dev.lapwing.api.Capacity;
import dev.lapwing.cli.terminal.Terminal;
import dev.lapwing.instances.io.Capacities;
import dev.lapwing.instances.io.CostTable;
import dev.lapwing.instances.io.ReadOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that let a row or column have several partners. */
public final class CapacityOptions {
    @Option(
            names = "--per-row",
            paramLabel = "SPEC",
            description =
                    "How many columns each row takes: K (at most K), MIN..MAX, or a file of labels and limits (default: 1).")
    @Nullable
    String perRow;

    @Option(
            names = "--per-column",
            paramLabel = "SPEC",
            description = "How many rows each column takes, likewise. The side with less total capacity is filled.")
    @Nullable
    String perColumn;

    @Option(names = "--per-row-sheet", paramLabel = "NAME", description = "The sheet of the --per-row workbook.")
    @Nullable
    String rowSheet;

    @Option(names = "--per-column-sheet", paramLabel = "NAME", description = "The sheet of the --per-column workbook.")
    @Nullable
    String columnSheet;

    /** In place of these options, for a command that runs solvers of the plain problem: it says why they are refused. */
    public static final class Refused {
        @Option(
                names = {"--per-row", "--per-column"},
                hidden = true)
        @Nullable
        String given;

        public void requireNone() {
            if (given != null) {
                throw new IllegalArgumentException(
                        "--per-row and --per-column are for solve and check; this command runs solvers that give each row and column one partner");
            }
        }
    }

    public boolean areGiven() {
        return perRow != null || perColumn != null;
    }

    /** The files that they name. */
    public List<String> files() {
        return Stream.concat(Stream.ofNullable(perRow), Stream.ofNullable(perColumn))
                .filter(spec -> Capacities.parse(spec).isEmpty())
                .toList();
    }

    /** Refuses a value that is neither a limit nor a file, before any work is done. */
    public void validate() {
        validate("--per-row", perRow, rowSheet);
        validate("--per-column", perColumn, columnSheet);
    }

    private static void validate(String flag, @Nullable String spec, @Nullable String sheet) {
        if (spec == null || Capacities.parse(spec).isPresent()) {
            if (sheet != null) {
                throw new IllegalArgumentException(flag + "-sheet is for a workbook that " + flag + " names");
            }
        } else if (spec.isEmpty() || !Files.exists(Path.of(spec))) {
            throw new IllegalArgumentException(
                    flag + " takes a whole number, a rising range such as 2..6, or a file that exists; '" + spec
                            + "' is none of these");
        }
    }

    /** The table with these capacities in place of any that it states. Says what was read. */
    public CostTable applyTo(CostTable table, InputOptions input, Terminal terminal) {
        CostTable limited = table;
        ReadOptions options = input.withCapacities(ReadOptions.DEFAULT.withEncoding(input.charset()));
        if (input.capacityNames != null && !table.hasCapacities() && files().isEmpty()) {
            throw new IllegalArgumentException(
                    "--capacities names '" + input.capacityNames + "', which is no row or column of the table");
        }
        if (perRow != null) {
            table.perRow().ifPresent(stated -> terminal.notice("note: --per-row overrules the table's capacities"));
            Optional<Capacity> uniform = Capacities.parse(perRow);
            limited = uniform.isPresent()
                    ? limited.withPerRow(uniform.get())
                    : told(Capacities.readPerRow(Path.of(perRow), limited, options.withSheet(rowSheet)), terminal);
        }
        if (perColumn != null) {
            table.perColumn()
                    .ifPresent(stated -> terminal.notice("note: --per-column overrules the table's capacities"));
            Optional<Capacity> uniform = Capacities.parse(perColumn);
            limited = uniform.isPresent()
                    ? limited.withPerColumn(uniform.get())
                    : told(
                            Capacities.readPerColumn(Path.of(perColumn), limited, options.withSheet(columnSheet)),
                            terminal);
        }
        return limited;
    }

    static CostTable told(CostTable table, Terminal terminal) {
        table.summaries().get(table.summaries().size() - 1).lines().forEach(line -> terminal.notice("note: " + line));
        return table;
    }
}
