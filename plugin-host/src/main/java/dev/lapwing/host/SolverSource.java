package dev.lapwing.host;

import dev.lapwing.api.Solver;
import java.io.Serializable;

/** A recipe for a solver that can be sent to another JVM. */
public interface SolverSource extends Serializable {
    /** Makes the solver. */
    Solver create();
}
