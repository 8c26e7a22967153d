package org.cutsurf.orchestrator.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.cutsurf.api.Result;
import org.cutsurf.api.network.Network;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.UncertainFunction;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.api.strategy.Multipliers;
import org.cutsurf.api.strategy.Restriction;
import org.cutsurf.api.strategy.Session;

/** A proof that no decision is feasible, with the constraints and bounds that take part in it. */
record Contradiction(DualBound proof, List<Result.Clash> clashes) {
    /** A term below this share of the greatest is what an interior-point method leaves on every constraint. */
    private static final double SIGNIFICANT = 1e-6;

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
        List<List<Result.Clash>> own = new ArrayList<>();
        for (int index = 0; index < network.hosted(); index++) {
            List<Result.Clash> ofAgent = new ArrayList<>(parties.get(index).stream()
                    .filter(party -> party.strength() > SIGNIFICANT * strongest[0])
                    .map(Party::clash)
                    .distinct()
                    .toList());
            Agent agent = session.problem().agents().get(index);
            addBounds(agent.name(), agent.variables(), proof.own().get(index), ofAgent);
            own.add(ofAgent);
        }
        List<Result.Clash> clashes = new ArrayList<>();
        own.forEach(clashes::addAll);
        List<Coupling> couplings = session.problem().couplings();
        for (int k = 0; k < couplings.size(); k++) {
            if (proof.multipliers().couplings()[k] != 0) {
                clashes.add(new Result.Clash("", couplings.get(k).text(), Map.of()));
            }
        }
        if (network.hosted() < network.agents().size()) {
            addRemoteAgents(network, own, clashes);
        }
        addBounds("", session.problem().variables(), proof.shared(), clashes);
        return new Contradiction(proof, List.copyOf(clashes));
    }

    private static List<Party> partiesOf(Session session, int index, DualBound proof) {
        Agent agent = session.problem().agents().get(index);
        Restriction.Part part = session.restriction().parts().get(index);
        Multipliers.Part multipliers = proof.multipliers().parts().get(index);
        double[] x = proof.points().get(index);
        int first = part.cost().isPresent() ? 1 : 0;
        List<Party> parties = new ArrayList<>();
        for (int k = 0; k < part.constraints().size(); k++) {
            RobustFunction source = part.constraints().get(k).source();
            String owner = k < agent.constraints().size() ? agent.name() : "";
            for (Multipliers.Weight weight : multipliers.cuts().get(first + k)) {
                if (weight.multiplier() > 0) {
                    Result.Clash clash = new Result.Clash(
                            owner,
                            source.text(),
                            Results.named(source.uncertainty().names(), weight.scenario()));
                    parties.add(new Party(
                            clash, weight.multiplier() * size(weight.cut().function(), x, weight.scenario())));
                }
            }
        }
        for (int k = 0; k < part.equalities().size(); k++) {
            if (multipliers.equalities()[k] != 0) {
                String owner = k < agent.equalities().size() ? agent.name() : "";
                double size = size(part.equalities().get(k).asFunction(), x, new double[0]);
                parties.add(new Party(
                        new Result.Clash(owner, part.equalities().get(k).text(), Map.of()),
                        Math.abs(multipliers.equalities()[k]) * size));
            }
        }
        return parties;
    }

    /** A row may matter although its terms are all zero, so here a variable counts as at least 1. */
    private static double size(UncertainFunction function, double[] x, double[] scenario) {
        int[] support = function.support();
        double[] gradient = new double[support.length];
        double size = Math.abs(function.gradient(x, scenario, gradient));
        for (int k = 0; k < support.length; k++) {
            size += Math.abs(gradient[k]) * (x[support[k]] == 0 ? 1 : Math.abs(x[support[k]]));
        }
        return size;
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

    private static void addBounds(String owner, List<Variable> variables, Descent descent, List<Result.Clash> clashes) {
        for (int j = 0; j < variables.size(); j++) {
            Variable variable = variables.get(j);
            if (!variable.auxiliary()
                    && (descent.heldBelow().get(j) || descent.heldAbove().get(j))) {
                String bound = descent.heldAbove().get(j)
                        ? " <= " + Verdict.number(variable.upper())
                        : " >= " + Verdict.number(variable.lower());
                clashes.add(new Result.Clash(owner, variable.name() + bound, Map.of()));
            }
        }
    }
}
