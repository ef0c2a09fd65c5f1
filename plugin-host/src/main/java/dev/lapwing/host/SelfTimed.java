package dev.lapwing.host;

/** A solver that runs elsewhere and times itself, so that the way there and back can be left out. */
public interface SelfTimed {
    /** The nanoseconds that all its solves so far took. */
    long nanosSpent();
}
