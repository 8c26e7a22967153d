package org.cutsurf.modeling.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.ConvexForm;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.analysis.Curvatures;
import org.cutsurf.modeling.analysis.Ranges;
import org.cutsurf.modeling.analysis.Region;
import org.cutsurf.modeling.analysis.Structure;
import org.cutsurf.modeling.function.Layout.Part;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.GraphBuilder;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;
import org.cutsurf.modeling.graph.Shapes;
import org.cutsurf.modeling.graph.Sum;

/**
 * Works out the {@link Layout} of a graph with kinks.
 *
 * <p>It walks down from the root, carrying the factor that multiplies each node. Through sums and factors of known sign
 * nothing is lost. Through a monotone convex function it goes on with that function's tangent. Anywhere else it stops, and
 * takes the tangent plane of the convex term that it stands on.
 */
final class KinkOpener {
    /** The outer functions that a tangent can stand in for. */
    private static final Set<Op> REPLACED_BY_TANGENT = Set.of(Op.EXP, Op.LOG, Op.SQRT, Op.POWER, Op.QUOTIENT);

    /** Up to this power, |u|^p turns so sharply at zero that Newton's method cannot settle there. */
    private static final double NEARLY_A_KINK = 1.2;

    private final Graph graph;
    private final Shape shape;
    private final Structure structure;
    private final Ranges ranges;
    private final Curvatures curvatures;
    private final GraphBuilder builder;
    private final Node[] copies;
    private final boolean[] rough;
    private final boolean[] exposed;
    private final List<Layout.Contact> contacts = new ArrayList<>();

    /** Without a claim of convexity no bound is claimed either, so every maximum may be opened. */
    private final boolean claimsConvexity;

    private boolean planes;
    private boolean polyhedral = true;

    KinkOpener(Graph graph, Region region, Shapes shapes, Convexity convexity) {
        this.graph = graph;
        this.shape = graph.shape();
        this.structure = Structure.of(shape);
        this.ranges = new Ranges(graph, region);
        this.curvatures = new Curvatures(ranges);
        this.builder = new GraphBuilder(shapes);
        this.copies = builder.copy(graph);
        this.claimsConvexity = convexity != Convexity.UNKNOWN;
        this.rough = new boolean[shape.size()];
        this.exposed = new boolean[shape.size()];
        for (int node = 0; node < shape.size(); node++) {
            classify(node);
        }
    }

    /**
     * A rough node has no continuous gradient. An exposed one has a kink, if only a rounded one, under linear nodes.
     */
    private void classify(int node) {
        boolean rounded = shape.op(node) == Op.NORM && ranges.of(node).lower() > 0;
        rough[node] = structure.isKink(node) && !rounded;
        exposed[node] = structure.isKink(node) && (!rounded || hasAffineOperands(node));
        for (int k = 0; k < shape.arity(node); k++) {
            rough[node] |= rough[shape.operand(node, k)];
            exposed[node] |= structure.isLinear(node) && exposed[shape.operand(node, k)];
        }
        boolean flatAtZero =
                shape.op(node) == Op.HUBER || (shape.op(node) == Op.POWER && shape.exponent(node) > NEARLY_A_KINK);
        if (rough[node] && flatAtZero) {
            rough[node] = !isRoughOnlyAtZero(shape.operand(node, 0));
        }
    }

    private boolean isRoughOnlyAtZero(int node) {
        if (structure.isLinear(node) && (shape.op(node) != Op.SUM || shape.arity(node) == 1)) {
            return isRoughOnlyAtZero(shape.op(node) == Op.SUM ? shape.operand(node, 0) : structure.scaledOperand(node));
        }
        boolean hinge = shape.op(node) == Op.MAX
                && shape.arity(node) == 2
                && ranges.of(shape.operand(node, 1)).magnitude() == 0;
        return (hinge || shape.op(node) == Op.ABS || shape.op(node) == Op.NORM)
                && operands(node).noneMatch(operand -> rough[operand]);
    }

    Layout layout() {
        Terms terms = new Terms();
        // A convex sum may have a smooth part that is not convex, unless all its kinks are between planes.
        if (!collect(shape.root(), 1, builder.constant(1), terms)
                || (claimsConvexity && !polyhedral && !curvatures.isConvex(shape.root(), 1))) {
            return new Layout(plane(graph), List.of(), true, List.of());
        }
        Node rest = terms.smooth.node();
        List<Graph> pieces = terms.kinks.size() == 1 && terms.exact
                ? terms.branches.stream()
                        .map(branch -> builder.build(builder.plus(rest, branch), graph.dimension()))
                        .toList()
                : List.of();
        return new Layout(part(rest, terms.kinks), contacts, planes || !contacts.isEmpty(), pieces);
    }

    /** Adds a node times a factor of the given sign to some terms, and tells whether that could be done. */
    private boolean collect(int node, int sign, Node factor, Terms terms) {
        if (!rough[node] && !(exposed[node] && (structure.isLinear(node) || sign > 0))) {
            terms.smooth.add(1, builder.times(factor, copies[node]));
            return true;
        } else if (structure.isLinear(node)) {
            return collectLinear(node, sign, factor, terms);
        } else if (structure.isKink(node) && sign > 0 && (hasAffineOperands(node) || shape.op(node) == Op.MAX)) {
            return shape.op(node) == Op.NORM ? collectNorm(node, factor, terms) : collectBranches(node, factor, terms);
        }
        polyhedral = false;
        terms.exact = false;
        int innerSign = structure.isKink(node) ? 0 : curvatures.innerSign(node, sign);
        if (innerSign != 0 && REPLACED_BY_TANGENT.contains(shape.op(node))) {
            return collectTangent(node, innerSign, factor, terms);
        }
        planes = true;
        terms.kinks.add(plane(build(builder.times(factor, copies[node]))));
        return curvatures.isConvex(node, sign);
    }

    private boolean collectLinear(int node, int sign, Node factor, Terms terms) {
        if (shape.op(node) == Op.SUM) {
            for (int k = 0; k < shape.arity(node); k++) {
                double weight = graph.weight(node, k);
                if (!collect(
                        shape.operand(node, k), weight > 0 ? sign : -sign, builder.scaled(weight, factor), terms)) {
                    return false;
                }
            }
            return true;
        }
        Node scale = copies[structure.scale(node)];
        Node product = shape.op(node) == Op.PRODUCT ? builder.times(factor, scale) : builder.over(factor, scale);
        int scaleSign = ranges.sign(structure.scale(node));
        return scaleSign != 0 && collect(structure.scaledOperand(node), sign * scaleSign, product, terms);
    }

    private boolean collectNorm(int node, Node factor, Terms terms) {
        polyhedral = false;
        List<Graph> components = operands(node)
                .mapToObj(k -> build(builder.times(factor, copies[k])))
                .toList();
        terms.kinks.add((scenario, anchor) -> {
            List<Smooth> folded = new ArrayList<>(components.size());
            for (Graph component : components) {
                folded.add(Nonlinear.fold(component, scenario));
            }
            return new ConvexForm.Norm(folded);
        });
        return true;
    }

    private boolean collectBranches(int node, Node factor, Terms terms) {
        polyhedral &= hasAffineOperands(node);
        boolean absolute = shape.op(node) == Op.ABS;
        List<Part> branches = new ArrayList<>();
        for (int k = 0; k < (absolute ? 2 : shape.arity(node)); k++) {
            int operand = shape.operand(node, absolute ? 0 : k);
            int sign = absolute && k == 1 ? -1 : 1;
            Node signed = builder.scaled(sign, factor);
            Terms branch = new Terms();
            if ((claimsConvexity && !curvatures.isConvex(operand, sign)) || !collect(operand, sign, signed, branch)) {
                return false;
            }
            branches.add(part(branch.smooth.node(), branch.kinks));
            terms.branches.add(builder.times(signed, copies[operand]));
        }
        terms.kinks.add((scenario, anchor) -> new ConvexForm.Max(forms(branches, scenario, anchor)));
        return true;
    }

    /** Replaces f(u) by f(c) + f'(c) (u - c), and goes on into u. */
    private boolean collectTangent(int node, int innerSign, Node factor, Terms terms) {
        Op op = shape.op(node);
        int inner = curvatures.soleOperandInX(node);

        Node contact = builder.uncertain(graph.dimension() + contacts.size());
        Node value = builder.copy(graph, node, operand -> operand == inner ? contact : copies[operand]);
        boolean singular = op != Op.EXP && !(op == Op.POWER && shape.exponent(node) > 1);
        contacts.add(new Layout.Contact(inner, contactRange(op, inner), singular));
        Node slope = builder.times(
                factor,
                switch (op) {
                    case EXP -> value;
                    case LOG -> builder.power(contact, -1);
                    case SQRT -> builder.over(builder.constant(0.5), value);
                    case QUOTIENT -> builder.scaled(-1, builder.over(value, contact));
                    // Subtracting 1 from an exponent is exact only from 0.5 up.
                    default ->
                        builder.scaled(
                                shape.exponent(node),
                                singular
                                        ? builder.over(value, contact)
                                        : builder.power(contact, shape.exponent(node) - 1));
                });
        terms.smooth.add(1, builder.times(factor, value)).add(-1, builder.times(slope, contact));
        return collect(inner, innerSign, slope, terms);
    }

    private Interval contactRange(Op op, int inner) {
        Interval range = ranges.of(inner);
        int sign = op == Op.EXP ? 0 : ranges.sign(inner);
        return sign == 0 ? range : sign > 0 ? range.max(Interval.ZERO) : range.min(Interval.ZERO);
    }

    private Part part(Node smooth, List<Part> kinks) {
        List<Part> parts = new ArrayList<>(kinks);
        if (kinks.isEmpty() || !(smooth.isConstant() && smooth.value() == 0)) {
            Graph leaf = build(smooth);
            parts.add(0, (scenario, anchor) -> Nonlinear.fold(leaf, scenario));
        }
        return parts.size() == 1
                ? parts.get(0)
                : (scenario, anchor) -> new ConvexForm.Sum(forms(parts, scenario, anchor));
    }

    private Part plane(Graph term) {
        List<Variable> variables = ranges.region().variables();
        return (scenario, anchor) -> TangentPlane.at(term, variables, scenario, anchor);
    }

    private static List<ConvexForm> forms(List<Part> parts, double[] scenario, double[] anchor) {
        List<ConvexForm> forms = new ArrayList<>(parts.size());
        for (Part part : parts) {
            forms.add(part.form(scenario, anchor));
        }
        return forms;
    }

    private Graph build(Node root) {
        return builder.build(root, graph.dimension() + contacts.size());
    }

    private boolean hasAffineOperands(int node) {
        return operands(node).allMatch(structure::isAffine);
    }

    private IntStream operands(int node) {
        return IntStream.range(0, shape.arity(node)).map(k -> shape.operand(node, k));
    }

    /** The terms of one sum: the root's, or those of a branch. */
    private final class Terms {
        final Sum smooth = builder.sum();
        final List<Part> kinks = new ArrayList<>();
        final List<Node> branches = new ArrayList<>();
        boolean exact = true;
    }
}
