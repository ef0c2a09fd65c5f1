package dev.lapwing.bench;

import dev.lapwing.api.Solver;
import dev.lapwing.assignment.Assigner;
import dev.lapwing.assignment.Solvers;
import dev.lapwing.host.Catalog;
import dev.lapwing.host.Fingerprint;
import dev.lapwing.host.SelfTimed;
import dev.lapwing.instances.Family;
import dev.lapwing.kernels.Kernels;
import dev.lapwing.verify.Judge;
import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.openjdk.jmh.runner.Runner;

/** Hashes the code behind an experiment, so that results of changed code are never resumed as if they were the same. */
final class CodeFingerprint {
    /** A class from each module that is timed with every solver, makes the instances, or certifies the answers. */
    private static final Map<String, Class<?>> SHARED = Map.of(
            "the module solver-api", Solver.class,
            "the module kernels", Kernels.class,
            "the module assignment", Assigner.class,
            "the module instances", Family.class,
            "the module plugin-host", Catalog.class,
            "the module verify", Judge.class,
            "the module bench", Plan.class,
            "JMH", Runner.class);

    private CodeFingerprint() {}

    /** The hash of each piece of code, under a name for messages. */
    static Map<String, String> of(Catalog catalog, Collection<String> solvers, Collection<String> families)
            throws IOException {
        Map<String, String> hashes = new TreeMap<>();
        for (Map.Entry<String, Class<?>> module : SHARED.entrySet()) {
            hashes.put(module.getKey(), Fingerprint.ofModule(module.getValue()));
        }
        for (String id : families) {
            catalog.pluginCode(catalog.family(id))
                    .forEach((file, hash) -> hashes.put(file + " of the family " + id, hash));
        }
        for (String id : solvers) {
            Solver solver = catalog.solver(id);
            Map<String, String> code = catalog.pluginCode(solver);
            code.forEach((file, hash) -> hashes.put(file + " of the solver " + id, hash));
            if (code.isEmpty()) {
                addBuiltIn(solver, hashes);
            } else if (!(solver instanceof SelfTimed) && !catalog.isFromOtherBuild(id)) {
                // A plug-in in Java can call any of these.
                for (Solver installed : Solvers.installed()) {
                    addBuiltIn(installed, hashes);
                }
            }
        }
        return hashes;
    }

    private static void addBuiltIn(Solver solver, Map<String, String> hashes) throws IOException {
        hashes.put("the solver " + solver.info().id(), Fingerprint.ofModule(solver.getClass()));
    }
}
