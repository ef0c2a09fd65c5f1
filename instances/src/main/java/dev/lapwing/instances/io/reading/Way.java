package dev.lapwing.instances.io.reading;

import dev.lapwing.instances.io.Format;
import dev.lapwing.instances.io.ReadOptions;
import java.util.List;
import java.util.Locale;

/**
 * A flag that may settle a {@link Doubt}.
 *
 * @param purpose what it does, to follow the word "to"; empty if the reading that it leads to says all
 */
public record Way(Flag flag, List<String> values, String purpose) {
    public enum Flag {
        FORMAT,
        LABELS,
        IGNORE,
        PAIRS,
        WISHES,
        NAME,
        COORDINATES,
        MAP,
        TOTALS,
        DECIMAL,
        NAN,
        CAPACITIES,
        NO_CAPACITIES
    }

    public static Way of(Flag flag, List<String> values) {
        return new Way(flag, values, "");
    }

    public static Way of(Format format) {
        return of(Flag.FORMAT, List.of(format.toString()));
    }

    public static Way of(ReadOptions.Labels labels) {
        return of(Flag.LABELS, labels);
    }

    public static Way of(Flag flag, Enum<?> choice) {
        return of(flag, List.of(choice.name().toLowerCase(Locale.ROOT)));
    }

    public static Way ignoring(String item) {
        return of(Flag.IGNORE, List.of(item));
    }

    public static Way ignoringLine(long number) {
        return ignoring("line:" + number);
    }

    public Way to(String other) {
        return new Way(flag, values, other);
    }

    /** As it is typed. */
    @Override
    public String toString() {
        String name = "--" + flag.name().toLowerCase(Locale.ROOT).replace('_', '-');
        return values.isEmpty() ? name : name + " " + Reading.inFlag(values);
    }
}
