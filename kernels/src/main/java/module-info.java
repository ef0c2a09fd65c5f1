/** Row scans, each in a Vector API and a scalar form. */
module dev.lapwing.kernels {
    // The Vector API is read at run time. Requiring it here would make javac warn everyone who depends on this.
    requires static jdk.management;
    requires static org.jspecify;

    exports dev.lapwing.kernels to
            dev.lapwing.assignment,
            dev.lapwing.solver.jv,
            dev.lapwing.solver.shortlist;
}
