package dev.lapwing.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Reader;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Drains a process's standard error, so that it never blocks, and keeps the end for messages. */
final class ErrorTail {
    private static final int KEPT = 1 << 16;
    private static final int LONGEST_QUOTE = 300;

    /** How the runtimes of common languages report what ended a program. The first kind that is there wins, with its last report. */
    private static final List<Pattern> REPORTS = Stream.of(
                    "^Traceback \\(most recent call last\\):\\R(?:[ \\t].*+\\R)++(\\S.*)",
                    "^Exception in thread \".*?\" (.*)",
                    "^terminate called after throwing an instance of (.*(?:\\R +what\\(\\):.*)?)",
                    "^thread '.*?'.*? (panicked at .*\\R.*)",
                    "^((?:panic|fatal error): .*)",
                    "^# +(SIG[A-Z]+ .*)",
                    "^(Unrecognized .*)",
                    "^Error occurred during initialization of .*\\R(.*)",
                    "^(?:Uncaught )?([\\w.]*(?:Error|Exception)\\b.*)",
                    "^(?!WARNING)(.*(?i:error|assert|fatal|exception|segmentation).*)")
            .map(pattern -> Pattern.compile(pattern, Pattern.MULTILINE))
            .toList();

    private static final Map<Integer, String> SIGNALS = Map.of(
            132,
            "an illegal instruction",
            134,
            "an abort",
            136,
            "an arithmetic fault",
            137,
            "killed",
            139,
            "a segmentation fault");

    @SuppressWarnings("JdkObsolete") // One thread writes, and another reads.
    private final StringBuffer tail = new StringBuffer();

    private final Process process;
    private final Future<?> drained;

    ErrorTail(Process process) {
        this.process = process;
        drained = Jvms.inBackground("stderr", () -> {
            try (Reader errors = process.errorReader(UTF_8)) {
                char[] chunk = new char[1 << 12];
                for (int count = errors.read(chunk); count >= 0; count = errors.read(chunk)) {
                    tail.append(chunk, 0, count);
                    if (tail.length() > 2 * KEPT) {
                        tail.delete(0, KEPT);
                    }
                }
            }
            return true;
        });
    }

    /** Describes how the process ended, with the exception or error that it reported. */
    String describeExit() {
        String ending = "stopped answering";
        try {
            if (process.waitFor(2, TimeUnit.SECONDS)) {
                ending = describe(process.exitValue());
                drained.get(1, TimeUnit.SECONDS);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | TimeoutException stillOpen) {
            // The output read so far is enough for the message.
        }
        return ending + quote(tail.toString());
    }

    static String describe(int status) {
        return "ended with status " + status + (SIGNALS.containsKey(status) ? " (" + SIGNALS.get(status) + ")" : "");
    }

    /** Words to follow how a process ended: the error among what it printed, or else its last line, marked as no more than that. */
    static String quote(String printed) {
        String text = printed.substring(Math.max(0, printed.length() - KEPT));
        return REPORTS.stream()
                .flatMap(report -> report.matcher(text).results().reduce((earlier, later) -> later).stream())
                .findFirst()
                .map(report -> ": " + oneLine(report.group(1)))
                .or(() -> text.lines()
                        .filter(line -> !line.isBlank() && !line.matches("(WARNING:|(NOTE: )?Picked up ).*"))
                        .reduce((earlier, later) -> later)
                        .map(line -> "; it last printed '" + oneLine(line) + "'"))
                .orElse("");
    }

    private static String oneLine(String text) {
        String line = text.strip().replaceAll("\\s+", " ").replaceAll("\\p{Cc}", "?");
        return line.substring(0, Math.min(line.length(), LONGEST_QUOTE));
    }
}
