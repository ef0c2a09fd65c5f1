package dev.lapwing.cli.options;

import dev.lapwing.cli.terminal.Terminal;
import dev.lapwing.host.Catalog;
import dev.lapwing.host.Peers;
import dev.lapwing.host.PluginPath;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options that add outside solvers. */
public final class PluginOptions {
    @Option(
            names = "--plugin",
            paramLabel = "[LABEL=]PATH",
            description =
                    "Add the solvers of a jar, a folder of jars, a .plugin file, a Python function as FILE.py:NAME or MODULE:NAME, or another build of Lapwing. With a label, their ids are ID@LABEL. May be repeated.")
    List<String> paths = new ArrayList<>();

    @Option(names = "--peers", description = "Add JGraphT, LEMON, OR-Tools and SciPy, as far as they can run here.")
    public boolean peers;

    private Set<String> absent = Set.of();

    public boolean areGiven() {
        return peers || !paths.isEmpty();
    }

    public Catalog catalog(Terminal terminal) throws IOException {
        List<String> all = new ArrayList<>(paths);
        if (peers) {
            Peers found = Peers.find(Path.of(System.getProperty("lapwing.home", "")));
            found.absent()
                    .forEach((id, howToGet) -> terminal.notice("note: the peer " + id + " is left out; " + howToGet));
            absent = found.absent().keySet();
            all.addAll(found.plugins());
        }
        Catalog catalog = Catalog.load(all.stream()
                .map(path -> PluginPath.parse(path).toString())
                .distinct()
                .toList());
        catalog.startFunctions();
        catalog.replacedSolvers()
                .forEach((id, plugin) -> terminal.notice("note: '" + id + "' is the solver of " + plugin
                        + ", and not the built-in one; give yours another id to have both"));
        return catalog;
    }

    /** The ids of the peers that {@link #catalog} left out. */
    public Set<String> absentPeers() {
        return absent;
    }

    /** Returns these options as arguments, for printing a command that the user can run. */
    public List<String> words() {
        return Stream.concat(
                        paths.stream().flatMap(path -> Stream.of("--plugin", path)),
                        peers ? Stream.of("--peers") : Stream.empty())
                .toList();
    }
}
