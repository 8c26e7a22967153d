package org.cutsurf.report.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/**
 * One thing drawn in a chart.
 *
 * @param label for the legend; empty to leave it out
 * @param mark how it is drawn
 * @param colour a class of the style sheet
 * @param points where; those that are not finite are skipped, and break a line
 */
public record Series(String label, Mark mark, String colour, List<Point> points) {
    /** How many colours the style sheet has for series that mean nothing good or bad. */
    public static final int COLOURS = 6;

    /** The ways to draw points. Each is also a class of the style sheet. */
    public enum Mark {
        /** Joined up. */
        LINE,
        /** Joined up, for what is only there to compare with. */
        DASHED,
        /** A filled dot at each. */
        DOT,
        /** An open dot at each. */
        RING,
        /** A bar from zero to each. */
        AREA,
        /** The outline of a polygon, faintly filled. */
        REGION,
        /** A filled polygon. */
        COMMON
    }

    /** Returns one of the neutral colours. */
    public static String colour(int index) {
        return "c" + index % COLOURS;
    }

    /** Returns the area between two curves over the same positions. */
    public static Series band(String label, String colour, List<Point> lower, List<Point> upper) {
        List<Point> corners = new ArrayList<>(upper);
        Collections.reverse(corners);
        corners.addAll(lower);
        return new Series(label, Mark.COMMON, colour, corners);
    }

    String style() {
        return mark.name().toLowerCase(Locale.ROOT) + " " + colour;
    }
}
