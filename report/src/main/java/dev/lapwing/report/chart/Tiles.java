package dev.lapwing.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;

/** Draws a map: a grid of coloured tiles, each of which also says in words what its colour means. */
public final class Tiles {
    public static final Color GREY = new Color(0xECECEC);

    /** A headline, and under it a remark, which may be empty or have two lines. */
    public record Tile(String headline, String remark, Color colour) {
        public static final Tile BLANK = new Tile("", "", Color.WHITE);
    }

    /** The name of the rows or columns, which may be empty, and their labels. */
    public record Side(String name, List<String> labels) {}

    private Tiles() {}

    /** The function is given a row and a column. A map that is too wide for the page is turned, if that helps. */
    public static Figure draw(
            String name, String title, Side rows, Side columns, BiFunction<Integer, Integer, Tile> tiles) {
        int count = columns.labels().size();
        if (count > 8 && rows.labels().size() < count) {
            return draw(name, title, columns, rows, (row, column) -> tiles.apply(column, row));
        }
        XYPlot plot =
                grid(Scale.ofLabels(columns.name(), columns.labels()), Scale.ofLabels(rows.name(), rows.labels()));
        plot.setDomainAxisLocation(AxisLocation.TOP_OR_LEFT);
        int width = Math.max(60, widest(columns.labels().stream()));
        int height = 27;
        for (int row = 0; row < rows.labels().size(); row++) {
            for (int column = 0; column < count; column++) {
                Tile tile = tiles.apply(row, column);
                fill(plot, column - 0.5, column + 0.5, row, tile.colour());
                List<String> remarks = tile.remark().lines().limit(2).toList();
                double step = remarks.size() > 1 ? 0.28 : 0.38;
                double top = row - step * remarks.size() / 2;
                write(plot, tile.headline(), column, top, Figure.TEXT.deriveFont(Font.BOLD));
                width = Math.max(width, Typography.width(tile.headline()) * 8 / 7);
                for (int line = 0; line < remarks.size(); line++) {
                    write(plot, remarks.get(line), column, top + step * (line + 1), Figure.TEXT.deriveFont(11f));
                    width = Math.max(width, Typography.width(remarks.get(line)));
                }
                height = Math.max(height, 27 + 13 * remarks.size());
            }
        }
        int total = 70 + widest(rows.labels().stream()) + (width + 12) * count;
        return Figure.draw(
                name,
                title,
                plot,
                false,
                Math.max(total, Typography.width(title) * 7 / 5 + 20),
                (columns.name().isEmpty() ? 60 : 80) + height * rows.labels().size());
    }

    /** An empty plot whose first row is at the top. */
    static XYPlot grid(Scale across, Scale down) {
        XYPlot plot = new XYPlot(null, across, down, new XYLineAndShapeRenderer());
        down.setInverted(true);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        return plot;
    }

    /** Colours a part of a row. JFreeChart's own boxes stay empty on an inverted axis. */
    static void fill(XYPlot plot, double left, double right, int row, Color colour) {
        double[] corners = {left, row - 0.5, right, row - 0.5, right, row + 0.5, left, row + 0.5};
        plot.addAnnotation(new XYPolygonAnnotation(corners, new BasicStroke(2), Color.WHITE, colour));
    }

    static void write(XYPlot plot, String text, double x, double y, Font font) {
        if (!text.isEmpty()) {
            XYTextAnnotation annotation = new XYTextAnnotation(Typography.of(Typography.printable(text)), x, y);
            annotation.setFont(font);
            plot.addAnnotation(annotation);
        }
    }

    static int widest(Stream<String> texts) {
        return texts.mapToInt(Typography::width).max().orElse(0);
    }
}
