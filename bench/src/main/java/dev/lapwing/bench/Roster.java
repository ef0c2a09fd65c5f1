package dev.lapwing.bench;

import dev.lapwing.api.Solver;
import dev.lapwing.api.SolverInfo;
import dev.lapwing.bench.fork.Failure;
import dev.lapwing.bench.fork.Fork;
import dev.lapwing.bench.fork.Job;
import dev.lapwing.bench.race.Race;
import dev.lapwing.bench.results.Suite;
import dev.lapwing.host.Catalog;
import dev.lapwing.host.Jvms;
import dev.lapwing.host.Sandbox;
import dev.lapwing.host.SelfTimed;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The solvers of a run, and the JVMs in which they are checked and timed. */
record Roster(Plan plan, Catalog catalog) implements Race.Entrants {
    private Solver solver(String name) {
        return catalog.solver(Entrant.parse(name).id());
    }

    @Override
    public SolverInfo info(String solver) {
        return solver(solver).info();
    }

    @Override
    public boolean isProcess(String solver) {
        return solver(solver) instanceof SelfTimed;
    }

    @Override
    public boolean mayUseVectors(String solver) {
        // A plug-in in Java may call a built-in solver without declaring that one's kernel.
        return !isProcess(solver)
                && (catalog.isFromPlugin(solver(solver))
                        || info(solver).kernel().startsWith("vector"));
    }

    @Override
    public Fork start(String solver, List<String> ownFlags, long turnMillis) throws IOException {
        Entrant entrant = Entrant.parse(solver);
        Suite suite = plan.experiment().suite();
        List<String> flags = new ArrayList<>(Jvms.kernelFlags());
        if (!Jvms.hasCollector(suite.jvmFlags()) && !Jvms.isSet("-Xmn.*|-Xmx.*", suite.jvmFlags())) {
            // No collector threads compete for the cores, and a small young generation is reused within the warm-up. A
            // growing one would time the operating system's page faults, which can outweigh a small solve tenfold.
            flags.addAll(List.of("-XX:+UseSerialGC", "-Xmn32m"));
        }
        flags.addAll(archiveFlags());
        flags.addAll(ownFlags);
        flags.addAll(entrant.jvmFlags(suite));
        return Fork.start(
                new Job(
                        catalog.plugins(),
                        entrant.id(),
                        entrant.threads(),
                        plan.folder().toString(),
                        plan.readOptions()),
                flags,
                turnMillis);
    }

    /** The flags that give another JVM the launcher's archive of classes, if this one has it. */
    private static List<String> archiveFlags() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(flag -> flag.startsWith("-XX:SharedArchiveFile="))
                .flatMap(flag -> Stream.of(flag, "-Xlog:disable"))
                .toList();
    }

    /** Why a solver is not timed; empty if it passes the cross-check. */
    Optional<Failure> crossCheck(String solver) {
        Entrant entrant = Entrant.parse(solver);
        try (Sandbox sandbox = new Sandbox(
                catalog.source(entrant.id()), entrant.jvmFlags(plan.experiment().suite()))) {
            return SmallCheck.of(sandbox, catalog.plugins());
        }
    }
}
