package dev.lapwing.instances.io;

/** A file cannot be read as costs. The message is one line: the file, the place, what was found, and what mends it. */
public final class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    BadInputException(String message) {
        super(message.replaceAll("\\R|\\p{Cc}", " "));
    }
}
