package dev.lapwing.cli;

import dev.lapwing.bench.Plan;
import dev.lapwing.cli.benchmark.BenchCommand;
import dev.lapwing.cli.benchmark.ReportCommand;
import dev.lapwing.cli.catalog.FamiliesCommand;
import dev.lapwing.cli.catalog.GenerateCommand;
import dev.lapwing.cli.catalog.HuntCommand;
import dev.lapwing.cli.catalog.SolversCommand;
import dev.lapwing.cli.catalog.VerifyCommand;
import dev.lapwing.cli.solving.CheckCommand;
import dev.lapwing.cli.solving.CompareCommand;
import dev.lapwing.cli.solving.ExplainCommand;
import dev.lapwing.cli.solving.SolveCommand;
import dev.lapwing.cli.start.VectorModule;
import dev.lapwing.cli.terminal.Exit;
import dev.lapwing.cli.terminal.Subcommand;
import dev.lapwing.cli.terminal.Terminal;
import dev.lapwing.instances.io.BadInputException;
import dev.lapwing.notation.Durations;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point: picks the command, and turns each kind of failure into one line and an exit status. */
@Command(
        name = "lapwing",
        description = "A workbench for the linear assignment problem.",
        synopsisSubcommandLabel = "COMMAND",
        footer = "%nExit status: 0 done, 1 a check failed, 2 bad input or usage, 3 infeasible, 4 out of time.")
public final class Main {
    private static final String SOLVE = "solve";

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of an error.")
    boolean debug;

    private Main() {}

    /** Runs a command and exits. */
    public static void main(String[] args) {
        if (args.length == 0 || !args[0].equals(SOLVE)) {
            // That command loads it only for a problem that can gain from it.
            VectorModule.load();
        }
        Locale.setDefault(Locale.ROOT);
        System.setProperty("java.awt.headless", "true");
        // No option has these types, and registering their converters slows the start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        Terminal terminal = new Terminal(
                System.in, new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err), args);
        // What a plug-in prints must not get into the results.
        System.setOut(System.err);
        if (Boolean.getBoolean(Training.PROPERTY)) {
            // The archive is of use even if a command has failed, as one can in a tiny heap.
            Training.run(args[0]);
            System.exit(Exit.DONE);
        }
        System.exit(run(terminal));
    }

    static int run(Terminal terminal) {
        Main main = new Main();
        String[] args = terminal.arguments().toArray(String[]::new);
        try {
            // Building the parser takes about as long as all the rest of a small solve, and without options there is
            // nothing to parse.
            int status = args.length == 2 && args[0].equals(SOLVE) && !args[1].startsWith("-")
                    ? new SolveCommand(args[1]).run(terminal)
                    : main.parseAndRun(args, terminal);
            terminal.flush();
            return status;
        } catch (IOException | RuntimeException | OutOfMemoryError | LinkageError failure) {
            if (main.debug) {
                failure.printStackTrace(terminal.err());
                terminal.err().flush();
            }
            if (failure instanceof BadInputException refusal) {
                refusal.firstLines().forEach(line -> terminal.notice("note: " + line));
            }
            terminal.notice("error: " + Exit.message(failure));
            return Exit.statusOf(failure);
        }
    }

    private int parseAndRun(String[] args, Terminal terminal) throws IOException {
        CommandLine parser = parser(terminal, args.length == 0 ? "" : args[0]);
        try {
            var parsed = parser.parseArgs(args);
            if (version) {
                terminal.print("lapwing " + Plan.VERSION);
            } else if (!CommandLine.printHelpIfRequested(parsed)) {
                if (!parsed.hasSubcommand()) {
                    parser.usage(parser.getErr());
                    return Exit.BAD_INPUT;
                }
                return ((Subcommand) parsed.subcommand().commandSpec().userObject()).run(terminal);
            }
            return Exit.DONE;
        } catch (ParameterException usage) {
            terminal.notice("error: " + usage.getMessage() + "; see '"
                    + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help'");
            return Exit.BAD_INPUT;
        }
    }

    /** Reading a command's annotations takes time, so only the one that was named is added, if one was. */
    private CommandLine parser(Terminal terminal, String first) {
        Map<String, Supplier<Subcommand>> commands = new LinkedHashMap<>();
        commands.put("bench", BenchCommand::new);
        commands.put(SOLVE, SolveCommand::new);
        commands.put("compare", CompareCommand::new);
        commands.put("verify", VerifyCommand::new);
        commands.put("hunt", HuntCommand::new);
        commands.put("check", CheckCommand::new);
        commands.put("explain", ExplainCommand::new);
        commands.put("report", ReportCommand::new);
        commands.put("generate", GenerateCommand::new);
        commands.put("solvers", SolversCommand::new);
        commands.put("families", FamiliesCommand::new);
        commands.put("completion", CompletionCommand::new);
        CommandLine parser = new CommandLine(this);
        commands.forEach((name, command) -> {
            if (name.equals(first) || !commands.containsKey(first) || first.equals("completion")) {
                parser.addSubcommand(name, command.get());
            }
        });
        return parser.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                // The flag that an error advises can then be added to the command as it stands.
                .setOverwrittenOptionsAllowed(true)
                .registerConverter(Duration.class, text -> converted(() -> Durations.parse(text)))
                .setOut(new PrintWriter(terminal.out()))
                .setErr(terminal.err());
    }

    private static <T> T converted(Supplier<T> conversion) {
        try {
            return conversion.get();
        } catch (IllegalArgumentException wrong) {
            throw new CommandLine.TypeConversionException(wrong.getMessage());
        }
    }
}
