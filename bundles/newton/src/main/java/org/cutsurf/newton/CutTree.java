package org.cutsurf.newton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cutsurf.api.problem.ConvexForm;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.strategy.Cut;
import org.cutsurf.api.strategy.Multipliers;

/** One cut as a tree of nodes. It outlives an inner solve, and carries its multiplier into the next. */
final class CutTree {
    final Cut cut;
    final Node root;
    final List<Leaf> leaves = new ArrayList<>(1);
    final List<Cone> cones = new ArrayList<>(0);

    /** The multiplier at the end of the last inner solve; 0 for a new cut. */
    double lastMultiplier;

    private final List<SetNode> covers = new ArrayList<>(0);

    CutTree(Cut cut) {
        this.cut = cut;
        Node form = grow(cut.form());
        if (cut.covers().isEmpty()) {
            root = form;
        } else {
            cut.covers().forEach(cover -> covers.add(grow(cover)));
            List<Node> terms = new ArrayList<>(covers);
            terms.add(0, form);
            root = new SumNode(terms);
        }
        root.collect(leaves, cones);
    }

    private static Node grow(ConvexForm form) {
        if (form instanceof Smooth smooth) {
            return new Leaf(smooth);
        }
        if (form instanceof ConvexForm.Sum sum) {
            return new SumNode(sum.terms().stream().map(CutTree::grow).toList());
        }
        if (form instanceof ConvexForm.Max max) {
            return new MaxNode(max.branches().stream().map(CutTree::grow).toList());
        }
        List<Leaf> components = leaves(((ConvexForm.Norm) form).components());
        return new BallNode(components, new UncertaintySet.Ball(new double[components.size()], 1), true);
    }

    private static SetNode grow(Cut.Cover cover) {
        List<Leaf> slopes = leaves(cover.slopes());
        double[] radius = new double[slopes.size()];
        if (cover.set() instanceof UncertaintySet.Ball ball) {
            return new BallNode(slopes, ball, false);
        }
        if (cover.set() instanceof UncertaintySet.Budget budget) {
            Arrays.fill(radius, 1);
            return new BudgetNode(slopes, budget, radius, budget.budget());
        }
        if (cover.set() instanceof UncertaintySet.Box box) {
            Arrays.setAll(radius, k -> (box.upper()[k] - box.lower()[k]) / 2);
            return new BudgetNode(slopes, box, radius, radius.length);
        }
        return new PolytopeNode(slopes, (UncertaintySet.Polytope) cover.set());
    }

    private static List<Leaf> leaves(List<Smooth> functions) {
        return functions.stream().map(Leaf::new).toList();
    }

    /** Returns the number of products of slack and multiplier inside the tree. */
    int degree() {
        int degree = 0;
        for (Cone cone : cones) {
            degree += cone.degree();
        }
        return degree;
    }

    /** Returns how much the cut's tangent can change when each variable moves as far as given. */
    double swing(double[] reach) {
        double swing = 0;
        for (Leaf leaf : leaves) {
            swing += leaf.swing(reach);
        }
        return swing;
    }

    /** Tells whether the cut is the same for every x; its leaves must have been evaluated. */
    boolean isConstant(double[] reach) {
        for (Leaf leaf : leaves) {
            if (leaf.affine ? leaf.swing(reach) != 0 : leaf.support.length > 0) {
                return false;
            }
        }
        return true;
    }

    Multipliers.Weight weight(double multiplier) {
        lastMultiplier = multiplier;
        if (root instanceof Leaf || multiplier == 0) {
            return new Multipliers.Weight(cut, multiplier, cut.scenario(), new double[0]);
        }
        double[] scenario = cut.scenario().clone();
        for (int k = 0; k < covers.size(); k++) {
            double[] worst = covers.get(k).worstPoint();
            System.arraycopy(worst, 0, scenario, cut.covers().get(k).offset(), worst.length);
        }
        DoubleStream.Builder choices = DoubleStream.builder();
        root.listChoices(choices);
        return new Multipliers.Weight(cut, multiplier, scenario, choices.build().toArray());
    }
}
