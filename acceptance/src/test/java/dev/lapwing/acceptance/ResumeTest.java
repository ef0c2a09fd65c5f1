package dev.lapwing.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumeTest {
    @TempDir
    Path folder;

    private Map<Path, String> storedCells() throws IOException {
        Map<Path, String> cells = new HashMap<>();
        try (var files = Files.newDirectoryStream(folder.resolve("out/cells"), "*.json")) {
            for (Path file : files) {
                cells.put(file, Files.readString(file));
            }
        }
        return cells;
    }

    @Test
    void aKilledRunResumesAndLosesNoFinishedCell() throws Exception {
        Path suite = Shell.briefSuite(folder, "solvers = jv-n3/scalar\nfamilies = two-cost\nsizes = 10, 20, 30, 40\n");
        Object[] command = {Shell.LAPWING, "bench", suite, "--out", "out"};
        Process first = Shell.command(folder, command).start();
        assertThat(first.inputReader(UTF_8).lines().anyMatch(line -> line.startsWith("[2/4")))
                .isTrue();
        List<ProcessHandle> orphans = first.descendants().toList();
        first.destroyForcibly().waitFor();
        Map<Path, String> finished = storedCells();

        assertThat(Shell.run(0, folder, command)).contains("Resuming: " + finished.size() + " of 4 cells");
        assertThat(storedCells()).hasSize(4).containsAllEntriesOf(finished);
        assertThat(orphans)
                .isNotEmpty()
                .allSatisfy(orphan -> assertThat(orphan.onExit()).succeedsWithin(Duration.ofMinutes(1)));
    }
}
