package dev.lapwing.instances.io.audit;

import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.frame.Column;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A column that was left out, and the different things that it holds. */
final class Aside {
    private static final int MOST_CELLS = 200;

    final Column column;
    /** The first of the different cells, the empty one included. */
    final Set<String> cells = new LinkedHashSet<>();

    Aside(Column column) {
        this.column = column;
    }

    void see(Line line) {
        if (cells.size() < MOST_CELLS) {
            cells.add(line.cell(column.index()));
        }
    }

    List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }
}
