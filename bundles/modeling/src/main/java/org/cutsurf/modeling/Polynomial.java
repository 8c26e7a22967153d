package org.cutsurf.modeling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.Convexity;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.analysis.Region;
import org.cutsurf.modeling.function.Definiteness;
import org.cutsurf.modeling.function.Terms;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.GraphBuilder;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Numbers;
import org.cutsurf.modeling.graph.Shapes;
import org.cutsurf.modeling.graph.Sum;

/**
 * A sum of terms in variables and uncertain names, put together without text: {@code new Polynomial().plus(-12)
 * .plusUncertain(1, 0, 3)} is {@code y[0]*x[3] - 12}.
 */
public final class Polynomial {
    private static final int CERTAIN = Terms.NONE;

    /** A message lists no more variables than this. */
    private static final int MOST_NAMED = 12;

    private final List<Term> terms = new ArrayList<>();

    /** Creates the polynomial 0. */
    public Polynomial() {}

    /** Adds a number times any variables, given by their indices in x, and returns this polynomial. */
    public Polynomial plus(double coefficient, int... variables) {
        terms.add(new Term(coefficient, CERTAIN, variables.clone()));
        return this;
    }

    /** Adds a number times a coordinate of the scenario times any variables, and returns this polynomial. */
    public Polynomial plusUncertain(double coefficient, int coordinate, int... variables) {
        if (coordinate < 0) {
            throw new BadInputException("there is no coordinate " + coordinate);
        }
        terms.add(new Term(coefficient, coordinate, variables.clone()));
        return this;
    }

    /**
     * Returns the polynomial as a cost, or as a constraint that it be at most zero.
     *
     * <p>Certain terms of degree 2 at most and uncertain terms of degree 1 at most take time and memory in proportion
     * to their number. Without uncertainty, they give a {@link Quadratic}.
     *
     * @param text how results call it
     * @throws BadInputException if it is not convex in x, or a term is malformed
     */
    public RobustFunction compile(String text, List<Variable> variables, Uncertainty uncertainty) {
        for (Term term : terms) {
            term.check(text, variables, uncertainty);
        }
        return asSum(variables, uncertainty)
                .map(sum -> new RobustFunction(
                        text, sum.function(), uncertainty, convexity(text, sum.curvature(), variables)))
                .orElseGet(() -> asGraph(text, variables, uncertainty));
    }

    private Optional<Terms.Sum> asSum(List<Variable> variables, Uncertainty uncertainty) {
        Terms sum = new Terms(variables);
        for (Term term : terms) {
            if (term.variables().length > (term.coordinate() == CERTAIN ? 2 : 1)) {
                return Optional.empty();
            }
            sum.add(term.coefficient(), term.coordinate(), term.variable(0), term.variable(1));
        }
        return sum.sum(uncertainty.dimension());
    }

    private static Convexity convexity(String text, Quadratic function, List<Variable> variables) {
        Definiteness definiteness = new Definiteness(function);
        if (definiteness.isConvexToTolerance()) {
            return Convexity.PROVEN;
        }
        Optional<double[]> witness = definiteness.downwardDirection();
        if (witness.isPresent()) {
            throw new ExpressionException(
                    0,
                    Role.EITHER.refusalOf(text) + ": it curves downwards "
                            + along(witness.get(), function.support(), variables));
        }
        return Convexity.UNKNOWN;
    }

    private static String along(double[] direction, int[] support, List<Variable> variables) {
        double longest = Arrays.stream(direction).map(Math::abs).max().orElseThrow();
        int[] moved = IntStream.range(0, direction.length)
                .filter(k -> direction[k] != 0)
                .toArray();
        if (moved.length == 1) {
            return "along " + variables.get(support[moved[0]]).name();
        }
        return Arrays.stream(moved)
                .limit(MOST_NAMED)
                .mapToObj(k -> variables.get(support[k]).name() + " = " + Numbers.show(direction[k] / longest))
                .collect(Collectors.joining(", ", "in the direction (", moved.length > MOST_NAMED ? ", ...)" : ")"));
    }

    private RobustFunction asGraph(String text, List<Variable> variables, Uncertainty uncertainty) {
        Shapes shapes = new Shapes();
        GraphBuilder builder = new GraphBuilder(shapes);
        Sum sum = builder.sum();
        for (Term term : terms) {
            Node product = builder.constant(1);
            for (int variable : term.variables()) {
                product = builder.times(product, builder.variable(variable));
            }
            sum.add(
                    term.coefficient(),
                    term.coordinate() == CERTAIN
                            ? product
                            : builder.times(builder.uncertain(term.coordinate()), product));
        }
        Graph graph = builder.build(sum.node(), uncertainty.dimension());
        return new FunctionCompiler(text, Role.EITHER, false, shapes)
                .compile(graph, new Region(List.copyOf(variables), uncertainty), node -> 0);
    }

    private record Term(double coefficient, int coordinate, int[] variables) {
        int variable(int factor) {
            return factor < variables.length ? variables[factor] : Terms.NONE;
        }

        void check(String text, List<Variable> decision, Uncertainty uncertainty) {
            if (!Double.isFinite(coefficient)) {
                throw new BadInputException("'" + text + "' has the coefficient " + coefficient);
            } else if (coordinate >= uncertainty.dimension()) {
                throw new BadInputException(
                        "'" + text + "' uses coordinate " + coordinate + " of " + uncertainty.names());
            }
            for (int variable : variables) {
                if (variable < 0 || variable >= decision.size()) {
                    throw new BadInputException("'" + text + "' uses variable " + variable + " of " + decision.size());
                }
            }
        }
    }
}
