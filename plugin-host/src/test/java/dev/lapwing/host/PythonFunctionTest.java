package dev.lapwing.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lapwing.api.Parameter;
import dev.lapwing.api.SolverInfo;
import dev.lapwing.api.Trait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What needs no Python. The acceptance tests run the functions. */
class PythonFunctionTest {
    @TempDir
    Path folder;

    @Test
    void aFileNamesItsSolverAndMayDeclareTraitsInComments() throws IOException {
        Path file = Files.writeString(folder.resolve("my solver.py"), """
                import math
                # lapwing-plugin 1
                # traits = rectangular   # and no others
                # tolerance = 1e-9
                # [step]
                # type = flag
                # default = no

                # An ordinary comment.
                """);

        SolverInfo info = Catalog.load(List.of("new=" + file + ":best"))
                .solver("my-solver@new")
                .info();

        assertThat(info.has(Trait.RECTANGULAR)).isTrue();
        assertThat(info.tolerance()).isEqualTo(1e-9);
        assertThat(info.parameters()).extracting(Parameter::name).containsExactly("step");
    }

    @Test
    void aMistakeInTheCommentsNamesItsLine() throws IOException {
        Path file =
                Files.writeString(folder.resolve("mine.py"), "import math\n\n# lapwing-plugin 1\n# traits = quick\n");

        assertThatThrownBy(() -> Catalog.load(List.of(file.toString())))
                .hasMessageContaining("mine.py, line 4: the trait 'quick'");
    }

    @Test
    void anotherFunctionOrAnEditIsOtherCode() throws IOException {
        Path file = Files.writeString(folder.resolve("mine.py"), "slow");
        Catalog catalog = Catalog.load(List.of("a=" + file + ":one", "b=" + file + ":other"));
        Map<String, String> before = catalog.pluginCode(catalog.solver("mine@a"));

        assertThat(catalog.pluginCode(catalog.solver("mine@b"))).isNotEqualTo(before);
        Files.writeString(file, "fast");
        assertThat(catalog.pluginCode(catalog.solver("mine@a"))).isNotEqualTo(before);
    }
}
