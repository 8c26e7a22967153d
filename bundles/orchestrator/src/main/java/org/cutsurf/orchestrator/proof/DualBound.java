package org.cutsurf.orchestrator.proof;

import java.util.List;
import org.cutsurf.api.network.Network;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.api.strategy.Multipliers;
import org.cutsurf.api.strategy.Requirement;
import org.cutsurf.api.strategy.Restriction;
import org.cutsurf.api.strategy.Session;

/**
 * The least value of the Lagrangian's tangent within the variables' bounds, with outward rounding.
 *
 * <p>With costs that value is a lower bound. Without them, a positive one proves infeasibility. Both rest on convexity.
 * Each agent follows the slopes of its private variables itself, and sends only those of the shared ones.
 *
 * @param points each hosted agent's, which agree in the shared variables
 * @param least negative infinity if nothing is proven
 * @param terms the size of the weighted rows' terms at the points; 0 for a bound with costs
 * @param rigorous whether every function gave an enclosure
 * @param own for each hosted agent, what its private variables add
 * @param workingBounds how many of the user's variables in the whole network have a working bound
 */
record DualBound(
        List<double[]> points,
        Multipliers multipliers,
        double least,
        double terms,
        boolean rigorous,
        Descent shared,
        List<Descent> own,
        long workingBounds) {
    /** The relative error of one addition, and a little more. */
    private static final double ROUNDING = 0x1.01p-53;

    /** The share of their terms by which rows may clash through the rounding of their numbers alone. */
    private static final double DATA_ROUNDING = 1e-13;

    private static final int NEGATED_VALUE = 0;
    private static final int VALUE_SIZE = 1;
    private static final int ESTIMATED = 2;
    private static final int INVALID = 3;
    private static final int WORKING_BOUNDS = 4;
    private static final int TERMS = 5;

    /** Each shared variable then has the negated lower end of its slope, the upper end, and two sizes. */
    private static final int SLOPES = 6;

    private static final int PER_VARIABLE = 4;

    /**
     * Works out the bound. Collective.
     *
     * @param allowance how much of the bound may be given up to make working bounds wide
     */
    static DualBound of(
            Session session, List<double[]> points, Multipliers multipliers, boolean withCosts, double allowance) {
        Network network = session.network();
        List<Variable> variables = session.problem().variables();
        int agents = network.agents().size();
        double[] total = new double[SLOPES + PER_VARIABLE * variables.size()];
        Descent[] own = new Descent[network.hosted()];
        network.reduce(total.length, total, (agent, sum) -> {
            LagrangianTangent tangent = tangentOf(session, agent, points.get(agent), multipliers, withCosts);
            own[agent] = Descent.of(
                    session.problem().agents().get(agent).variables(),
                    points.get(agent),
                    variables.size(),
                    new OwnSlopes(tangent),
                    allowance / 2 / agents);
            add(tangent, own[agent], variables.size(), sum);
        });
        // The network adds to the nearest double, and no term passes through more additions than there are agents.
        double error = (agents - 1) * ROUNDING;
        Descent shared = Descent.of(variables, points.get(0), 0, new SummedSlopes(total, error), allowance / 2);
        double negated = Interval.sumUp(Interval.sumUp(total[NEGATED_VALUE], error * total[VALUE_SIZE]), shared.fall());
        return new DualBound(
                points,
                multipliers,
                total[INVALID] == 0 ? 0 - negated : Double.NEGATIVE_INFINITY,
                total[TERMS],
                total[ESTIMATED] == 0,
                shared,
                List.of(own),
                (long) total[WORKING_BOUNDS] + shared.named());
    }

    /**
     * Tells whether a bound without costs proves infeasibility. A contradiction that rounding the data could have made,
     * as when a model is converted to other units, is none.
     */
    boolean contradicts() {
        return least > DATA_ROUNDING * terms;
    }

    private static LagrangianTangent tangentOf(
            Session session, int index, double[] x, Multipliers all, boolean withCosts) {
        Problem problem = session.problem();
        Agent agent = problem.agents().get(index);
        Restriction.Part part = session.restriction().parts().get(index);
        Multipliers.Part multipliers = all.parts().get(index);
        LagrangianTangent tangent = new LagrangianTangent(x, !withCosts);
        // Convexity is known only within the bounds.
        tangent.require(AgentEvaluator.isWithin(problem.variablesOf(agent), x));
        List<Requirement> requirements = part.requirements();
        for (int k = 0; k < requirements.size(); k++) {
            boolean isCost = k == 0 && part.cost().isPresent();
            if (withCosts || !isCost) {
                tangent.addCuts(requirements.get(k), multipliers.cuts().get(k), isCost);
            }
        }
        for (int k = 0; k < part.equalities().size(); k++) {
            tangent.addRow(part.equalities().get(k).asFunction(), multipliers.equalities()[k], true);
        }
        List<Coupling> couplings = problem.couplings();
        for (Coupling.Share share : agent.shares()) {
            int row = share.coupling();
            tangent.addRow(
                    share.term(), all.couplings()[row], couplings.get(row).isEquality());
        }
        for (int row = 0; row < couplings.size() && session.network().globalIndex(index) == 0; row++) {
            tangent.addRow(
                    couplings.get(row).common(),
                    all.couplings()[row],
                    couplings.get(row).isEquality());
        }
        return tangent;
    }

    private static void add(LagrangianTangent tangent, Descent own, int shared, double[] sum) {
        double negated = Interval.sumUp(tangent.negatedValue, own.fall());
        sum[NEGATED_VALUE] += negated;
        sum[VALUE_SIZE] += Math.abs(negated);
        sum[TERMS] += tangent.terms;
        sum[ESTIMATED] += tangent.rigorous ? 0 : 1;
        sum[INVALID] += tangent.valid ? 0 : 1;
        sum[WORKING_BOUNDS] += own.named();
        for (int j = 0; j < shared; j++) {
            int at = SLOPES + PER_VARIABLE * j;
            sum[at] += tangent.negatedLower[j];
            sum[at + 1] += tangent.upper[j];
            sum[at + 2] += Math.max(Math.abs(tangent.negatedLower[j]), Math.abs(tangent.upper[j]));
            sum[at + 3] += tangent.sizes[j];
        }
    }

    private record OwnSlopes(LagrangianTangent tangent) implements Descent.Slopes {
        @Override
        public Interval slope(int variable) {
            return new Interval(-tangent.negatedLower[variable], tangent.upper[variable]);
        }

        @Override
        public double size(int variable) {
            return tangent.sizes[variable];
        }
    }

    private record SummedSlopes(double[] total, double error) implements Descent.Slopes {
        @Override
        public Interval slope(int variable) {
            int at = SLOPES + PER_VARIABLE * variable;
            double doubt = Interval.productUp(error, total[at + 2]);
            return new Interval(-Interval.sumUp(total[at], doubt), Interval.sumUp(total[at + 1], doubt));
        }

        @Override
        public double size(int variable) {
            return total[SLOPES + PER_VARIABLE * variable + 3];
        }
    }
}
