package org.cutsurf.newton;

import java.util.List;
import org.cutsurf.api.problem.UncertaintySet;

/**
 * The worst case over a set with flat faces, which is a small linear programme.
 *
 * <p>Its central path has no closed form. A warm start therefore mixes the last solution with a point far inside, in the
 * proportion that gives the products asked for.
 */
abstract class PolyhedralNode extends SetNode {
    final Pairs pairs;

    PolyhedralNode(List<Leaf> entries, UncertaintySet set, int pairCount) {
        super(entries, set, false);
        pairs = new Pairs(pairCount);
    }

    /** Puts the worst point near the set's centre, with no product below the one given. */
    abstract void placeInside(double weight, double product);

    /** Scales whatever depends on the weight, besides the multipliers of the pairs. */
    void scalePoint(double factor) {}

    @Override
    final void collect(List<Leaf> leaves, List<Cone> cones) {
        cones.add(pairs);
        super.collect(leaves, cones);
    }

    @Override
    final void center(double newWeight, double product) {
        double farProduct = newWeight * value / pairs.degree();
        if (farProduct > product) {
            double share = product / farProduct;
            double rescaling = (1 - share) * newWeight / weight;
            double[] slack = pairs.slack.clone();
            double[] multiplier = pairs.multiplier.clone();
            placeInside(newWeight, farProduct);
            for (int k = 0; k < slack.length; k++) {
                pairs.slack[k] = share * pairs.slack[k] + (1 - share) * slack[k];
                pairs.multiplier[k] = share * pairs.multiplier[k] + rescaling * multiplier[k];
            }
            scalePoint(rescaling);
        } else {
            placeInside(newWeight, product);
            scalePoint(0);
        }
        weigh(newWeight);
    }
}
