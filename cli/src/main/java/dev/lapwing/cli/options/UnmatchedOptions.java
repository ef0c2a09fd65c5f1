package dev.lapwing.cli.options;

import dev.lapwing.assignment.UnmatchedSide;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that let members stay unmatched at a cost. */
public final class UnmatchedOptions {
    @Option(names = "--unmatched-cost", paramLabel = "X", description = "Let members stay out, at this cost each.")
    public @Nullable Double cost;

    @Option(
            names = "--unmatched-side",
            paramLabel = "SIDE",
            description = "Who pays that cost: rows, columns, both, or the smaller side (the default).")
    @Nullable
    UnmatchedSide side;

    public void validate() {
        if (side != null && cost == null) {
            throw new IllegalArgumentException("--unmatched-side says who pays the --unmatched-cost; give that too");
        }
    }

    public UnmatchedSide side() {
        return side == null ? UnmatchedSide.SMALLER : side;
    }
}
