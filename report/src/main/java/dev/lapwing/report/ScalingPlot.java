package dev.lapwing.report;

import dev.lapwing.bench.stats.Estimate;
import dev.lapwing.bench.stats.Point;
import dev.lapwing.bench.stats.Series;
import dev.lapwing.notation.Durations;
import dev.lapwing.report.chart.Figure;
import dev.lapwing.report.chart.LogScale;
import dev.lapwing.report.chart.Palette;
import dev.lapwing.report.chart.Typography;
import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Log-log plots of time and of counted work against size, with 95% bands and guides for n², n³ and n⁴. */
final class ScalingPlot {
    private static final Color GUIDE = new Color(0x999999);

    private ScalingPlot() {}

    /** The plots of a family that has more than one size. */
    static List<Figure> of(Study study, String family) {
        List<Series> shown = study.series(family, study.shown);
        // A plug-in's family may be named anything, and the name goes into a path.
        String name = family.matches("[a-z0-9][\\w:=.+-]{0,99}")
                ? family
                : "Family" + study.families().indexOf(family);
        return shown.isEmpty() ? List.of() : study.draw(() -> of(shown, study.palette, name));
    }

    static List<Figure> of(List<Series> family, Palette palette, String name) {
        String title = family.get(0).family();
        return Stream.of(
                        plot(family, palette, Point::isTimed, Point::time, "time of one solve", Durations::show)
                                .map(plot -> Figure.draw(name + "-time", title + ": time", plot, true, 540, 430)),
                        plot(family, palette, Point::countsWork, Point::work, "cost cells read", Typography::count)
                                .map(plot ->
                                        Figure.draw(name + "-work", title + ": counted work", plot, true, 540, 430)))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<XYPlot> plot(
            List<Series> family,
            Palette palette,
            Predicate<Point> usable,
            Function<Point, Estimate> measure,
            String label,
            DoubleFunction<String> format) {
        List<Point> all = family.stream()
                .flatMap(series -> series.allPoints().stream())
                .filter(usable)
                .toList();
        double[] sizes =
                all.stream().mapToDouble(Point::size).distinct().sorted().toArray();
        if (sizes.length < 2) {
            return Optional.empty();
        }
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        DeviationRenderer renderer = new DeviationRenderer(true, true);
        renderer.setAlpha(0.15f);
        for (Series series : family) {
            YIntervalSeries curve = new YIntervalSeries(Study.label(series));
            series.allPoints().stream().filter(usable).forEach(point -> {
                Estimate y = measure.apply(point);
                curve.add(
                        point.size(),
                        y.value(),
                        y.hasInterval() ? y.low() : y.value(),
                        y.hasInterval() ? y.high() : y.value());
            });
            if (!curve.isEmpty()) {
                int index = data.getSeriesCount();
                data.addSeries(curve);
                renderer.setSeriesPaint(index, palette.colour(series.solver()));
                renderer.setSeriesFillPaint(index, palette.colour(series.solver()));
                renderer.setSeriesShape(index, palette.marker(series.solver()));
                renderer.setSeriesStroke(index, palette.line(series.solver()));
            }
        }
        var values = family.stream()
                .flatMap(series -> series.allPoints().stream().filter(usable).map(measure))
                .mapToDouble(Estimate::value)
                .summaryStatistics();
        double first = sizes[0];
        double last = sizes[sizes.length - 1];
        double top = values.getMax() * 2;
        addGuides(renderer, first, last, values.getMin() / 2, top);
        return Optional.of(new XYPlot(
                data,
                new LogScale(
                        "n",
                        first / 1.1,
                        last * Math.pow(last / first, 0.08),
                        family.get(0).points().stream().mapToDouble(Point::size),
                        size -> Long.toString((long) size)),
                LogScale.decades(label, values.getMin() / 2.5, top * 1.3, format),
                renderer));
    }

    private static void addGuides(DeviationRenderer renderer, double first, double last, double bottom, double top) {
        BasicStroke dotted = new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {2, 3}, 0);
        for (int exponent = 2; exponent <= 4; exponent++) {
            double end = Math.min(last, first * Math.pow(top / bottom, 1.0 / exponent));
            double height = bottom * Math.pow(end / first, exponent);
            renderer.addAnnotation(new XYLineAnnotation(first, bottom, end, height, dotted, GUIDE), Layer.BACKGROUND);
            XYTextAnnotation name = new XYTextAnnotation("  n" + "²³⁴".charAt(exponent - 2), end, height);
            name.setFont(Figure.TEXT);
            name.setPaint(GUIDE.darker());
            name.setTextAnchor(TextAnchor.CENTER_LEFT);
            renderer.addAnnotation(name, Layer.BACKGROUND);
        }
    }
}
