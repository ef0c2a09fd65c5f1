package dev.lapwing.bench.stats;

import java.util.ArrayList;
import java.util.List;

/**
 * Where one solver overtakes another on a family.
 *
 * @param size interpolated on log-log axes between {@code below} and {@code above}, the nearest sizes where one of them is shown to be faster
 */
public record Crossing(String early, String late, int below, int above, double size) {
    /** Finds each change of the faster solver where a lead is shown both before and after. */
    public static List<Crossing> of(Comparisons comparisons, Series one, Series other) {
        List<Crossing> crossings = new ArrayList<>();
        int lastSize = 0;
        double lastLog = 0;
        for (Point point : one.points()) {
            Estimate ratio = comparisons
                    .between(one, other, point.size())
                    .filter(pair -> pair.verdict().isLead())
                    .map(Comparison::speedUp)
                    .orElse(null);
            if (ratio != null) {
                if (lastLog * ratio.log() < 0) {
                    double size =
                            lastSize * Math.pow((double) point.size() / lastSize, lastLog / (lastLog - ratio.log()));
                    crossings.add(new Crossing(
                            (lastLog > 0 ? one : other).solver(),
                            (lastLog > 0 ? other : one).solver(),
                            lastSize,
                            point.size(),
                            size));
                }
                lastSize = point.size();
                lastLog = ratio.log();
            }
        }
        return crossings;
    }
}
