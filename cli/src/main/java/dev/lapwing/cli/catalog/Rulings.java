package dev.lapwing.cli.catalog;

import dev.lapwing.api.Goal;
import dev.lapwing.cli.options.PluginOptions;
import dev.lapwing.cli.terminal.Terminal;
import dev.lapwing.instances.io.AtomicFile;
import dev.lapwing.instances.io.Format;
import dev.lapwing.verify.judging.Verification;
import dev.lapwing.verify.rules.Conformance;
import dev.lapwing.verify.rules.Finding;
import dev.lapwing.verify.rules.Ruling;
import dev.lapwing.verify.samples.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Prints the judge's rulings, and saves its findings.
 *
 * @param folder where findings are saved; null to only show them
 * @param replayFlags what a replay needs besides the solver, the rule and the file
 */
record Rulings(@Nullable Path folder, long seed, List<String> replayFlags, Terminal terminal)
        implements Verification.Listener {
    private static final int LARGEST_SHOWN = 8;
    private static final int LONGEST_NAME = 120;
    private static final String INDENT = "        ";

    static List<String> replayFlags(PluginOptions plugins, Duration timeLimit) {
        List<String> flags = new ArrayList<>(plugins.words());
        if (!timeLimit.equals(Conformance.PATIENCE)) {
            flags.addAll(List.of("--time-limit", timeLimit.toMillis() + "ms"));
        }
        return flags;
    }

    /** An id as part of a file name that is valid on Windows too. No id has an equals sign before its arguments, so none clash. */
    static String inFileName(String id) {
        String name = id.replace(':', '_');
        return name.length() <= LONGEST_NAME
                ? name
                : name.substring(0, LONGEST_NAME) + "-" + Integer.toHexString(id.hashCode());
    }

    @Override
    public void say(String line) throws IOException {
        terminal.print(line);
    }

    @Override
    public void ruled(String solver, String name, Ruling ruling) throws IOException {
        Finding finding = ruling.finding();
        // A crash in the test of another matter is not held against the solver as that matter.
        String title = finding != null && finding.isBesideItsRule()
                ? finding.symptom().replaceFirst("^a ", "").replace(' ', '-')
                : name;
        print(name.equals("cross-check") ? solver : title, ruling);
        if (finding == null || folder == null) {
            show(ruling);
        } else {
            save(
                    solver,
                    ruling,
                    CostFile.named(Files.createDirectories(folder)
                            .resolve(inFileName(solver) + "-" + title + "-seed" + seed + ".csv")));
        }
    }

    private void print(String name, Ruling ruling) throws IOException {
        String mark = switch (ruling.kind()) {
            case PASSED -> "pass";
            case FAILED -> "FAIL";
            case FAILED_AGAIN -> "same";
            case SKIPPED, EXEMPT -> "skip";
            case CUT_SHORT -> "cut ";
        };
        String solved = ruling.coverage().offered() == 0 ? "" : ruling.coverage() + " solved";
        terminal.print(String.format(Locale.ROOT, "  %s  %-16s %19s  %s", mark, name, solved, ruling.detail()));
    }

    /** Shows what provoked the ruling's finding, if it has one, the matrix if that is small, and the solver's answer. */
    private void show(Ruling ruling) throws IOException {
        Finding finding = ruling.finding();
        if (finding == null) {
            return;
        }
        terminal.print(INDENT + finding.origin());
        Sample sample = finding.sample();
        if (sample.rows() <= LARGEST_SHOWN && sample.columns() <= LARGEST_SHOWN) {
            for (String line : sample.toCsv().lines().toList()) {
                terminal.print(INDENT + "  " + line);
            }
        }
        if (!finding.answer().isEmpty()) {
            terminal.print(INDENT + "Its answer: " + finding.answer() + ".");
        }
    }

    /** Saves the ruling's finding, if it has one, and shows it with the command that replays it. */
    void save(String id, Ruling ruling, CostFile saved) throws IOException {
        Finding finding = ruling.finding();
        if (finding == null) {
            return;
        }
        Path file = saved.path();
        if (saved.format() == Format.CSV && !saved.isPacked()) {
            AtomicFile.write(file, finding.sample().toCsv());
        } else {
            saved.write(finding.sample().problem());
        }
        show(ruling);
        if (!finding.replays()) {
            terminal.print(INDENT + "Saved as " + file
                    + ". It did not fail again on its own, so the fault depends on chance or on earlier solves.");
            return;
        }
        List<String> words = new ArrayList<>(List.of(
                "verify", "--solver", id, "--rule", finding.replayRule().toString(), "--replay", file.toString()));
        words.addAll(finding.sample().goal() == Goal.MAXIMIZE ? List.of("--maximize") : List.of());
        words.addAll(replayFlags);
        terminal.print(INDENT + "Confirmed by its replay: " + Terminal.commandLine(words));
    }
}
