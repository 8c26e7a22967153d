package org.cutsurf.modeling;

import java.util.ArrayList;
import java.util.List;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.analysis.Region;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.GraphBuilder;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Shapes;
import org.cutsurf.modeling.graph.Sum;

/**
 * A sum of terms in variables and uncertain names, put together without text: {@code new Polynomial().plus(-12)
 * .plusUncertain(1, 0, 3)} is {@code y[0]*x[3] - 12}.
 */
public final class Polynomial {
    private static final int CERTAIN = -1;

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
     * @param text how results call it
     * @throws BadInputException if it is not convex in x, or a term is malformed
     */
    public RobustFunction compile(String text, List<Variable> variables, Uncertainty uncertainty) {
        Shapes shapes = new Shapes();
        GraphBuilder builder = new GraphBuilder(shapes);
        Sum sum = builder.sum();
        for (Term term : terms) {
            if (!Double.isFinite(term.coefficient())) {
                throw new BadInputException("'" + text + "' has the coefficient " + term.coefficient());
            } else if (term.coordinate() >= uncertainty.dimension()) {
                throw new BadInputException(
                        "'" + text + "' uses coordinate " + term.coordinate() + " of " + uncertainty.names());
            }
            Node product = builder.constant(1);
            for (int variable : term.variables()) {
                if (variable < 0 || variable >= variables.size()) {
                    throw new BadInputException("'" + text + "' uses variable " + variable + " of " + variables.size());
                }
                product = builder.times(product, builder.variable(variable));
            }
            sum.add(
                    term.coefficient(),
                    term.coordinate() == CERTAIN
                            ? product
                            : builder.times(builder.uncertain(term.coordinate()), product));
        }
        Graph graph = builder.build(sum.node(), uncertainty.dimension());
        return new Admission(text, Role.EITHER, false, shapes)
                .admit(graph, new Region(List.copyOf(variables), uncertainty), node -> 0);
    }

    private record Term(double coefficient, int coordinate, int[] variables) {}
}
