package dev.lapwing.instances.io;

import dev.lapwing.instances.io.reading.CountingStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A stream that keeps what has been read from it, as long as that is little, so that {@link Advice} can read it again. */
final class Replay extends CountingStream {
    private final long most = Math.min(Advice.MOST_BYTES, Runtime.getRuntime().maxMemory() / 64);
    private @Nullable ByteArrayOutputStream kept = new ByteArrayOutputStream();

    Replay(InputStream source) {
        super(source);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int read = super.read(into, offset, length);
        kept = count() > most ? null : kept;
        if (kept != null && read > 0) {
            kept.write(into, offset, read);
        }
        return read;
    }

    /** All the bytes, or null if they are too many or cannot be had. */
    byte @Nullable [] whole() {
        byte[] rest = new byte[1 << 16];
        try {
            while (kept != null) {
                if (read(rest, 0, rest.length) < 0) {
                    return Objects.requireNonNull(kept).toByteArray();
                }
            }
            return null;
        } catch (IOException failure) {
            return null;
        }
    }
}
