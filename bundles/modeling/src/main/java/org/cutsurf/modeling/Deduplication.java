package org.cutsurf.modeling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Contribution;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.RobustFunction;
import org.jspecify.annotations.Nullable;

/**
 * Lets an agent use the parts of the agent before it that are equal to its own, to the bit. The agents of one table
 * have much in common, and looking no further back than one keeps no table of its own.
 */
final class Deduplication {
    /** Fewer agents have too little to share for what the comparisons cost at a cold start. */
    private static final int FEWEST_AGENTS = 50;

    private @Nullable Agent previous;
    private int count;

    Agent of(Agent agent) {
        Agent last = previous;
        previous = ++count < FEWEST_AGENTS || last == null
                ? agent
                : new Agent(
                        agent.name(),
                        agent.cost(),
                        reused(agent.constraints(), last.constraints(), Deduplication::function),
                        reused(agent.equalities(), last.equalities(), Deduplication::equality),
                        reused(agent.variables(), last.variables(), Deduplication::ifEqual),
                        reused(agent.shares(), last.shares(), Deduplication::share),
                        reused(agent.contributions(), last.contributions(), Deduplication::contribution),
                        agent.rules());
        return previous;
    }

    /** Pairs the items by their places. */
    private static <T> List<T> reused(List<T> own, List<T> earlier, BinaryOperator<T> reuse) {
        if (own.size() != earlier.size() || own.equals(earlier)) {
            return ifEqual(own, earlier);
        }
        List<T> items = new ArrayList<>(own.size());
        for (int k = 0; k < own.size(); k++) {
            items.add(reuse.apply(own.get(k), earlier.get(k)));
        }
        return ifEqual(items, earlier);
    }

    private static RobustFunction function(RobustFunction own, RobustFunction earlier) {
        return ifEqual(
                new RobustFunction(
                        ifEqual(own.text(), earlier.text()),
                        own.function() instanceof Quadratic direct && earlier.function() instanceof Quadratic other
                                ? affine(direct, other)
                                : own.function(),
                        own.uncertainty(),
                        own.convexity()),
                earlier);
    }

    private static Equality equality(Equality own, Equality earlier) {
        return ifEqual(
                new Equality(
                        ifEqual(own.text(), earlier.text()),
                        Arrays.equals(own.support(), earlier.support()) ? earlier.support() : own.support(),
                        Arrays.equals(own.coefficients(), earlier.coefficients())
                                ? earlier.coefficients()
                                : own.coefficients(),
                        own.target()),
                earlier);
    }

    private static Coupling.Share share(Coupling.Share own, Coupling.Share earlier) {
        return ifEqual(
                new Coupling.Share(own.coupling(), affine(own.term(), earlier.term()), own.uncertain()), earlier);
    }

    private static Contribution contribution(Contribution own, Contribution earlier) {
        return ifEqual(
                new Contribution(own.total(), function(own.function(), earlier.function()), own.negated()), earlier);
    }

    private static Quadratic affine(Quadratic own, Quadratic earlier) {
        if (!own.isAffine() || !earlier.isAffine() || !Arrays.equals(own.support(), earlier.support())) {
            return own;
        }
        return Arrays.equals(own.coefficients(), earlier.coefficients())
                        && Double.compare(own.constant(), earlier.constant()) == 0
                ? earlier
                : Quadratic.affine(earlier.support(), own.coefficients(), own.constant());
    }

    private static <T> T ifEqual(T own, T earlier) {
        return own.equals(earlier) ? earlier : own;
    }
}
