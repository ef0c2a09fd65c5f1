package dev.lapwing.instances.io;

import dev.lapwing.api.Capacity;
import dev.lapwing.api.Costs;
import dev.lapwing.api.DenseCosts;
import dev.lapwing.api.Problem;
import dev.lapwing.instances.Metric;
import dev.lapwing.instances.io.reading.Reading;
import dev.lapwing.instances.io.table.Coordinates;
import dev.lapwing.instances.points.Whitening;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes one problem of two tables of points. */
final class PointSets {
    private PointSets() {}

    static CostTable distances(CostTable first, CostTable second, Metric metric) {
        int rows = first.problem().rows();
        int columns = second.problem().rows();
        if (rows == 0 || columns == 0) {
            return joined(first, first.summaries(), second, DenseCosts.wrap(rows, columns, new double[0]));
        }
        return metric == Metric.HAVERSINE
                ? measured(asPlaces(first), asPlaces(second), new int[] {0, 1}, metric)
                : measured(
                        first,
                        second,
                        Coordinates.order(
                                first.columnLabels(),
                                second.columnLabels(),
                                second.problem().columns()),
                        metric);
    }

    private static CostTable measured(CostTable first, CostTable second, int[] order, Metric metric) {
        double[][] points = first.problem().costs().toArrays();
        double[][] others = second.problem().costs().toArrays();
        Arrays.setAll(
                others,
                point -> Arrays.stream(order)
                        .mapToDouble(axis -> others[point][axis])
                        .toArray());
        Costs distances = metric.between(points, others);
        List<Summary> own = first.summaries();
        if (metric == Metric.MAHALANOBIS && order.length > 0) {
            for (int axis : new Whitening(points, others).redundant()) {
                own = noting(
                        own,
                        "mahalanobis leaves out " + coordinate(first, axis)
                                + ", since within each set it is constant, or a linear function of the coordinates before it");
            }
        }
        return joined(first, own, second, distances);
    }

    private static CostTable joined(CostTable first, List<Summary> ofFirst, CostTable second, Costs distances) {
        return new CostTable(
                Problem.of(distances).withGoal(first.problem().goal()),
                first.rowLabels(),
                second.rowLabels(),
                Stream.concat(ofFirst.stream(), second.summaries().stream()).toList(),
                first.perRow().orElse(null),
                second.perRow().orElse(null));
    }

    /** The same points as a latitude and then a longitude. */
    private static CostTable asPlaces(CostTable table) {
        Problem problem = table.problem();
        Capacity capacity = table.perRow().orElse(null);
        int[] named = Coordinates.latitudeAndLongitude(table.columnLabels());
        if (named.length > 0) {
            Problem places = problem.select(IntStream.range(0, problem.rows()).toArray(), named);
            return new CostTable(places, table.rowLabels(), List.of("lat", "lon"), table.summaries(), capacity, null);
        }
        if (problem.columns() != 2) {
            throw new IllegalArgumentException(
                    table.summaries().get(0).file() + ": haversine takes a latitude and a longitude, but"
                            + " the points have " + problem.columns()
                            + (problem.columns() == 1 ? " coordinate" : " coordinates")
                            + "; name two of them lat and lon, or give --coordinates LATITUDE,LONGITUDE");
        }
        String guess = "took " + coordinate(table, 0) + " for the latitude and " + coordinate(table, 1)
                + " for the longitude; in a table, --coordinates LATITUDE,LONGITUDE sets the order";
        return new CostTable(
                problem, table.rowLabels(), table.columnLabels(), noting(table.summaries(), guess), capacity, null);
    }

    private static String coordinate(CostTable table, int axis) {
        return table.columnLabels().isEmpty() ? "coordinate " + (axis + 1) : Reading.quote(table.columnName(axis));
    }

    private static List<Summary> noting(List<Summary> summaries, String notice) {
        return summaries.stream().map(summary -> new Summary(summary, notice)).toList();
    }
}
