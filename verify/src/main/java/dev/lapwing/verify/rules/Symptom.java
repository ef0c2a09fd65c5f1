package dev.lapwing.verify.rules;

/** The ways in which a solver fails. */
enum Symptom {
    WRONG_ANSWER("a wrong answer"),
    FALSE_POTENTIALS("false potentials"),
    INVALID_ANSWER("an invalid answer"),
    CRASH("a crash"),
    NO_ANSWER("a hang"),
    ALTERED_COSTS("altered costs"),
    /** The evidence is a time, so a smaller problem would show it less surely. */
    QUICKER_AGAIN("work kept between solves"),
    UNREPEATABLE("answers that vary"),
    NOT_THREAD_SAFE("answers that vary beside other threads"),
    NOT_STOPPED("no stop on cancelling");

    final String words;

    Symptom(String words) {
        this.words = words;
    }

    /** Whether a single solve shows it. */
    boolean isOfOneSolve() {
        return compareTo(NO_ANSWER) <= 0;
    }

    boolean canBeShrunk() {
        return this != QUICKER_AGAIN && this != NOT_STOPPED;
    }

    /** Whether one fault could well show as this, and later as the other. */
    boolean accountsFor(Symptom later) {
        return this == later
                || (this == WRONG_ANSWER && later == FALSE_POTENTIALS)
                || (this == FALSE_POTENTIALS && later == WRONG_ANSWER)
                || (this == UNREPEATABLE && later == NOT_THREAD_SAFE);
    }
}
