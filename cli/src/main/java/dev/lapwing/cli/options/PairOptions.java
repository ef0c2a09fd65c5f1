package dev.lapwing.cli.options;

import dev.lapwing.api.Capacity;
import dev.lapwing.cli.terminal.Terminal;
import dev.lapwing.instances.io.CostTable;
import dev.lapwing.instances.io.PairFiles;
import dev.lapwing.instances.io.ReadOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name pairs which may not, or must, be chosen. */
public final class PairOptions {
    @Option(
            names = "--forbid",
            paramLabel = "FILE",
            description = "A file of pairs that may not be chosen, with a row and a column on each line.")
    List<String> forbidden = new ArrayList<>();

    @Option(names = "--fix", paramLabel = "FILE", description = "A file of pairs that must be chosen.")
    List<String> fixed = new ArrayList<>();

    @Option(names = "--forbid-sheet", paramLabel = "NAME", description = "The sheet of the --forbid workbook.")
    @Nullable
    String forbiddenSheet;

    @Option(names = "--fix-sheet", paramLabel = "NAME", description = "The sheet of the --fix workbook.")
    @Nullable
    String fixedSheet;

    public List<String> files() {
        return Stream.concat(forbidden.stream(), fixed.stream()).toList();
    }

    /** The table under these rules. Says what was read. {@code mayStayOut} is whether members may stay unmatched at a cost. */
    public CostTable applyTo(CostTable stated, boolean mayStayOut, InputOptions input, Terminal terminal) {
        ReadOptions options = ReadOptions.DEFAULT.withEncoding(input.charset());
        // Only the method for capacities can hold on to a pair that would be better left out.
        CostTable table =
                mayStayOut && !fixed.isEmpty() && !stated.hasCapacities() ? stated.withPerRow(Capacity.ONE) : stated;
        for (String file : forbidden) {
            table = CapacityOptions.told(
                    PairFiles.forbid(Path.of(file), table, options.withSheet(forbiddenSheet)), terminal);
        }
        for (String file : fixed) {
            table = CapacityOptions.told(PairFiles.fix(Path.of(file), table, options.withSheet(fixedSheet)), terminal);
        }
        return table;
    }
}
