package dev.lapwing.report;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.lapwing.bench.results.Cell;
import dev.lapwing.bench.results.Results;
import dev.lapwing.bench.results.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class ReportTest {
    @TempDir
    Path folder;

    /** Writes a report in which every stored text is, or starts with, the given one. */
    private Path reportOf(String text) throws IOException {
        Path out = Files.createDirectory(folder.resolve("out"));
        Measurements run = new Measurements(text)
                .noting(text)
                .timed("base", n -> n, 10, 20)
                .timed(text, n -> 2 * n, 10, 20)
                .failed(text + " too", 10, Status.CRASHED);
        assertThat(run.write(out)).isEmpty();
        return out;
    }

    private static List<Path> figures(Path out) throws IOException {
        try (Stream<Path> files = Files.list(out.resolve("figures"))) {
            return files.toList();
        }
    }

    private static Document parse(Path svg) throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
        factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        return factory.newDocumentBuilder().parse(svg.toFile());
    }

    private static List<NamedCsvRecord> samples(Path out) throws IOException {
        try (var csv = CsvReader.builder().ofNamedCsvRecord(out.resolve("results.csv"))) {
            return csv.stream().toList();
        }
    }

    @Test
    void markupInANameStaysTextInThePageAndTheFigures() throws Exception {
        String name = "\"><mark>a&b</mark>";
        Path out = reportOf(name);

        assertThat(out.resolve("report.html"))
                .content()
                .contains("&quot;&gt;&lt;mark&gt;a&amp;b&lt;/mark&gt;")
                .doesNotContain("<mark>");
        assertThat(figures(out)).hasSize(5);
        for (Path figure : figures(out)) {
            Document svg = parse(figure);
            assertThat(svg.getElementsByTagName("mark").getLength()).isZero();
            assertThat(svg.getDocumentElement().getTextContent()).contains(name);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\001b", "a\033b", "a]]>b", "a😀b"})
    void anUnusualCharacterLeavesTheFiguresWellFormed(String name) throws Exception {
        List<Path> figures = figures(reportOf(name));
        assertThat(figures).hasSize(5);
        for (Path figure : figures) {
            assertThat(parse(figure).getDocumentElement().getTextContent()).contains(Table.printable(name));
        }
    }

    @Test
    void aFamilysNameCannotChooseWhereAFigureIsWritten() throws IOException {
        assertThat(figures(reportOf("../../up")))
                .extracting(file -> file.getFileName().toString())
                .contains("Family0-time.svg");
        assertThat(folder.toFile().list()).containsExactly("out");
    }

    @Test
    void noStoredTextBecomesAFormula() throws IOException {
        assertThat(samples(reportOf("=1+1")).stream().flatMap(sample -> sample.getFields().stream()))
                .contains("'=1+1")
                .noneMatch(field -> field.startsWith("="));
    }

    @Test
    void theCsvHasARowForEachSampleAndForEachCellWithoutOne() throws IOException {
        List<NamedCsvRecord> samples = samples(reportOf("other"));
        assertThat(samples).hasSize(4 * 3 + 1);
        assertThat(samples.get(1).getFields()).startsWith("base", "other", "10", "1", "certified", "2", "1", "10.0");
        assertThat(samples.get(1).getField("cost")).isEqualTo("-7");
        assertThat(samples)
                .filteredOn(sample -> sample.getField("millis").isEmpty())
                .extracting(sample -> sample.getField("status"))
                .containsExactly("crashed");
    }

    @Test
    void everyComparisonIsExportedWithItsVerdict() throws IOException {
        new Measurements("grid")
                .timed("base", n -> 4, 10)
                .timed("quick", n -> 2, 10)
                .timed("same", n -> 4, 10)
                .once("vague", 10, 4)
                .write(folder);
        assertThat(Files.readAllLines(folder.resolve("comparisons.csv")))
                .hasSize(7)
                .startsWith("family,size,solver,reference,speedup,low,high,verdict")
                .anyMatch(line -> line.matches("grid,10,quick,base,2.0+,1.9\\d+,2.0\\d+,faster"))
                .anyMatch(line -> line.matches("grid,10,same,quick,0.5.*,slower"))
                .anyMatch(line -> line.matches("grid,10,same,base,.*,equivalent"))
                .anyMatch(line -> line.matches("grid,10,vague,base,1.0+,,,undecided"));
    }

    @Test
    void countersAndPhasesAreTabledPlottedAndExported() throws IOException {
        Measurements run = new Measurements("grid")
                .timed("base", n -> 4, 10)
                .counting("=scans", 0)
                .timed("base", n -> 8, 20)
                .counting("=scans", 1500);
        run.write(folder);
        assertThat(folder.resolve("tables.md"))
                .content()
                .contains("| grid | base | 20 | 1.5 k |", "| grid | base | 20 | 2 ms | 6 ms |");
        assertThat(folder.resolve("figures/base-phases.svg")).content().contains("prepare 25%", "search 75%");
        assertThat(folder.resolve("figures/base-counter-scans.svg"))
                .content()
                .contains(">0<")
                .doesNotContain("NaN");
        assertThat(folder.resolve("counters.csv")).content().contains("base,grid,20,1,'=scans,1500.0");
        assertThat(folder.resolve("phases.csv")).content().hasLineCount(5);
    }

    @Test
    void theMethodNamesUnsteadyCellsAndExtraSizes() throws IOException {
        Results planned = new Measurements("grid")
                .timed("base", n -> 4, 10)
                .disturbed(2, true)
                .timed("base", n -> 8, 20)
                .disturbed(1, false)
                .results();
        List<Cell> extra =
                new Measurements("grid").timed("base", n -> 6, 14).results().cells();
        new Report(new Results(planned.experiments(), planned.cells(), extra), Optional.empty()).write(folder);
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("dropped as disturbed: 3.", "too high: base on grid.", "base on grid at n = 14.")
                .containsSubsequence("1 of 2 cells stayed unsteady, as happens on a busy machine", "<h2>Findings");
        assertThat(List.of("tables.md", "tables.tex"))
                .allSatisfy(
                        file -> assertThat(folder.resolve(file)).content().contains("1 of 2 cells stayed unsteady"));
        assertThat(MethodNotes.warnings(new Measurements("grid")
                        .timed("base", n -> 4, 10)
                        .disturbed(2, true)
                        .results()))
                .isEmpty();
    }

    @Test
    void unitsAndPowersAreSetForEachMediumAndNamesAreLeftAlone() throws IOException {
        new Measurements("runs/n^2.csv")
                .timed("10x-faster", n -> n / 1e3, 10, 20)
                .write(folder);
        assertThat(folder.resolve("report.html"))
                .content()
                .contains(">10 µs<", ">n³<", ">runs/n^2.csv<", ">10x-faster<")
                .doesNotContain("0 us");
        assertThat(folder.resolve("figures/Family0-time.svg")).content().contains("10 µs");
        assertThat(folder.resolve("tables.tex"))
                .content()
                .contains("10 $\\mu$s", "$n^{3}$")
                .doesNotContain("µ");
    }

    @Test
    void aRunWithoutAnyTimeStillGetsAPage() throws IOException {
        Measurements run =
                new Measurements("grid").failed("base", 10, Status.TIMED_OUT).failed("other", 10, Status.UNSUPPORTED);
        run.write(folder);
        assertThat(folder.resolve("report.html")).content().contains("No solver has a time yet", "timed out");
    }
}
