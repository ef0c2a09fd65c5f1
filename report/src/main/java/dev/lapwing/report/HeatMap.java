package dev.lapwing.report;

import dev.lapwing.report.chart.Figure;
import dev.lapwing.report.chart.Typography;
import java.awt.Color;
import java.awt.Paint;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.data.xy.DefaultXYZDataset;

/** Draws the speed-ups as colours. Blue is faster and orange slower; the colour is strongest at a factor of 100. */
final class HeatMap implements PaintScale {
    private static final Color FASTER = new Color(0x4A9FD8);
    private static final Color SLOWER = new Color(0xF0954A);

    private HeatMap() {}

    static Figure of(SpeedUpGrid grid) {
        int width = grid.solvers().size();
        int height = grid.rows().size();
        XYBlockRenderer renderer = new XYBlockRenderer();
        renderer.setPaintScale(new HeatMap());
        renderer.setBlockWidth(0.98);
        renderer.setBlockHeight(0.92);
        double[][] squares = new double[3][width * height];
        for (int k = 0; k < width * height; k++) {
            int line = k / width;
            SpeedUpGrid.Entry entry = grid.rows().get(line).entries().get(k % width);
            squares[0][k] = k % width;
            squares[1][k] = line;
            squares[2][k] = Math.log10(entry.ratio());
            XYTextAnnotation text = new XYTextAnnotation(Typography.of(entry.brief()), squares[0][k], line);
            text.setFont(Figure.TEXT);
            renderer.addAnnotation(text);
        }
        DefaultXYZDataset data = new DefaultXYZDataset();
        data.addSeries("speed-up", squares);
        List<String> names = grid.rows().stream()
                .map(row -> Table.printable(row.family()) + ", n = " + row.size())
                .toList();
        XYPlot plot = new XYPlot(data, axis(grid.solvers()), axis(names), renderer);
        plot.getRangeAxis().setInverted(true);
        plot.setDomainAxisLocation(AxisLocation.TOP_OR_LEFT);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        int square = Math.max(130, 10 + 8 * longest(grid.solvers()));
        return Figure.draw(
                "speed-up", grid.title(), plot, false, 40 + 7 * longest(names) + square * width, 60 + 24 * height);
    }

    private static int longest(List<String> names) {
        return names.stream().mapToInt(String::length).max().orElseThrow();
    }

    private static SymbolAxis axis(List<String> names) {
        SymbolAxis axis = new SymbolAxis(null, names.toArray(String[]::new));
        axis.setGridBandsVisible(false);
        axis.setAxisLineVisible(false);
        axis.setTickMarksVisible(false);
        axis.setRange(-0.5, names.size() - 0.5);
        return axis;
    }

    @Override
    public double getLowerBound() {
        return -2;
    }

    @Override
    public double getUpperBound() {
        return 2;
    }

    @Override
    public Paint getPaint(double log) {
        if (Double.isNaN(log)) {
            return new Color(0xDDDDDD);
        }
        Color full = log > 0 ? FASTER : SLOWER;
        IntUnaryOperator mix =
                channel -> (int) (248 + (channel - 248) * Math.sqrt(Math.min(1, Math.abs(log) / getUpperBound())));
        return new Color(
                mix.applyAsInt(full.getRed()), mix.applyAsInt(full.getGreen()), mix.applyAsInt(full.getBlue()));
    }
}
