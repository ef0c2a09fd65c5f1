package dev.lapwing.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Tables and answers as people lay them out: each gives its total or verdict, or a refusal whose advice leads there. */
class LaidOutTablesTest {
    @ParameterizedTest
    @CsvFileSource(files = "src/test/resources/tables/expected.tsv", delimiter = '\t', numLinesToSkip = 1)
    void theResultIsThatOfTheTableShown(String command, String right) {
        check(Path.of("src/test/resources/tables"), command, right);
    }

    @ParameterizedTest
    @CsvFileSource(files = "src/test/resources/exports/expected.tsv", delimiter = '\t', numLinesToSkip = 1)
    void anExportIsReadRightlyOrRefusedWithAdviceThatIs(String command, String right) {
        check(Path.of("src/test/resources/exports"), command, right);
    }

    private static void check(Path folder, String command, String right) {
        Stream<Object> words =
                Arrays.stream(command.split(" ")).map(word -> word.contains(".") ? folder.resolve(word) : word);
        Object[] arguments =
                (command.startsWith("solve") ? Stream.concat(words, Stream.of("--json")) : words).toArray();
        Invocation run = Invocation.of(arguments);
        if (command.startsWith("check")) {
            assertThat(run.status()).as(run.toString()).isEqualTo(right.equals("certified") ? 0 : 1);
        } else if (right.equals("refused")) {
            assertThat(Invocation.followingAdvice(arguments)).isNotEmpty().allMatch(advised -> advised.status() == 0);
        } else {
            Invocation solved = right.endsWith("or refused") && run.status() == 2
                    ? Invocation.followingAdvice(arguments).get(0)
                    : run;
            assertThat(solved.status()).as(solved.err()).isZero();
            assertThat(solved.json().get("cost").asDouble())
                    .isCloseTo(Double.parseDouble(right.replace(" or refused", "")), withinPercentage(1e-7));
        }
    }
}
