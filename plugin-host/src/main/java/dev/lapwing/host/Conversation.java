package dev.lapwing.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lapwing.api.Costs;
import dev.lapwing.api.RowReader;
import dev.lapwing.api.Solution;
import dev.lapwing.api.SparseCosts;
import dev.lapwing.api.UnsupportedProblemException;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;

/**
 * Lapwing's side of the process protocol, which docs/plugins.md defines. An instance is named by a hash of its costs,
 * so the process receives it once however often it is solved.
 */
final class Conversation {
    private static final long MOST_BYTES_HELD = 1 << 26;
    private static final int MOST_INSTANCES_HELD = 512;
    private static final int LONGEST_MESSAGE = 1000;
    private static final int LONGEST_NUMBER = 40;

    record Reply(Solution solution, long nanos, Tallies tallies) {}

    /** The process reported that a solve went wrong, and is ready for the next. */
    static final class Failed extends IllegalStateException {
        private static final long serialVersionUID = 1;

        Failed(String what) {
            super("it " + what);
        }
    }

    final Process process;
    final ErrorTail errors;
    /** The thread that talks to the process, so that the caller can stop waiting. */
    final ExecutorService exchanges = Jvms.backgroundThread("process");

    private final OutputStream requests;
    private final InputStream replies;
    /** The size in bytes of each instance that the process holds, oldest first. */
    private final Map<String, Long> held = new LinkedHashMap<>();

    private final AtomicBoolean forgotten = new AtomicBoolean();

    Conversation(Process process) {
        this.process = process;
        this.errors = new ErrorTail(process);
        this.requests = process.getOutputStream();
        this.replies = process.getInputStream();
    }

    String greeting() throws IOException {
        return expect("lapwing 1");
    }

    private String expect(String wanted) throws IOException {
        String line = readLine(LONGEST_MESSAGE);
        if (!line.equals(wanted)) {
            throw rubbish(line, "'" + wanted + "'");
        }
        return line;
    }

    Reply solve(Costs costs, boolean withPotentials) throws IOException, NoSuchAlgorithmException {
        String shape = costs instanceof SparseCosts sparse
                ? "sparse " + costs.rows() + " " + costs.columns() + " " + sparse.pairs()
                : "dense " + costs.rows() + " " + costs.columns();
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        digest.update(shape.getBytes(UTF_8));
        long bytes = writeCosts(costs, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        String name = HexFormat.of().formatHex(digest.digest(), 0, 16);
        if (forgotten.getAndSet(false)) {
            makeRoom(Long.MAX_VALUE / 2);
        }
        if (!held.containsKey(name)) {
            makeRoom(bytes);
            send("load " + name + " " + shape);
            writeCosts(costs, requests);
            requests.flush();
            expect("loaded");
            held.put(name, bytes);
        }
        send("solve " + name);
        requests.flush();
        long longest = LONGEST_MESSAGE + LONGEST_NUMBER * (2L * costs.rows() + costs.columns());
        Tallies tallies = new Tallies();
        String line = readLine(longest);
        for (; Tallies.isTally(line); line = readLine(longest)) {
            if (!tallies.add(line)) {
                throw rubbish(line, Tallies.FORM);
            }
        }
        return parse(line, costs, withPotentials, tallies);
    }

    /** All that the process holds is dropped before the next solve. Any thread may ask for this. */
    void forgetCosts() {
        forgotten.set(true);
    }

    private void makeRoom(long bytes) throws IOException {
        long total = bytes + held.values().stream().mapToLong(Long::longValue).sum();
        while (!held.isEmpty() && (total > MOST_BYTES_HELD || held.size() >= MOST_INSTANCES_HELD)) {
            String oldest = held.keySet().iterator().next();
            total -= held.remove(oldest);
            send("drop " + oldest);
        }
    }

    private void send(String line) throws IOException {
        requests.write((line + "\n").getBytes(UTF_8));
    }

    /**
     * Writes the costs in little-endian order. Sparse costs are written as row starts, then column indices, then
     * values.
     */
    private static long writeCosts(Costs costs, OutputStream out) throws IOException {
        RowReader reader = new RowReader(costs);
        ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * costs.columns() + Integer.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN);
        long bytes = 0;
        for (int part = costs instanceof SparseCosts ? 0 : 2; part <= 2; part++) {
            for (int row = 0; row < costs.rows(); row++) {
                double[] cells = reader.load(row);
                buffer.clear();
                if (part == 0) {
                    (row == 0 ? buffer.putInt(0) : buffer).putInt(reader.to());
                } else if (part == 1) {
                    IntStream.range(reader.from(), reader.to()).forEach(k -> buffer.putInt(reader.column(k)));
                } else {
                    buffer.position(Double.BYTES
                            * buffer.asDoubleBuffer()
                                    .put(cells, reader.from(), reader.to() - reader.from())
                                    .position());
                }
                out.write(buffer.array(), 0, buffer.position());
                bytes += buffer.position();
            }
        }
        return bytes;
    }

    private String readLine(long longest) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = replies.read(); next != '\n'; next = replies.read()) {
            if (next < 0) {
                throw new EOFException();
            }
            if (line.size() > longest) {
                throw rubbish(line.toString(UTF_8), "a line end");
            }
            line.write(next);
        }
        return line.toString(UTF_8).strip();
    }

    private static Reply parse(String line, Costs costs, boolean withPotentials, Tallies tallies) {
        String[] words = line.split(" +", -1);
        int rows = costs.rows();
        int numbers = withPotentials ? 2 * rows + costs.columns() : rows;
        String expected = "'optimal', the nanoseconds and " + numbers + " numbers";
        try {
            if (words[0].equals("optimal") && words.length == 2 + numbers) {
                int[] columnOfRow = Arrays.stream(words, 2, 2 + rows)
                        .mapToInt(Integer::parseInt)
                        .toArray();
                double[] potentials = Arrays.stream(words, 2 + rows, words.length)
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                return new Reply(
                        withPotentials
                                ? new Solution.Optimal(
                                        columnOfRow,
                                        Arrays.copyOf(potentials, rows),
                                        Arrays.copyOfRange(potentials, rows, potentials.length))
                                : new Solution.Optimal(columnOfRow),
                        nanos(words[1]),
                        tallies);
            }
            if (words[0].equals("infeasible") && words.length > 1) {
                return new Reply(
                        new Solution.Infeasible(Arrays.stream(words, 2, words.length)
                                .mapToInt(Integer::parseInt)
                                .toArray()),
                        nanos(words[1]),
                        tallies);
            }
        } catch (NumberFormatException malformed) {
            throw rubbish(line, expected);
        }
        throw rubbish(line, expected);
    }

    /** Parses a time, and raises it to at least 1 ns because times are compared as logarithms. */
    private static long nanos(String word) {
        return Math.max(1, Long.parseUnsignedLong(word));
    }

    private static RuntimeException rubbish(String line, String expected) {
        if (line.startsWith("failed ")) {
            return new Failed(line.substring("failed ".length()).replaceAll("\\p{Cc}", "?"));
        }
        if (line.startsWith("unsupported ")) {
            return new UnsupportedProblemException(line.substring("unsupported ".length()));
        }
        String shown = line.substring(0, Math.min(line.length(), 120)).replaceAll("\\p{Cc}", "?");
        return new IllegalStateException("printed '" + shown + "' where " + expected + " was due, and was ended");
    }
}
