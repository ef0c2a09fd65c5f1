package dev.lapwing.cli.answers;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lapwing.assignment.Allocation;
import dev.lapwing.assignment.Assignment;
import dev.lapwing.assignment.CapacityOutcome;
import dev.lapwing.assignment.Shortage;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes the answer to a problem with capacities as JSON, with the fields of {@link AnswerJson} wherever they mean the same. */
public final class AllocationJson extends TableJson {
    private final Allocated answer;

    private AllocationJson(JsonGenerator generator, Allocated answer) {
        super(generator, answer.table());
        this.answer = answer;
    }

    public static void write(Allocated answer, Writer out) throws IOException {
        try (JsonGenerator generator = AnswerJson.open(out)) {
            generator.writeStartObject();
            new AllocationJson(generator, answer).writeFields();
            AnswerJson.writeInputs(answer.table().summaries(), generator);
            generator.writeEndObject();
            generator.writeRaw('\n');
        }
    }

    private void writeFields() throws IOException {
        CapacityOutcome outcome = answer.outcome();
        generator.writeStringField("status", outcome instanceof Shortage ? "infeasible" : "optimal");
        if (outcome instanceof Allocation allocation) {
            number("cost", allocation.exactCost());
        }
        generator.writeBooleanField("certified", answer.verdict().isCertified());
        effort(outcome.effort(), answer.millis(), outcome.effort().profile());
        problem();
        generator.writeStringField("filled", answer.table().capacityProblem().fillsRows() ? "rows" : "columns");
        if (outcome instanceof Shortage shortage) {
            witness(shortage);
        } else {
            writeAllocation(outcome.orElseThrow());
        }
    }

    private void writeAllocation(Allocation allocation) throws IOException {
        number("gap", answer.verdict().gap());
        List<Assignment.Pair> pairs = allocation.pairs();
        pairs(pairs);
        ranks(pairs);
        indices("unassignedRows", AllocationText.idle(allocation.rowLoads()));
        indices("unassignedColumns", AllocationText.idle(allocation.columnLoads()));
        indices("rowLoads", allocation.rowLoads());
        indices("columnLoads", allocation.columnLoads());
        potentials("rowPotentials", allocation.rowPotentials());
        potentials("columnPotentials", allocation.columnPotentials());
        generator.writeNumberField("emptySeats", allocation.emptySeats());
        if (answer.partial()) {
            generator.writeBooleanField("partial", allocation.emptySeats() > 0);
            generator.writeNumberField("emptySeatCost", allocation.emptySeatCost());
            if (allocation.shortage().isPresent()) {
                witness(allocation.shortage().get());
            }
        }
        if (answer.penalty() != null) {
            answer.penalty().write(this, allocation.exactCost(), pairs.size());
        }
    }

    private void witness(Shortage shortage) throws IOException {
        generator.writeObjectFieldStart("witness");
        indices("rows", shortage.isOfRows() ? shortage.members() : shortage.partners());
        indices("columns", shortage.isOfRows() ? shortage.partners() : shortage.members());
        generator.writeStringField("needy", shortage.isOfRows() ? "rows" : "columns");
        generator.writeNumberField("demand", shortage.demand());
        generator.writeNumberField("supply", shortage.supply());
        generator.writeEndObject();
    }
}
