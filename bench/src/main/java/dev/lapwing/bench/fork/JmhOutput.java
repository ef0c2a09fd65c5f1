package dev.lapwing.bench.fork;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.format.OutputFormat;

/** Takes JMH's result of each iteration as it comes, and keeps the end of what the fork's JVM prints, for messages. */
final class JmhOutput implements OutputFormat {
    private static final int KEPT = 2000;

    final BlockingQueue<IterationResult> results = new LinkedBlockingQueue<>();
    private final StringBuilder printed = new StringBuilder();

    @Override
    public void iterationResult(
            BenchmarkParams benchmark, IterationParams params, int iteration, IterationResult data) {
        results.add(data);
    }

    @Override
    public synchronized void write(int b) {
        printed.append((char) (b & 0xFF));
        if (printed.length() > 2 * KEPT) {
            printed.delete(0, KEPT);
        }
    }

    @Override
    public void write(byte[] bytes) {
        for (byte b : bytes) {
            write(b);
        }
    }

    /** The last lines that say something. */
    synchronized String lastWords() {
        List<String> lines = printed.toString()
                .lines()
                .map(String::strip)
                .filter(line ->
                        !line.matches("#?|WARNING:.*|(NOTE: )?Picked up .*|at .*|\\d+ compiler directives added"))
                .toList();
        return String.join(" ", lines.subList(Math.max(0, lines.size() - 3), lines.size()));
    }

    @Override
    public void iteration(BenchmarkParams benchmark, IterationParams params, int iteration) {}

    @Override
    public void startBenchmark(BenchmarkParams benchmark) {}

    @Override
    public void endBenchmark(BenchmarkResult result) {}

    @Override
    public void startRun() {}

    @Override
    public void endRun(Collection<RunResult> result) {}

    @Override
    public void print(String text) {}

    @Override
    public void println(String text) {}

    @Override
    public void verbosePrintln(String text) {}

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
