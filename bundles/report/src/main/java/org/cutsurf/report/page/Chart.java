package org.cutsurf.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Series over two axes, as an SVG figure that scales with the page. */
public final class Chart {
    /** Near the width of a column on a desktop and of the whole page on a phone, so that labels keep their size. */
    private static final int WIDTH = 420;

    private static final int USUAL_HEIGHT = 240;
    private static final int TALL_HEIGHT = 400;
    private static final int TOP = 24;
    private static final int RIGHT = 14;
    private static final int BOTTOM = 40;
    private static final double LETTER_WIDTH = 7.6;
    private static final double BAR_SHARE = 0.8;
    private static final double WIDEST_BAR = 36;
    private static final int LONGEST_TITLE = 50;

    private final Axis across;
    private final Axis up;
    private final int height;
    private final double left;
    private final List<Series> drawn = new ArrayList<>();
    private final List<Shade> shades = new ArrayList<>();

    private String explanation = "";

    private record Shade(double strength, List<Point> corners) {}

    private Chart(Axis across, Axis up, int height) {
        this.across = across;
        this.up = up;
        this.height = height;
        this.left = widestLabel(up) + LETTER_WIDTH;
    }

    /** Starts a chart of values along an axis, which shows all of the series. */
    public static Chart of(Axis across, String title, Axis.Scale scale, List<Series> series) {
        DoubleStream values = series.stream()
                .flatMapToDouble(one -> DoubleStream.concat(
                        one.points().stream().mapToDouble(Point::y),
                        one.mark() == Series.Mark.AREA ? DoubleStream.of(0) : DoubleStream.empty()));
        Chart chart = new Chart(across, Axis.around(title, scale, values), USUAL_HEIGHT);
        series.forEach(chart::add);
        return chart;
    }

    /** Starts a chart of a plane, which is about square. */
    public static Chart plane(Axis across, Axis up) {
        return new Chart(across, up, TALL_HEIGHT);
    }

    /** Draws a series over those so far. */
    public Chart add(Series series) {
        if (series.points().stream().anyMatch(Point::isFinite)) {
            drawn.add(series);
        }
        return this;
    }

    /** Shades rectangles behind the series. Each is given by two opposite corners. */
    public void shade(double strength, List<Point> corners) {
        shades.add(new Shade(strength, corners));
    }

    /** Says in the legend what the shades mean. */
    public Chart explain(String meaning) {
        explanation = meaning;
        return this;
    }

    /** Writes the figure under a caption, with a formula below that unless it is empty. */
    public void writeTo(Html html, String caption, String formula) {
        html.open("figure").open("figcaption").element("b", caption);
        if (!formula.isEmpty()) {
            html.element("code", Format.formula(formula));
        }
        html.close().open("svg", "viewBox", "0 0 " + WIDTH + " " + height, "role", "img", "aria-label", caption);
        writeAxes(html);
        shades.forEach(shade -> writeShade(html, shade));
        for (Series series : drawn) {
            html.empty("path", "class", series.style(), "d", outline(series));
            if (series.mark() == Series.Mark.REGION) {
                html.empty("path", "class", "link " + series.colour(), "d", border(series.points()));
            }
        }
        html.close().open("p", "class", "legend");
        for (Series series : drawn) {
            if (!series.label().isEmpty()) {
                html.open("span")
                        .element("i", "", "class", series.style())
                        .text(series.label())
                        .close();
            }
        }
        if (!explanation.isEmpty()) {
            html.element("span", explanation);
        }
        html.close().close();
    }

    private void writeAxes(Html html) {
        SvgPath grid = new SvgPath();
        for (double tick : up.ticks(Integer.MAX_VALUE)) {
            grid.move(left, y(tick)).line(WIDTH - RIGHT, y(tick));
            SvgPath.label(html, up.label(tick), left - 6, y(tick) + 4, "end");
        }
        int room = (int) Math.max(2, (WIDTH - left) / (widestLabel(across) + 2 * LETTER_WIDTH));
        for (double tick : across.ticks(room)) {
            grid.move(x(tick), TOP).line(x(tick), height - BOTTOM);
            double half = across.label(tick).length() * LETTER_WIDTH / 2;
            SvgPath.label(html, across.label(tick), Math.min(x(tick), WIDTH - half), height - BOTTOM + 17, "middle");
        }
        html.empty("path", "class", "grid", "d", grid.toString());
        SvgPath.label(html, Format.shortened(up.title(), LONGEST_TITLE), 0, 13, "start");
        SvgPath.label(
                html,
                Format.shortened(across.title(), LONGEST_TITLE),
                (left + WIDTH - RIGHT) / 2,
                height - 5,
                "middle");
    }

    private static double widestLabel(Axis axis) {
        return LETTER_WIDTH
                * Arrays.stream(axis.ticks(Integer.MAX_VALUE))
                        .mapToInt(tick -> axis.label(tick).length())
                        .max()
                        .orElse(1);
    }

    private void writeShade(Html html, Shade shade) {
        SvgPath cells = new SvgPath();
        for (int k = 0; k < shade.corners().size(); k += 2) {
            Point from = shade.corners().get(k);
            Point to = shade.corners().get(k + 1);
            cells.rectangle(x(from.x()), y(from.y()), x(to.x()), y(to.y()));
        }
        html.empty("path", "class", "cells c0", "opacity", Format.brief(shade.strength()), "d", cells.toString());
    }

    private String outline(Series series) {
        SvgPath outline = new SvgPath();
        double halfBar = Math.min(
                        WIDEST_BAR,
                        BAR_SHARE * (WIDTH - RIGHT - left) / (series.points().size() + 1))
                / 2;
        boolean joined = false;
        for (Point point : series.points()) {
            if (point.isFinite()) {
                double x = x(point.x());
                double y = y(point.y());
                switch (series.mark()) {
                    case DOT -> outline.circle(x, y, 4.2);
                    case RING -> outline.circle(x, y, 3);
                    case AREA -> outline.rectangle(x - halfBar, y(0), x + halfBar, y);
                    default -> outline.reach(x, y, joined);
                }
            }
            joined = point.isFinite();
        }
        return outline.toString();
    }

    /** Traces a polygon, except where it only follows the frame: the region goes on beyond that. */
    private String border(List<Point> corners) {
        SvgPath border = new SvgPath();
        for (int k = 0; k <= corners.size(); k++) {
            Point from = corners.get((k + corners.size() - 1) % corners.size());
            Point to = corners.get(k % corners.size());
            boolean framed = across.endsAt(from.x(), to.x()) || up.endsAt(from.y(), to.y());
            border.reach(x(to.x()), y(to.y()), k > 0 && !framed);
        }
        return border.toString();
    }

    private double x(double value) {
        return left + clamped(across.share(value)) * (WIDTH - RIGHT - left);
    }

    private double y(double value) {
        return height - BOTTOM - clamped(up.share(value)) * (height - BOTTOM - TOP);
    }

    private static double clamped(double share) {
        return Math.max(0, Math.min(1, share));
    }
}
