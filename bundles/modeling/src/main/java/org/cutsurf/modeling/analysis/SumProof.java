package org.cutsurf.modeling.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.cutsurf.modeling.analysis.Parts.Term;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;

/**
 * Proves a sum convex when not each of its terms is, as in {@code x^2 - x*z + z^2}. Terms that share variables form
 * groups, and a group with a doubtful term is judged by its Hessian.
 */
final class SumProof {
    private final Curvatures curvatures;
    private final Shape shape;
    private final Structure structure;
    private final Parts parts;

    /** A forest over the support: variables that some term joins have one root. */
    private final Map<Integer, Integer> parents = new HashMap<>();

    SumProof(Curvatures curvatures) {
        this.curvatures = curvatures;
        this.shape = curvatures.ranges().graph().shape();
        this.structure = Structure.of(shape);
        this.parts = curvatures.ranges().parts();
    }

    boolean proves(int node, int sign) {
        List<Summand> summands = new ArrayList<>();
        for (Term term : parts.terms(node, sign)) {
            if (structure.hasKink(term.node())) {
                // A form lays each kink open by itself, so none may lean on its neighbours.
                if (!isConvex(term)) {
                    return false;
                }
            } else if (!structure.isAffine(term.node())) {
                summands.add(new Summand(term, join(term.node()), !isConvex(term)));
            }
        }
        Map<Integer, List<Summand>> groups = new LinkedHashMap<>();
        for (Summand summand : summands) {
            groups.computeIfAbsent(root(summand.variables()[0]), root -> new ArrayList<>())
                    .add(summand);
        }
        return groups.values().stream().allMatch(this::provesGroup);
    }

    /** A product of affine terms is left to its group: there may be a million, and hardly any is convex alone. */
    private boolean isConvex(Term term) {
        boolean crossTerm = shape.op(term.node()) == Op.PRODUCT && structure.isQuadratic(term.node());
        return !crossTerm && term.sign() != 0 && curvatures.isConvex(term.node(), term.sign());
    }

    /** Convex terms may be left out of the test, and the fewer variables it has, the better its chances. */
    private boolean provesGroup(List<Summand> group) {
        Set<Integer> doubted = new HashSet<>();
        group.stream()
                .filter(Summand::doubtful)
                .forEach(summand -> Arrays.stream(summand.variables()).forEach(doubted::add));
        List<Predicate<Summand>> helpers = List.of(
                summand -> structure.isQuadratic(summand.term().node()),
                summand -> Arrays.stream(summand.variables()).allMatch(doubted::contains),
                summand -> true);
        return doubted.isEmpty()
                || helpers.stream()
                        .map(helper -> group.stream()
                                .filter(helper.or(Summand::doubtful))
                                .map(Summand::term)
                                .toList())
                        .distinct()
                        .anyMatch(terms -> curvatures.hasConvexHessian(parts.graph(terms)));
    }

    private int[] join(int node) {
        int[] variables = Arrays.stream(structure.under(node))
                .filter(under -> shape.op(under) == Op.VARIABLE)
                .map(shape::index)
                .toArray();
        int first = root(variables[0]);
        for (int variable : variables) {
            parents.put(root(variable), first);
        }
        return variables;
    }

    private int root(int variable) {
        int root = variable;
        while (parents.getOrDefault(root, root) != root) {
            int parent = parents.getOrDefault(root, root);
            parents.put(root, parents.getOrDefault(parent, parent));
            root = parent;
        }
        return root;
    }

    private record Summand(Term term, int[] variables, boolean doubtful) {}
}
