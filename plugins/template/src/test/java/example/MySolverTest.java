package example;

import dev.lapwing.api.Solver;
import dev.lapwing.verify.SolverConformanceKit;

class MySolverTest extends SolverConformanceKit {
    @Override
    protected Solver solver() {
        return new MySolver();
    }
}
