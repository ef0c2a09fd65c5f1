package dev.lapwing.verify;

import dev.lapwing.api.Solver;
import dev.lapwing.assignment.Solvers;

class GreedyConformanceTest extends ConclusiveKit {
    @Override
    protected Solver solver() {
        return Solvers.named("greedy");
    }
}
