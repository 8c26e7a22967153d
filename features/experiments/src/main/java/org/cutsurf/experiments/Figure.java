package org.cutsurf.experiments;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.StandardChartTheme;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DefaultDrawingSupplier;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * Charts side by side, in one style.
 *
 * @param panels from left to right
 */
record Figure(List<JFreeChart> panels) {
    private static final int PANEL_WIDTH = 520;
    private static final int HEIGHT = 380;
    private static final double LEAST_BAR = 1e-9;

    /** The palette of Okabe and Ito, which people with colour blindness can tell apart. */
    private static final List<Color> COLOURS = Stream.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9)
            .map(Color::new)
            .toList();

    Figure(JFreeChart... panels) {
        this(List.of(panels));
    }

    static JFreeChart lines(String title, ValueAxis across, ValueAxis up, List<XYSeries> series, boolean marked) {
        XYSeriesCollection data = new XYSeriesCollection();
        series.forEach(data::addSeries);
        return styled(new JFreeChart(title, new XYPlot(data, across, up, new XYLineAndShapeRenderer(true, marked))));
    }

    static JFreeChart bars(String title, String across, String up, CategoryDataset data) {
        JFreeChart chart = styled(ChartFactory.createStackedBarChart(title, across, up, data));
        ((BarRenderer) chart.getCategoryPlot().getRenderer()).setMaximumBarWidth(0.1);
        return chart;
    }

    /** Draws at most one bar for each category, on a fixed scale from {@link #LEAST_BAR} to 1. */
    static JFreeChart logarithmicBars(String title, String across, String up, CategoryDataset data) {
        JFreeChart chart = ChartFactory.createBarChart(title, across, up, data);
        LogAxis axis = logarithmic(up);
        axis.setRange(LEAST_BAR, 1);
        chart.getCategoryPlot().setRangeAxis(axis);
        BarRenderer renderer = (BarRenderer) chart.getCategoryPlot().getRenderer();
        renderer.setBase(LEAST_BAR);
        // This margin lays the two series' bars exactly over one another.
        CategoryAxis categories = chart.getCategoryPlot().getDomainAxis();
        renderer.setItemMargin(
                categories.getLowerMargin() + categories.getUpperMargin() + categories.getCategoryMargin() - 1);
        return styled(chart);
    }

    static NumberAxis linear(String label) {
        NumberAxis axis = new NumberAxis(label);
        axis.setAutoRangeIncludesZero(false);
        return axis;
    }

    static LogAxis logarithmic(String label) {
        LogAxis axis = new LogAxis(label);
        axis.setTickUnit(new NumberTickUnit(1));
        axis.setNumberFormatOverride(new DecimalFormat("0E0", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        return axis;
    }

    private static JFreeChart styled(JFreeChart chart) {
        StandardChartTheme theme = new StandardChartTheme("cutsurf");
        theme.setExtraLargeFont(new Font(Font.SANS_SERIF, Font.BOLD, 14));
        theme.setLargeFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
        theme.setRegularFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
        theme.setPlotBackgroundPaint(Color.WHITE);
        theme.setDomainGridlinePaint(Color.LIGHT_GRAY);
        theme.setRangeGridlinePaint(Color.LIGHT_GRAY);
        theme.setBarPainter(new StandardBarPainter());
        theme.setDrawingSupplier(new DefaultDrawingSupplier(
                COLOURS.toArray(Color[]::new),
                DefaultDrawingSupplier.DEFAULT_OUTLINE_PAINT_SEQUENCE,
                new BasicStroke[] {new BasicStroke(1.8f)},
                DefaultDrawingSupplier.DEFAULT_OUTLINE_STROKE_SEQUENCE,
                DefaultDrawingSupplier.DEFAULT_SHAPE_SEQUENCE));
        theme.apply(chart);
        return chart;
    }

    byte[] png() {
        BufferedImage image = new BufferedImage(PANEL_WIDTH * panels.size(), HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        for (int k = 0; k < panels.size(); k++) {
            panels.get(k).draw(canvas, new Rectangle2D.Double(k * PANEL_WIDTH, 0, PANEL_WIDTH, HEIGHT));
        }
        canvas.dispose();
        try {
            return ChartUtils.encodeAsPNG(image);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
