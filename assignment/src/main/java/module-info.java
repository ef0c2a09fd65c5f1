/** Solves any assignment problem with any solver, and proves the answer. */
module dev.lapwing.assignment {
    requires transitive dev.lapwing.api;
    requires dev.lapwing.kernels;
    requires static org.jspecify;

    exports dev.lapwing.assignment;

    uses dev.lapwing.api.Solver;
}
