package dev.lapwing.host;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;

/** What every JVM that Lapwing starts has in common, and how processes are ended. */
public final class Jvms {
    private Jvms() {}

    /** The flags that make another JVM use the same kernel, vector or scalar, as this one. */
    public static List<String> kernelFlags() {
        List<String> flags = new ArrayList<>();
        try {
            Class.forName("jdk.incubator.vector.Vector", false, null);
            flags.add("--add-modules=jdk.incubator.vector");
        } catch (ClassNotFoundException absent) {
            flags.add("-Dlapwing.kernel=scalar");
        }
        if ("scalar".equals(System.getProperty("lapwing.kernel"))) {
            flags.add("-Dlapwing.kernel=scalar");
        }
        return flags;
    }

    /** Whether these flags, or those that the environment gives every JVM, have one that matches the pattern. */
    public static boolean isSet(String pattern, List<String> flags) {
        return withEnvironment(flags).stream().anyMatch(flag -> flag.matches(pattern));
    }

    /** The flags that the environment gives every JVM, and then these. */
    public static List<String> withEnvironment(List<String> flags) {
        return Stream.concat(
                        Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
                                .flatMap(name -> Stream.ofNullable(System.getenv(name)))
                                .flatMap(options -> Stream.of(options.split("[\\s\"']+", -1))),
                        flags.stream())
                .toList();
    }

    /** Whether the user has chosen a garbage collector. A JVM that is given two does not start. */
    public static boolean hasCollector(List<String> flags) {
        return isSet("-XX:\\+Use\\w+GC", flags);
    }

    /** Ends this JVM and its children once its parent is gone, even if that was killed. */
    public static void exitWithParent() {
        ProcessHandle.current().parent().ifPresent(parent -> {
            var unused = parent.onExit().thenRun(Jvms::halt);
        });
    }

    static void halt() {
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
        Runtime.getRuntime().halt(0);
    }

    /** Kills a process and all that it started. */
    public static void kill(ProcessHandle process) {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
    }

    /** One thread that does not keep the JVM alive. */
    static ExecutorService backgroundThread(String name) {
        return Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(work, "lapwing-" + name);
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Runs an action on a new daemon thread. */
    public static <T> Future<T> inBackground(String name, Callable<T> action) {
        ExecutorService thread = backgroundThread(name);
        Future<T> result = thread.submit(action);
        thread.shutdown();
        return result;
    }
}
