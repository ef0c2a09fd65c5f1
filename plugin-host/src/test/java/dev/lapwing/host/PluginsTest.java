package dev.lapwing.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lapwing.api.Problem;
import dev.lapwing.api.Solver;
import dev.lapwing.api.UnsupportedProblemException;
import dev.lapwing.assignment.Assigner;
import dev.lapwing.assignment.SolverFailureException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginsTest {
    private static final Problem PROBLEM = Problem.of(new double[][] {{1, 2}, {4, 3}});
    private static final String SERVICE = "META-INF/services/dev.lapwing.api.Solver";

    @TempDir
    Path folder;

    private static Catalog load(Path plugin) {
        return Catalog.load(List.of(plugin.toString()));
    }

    private Path jar(String id, String serviceLine, String body) throws IOException {
        Path source = Files.writeString(folder.resolve("Mine.java"), """
                import dev.lapwing.api.*;
                class Missing {}
                public class Mine implements Solver {
                    %s
                    public SolverInfo info() { return SolverInfo.of("%s", "", 3); }
                    public Solution solve(Costs costs, SolveContext context) { return new Solution.Optimal(new int[] {0, 1}); }
                }""".formatted(body, id));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        Path jar = folder.resolve("mine.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new ZipEntry("Mine.class"));
            Files.copy(folder.resolve("Mine.class"), out);
            out.putNextEntry(new ZipEntry(SERVICE));
            out.write(serviceLine.getBytes(UTF_8));
        }
        return jar;
    }

    @Test
    void aJarWithOneClassWorksHereAndInASandbox() throws Exception {
        Catalog catalog = load(jar("mine", "Mine", ""));
        assertThat(Assigner.using(catalog.solver("mine"))
                        .solve(PROBLEM)
                        .orElseThrow()
                        .cost())
                .isEqualTo(4);
        try (Sandbox sandbox = new Sandbox(catalog.source("mine"), List.of())) {
            assertThat(sandbox.<String>call(solver -> solver.info().id(), Duration.ofMinutes(1)))
                    .isEqualTo("mine");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "jv-n3 | Mine | '' | which Lapwing itself already has",
                "mine | Nope | '' | Nope not found",
                "mine | Mine | Object o = new Missing(); | the class Missing is missing",
                "mine | '' | '' | provides no new solver",
                "a b | Mine | '' | must be 1 to 64 letters"
            })
    void aFaultyJarGetsAClearMessage(String id, String serviceLine, String body, String words) throws IOException {
        Path jar = jar(id, serviceLine, body);
        assertThatThrownBy(() -> load(jar))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("mine.jar", words);
    }

    @Test
    void twoVersionsOfOneJarStandSideBySideUnderLabels() throws Exception {
        Path first = Files.move(jar("mine", "Mine", ""), folder.resolve("v1.jar"));
        Catalog catalog = Catalog.load(List.of("old=" + first, "new=" + jar("mine", "Mine", "int more;")));
        assertThat(catalog.solvers(List.of("mine")))
                .extracting(solver -> solver.info().id())
                .containsExactlyInAnyOrder("mine@old", "mine@new");
        assertThat(catalog.pluginCode(catalog.solver("mine@old")))
                .isNotEqualTo(catalog.pluginCode(catalog.solver("mine@new")));
        try (Sandbox sandbox = new Sandbox(catalog.source("mine@old"), List.of())) {
            assertThat(sandbox.<String>call(solver -> solver.info().id(), Duration.ofMinutes(1)))
                    .isEqualTo("mine@old");
        }
    }

    @Test
    void anEqualsSignInAFilesOwnNameIsNoLabel() throws IOException {
        Path jar = Files.move(jar("mine", "Mine", ""), folder.resolve("k=2.jar"));
        assertThat(load(jar).pluginSolvers()).containsExactly("mine");
    }

    @Test
    void aBrokenJarIsNamed() throws IOException {
        Path jar = Files.writeString(folder.resolve("broken.jar"), "PK not really");
        assertThatThrownBy(() -> load(jar)).hasMessageContaining("broken.jar is not a valid jar");
    }

    private Solver process(String fault) throws IOException {
        return load(Files.writeString(folder.resolve("p.plugin"), """
                lapwing-plugin 1
                id = p
                timeout = 3s
                command = "%s/bin/java" -cp "%s" dev.lapwing.host.ScriptedProcess %s
                """.formatted(
                                System.getProperty("java.home"), ScriptedProcess.classPath(), fault)))
                .solver("p");
    }

    @Test
    void aProcessReceivesAnInstanceOnceAndTimesItself() throws IOException {
        Solver solver = process("none");
        for (int solve = 0; solve < 3; solve++) {
            assertThat(Assigner.using(solver).solve(PROBLEM).orElseThrow().cost())
                    .isEqualTo(4);
        }
        assertThat(((SelfTimed) solver).nanosSpent()).isEqualTo(3);
    }

    @Test
    void aPluginFileMayDeclareItsRangeOfCosts() throws IOException {
        Path file = folder.resolve("r.plugin");
        String start = "lapwing-plugin 1\nid = r\ncommand = run\ncosts = ";
        assertThat(ProcessFile.read(Files.writeString(file, start + "0..9223372036854775807"))
                        .info()
                        .greatestCost())
                .isEqualTo(Math.nextDown(0x1p63));
        assertThat(ProcessFile.read(Files.writeString(file, start + "-0.5 .. 1e6"))
                        .info()
                        .leastCost())
                .isEqualTo(-0.5);
        Files.writeString(file, start + "int");
        assertThatThrownBy(() -> ProcessFile.read(file)).hasMessageContaining("line 4: the range of costs 'int'");
    }

    @ParameterizedTest
    @CsvSource({"crash,boom", "hang,no answer within 3 s", "rubbish,printed 'Segmentation fault?'"})
    void aFaultyProcessIsReportedAndEnded(String fault, String words) throws IOException {
        Assigner assigner = Assigner.using(process(fault));
        Set<ProcessHandle> before = ProcessHandle.current().children().collect(Collectors.toSet());
        assertThatThrownBy(() -> assigner.solve(PROBLEM))
                .isInstanceOf(SolverFailureException.class)
                .hasMessageContaining(words);
        for (ProcessHandle child : ProcessHandle.current()
                .children()
                .filter(process -> !before.contains(process))
                .toList()) {
            assertThat(child.onExit()).succeedsWithin(Duration.ofSeconds(30));
        }
    }

    @Test
    void aProcessMayDeclareALimit() throws IOException {
        Assigner assigner = Assigner.using(process("refuse"));
        assertThatThrownBy(() -> assigner.solve(PROBLEM))
                .isInstanceOf(UnsupportedProblemException.class)
                .hasMessage("too hard");
    }

    @Test
    void aCommandIsWordsAndNotShell() throws IOException {
        Path file = Files.writeString(
                folder.resolve("q.plugin"), "lapwing-plugin 1\nid = q\ncommand = run \"a b\" $(x); * > y");
        assertThat(ProcessFile.read(file).command()).containsExactly("run", "a b", "$(x);", "*", ">", "y");
        Files.writeString(file, "lapwing-plugin 1\nid = q\n\ntraits = quick\ncommand = run");
        assertThatThrownBy(() -> ProcessFile.read(file)).hasMessageContaining("line 4: the trait 'quick'");
    }
}
