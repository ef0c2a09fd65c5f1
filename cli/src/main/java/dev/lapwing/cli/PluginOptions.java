package dev.lapwing.cli;

import dev.lapwing.host.Catalog;
import java.util.List;
import picocli.CommandLine.Command;

/** The options that add outside solvers. */
@Command
final class PluginOptions {
    Catalog catalog(Terminal terminal) {
        return Catalog.load(List.of());
    }
}
