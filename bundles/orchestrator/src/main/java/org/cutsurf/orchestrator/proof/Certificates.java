package org.cutsurf.orchestrator.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutsurf.api.Certificate;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.strategy.Cut;
import org.cutsurf.api.strategy.Multipliers;
import org.cutsurf.api.strategy.Session;

/** Writes a bound's multipliers in terms of the problem alone, so that anyone can recheck them. */
final class Certificates {
    private Certificates() {}

    static Certificate of(Session session, DualBound bound, boolean withCosts) {
        List<Certificate.WeightedCut> cuts = new ArrayList<>();
        List<Certificate.WeightedEquality> equalities = new ArrayList<>();
        Map<String, List<Double>> ownPoints = new LinkedHashMap<>();
        int shared = session.problem().variables().size();
        for (int index = 0; index < session.problem().agents().size(); index++) {
            Agent agent = session.problem().agents().get(index);
            Multipliers.Part multipliers = bound.multipliers().parts().get(index);
            double[] point = bound.points().get(index);
            if (point.length > shared) {
                ownPoints.put(agent.name(), Results.boxed(Arrays.copyOfRange(point, shared, point.length)));
            }
            int first = agent.cost().isPresent() ? 1 : 0;
            if (withCosts && first > 0) {
                addCuts(agent.name(), Certificate.COST, multipliers.cuts().get(0), cuts);
            }
            int own = agent.constraints().size();
            for (int k = 0; first + k < multipliers.cuts().size(); k++) {
                addCuts(
                        k < own ? agent.name() : "",
                        k < own ? k : k - own,
                        multipliers.cuts().get(first + k),
                        cuts);
            }
            int ownEqualities = agent.equalities().size();
            for (int k = 0; k < multipliers.equalities().length; k++) {
                boolean isOwn = k < ownEqualities;
                if (multipliers.equalities()[k] != 0) {
                    equalities.add(new Certificate.WeightedEquality(
                            isOwn ? agent.name() : "",
                            isOwn ? k : k - ownEqualities,
                            multipliers.equalities()[k]));
                }
            }
        }
        return new Certificate(
                session.settings().gap(),
                Results.boxed(Arrays.copyOf(bound.points().get(0), shared)),
                session.network().agents(),
                List.copyOf(cuts),
                List.copyOf(equalities),
                Collections.unmodifiableMap(ownPoints),
                Results.boxed(bound.multipliers().couplings()),
                true);
    }

    private static void addCuts(
            String owner, int constraint, List<Multipliers.Weight> weights, List<Certificate.WeightedCut> cuts) {
        for (Multipliers.Weight weight : weights) {
            if (weight.multiplier() > 0) {
                Cut cut = weight.cut();
                cuts.add(new Certificate.WeightedCut(
                        owner,
                        constraint,
                        cut.piece(),
                        Results.boxed(weight.scenario()),
                        Results.boxed(cut.anchor()),
                        Results.boxed(weight.choices()),
                        weight.multiplier()));
            }
        }
    }
}
