package dev.lapwing.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher in a folder of its own, on a script that stands in for Java and notes how it was called. */
class LauncherTest {
    private static final String JAVA = """
            #!/bin/sh
            echo "$*" >>"$JAVA_HOME/calls"
            for word; do
              case $word in -XX:ArchiveClassesAtExit=*) [ -f "$JAVA_HOME/cannot" ] || echo classes >"${word#*=}" ;; esac
            done
            """;

    @TempDir
    Path folder;

    private Path home;

    @BeforeEach
    void install() throws IOException {
        home = Files.createDirectories(folder.resolve("here/lib")).getParent();
        Files.copy(Shell.LAPWING, home.resolve("lapwing"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.setLastModifiedTime(Files.createFile(home.resolve("lapwing.jar")), FileTime.fromMillis(0));
    }

    /** Starts it twice, and returns the calls of Java. */
    private List<String> calls(String jdk) throws Exception {
        Path java = Files.createDirectories(folder.resolve(jdk).resolve("bin")).resolve("java");
        if (!Files.exists(java)) {
            assertThat(Files.writeString(java, JAVA).toFile().setExecutable(true))
                    .isTrue();
        }
        Path calls = Files.writeString(folder.resolve(jdk).resolve("calls"), "");
        ProcessBuilder command = Shell.command(folder, home.resolve("lapwing"));
        command.environment().put("JAVA_HOME", folder.resolve(jdk).toString());
        Shell.run(0, command);
        Shell.run(0, command);
        return Files.readAllLines(calls);
    }

    @Test
    void eachJdkAndEachFolderGetsAnArchiveOfItsOwn() throws Exception {
        assertThat(calls("one")).hasSize(3).last().asString().contains("SharedArchiveFile");
        assertThat(calls("other")).hasSize(3);
        assertThat(calls("one")).hasSize(2);
        home = Files.move(home, folder.resolve("there"));
        assertThat(calls("one")).hasSize(3);
    }

    @Test
    void anArchiveThatCannotBeMadeIsTriedOnce() throws Exception {
        Files.createFile(Files.createDirectory(folder.resolve("old")).resolve("cannot"));

        assertThat(calls("old")).hasSize(3).noneMatch(call -> call.contains("SharedArchiveFile"));
    }

    @Test
    void aMissingLocaleAndAnotherCollectorDoNoHarm() throws Exception {
        ProcessBuilder command = Shell.command(
                folder,
                "sh",
                "-c",
                "name=$(printf 'caf\\303\\251.csv'); printf '4,1\\n2,5\\n' >$name; \"$0\" verify jv-n3 --replay $name; status=$?; rm $name; exit $status",
                Shell.LAPWING);
        command.environment().remove("LC_ALL");
        command.environment().putAll(Map.of("LANG", "xx_YY.UTF-8", "JAVA_TOOL_OPTIONS", "-XX:+UseG1GC -Xms1g"));

        assertThat(Shell.run(0, command)).contains("No fault found");
    }
}
