package dev.lapwing.bench.stats;

import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Results;
import dev.lapwing.verify.rules.Growth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One solver on one family, over the family's sizes. */
public record Series(String solver, String family, List<Point> points) {
    /** The series of every solver that ran on a family. */
    public static List<Series> of(Results results, String family) {
        List<Integer> sizes = results.sizes(family);
        Map<String, List<Cell>> bySolver = results.cells().stream()
                .filter(cell -> cell.instance().family().equals(family))
                .collect(Collectors.groupingBy(Cell::solver, TreeMap::new, Collectors.toList()));
        return bySolver.entrySet().stream()
                .map(entry -> new Series(
                        entry.getKey(),
                        family,
                        sizes.stream()
                                .map(size -> new Point(
                                        size,
                                        entry.getValue().stream()
                                                .filter(cell -> cell.instance().size() == size)
                                                .toList()))
                                .toList()))
                .toList();
    }

    public List<Cell> cells() {
        return points.stream().flatMap(point -> point.cells().stream()).toList();
    }

    public double claimedExponent() {
        return cells().get(0).claimedExponent();
    }

    /** The solver without its options. Unlike a suite's names, stored ones are taken as they are. */
    public String solverId() {
        return solver.split("/", 2)[0];
    }

    /** A point's time, with its interval. */
    public Estimate time(Point point) {
        return point.time().pooledWith(points.stream().filter(Point::isTimed).map(Point::time));
    }

    /** A point's counted work, with its interval. */
    public Estimate work(Point point) {
        return point.work().pooledWith(points.stream().filter(Point::countsWork).map(Point::work));
    }

    /** How many times as fast as another solver this one is, at the size with the given index. */
    public Optional<Estimate> speedUpOver(Series other, int index) {
        IntFunction<Optional<Estimate>> at =
                k -> SpeedUp.of(points.get(k).cells(), other.points.get(k).cells());
        return at.apply(index)
                .map(own -> own.pooledWith(
                        IntStream.range(0, points.size()).mapToObj(at).flatMap(Optional::stream)));
    }

    public Growth timeGrowth() {
        return growth(Point::isTimed, Cell::millis);
    }

    public Growth workGrowth() {
        boolean uncounted =
                points.stream().anyMatch(Point::isTimed) && points.stream().noneMatch(Point::countsWork);
        return uncounted ? Growth.withheld("not counted") : growth(Point::countsWork, Cell::work);
    }

    private Growth growth(Predicate<Point> usable, ToDoubleFunction<Cell> measure) {
        return Growth.fit(points.stream()
                .filter(usable)
                .collect(Collectors.toMap(
                        Point::size,
                        point -> point.cells().stream().mapToDouble(measure).toArray())));
    }
}
