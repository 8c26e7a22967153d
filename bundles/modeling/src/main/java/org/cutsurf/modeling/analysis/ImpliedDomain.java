package org.cutsurf.modeling.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.graph.Flattening;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.GraphBuilder;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Numbers;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;
import org.cutsurf.modeling.graph.Shapes;

/**
 * Turns the domain of {@code log} and {@code sqrt} into a constraint, where the argument is certain and linear and the
 * bounds let it be negative.
 *
 * <p>A solver may leave a row unmet on its way, but never a bound. So the argument's linear part gets a variable of its
 * own, whose bounds are the domain, and an equality ties the two together. That variable stands in for every parallel
 * term of the function: {@code (x + z)*log(x + z)} becomes {@code u*log(u)}, which is still seen to be convex.
 */
public final class ImpliedDomain {
    /** A stand-in's name spells out no more terms than this. */
    private static final int MOST_NAMED = 4;

    private final Ranges ranges;
    private final Shape shape;
    private final Map<LinearForm.Direction, Slab> slabs = new LinkedHashMap<>();

    /** Where the new variables go. */
    @FunctionalInterface
    public interface StandIns {
        /** Adds a variable, and the equality that it is a weighted sum of others. Returns its index in x. */
        int declare(Variable variable, int[] support, double[] coefficients);
    }

    /**
     * A function in its stand-ins.
     *
     * @param origins where in the text each of its nodes was written
     */
    public record Lowered(Graph graph, IntUnaryOperator origins) {}

    /** The values that the domain leaves to a linear form without a constant. */
    private record Slab(LinearForm form, Interval limits) {}

    private ImpliedDomain(Ranges ranges) {
        this.ranges = ranges;
        this.shape = ranges.graph().shape();
    }

    /** Declares the stand-ins that a function needs and rewrites it in them; empty if it needs none. */
    public static Optional<Lowered> lower(
            Graph graph, Region region, Shapes shapes, IntUnaryOperator origins, StandIns standIns) {
        int[] arguments = linearArguments(graph.shape());
        if (arguments.length == 0) {
            return Optional.empty();
        }
        ImpliedDomain domain = new ImpliedDomain(new Ranges(graph, region));
        for (int argument : arguments) {
            if (!domain.ranges.hasSign(argument, 1)) {
                LinearForm.of(domain.ranges, argument).ifPresent(domain::require);
            }
        }
        // Domains that exclude each other leave no function at all, and the domain check says where.
        domain.slabs.values().removeIf(slab -> !isProper(slab.limits()));
        return domain.slabs.isEmpty() ? Optional.empty() : Optional.of(domain.rewrite(shapes, origins, standIns));
    }

    private static int[] linearArguments(Shape shape) {
        return IntStream.range(0, shape.size())
                .filter(node -> shape.op(node) == Op.LOG || shape.op(node) == Op.SQRT)
                .map(node -> shape.operand(node, 0))
                .filter(argument -> shape.dependsOnX(argument)
                        && !shape.dependsOnY(argument)
                        && Structure.of(shape).isAffine(argument))
                .toArray();
    }

    private void require(LinearForm argument) {
        double[] slopes = argument.variables().length == 1 ? new double[] {1} : argument.slopes();
        Slab slab = slabs.getOrDefault(
                argument.direction(), new Slab(new LinearForm(argument.variables(), slopes, 0), Interval.ALL));
        argument.slopeRatio(slab.form()).ifPresent(slope -> {
            Interval allowed = notNegative(slope, argument.constant());
            slabs.put(argument.direction(), new Slab(slab.form(), slab.limits().intersect(allowed)));
        });
    }

    /** Returns where {@code slope*u + constant} is not negative, with the end rounded inwards. */
    private static Interval notNegative(double slope, double constant) {
        double end = -constant / Math.abs(slope);
        end = Math.fma(Math.abs(slope), end, constant) < 0 ? Math.nextUp(end) : end;
        Interval above = new Interval(end + 0.0, Double.POSITIVE_INFINITY);
        return slope > 0 ? above : new Interval(Double.NEGATIVE_INFINITY, 0 - end);
    }

    private static boolean isProper(Interval limits) {
        return limits.lower() <= limits.upper()
                && limits.lower() < Double.POSITIVE_INFINITY
                && limits.upper() > Double.NEGATIVE_INFINITY;
    }

    private Lowered rewrite(Shapes shapes, IntUnaryOperator origins, StandIns standIns) {
        GraphBuilder builder = new GraphBuilder(shapes);
        Map<LinearForm.Direction, Node> variables = new HashMap<>();
        slabs.forEach((direction, slab) -> {
            LinearForm form = slab.form();
            variables.put(
                    direction, builder.variable(standIns.declare(variable(slab), form.variables(), form.slopes())));
        });
        Node[] copies = new Node[shape.size()];
        for (int node = 0; node < copies.length; node++) {
            Optional<Node> replaced = LinearForm.of(ranges, node).flatMap(form -> inStandIn(form, variables, builder));
            copies[node] = replaced.isPresent() ? replaced.get() : builder.copy(ranges.graph(), node, k -> copies[k]);
            copies[node].writtenAt(origins.applyAsInt(node));
        }
        Flattening nodes = builder.flatten(copies[shape.root()]);
        return new Lowered(nodes.graph(ranges.graph().dimension(), IntUnaryOperator.identity()), nodes::origin);
    }

    private Optional<Node> inStandIn(LinearForm form, Map<LinearForm.Direction, Node> variables, GraphBuilder builder) {
        Slab slab = slabs.get(form.direction());
        Node variable = variables.get(form.direction());
        OptionalDouble slope = slab == null ? OptionalDouble.empty() : form.slopeRatio(slab.form());
        if (variable == null || slope.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                builder.plus(builder.scaled(slope.getAsDouble(), variable), builder.constant(form.constant())));
    }

    /** The stand-in keeps what the bounds say too, for the proofs' sake. If they miss the domain, its equality fails. */
    private Variable variable(Slab slab) {
        LinearForm form = slab.form();
        Interval reach = Interval.ZERO;
        for (int k = 0; k < form.variables().length; k++) {
            Variable variable = ranges.region().variables().get(form.variables()[k]);
            reach = reach.plus(new Interval(variable.lower(), variable.upper()).times(form.slopes()[k]));
        }
        Interval both = slab.limits().intersect(reach);
        Interval bounds = isProper(both) ? both : slab.limits();
        return new Variable(name(form), bounds.lower(), bounds.upper(), true);
    }

    private String name(LinearForm form) {
        String[] names = Arrays.stream(form.variables())
                .limit(MOST_NAMED)
                .mapToObj(index -> ranges.region().variables().get(index).name())
                .toArray(String[]::new);
        if (names.length == 1) {
            return names[0];
        }
        StringBuilder text = new StringBuilder("(");
        for (int k = 0; k < names.length; k++) {
            double slope = form.slopes()[k];
            text.append(k > 0 ? (slope < 0 ? " - " : " + ") : (slope < 0 ? "-" : ""))
                    .append(Math.abs(slope) == 1 ? "" : Numbers.show(Math.abs(slope)) + "*")
                    .append(names[k]);
        }
        return text.append(form.variables().length > MOST_NAMED ? " + ...)" : ")")
                .toString();
    }
}
