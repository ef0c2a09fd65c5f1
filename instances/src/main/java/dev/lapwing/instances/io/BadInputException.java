package dev.lapwing.instances.io;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Thrown when a file cannot be read as costs. The message is one line that names the file, the place, what was found,
 * and how to fix it.
 */
public final class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** Null in an exception that an earlier release serialized. */
    private final String @Nullable [] firstLines;

    BadInputException(String message) {
        this(message, List.of());
    }

    BadInputException(String message, List<String> firstLines) {
        super(message.replaceAll("\\R|\\p{Cc}", " "));
        this.firstLines = firstLines.toArray(String[]::new);
    }

    /** The first lines of a table as they were split, under the numbers of its columns. Empty if the file is no table. Show them with the message. */
    public List<String> firstLines() {
        return firstLines == null ? List.of() : List.of(firstLines);
    }
}
