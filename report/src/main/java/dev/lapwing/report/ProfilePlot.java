package dev.lapwing.report;

import dev.lapwing.bench.stats.Standing;
import dev.lapwing.notation.Durations;
import dev.lapwing.report.chart.Figure;
import dev.lapwing.report.chart.LogScale;
import dev.lapwing.report.chart.Palette;
import java.awt.geom.Line2D;
import java.text.NumberFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * Draws performance profiles: the share of instances that each solver solves within a given factor of the best time.
 * See E. D. Dolan and J. J. Moré, "Benchmarking optimization software with performance profiles", Mathematical
 * Programming 91(2), 201–213, 2002.
 */
final class ProfilePlot {
    private ProfilePlot() {}

    static Figure of(Study study) {
        Palette palette = study.palette;
        List<Standing> standings = Standing.ranking(study.results).stream()
                .filter(standing -> study.shown.contains(standing.solver()))
                .toList();
        double end = 2
                * standings.stream()
                        .flatMapToDouble(standing -> Arrays.stream(standing.ratios()))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(1);
        XYSeriesCollection data = new XYSeriesCollection();
        XYStepRenderer renderer = new XYStepRenderer();
        renderer.setLegendLine(new Line2D.Double(-14, 0, 14, 0));
        for (Standing standing : standings) {
            XYSeries curve = new XYSeries(standing.solver());
            DoubleStream.concat(
                            DoubleStream.of(1, end),
                            Arrays.stream(standing.ratios()).filter(Double::isFinite))
                    .distinct()
                    .forEach(factor -> curve.add(factor, standing.shareWithin(factor)));
            renderer.setSeriesPaint(data.getSeriesCount(), palette.colour(standing.solver()));
            renderer.setSeriesStroke(data.getSeriesCount(), palette.pattern(standing.solver()));
            data.addSeries(curve);
        }
        NumberAxis share = new NumberAxis("share of the instances solved");
        share.setRange(-0.02, 1.02);
        share.setNumberFormatOverride(NumberFormat.getPercentInstance(Locale.ROOT));
        LogScale factor =
                LogScale.decades("within this factor of the best time", 1, end, value -> Durations.digits(value) + "x");
        return Figure.draw(
                "profiles", "Performance profiles", new XYPlot(data, factor, share, renderer), true, 640, 420);
    }
}
