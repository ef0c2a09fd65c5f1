package dev.lapwing.instances.io.reading;

import dev.lapwing.api.Goal;
import dev.lapwing.instances.io.Format;
import dev.lapwing.instances.io.ReadOptions;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The values of a {@link ReadOptions}, which has no public getters, for the readers. Null means that the user made no
 * choice, so the reader decides from the content.
 */
public record Choices(
        Goal goal,
        boolean nanForbids,
        boolean points,
        boolean places,
        boolean capacities,
        @Nullable Format format,
        @Nullable String encoding,
        ReadOptions.@Nullable Labels labels,
        ReadOptions.@Nullable Decimal decimal,
        ReadOptions.@Nullable Totals totals,
        @Nullable String sheet,
        List<String> ignored,
        List<String> pairs,
        List<String> coordinates,
        List<String> names,
        List<String> wishes,
        List<String> capacityNames,
        Map<String, String> meanings,
        @Nullable Double missing) {
    /** Whether the user has said that the table holds ranked wishes. */
    public boolean demandsWishes() {
        return format == Format.WISHES || !wishes.isEmpty();
    }

    /** Whether the user has said that the table is a list of pairs. */
    public boolean demandsPairs() {
        return format == Format.PAIRS || format == Format.EDGES || !pairs.isEmpty();
    }

    /** Whether the user has named the columns of a list of pairs or points. */
    public boolean namesColumns() {
        return !pairs.isEmpty() || !coordinates.isEmpty();
    }
}
