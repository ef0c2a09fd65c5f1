/** The solver {@code shortlist}. */
module dev.lapwing.solver.shortlist {
    requires dev.lapwing.api;
    requires dev.lapwing.kernels;
    requires static org.jspecify;

    provides dev.lapwing.api.Solver with
            dev.lapwing.solver.shortlist.ShortlistSolver;
}
