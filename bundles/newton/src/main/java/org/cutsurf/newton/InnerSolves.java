package org.cutsurf.newton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cutsurf.api.network.Network;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.strategy.InnerSolver;
import org.cutsurf.api.strategy.Iterate;
import org.cutsurf.api.strategy.Multipliers;
import org.cutsurf.api.strategy.Session;
import org.cutsurf.newton.method.Answer;
import org.cutsurf.newton.method.Answer.Standing;
import org.cutsurf.newton.method.Attempts;
import org.cutsurf.newton.method.Workspace;
import org.cutsurf.newton.program.Border;
import org.cutsurf.newton.program.Formulation;

/** Solves one restricted problem after another, each from where the last one ended if it can. */
final class InnerSolves implements InnerSolver.Run {
    /** The box for a problem whose cost has no limit starts this many times as large as a feasible point. */
    private static final double FIRST_RADIUS = 1e3;

    /** It grows by this factor whenever a solve in it has led to no new cut. */
    private static final double GROWTH = 1e3;

    private static final int NEW_CUTS = 0;
    private static final int OUTGROWN = 1;

    private final Session session;
    private final Network network;
    private final Border border;
    private final Formulation[] formulations;
    private Optional<Workspace> solved = Optional.empty();
    private double radius;

    InnerSolves(Session session) {
        this.session = session;
        network = session.network();
        border = Border.agree(session);
        formulations = new Formulation[network.hosted()];
    }

    @Override
    public Iterate solve() {
        double[] news = new double[2];
        network.reduce(news.length, news, this::followCuts);
        Workspace workspace = new Workspace(session, List.of(formulations), border, solved);
        Attempts attempts = new Attempts(workspace);
        Optional<Workspace> last = solved.filter(unused -> news[OUTGROWN] == 0);
        solved = Optional.empty();
        Answer answer = last.flatMap(attempts::warm).orElseGet(attempts::cold);
        if (answer.standing() == Standing.DIVERGED) {
            return solveInBox(workspace, attempts, news[NEW_CUTS] > 0);
        }
        if (answer.standing() == Standing.UNDEFINED) {
            throw new ArithmeticException("a cost or a constraint overflows, or is not a number");
        }
        solved = Optional.of(workspace).filter(unused -> answer.standing() == Standing.OPTIMAL);
        return iterate(workspace, answer, List.of());
    }

    private void followCuts(int agent, double[] news) {
        if (formulations[agent] == null || formulations[agent].isOutgrown()) {
            Problem problem = session.problem();
            formulations[agent] = new Formulation(
                    problem,
                    problem.agents().get(agent),
                    session.restriction().parts().get(agent),
                    border);
            news[OUTGROWN]++;
        }
        news[NEW_CUTS] += formulations[agent].addNewCuts();
    }

    /**
     * The restricted problem seems to have no least cost. Its solution in a box shows where cuts are missing, and if
     * none is, it is a feasible point from which a ray can start.
     */
    private Iterate solveInBox(Workspace workspace, Attempts attempts, boolean hasNewCuts) {
        List<Answer> directions = new ArrayList<>(attempts.directions());
        Answer feasible = attempts.feasibility();
        if (feasible.standing().isAtLeast(Standing.INFEASIBLE)) {
            return iterate(workspace, feasible, List.of());
        }
        radius = Math.max(hasNewCuts ? radius : GROWTH * radius, FIRST_RADIUS * (1 + attempts.size()));
        Answer boxed = attempts.within(radius);
        directions.addAll(attempts.directions());
        directions.addAll(attempts.rays());
        return iterate(workspace, boxed, directions);
    }

    private Iterate iterate(Workspace workspace, Answer answer, List<Answer> directions) {
        Multipliers.Part[] parts = new Multipliers.Part[formulations.length];
        network.forEachAgent(agent -> parts[agent] = formulations[agent].multipliers(answer.values()[agent]));
        double[] ofBorder = answer.values()[formulations.length];
        double[] couplings = Arrays.copyOfRange(ofBorder, border.placeOfCoupling(0), border.size());
        Iterate.Outcome outcome = switch (answer.standing()) {
            case INFEASIBLE -> Iterate.Outcome.INFEASIBLE;
            case INTERRUPTED -> Iterate.Outcome.INTERRUPTED;
            default -> Iterate.Outcome.SOLVED;
        };
        return new Iterate(
                outcome,
                workspace.decisions(answer),
                Optional.of(new Multipliers(List.of(parts), couplings)),
                directions.stream().map(workspace::decisions).toList(),
                answer.costUnit());
    }
}
