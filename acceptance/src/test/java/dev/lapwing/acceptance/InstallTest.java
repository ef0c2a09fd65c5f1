package dev.lapwing.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Lapwing away from its checkout: the archive, an application that depends on it, and the plug-in template. */
class InstallTest {
    @TempDir
    Path folder;

    /** This JDK, and any that the property lapwing.jdks lists. */
    private static List<Path> javas() {
        return Arrays.stream(
                        (System.getProperty("java.home") + File.pathSeparator + System.getProperty("lapwing.jdks", ""))
                                .split(File.pathSeparator, -1))
                .filter(home -> !home.isEmpty())
                .map(home -> Path.of(home, "bin", "java"))
                .toList();
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void theArchiveRunsUnderAPathWithASpace() throws Exception {
        Path place = Files.createDirectory(folder.resolve("my tools"));
        Shell.run(
                0,
                place,
                "tar",
                "xzf",
                Shell.CHECKOUT.resolve("distribution/target/lapwing-1.2.0.tar.gz"),
                "--strip-components=1");
        Path launcher = place.resolve("lapwing");

        assertThat(Shell.run(0, folder, launcher, "solve", place.resolve("examples/chores.csv")))
                .contains("Total: 6");
        assertThat(Shell.run(
                        0,
                        folder,
                        launcher,
                        "bench",
                        Shell.briefSuite(folder, "solvers = shortlist\nfamilies = two-cost\nsizes = 9\n")))
                .contains("report.html");
        assertThat(Shell.run(0, folder, launcher, "solvers", "--peers"))
                .contains("KuhnMunkres", "NetworkSimplex", "the peer ortools is left out");
        ProcessBuilder withoutCompiler = Shell.command(folder, launcher, "solvers", "--peers");
        withoutCompiler.environment().put("CXX", "no-such-compiler");
        assertThat(Shell.run(0, withoutCompiler))
                .contains("the peer lemon is left out", "g++ liblemon-dev", "no-such-compiler")
                .doesNotContain("NetworkSimplex");
        assertThat(place.resolve("plugins/lemon").toFile().list())
                .containsOnly("README.md", "lapwing.hpp", "lemon.plugin", "solver.cpp");
        assertThat(Shell.run(0, place, "bash", "-c", ". ./lapwing-completion.bash && complete -p lapwing"))
                .contains("_complete_lapwing");
        assertThat(place.resolve("lapwing.cmd")).exists();
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void oneDependencyWorksOnTheClassPathAndTheModulePath() throws Exception {
        Shell.run(0, folder, "cp", "-R", Shell.CHECKOUT.resolve("acceptance/src/test/resources/consumer"), "consumer");
        Path project = folder.resolve("consumer");
        Shell.run(0, project, "mvn", "-B", "-q", "compile", "dependency:copy-dependencies");
        assertThat(project.resolve("target/dependency").toFile().list())
                .containsExactlyInAnyOrder(
                        "assignment-1.2.0.jar",
                        "kernels-1.2.0.jar",
                        "solver-api-1.2.0.jar",
                        "solver-shortlist-1.2.0.jar");

        String classes = "target/classes" + File.pathSeparator + "target/dependency";
        for (Path java : javas()) {
            for (String flag : List.of("-Dno.vector.flag", "--add-modules=jdk.incubator.vector")) {
                String onClassPath = Shell.run(0, project, java, flag, "-cp", classes + "/*", "consumer.Main");
                assertThat(onClassPath)
                        .contains(
                                flag.startsWith("-D") ? "4545100 by shortlist on scalar" : "4545100 by shortlist on ");
                assertThat(Shell.run(0, project, java, flag, "-p", classes, "-m", "consumer/consumer.Main"))
                        .isEqualTo(onClassPath);
            }
        }
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void theTemplateBuildsOutsideAndPlugsIn() throws Exception {
        Shell.run(0, folder, "cp", "-R", Shell.CHECKOUT.resolve("plugins/template"), "mine");
        assertThat(Shell.run(0, folder.resolve("mine"), "mvn", "-B", "package"))
                .contains("Tests run: 38, Failures: 0, Errors: 0, Skipped: 1");
        Path suite = Shell.briefSuite(folder, "solvers = my-solver\nfamilies = my-family\nsizes = 9\n");
        assertThat(Shell.run(0, folder, Shell.LAPWING, "bench", suite, "--plugin", "mine/target/my-solver.jar"))
                .contains("my-solver takes");
    }
}
