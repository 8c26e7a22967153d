package org.cutsurf.modeling.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.Op;
import org.cutsurf.modeling.graph.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a scenario, and a decision in the interior of the variables' box, at which a graph is undefined. What it
 * can neither prove nor refute within its budget passes: a refusal always has a witness.
 */
public final class DomainCheck {
    /** Enough to bring two doubles together. */
    private static final int BISECTIONS = 200;

    /** A divisor that comes this near to zero, relatively, may miss it only because pi is rounded. */
    private static final double NEARLY_ZERO = 1e-13;

    /** The end of a range of more {@link Scales} stands for infinity, and makes a poor witness for a person. */
    private static final double VAST = 1e9;

    /** Moving a witness evaluates the graph for each input, so only so many are moved. */
    private static final int MOST_MOVED = 200;

    private final Ranges ranges;
    private final Graph graph;
    private final Shape shape;
    private final Logarithms logarithms;
    private final Set<Integer> grazing = new HashSet<>();
    private @Nullable Enclosures interior;

    /**
     * Where a graph is undefined.
     *
     * @param node the operation that fails
     * @param message names it and the point
     */
    public record Fault(int node, String message) {}

    /** Which values an operation takes in its restricted operand, and what messages call the two. */
    private record Domain(String operation, String operand, boolean takesNegatives, boolean takesZero) {
        String refusal(String point, String value) {
            return operation + " is undefined" + point + ": " + operand + " is " + value;
        }
    }

    /** Creates one for a graph whose nodes are enclosed. */
    public DomainCheck(Ranges ranges) {
        this.ranges = ranges;
        this.graph = ranges.graph();
        this.shape = graph.shape();
        this.logarithms = new Logarithms(ranges);
    }

    /** Returns the innermost fault that is found. */
    public Optional<Fault> fault() {
        Structure structure = Structure.of(shape);
        for (int node = 0; node < shape.size(); node++) {
            int operand = structure.restrictedOperand(node);
            Optional<String> message = operand < 0 ? Optional.empty() : check(node, operand);
            if (message.isPresent()) {
                return Optional.of(new Fault(node, message.get()));
            }
        }
        return Optional.empty();
    }

    /** Returns the roots whose operand was seen below zero by rounding alone, as that of sqrt(0.01 - y^2) at 0.1. */
    public Set<Integer> grazing() {
        return grazing;
    }

    private Optional<String> check(int node, int operand) {
        Optional<String> fault =
                shape.op(node) == Op.TAN ? pole(node, operand) : outside(domainOf(node), node, operand);
        return fault.map(cause -> cause + advice(operand));
    }

    private Optional<String> pole(int node, int angle) {
        if (ranges.of(node).magnitude() * NEARLY_ZERO < 1) {
            return Optional.empty();
        }
        Graph cosine = parts().graph(parts().builder().apply(Op.COS, parts().copy(angle)));
        return zero(cosine).map(point -> "tan is undefined" + point + ": it has a pole there");
    }

    private Domain domainOf(int node) {
        Op op = shape.op(node);
        return switch (op) {
            case QUOTIENT -> new Domain("the division", "its divisor", true, false);
            case POWER -> new Domain("the power", "its base", shape.exponent(node) % 1 == 0, shape.exponent(node) >= 0);
            case RAISE ->
                new Domain(
                        "the power",
                        "its base",
                        false,
                        ranges.of(shape.operand(node, 1)).lower() >= 0);
            default -> new Domain(op.label(), "its argument", false, op != Op.LOG);
        };
    }

    private Optional<String> outside(Domain domain, int node, int operand) {
        Optional<String> fault = domain.takesNegatives()
                ? Optional.empty()
                : negative(node, operand).map(point -> domain.refusal(point, "negative"));
        return fault.isPresent() || domain.takesZero()
                ? fault
                : zeroOfFactor(operand).map(point -> domain.refusal(point, "zero"));
    }

    private String advice(int operand) {
        return shape.dependsOnX(operand)
                ? ". The variables' bounds alone must keep it defined: tighten them, or give that term a bounded variable of its own with =="
                : "";
    }

    private Optional<String> negative(int node, int operand) {
        if (ranges.of(operand).lower() >= 0
                || logarithms.isPositive(operand)
                || inInterior(operand).lower() >= 0
                || ranges.isSumOfSquares(operand, 1)) {
            return Optional.empty();
        }
        Graph part = parts().graph(operand);
        SignSearch search = new SignSearch(part, ranges.region(), ranges.effort());
        List<double[]> found = new ArrayList<>();
        for (Interval[] start : search.boxes().parts(search.boxes().interior())) {
            search.search(start, 1, false, point -> {
                if (!shape.dependsOnX(operand) && part.value(point, point) < 0) {
                    grazing.add(node);
                }
                return search.on(Boxes.blurred(point)).upper() < 0 && found.add(point);
            });
            if (!found.isEmpty()) {
                return Optional.of(at(part, search, plainer(search, start, found.get(0))));
            }
        }
        return Optional.empty();
    }

    /** Moves a witness from the far end of a variable's range towards its middle, as far as it stays one. */
    private static double[] plainer(SignSearch search, Interval[] start, double[] witness) {
        double[] plain = witness.clone();
        for (int input : Arrays.stream(search.boxes().used()).limit(MOST_MOVED).toArray()) {
            double middle = search.boxes().middle(start[input], input);
            for (double step = search.boxes().scale(input);
                    step < Math.abs(witness[input] - middle) && search.boxes().isWiderThan(VAST, start[input], input);
                    step *= 10) {
                plain[input] = middle + Math.copySign(step, witness[input] - middle);
                if (search.on(Boxes.blurred(plain)).upper() < 0) {
                    break;
                }
                plain[input] = witness[input];
            }
        }
        return Arrays.equals(search.boxes().inside(plain.clone()), plain) ? plain : witness;
    }

    /** A product is zero where a factor is, and a factor may change its sign where the product does not. */
    private Optional<String> zeroOfFactor(int node) {
        Interval size = ranges.of(node).abs();
        boolean clear = size.lower() > (shape.dependsOnX(node) ? 0 : NEARLY_ZERO * size.upper());
        if (clear
                || logarithms.isPositive(node)
                || (shape.dependsOnX(node) && !inInterior(node).contains(0))) {
            return Optional.empty();
        }
        Op op = shape.op(node);
        if (op == Op.PRODUCT) {
            return zeroOfFactor(shape.operand(node, 0)).or(() -> zeroOfFactor(shape.operand(node, 1)));
        } else if (op == Op.POWER && shape.exponent(node) < 0) {
            return Optional.empty();
        } else if (op == Op.POWER
                || op == Op.QUOTIENT
                || op == Op.ABS
                || op == Op.SQRT
                || (op == Op.SUM && shape.arity(node) == 1)) {
            return zeroOfFactor(shape.operand(node, 0));
        }
        return zero(parts().graph(node));
    }

    private Optional<String> zero(Graph part) {
        SignSearch search = new SignSearch(part, ranges.region(), ranges.effort());
        // Rounding near zero counts as zero in a scenario; in x it may only be cancellation far from the origin.
        Predicate<double[]> vanishes = point -> {
            Interval blurred = search.on(Boxes.blurred(point));
            return search.on(Boxes.exactly(point)).magnitude() == 0
                    || (part.support().length == 0
                            && blurred.isFinite()
                            && blurred.lower() < 0
                            && blurred.upper() >= 0);
        };
        for (Interval[] start : search.boxes().parts(search.boxes().interior())) {
            double[] middle = search.boxes().middle(start);
            Interval value = search.on(Boxes.exactly(middle));
            int sign = value.lower() > 0 ? 1 : -1;
            List<double[]> found = new ArrayList<>();
            Stream.of(
                            middle,
                            search.boxes().corner(start, Interval::lower),
                            search.boxes().corner(start, Interval::upper))
                    .filter(vanishes)
                    .forEach(found::add);
            if (found.isEmpty() && !value.contains(0)) {
                search.search(start, sign, true, point -> {
                    boolean crossed =
                            search.on(Boxes.exactly(point)).times(sign).upper() < 0;
                    return vanishes.test(point)
                            ? found.add(point)
                            : crossed && found.add(root(search, sign, middle, point));
                });
            }
            if (!found.isEmpty()) {
                return Optional.of(at(part, search, found.get(0)));
            }
        }
        return Optional.empty();
    }

    private static double[] root(SignSearch search, int sign, double[] inside, double[] beyond) {
        double[][] ends = {inside, beyond};
        for (int step = 0; step < BISECTIONS; step++) {
            double[] middle = new double[inside.length];
            Arrays.setAll(middle, k -> ends[0][k] / 2 + ends[1][k] / 2);
            if (Arrays.equals(middle, ends[0]) || Arrays.equals(middle, ends[1])) {
                break;
            }
            ends[search.on(Boxes.exactly(middle)).times(sign).lower() > 0 ? 0 : 1] = middle;
        }
        double[] root = ends[1].clone();
        Arrays.setAll(root, k -> ends[0][k] * ends[1][k] < 0 ? 0 : ends[1][k]);
        return root;
    }

    private String at(Graph part, SignSearch search, double[] point) {
        int[] inputs = search.boxes().used();
        return inputs.length == 0 ? "" : " at " + ranges.region().describe(part, inputs, point);
    }

    private Interval inInterior(int node) {
        if (interior == null) {
            interior = new Enclosures(graph).encloseAll(new Boxes(graph, ranges.region(), ranges.effort()).interior());
        }
        return interior.of(node);
    }

    private Parts parts() {
        return ranges.parts();
    }
}
