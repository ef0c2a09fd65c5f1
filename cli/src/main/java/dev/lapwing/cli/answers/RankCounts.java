package dev.lapwing.cli.answers;

import dev.lapwing.assignment.Assignment;
import dev.lapwing.instances.io.CostTable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How many of an answer's pairs are first choices, second choices and so on, where the costs are the ranks of wishes. */
final class RankCounts {
    private RankCounts() {}

    /** From the first rank to the last that a pair has. A pair at the missing cost has none. */
    static int[] of(CostTable table, List<Assignment.Pair> pairs) {
        int[] ranks = pairs.stream()
                .filter(pair -> table.lists(pair.row(), pair.column()))
                .mapToInt(pair -> (int) pair.cost())
                .toArray();
        int[] counts = new int[Arrays.stream(ranks).max().orElse(1)];
        Arrays.stream(ranks).forEach(rank -> counts[rank - 1]++);
        return counts;
    }

    /** As in "12 x 1st choice, 3 x 2nd choice". */
    static String inWords(CostTable table, List<Assignment.Pair> pairs) {
        int[] counts = of(table, pairs);
        int others = pairs.size() - Arrays.stream(counts).sum();
        return IntStream.range(0, counts.length)
                        .mapToObj(k -> counts[k] + " x " + ordinal(k + 1) + " choice")
                        .collect(Collectors.joining(", "))
                + (others > 0 ? ", " + others + " x not wished for" : "");
    }

    private static String ordinal(int rank) {
        int last = rank / 10 % 10 == 1 ? 0 : rank % 10;
        return rank + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
    }
}
