package org.cutsurf.modeling.function;

import java.util.Arrays;
import java.util.List;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.analysis.Enclosures;
import org.cutsurf.modeling.graph.Graph;

/** The tangent plane of a convex graph: the minorant of last resort, for kinks that cannot be laid open. */
final class TangentPlane {
    /**
     * How far, relatively, the point of contact moves off a kink or a singular bound: too little for any gap to show.
     */
    private static final double NUDGE = 1e-11;

    /** Wider enclosures of a slope, relatively, come from a tie between branches and not from rounding. */
    private static final double ROUNDING = 1e-9;

    /** Its multiples have no simple relation, so that a nudge parts branches that are tied. */
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    private TangentPlane() {}

    static Smooth at(Graph graph, List<Variable> variables, double[] scenario, double[] anchor) {
        Smooth.Tangent first = Enclosures.tangent(graph, anchor, scenario);
        double[] contact = isSharp(first) ? anchor : nudged(graph.support(), variables, anchor);
        Smooth.Tangent plane = isSharp(first) ? first : Enclosures.tangent(graph, contact, scenario);
        int[] support = graph.support();
        double[] origin = Arrays.stream(support)
                .mapToDouble(variable -> contact[variable])
                .toArray();
        double[] slopes = new double[support.length];
        double constant = Nonlinear.fold(graph, scenario).gradient(contact, slopes);
        for (int k = 0; k < support.length; k++) {
            constant -= slopes[k] * origin[k];
        }
        // The enclosures hold every gradient near the contact, and so one that is a true subgradient there.
        return new Affine(
                support, slopes, constant, () -> new Affine.Exact(origin, plane, slopeSizes(graph, scenario, origin)));
    }

    private static double[] slopeSizes(Graph graph, double[] scenario, double[] origin) {
        int[] support = graph.support();
        double[] contact = new double[support.length == 0 ? 0 : support[support.length - 1] + 1];
        for (int k = 0; k < support.length; k++) {
            contact[support[k]] = origin[k];
        }
        double[] sizes = new double[support.length];
        Nonlinear.fold(graph, scenario).slopeSizes(contact, sizes);
        return sizes;
    }

    private static boolean isSharp(Smooth.Tangent tangent) {
        double steepest = Arrays.stream(tangent.gradient())
                .mapToDouble(Interval::magnitude)
                .max()
                .orElse(0);
        return Double.isFinite(steepest)
                && Arrays.stream(tangent.gradient())
                        .allMatch(slope -> slope.upper() - slope.lower() <= ROUNDING * steepest);
    }

    private static double[] nudged(int[] support, List<Variable> variables, double[] anchor) {
        double[] moved = anchor.clone();
        for (int index : support) {
            Variable variable = variables.get(index);
            double step = NUDGE
                    * Math.max(1, Math.abs(anchor[index]))
                    * (1 + (index + 1.0) * (index + 1.0) * GOLDEN_RATIO % 1);
            double up = anchor[index] + step;
            moved[index] = up < variable.upper() ? up : Math.max(anchor[index] - step, variable.lower());
        }
        return moved;
    }
}
