package dev.lapwing.instances.io.audit;

import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.frame.Column;
import dev.lapwing.instances.io.frame.Row;
import dev.lapwing.instances.io.responses.Responses;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a reader made of each line and column of a table, for the {@link Audit}. */
public final class Account {
    final @Nullable Line header;
    final List<Column> labels;
    final List<Column> values;
    final List<Aside> asides;
    final List<Line> dropped = new ArrayList<>();
    final List<Responses.Merge> merges = new ArrayList<>();
    /** Whether the header, if any, and the wishes were told by their places alone. */
    boolean isByPlace;

    /**
     * @param labels the columns that name the rows; in a list of pairs, those of the row and the column
     * @param values the columns of costs, coordinates or wishes
     * @param others the columns that were left out
     */
    public Account(@Nullable Line header, List<Column> labels, List<Column> values, List<Column> others) {
        this.header = header;
        this.labels = labels;
        this.values = values;
        this.asides = others.stream().map(Aside::new).toList();
    }

    /** Notes a line that was read, so that the columns which were left out are known to the end of the table. */
    public void see(Line line) {
        for (Aside aside : asides) {
            aside.see(line);
        }
    }

    /** Notes lines that were left out as titles or notes. */
    public void drop(List<Line> lines) {
        dropped.addAll(lines);
    }

    public void merge(List<Responses.Merge> some) {
        merges.addAll(some);
    }

    public void noteByPlace() {
        isByPlace = true;
    }

    /** The first rows that were read. */
    List<Row> body() {
        return values.get(0).body();
    }
}
