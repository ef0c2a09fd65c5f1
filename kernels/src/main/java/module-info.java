/** Row scans, each in a Vector API and a scalar form. */
module dev.lapwing.kernels {
    requires static jdk.incubator.vector;
    requires static jdk.management;
    requires static org.jspecify;

    exports dev.lapwing.kernels to
            dev.lapwing.assignment,
            dev.lapwing.solver.jv,
            dev.lapwing.solver.shortlist;
}
