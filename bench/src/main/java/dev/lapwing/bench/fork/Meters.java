package dev.lapwing.bench.fork;

import com.sun.management.OperatingSystemMXBean;
import com.sun.management.ThreadMXBean;
import dev.lapwing.api.Solver;
import dev.lapwing.host.SelfTimed;
import dev.lapwing.host.SolverClock;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.locks.LockSupport;

/** What a fork reads around a turn, beside JMH's clock. */
final class Meters {
    /** Operating systems count a process's time in steps of about 10 ms. */
    private static final long PAUSE_NANOS = 30_000_000;

    private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private long[] threadIds = {};
    private long allocated;
    private long ownNanos;
    private long compiled;

    void start(Solver solver) {
        compiled = compilerMillis();
        threadIds = threads.getAllThreadIds();
        ownNanos = SolverClock.nanos(solver);
        allocated = allocatedBy(threadIds);
    }

    Order.Turned stop(Solver solver, long solves) {
        double bytes = (double) Math.max(0, allocatedBy(threadIds) - allocated);
        double own = (double) (SolverClock.nanos(solver) - ownNanos) / 1e6;
        return new Order.Turned(
                solver instanceof SelfTimed ? own / (double) solves : Double.NaN,
                bytes / (double) solves,
                compilerMillis() - compiled);
    }

    /** The time of all compilations that have finished. */
    static long compilerMillis() {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        return compiler != null && compiler.isCompilationTimeMonitoringSupported()
                ? compiler.getTotalCompilationTime()
                : 0;
    }

    private long allocatedBy(long[] ids) {
        long sum = 0;
        for (long bytes : threads.getThreadAllocatedBytes(ids)) {
            sum += Math.max(0, bytes);
        }
        return sum;
    }

    /** The compiler reports only finished work. A method that it is still at shows as processor time while nothing is solved. */
    static boolean isBusyInPause() {
        OperatingSystemMXBean system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        long before = system.getProcessCpuTime();
        long end = System.nanoTime() + PAUSE_NANOS;
        while (System.nanoTime() < end) {
            LockSupport.parkNanos(end - System.nanoTime());
        }
        return system.getProcessCpuTime() - before > PAUSE_NANOS / 3;
    }
}
