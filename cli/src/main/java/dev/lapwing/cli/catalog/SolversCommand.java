package dev.lapwing.cli.catalog;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lapwing.api.Parameter;
import dev.lapwing.api.Solver;
import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.Trait;
import dev.lapwing.assignment.Assigner;
import dev.lapwing.cli.answers.AnswerJson;
import dev.lapwing.cli.options.PluginOptions;
import dev.lapwing.cli.terminal.Exit;
import dev.lapwing.cli.terminal.Subcommand;
import dev.lapwing.cli.terminal.Terminal;
import dev.lapwing.notation.Durations;
import dev.lapwing.report.Table;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "List the solvers and their parameters.")
public final class SolversCommand implements Subcommand {
    @Option(names = "--json", description = "Print a JSON list.")
    boolean asJson;

    @Mixin
    PluginOptions plugins;

    @Override
    public int run(Terminal terminal) throws IOException {
        List<SolverInfo> solvers =
                plugins.catalog(terminal).solvers().stream().map(Solver::info).toList();
        String standard = Assigner.standard().solver().info().id();
        if (asJson) {
            writeJson(solvers, standard, terminal.out());
        } else {
            List<List<String>> rows = solvers.stream()
                    .map(info -> List.of(
                            info.id(),
                            "O(n^" + Durations.digits(info.claimedExponent()) + ")",
                            info.kernel(),
                            info.description()))
                    .toList();
            terminal.print(
                    new Table("", List.of("id", "claims", "kernel", "description"), rows, notes(solvers, standard)));
        }
        return Exit.DONE;
    }

    private static List<String> notes(List<SolverInfo> solvers, String standard) {
        List<String> notes = new ArrayList<>(List.of("", "The default is " + standard + "."));
        Map<String, List<Parameter<?>>> parameters = new LinkedHashMap<>();
        for (SolverInfo info : solvers) {
            info.approximation().ifPresent(promise -> notes.add(info.id() + " is approximate: " + promise + "."));
            parameters.put(info.id(), info.parameters());
        }
        notes.addAll(ParameterListing.lines(parameters));
        return notes;
    }

    private static void writeJson(List<SolverInfo> solvers, String standard, Writer out) throws IOException {
        try (JsonGenerator json = AnswerJson.open(out)) {
            json.writeStartArray();
            for (SolverInfo info : solvers) {
                json.writeStartObject();
                json.writeStringField("id", info.id());
                json.writeStringField("description", info.description());
                json.writeBooleanField("default", info.id().equals(standard));
                json.writeNumberField("claimedExponent", info.claimedExponent());
                json.writeStringField("kernel", info.kernel());
                json.writeArrayFieldStart("traits");
                for (Trait trait : Trait.values()) {
                    if (info.has(trait)) {
                        json.writeString(trait.toString());
                    }
                }
                json.writeEndArray();
                if (info.hasCostRange()) {
                    json.writeNumberField("leastCost", info.leastCost());
                    json.writeNumberField("greatestCost", info.greatestCost());
                }
                if (info.tolerance() > 0) {
                    json.writeNumberField("tolerance", info.tolerance());
                }
                json.writeBooleanField("approximate", info.approximation().isPresent());
                if (info.approximation().isPresent()) {
                    json.writeStringField(
                            "promise", info.approximation().orElseThrow().toString());
                }
                ParameterListing.writeJson(info.parameters(), json);
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeRaw('\n');
        }
    }
}
