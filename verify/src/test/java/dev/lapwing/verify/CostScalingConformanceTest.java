package dev.lapwing.verify;

import dev.lapwing.api.Solver;
import dev.lapwing.assignment.Solvers;

class CostScalingConformanceTest extends ConclusiveKit {
    @Override
    protected Solver solver() {
        return Solvers.named("cost-scaling");
    }
}
