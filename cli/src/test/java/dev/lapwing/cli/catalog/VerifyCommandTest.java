package dev.lapwing.cli.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lapwing.cli.FaultyProcess;
import dev.lapwing.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyCommandTest {
    @TempDir
    Path folder;

    @Test
    void aSolverThatSolvesNothingGetsAVerdictOfItsOwn() throws Exception {
        Invocation verify = Invocation.of(
                "verify", "--plugin", FaultyProcess.file(folder, "declines"), "--solver", "declines", "--budget", "1s");
        assertThat(verify.status()).isEqualTo(1);
        assertThat(verify.out())
                .containsPattern("skip +permutation +0 of \\d+ solved  too hard")
                .contains("INCONCLUSIVE, as too little was tested: declines")
                .doesNotContain("pass", "no disagreement", "No fault found");
    }

    @Test
    void theAuditRunsAlone() {
        Invocation verify = Invocation.of("verify", "hungarian-n4", "--rule", "complexity");

        assertThat(verify.status()).as(verify.out()).isZero();
        assertThat(verify.out())
                .contains("consistent: claims n^4", "Covered: only the rule complexity")
                .doesNotContain("oracle");
    }

    @Test
    void aProcessThatDoesNotStartIsNotJudged() throws IOException {
        Path plugin = Files.writeString(
                folder.resolve("p.plugin"), "lapwing-plugin 1\nid = p\ncommand = no-such-interpreter p.py");

        Invocation verify = Invocation.of("verify", "--plugin", plugin, "p");

        assertThat(verify.status()).isEqualTo(2);
        assertThat(verify.err()).contains("p cannot be started", "no-such-interpreter");
        assertThat(verify.out()).doesNotContain("FAIL");
    }

    @Test
    void thePrintedReplayFailsToo() throws Exception {
        Invocation verify = Invocation.of(
                "verify",
                "--plugin",
                FaultyProcess.file(folder, "identity"),
                "--solver",
                "identity",
                "--rule",
                "scaling",
                "--out",
                folder);
        assertThat(verify.status()).isEqualTo(1);
        assertThat(verify.out())
                .contains(
                        "with all costs times 2^-20",
                        "is just what the solver got",
                        ",c0,c1",
                        "Its answer: the columns [0, 1]");
        String command = verify.out().replaceAll("(?s).*its replay: lapwing ([^\n]*).*", "$1");
        Invocation replay = Invocation.of((Object[]) command.split(" ", -1));
        assertThat(replay.status()).isEqualTo(1);
        assertThat(replay.out()).contains("FAIL  oracle", "FAILED: identity");
    }
}
