package org.cutsurf.newton.cones;

import org.cutsurf.newton.kkt.KktBlock;

/**
 * Bounds on unknowns: each has a positive distance from its limit, and a positive partner.
 *
 * <p>For a variable the distance is a slack, and the partner the bound's multiplier. An inequality is the mirror image:
 * its multiplier is an unknown with the lower bound 0, whose partner is the row's slack.
 */
public final class Orthant implements Cone {
    /** No bounds at all. */
    public static final Orthant NONE = ofVariables(new double[0], new double[0]);

    /** Gondzio's corrector leaves alone a product that is within this factor of its target. */
    private static final double CENTRAL = 10;

    /** The products aim at this multiple of the common target. */
    public final double weight;

    public final int[] unknowns;

    /** 1 for a lower bound, and -1 for an upper one. */
    public final double[] sides;

    public final double[] limits;
    public final double[] distances;
    public final double[] partners;

    /** By how much the next step is to change each product. */
    public final double[] aims;

    /** What each product is to end at. The complementarity counts only what is more than that. */
    public final double[] floors;

    /** 1 for variables, and -1 for multipliers. */
    private final double sense;

    /** By how much the unknown's true distance exceeds the one kept here, since a variable may start outside. */
    private final double[] misses;

    private final double[] distanceSteps;
    private final double[] partnerSteps;

    /** Collects the finite ones among some unknowns' bounds, in the order of the unknowns. */
    private Orthant(double sense, double[] lower, double[] upper, double weight) {
        this.sense = sense;
        this.weight = weight;
        int count = 0;
        for (int u = 0; u < lower.length; u++) {
            count += (Double.isFinite(lower[u]) ? 1 : 0) + (Double.isFinite(upper[u]) ? 1 : 0);
        }
        unknowns = new int[count];
        sides = new double[count];
        limits = new double[count];
        for (int u = 0, k = 0; k < count; u++) {
            for (int side = 1; side >= -1; side -= 2) {
                double limit = side > 0 ? lower[u] : upper[u];
                if (Double.isFinite(limit)) {
                    unknowns[k] = u;
                    sides[k] = side;
                    limits[k++] = limit;
                }
            }
        }
        distances = new double[count];
        partners = new double[count];
        floors = new double[count];
        misses = new double[count];
        aims = new double[count];
        distanceSteps = new double[count];
        partnerSteps = new double[count];
    }

    /** Returns the finite ones among the bounds of some variables. */
    public static Orthant ofVariables(double[] lower, double[] upper) {
        return new Orthant(1, lower, upper, 1);
    }

    /** Does the same for multipliers. */
    public static Orthant ofMultipliers(double[] lower, double[] upper, double weight) {
        return new Orthant(-1, lower, upper, weight);
    }

    /** Returns how far a point is inside one of the bounds. */
    public double distanceAt(int bound, double[] point) {
        return sides[bound] * (point[unknowns[bound]] - limits[bound]);
    }

    @Override
    public int degree() {
        return unknowns.length;
    }

    @Override
    public double complementarity() {
        double sum = 0;
        for (int k = 0; k < unknowns.length; k++) {
            sum += Math.max(0, distances[k] * partners[k] - floors[k]);
        }
        return sum;
    }

    @Override
    public void addResidual(double[] point, double[] residual) {
        for (int k = 0; k < unknowns.length; k++) {
            residual[unknowns[k]] -= sense * sides[k] * partners[k];
            double miss = distanceAt(k, point) - distances[k];
            // Near a limit other than zero, the distance has more digits than the unknown itself.
            misses[k] = Math.abs(miss) > 0x1p-51 * Math.abs(limits[k]) ? miss : 0;
        }
    }

    /** Returns the greatest miss, as of the last residual. */
    public double greatestMiss() {
        double greatest = 0;
        for (int k = 0; k < misses.length; k++) {
            double miss = Math.abs(misses[k]) - 0x1p-48 * distances[k];
            greatest = miss > greatest ? miss : greatest;
        }
        return greatest;
    }

    @Override
    public void addScaling(KktBlock system) {
        for (int k = 0; k < unknowns.length; k++) {
            system.diagonal[unknowns[k]] += sense * partners[k] / distances[k];
        }
    }

    @Override
    public void aim(double target, double secondOrder) {
        for (int k = 0; k < aims.length; k++) {
            double correction = secondOrder == 0 ? 0 : secondOrder * distanceSteps[k] * partnerSteps[k];
            aims[k] = weight * target + floors[k] - distances[k] * partners[k] - correction;
        }
    }

    /** Changes the aim so that the products which a longer step would leave far from a target come nearer (Gondzio). */
    public void centre(double target, double primalLength, double dualLength) {
        double distanceLength = sense > 0 ? primalLength : dualLength;
        double partnerLength = sense > 0 ? dualLength : primalLength;
        double least = weight * target / CENTRAL;
        double most = weight * target * CENTRAL;
        for (int k = 0; k < aims.length; k++) {
            double product =
                    (distances[k] + distanceLength * distanceSteps[k]) * (partners[k] + partnerLength * partnerSteps[k])
                            - floors[k];
            if (product < least - floors[k] / 2) {
                aims[k] += least - product;
            } else if (product > most + floors[k]) {
                aims[k] -= product > 2 * most ? most : product - most;
            }
        }
    }

    @Override
    public void addRightSide(double[] rightSide) {
        for (int k = 0; k < unknowns.length; k++) {
            rightSide[unknowns[k]] += sense * sides[k] * (aims[k] - partners[k] * misses[k]) / distances[k];
        }
    }

    @Override
    public void follow(KktBlock system, StepMeasure measure) {
        double ofDistances = 0;
        double ofPartners = 0;
        double distanceRate = 0;
        double partnerRate = 0;
        double cross = 0;
        double energy = 0;
        for (int k = 0; k < unknowns.length; k++) {
            double distanceStep = sides[k] * system.solution[unknowns[k]] + misses[k];
            double partnerStep = (aims[k] - partners[k] * distanceStep) / distances[k];
            distanceSteps[k] = distanceStep;
            partnerSteps[k] = partnerStep;
            ofDistances += distanceStep * partners[k];
            ofPartners += distances[k] * partnerStep;
            cross += distanceStep * partnerStep;
            double shrinking = -distanceStep / distances[k];
            double fading = -partnerStep / partners[k];
            distanceRate = shrinking > distanceRate ? shrinking : distanceRate;
            partnerRate = fading > partnerRate ? fading : partnerRate;
            energy += distances[k] * partners[k] * (sense > 0 ? shrinking * shrinking : fading * fading);
        }
        measure.primalChange += sense > 0 ? ofDistances : ofPartners;
        measure.dualChange += sense > 0 ? ofPartners : ofDistances;
        measure.crossChange += cross;
        measure.primalRate = Math.max(measure.primalRate, sense > 0 ? distanceRate : partnerRate);
        measure.dualRate = Math.max(measure.dualRate, sense > 0 ? partnerRate : distanceRate);
        measure.energy += energy;
    }

    @Override
    public void advance(double primalLength, double dualLength) {
        double distanceLength = sense > 0 ? primalLength : dualLength;
        double partnerLength = sense > 0 ? dualLength : primalLength;
        for (int k = 0; k < unknowns.length; k++) {
            distances[k] += distanceLength * distanceSteps[k];
            partners[k] += partnerLength * partnerSteps[k];
        }
    }
}
