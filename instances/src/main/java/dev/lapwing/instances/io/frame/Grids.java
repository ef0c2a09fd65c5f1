package dev.lapwing.instances.io.frame;

import dev.lapwing.instances.io.cells.Line;
import dev.lapwing.instances.io.cells.RankWords;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Knows a form's grid: one question, with a column for each thing asked about, headed as in "Clubs [Chess]". */
public final class Grids {
    private static final Pattern HEADING = Pattern.compile("(?s)(.*?)\\s*\\[([^\\[\\]]+)\\]");
    private static final int MOST_LINES = 30;
    private static final int MOST_COLUMNS = 500;

    private Grids() {}

    /** The question in a heading; null if the heading is not that of a grid. */
    public static @Nullable String question(String heading) {
        Matcher parts = heading.endsWith("]") ? HEADING.matcher(heading) : null;
        return parts != null && parts.matches() ? parts.group(1) : null;
    }

    /** The thing that a heading asks about, or else the heading. */
    public static String subject(String heading) {
        Matcher parts = heading.endsWith("]") ? HEADING.matcher(heading) : null;
        return parts != null && parts.matches() ? parts.group(2).strip() : heading;
    }

    /** The columns of each question that has several. */
    public static List<List<Column>> among(List<Column> columns) {
        Map<String, List<Column>> grids = new LinkedHashMap<>();
        for (Column column : columns) {
            String question = question(column.heading());
            if (question != null) {
                grids.computeIfAbsent(question, unseen -> new ArrayList<>()).add(column);
            }
        }
        return grids.values().stream().filter(grid -> grid.size() > 1).toList();
    }

    /** Whether lines name ranks in words. A header of wishes does so too, but alone, and not below the headings of a grid. */
    static boolean holdRankWords(List<Line> lines) {
        Set<List<Integer>> rankings = new HashSet<>();
        boolean headed = false;
        int ranked = 0;
        for (Line line : lines.subList(0, Math.min(lines.size(), MOST_LINES))) {
            List<String> cells = IntStream.range(0, Math.min(line.end(), MOST_COLUMNS))
                    .mapToObj(line::cell)
                    .toList();
            List<Integer> ranks = cells.stream()
                    .map(cell -> cell.length() > 2 && cell.chars().anyMatch(Character::isLetter)
                            ? RankWords.rankOf(cell)
                            : 0)
                    .toList();
            long count = ranks.stream().filter(rank -> rank > 0).distinct().count();
            if (count > 0 && headed) {
                return true;
            }
            if (count > 1) {
                rankings.add(ranks);
                ranked++;
            }
            headed |= cells.stream().filter(cell -> question(cell) != null).count() > 1;
        }
        // Everybody may give the same ranks, but a header does not come again on every line.
        return rankings.size() > 1 || (ranked > 1 && ranked + 1 >= Math.min(lines.size(), MOST_LINES));
    }
}
