package dev.lapwing.host;

import dev.lapwing.api.Solver;
import dev.lapwing.api.UnsupportedProblemException;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;

/** The main class of a {@link Sandbox}'s JVM. It reads a {@link SolverSource}, then runs one task after another. */
final class SandboxWorker {
    /** Comes before each message, so that what native code prints in between can be skipped. */
    private static final long MARK = 0xF14C_6170_7769_6E67L;

    static final String OUT_OF_MEMORY = "ran out of memory in a heap of ";

    /** The reply when a task throws. */
    record Thrown(String description) implements Serializable {}

    private SandboxWorker() {}

    public static void main(String[] args) {
        OutputStream replies = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
        InputStream requests = System.in;
        System.setOut(System.err);
        System.setIn(InputStream.nullInputStream());
        Jvms.exitWithParent();
        try {
            try {
                Solver solver = ((SolverSource) receive(requests)).create();
                send("ready", replies);
                while (true) {
                    send(((Sandbox.Task<?>) receive(requests)).run(solver), replies);
                }
            } catch (RuntimeException | Error thrown) {
                send(new Thrown(describe(thrown)), replies);
            }
        } catch (IOException | ClassNotFoundException parentIsGone) {
            System.err.println(parentIsGone);
        } finally {
            Jvms.halt();
        }
    }

    private static String describe(Throwable thrown) {
        if (thrown instanceof OutOfMemoryError) {
            return OUT_OF_MEMORY + (Runtime.getRuntime().maxMemory() >> 20) + " MB";
        }
        if (thrown instanceof UnsupportedProblemException) {
            return "it declined a problem: " + thrown.getMessage();
        }
        return thrown instanceof IllegalArgumentException ? String.valueOf(thrown.getMessage()) : "threw " + thrown;
    }

    static void send(Serializable message, OutputStream out) throws IOException {
        out.write(ByteBuffer.allocate(Long.BYTES).putLong(MARK).array());
        ObjectOutputStream objects = new ObjectOutputStream(out);
        objects.writeObject(message);
        objects.flush();
    }

    static Object receive(InputStream in) throws IOException, ClassNotFoundException {
        for (long window = 0; window != MARK; ) {
            int next = in.read();
            if (next < 0) {
                throw new EOFException();
            }
            window = (window << 8) | next;
        }
        return new ObjectInputStream(in).readObject();
    }
}
