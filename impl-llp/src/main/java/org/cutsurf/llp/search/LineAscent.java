package org.cutsurf.llp.search;

import org.cutsurf.api.strategy.WorstCases.Peak;

/** Climbs to a local maximum along one coordinate, within a bracket. */
final class LineAscent {
    /** A Newton step below this share of the bracket, and {@link #SMALL_GAIN}, leaves an error of its square. */
    private static final double SMALL_STEP = 1e-4;

    private static final double SMALL_GAIN = 1e-7;

    /** Halving, or the golden section, has reached the last bit after this many steps. */
    private static final int MOST_STEPS = 80;

    private static final double GOLDEN_SHARE = (3 - Math.sqrt(5)) / 2;

    private final Landscape landscape;
    private final int coordinate;
    private final double[] y;
    private double left;
    private double right;
    private double best;
    private double height;

    /** Takes over the start, which lies in the bracket. */
    LineAscent(Landscape landscape, double[] start, double left, double right) {
        this.landscape = landscape;
        coordinate = landscape.layout().freeCoordinates()[0];
        y = start;
        this.left = left;
        this.right = right;
        best = start[coordinate];
    }

    /**
     * Returns the peak.
     *
     * @param relief by how much the heights differ over the whole range
     */
    Peak climb(double relief) {
        if (!(landscape.isPlain() && landscape.profile().hasDerivatives() && newton(relief))) {
            goldenSection();
        }
        y[coordinate] = best;
        return new Peak(y, height);
    }

    /** Takes Newton steps where they stay in the bracket, and halves it elsewhere; false if a slope is undefined. */
    private boolean newton(double relief) {
        double smallStep = SMALL_STEP * (right - left);
        double[] derivatives = new double[2];
        height = Landscape.heightOf(landscape.profile().derivatives(y, coordinate, derivatives));
        double slope = derivatives[0];
        double curvature = derivatives[1];
        for (int step = 0; step < MOST_STEPS && height < Double.POSITIVE_INFINITY; step++) {
            if (Double.isNaN(slope) || (slope == 0 && !(curvature < 0))) {
                return slope == 0 && curvature == 0 && relief == 0;
            }
            left = slope >= 0 ? best : left;
            right = slope <= 0 ? best : right;
            double trial = best - slope / curvature;
            boolean trusted = curvature < 0 && left <= trial && trial <= right && Double.isFinite(curvature);
            if (trusted && Math.abs(trial - best) <= smallStep && slope * (trial - best) <= SMALL_GAIN * relief) {
                probe(trial);
                break;
            }
            trial = trusted && left < trial && trial < right ? trial : left + (right - left) / 2;
            if (!(left < trial && trial < right)) {
                break;
            }
            y[coordinate] = trial;
            if (narrow(trial, Landscape.heightOf(landscape.profile().derivatives(y, coordinate, derivatives)))) {
                slope = derivatives[0];
                curvature = derivatives[1];
            }
        }
        return true;
    }

    private void goldenSection() {
        y[coordinate] = best;
        height = landscape.height(y);
        for (int step = 0; step < MOST_STEPS && height < Double.POSITIVE_INFINITY; step++) {
            double trial = best + GOLDEN_SHARE * ((right - best > best - left ? right : left) - best);
            if (trial == best) {
                break;
            }
            probe(trial);
        }
        y[coordinate] = best;
        height = landscape.height(y);
    }

    private void probe(double trial) {
        if (trial != best) {
            y[coordinate] = trial;
            narrow(trial, landscape.height(y));
        }
    }

    /** Shrinks the bracket around the higher of the best point and a trial; true if that is the trial. */
    private boolean narrow(double trial, double trialHeight) {
        boolean higher = trialHeight > height;
        double loser = higher ? best : trial;
        if (higher) {
            best = trial;
            height = trialHeight;
        }
        left = loser < best ? loser : left;
        right = loser > best ? loser : right;
        return higher;
    }
}
