package org.cutsurf.newton;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One agent's share of one inner solve: what it adds to each network-wide sum, from its own cuts alone. */
final class Assembly {
    private final List<CutTree> costCuts;
    private final @Nullable Node cost;
    private final Rows rows;
    private final Node[] roots;
    private final Cone[] cones;

    /** Those of the cost come first. */
    private final Leaf[] leaves;

    private final int costLeaves;
    private final Leaf[] curved;

    Assembly(List<CutTree> costCuts, List<List<CutTree>> constraints, boolean elastic) {
        this.costCuts = costCuts;
        List<Node> allRoots = new ArrayList<>();
        List<Leaf> allLeaves = new ArrayList<>();
        List<Cone> allCones = new ArrayList<>();
        cost = greatestOf(costCuts);
        if (cost != null) {
            allRoots.add(cost);
            cost.collect(allLeaves, allCones);
        }
        costLeaves = allLeaves.size();
        rows = new Rows(constraints, elastic);
        allCones.add(rows.pairs);
        if (elastic) {
            allCones.add(rows.overruns);
        }
        for (List<CutTree> constraint : constraints) {
            for (CutTree tree : constraint) {
                tree.root.collect(allLeaves, allCones);
                if (!(tree.root instanceof Leaf)) {
                    allRoots.add(tree.root);
                }
            }
        }
        roots = allRoots.toArray(new Node[0]);
        cones = allCones.toArray(new Cone[0]);
        leaves = allLeaves.toArray(new Leaf[0]);
        allLeaves.removeIf(leaf -> leaf.affine);
        curved = allLeaves.toArray(new Leaf[0]);
    }

    private static @Nullable Node greatestOf(List<CutTree> cuts) {
        if (cuts.size() <= 1) {
            return cuts.isEmpty() ? null : cuts.get(0).root;
        }
        return new MaxNode(cuts.stream().map(tree -> tree.root).toList());
    }

    void evaluate(double[] x) {
        for (Leaf leaf : leaves) {
            leaf.evaluate(x);
        }
    }

    /** Adds to the {@link Survey} that precedes a start, at the x last evaluated. */
    void survey(double[] reach, double[] survey) {
        double greatestSwing = 0;
        double lastCost = Double.NEGATIVE_INFINITY;
        for (CutTree tree : costCuts) {
            greatestSwing = Math.max(greatestSwing, tree.swing(reach));
            lastCost = tree.lastMultiplier > 0 ? Math.max(lastCost, tree.root.ceiling()) : lastCost;
        }
        if (cost != null) {
            survey[Survey.COST_SIZE] += Math.abs(cost.ceiling());
            survey[Survey.VIOLATION_COST] += Double.isFinite(lastCost) ? cost.ceiling() - lastCost : 0;
        }
        survey[Survey.COST_SWING] += greatestSwing;
        survey[Survey.VIOLATION_COST] += rows.violationCost();
        for (Cone cone : cones) {
            survey[Survey.DEGREE] += cone.degree();
        }
        for (Leaf leaf : curved) {
            survey[Survey.UNDEFINED] += Double.isFinite(leaf.value + leaf.swing(reach)) ? 0 : 1;
        }
    }

    void startCold(double product, double[] reach) {
        rows.startCold(product, reach);
        centerCost(product);
    }

    void startWarm(double product, double[] sizes) {
        rows.startWarm(product, sizes);
        centerCost(product);
    }

    private void centerCost(double product) {
        if (cost != null) {
            cost.center(1, product);
        }
    }

    /** Adds to the {@link Totals} at x, which must have been evaluated. */
    void linearize(double[] x, Totals layout, double[] totals) {
        if (cost != null) {
            cost.weigh(1);
            cost.condense(totals, layout.matrix);
            totals[Totals.COST] += cost.ceiling();
        }
        rows.linearize(x, layout, totals);
        for (int k = 0; k < leaves.length; k++) {
            Leaf leaf = leaves[k];
            boolean ofCost = k < costLeaves;
            totals[ofCost ? Totals.COST_TERMS : Totals.CONSTRAINT_TERMS] += leaf.weight * leaf.value;
            int gradient = ofCost ? layout.costGradient : layout.constraintGradient;
            Vectors.scatter(totals, gradient, leaf.weight, leaf.support, leaf.slope);
            leaf.change = 0;
        }
        for (Leaf leaf : curved) {
            leaf.function.addHessian(x, leaf.weight, totals, layout.matrix);
        }
        for (Cone cone : cones) {
            totals[Totals.COMPLEMENTARITY] += cone.complementarity();
            totals[Totals.DEGREE] += cone.degree();
        }
        totals[Totals.CURVED] += Math.min(1, curved.length);
        addPull(Aim.PREDICTOR, totals, layout.predictor);
    }

    /** Adds the change in the Lagrangian's gradient that an aim makes while x stays. */
    void addPull(Aim aim, double[] target, int offset) {
        respond(aim);
        for (Leaf leaf : leaves) {
            Vectors.scatter(target, offset, leaf.weightStep, leaf.support, leaf.slope);
        }
    }

    private void respond(Aim aim) {
        if (cost != null) {
            cost.predict(aim);
            cost.distribute(0);
        }
        rows.respond(aim);
    }

    /** Completes a step in x with the agent's own variables, and folds it into a {@link StepMeasure}. */
    void follow(double[] step, Aim aim, double[] measure) {
        for (Leaf leaf : leaves) {
            leaf.follow(step);
        }
        respond(aim);
        for (Cone cone : cones) {
            cone.measure(measure);
        }
    }

    /** Remembers the step just followed as the predictor, and returns to x. */
    void keepPredictor() {
        for (Cone cone : cones) {
            cone.keepSecondOrder();
        }
        for (Leaf leaf : leaves) {
            leaf.change = 0;
        }
    }

    /** Returns by how much the Lagrangian exceeds its linear model, a given length along the step. */
    double modelError(double[] trial, double length) {
        double error = 0;
        for (Leaf leaf : curved) {
            error += leaf.weight * (leaf.function.value(trial) - leaf.value - length * leaf.change);
        }
        return error;
    }

    void advance(double primalLength, double dualLength) {
        for (Cone cone : cones) {
            cone.advance(primalLength, dualLength);
        }
        for (Node root : roots) {
            root.advance(primalLength, dualLength);
        }
    }

    void keepMultipliers() {
        rows.keepMultipliers();
        for (int k = 0; k < costCuts.size(); k++) {
            costCuts.get(k).lastMultiplier =
                    costCuts.size() > 1 && cost instanceof MaxNode max ? max.pairs.multiplier[k] : 1;
        }
    }
}
