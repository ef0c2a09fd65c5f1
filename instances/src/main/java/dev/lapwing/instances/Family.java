package dev.lapwing.instances;

import dev.lapwing.api.Costs;

/** A kind of problem, made at any size from a seed. Outside ones are found with {@link java.util.ServiceLoader}. */
public interface Family {
    /** The name by which users choose the family: letters, digits and dashes. */
    String id();

    /** One line on its costs. */
    String description();

    /** Costs to be minimized, which depend on the arguments alone. {@code size} is that of the smaller side. */
    Costs generate(int size, long seed);
}
