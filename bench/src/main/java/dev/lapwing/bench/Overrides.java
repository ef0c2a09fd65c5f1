package dev.lapwing.bench;

import dev.lapwing.api.naming.Spec;
import dev.lapwing.bench.results.Suite;
import dev.lapwing.bench.results.Suite.Block;
import dev.lapwing.host.Catalog;
import dev.lapwing.notation.Durations;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the command line puts in place of a suite's own values. An empty list or a null replaces nothing.
 *
 * @param seeds as a suite writes them, such as {@code 1..30}
 * @param precision as a suite writes it, such as {@code 3%}
 */
public record Overrides(
        List<String> solvers,
        List<String> families,
        List<Integer> sizes,
        @Nullable String seeds,
        @Nullable String duration,
        @Nullable String precision) {

    /** The suite with these values. */
    public Suite applyTo(Suite suite, Catalog catalog) {
        return new Suite(
                suite.name(),
                blocks(suite, catalog),
                suite.budgetMillis(),
                suite.forks(),
                suite.warmup(),
                suite.measurement(),
                suite.jvmFlags(),
                suite.reference(),
                duration == null
                        ? suite.durationMillis()
                        : flag("--duration", duration, Durations::parse).toMillis(),
                precision == null ? suite.precision() : flag("--precision", precision, SuiteFile::precision));
    }

    private static <T> T flag(String name, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException mistake) {
            throw new IllegalArgumentException(name + ": " + mistake.getMessage(), mistake);
        }
    }

    private List<Block> blocks(Suite suite, Catalog catalog) {
        List<String> solverIds = Entrant.expanded(solvers, catalog, Set.of());
        if (solverIds.isEmpty() && !solvers.isEmpty()) {
            throw new IllegalArgumentException(
                    "--solvers names no solver: @plugins needs --plugin or --peers, and of another build it takes only the counterparts of the solvers that are named");
        }
        List<String> familyIds = SuiteFile.familyIds(families, catalog);
        if (sizes.stream().anyMatch(size -> size < 1)) {
            throw new IllegalArgumentException("sizes are whole numbers from 1");
        }
        List<Block> blocks = new ArrayList<>();
        for (Block block : suite.blocks()) {
            // A family keeps the sizes of its own block. One that the suite lacks joins the first.
            List<String> kept = familyIds.stream()
                    .filter(family -> has(block, family)
                            || (blocks.isEmpty() && suite.blocks().stream().noneMatch(other -> has(other, family))))
                    .distinct()
                    .toList();
            Block changed = new Block(
                    solverIds.isEmpty() ? block.solvers() : solverIds,
                    familyIds.isEmpty() ? block.families() : kept,
                    familyIds.isEmpty() ? block.files() : List.of(),
                    sizes.isEmpty()
                            ? block.sizes()
                            : sizes.stream().distinct().sorted().toList(),
                    seeds == null ? block.seeds() : flag("--seeds", seeds, SuiteFile::seeds),
                    block.extraSizes(),
                    block.moreSeeds() && seeds == null);
            if (seeds != null && changed.seeds().isEmpty()) {
                throw new IllegalArgumentException("--seeds names no seed; give some, such as 1..30");
            }
            if (!changed.families().isEmpty() && changed.sizes().isEmpty()) {
                throw new IllegalArgumentException(
                        "the suite has no sizes for " + changed.families().get(0) + "; give --sizes");
            }
            blocks.add(changed);
        }
        return blocks;
    }

    /** Whether a block has the family, with whatever arguments. */
    private static boolean has(Block block, String family) {
        return block.families().stream()
                .anyMatch(own -> Spec.parse(own).id().equals(Spec.parse(family).id()));
    }
}
