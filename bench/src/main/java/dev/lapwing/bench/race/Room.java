package dev.lapwing.bench.race;

import com.sun.management.OperatingSystemMXBean;
import dev.lapwing.host.Jvms;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Shares the machine's memory among the forks that are alive together. Each gets a limit on its heap, so that their sum fits. */
final class Room {
    private static final long MB = 1 << 20;
    /** What a JVM takes beside its heap. */
    private static final long OVERHEAD = 150 * MB;

    private static final long LEAST_HEAP = 350 * MB;
    /** More JVMs than this would make a round too long for its turns to be close in time. */
    private static final int MOST_SHARES = 32;
    /** A process plug-in holds copies of the costs outside the heap. */
    private static final int SHARES_OF_PROCESS = 3;

    private static final Pattern HEAP = Pattern.compile("-Xmx(\\d{1,15})([kKmMgGtT]?)");

    private final long total;
    private final long usable;
    /** The heap that the user's flags give each fork; 0 if they leave it open. */
    private final long chosenHeap;

    Room(long total, long available, List<String> jvmFlags) {
        this.total = total;
        this.usable = Math.min(total * 3 / 4, available * 9 / 10) - 2 * OVERHEAD;
        this.chosenHeap = Jvms.withEnvironment(jvmFlags).stream()
                .map(HEAP::matcher)
                .filter(Matcher::matches)
                .mapToLong(flag -> Long.parseLong(flag.group(1))
                        << (flag.group(2).isEmpty()
                                ? 0
                                : 10 * (1 + "kmgt".indexOf(flag.group(2).toLowerCase(Locale.ROOT)))))
                .reduce((earlier, later) -> later)
                .orElse(0);
    }

    static Room ofThisMachine(List<String> jvmFlags) {
        long total = ((OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getTotalMemorySize();
        // The JVM's own figure for free memory leaves out the file cache, which is as good as free.
        try (Stream<String> lines = Files.lines(Path.of("/proc/meminfo"))) {
            long available = lines.filter(line -> line.startsWith("MemAvailable:"))
                    .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
                    .findFirst()
                    .orElse(total);
            return new Room(total, available, jvmFlags);
        } catch (IOException notLinux) {
            return new Room(total, total, jvmFlags);
        }
    }

    /** How many forks fit at once. */
    int shares() {
        long each = OVERHEAD + (chosenHeap > 0 ? chosenHeap : LEAST_HEAP);
        return (int) Math.max(1, Math.min(MOST_SHARES, usable / each));
    }

    static int sharesOf(boolean isProcess) {
        return isProcess ? SHARES_OF_PROCESS : 1;
    }

    /** Divides solvers, in their order, into heats of about equal size that take at most so many shares, or hold one solver. */
    static List<List<String>> heats(List<String> solvers, Predicate<String> isProcess, int most) {
        int all = solvers.stream()
                .mapToInt(each -> sharesOf(isProcess.test(each)))
                .sum();
        int count = (all + most - 1) / most;
        int even = (all + count - 1) / count;
        List<List<String>> heats = new ArrayList<>();
        int taken = even;
        for (String solver : solvers) {
            int shares = sharesOf(isProcess.test(solver));
            if (taken + shares > even) {
                heats.add(new ArrayList<>());
                taken = 0;
            }
            heats.get(heats.size() - 1).add(solver);
            taken += shares;
        }
        return heats;
    }

    /** The flag that limits the heap of each fork in a heat. A fork that runs alone gets half of the memory at least. */
    List<String> heapFlags(int forks, int shares) {
        long heap = Math.max(forks == 1 ? total / 2 : LEAST_HEAP, usable / shares - OVERHEAD);
        return chosenHeap > 0 ? List.of() : List.of("-Xmx" + heap / MB + "m");
    }
}
