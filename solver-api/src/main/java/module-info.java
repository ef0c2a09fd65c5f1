/** Problems, solutions and the solver SPI. */
@SuppressWarnings("module") // The modules that it exports to are built after it.
module dev.lapwing.api {
    requires static org.jspecify;

    exports dev.lapwing.api;
    exports dev.lapwing.api.naming to
            dev.lapwing.assignment,
            dev.lapwing.host,
            dev.lapwing.instances,
            dev.lapwing.verify;
    exports dev.lapwing.api.points to
            dev.lapwing.assignment,
            dev.lapwing.host,
            dev.lapwing.instances,
            dev.lapwing.kernels,
            dev.lapwing.solver.shortlist,
            dev.lapwing.verify;
    exports dev.lapwing.api.trust to
            dev.lapwing.assignment,
            dev.lapwing.instances,
            dev.lapwing.kernels,
            dev.lapwing.verify;
}
