package dev.lapwing.instances.io.answers;

import dev.lapwing.instances.io.cells.CellParser;
import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.frame.Grids;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.reading.Reading;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** The rows or the columns of a problem, and the ways in which an answer's cell can name one. */
public final class Side {
    private static final Pattern NOBODY =
            Pattern.compile("(?i)|-|-1(\\.0*(e\\+00)?)?|<?na>?|n/a|nan|null|none|unassigned|unmatched");

    final String member;
    public final int size;

    private final IntFunction<String> name;
    private final CellParser parser;
    private final Map<String, List<Integer>> byFoldedName = new HashMap<>();

    public Side(String member, int size, IntFunction<String> name, Reading reading) {
        this.member = member;
        this.size = size;
        this.name = name;
        parser = new CellParser(reading);
        for (int k = 0; k < size; k++) {
            byFoldedName
                    .computeIfAbsent(key(Line.trimmed(name.apply(k))), unseen -> new ArrayList<>(1))
                    .add(k);
        }
    }

    private static String key(String label) {
        return Names.folded(label).replace('\u00A0', ' ');
    }

    /** All that have this label, which may have an apostrophe in front to keep it from being a formula, be 12 as 12.0, or be a grid's whole heading. */
    public List<Integer> named(String cell) {
        List<Integer> found = spelled(cell);
        if (found.isEmpty() && Grids.question(cell) != null) {
            found = spelled(Grids.subject(cell));
        } else if (cell.startsWith("'")) {
            found = found.isEmpty() ? spelled(cell.substring(1)) : found;
        } else if (found.isEmpty() && index(cell) >= 0) {
            found = spelled(Integer.toString(index(cell)));
        }
        return found;
    }

    /** Letter case counts only where it tells labels apart. */
    private List<Integer> spelled(String cell) {
        List<Integer> alike = byFoldedName.getOrDefault(key(cell), List.of());
        if (alike.size() < 2) {
            return alike;
        }
        List<Integer> same = alike.stream()
                .filter(k -> Line.trimmed(name.apply(k)).equals(cell))
                .toList();
        return same.isEmpty() ? alike : same;
    }

    public boolean knows(String cell) {
        return !named(cell).isEmpty();
    }

    /** Whether a cell may be the label of the one at an index. One that nobody has says nothing against it. */
    boolean mayBe(int index, String cell) {
        return !knows(cell)
                || named(cell).contains(index)
                || (cell.startsWith("'") && mayBe(index, cell.substring(1)) && knows(cell.substring(1)));
    }

    /** The number in a cell, or NaN. */
    double number(String cell) {
        return parser.parse(cell) == CellParser.Kind.NUMBER ? parser.numeral.value : Double.NaN;
    }

    /** The index in a cell, or -1. */
    int index(String cell) {
        double value = number(cell);
        return value >= 0 && value < 1e9 && value % 1 == 0 && parser.unit.isEmpty() ? (int) value : -1;
    }

    /** Whether a cell says that there is no partner. */
    static boolean isNobody(String cell) {
        return NOBODY.matcher(cell).matches();
    }

    /** Whether some cell is neither an index nor the lack of one. */
    public boolean hasWords(List<String> cells) {
        return cells.stream().anyMatch(cell -> index(cell) < 0 && !isNobody(cell));
    }

    /** Whether the cells count up from 0 or 1, as the row names of pandas and R do. */
    boolean counts(List<String> cells) {
        int first = cells.isEmpty() ? -1 : index(cells.get(0));
        for (int k = 0; k < cells.size(); k++) {
            if (index(cells.get(k)) != first + k) {
                return false;
            }
        }
        return first == 0 || first == 1;
    }
}
