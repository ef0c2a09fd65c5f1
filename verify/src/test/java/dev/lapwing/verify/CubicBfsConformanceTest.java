package dev.lapwing.verify;

import dev.lapwing.api.Solver;
import dev.lapwing.assignment.Solvers;

class CubicBfsConformanceTest extends ConclusiveKit {
    @Override
    protected Solver solver() {
        return Solvers.named("bfs-potentials-n3");
    }
}
