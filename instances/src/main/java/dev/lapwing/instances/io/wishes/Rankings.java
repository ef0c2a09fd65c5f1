package dev.lapwing.instances.io.wishes;

import dev.lapwing.instances.io.cells.Line;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Splits a whole ranking that stands in one cell. */
public final class Rankings {
    /** Between the wishes of a list that its format has already split. */
    public static final char SPLIT = '\n';
    /** The rarer in names, the earlier. */
    private static final char[] MARKS = {SPLIT, ';', '>', '|', ','};

    private static final Pattern NUMBERS = Pattern.compile("\\d+( +\\d+)+");

    private Rankings() {}

    /** The mark that most of these cells have between their wishes, or 0.  */
    public static char markOf(List<String> cells) {
        long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
        for (char mark : MARKS) {
            if (2 * cells.stream().filter(cell -> cell.indexOf(mark) >= 0).count() >= Math.max(1, filled)) {
                return mark;
            }
        }
        if (2 * cells.stream().filter(cell -> NUMBERS.matcher(cell).matches()).count() > filled) {
            return ' ';
        }
        return areReordered(cells, '/') ? '/' : areReordered(cells, ' ') ? ' ' : 0;
    }

    /** Slashes and blanks stand in names too. They divide wishes if most cells have several parts, and some part comes first in one and later in another. */
    private static boolean areReordered(List<String> cells, char mark) {
        List<List<String>> lists = cells.stream()
                .filter(cell -> !cell.isEmpty())
                .map(cell -> split(cell, mark))
                .toList();
        Set<String> later =
                lists.stream().flatMap(list -> list.stream().skip(1)).collect(Collectors.toSet());
        return 2 * lists.stream().filter(list -> list.size() > 1).count() > lists.size()
                && 2
                                * lists.stream()
                                        .filter(list -> later.contains(list.get(0)))
                                        .count()
                        >= lists.size();
    }

    /** Brackets and quotes, as Python prints a list, and the numbers of the ranks are no part of a wish. */
    public static List<String> split(String cell, char mark) {
        boolean bracketed = cell.length() > 1
                && ((cell.startsWith("[") && cell.endsWith("]")) || (cell.startsWith("(") && cell.endsWith(")")))
                && cell.indexOf(cell.charAt(0), 1) < 0;
        String[] items = (bracketed ? cell.substring(1, cell.length() - 1) : cell)
                .split(mark == ' ' ? "\\s+" : Pattern.quote(String.valueOf(mark)), -1);
        return IntStream.range(0, items.length)
                .mapToObj(k -> Line.trimmed(items[k])
                        .replaceFirst("^" + (k + 1) + "[.)] +", "")
                        .replaceFirst("(?s)^(['\"])(.*)\\1$", "$2"))
                .toList();
    }
}
