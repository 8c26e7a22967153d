package org.cutsurf.newton;

import java.util.ArrayList;
import java.util.List;
import org.cutsurf.api.problem.Problem;

/**
 * One agent's constraints in an inner solve: cut + margin + slack = 0 for each of their cuts.
 *
 * <p>Elastic rows may instead overrun, at a penalty that caps their multipliers. The least total penalty tells whether
 * the rows can be met at all, from a problem that always has a solution.
 */
final class Rows {
    /** The share of its margin that a solution may eat into. */
    private static final double MARGIN_SLIP = 0.25;

    /** The share of a certain constraint's tolerance that a solution may use. */
    private static final double TOLERANCE_SLIP = 1e-3;

    /** A warm start takes a cut that is further than this from zero, relative to its size, for inactive. */
    private static final double NEARLY_ACTIVE = 1e-2;

    final Pairs pairs;

    /** Each row's overrun, paired with what its multiplier leaves of the penalty; none unless the rows are elastic. */
    final Pairs overruns;

    private final CutTree[] trees;

    /** Where each constraint's cuts start, and where the last one's end. */
    private final int[] starts;

    private final double[] stiffness;

    Rows(List<List<CutTree>> constraints, boolean elastic) {
        starts = new int[constraints.size() + 1];
        List<CutTree> all = new ArrayList<>();
        for (int k = 0; k < constraints.size(); k++) {
            all.addAll(constraints.get(k));
            starts[k + 1] = all.size();
        }
        trees = all.toArray(new CutTree[0]);
        pairs = new Pairs(trees.length);
        overruns = new Pairs(elastic ? trees.length : 0);
        stiffness = new double[trees.length];
    }

    private boolean isElastic() {
        return overruns.degree() > 0;
    }

    private double residual(int row) {
        return trees[row].root.value
                + trees[row].cut.margin()
                + pairs.slack[row]
                - (isElastic() ? overruns.slack[row] : 0);
    }

    private double overrunCompliance(int row) {
        return isElastic() ? 1 / overruns.stiffness(row) : 0;
    }

    private double excess(int row) {
        return trees[row].root.ceiling() + trees[row].cut.margin();
    }

    /** Starts far inside: with slacks as large as the cuts can become, whether or not x meets them. */
    void startCold(double product, double[] reach) {
        for (int row = 0; row < trees.length; row++) {
            double range = trees[row].swing(reach) + Math.abs(excess(row));
            double slack = (range > 0 ? range : 1) / (trees[row].degree() + 1);
            place(row, product / slack, product);
            if (isElastic()) {
                overruns.slack[row] = slack;
                overruns.multiplier[row] = product / slack;
            }
        }
    }

    /** Returns what it would cost, at the last prices, to meet the cuts that x now violates. */
    double violationCost() {
        double cost = 0;
        for (int constraint = 0; constraint + 1 < starts.length; constraint++) {
            cost += lastPrice(constraint) * violation(constraint);
        }
        return cost;
    }

    private double lastPrice(int constraint) {
        double price = 0;
        for (int row = starts[constraint]; row < starts[constraint + 1]; row++) {
            price += trees[row].lastMultiplier;
        }
        return price;
    }

    private double violation(int constraint) {
        double violation = 0;
        for (int row = starts[constraint]; row < starts[constraint + 1]; row++) {
            violation = Math.max(violation, excess(row));
        }
        return violation;
    }

    /** Starts from the last multipliers, and raises the slack of an active cut or the multiplier of an inactive one. */
    void startWarm(double product, double[] sizes) {
        for (int constraint = 0; constraint + 1 < starts.length; constraint++) {
            double price = lastPrice(constraint);
            double violation = violation(constraint);
            for (int row = starts[constraint]; row < starts[constraint + 1]; row++) {
                CutTree tree = trees[row];
                double least = Math.max(violation, Math.min(product / price, NEARLY_ACTIVE * tree.swing(sizes)));
                double distance = Math.max(Math.abs(excess(row)), least);
                // A new, violated cut is likely to take over the constraint's whole price.
                double guess = tree.lastMultiplier == 0 && excess(row) > 0 ? price : tree.lastMultiplier;
                place(row, Math.max(guess, product / (distance > 0 ? distance : 1)), product);
            }
        }
    }

    private void place(int row, double multiplier, double product) {
        pairs.multiplier[row] = multiplier;
        pairs.slack[row] = product / multiplier;
        trees[row].root.center(multiplier, product);
    }

    /** Weights and condenses every cut at x, and adds its stiffness and its standing to the totals. */
    void linearize(double[] x, Totals layout, double[] totals) {
        for (int row = 0; row < trees.length; row++) {
            Node root = trees[row].root;
            double margin = trees[row].cut.margin();
            double multiplier = pairs.multiplier[row];
            root.weigh(multiplier);
            pairs.slack[row] -= Math.min(0, residual(row));
            root.condense(totals, layout.matrix);
            stiffness[row] = 1 / (pairs.slack[row] / multiplier + root.compliance + overrunCompliance(row));
            Vectors.addOuter(totals, layout.matrix, stiffness[row], root.support, root.slope);

            totals[Totals.CONSTRAINT_TERMS] += multiplier * margin;
            totals[Totals.CONSTRAINT_SIZE] += multiplier * (Math.abs(root.value) + root.size(x));
            totals[Totals.RESIDUAL] += multiplier * Math.abs(residual(row));
            double excess = excess(row) - MARGIN_SLIP * margin;
            if (excess > 0
                    && (margin > 0 || excess > TOLERANCE_SLIP * Problem.tolerance(root.support, root.slope, x))) {
                totals[Totals.VIOLATED]++;
            }
        }
    }

    /** Finds the steps of slacks and multipliers that go with the leaves' changes. */
    void respond(Aim aim) {
        for (int row = 0; row < trees.length; row++) {
            Node root = trees[row].root;
            double idleOverrun = isElastic() ? overruns.idleStep(row, aim) : 0;
            double moved = root.predict(aim) + residual(row) - idleOverrun;
            double step = stiffness[row] * (moved + pairs.idleStep(row, aim));
            pairs.multiplierStep[row] = step;
            pairs.slackStep[row] = (root.compliance + overrunCompliance(row)) * step - moved;
            if (isElastic()) {
                overruns.multiplierStep[row] = -step;
                overruns.slackStep[row] = idleOverrun + overrunCompliance(row) * step;
            }
            root.distribute(step);
        }
    }

    /** Hands each cut its multiplier, for the result and for the next warm start. */
    void keepMultipliers() {
        for (int row = 0; row < trees.length; row++) {
            trees[row].lastMultiplier = pairs.multiplier[row];
        }
    }
}
