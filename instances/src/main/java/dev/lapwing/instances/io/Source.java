package dev.lapwing.instances.io;

import dev.lapwing.instances.io.reading.Reading;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** A file or a stream that is read with {@link Advice} for any refusal. */
final class Source {
    /** Reads bytes. {@code file} holds the same bytes, and is null if there is no such file. */
    interface Reader<T> {
        T read(InputStream bytes, @Nullable Path file, Reading reading) throws IOException;
    }

    private Source() {}

    /** {@code summary} says what a reading has found. */
    static <T> T read(Path file, ReadOptions options, Reader<T> reader, Function<T, Summary> summary) {
        Reading reading = CostFiles.startReading(file.toString(), options);
        if (Files.isDirectory(file)) {
            throw reading.refuse("this is a folder, not a file");
        }
        try {
            if (!Files.isRegularFile(file)) {
                try (InputStream bytes = Files.newInputStream(file)) {
                    return read(bytes, file.toString(), options, reader, summary);
                }
            }
            long size = Files.size(file);
            try {
                return readFile(file, size, reading, reader);
            } catch (BadInputException refusal) {
                throw Advice.on(
                        refusal,
                        reading,
                        options,
                        size > Advice.MOST_BYTES ? null : trial -> summary.apply(readFile(file, size, trial, reader)));
            }
        } catch (IOException failure) {
            throw unreadable(failure, reading);
        }
    }

    /** Leaves the stream open. */
    static <T> T read(
            InputStream bytes, String name, ReadOptions options, Reader<T> reader, Function<T, Summary> summary) {
        Reading reading = CostFiles.startReading(name, options);
        Replay replay = new Replay(bytes);
        try {
            return readOnce(reading.count(replay, 0), null, reading, reader);
        } catch (BadInputException refusal) {
            byte[] all = reading.doubtBehind(refusal).ways().isEmpty() ? null : replay.whole();
            throw Advice.on(
                    refusal,
                    reading,
                    options,
                    all == null
                            ? null
                            : trial -> summary.apply(
                                    readOnce(trial.count(new ByteArrayInputStream(all), 0), null, trial, reader)));
        }
    }

    private static <T> T readFile(Path file, long size, Reading reading, Reader<T> reader) {
        try (InputStream bytes = Files.newInputStream(file)) {
            return readOnce(reading.count(bytes, size), file, reading, reader);
        } catch (IOException failure) {
            throw unreadable(failure, reading);
        }
    }

    static <T> T readOnce(InputStream bytes, @Nullable Path file, Reading reading, Reader<T> reader) {
        try {
            return reader.read(bytes, file, reading);
        } catch (IOException failure) {
            throw unreadable(failure, reading);
        } catch (UncheckedIOException failure) {
            throw unreadable(Objects.requireNonNull(failure.getCause()), reading);
        } catch (OutOfMemoryError exhausted) {
            throw reading.room().exhausted();
        }
    }

    private static BadInputException unreadable(IOException failure, Reading reading) {
        if (failure instanceof NoSuchFileException) {
            return reading.refuse("there is no such file");
        }
        if (failure instanceof AccessDeniedException) {
            return reading.refuse("permission to read it is denied");
        }
        return reading.refuse(
                failure instanceof EOFException || failure instanceof ZipException
                        ? "it is damaged or truncated"
                                + (failure.getMessage() == null ? "" : " (" + failure.getMessage() + ")")
                        : "it cannot be read (" + failure.getMessage() + ")");
    }
}
