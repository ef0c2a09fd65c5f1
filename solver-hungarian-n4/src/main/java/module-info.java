/** The solver {@code hungarian-n4}. */
module dev.lapwing.solver.hungarian {
    requires dev.lapwing.api;
    requires static org.jspecify;

    provides dev.lapwing.api.Solver with
            dev.lapwing.solver.hungarian.HungarianSolver;
}
