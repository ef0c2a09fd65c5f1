package dev.lapwing.bench.results;

/**
 * What was run.
 *
 * @param id a hash of all that decides the results: suite, solvers' code, input files and Java version
 * @param command the command line that repeats it
 * @param cellCount how many cells it has, over all shards
 */
public record Experiment(String id, Suite suite, String command, int cellCount) {}
