package dev.lapwing.instances.io.reading;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the user has said that words and numbers stand for. */
public final class Meanings {
    public static final String FORBIDDEN = "x";
    private static final String NUMBER = "[-+]?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d{1,3})?";

    private final Map<String, String> ofWords = new HashMap<>();
    private final Map<Double, String> ofNumbers = new HashMap<>();
    private final Map<String, String> given;
    private final Set<String> used = new HashSet<>();

    Meanings(Map<String, String> given) {
        this.given = given;
        given.forEach((key, meaning) -> {
            if (key.matches(NUMBER)) {
                ofNumbers.put(Double.parseDouble(key) + 0.0, key);
            } else {
                ofWords.put(key, meaning);
            }
        });
    }

    /** The form in which a cell is looked up. Refuses what can have no such meaning. */
    public static String key(String cell, String meaning) {
        String key = folded(cell);
        if (key.isEmpty() || meaning.isBlank()) {
            throw new IllegalArgumentException(
                    "a meaning needs a cell and what it stands for, as in yes=0 or conflict=x; --missing gives the cost of an empty cell");
        }
        if (key.matches(NUMBER) && !isCost(meaning)) {
            throw new IllegalArgumentException("the number " + key
                    + " can stand for another number or for x, but not for " + Reading.quote(meaning));
        }
        return key;
    }

    public static boolean isCost(String meaning) {
        String plain = folded(meaning);
        return plain.equals(FORBIDDEN) || (plain.matches(NUMBER) && Double.isFinite(Double.parseDouble(plain)));
    }

    private static String folded(String cell) {
        return Normalizer.normalize(cell.strip(), Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replace('’', '\'')
                .replace('\u00A0', ' ');
    }

    public boolean hasWords() {
        return !ofWords.isEmpty();
    }

    public boolean hasNumbers() {
        return !ofNumbers.isEmpty();
    }

    /** What a cell stands for, or the cell itself. Numbers are not looked up, since they may be labels. */
    public String ofWord(String cell) {
        if (ofWords.isEmpty() || cell.isEmpty()) {
            return cell;
        }
        String key = folded(cell);
        String meaning = ofWords.get(key);
        if (meaning == null) {
            return cell;
        }
        used.add(key);
        return meaning;
    }

    /** What a cost stands for, or null. */
    public @Nullable String ofNumber(double cost) {
        String key = ofNumbers.get(cost + 0.0);
        if (key == null) {
            return null;
        }
        used.add(key);
        return given.get(key);
    }

    /** What a cell in a further column of a list stands for, or null. */
    public @Nullable String ofMark(String heading, String cell) {
        for (String key : List.of(folded(heading) + ":" + folded(cell), folded(cell))) {
            if (ofWords.containsKey(key)) {
                used.add(key);
                return ofWords.get(key);
            }
        }
        return null;
    }

    /** The words and numbers that have not been met. */
    public List<String> unused() {
        return given.keySet().stream().filter(key -> !used.contains(key)).toList();
    }
}
