package dev.lapwing.instances.io.frame;

import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;

/** Finds labels that are probably one, misspelt. */
public final class Spelling {
    private static final int LONGEST = 100;

    private Spelling() {}

    /** Whether one slip of the hand turns one into the other, or two in a long label. Members of a series, such as Room A and Room B, are not alike. */
    public static boolean areAlike(String first, String second) {
        String one = plain(first);
        String other = plain(second);
        int shorter = Math.min(one.length(), other.length());
        int slips = shorter > 8 ? 2 : 1;
        return shorter > 2
                && shorter <= LONGEST
                && Math.abs(one.length() - other.length()) <= slips
                && counters(first).equals(counters(second))
                && distance(one, other) <= slips;
    }

    private static String plain(String label) {
        return Normalizer.normalize(Names.folded(label), Normalizer.Form.NFD).replaceAll("[^\\p{L}\\d+#]", "");
    }

    private static List<String> counters(String label) {
        return Stream.of(Names.folded(label).split("[^\\p{L}\\d]+|(?<=\\d)(?=\\D)|(?<=\\D)(?=\\d)"))
                .filter(word -> word.matches("\\d+|\\p{L}|[ivx]+"))
                .toList();
    }

    /** The edits between two words, where exchanging neighbours is one. */
    private static int distance(String one, String other) {
        int[][] edits = new int[one.length() + 1][other.length() + 1];
        for (int i = 0; i <= one.length(); i++) {
            for (int j = 0; j <= other.length(); j++) {
                edits[i][j] = i == 0 || j == 0
                        ? i + j
                        : Math.min(
                                Math.min(edits[i - 1][j], edits[i][j - 1]) + 1,
                                edits[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1));
                if (i > 1
                        && j > 1
                        && one.charAt(i - 1) == other.charAt(j - 2)
                        && one.charAt(i - 2) == other.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[one.length()][other.length()];
    }
}
