package dev.lapwing.bench.stats;

import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Results;
import dev.lapwing.bench.results.Status;
import dev.lapwing.verify.rules.Growth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One solver on one family, over the family's sizes.
 *
 * @param approximate whether the solver is, so that it must not be ranked with the exact ones
 * @param extraPoints at the sizes that were added for this solver alone
 */
public record Series(String solver, String family, boolean approximate, List<Point> points, List<Point> extraPoints) {
    /** Work may be fitted from a larger size on, while at least so many sizes are left. */
    private static final int LEAST_SIZES_LEFT = 4;
    /** The largest of those must be so many times the smallest. */
    private static final int LEAST_SPAN_LEFT = 4;

    /** The series of every solver that ran on a family. */
    public static List<Series> of(Results results, String family) {
        List<Integer> sizes = results.sizes(family);
        Map<String, List<Cell>> bySolver = results.cells().stream()
                .filter(cell -> cell.instance().family().equals(family))
                .collect(Collectors.groupingBy(Cell::solver, () -> new TreeMap<>(Name.ORDER), Collectors.toList()));
        Set<String> approximate = approximateSolvers(results);
        return bySolver.entrySet().stream()
                .map(entry -> new Series(
                        entry.getKey(),
                        family,
                        approximate.contains(entry.getKey()),
                        sizes.stream()
                                .map(size -> new Point(
                                        size,
                                        entry.getValue().stream()
                                                .filter(cell -> cell.instance().size() == size)
                                                .toList()))
                                .toList(),
                        results.extraCells().stream()
                                .filter(cell -> cell.solver().equals(entry.getKey())
                                        && cell.instance().family().equals(family)
                                        && !sizes.contains(cell.instance().size()))
                                .map(cell -> new Point(cell.instance().size(), List.of(cell)))
                                .toList()))
                .toList();
    }

    /** The solvers that are approximate. Older results show that only by an answer. */
    public static Set<String> approximateSolvers(Results results) {
        return results.cells().stream()
                .filter(cell -> cell.approximate() || cell.status() == Status.APPROXIMATE)
                .map(Cell::solver)
                .collect(Collectors.toSet());
    }

    /** The point at a size, which has no cells if the solver did not run there. */
    public Point at(int size) {
        return points.stream().filter(point -> point.size() == size).findFirst().orElse(new Point(size, List.of()));
    }

    /** The points and the extra ones, in order of size. */
    public List<Point> allPoints() {
        return Stream.concat(points.stream(), extraPoints.stream())
                .sorted(Comparator.comparingInt(Point::size))
                .toList();
    }

    public List<Cell> cells() {
        return points.stream().flatMap(point -> point.cells().stream()).toList();
    }

    public double claimedExponent() {
        return cells().get(0).claimedExponent();
    }

    /** The solver without its arguments and options. Unlike a suite's names, stored ones are taken as they are. */
    public String solverId() {
        return Name.ofSolver(solver).id();
    }

    public Growth timeGrowth() {
        return Exponents.of(allPoints().stream().filter(Point::isTimed).toList());
    }

    /** Lower-order terms bend a curve at its small end, so if the sizes are not on a line, the smallest are left out. */
    public Growth workGrowth() {
        List<Point> counted = allPoints().stream().filter(Point::countsWork).toList();
        if (counted.isEmpty() && points.stream().anyMatch(Point::isTimed)) {
            return Growth.withheld("not counted");
        }
        Growth ofAll = fitWork(counted);
        for (int first = 1; !ofAll.isFitted() && mayStartAt(counted, first); first++) {
            Growth ofLarger = fitWork(counted.subList(first, counted.size()));
            if (ofLarger.isFitted()) {
                return ofLarger.from(counted.get(first).size());
            }
        }
        return ofAll;
    }

    private static boolean mayStartAt(List<Point> points, int first) {
        return points.size() - first >= LEAST_SIZES_LEFT
                && points.get(points.size() - 1).size()
                        >= (long) LEAST_SPAN_LEFT * points.get(first).size();
    }

    private static Growth fitWork(List<Point> points) {
        return Growth.fit(points.stream()
                .collect(Collectors.toMap(
                        Point::size,
                        point -> point.cells().stream().mapToDouble(Cell::work).toArray(),
                        (planned, extra) -> planned)));
    }
}
