package dev.lapwing.verify.judging;

import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * Shares a budget among steps that follow one another. Each step gets its shares of the time that is left when it begins. So
 * what one step leaves unused goes to the later ones, and what it overruns is taken from them.
 */
final class Timetable {
    private final LongSupplier clock;
    private final long start;
    private final Duration budget;
    private int sharesLeft;

    /** Starts the clock. */
    Timetable(Duration budget, int shares) {
        this(budget, shares, System::nanoTime);
    }

    Timetable(Duration budget, int shares, LongSupplier clock) {
        this.clock = clock;
        this.start = clock.getAsLong();
        this.budget = budget;
        this.sharesLeft = shares;
    }

    /** The time for a step that begins now. It is zero once the budget is spent. */
    Duration next(int shares) {
        assert shares > 0 && shares <= sharesLeft;
        Duration left = budget.minus(spent());
        Duration time =
                left.isNegative() ? Duration.ZERO : left.dividedBy(sharesLeft).multipliedBy(shares);
        sharesLeft -= shares;
        return time;
    }

    /** The time since the start. */
    Duration spent() {
        return Duration.ofNanos(clock.getAsLong() - start);
    }
}
