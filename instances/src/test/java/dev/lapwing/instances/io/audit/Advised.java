package dev.lapwing.instances.io.audit;

import dev.lapwing.instances.io.BadInputException;
import dev.lapwing.instances.io.Format;
import dev.lapwing.instances.io.ReadOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The options that a refusal advises, taken from its words as a user would. */
final class Advised {
    private static final Pattern FLAG = Pattern.compile("--(no-capacities)|--([a-z]+) (?:'([^']*)'|(\\S+))");

    private Advised() {}

    static List<ReadOptions> options(BadInputException refusal, ReadOptions given) {
        List<ReadOptions> all = new ArrayList<>();
        for (String reading : refusal.getMessage().split("(give|, or) (?=--)", -1)) {
            ReadOptions options = given;
            List<String> ignored = new ArrayList<>();
            for (MatchResult flag : FLAG.matcher(reading).results().toList()) {
                String value = flag.group(3) != null ? flag.group(3) : Objects.requireNonNullElse(flag.group(4), "");
                options = with(
                        options,
                        flag.group(1) != null ? flag.group(1) : flag.group(2),
                        List.of(value.split(",", -1)),
                        ignored);
            }
            if (reading.startsWith("--")) {
                all.add(options);
            }
        }
        return all;
    }

    private static ReadOptions with(ReadOptions options, String flag, List<String> values, List<String> ignored) {
        String choice = values.get(0).toUpperCase(Locale.ROOT);
        return switch (flag) {
            case "format" -> options.withFormat(Format.valueOf(choice));
            case "labels" -> options.withLabels(ReadOptions.Labels.valueOf(choice));
            case "ignore" -> {
                ignored.addAll(values);
                yield options.withIgnored(ignored);
            }
            case "pairs" -> options.withPairColumns(values.get(0), values.get(1), values.get(2));
            case "wishes" -> options.withWishColumns(values);
            case "name" -> options.withNameColumns(values);
            case "capacities" -> options.withCapacitiesIn(values);
            case "no-capacities" -> options.withCapacities(false);
            case "map" ->
                values.stream()
                        .map(item -> item.split("=", -1))
                        .reduce(options, (so, item) -> so.withMeaning(item[0], item[1]), (one, other) -> other);
            default -> throw new AssertionError("unexpected advice: --" + flag);
        };
    }
}
