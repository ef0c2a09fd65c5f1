package dev.lapwing.bench.race;

import java.util.List;
import java.util.function.Supplier;

/**
 * One fresh fork for each of some solvers, and the instances of one family that they take turns on. Rounds are independent of each
 * other, and so they are the replicates from which intervals come.
 *
 * @param number differs from that of the family's other rounds, in any shard
 * @param first the visits that it must make
 * @param further gives more visits each time that it is asked, for as long as the round is to go on; none if it is not
 */
public record Round(String family, int number, List<Visit> first, Supplier<List<Visit>> further) {
    public List<String> solvers() {
        return first.stream()
                .flatMap(visit -> visit.solvers().stream())
                .distinct()
                .toList();
    }
}
