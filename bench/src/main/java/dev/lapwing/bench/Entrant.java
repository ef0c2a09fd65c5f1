package dev.lapwing.bench;

import dev.lapwing.api.naming.Spec;
import dev.lapwing.bench.results.Suite;
import dev.lapwing.host.Catalog;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A solver with options, as a suite names it: {@code shortlist}, {@code shortlist/scalar}, {@code jv-n3:step-limit=2/2-threads}. */
record Entrant(String name, String id, Vectors vectors, int threads) {
    /** The vector instructions that a solver may use. */
    enum Vectors {
        WIDEST,
        UP_TO_256_BITS,
        NONE
    }

    private static final Pattern FORM = Pattern.compile("([^/]+)(/scalar|/256-bit)?(?:/([1-9]\\d{0,3})-threads)?");

    /** Stands for the solvers of all plug-ins and peers. No id can start like it. */
    private static final String PLUGINS = "@plugins";

    static Entrant parse(String name) {
        Matcher parts = FORM.matcher(name);
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + name
                    + "' is not a solver's id, optionally followed by /scalar or /256-bit, and by /N-threads");
        }
        Vectors vectors = parts.group(2) == null
                ? Vectors.WIDEST
                : parts.group(2).equals("/scalar") ? Vectors.NONE : Vectors.UP_TO_256_BITS;
        return new Entrant(
                name, parts.group(1), vectors, parts.group(3) == null ? 1 : Integer.parseInt(parts.group(3)));
    }

    /**
     * The entrants that these names stand for, each once and in the one form of its id. A sweep stands for all its combinations.
     *
     * @param absent the ids of solvers that are left out without complaint
     */
    static List<String> expanded(List<String> names, Catalog catalog, Set<String> absent) {
        return names.stream()
                .flatMap(name -> name.equals(PLUGINS) ? pluginIds(names, catalog) : Stream.of(name))
                .map(Entrant::parse)
                .filter(entrant -> !absent.contains(Spec.parse(entrant.id).id()))
                .flatMap(entrant -> catalog.solvers(List.of(entrant.id)).stream()
                        .map(solver -> solver.info().id() + entrant.name.substring(entrant.id.length())))
                .distinct()
                .toList();
    }

    /** Of another build of Lapwing, only the counterparts of the solvers that are named. */
    private static Stream<String> pluginIds(List<String> names, Catalog catalog) {
        return catalog.pluginSolvers().stream()
                .flatMap(id -> !catalog.isFromOtherBuild(id)
                        ? Stream.of(id)
                        : names.stream()
                                .filter(name -> name.matches(Pattern.quote(Catalog.withoutLabel(id)) + "([:/].*)?"))
                                .map(name -> id
                                        + name.substring(
                                                Catalog.withoutLabel(id).length())));
    }

    List<String> jvmFlags(Suite suite) {
        List<String> flags = new ArrayList<>(suite.jvmFlags());
        if (vectors == Vectors.NONE) {
            flags.add("-Dlapwing.kernel=scalar");
        } else if (vectors == Vectors.UP_TO_256_BITS) {
            // A size alone would leave AVX-512's masks and registers in use. Other processors' JVMs do not know UseAVX.
            boolean x86 = Set.of("amd64", "x86_64").contains(System.getProperty("os.arch"));
            flags.add(x86 ? "-XX:UseAVX=2" : "-XX:MaxVectorSize=32");
        }
        return flags;
    }
}
