package org.cutsurf.report.page;

/** The data of an SVG path, to a tenth of a pixel. */
public final class SvgPath {
    private final StringBuilder data = new StringBuilder();

    /** Writes a label, anchored at its {@code start}, {@code middle} or {@code end}. */
    public static void label(Html html, String text, double x, double y, String anchor) {
        html.element("text", text, "x", pixel(x), "y", pixel(y), "class", anchor);
    }

    /** Lifts the pen to a point. */
    public SvgPath move(double x, double y) {
        return reach(x, y, false);
    }

    /** Draws to a point. */
    public SvgPath line(double x, double y) {
        return reach(x, y, true);
    }

    SvgPath reach(double x, double y, boolean drawing) {
        data.append(drawing ? 'L' : 'M').append(pixel(x)).append(' ').append(pixel(y));
        return this;
    }

    /** Draws a circle, as two arcs. */
    public SvgPath circle(double x, double y, double radius) {
        String arc = "a" + pixel(radius) + " " + pixel(radius) + " 0 1 0 ";
        move(x - radius, y);
        data.append(arc)
                .append(pixel(2 * radius))
                .append(" 0")
                .append(arc)
                .append(pixel(-2 * radius))
                .append(" 0");
        return this;
    }

    void rectangle(double x, double y, double oppositeX, double oppositeY) {
        move(x, y);
        data.append('H').append(pixel(oppositeX)).append('V').append(pixel(oppositeY));
        data.append('H').append(pixel(x)).append('Z');
    }

    private static String pixel(double coordinate) {
        return String.valueOf(Math.round(coordinate * 10) / 10.0);
    }

    @Override
    public String toString() {
        return data.toString();
    }
}
