package org.cutsurf.orchestrator.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.cutsurf.api.Result;
import org.cutsurf.api.network.Network;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.UncertainFunction;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.api.strategy.Multipliers;
import org.cutsurf.api.strategy.Restriction;
import org.cutsurf.api.strategy.Session;

/** A proof that a box holds no feasible point, with those who take a real part in it. */
record Contradiction(DualBound proof, List<Result.Clash> clashes) {
    /** A term below this share of the greatest is what an interior-point method leaves on every constraint. */
    private static final double SIGNIFICANT = 1e-3;

    /** A bound takes part if the point is this near it, or this share of the slope towards it is left uncancelled. */
    private static final double NEAR = 0.05;

    private record Party(Result.Clash clash, double strength) {}

    /** Collective: agents on other nodes are named, but their constraints stay with them. */
    static Contradiction of(Session session, DualBound proof) {
        Network network = session.network();
        List<List<Party>> parties = new ArrayList<>(Collections.nCopies(network.hosted(), List.of()));
        double[] strongest = new double[1];
        network.reduce(0, strongest, (agent, maximum) -> {
            parties.set(agent, partiesOf(session, agent, proof));
            parties.get(agent).forEach(party -> maximum[0] = Math.max(maximum[0], party.strength()));
        });
        double threshold = SIGNIFICANT * strongest[0];
        List<List<Result.Clash>> own = parties.stream()
                .map(list -> list.stream()
                        .filter(party -> party.strength() > threshold)
                        .map(Party::clash)
                        .distinct()
                        .toList())
                .toList();
        List<Result.Clash> clashes = new ArrayList<>();
        own.forEach(clashes::addAll);
        if (network.hosted() < network.agents().size()) {
            addRemoteAgents(network, own, clashes);
        }
        addBounds(proof, threshold, clashes);
        return new Contradiction(proof, List.copyOf(clashes));
    }

    private static List<Party> partiesOf(Session session, int index, DualBound proof) {
        Agent agent = session.problem().agents().get(index);
        Restriction.Part part = session.restriction().parts().get(index);
        Multipliers.Part multipliers = proof.multipliers().parts().get(index);
        int first = part.cost().isPresent() ? 1 : 0;
        List<Party> parties = new ArrayList<>();
        for (int k = 0; k < part.constraints().size(); k++) {
            RobustFunction source = part.constraints().get(k).source();
            String owner = k < agent.constraints().size() ? agent.name() : "";
            for (Multipliers.Weight weight : multipliers.cuts().get(first + k)) {
                UncertainFunction function = weight.cut().function();
                double[] gradient = new double[function.support().length];
                double value = function.gradient(proof.point(), weight.scenario(), gradient);
                double size = Math.abs(value) + size(function.support(), gradient, proof);
                Result.Clash clash = new Result.Clash(
                        owner, source.text(), Results.named(source.uncertainty().names(), weight.scenario()));
                parties.add(new Party(clash, weight.multiplier() * size));
            }
        }
        for (int k = 0; k < part.equalities().size(); k++) {
            Equality equality = part.equalities().get(k);
            String owner = k < agent.equalities().size() ? agent.name() : "";
            double size = Math.abs(equality.residual(proof.point()))
                    + size(equality.support(), equality.coefficients(), proof);
            parties.add(new Party(
                    new Result.Clash(owner, equality.text(), Map.of()),
                    Math.abs(multipliers.equalities()[k]) * size));
        }
        return parties;
    }

    private static double size(int[] support, double[] gradient, DualBound proof) {
        double size = 0;
        for (int k = 0; k < support.length; k++) {
            size += Math.abs(gradient[k]) * scale(support[k], proof);
        }
        return size;
    }

    private static double scale(int variable, DualBound proof) {
        return Math.max(1, Math.abs(proof.point()[variable]));
    }

    private static void addRemoteAgents(Network network, List<List<Result.Clash>> own, List<Result.Clash> clashes) {
        double[] involved = new double[network.agents().size()];
        network.reduce(
                involved.length,
                involved,
                (agent, sum) -> sum[network.globalIndex(agent)] +=
                        own.get(agent).stream().anyMatch(clash -> !clash.agent().isEmpty()) ? 1 : 0);
        for (int agent = 0; agent < network.hosted(); agent++) {
            involved[network.globalIndex(agent)] = 0;
        }
        for (int agent = 0; agent < involved.length; agent++) {
            if (involved[agent] > 0) {
                clashes.add(new Result.Clash(network.agents().get(agent), "", Map.of()));
            }
        }
    }

    private static void addBounds(DualBound proof, double threshold, List<Result.Clash> clashes) {
        for (int j = 0; j < proof.point().length; j++) {
            Variable variable = proof.box().variables().get(j);
            boolean upperSide = proof.gradient()[j].upper() < 0;
            double slope = proof.gradient()[j].magnitude();
            double distance = Math.abs(proof.point()[j] - (upperSide ? variable.upper() : variable.lower()));
            boolean holdsBack = distance <= NEAR * scale(j, proof) || slope > NEAR * proof.sizes()[j];
            if (Double.isFinite(distance) && holdsBack && slope * scale(j, proof) > threshold) {
                String bound = upperSide
                        ? " <= " + Verdict.number(variable.upper())
                        : " >= " + Verdict.number(variable.lower());
                clashes.add(new Result.Clash("", variable.name() + bound, Map.of()));
            }
        }
    }
}
