package dev.lapwing.bench.fork;

import dev.lapwing.bench.results.Answer;
import dev.lapwing.bench.results.Status;
import java.io.Serializable;
import java.util.Map;

/**
 * The first solves of an instance in a fork, whose answers are certified. Only those matrices are timed afterwards.
 *
 * @param detail the checker's verdict
 * @param matrices how many of the instance's matrices were solved
 * @param millis the mean time of those solves
 * @param compilerMillis the time of the compilations that finished during them
 */
public record Probe(
        Status status,
        String detail,
        Answer answer,
        int matrices,
        double millis,
        long compilerMillis,
        Map<String, Double> phaseMillis)
        implements Serializable {}
