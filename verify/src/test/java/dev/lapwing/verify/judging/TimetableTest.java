package dev.lapwing.verify.judging;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class TimetableTest {
    private static final long SECOND = 1_000_000_000;

    @Test
    void laterStepsGainWhatIsLeftAndPayForWhatIsOverrun() {
        AtomicLong clock = new AtomicLong(-7 * SECOND);
        Timetable timetable = new Timetable(Duration.ofSeconds(30), 6, clock::get);
        assertThat(timetable.next(2)).hasSeconds(10);
        clock.addAndGet(2 * SECOND);
        assertThat(timetable.next(1)).hasSeconds(7);
        clock.addAndGet(25 * SECOND);
        assertThat(timetable.next(2)).hasSeconds(2);
        clock.addAndGet(4 * SECOND);
        assertThat(timetable.next(1)).isZero();
        assertThat(timetable.spent()).hasSeconds(31);
    }
}
