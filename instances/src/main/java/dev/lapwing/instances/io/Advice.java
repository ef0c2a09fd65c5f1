package dev.lapwing.instances.io;

import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.reading.Way;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a refusal into advice that works. The file is read again with each flag that the reader has thought of, and with further
 * flags where that raises another doubt. Only those that lead to a table are told.
 */
final class Advice {
    /** A longer file is not read again, so that it is refused quickly. */
    static final int MOST_BYTES = 1 << 24;

    private static final int MOST_FLAGS = 3;
    private static final int MOST_TRIALS = 24;
    private static final int MOST_READINGS = 4;

    private final String name;
    private final Function<Reading, Summary> reader;
    private final Set<Set<String>> tried = new HashSet<>();
    private final List<String> readings = new ArrayList<>();

    private Advice(String name, Function<Reading, Summary> reader) {
        this.name = name;
        this.reader = reader;
    }

    /** {@code again} reads the same bytes once more, and is null if that cannot be done. */
    static BadInputException on(
            BadInputException refusal,
            Reading reading,
            ReadOptions options,
            @Nullable Function<Reading, Summary> again) {
        List<Way> ways = reading.doubtBehind(refusal).ways();
        List<String> readings;
        if (again == null) {
            readings = ways.stream()
                    .map(way -> way + (way.purpose().isEmpty() ? "" : " to " + way.purpose()))
                    .toList();
        } else {
            Advice advice = new Advice(reading.name, again);
            advice.follow(options, List.of(), ways, Set.of());
            readings = advice.readings;
        }
        String cause = String.valueOf(refusal.getMessage());
        String lead = again == null
                ? "; the input is too long to try other readings, but you may give "
                : cause.matches(".*; (write|keep|give|move|open|if so,) .*") ? "; or give " : "; give ";
        return new BadInputException(
                cause + (readings.isEmpty() ? "" : lead + String.join(", or ", readings)),
                reading.preview().lines());
    }

    /** {@code offered} has the flags that stand for another reading than the one followed here. */
    private void follow(ReadOptions options, List<Way> before, List<Way> ways, Set<String> offered) {
        Set<String> others = Stream.concat(offered.stream(), ways.stream().map(Way::toString))
                .collect(Collectors.toSet());
        for (Way way : ways) {
            List<Way> path = Stream.concat(before.stream(), Stream.of(way)).toList();
            boolean adds = way.flag() == Way.Flag.IGNORE || way.flag() == Way.Flag.MAP;
            if (offered.contains(way.toString())
                    || (!adds && before.stream().anyMatch(earlier -> earlier.flag() == way.flag()))
                    || readings.size() == MOST_READINGS
                    || tried.size() == MOST_TRIALS
                    || !tried.add(path.stream().map(Way::toString).collect(Collectors.toSet()))) {
                continue;
            }
            ReadOptions changed = with(options, way);
            Reading trial = CostFiles.startReading(name, changed);
            try {
                Summary result = reader.apply(trial);
                // Leaving out line after line ends in some matrix, whatever the file holds.
                if (result.columns() > 1
                        || !result.form().equals("matrix")
                        || path.stream()
                                .noneMatch(step -> step.values().stream().anyMatch(item -> item.startsWith("line:")))) {
                    readings.add(inWords(path, result));
                }
            } catch (BadInputException refusal) {
                if (path.size() < MOST_FLAGS) {
                    follow(changed, path, trial.doubtBehind(refusal).ways(), others);
                }
            }
        }
    }

    private static String inWords(List<Way> path, Summary result) {
        return path.stream().map(Way::toString).collect(Collectors.joining(" ")) + " to "
                + path.stream()
                        .map(Way::purpose)
                        .filter(purpose -> !purpose.isEmpty())
                        .distinct()
                        .map(purpose -> purpose + " and ")
                        .collect(Collectors.joining())
                + "read " + result.shape();
    }

    /** The options as the command line would make them with one more flag. */
    private static ReadOptions with(ReadOptions options, Way way) {
        List<String> values = way.values();
        String choice = values.isEmpty() ? "" : values.get(0).toUpperCase(Locale.ROOT);
        return switch (way.flag()) {
            case FORMAT -> options.withFormat(Format.valueOf(choice));
            case LABELS -> options.withLabels(ReadOptions.Labels.valueOf(choice));
            case TOTALS -> options.withTotals(ReadOptions.Totals.valueOf(choice));
            case DECIMAL -> options.withDecimal(ReadOptions.Decimal.valueOf(choice));
            case NAN -> options.withNanForbidding(true);
            case IGNORE ->
                options.withIgnored(Stream.concat(options.choices().ignored().stream(), values.stream())
                        .toList());
            case PAIRS -> options.withPairColumns(values.get(0), values.get(1), values.get(2));
            case WISHES -> options.withWishColumns(values);
            case NAME -> options.withNameColumns(values);
            case COORDINATES -> options.withCoordinates(values);
            case CAPACITIES -> options.withCapacitiesIn(values);
            case NO_CAPACITIES -> options.withCapacities(false);
            case MAP -> {
                ReadOptions mapped = options;
                for (String item : values) {
                    int sign = item.lastIndexOf('=');
                    mapped = mapped.withMeaning(item.substring(0, sign), item.substring(sign + 1));
                }
                yield mapped;
            }
        };
    }
}
