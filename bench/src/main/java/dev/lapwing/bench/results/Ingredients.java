package dev.lapwing.bench.results;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * All that decides an experiment's results. Its id is a hash of these, and they are stored so that a later run can say why
 * its own id differs.
 *
 * @param hashes of each ingredient, under a name that a user knows it by
 */
public record Ingredients(Map<String, String> hashes) {
    /** The name of the suite's hash. */
    public static final String SUITE = "the suite";

    /** The name under which the version of Lapwing stands. */
    public static final String VERSION = "the version of Lapwing";

    private static final int MOST_NAMED = 5;

    /** Puts the names in order, so that the id does not depend on that. */
    public Ingredients {
        hashes = new TreeMap<>(hashes);
    }

    boolean hasSuiteOf(Ingredients other) {
        return Objects.equals(hashes.get(SUITE), other.hashes.get(SUITE));
    }

    /** Names what was changed, added or removed. Another suite has other solvers and inputs, which then go unsaid. */
    String changesSince(Ingredients earlier) {
        if (!Objects.equals(hashes.get(VERSION), earlier.hashes.get(VERSION))) {
            return VERSION;
        }
        if (!hasSuiteOf(earlier)) {
            return SUITE;
        }
        List<String> names = Stream.concat(hashes.keySet().stream(), earlier.hashes.keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(hashes.get(name), earlier.hashes.get(name)))
                .toList();
        return String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }
}
