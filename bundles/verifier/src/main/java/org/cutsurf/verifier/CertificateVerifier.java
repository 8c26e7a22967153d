package org.cutsurf.verifier;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import java.util.ServiceLoader;
import org.cutsurf.api.io.Verifier;
import org.cutsurf.api.strategy.LowerLevelSolver;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Rechecks results in interval arithmetic. Worst cases are proven by the built-in solver, whatever found them. */
@Component(service = Verifier.class)
@ServiceProvider(value = Verifier.class, resolution = Resolution.OPTIONAL)
public final class CertificateVerifier implements Verifier {
    /** Asked for by class, since any bundle may take over the name {@code auto}. */
    private static final String BUILT_IN_PROVER = "org.cutsurf.llp.AutoSolver";

    private final LowerLevelSolver solver;

    /** Creates one that takes its prover from the class path. */
    public CertificateVerifier() {
        this(ServiceLoader.load(LowerLevelSolver.class, CertificateVerifier.class.getClassLoader()).stream()
                .filter(provider -> provider.type().getName().equals(BUILT_IN_PROVER))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("cutsurf-impl-llp is not on the class path"))
                .get());
    }

    /** Creates one that trusts the given prover. */
    @Activate
    public CertificateVerifier(
            @Reference(name = "prover", target = "(component.name=" + BUILT_IN_PROVER + ")") LowerLevelSolver solver) {
        this.solver = solver;
    }

    @Override
    public Verdict verify(List<Part> parts) {
        Ledger ledger = new Ledger();
        try {
            check(new Claim(parts), new Prover(solver), ledger);
        } catch (MalformedClaimException malformed) {
            ledger.fault(malformed.fault());
        }
        return ledger.verdict();
    }

    private static void check(Claim claim, Prover prover, Ledger ledger) {
        Feasibility feasibility = new Feasibility(claim, prover, ledger);
        switch (claim.result().status()) {
            case OPTIMAL -> {
                Decision x = Decision.solution(claim);
                if (feasibility.holdsForAll(x)) {
                    new Optimality(claim, prover, ledger).check(x);
                }
            }
            case INFEASIBLE -> checkContradiction(claim, ledger);
            case LOCALLY_FEASIBLE -> feasibility.checkOwnPoints();
            case UNBOUNDED -> {
                Decision x = Decision.solution(claim);
                if (feasibility.holdsForAll(x)) {
                    new Ray(claim, prover, ledger, x).check();
                }
            }
            default ->
                ledger.fault(
                        "a result with the status '" + claim.result().status().label() + "' makes no claim to confirm");
        }
    }

    private static void checkContradiction(Claim claim, Ledger ledger) {
        double least = new Lagrangian(claim, ledger, false).least().lower();
        if (least > 0) {
            ledger.confirm("the weighted sum of the cuts is at least " + least
                    + " at every decision, but would be at most 0 at a feasible one");
        } else {
            ledger.fault("the cuts do not contradict each other: their weighted sum may be as low as " + least);
        }
    }
}
