package org.cutsurf.orchestrator.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.api.strategy.Cut;
import org.cutsurf.api.strategy.Multipliers;
import org.cutsurf.api.strategy.Requirement;
import org.cutsurf.api.strategy.Restriction;
import org.cutsurf.api.strategy.Session;
import org.cutsurf.api.strategy.WorstCases;

/** How each agent and each constraint fares at the answer. */
final class AgentReports {
    private final Session session;
    private final Optional<Multipliers> multipliers;
    private final double objectiveSize;
    private final List<Result.AgentReport> agents = new ArrayList<>();
    private final List<Result.ConstraintReport> shared = new ArrayList<>();

    AgentReports(Session session, Optional<Tally> answer, Optional<Multipliers> multipliers) {
        this.session = session;
        this.multipliers = multipliers;
        Settings settings = session.settings();
        objectiveSize = settings.allowedGap(answer.map(Tally::cost).orElse(0.0)) / settings.gap();
        List<Agent> hosted = session.problem().agents();
        for (int index = 0; index < hosted.size(); index++) {
            agents.add(answer.isPresent() ? report(index, answer.get()) : withoutPoint(hosted.get(index)));
        }
    }

    List<Result.AgentReport> agents() {
        return List.copyOf(agents);
    }

    List<Result.ConstraintReport> shared() {
        return List.copyOf(shared);
    }

    static Result.AgentReport withoutPoint(Agent agent) {
        return new Result.AgentReport(agent.name(), OptionalDouble.empty(), Map.of(), Map.of(), List.of());
    }

    private Result.AgentReport report(int index, Tally answer) {
        Problem problem = session.problem();
        Agent agent = problem.agents().get(index);
        Restriction.Part part = session.restriction().parts().get(index);
        Inspection inspection = answer.inspections().get(index).orElseThrow();
        Optional<Multipliers.Part> prices = multipliers.map(all -> all.parts().get(index));
        List<Result.ConstraintReport> own = new ArrayList<>();
        List<Result.ConstraintReport> others = session.network().globalIndex(index) == 0 ? shared : new ArrayList<>();
        for (int k = 0; k < part.constraints().size(); k++) {
            (k < agent.constraints().size() ? own : others).add(inequality(part, k, inspection, prices));
        }
        for (int k = 0; k < part.equalities().size(); k++) {
            Equality equality = part.equalities().get(k);
            double[] x = inspection.point();
            OptionalDouble price =
                    prices.isPresent() ? OptionalDouble.of(prices.get().equalities()[k]) : OptionalDouble.empty();
            (k < agent.equalities().size() ? own : others)
                    .add(new Result.ConstraintReport(
                            equality.text(), Map.of(), equality.residual(x), equality.holdsAt(x), price, List.of()));
        }
        return new Result.AgentReport(
                agent.name(),
                Results.finite(problem.sense().apply(inspection.cost())),
                agent.cost()
                        .map(cost -> Results.named(
                                cost.uncertainty().names(),
                                inspection.worstCases().get(0).worst().scenario()))
                        .orElse(Map.of()),
                answer.isCommon()
                        ? Map.of()
                        : Results.named(
                                problem.variables().stream().map(Variable::name).toList(), inspection.point()),
                List.copyOf(own));
    }

    private Result.ConstraintReport inequality(
            Restriction.Part part, int constraint, Inspection inspection, Optional<Multipliers.Part> prices) {
        Requirement requirement = part.constraints().get(constraint);
        RobustFunction source = requirement.source();
        int index = part.cost().isPresent() ? constraint + 1 : constraint;
        WorstCases.Peak worst = inspection.worstCases().get(index).worst();
        List<List<Double>> cuts = new ArrayList<>();
        for (Cut cut : requirement.cuts()) {
            if (!source.isCertain() && cut.covers().isEmpty()) {
                cuts.add(Results.boxed(cut.scenario()));
            }
        }
        return new Result.ConstraintReport(
                source.text(),
                Results.named(source.uncertainty().names(), worst.scenario()),
                worst.value(),
                inspection.holds()[constraint],
                prices.isPresent()
                        ? OptionalDouble.of(price(prices.get().cuts().get(index), source, worst, inspection.point()))
                        : OptionalDouble.empty(),
                List.copyOf(cuts));
    }

    /**
     * An interior-point method leaves every constraint both a slack and a multiplier. Of the two, each measured against
     * its own scale, the smaller stands for zero.
     */
    private double price(List<Multipliers.Weight> weights, RobustFunction source, WorstCases.Peak worst, double[] x) {
        double price = 0;
        for (Multipliers.Weight weight : weights) {
            price += weight.multiplier();
        }
        double[] gradient = new double[source.function().support().length];
        source.function().gradient(x, worst.scenario(), gradient);
        double size = Problem.size(source.function().support(), gradient, x);
        boolean matters = price * size * size >= -worst.value() * objectiveSize;
        boolean isTight = -worst.value() * price <= session.settings().gap() * objectiveSize
                && price * size > Math.sqrt(session.settings().gap()) * objectiveSize;
        return matters || isTight ? price : 0;
    }
}
