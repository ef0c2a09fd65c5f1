package dev.lapwing.host;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/** What every JVM that Lapwing starts has in common, and how processes are ended. */
public final class Jvms {
    private Jvms() {}

    /** The flags that give another JVM this one's kernel. */
    public static List<String> kernelFlags() {
        List<String> flags = new ArrayList<>();
        try {
            Class.forName("jdk.incubator.vector.Vector", false, null);
            flags.add("--add-modules=jdk.incubator.vector");
        } catch (ClassNotFoundException absent) {
            flags.add("-Dlapwing.kernel=scalar");
        }
        String kernel = System.getProperty("lapwing.kernel");
        if (kernel != null) {
            flags.add("-Dlapwing.kernel=" + kernel);
        }
        return flags;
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

    /** Runs an action on a new thread that does not keep the JVM alive. */
    public static <T> Future<T> inBackground(String name, Callable<T> action) {
        FutureTask<T> task = new FutureTask<>(action);
        Thread thread = new Thread(task, "lapwing-" + name);
        thread.setDaemon(true);
        thread.start();
        return task;
    }
}
