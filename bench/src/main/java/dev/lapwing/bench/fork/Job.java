package dev.lapwing.bench.fork;

import dev.lapwing.instances.io.ReadOptions;
import java.io.Serializable;
import java.util.List;

/**
 * All that a fork needs to know at its start.
 *
 * @param solver its id, with any arguments
 * @param folder where the paths of cost files start
 */
public record Job(List<String> plugins, String solver, int threads, String folder, ReadOptions readOptions)
        implements Serializable {}
