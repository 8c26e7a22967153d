package org.cutsurf.verifier;

import java.util.List;
import java.util.function.UnaryOperator;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Quadratic;

/** The terms of one coupling, added up over all agents. */
final class CouplingTerms {
    final Coupling coupling;
    final TightSum value = new TightSum();
    private double size;
    private boolean isUncertain;

    private CouplingTerms(Coupling coupling) {
        this.coupling = coupling;
    }

    /** Adds up each coupling at a decision, after passing each of its parts through a map. */
    static List<CouplingTerms> at(Claim claim, Decision decision, UnaryOperator<Quadratic> map) {
        List<CouplingTerms> all =
                claim.couplings().stream().map(CouplingTerms::new).toList();
        all.forEach(terms -> terms.add(map.apply(terms.coupling.common()), decision.shared()));
        for (Claim.Member member : claim.members()) {
            for (Coupling.Share share : member.agent().shares()) {
                all.get(share.coupling()).add(map.apply(share.term()), decision.of(member.agent()));
                all.get(share.coupling()).isUncertain |= share.uncertain();
            }
        }
        return all;
    }

    private void add(Quadratic term, double[] x) {
        value.add(term.enclose(x));
        size += term.termSize(x, new double[0]);
    }

    /** Tells whether the sum is within its tolerance, which is none if it stands for something uncertain. */
    boolean holds() {
        double miss = coupling.isEquality()
                ? value.enclosure().magnitude()
                : value.enclosure().upper();
        return Double.isFinite(size) && miss <= (isUncertain ? 0 : Problem.TOLERANCE * size);
    }
}
