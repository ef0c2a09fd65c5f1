package dev.lapwing.instances.io.table;

import dev.lapwing.instances.io.frame.Chosen;
import dev.lapwing.instances.io.frame.Column;
import dev.lapwing.instances.io.frame.Frame;
import dev.lapwing.instances.io.frame.Names;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.reading.Way;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Chooses the coordinates among a point list's columns of numbers, and matches those of two lists. */
public final class Coordinates {
    private Coordinates() {}

    static List<Column> choose(Frame frame, List<Column> numbers, Reading reading) {
        if (!reading.options.coordinates().isEmpty()) {
            return Chosen.columns(reading.options.coordinates(), "--coordinates", frame.columns(), reading);
        }
        if (reading.options.places()) {
            return ofPlaces(frame, numbers, reading);
        }
        Set<String> names =
                numbers.stream().map(column -> Names.axis(column.heading())).collect(Collectors.toSet());
        List<Column> axes = numbers.stream()
                .filter(column -> Names.isAxis(column.heading()))
                .toList();
        boolean mixed = names.containsAll(Set.of("lat", "lon"))
                ? numbers.size() > 2
                : names.containsAll(Set.of("x", "y")) && axes.size() < numbers.size();
        if (mixed) {
            List<Column> likely = names.contains("lat")
                    ? axes.stream()
                            .filter(axis -> Names.axis(axis.heading()).matches("lat|lon"))
                            .toList()
                    : axes;
            throw reading.doubt(
                    "it has other numbers beside its coordinates",
                    Column.listing(Way.Flag.COORDINATES, likely).to("leave them out"),
                    Column.listing(Way.Flag.COORDINATES, numbers).to("measure distances in all"));
        }
        return numbers;
    }

    /** Columns with other names, such as x and y, have the longitude first as often as not, so they are never guessed at. */
    private static List<Column> ofPlaces(Frame frame, List<Column> numbers, Reading reading) {
        List<Column> all = frame.columns();
        int[] named = latitudeAndLongitude(all.stream().map(Column::heading).toList());
        if (named.length > 0) {
            return IntStream.of(named).mapToObj(all::get).toList();
        }
        if (numbers.stream().anyMatch(column -> !column.heading().matches("\\d*"))) {
            throw reading.refuse("haversine needs one column named lat or latitude and one named lon, lng, long or"
                    + " longitude, but its numbers are in " + inFlag(numbers)
                    + "; rename them, or give --coordinates LATITUDE,LONGITUDE");
        }
        return numbers;
    }

    /** Which of the names is the latitude, and which the longitude. Empty unless there is just one of each. */
    public static int[] latitudeAndLongitude(List<String> names) {
        int latitude = theOne(names, "lat", Names::mentionsLatitude);
        int longitude = theOne(names, "lon", Names::mentionsLongitude);
        return latitude < 0 || longitude < 0 || latitude == longitude ? new int[0] : new int[] {latitude, longitude};
    }

    /** A whole name counts before a word in one, so that "lon" is found beside "long name". */
    private static int theOne(List<String> names, String axis, Predicate<String> mentions) {
        Predicate<String> whole = name -> Names.axis(name).equals(axis);
        Predicate<String> fits = names.stream().anyMatch(whole) ? whole : mentions;
        List<String> found = names.stream().filter(fits).toList();
        return found.size() == 1 ? names.indexOf(found.get(0)) : -1;
    }

    /**
     * For each coordinate of the first list, that of the second with the same name. If no name is shared, they go by position.
     *
     * @throws IllegalArgumentException if the lists share some names but not all
     */
    public static int[] order(List<String> first, List<String> second, int count) {
        List<String> ours = first.stream().map(Names::axis).toList();
        List<String> theirs = second.stream().map(Names::axis).toList();
        if (Set.copyOf(ours).equals(Set.copyOf(theirs)) && Set.copyOf(ours).size() == count && ours.size() == count) {
            return ours.stream().mapToInt(theirs::indexOf).toArray();
        }
        List<String> shared = ours.stream()
                .filter(name -> !name.isEmpty() && theirs.contains(name))
                .distinct()
                .toList();
        if (!shared.isEmpty() && !ours.equals(theirs)) {
            throw new IllegalArgumentException("the first points have the coordinates " + String.join(", ", first)
                    + ", but the second have " + String.join(", ", second) + "; give --coordinates "
                    + Reading.inFlag(shared) + " to use those in both, or name them alike");
        }
        return IntStream.range(0, count).toArray();
    }

    private static String inFlag(List<Column> columns) {
        return columns.stream().map(Column::inFlag).collect(Collectors.joining(","));
    }
}
