package dev.lapwing.bench.race;

import dev.lapwing.bench.results.Instance;

/** A family at one size, or a file. Solvers are compared place by place. */
record Place(String family, int size) {
    static Place of(Instance instance) {
        return new Place(instance.family(), instance.size());
    }
}
