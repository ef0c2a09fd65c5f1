/** The solvers {@code bfs-potentials} and {@code bfs-potentials-n3}. */
module dev.lapwing.solver.bfs {
    requires dev.lapwing.api;
    requires static org.jspecify;

    provides dev.lapwing.api.Solver with
            dev.lapwing.solver.bfs.BfsPotentialsSolver,
            dev.lapwing.solver.bfs.CubicBfsPotentialsSolver;
}
