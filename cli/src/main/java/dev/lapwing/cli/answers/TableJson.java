package dev.lapwing.cli.answers;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lapwing.api.Goal;
import dev.lapwing.api.Profile;
import dev.lapwing.assignment.Adaptation;
import dev.lapwing.assignment.Assignment;
import dev.lapwing.assignment.Effort;
import dev.lapwing.assignment.Potentials;
import dev.lapwing.instances.io.CostTable;
import dev.lapwing.verify.Verdict;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the JSON fields that the answers to a table have in common, with capacities or without. */
abstract class TableJson {
    final JsonGenerator generator;
    private final CostTable table;

    TableJson(JsonGenerator generator, CostTable table) {
        this.generator = generator;
        this.table = table;
    }

    boolean isMaximizing() {
        return table.problem().goal() == Goal.MAXIMIZE;
    }

    void problem() throws IOException {
        generator.writeNumberField("rows", table.problem().rows());
        generator.writeNumberField("columns", table.problem().columns());
        generator.writeBooleanField("maximize", isMaximizing());
        if (table.problem().cutoff().isPresent()) {
            number("cutoff", table.problem().cutoff().get());
        }
    }

    void effort(Effort effort, double millis, Profile profile) throws IOException {
        generator.writeStringField("solver", effort.solver().id());
        generator.writeStringField("kernel", effort.solver().kernel());
        generator.writeNumberField("solveMillis", millis);
        generator.writeArrayFieldStart("adaptations");
        for (Adaptation adaptation : effort.adaptations()) {
            generator.writeString(adaptation.toString());
        }
        generator.writeEndArray();
        generator.writeFieldName("work");
        Fields.write(generator, Fields.ofWork(effort.work()));
        if (!profile.counters().isEmpty()) {
            generator.writeFieldName("counters");
            Fields.write(generator, profile.counters());
        }
        if (!profile.phaseNanos().isEmpty()) {
            generator.writeFieldName("phaseMillis");
            Fields.write(generator, Fields.phaseMillis(profile));
        }
    }

    void ranks(List<Assignment.Pair> pairs) throws IOException {
        if (table.holdsWishes()) {
            indices("rankCounts", RankCounts.of(table, pairs));
        }
    }

    void pairs(List<Assignment.Pair> pairs) throws IOException {
        generator.writeArrayFieldStart("pairs");
        for (Assignment.Pair pair : pairs) {
            generator.writeStartObject();
            generator.writeNumberField("row", pair.row());
            generator.writeNumberField("column", pair.column());
            if (!table.rowLabels().isEmpty()) {
                generator.writeStringField("rowLabel", table.rowLabels().get(pair.row()));
            }
            if (!table.columnLabels().isEmpty()) {
                generator.writeStringField("columnLabel", table.columnLabels().get(pair.column()));
            }
            generator.writeFieldName("cost");
            generator.writeNumber(Solved.cost(table, pair));
            generator.writeEndObject();
        }
        generator.writeEndArray();
    }

    void indices(String name, int[] all) throws IOException {
        generator.writeFieldName(name);
        generator.writeArray(all, 0, all.length);
    }

    /** Where the shortest form of a double would not be exact enough to check the proof, all digits are written. */
    void potentials(String name, Potentials potentials) throws IOException {
        generator.writeArrayFieldStart(name);
        for (int k = 0; k < potentials.size(); k++) {
            boolean plain = potentials.fitDoubles() && Math.abs(potentials.get(k)) < 0x1p53;
            generator.writeNumber(
                    plain
                            ? Solved.number(potentials.get(k))
                            : potentials.exact(k).toString());
        }
        generator.writeEndArray();
    }

    void number(String name, @Nullable BigDecimal value) throws IOException {
        generator.writeFieldName(name);
        generator.writeNumber(value == null ? null : Verdict.show(value));
    }
}
