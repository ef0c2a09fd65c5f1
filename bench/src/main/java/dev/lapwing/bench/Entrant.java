package dev.lapwing.bench;

import dev.lapwing.bench.results.Suite;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A solver with options, as a suite names it: {@code shortlist}, {@code shortlist/scalar}, {@code shortlist/2-threads}. */
record Entrant(String name, String id, boolean scalar, int threads) implements Serializable {
    private static final Pattern FORM = Pattern.compile("([^/]+)(/scalar)?(?:/([1-9]\\d{0,3})-threads)?");

    static Entrant parse(String name) {
        Matcher parts = FORM.matcher(name);
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "'" + name + "' is not a solver's id, optionally followed by /scalar and by /N-threads");
        }
        return new Entrant(
                name,
                parts.group(1),
                parts.group(2) != null,
                parts.group(3) == null ? 1 : Integer.parseInt(parts.group(3)));
    }

    List<String> jvmFlags(Suite suite) {
        List<String> flags = new ArrayList<>(suite.jvmFlags());
        if (scalar) {
            flags.add("-Dlapwing.kernel=scalar");
        }
        return flags;
    }
}
