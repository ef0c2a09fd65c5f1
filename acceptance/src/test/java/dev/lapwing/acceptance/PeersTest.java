package dev.lapwing.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PeersTest {
    @TempDir
    Path folder;

    @Test
    void everyPeerSolvesAFileAndIsCertified() throws Exception {
        String table = Shell.run(
                0,
                folder,
                Shell.LAPWING,
                "compare",
                Shell.CHECKOUT.resolve("cli/src/test/resources/cases/one-choice.csv"),
                "--peers",
                "--solvers",
                "jgrapht,ortools,scipy,scipy-sparse");
        assertThat(table.lines().filter(line -> line.matches("\\S+ +35 +certified.*")))
                .hasSize(4);
    }

    @Test
    void everyPeerPassesTheOracle() throws Exception {
        assertThat(Shell.run(
                        0,
                        folder,
                        Shell.LAPWING,
                        "verify",
                        "--peers",
                        "--solver",
                        "jgrapht,ortools,scipy,scipy-sparse",
                        "--rule",
                        "oracle"))
                .contains("No fault found")
                .doesNotContain("skip");
    }

    @Test
    void everyPeerIsTimedUnderJmh() throws Exception {
        Shell.run(
                0,
                folder,
                Shell.LAPWING,
                "bench",
                Shell.briefSuite(
                        folder, "peers = yes\nsolvers = jgrapht, ortools, scipy\nfamilies = uniform-100\nsizes = 12\n"),
                "--out",
                "out");
        assertThat(Files.readAllLines(folder.resolve("out/results.csv")).stream()
                        .skip(1))
                .hasSize(6)
                .allMatch(line -> line.contains(",certified,"));
    }
}
