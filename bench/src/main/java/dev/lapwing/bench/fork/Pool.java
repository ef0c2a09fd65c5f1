package dev.lapwing.bench.fork;

import dev.lapwing.api.Problem;
import dev.lapwing.bench.results.Instance;
import dev.lapwing.host.Catalog;
import dev.lapwing.instances.Family;
import dev.lapwing.instances.io.CostFiles;
import java.nio.file.Path;

/**
 * The matrices of an instance. Solving one small matrix repeatedly lets the branch predictor learn it, so a small instance has many.
 * The first is the one that the family generates from the instance's seed.
 */
final class Pool {
    private static final int CELLS = 1 << 18;
    private static final int MOST_MATRICES = 256;
    private static final long SEED_STRIDE = 1_000_000_007;

    private Pool() {}

    static int size(Instance instance) {
        return instance.file()
                ? 1
                : (int) Math.max(1, Math.min(MOST_MATRICES, CELLS / ((long) instance.size() * instance.size())));
    }

    static Problem matrix(Job job, Instance instance, int index) {
        if (instance.file()) {
            return CostFiles.read(Path.of(job.folder()).resolve(instance.family()), job.readOptions())
                    .problem();
        }
        Family family = Catalog.load(job.plugins()).family(instance.family());
        return Problem.of(family.generate(instance.size(), instance.seed() + index * SEED_STRIDE));
    }
}
