package dev.lapwing.instances.io.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first lines of a table as they were split, for a refusal to show. */
public final class Preview {
    public static final int MOST_LINES = 5;
    private static final int MOST_COLUMNS = 12;
    private static final int WIDEST = 20;

    private final List<List<String>> rows = new ArrayList<>();
    private int width;
    private int firstColumn;

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /** {@code first} is the number in the file of the first cell's column, which is less than 1 for an index. */
    public void add(String place, int first, int size, IntFunction<String> cell) {
        firstColumn = rows.isEmpty() ? first : Math.min(firstColumn, first);
        width = Math.max(width, size);
        rows.add(Stream.concat(
                        Stream.of(place),
                        IntStream.range(0, Math.min(size, MOST_COLUMNS))
                                .mapToObj(cell)
                                .map(Preview::shortened))
                .toList());
    }

    private static String shortened(String cell) {
        boolean fits = cell.codePointCount(0, cell.length()) <= WIDEST;
        return (fits ? cell : cell.substring(0, cell.offsetByCodePoints(0, WIDEST - 3)) + "...")
                .replaceAll("\\R|\\p{Cc}", " ");
    }

    /** Under a line with the numbers of the columns. */
    public List<String> lines() {
        if (rows.isEmpty()) {
            return List.of();
        }
        List<String> numbers = Stream.concat(
                        Stream.of("column"),
                        IntStream.range(firstColumn, firstColumn + Math.min(width, MOST_COLUMNS))
                                .mapToObj(number -> number < 1 ? "" : Integer.toString(number)))
                .toList();
        List<List<String>> all =
                Stream.concat(Stream.of(numbers), rows.stream()).toList();
        int[] widths = new int[numbers.size()];
        all.forEach(row -> IntStream.range(0, row.size())
                .forEach(k -> widths[k] = Math.max(widths[k], row.get(k).length())));
        List<String> lines = all.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(k ->
                                row.get(k) + " ".repeat(widths[k] - row.get(k).length()))
                        .collect(Collectors.joining(" | "))
                        .stripTrailing())
                .collect(Collectors.toCollection(ArrayList::new));
        if (width > MOST_COLUMNS) {
            lines.set(0, lines.get(0) + " ... " + (firstColumn + width - 1));
        }
        return lines;
    }
}
