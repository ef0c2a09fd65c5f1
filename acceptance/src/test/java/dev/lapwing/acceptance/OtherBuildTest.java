package dev.lapwing.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Races today's solver against the same one in a release, which is loaded as a plug-in. */
class OtherBuildTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @Execution(ExecutionMode.CONCURRENT)
    @MethodSource("dev.lapwing.acceptance.Build#releases")
    void aReleaseTakesTurnsWithTodaysCode(Build release) throws Exception {
        Files.writeString(folder.resolve("costs.csv"), "4,1,3\n2,x,5\n3,2,2\n");
        Path suite = Shell.briefSuite(folder, "solvers = jv-n3/scalar, @plugins\nfiles = costs.csv\n");

        Shell.run(0, folder, Shell.LAPWING, "bench", suite, "--plugin", "old=" + release.home(), "--out", "out");

        assertThat(folder.resolve("out/comparisons.csv"))
                .content()
                .contains("costs.csv,3,jv-n3@old/scalar,jv-n3/scalar,");
        assertThat(folder.resolve("out/results.csv")).content().contains("jv-n3@old/scalar,costs.csv,3,0,certified");
    }
}
