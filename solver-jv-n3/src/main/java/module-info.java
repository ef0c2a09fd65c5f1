/** The solver {@code jv-n3}. */
module dev.lapwing.solver.jv {
    requires dev.lapwing.api;
    requires dev.lapwing.kernels;
    requires static org.jspecify;

    provides dev.lapwing.api.Solver with
            dev.lapwing.solver.jv.JonkerVolgenantSolver;
}
