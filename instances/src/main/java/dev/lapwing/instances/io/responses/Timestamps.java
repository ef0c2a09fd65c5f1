package dev.lapwing.instances.io.responses;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Orders the times of a form's responses. A date such as 05/09 may have the day or the month first, so both are tried. */
final class Timestamps {
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final Pattern CLOCK = Pattern.compile(
            "(\\d\\d?):(\\d\\d)(?::(\\d\\d(?:\\.\\d+)?))?[\\s\\u202F]*(?:([ap])\\.?m\\b\\.?)?\\s*(?:(?:gmt|utc)?([-+]\\d\\d?):?(\\d\\d)?)?.*");
    private static final Pattern MONTH = Pattern.compile("\\b(" + String.join("|", MONTHS) + ")\\p{L}*");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,4}");
    private static final int DAY = 86_400;

    /** The seconds of each response under each way to read the dates that fits them best. NaN is a time that cannot be read. */
    private final List<double[]> readings;

    Timestamps(List<String> stamps) {
        List<double[]> both = Stream.of(true, false)
                .map(dayFirst -> stamps.stream()
                        .mapToDouble(stamp -> seconds(stamp.toLowerCase(Locale.ROOT), dayFirst))
                        .toArray())
                .toList();
        // A form writes its responses in order, unless somebody has sorted them by another column.
        Comparator<double[]> fit = Comparator.<double[]>comparingLong(
                        times -> Arrays.stream(times).filter(Double::isFinite).count())
                .thenComparing(times -> isSorted(times, 1) || isSorted(times, -1));
        double[] best = Collections.max(both, fit);
        readings = both.stream().filter(times -> fit.compare(times, best) == 0).toList();
    }

    /** The newest of some responses, or -1 if the times do not tell. Of two at one time, it is the one towards the newer end of the file. */
    int newest(List<Integer> responses) {
        Set<Integer> found = new HashSet<>();
        for (double[] times : readings) {
            if (responses.stream().anyMatch(k -> Double.isNaN(times[k]))) {
                return -1;
            }
            int direction = isSorted(times, -1) && !isSorted(times, 1) ? -1 : 1;
            found.add(Collections.max(
                    responses,
                    Comparator.<Integer>comparingDouble(k -> times[k]).thenComparingInt(k -> direction * k)));
        }
        return found.size() == 1 ? found.iterator().next() : -1;
    }

    private static boolean isSorted(double[] times, int direction) {
        return IntStream.range(1, times.length).noneMatch(k -> direction * (times[k] - times[k - 1]) < 0);
    }

    private static double seconds(String stamp, boolean dayFirst) {
        if (stamp.matches("\\d{1,15}(\\.\\d+)?")) {
            return Double.parseDouble(stamp);
        }
        Matcher clock = CLOCK.matcher(stamp);
        if (!clock.find()) {
            return stamp.isEmpty() ? Double.NaN : DAY * days(stamp, dayFirst);
        }
        int hour = Integer.parseInt(clock.group(1));
        String half = clock.group(4);
        double offset = clock.group(5) == null
                ? 0
                : 3600 * number(clock.group(5)) + Math.copySign(60 * number(clock.group(6)), number(clock.group(5)));
        return DAY * days(stamp.substring(0, clock.start()), dayFirst)
                + 3600.0 * (half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0))
                + 60 * number(clock.group(2))
                + number(clock.group(3))
                - offset;
    }

    private static double number(@Nullable String digits) {
        return digits == null ? 0 : Double.parseDouble(digits);
    }

    /** A date without a year is taken to be in a leap year, and a time without a date on one day. */
    private static double days(String date, boolean dayFirst) {
        List<Integer> parts = NUMBER.matcher(date)
                .results()
                .map(part -> Integer.valueOf(part.group()))
                .collect(Collectors.toCollection(ArrayList::new));
        if (date.isBlank()) {
            return 0;
        }
        boolean yearFirst = !parts.isEmpty() && parts.get(0) > 31;
        Matcher name = MONTH.matcher(date);
        boolean named = name.find();
        if (parts.size() + (named ? 1 : 0) < 2 || parts.size() + (named ? 1 : 0) > 3) {
            return Double.NaN;
        }
        int year = parts.size() + (named ? 1 : 0) == 2 ? 2000 : parts.remove(yearFirst ? 0 : parts.size() - 1);
        int month = named ? MONTHS.indexOf(name.group(1)) + 1 : parts.remove(dayFirst && !yearFirst ? 1 : 0);
        try {
            return (double) LocalDate.of(year < 100 ? 2000 + year : year, month, parts.get(0))
                    .toEpochDay();
        } catch (DateTimeException noSuchDay) {
            return Double.NaN;
        }
    }
}
