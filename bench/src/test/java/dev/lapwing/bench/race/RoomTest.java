package dev.lapwing.bench.race;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoomTest {
    private static final long GB = 1L << 30;

    @ParameterizedTest
    @CsvSource({"2, 2", "24, 20", "24, 3", "512, 500"})
    void theHeapsOfAFullHeatFitInTheFreeMemory(long total, long free) {
        Room room = new Room(total * GB, free * GB, List.of());
        long megabytes = Long.parseLong(
                room.heapFlags(room.shares(), room.shares()).get(0).replaceAll("\\D", ""));
        assertThat(room.shares()).isGreaterThan(1);
        assertThat(room.shares() * (megabytes << 20)).isLessThan(free * GB);
    }

    @Test
    void aHeapThatTheUserChoseIsKeptAndDecidesHowManyFit() {
        Room room = new Room(24 * GB, 24 * GB, List.of("-Xmx1g", "-Xmx8g"));
        assertThat(room.shares()).isEqualTo(2);
        assertThat(room.heapFlags(2, 2)).isEmpty();
    }

    @Test
    void heatsAreOfAboutEqualSizeAndAProcessCountsForMore() {
        assertThat(Room.heats(List.of("a", "b", "c", "d", "e", "f"), solver -> false, 5))
                .extracting(List::size)
                .containsExactly(3, 3);
        assertThat(Room.heats(List.of("a", "process", "b"), "process"::equals, 2))
                .containsExactly(List.of("a"), List.of("process"), List.of("b"));
    }
}
