package org.cutsurf.llp.search;

import java.util.Arrays;
import org.cutsurf.api.strategy.WorstCases.Peak;
import org.cutsurf.llp.geometry.Block;
import org.cutsurf.llp.geometry.Layout;
import org.jspecify.annotations.Nullable;

/** Climbs to a local maximum in any number of coordinates: the spectral projected gradient method. */
public final class ProjectedAscent {
    /** Enough for a rough peak among several; a concave function's one peak gets {@link #THOROUGH}. */
    static final int BRIEF = 100;

    /** A tangent bound is only as tight as the gradient is small, which takes many steps if it is ill-conditioned. */
    public static final int THOROUGH = 5000;

    /** A step may fall to the lowest of this many earlier heights, which lets it follow a narrow ridge. */
    private static final int MEMORY = 8;

    /** The climb ends at a step below this share of the set's width. */
    private static final double SETTLED = 1e-13;

    /** A brief climb ends earlier: the height errs by only the square of this. */
    private static final double ROUGHLY_SETTLED = 1e-9;

    /** No step aims farther than this many widths of the set, or projecting would lose digits. */
    private static final double LONGEST = 16;

    /** Stands in for an infinite slope, as of a root at zero. */
    private static final double STEEP = 1e100;

    /** An inexact projection jitters for ever, so then a climb ends after so many steps that neither gain nor shrink. */
    private static final int IDLE_STEPS = 30;

    private final Landscape landscape;
    private final int patience;
    private final int[] free;

    /** The width of each coordinate's block; one block has one scale, so that its projection stays Euclidean. */
    private final double[] widths;

    /** Prepares for climbs in one landscape. */
    public ProjectedAscent(Landscape landscape) {
        this.landscape = landscape;
        Layout layout = landscape.layout();
        patience = layout.free().stream().allMatch(Block::projectsExactly) ? THOROUGH : IDLE_STEPS;
        free = layout.freeCoordinates();
        widths = new double[layout.lower().length];
        for (Block block : layout.free()) {
            double width = 0;
            for (int k = block.offset(); k < block.end(); k++) {
                width = Math.max(width, layout.upper()[k] - layout.lower()[k]);
            }
            Arrays.fill(widths, block.offset(), block.end(), width);
        }
    }

    /**
     * Returns the peak above a member of the set.
     *
     * @param stride the length of the first step, as a share of the set's width
     */
    public Peak climb(double[] start, double stride, int steps) {
        double settled = steps > BRIEF ? SETTLED : ROUGHLY_SETTLED;
        Point point = new Point(start.clone());
        Point best = point;
        double noise = steps > BRIEF ? landscape.noise(point.y) : 0;
        double[] recent = new double[MEMORY];
        Arrays.fill(recent, point.height);
        double highest = point.height;
        double rate = stride / point.steepness;
        double shortest = Double.POSITIVE_INFINITY;
        int idle = 0;
        for (int step = 0;
                step < steps && idle < patience && point.steepness > 0 && point.height < Double.POSITIVE_INFINITY;
                step++) {
            double floor = point.height;
            for (double height : recent) {
                floor = Math.min(floor, height);
            }
            Point next = advance(point, Math.min(rate, LONGEST / point.steepness), floor - noise, settled);
            if (next == null) {
                break;
            }
            double length = distance(point.y, next.y);
            idle = next.height > highest + noise || length < shortest / 2 ? 0 : idle + 1;
            shortest = idle == 0 ? Math.min(shortest, length) : shortest;
            rate = spectralRate(point, next);
            point = next;
            recent[step % MEMORY] = point.height;
            highest = Math.max(highest, point.height);
            // Near the top the heights differ only by rounding, while the slopes still improve.
            best = point.height >= highest - noise ? point : best;
        }
        return landscape.visit(best.y);
    }

    /** Returns the first point towards the projected step that is not below a floor; null if the climb has settled. */
    private @Nullable Point advance(Point from, double rate, double floor, double settled) {
        double[] target = from.y.clone();
        for (int k : free) {
            target[k] += rate * widths[k] * widths[k] * from.slopes[k];
        }
        landscape.layout().project(target);
        double length = distance(from.y, target);
        for (double share = 1; share * length > settled; share /= 4) {
            double[] y = target.clone();
            if (share < 1) {
                for (int k : free) {
                    y[k] = from.y[k] + share * (target[k] - from.y[k]);
                }
                landscape.layout().project(y);
            }
            Point next = new Point(y);
            if (next.height >= floor) {
                return next;
            }
        }
        return null;
    }

    /** Returns the longest move of a coordinate, as a share of its set's width. */
    private double distance(double[] from, double[] to) {
        double length = 0;
        for (int k : free) {
            length = Math.max(length, Math.abs(to[k] - from[k]) / widths[k]);
        }
        return length;
    }

    /** Returns the inverse of the curvature along the last step, after Barzilai and Borwein. */
    private double spectralRate(Point from, Point to) {
        double squares = 0;
        double bend = 0;
        for (int k : free) {
            double step = to.y[k] - from.y[k];
            squares += step * step / (widths[k] * widths[k]);
            bend += step * (from.slopes[k] - to.slopes[k]);
        }
        boolean singular = from.steepness > Math.sqrt(STEEP);
        return bend > 0 && !singular ? squares / bend : Double.POSITIVE_INFINITY;
    }

    private final class Point {
        final double[] y;
        final double[] slopes;
        final double height;
        final double steepness;

        Point(double[] y) {
            this.y = y;
            slopes = new double[y.length];
            height = landscape.slopes(y, slopes);
            double greatest = 0;
            for (int k : free) {
                slopes[k] = Double.isNaN(slopes[k]) ? 0 : Math.max(-STEEP, Math.min(STEEP, slopes[k]));
                greatest = Math.max(greatest, Math.abs(slopes[k]) * widths[k]);
            }
            steepness = greatest;
        }
    }
}
