package org.cutsurf.modeling.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutsurf.modeling.analysis.Parts.Term;
import org.cutsurf.modeling.analysis.Perspective.Product;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;

/**
 * Proves a sum convex when not each of its terms is, as in {@code x^2 - x*z + z^2} or {@code p*log(p) - p*log(q)}.
 *
 * <p>Conditions: the terms fall into groups, of which each is proven convex as a whole. A term that is convex alone may
 * lend its curvature to one group, never to two.
 */
final class SumProof {
    /** A term in more variables makes a dense block in the Hessian, and is left out at first. */
    private static final int FEW_VARIABLES = 16;

    private final Curvatures curvatures;
    private final Ranges ranges;
    private final Shape shape;
    private final Structure structure;
    private final Parts parts;

    /**
     * A term that is not affine.
     *
     * @param variables its positions in the support
     * @param doubtful whether it is not proven convex alone
     */
    private record Summand(Term term, int[] variables, boolean doubtful) {}

    /** What products have in common whose multipliers are multiples of each other: a certain form, or else the node. */
    private record Multiplier(Optional<LinearForm.Direction> direction, double offset) {}

    SumProof(Curvatures curvatures) {
        this.curvatures = curvatures;
        this.ranges = curvatures.ranges();
        this.shape = ranges.graph().shape();
        this.structure = Structure.of(shape);
        this.parts = ranges.parts();
    }

    boolean proves(int node, int sign) {
        List<Summand> summands = new ArrayList<>();
        for (Term term : parts.terms(node, sign)) {
            if (structure.hasKink(term.node())) {
                // A form lays each kink open by itself, so none may lean on its neighbours.
                if (!isConvex(term)) {
                    curvatures.suspect(term.node());
                    return false;
                }
            } else if (!structure.isAffine(term.node())) {
                summands.add(new Summand(term, variables(term.node()), !isConvex(term)));
            }
        }
        return groups(withoutEntropies(summands), summand -> true).stream().allMatch(this::provesGroup);
    }

    /** A product of affine terms is left to its group: there may be a million, and hardly any is convex alone. */
    private boolean isConvex(Term term) {
        boolean crossTerm = shape.op(term.node()) == Op.PRODUCT && structure.isQuadratic(term.node());
        return !crossTerm && term.sign() != 0 && curvatures.isConvex(term.node(), term.sign());
    }

    /** Takes out the products with logarithms that are convex together, as a perspective for each multiplier. */
    private List<Summand> withoutEntropies(List<Summand> summands) {
        Map<Summand, Product> open = new LinkedHashMap<>();
        for (Summand summand : summands) {
            Product.of(ranges, summand.term())
                    .filter(product -> Arrays.stream(structure.linearPart(product.other()))
                            .anyMatch(node -> shape.op(node) == Op.LOG))
                    .ifPresent(product -> open.put(summand, product));
        }
        Set<Summand> proven = new HashSet<>();
        for (List<Map.Entry<Summand, Product>> group : byMultiplier(open.entrySet().stream(), Map.Entry::getValue)) {
            if (group.stream().anyMatch(entry -> entry.getKey().doubtful())
                    && Perspective.isConvex(
                            ranges, group.stream().map(Map.Entry::getValue).toList())) {
                group.forEach(entry -> proven.add(entry.getKey()));
            }
        }
        open.keySet().removeAll(proven);
        if (open.keySet().stream().anyMatch(Summand::doubtful) && areConvexMultipliedOut(open.values())) {
            proven.addAll(open.keySet());
        }
        return summands.stream().filter(summand -> !proven.contains(summand)).toList();
    }

    /** The entropy of mixing, {@code s*log(s) + t*log(t) - (s + t)*log(s + t)}, is a perspective in s and one in t. */
    private boolean areConvexMultipliedOut(Collection<Product> products) {
        return byMultiplier(
                        products.stream().flatMap(product -> product.multipliedOut(parts).stream()), product -> product)
                .stream()
                .allMatch(group -> Perspective.isConvex(ranges, group));
    }

    private <T> Collection<List<T>> byMultiplier(Stream<T> items, Function<T, Product> product) {
        return items.collect(Collectors.groupingBy(
                        item -> multiplier(product.apply(item)), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private Multiplier multiplier(Product product) {
        return LinearForm.of(ranges, product.multiplier())
                .map(form -> new Multiplier(
                        Optional.of(form.direction()), (float) (form.constant() / form.slopes()[0]) + 0.0))
                .orElse(new Multiplier(Optional.empty(), product.multiplier()));
    }

    /** The fewer variables a Hessian has, the better its chances. So convex terms join groups only as a last resort. */
    private boolean provesGroup(List<Summand> group) {
        Set<List<Term>> tried = new HashSet<>();
        return groups(group, Summand::doubtful).stream().allMatch(cluster -> hasConvexHessian(cluster, tried))
                || hasConvexHessian(group, tried);
    }

    /** Tests the doubtful terms with more and more of the others. */
    private boolean hasConvexHessian(List<Summand> group, Set<List<Term>> tried) {
        Set<Integer> doubted = new HashSet<>();
        group.stream()
                .filter(Summand::doubtful)
                .forEach(summand -> Arrays.stream(summand.variables()).forEach(doubted::add));
        Predicate<Summand> quadratic =
                summand -> structure.isQuadratic(summand.term().node());
        return Stream.<Predicate<Summand>>of(
                        quadratic.and(summand -> summand.variables().length <= FEW_VARIABLES),
                        quadratic,
                        summand -> Arrays.stream(summand.variables()).allMatch(doubted::contains),
                        summand -> true)
                .map(lender -> group.stream()
                        .filter(lender.or(Summand::doubtful))
                        .map(Summand::term)
                        .toList())
                .anyMatch(terms -> tried.add(terms) && curvatures.hasConvexHessian(parts.graph(terms)));
    }

    /**
     * Returns the groups that some of the summands make by sharing variables, if they hold a doubtful one. Any other
     * summand is in the group that has all its variables, if there is one.
     */
    private static Collection<List<Summand>> groups(List<Summand> summands, Predicate<Summand> joins) {
        Map<Integer, Integer> parents = new HashMap<>();
        for (Summand summand : summands) {
            if (joins.test(summand)) {
                int first = root(parents, summand.variables()[0]);
                Arrays.stream(summand.variables()).forEach(variable -> parents.put(root(parents, variable), first));
            }
        }
        Map<Integer, List<Summand>> groups = new LinkedHashMap<>();
        for (Summand summand : summands) {
            int first = root(parents, summand.variables()[0]);
            if (Arrays.stream(summand.variables()).allMatch(variable -> root(parents, variable) == first)) {
                groups.computeIfAbsent(first, key -> new ArrayList<>()).add(summand);
            }
        }
        groups.values().removeIf(group -> group.stream().noneMatch(Summand::doubtful));
        return groups.values();
    }

    private static int root(Map<Integer, Integer> parents, int variable) {
        int root = variable;
        while (parents.getOrDefault(root, root) != root) {
            int parent = parents.getOrDefault(root, root);
            int grandparent = parents.getOrDefault(parent, parent);
            parents.put(root, grandparent);
            root = grandparent;
        }
        return root;
    }

    private int[] variables(int node) {
        return Arrays.stream(structure.under(node))
                .filter(under -> shape.op(under) == Op.VARIABLE)
                .map(shape::index)
                .toArray();
    }
}
