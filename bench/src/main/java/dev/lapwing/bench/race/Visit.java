package dev.lapwing.bench.race;

import dev.lapwing.bench.results.Instance;
import java.util.List;

/** An instance, and the solvers that take turns on it. */
public record Visit(Instance instance, List<String> solvers) {}
