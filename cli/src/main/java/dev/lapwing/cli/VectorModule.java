package dev.lapwing.cli;

/**
 * Loads the Vector API into the running JVM, as the JDK loads its own agents. The flag {@code --add-modules} does the
 * same, but prints a warning on every run that cannot be turned off, and slows the start.
 */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    static void load() {
        if (ModuleLayer.boot().findModule(NAME).isPresent()) {
            return;
        }
        try {
            // The jar's manifest opens this package to it.
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
        } catch (ReflectiveOperationException | RuntimeException unavailable) {
            // The scalar kernel runs instead, and every result says which one ran.
        }
    }
}
