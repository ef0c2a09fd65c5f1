package dev.lapwing.instances.io.wishes;

import dev.lapwing.instances.io.cells.Line;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Splits a whole ranking that stands in one cell. */
public final class Rankings {
    /** Between the wishes of a list that its format has already split. */
    public static final char SPLIT = '\n';
    /** The rarer in names, the earlier. */
    private static final char[] MARKS = {SPLIT, ';', '>', '|', ','};

    private static final Pattern NUMBERS = Pattern.compile("\\d+( +\\d+)+");

    private Rankings() {}

    /** The mark that most of these cells have between their wishes, or 0. Blanks count only between numbers. */
    public static char markOf(List<String> cells) {
        long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
        for (char mark : MARKS) {
            if (2 * cells.stream().filter(cell -> cell.indexOf(mark) >= 0).count() >= Math.max(1, filled)) {
                return mark;
            }
        }
        return 2
                                * cells.stream()
                                        .filter(cell -> NUMBERS.matcher(cell).matches())
                                        .count()
                        > filled
                ? ' '
                : 0;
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
