package dev.lapwing.kernels;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Chooses the kernel once. Vector code is far slower than scalar code wherever the JVM cannot compile it. */
final class KernelChoice {
    private static final int NARROWEST_USEFUL_BITS = 256;

    private KernelChoice() {}

    static Kernel choose() {
        if ("scalar".equals(System.getProperty("lapwing.kernel"))) {
            return new ScalarKernel();
        }
        ModuleLayer.boot().findModule("jdk.incubator.vector").ifPresent(KernelChoice.class.getModule()::addReads);
        try {
            return VectorKernel.bits() >= NARROWEST_USEFUL_BITS && optimizingCompilerIsOn()
                    ? new VectorKernel()
                    : new ScalarKernel();
        } catch (LinkageError vectorModuleIsAbsent) {
            return new ScalarKernel();
        }
    }

    private static boolean optimizingCompilerIsOn() {
        String mode = System.getProperty("java.vm.info", "");
        if (mode.contains("interpreted mode") || mode.contains("emulated-client")) {
            return false;
        }
        try {
            HotSpotDiagnosticMXBean flags = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return flags != null
                    && (flags.getVMOption("TieredCompilation").getValue().equals("false")
                            || flags.getVMOption("TieredStopAtLevel").getValue().equals("4"));
        } catch (IllegalArgumentException notHotSpot) {
            return false;
        } catch (LinkageError managementModuleIsAbsent) {
            return true;
        }
    }
}
