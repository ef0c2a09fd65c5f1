package dev.lapwing.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each release beside today's code. Whatever the release offers must still be there, and more may be. */
class ReleasedCommandsTest {
    private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z][a-z-]*) {2,}\\S");
    /** Matches where the help defines a flag, and not where a description mentions one. */
    private static final Pattern FLAG = Pattern.compile("(?m)^[ *]{2}(?:(-\\w), | {4})?(--?\\w[\\w-]*)");

    @TempDir
    Path folder;

    @BeforeEach
    void writeInputs() throws IOException {
        Files.writeString(folder.resolve("wide.csv"), ",p,q,r\nAnn,1,6,8\nBo,6,9,20\n");
        Files.writeString(folder.resolve("blocked.csv"), "1,x\n2,x\n");
        Files.writeString(folder.resolve("best.txt"), "Ann,p\nBo,q\n");
        Files.writeString(folder.resolve("worse.txt"), "Ann,p\nBo,r\n");
    }

    private String run(Build build, int status, String words) throws Exception {
        return Shell.results(status, folder, build.command(words));
    }

    private static List<Build> releasesAndToday() throws IOException {
        return Stream.concat(Build.releases().stream(), Stream.of(Build.TODAY)).toList();
    }

    /** Such as "solve" and "solve --json". */
    private Set<String> commandsAndFlags(Build build) throws Exception {
        String help = run(build, 0, "--help");
        Set<String> found = new TreeSet<>(flags("lapwing", help));
        for (String command :
                COMMAND.matcher(help).results().map(line -> line.group(1)).toList()) {
            found.add(command);
            found.addAll(flags(command, run(build, 0, command + " --help")));
        }
        return found;
    }

    private static List<String> flags(String command, String help) {
        return FLAG.matcher(help)
                .results()
                .flatMap(line -> Stream.concat(Stream.ofNullable(line.group(1)), Stream.of(line.group(2))))
                .map(flag -> command + " " + flag)
                .toList();
    }

    @ParameterizedTest
    @Execution(ExecutionMode.CONCURRENT)
    @MethodSource("dev.lapwing.acceptance.Build#releases")
    void everyCommandAndFlagRemains(Build release) throws Exception {
        Set<String> released = commandsAndFlags(release);
        assertThat(released).contains("lapwing --version", "completion", "solve -h", "solve --json", "generate --size");
        assertThat(commandsAndFlags(Build.TODAY)).containsAll(released);
    }

    /** Suites and scripts name solvers and families by id. */
    @ParameterizedTest
    @Execution(ExecutionMode.CONCURRENT)
    @CsvSource({"solvers, jv-n3", "families, machol-wien"})
    void everyIdRemains(String command, String example) throws Exception {
        List<String> today = firstWords(run(Build.TODAY, 0, command));
        for (Build release : Build.releases()) {
            List<String> released = firstWords(run(release, 0, command));
            assertThat(released).contains(example);
            assertThat(today).as("the ids of %s", release).containsAll(released);
        }
    }

    /** The first column of a table, without its header and the notes below it. */
    private static List<String> firstWords(String table) {
        return table.lines()
                .skip(1)
                .filter(line -> line.matches("\\S+ {2,}.*"))
                .map(line -> line.substring(0, line.indexOf(' ')))
                .toList();
    }

    @ParameterizedTest
    @Execution(ExecutionMode.CONCURRENT)
    @CsvSource({
        "1.0.0, 0, solve wide.csv --maximize, .pairs[].rowLabel STRING",
        "1.0.0, 3, solve blocked.csv, .witness.rows[] NUMBER",
        "1.0.0, 0, solve blocked.csv --partial, .partial BOOLEAN",
        "1.0.0, 0, solve wide.csv --unmatched-cost 4, .objective NUMBER",
        "1.0.0, 0, solve wide.csv --best 2, .solutions[].cost NUMBER",
        "1.0.0, 0, solve wide.csv --bottleneck, .bottleneck NUMBER",
        "1.0.0, 0, solve wide.csv --sensitivity, .ranges[].high NUMBER",
        "1.0.0, 0, solvers, [].id STRING",
        "1.1.0, 0, solve wide.csv --per-row 1..2, .pairs[].rowLabel STRING",
        "1.1.0, 3, solve blocked.csv --per-column 1, .status STRING",
        "1.1.0, 0, solve wide.csv --solver greedy, .cost NUMBER",
        "1.1.0, 0, compare wide.csv --solvers jv-n3 --solvers greedy, [].solver STRING"
    })
    void everyJsonKeyRemainsWithItsType(String since, int status, String command, String example) throws Exception {
        Set<String> today = JsonShape.of(run(Build.TODAY, status, command + " --json"));
        for (Build release : Build.releasesSince(since)) {
            Set<String> released = JsonShape.of(run(release, status, command + " --json"));
            assertThat(released).contains(example);
            assertThat(today).as("the keys of %s", release).containsAll(released);
        }
    }

    @ParameterizedTest
    @Execution(ExecutionMode.CONCURRENT)
    @CsvSource({
        "0, check wide.csv best.txt",
        "1, check wide.csv worse.txt",
        "2, solve absent.csv",
        "2, solve wide.csv --no-such-flag",
        "3, explain blocked.csv",
        "4, solve --points line.txt line.txt --metric squared --solver hungarian-n4 --time-limit 1ms"
    })
    void everyExitStatusKeepsItsMeaning(int status, String command) throws Exception {
        List<String> points = new ArrayList<>();
        for (int k = 0; k < 2000; k++) {
            points.add(k + "," + k % 7);
        }
        Files.write(folder.resolve("line.txt"), points);
        for (Build build : releasesAndToday()) {
            assertThat(Shell.run(status, folder, build.command(command))).isNotBlank();
        }
    }
}
