package dev.lapwing.bench.fork;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import org.jspecify.annotations.Nullable;

/** The connection between a run and one of its forks, over a socket in a private folder. Each side speaks when the other is done. */
final class Link implements AutoCloseable {
    private final SocketChannel channel;
    private final ObjectOutputStream out;
    private @Nullable ObjectInputStream in;

    Link(SocketChannel channel) throws IOException {
        this.channel = channel;
        out = new ObjectOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)));
    }

    void send(Serializable message) throws IOException {
        out.writeObject(message);
        out.flush();
    }

    Object receive() throws IOException {
        if (in == null) {
            in = new ObjectInputStream(new BufferedInputStream(Channels.newInputStream(channel)));
        }
        try {
            return in.readObject();
        } catch (ClassNotFoundException otherCode) {
            throw new IOException(otherCode);
        }
    }

    boolean isOpen() {
        return channel.isOpen();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
