package dev.lapwing.bench.fork;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lapwing.bench.results.Instance;
import dev.lapwing.bench.results.StoredJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.AverageTimeResult;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ResultRole;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.ScalarResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;

/** A cell's samples in JMH's own format. A fork serves many cells, so JMH has no such record of its own. */
public final class JmhRecord {
    private static final double OPERATIONS = 1000;

    private JmhRecord() {}

    /** The record for the times of one solve, which are given by fork and then turn. */
    public static JsonNode of(
            BenchmarkParams params,
            String solver,
            Instance instance,
            double[][] millis,
            @Nullable Double allocatedBytes)
            throws IOException {
        List<BenchmarkResult> forks = Arrays.stream(millis)
                .map(turns -> new BenchmarkResult(
                        params,
                        Arrays.stream(turns)
                                .mapToObj(turn -> iteration(params, turn, allocatedBytes))
                                .toList()))
                .toList();
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        ResultFormatFactory.getInstance(ResultFormatType.JSON, new PrintStream(json, true, UTF_8))
                .writeOut(List.of(new RunResult(params, forks)));
        ObjectNode fields =
                (ObjectNode) StoredJson.MAPPER.readTree(json.toByteArray()).get(0);
        fields.put("forks", millis.length)
                .put("measurementIterations", millis[0].length)
                .putObject("params")
                .put("family", instance.family())
                .put("seed", Long.toString(instance.seed()))
                .put("size", Integer.toString(instance.size()))
                .put("solver", solver);
        return fields;
    }

    private static IterationResult iteration(BenchmarkParams params, double millis, @Nullable Double allocatedBytes) {
        IterationResult iteration = new IterationResult(params, params.getMeasurement(), null);
        iteration.addResult(new AverageTimeResult(
                ResultRole.PRIMARY, "solve", OPERATIONS, Math.round(millis * 1e6 * OPERATIONS), TimeUnit.MILLISECONDS));
        if (allocatedBytes != null) {
            iteration.addResult(new ScalarResult("gc.alloc.rate.norm", allocatedBytes, "B/op", AggregationPolicy.AVG));
        }
        return iteration;
    }
}
