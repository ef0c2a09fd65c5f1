package dev.lapwing.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.lapwing.api.Goal;
import dev.lapwing.assignment.Adaptation;
import dev.lapwing.assignment.Assignment;
import dev.lapwing.assignment.Effort;
import dev.lapwing.assignment.Infeasible;
import dev.lapwing.assignment.Potentials;
import dev.lapwing.instances.io.CostTable;
import dev.lapwing.verify.Verdict;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.stream.IntStream;

/** An answer for programs. Fields may be added; none may change. */
final class AnswerJson {
    private final JsonGenerator json;
    private final Solved solved;

    private AnswerJson(JsonGenerator json, Solved solved) {
        this.json = json;
        this.solved = solved;
    }

    /** A generator that leaves its writer open. */
    static JsonGenerator generator(Writer out) throws IOException {
        return new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
    }

    static void write(Solved solved, Writer out) throws IOException {
        try (JsonGenerator json = generator(out)) {
            new AnswerJson(json, solved).writeObject();
            json.writeRaw('\n');
        }
    }

    private void writeObject() throws IOException {
        json.writeStartObject();
        json.writeStringField("status", solved.outcome() instanceof Infeasible ? "infeasible" : "optimal");
        if (solved.outcome() instanceof Assignment assignment) {
            number("cost", Verdict.show(assignment.exactCost()));
        }
        json.writeBooleanField("certified", solved.verdict().isCertified());
        writeEffort(solved.outcome().effort());
        json.writeNumberField("rows", solved.table().problem().rows());
        json.writeNumberField("columns", solved.table().problem().columns());
        json.writeBooleanField("maximize", solved.table().problem().goal() == Goal.MAXIMIZE);
        if (solved.outcome() instanceof Infeasible infeasible) {
            json.writeObjectFieldStart("witness");
            indices("rows", Arrays.stream(infeasible.rows()));
            indices("columns", Arrays.stream(infeasible.columns()));
            json.writeEndObject();
        } else {
            writeAssignment(solved.outcome().orElseThrow());
        }
        json.writeEndObject();
    }

    private void writeEffort(Effort effort) throws IOException {
        json.writeStringField("solver", effort.solver().id());
        json.writeStringField("kernel", effort.solver().kernel());
        json.writeNumberField("solveMillis", solved.millis());
        json.writeArrayFieldStart("adaptations");
        for (Adaptation adaptation : effort.adaptations()) {
            json.writeString(adaptation.toString());
        }
        json.writeEndArray();
        json.writeObjectFieldStart("work");
        json.writeNumberField("cellsRead", effort.work().cellsRead());
        json.writeNumberField("augmentations", effort.work().augmentations());
        json.writeNumberField("potentialUpdates", effort.work().potentialUpdates());
        json.writeEndObject();
    }

    private void writeAssignment(Assignment assignment) throws IOException {
        number("gap", Verdict.show(solved.verdict().gap()));
        writePairs(assignment);
        indices("unassignedRows", unassigned(assignment.columnOfRow()));
        indices("unassignedColumns", unassigned(assignment.rowOfColumn()));
        potentials("rowPotentials", assignment.rowPotentials());
        potentials("columnPotentials", assignment.columnPotentials());
    }

    private void writePairs(Assignment assignment) throws IOException {
        CostTable table = solved.table();
        json.writeArrayFieldStart("pairs");
        for (Assignment.Pair pair : assignment.pairs()) {
            json.writeStartObject();
            json.writeNumberField("row", pair.row());
            json.writeNumberField("column", pair.column());
            if (!table.rowLabels().isEmpty()) {
                json.writeStringField("rowLabel", table.rowLabels().get(pair.row()));
            }
            if (!table.columnLabels().isEmpty()) {
                json.writeStringField("columnLabel", table.columnLabels().get(pair.column()));
            }
            number("cost", solved.cost(pair));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static IntStream unassigned(int[] partners) {
        return IntStream.range(0, partners.length).filter(k -> partners[k] == Assignment.UNASSIGNED);
    }

    private void indices(String name, IntStream indices) throws IOException {
        int[] all = indices.toArray();
        json.writeFieldName(name);
        json.writeArray(all, 0, all.length);
    }

    /** Where the shortest form of a double would not be exact enough to check the proof, all digits are written. */
    private void potentials(String name, Potentials potentials) throws IOException {
        json.writeArrayFieldStart(name);
        for (int k = 0; k < potentials.size(); k++) {
            boolean plain = potentials.fitDoubles() && Math.abs(potentials.get(k)) < 0x1p53;
            json.writeNumber(
                    plain
                            ? Solved.number(potentials.get(k))
                            : potentials.exact(k).toString());
        }
        json.writeEndArray();
    }

    private void number(String name, String digits) throws IOException {
        json.writeFieldName(name);
        json.writeNumber(digits);
    }
}
