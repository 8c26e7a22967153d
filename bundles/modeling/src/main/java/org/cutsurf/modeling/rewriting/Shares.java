package org.cutsurf.modeling.rewriting;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.GraphBuilder;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Sum;

/**
 * Gathers one agent's contributions into a linear share of each coupling.
 *
 * <p>What is linear and certain goes into the share as it is. The rest is added up with its weights, and bounded by one
 * auxiliary variable, which goes into the share in its place. So contributions that meet in a coupling have a joint
 * worst case, which may be milder than the sum of their own.
 */
public final class Shares {
    private final Totals totals;
    private final NavigableMap<Integer, Parts> byCoupling = new TreeMap<>();

    /** Makes an auxiliary variable, and a constraint that keeps it above an expression in every scenario. */
    @FunctionalInterface
    public interface Epigraph {
        /** Returns the variable's index in x. */
        int above(Function<GraphBuilder, Node> expression, Coupling coupling);
    }

    private record Weighted(double weight, Graph graph) {}

    private record Parts(LinearTerms linear, List<Weighted> others) {}

    /** Starts with no contribution. */
    public Shares(Totals totals) {
        this.totals = totals;
    }

    /** Adds a contribution that is affine and certain. */
    public void add(int total, Quadratic affine) {
        totals.usesOf(total).forEach(use -> parts(use).linear().add(use.weight(), affine));
    }

    /** Adds any other, whose coordinates are numbered as in all of the agent's uncertainty. */
    public void add(int total, Graph graph) {
        totals.usesOf(total).forEach(use -> parts(use).others().add(new Weighted(use.weight(), graph)));
    }

    /** Returns the shares, in the order of the couplings. */
    public List<Coupling.Share> lowered(Epigraph epigraph) {
        List<Coupling.Share> shares = new ArrayList<>(byCoupling.size());
        byCoupling.forEach((coupling, parts) -> {
            boolean uncertain = false;
            for (Weighted other : parts.others()) {
                uncertain |=
                        other.graph().shape().dependsOnY(other.graph().shape().root());
            }
            if (!parts.others().isEmpty()) {
                int bound = epigraph.above(
                        builder -> sum(parts.others(), builder),
                        totals.couplings().get(coupling));
                parts.linear().add(1, bound);
            }
            if (!parts.linear().isFinite()) {
                throw new BadInputException("the weighted contributions to '"
                        + totals.couplings().get(coupling).text() + "' are too large; the limit is about 1.8e308");
            }
            shares.add(new Coupling.Share(coupling, parts.linear().function(), uncertain));
        });
        return shares;
    }

    private static Node sum(List<Weighted> terms, GraphBuilder builder) {
        Sum sum = builder.sum();
        for (Weighted term : terms) {
            sum.add(
                    term.weight(),
                    builder.copy(term.graph())[term.graph().shape().root()]);
        }
        return sum.node();
    }

    private Parts parts(Totals.Use use) {
        return byCoupling.computeIfAbsent(use.coupling(), key -> new Parts(new LinearTerms(), new ArrayList<>(0)));
    }
}
