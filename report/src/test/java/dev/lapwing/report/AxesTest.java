package dev.lapwing.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lapwing.bench.results.Results;
import dev.lapwing.bench.stats.Series;
import dev.lapwing.report.chart.Figure;
import dev.lapwing.report.chart.LogScale;
import dev.lapwing.report.chart.Palette;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.junit.jupiter.api.Test;

class AxesTest {
    private static final Rectangle2D AREA = new Rectangle2D.Double(0, 0, 300, 100);

    private static List<Double> ticks(double low, double high) {
        return LogScale.decades("", low, high, Double::toString)
                .refreshTicks(null, null, AREA, RectangleEdge.BOTTOM)
                .stream()
                .map(NumberTick::getValue)
                .toList();
    }

    private static List<Figure> plots(Measurements run) {
        Results results = run.results();
        return ScalingPlot.of(Series.of(results, "grid"), new Palette(results.solvers()), "grid");
    }

    @Test
    void aShortAxisAlsoHasTicksAtTwoAndFive() {
        assertThat(ticks(1.5, 100)).containsExactly(2.0, 5.0, 10.0, 20.0, 50.0, 100.0);
        assertThat(ticks(0.5, 2000)).containsExactly(1.0, 10.0, 100.0, 1000.0);
    }

    @Test
    void equalFactorsTakeEqualDistances() {
        LogScale axis = LogScale.decades("", 1, 1000, Double::toString);
        assertThat(axis.valueToJava2D(10, AREA, RectangleEdge.BOTTOM)).isCloseTo(100, within(1e-9));
        assertThat(axis.valueToJava2D(100, AREA, RectangleEdge.BOTTOM)).isCloseTo(200, within(1e-9));
    }

    @Test
    void aScalingPlotLabelsItsSizesAndGivesUnits() {
        List<Figure> plots = plots(new Measurements("grid").timed("base", n -> n * n / 1e3, 30, 300, 3000));
        assertThat(plots).extracting(Figure::name).containsExactly("grid-time", "grid-work");
        assertThat(plots.get(0).svg()).contains(">30<", ">300<", ">3000<", ">1 ms<", ">10 s<", ">base<");
        assertThat(plots.get(1).svg()).contains(">1 k<", ">10 M<").doesNotContain("NaN");
    }

    @Test
    void oneSizeMakesNoScalingPlot() {
        assertThat(plots(new Measurements("grid").timed("base", n -> 1, 30))).isEmpty();
    }

    private static String heatMap(double speedUp) {
        Measurements run =
                new Measurements("grid").timed("base", n -> speedUp, 10).timed("other", n -> 1, 10);
        return HeatMap.of(SpeedUpGrid.of(new Study(run.results()))).svg();
    }

    @Test
    void theHeatMapIsBlueForFasterAndOrangeForSlower() {
        String blue = "rgb(74,159,216)";
        String orange = "rgb(240,149,74)";
        assertThat(heatMap(1000)).contains(blue).doesNotContain(orange);
        assertThat(heatMap(0.001)).contains(orange).doesNotContain(blue);
    }

    @Test
    void sixteenSolversAllLookDifferent() {
        List<String> solvers = IntStream.range(0, 16).mapToObj(k -> "s" + k).toList();
        Palette palette = new Palette(solvers);
        assertThat(solvers.stream().map(solver -> List.of(palette.colour(solver), palette.line(solver))))
                .doesNotHaveDuplicates();
    }
}
