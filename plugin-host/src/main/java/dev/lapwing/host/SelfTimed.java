package dev.lapwing.host;

/** A solver that runs in another process and measures its own time, so that communication is not counted. */
public interface SelfTimed {
    /** The nanoseconds that all its solves so far took. */
    long nanosSpent();

    /**
     * Starts the process unless it is running, so that the next solve need not wait for that.
     *
     * @throws IllegalStateException if it does not start
     */
    void start();

    /** Makes the next solve send its costs again, though the process may still hold them from an earlier one. */
    void forgetCosts();

    /** The process gave an answer that is no assignment, or that contradicts itself. */
    final class InvalidAnswerException extends IllegalStateException {
        private static final long serialVersionUID = 1;

        InvalidAnswerException(String message, Throwable cause) {
            super(message, cause);
        }
    }

    /** The process took longer than its plug-in file allows, and was ended. */
    final class NoAnswerException extends IllegalStateException {
        private static final long serialVersionUID = 1;

        NoAnswerException(String message) {
            super(message);
        }
    }
}
