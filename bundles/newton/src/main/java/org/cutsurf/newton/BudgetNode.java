package org.cutsurf.newton;

import java.util.List;
import org.cutsurf.api.problem.UncertaintySet;

/**
 * The worst case over a budget set, as Bertsimas and Sim's linear programme: the least budget * level + sum(excess) with
 * level + excess[k] >= abs(radius[k] * a[k]), and neither negative. A box is the case without a level.
 */
final class BudgetNode extends PolyhedralNode {
    /** Each entry has three pairs: for its positive side, its negative side and its excess. The level's comes last. */
    private static final int PAIRS = 3;

    private final double[] radius;
    private final double budget;
    private final boolean hasLevel;
    private final int levelPair;

    // How an entry's three multipliers split a change in weight, and how stiffly each two of them trade.
    private final double[] share;
    private final double[] upDown;
    private final double[] upExcess;
    private final double[] downExcess;
    private final double[] entryCompliance;

    private final double[] push;
    private final double[] factors;
    private double levelStiffness;
    private double overspend;

    BudgetNode(List<Leaf> entries, UncertaintySet set, double[] radius, double budget) {
        super(entries, set, PAIRS * entries.size() + (budget < entries.size() ? 1 : 0));
        int count = entries.size();
        this.radius = radius;
        this.budget = budget;
        hasLevel = budget < count;
        levelPair = PAIRS * count;
        share = new double[levelPair];
        push = new double[levelPair];
        upDown = new double[count];
        upExcess = new double[count];
        downExcess = new double[count];
        entryCompliance = new double[count];
        factors = new double[count];
    }

    private double level() {
        return hasLevel ? pairs.slack[levelPair] : 0;
    }

    @Override
    double ceiling() {
        double sum = budget * level();
        for (int k = 0; k < entries.length; k++) {
            sum += Math.max(0, Math.abs(radius[k] * entries[k].value) - level());
        }
        return sum;
    }

    @Override
    void placeInside(double weight, double product) {
        double used = hasLevel ? Math.min(2.0 / PAIRS, budget / (entries.length + 1)) : 2.0 / PAIRS;
        double side = weight * used / 2;
        double clearance = product / (weight * (1 - used));
        double level = 0;
        if (hasLevel) {
            for (int k = 0; k < entries.length; k++) {
                level = Math.max(level, Math.abs(radius[k] * entries[k].value));
            }
            level += product / side;
            pairs.slack[levelPair] = level;
            pairs.multiplier[levelPair] = weight * (budget - used * entries.length);
        }
        for (int k = 0, at = 0; k < entries.length; k++, at += PAIRS) {
            double entry = radius[k] * entries[k].value;
            double excess = clearance + (hasLevel ? 0 : Math.abs(entry));
            pairs.slack[at] = Math.max(clearance, level + excess - entry);
            pairs.slack[at + 1] = Math.max(clearance, level + excess + entry);
            pairs.slack[at + 2] = excess;
            pairs.multiplier[at] = side;
            pairs.multiplier[at + 1] = side;
            pairs.multiplier[at + 2] = weight - 2 * side;
        }
    }

    @Override
    void weigh(double weight) {
        this.weight = weight;
        value = budget * level();
        for (int k = 0, at = 0; k < entries.length; k++, at += PAIRS) {
            value += pairs.slack[at + 2];
            entries[k].weight = radius[k] * (pairs.multiplier[at] - pairs.multiplier[at + 1]);
        }
    }

    @Override
    void condense(double[] triangle, int offset) {
        compliance = 0;
        levelStiffness = hasLevel ? pairs.stiffness(levelPair) : 0;
        overspend = -budget;
        for (int k = 0, at = 0; k < entries.length; k++, at += PAIRS) {
            double up = pairs.stiffness(at);
            double down = pairs.stiffness(at + 1);
            double excess = pairs.stiffness(at + 2);
            entryCompliance[k] = 1 / (up + down + excess);
            share[at] = up * entryCompliance[k];
            share[at + 1] = down * entryCompliance[k];
            share[at + 2] = excess * entryCompliance[k];
            upDown[k] = share[at] * down;
            upExcess[k] = share[at] * excess;
            downExcess[k] = share[at + 1] * excess;
            double curvature = (4 * upDown[k] + upExcess[k] + downExcess[k]) * radius[k] * radius[k];
            Vectors.addOuter(triangle, offset, curvature, entries[k].support, entries[k].slope);
            compliance += entryCompliance[k];
            levelStiffness += upExcess[k] + downExcess[k];
            overspend += share[at] + share[at + 1];
            factors[k] = radius[k] * (upExcess[k] - downExcess[k]);
        }
        double levelResponse = hasLevel ? overspend / levelStiffness : 0;
        if (hasLevel) {
            addOuter(triangle, offset, -1 / levelStiffness, factors);
        }
        compliance += overspend * levelResponse;
        for (int k = 0, at = 0; k < entries.length; k++, at += PAIRS) {
            factors[k] = radius[k] * (share[at] - share[at + 1]) - factors[k] * levelResponse;
        }
        combine(factors, slope);
    }

    @Override
    double respond(Aim aim, double weightStep) {
        double[] multiplier = pairs.multiplier;
        double newWeight = weight + weightStep;
        double spent = -budget * newWeight;
        for (int k = 0, at = 0; k < entries.length; k++, at += PAIRS) {
            push[at] = residual(k, 0) + pairs.idleStep(at, aim);
            push[at + 1] = residual(k, 1) + pairs.idleStep(at + 1, aim);
            push[at + 2] = pairs.idleStep(at + 2, aim);
            spent += multiplier[at]
                    + multiplier[at + 1]
                    + upExcess[k] * (push[at] - push[at + 2])
                    + downExcess[k] * (push[at + 1] - push[at + 2])
                    + (share[at] + share[at + 1]) * missing(at, newWeight);
        }
        double levelStep = 0;
        if (hasLevel) {
            double idle = pairs.idleStep(levelPair, aim);
            levelStep = (spent + multiplier[levelPair] + pairs.stiffness(levelPair) * idle) / levelStiffness;
            pairs.slackStep[levelPair] = levelStep;
            pairs.multiplierStep[levelPair] = pairs.stiffness(levelPair) * (idle - levelStep);
        }
        double change = budget * levelStep;
        for (int k = 0; k < entries.length; k++) {
            change += respondAt(k, levelStep, newWeight);
        }
        return change;
    }

    /** Returns by how much an entry's positive side (0) or negative side (1) misses its slack after the step in x. */
    private double residual(int k, int side) {
        double factor = side == 0 ? radius[k] : -radius[k];
        double now = factor * entries[k].value - (level() + pairs.slack[PAIRS * k + 2]) + pairs.slack[PAIRS * k + side];
        return now + factor * entries[k].change;
    }

    private double missing(int at, double newWeight) {
        return newWeight - pairs.multiplier[at] - pairs.multiplier[at + 1] - pairs.multiplier[at + 2];
    }

    /** Completes one entry's step, and returns that of its excess. */
    private double respondAt(int k, double levelStep, double newWeight) {
        int at = PAIRS * k;
        double up = push[at] - levelStep;
        double down = push[at + 1] - levelStep;
        double excess = push[at + 2];
        double missing = missing(at, newWeight);
        double[] step = pairs.multiplierStep;
        step[at] = upDown[k] * (up - down) + upExcess[k] * (up - excess) + share[at] * missing;
        step[at + 1] = upDown[k] * (down - up) + downExcess[k] * (down - excess) + share[at + 1] * missing;
        step[at + 2] = upExcess[k] * (excess - up) + downExcess[k] * (excess - down) + share[at + 2] * missing;
        entries[k].weightStep = radius[k] * (step[at] - step[at + 1]);

        double excessStep =
                share[at] * up + share[at + 1] * down + share[at + 2] * excess - entryCompliance[k] * missing;
        pairs.slackStep[at] = levelStep + excessStep - residual(k, 0);
        pairs.slackStep[at + 1] = levelStep + excessStep - residual(k, 1);
        pairs.slackStep[at + 2] = excessStep;
        return excessStep;
    }
}
