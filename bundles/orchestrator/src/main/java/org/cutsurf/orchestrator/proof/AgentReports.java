package org.cutsurf.orchestrator.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Coupling;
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

    AgentReports(
            Session session, Optional<Evaluation> answer, Optional<DualBound> proof, Optional<List<double[]>> ray) {
        this.session = session;
        multipliers = proof.map(DualBound::multipliers);
        Settings settings = session.settings();
        objectiveSize = settings.allowedGap(answer.map(Evaluation::cost).orElse(0.0)) / settings.gap();
        List<Agent> hosted = session.problem().agents();
        for (int index = 0; index < hosted.size(); index++) {
            Agent agent = hosted.get(index);
            int place = index;
            Result.Own own = OwnParts.of(
                    agent,
                    answer.map(known -> known.agents().get(place).orElseThrow().point()),
                    proof.map(known -> known.own().get(place).workingBound()).orElse(Map.of()),
                    ray.map(known -> known.get(place)));
            agents.add(answer.isPresent() ? report(index, answer.get(), own) : withoutPoint(agent, own));
        }
    }

    List<Result.AgentReport> agents() {
        return List.copyOf(agents);
    }

    List<Result.ConstraintReport> shared() {
        return List.copyOf(shared);
    }

    static Result.AgentReport withoutPoint(Agent agent, Result.Own own) {
        return new Result.AgentReport(agent.name(), OptionalDouble.empty(), Map.of(), Map.of(), List.of(), own);
    }

    private Result.AgentReport report(int index, Evaluation answer, Result.Own privatePart) {
        Problem problem = session.problem();
        Agent agent = problem.agents().get(index);
        Restriction.Part part = session.restriction().parts().get(index);
        AgentEvaluation local = answer.agents().get(index).orElseThrow();
        Optional<Multipliers.Part> prices = multipliers.map(all -> all.parts().get(index));
        List<Result.ConstraintReport> own = new ArrayList<>();
        List<Result.ConstraintReport> others = session.network().globalIndex(index) == 0 ? shared : new ArrayList<>();
        for (int k = 0; k < part.constraints().size(); k++) {
            (k < agent.constraints().size() ? own : others).add(inequality(part, k, local, prices));
        }
        for (int k = 0; k < part.equalities().size(); k++) {
            Equality equality = part.equalities().get(k);
            double[] x = local.point();
            OptionalDouble price =
                    prices.isPresent() ? OptionalDouble.of(prices.get().equalities()[k]) : OptionalDouble.empty();
            (k < agent.equalities().size() ? own : others)
                    .add(new Result.ConstraintReport(
                            equality.text(), Map.of(), equality.residual(x), equality.holdsAt(x), price, List.of()));
        }
        for (int k = 0; k < problem.couplings().size() && session.network().globalIndex(index) == 0; k++) {
            shared.add(coupling(k, answer.couplings().get(k)));
        }
        return new Result.AgentReport(
                agent.name(),
                Results.finite(problem.sense().apply(local.cost())),
                agent.cost()
                        .map(cost -> Results.named(
                                cost.uncertainty().names(),
                                local.worstCases().get(0).worst().scenario()))
                        .orElse(Map.of()),
                answer.isCommon()
                        ? Map.of()
                        : Results.named(
                                problem.variables().stream().map(Variable::name).toList(), local.point()),
                List.copyOf(own),
                privatePart);
    }

    private Result.ConstraintReport coupling(int index, CouplingSums.Standing standing) {
        Coupling coupling = session.problem().couplings().get(index);
        OptionalDouble price = OptionalDouble.empty();
        if (multipliers.isPresent()) {
            double multiplier = multipliers.get().couplings()[index];
            price = OptionalDouble.of(
                    coupling.isEquality() ? multiplier : price(multiplier, standing.value(), standing.size()));
        }
        return new Result.ConstraintReport(
                coupling.text(), Map.of(), standing.value(), standing.holds(), price, List.of());
    }

    private Result.ConstraintReport inequality(
            Restriction.Part part, int constraint, AgentEvaluation local, Optional<Multipliers.Part> prices) {
        Requirement requirement = part.constraints().get(constraint);
        RobustFunction source = requirement.source();
        int index = part.cost().isPresent() ? constraint + 1 : constraint;
        WorstCases.Peak worst = local.worstCases().get(index).worst();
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
                local.holds()[constraint],
                prices.isPresent()
                        ? OptionalDouble.of(price(prices.get().cuts().get(index), source, worst, local.point()))
                        : OptionalDouble.empty(),
                List.copyOf(cuts));
    }

    private double price(List<Multipliers.Weight> weights, RobustFunction source, WorstCases.Peak worst, double[] x) {
        double multiplier = 0;
        for (Multipliers.Weight weight : weights) {
            multiplier += weight.multiplier();
        }
        return multiplier == 0 ? 0 : price(multiplier, worst.value(), Sizes.of(source.function(), x, worst.scenario()));
    }

    /**
     * An interior-point method leaves every constraint both a slack and a multiplier. Of the two, each measured against
     * its own scale, the smaller stands for zero.
     */
    private double price(double multiplier, double value, double size) {
        boolean matters = multiplier * size * size >= -value * objectiveSize;
        boolean isTight = -value * multiplier <= session.settings().gap() * objectiveSize
                && multiplier * size > Math.sqrt(session.settings().gap()) * objectiveSize;
        return matters || isTight ? multiplier : 0;
    }
}
