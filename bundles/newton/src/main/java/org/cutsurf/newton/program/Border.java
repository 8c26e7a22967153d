package org.cutsurf.newton.program;

import java.util.BitSet;
import java.util.List;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.api.strategy.Requirement;
import org.cutsurf.api.strategy.Restriction;
import org.cutsurf.api.strategy.Session;

/**
 * What ties the agents together: the shared variables that several of them use, and then the couplings.
 *
 * <p>A shared variable that only one agent uses is in that agent's interior. So a model with one agent has no border,
 * and is ordered as freely as a central solver would order it.
 */
public final class Border {
    private final Problem problem;
    private final int[] places;
    private final int variableCount;

    private final double rowWeight;
    private final Program program;

    private Border(Problem problem, double[] users, double shares) {
        this.problem = problem;
        rowWeight = Math.max(1, shares / Math.max(1, problem.couplings().size()));
        places = new int[problem.variables().size()];
        int count = 0;
        for (int j = 0; j < places.length; j++) {
            places[j] = users[j] > 1 && !isFixed(problem.variables().get(j)) ? count++ : Program.NONE;
        }
        variableCount = count;
        program = write();
    }

    /** Counts the users of each shared variable, and the shares of the couplings. Collective. */
    public static Border agree(Session session) {
        Problem problem = session.problem();
        List<Restriction.Part> parts = session.restriction().parts();
        int shared = problem.variables().size();
        double[] users = new double[shared + 1];
        if (shared > 0 || !problem.couplings().isEmpty()) {
            session.network().reduce(users.length, users, (agent, sum) -> {
                BitSet used = usedBy(problem.agents().get(agent), parts.get(agent));
                for (int j = used.nextSetBit(0); j >= 0 && j < shared; j = used.nextSetBit(j + 1)) {
                    sum[j]++;
                }
                sum[shared] += problem.agents().get(agent).shares().size();
            });
        }
        for (Coupling coupling : problem.couplings()) {
            for (int j : coupling.common().support()) {
                users[j] += 2;
            }
        }
        return new Border(problem, users, users[shared]);
    }

    /** Returns the variables of an agent's decision that any of its functions uses. */
    static BitSet usedBy(Agent agent, Restriction.Part part) {
        BitSet used = new BitSet();
        for (Requirement requirement : part.requirements()) {
            mark(requirement.source().function().support(), used);
        }
        for (Equality equality : part.equalities()) {
            mark(equality.support(), used);
        }
        for (Coupling.Share share : agent.shares()) {
            mark(share.term().support(), used);
        }
        return used;
    }

    private static void mark(int[] support, BitSet used) {
        for (int j : support) {
            used.set(j);
        }
    }

    static boolean isFixed(Variable variable) {
        return variable.lower() == variable.upper();
    }

    /** Returns the number of unknowns on the border. */
    public int size() {
        return variableCount + problem.couplings().size();
    }

    /** Returns the place on the border of a variable of an agent's decision, or none. */
    public int placeOfVariable(int variable) {
        return variable < places.length ? places[variable] : Program.NONE;
    }

    /** Returns the place on the border of a coupling's multiplier. */
    public int placeOfCoupling(int coupling) {
        return variableCount + coupling;
    }

    static Role roleOf(Coupling coupling) {
        return coupling.isEquality() ? Role.EQUALITY : Role.INEQUALITY;
    }

    /** Returns the common block: the border's bounds, and the part of each coupling that every agent knows. */
    public Program program() {
        return program;
    }

    /**
     * Returns the mean number of agents with a share in a coupling. A coupling's slack is made of theirs, so it weighs
     * that much on the central path. A thousand agents then follow the path of one, and take no more steps.
     */
    public double rowWeight() {
        return rowWeight;
    }

    private Program write() {
        ProgramBuilder builder = new ProgramBuilder(problem.variables());
        for (int j = 0; j < places.length; j++) {
            if (places[j] != Program.NONE) {
                builder.ownVariable(j);
            }
        }
        for (Coupling coupling : problem.couplings()) {
            builder.row(roleOf(coupling), builder.add(coupling.common(), new Expression()));
        }
        return builder.build();
    }
}
