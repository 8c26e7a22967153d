package org.cutsurf.modeling;

import java.util.Optional;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.analysis.ImpliedDomain;
import org.cutsurf.modeling.analysis.Region;
import org.cutsurf.modeling.analysis.Structure;
import org.cutsurf.modeling.function.Linear;
import org.cutsurf.modeling.graph.Flattening;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.graph.GraphBuilder;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Op;

/** Turns the nodes that a text was expanded to into the functions of a problem. */
record Functions(Environment environment) {
    /**
     * An expression as a graph, before anything is proven of it.
     *
     * @param uncertainty that of the names in it alone
     * @param nodes tells where each node was written
     */
    record Written(Graph graph, Uncertainty uncertainty, Flattening nodes) {
        boolean isCertain() {
            return uncertainty.dimension() == 0;
        }

        boolean isAffineInX() {
            return Structure.of(graph.shape()).isPlain();
        }

        /** Returns the coefficients, if the expression is certain and affine and they are finite. */
        Optional<Quadratic> affine() {
            return isCertain()
                            && Structure.of(graph.shape())
                                    .isAffine(graph.shape().root())
                    ? Linear.zeroOf("", graph)
                            .map(zero -> Quadratic.affine(zero.support(), zero.coefficients(), 0 - zero.target()))
                    : Optional.empty();
        }
    }

    Written write(GraphBuilder builder, Node root) {
        Flattening nodes = builder.flatten(root);
        DeclaredSets.Projection projection = environment.sets().project(nodes.indices(Op.UNCERTAIN));
        Graph graph = nodes.graph(projection.uncertainty().dimension(), projection::position);
        environment.compilation().countFunction(graph);
        return new Written(graph, projection.uncertainty(), nodes);
    }

    /** Refuses a function that is not convex, or is undefined somewhere and cannot imply its domain. */
    RobustFunction admit(String text, Role role, Written written) {
        Compilation compilation = environment.compilation();
        FunctionCompiler compiler = new FunctionCompiler(text, role, compilation.declaredConvex, compilation.shapes);
        Region region = new Region(environment.decision(), written.uncertainty());
        Optional<ImpliedDomain.Lowered> lowered = environment.kind() == Environment.Kind.CHILD || written.isAffineInX()
                ? Optional.empty()
                : ImpliedDomain.lower(
                        written.graph(), region, compilation.shapes, written.nodes()::origin, this::standIn);
        return lowered.isPresent()
                ? compiler.compile(lowered.get().graph(), region, lowered.get().origins())
                : compiler.compile(written.graph(), region, written.nodes()::origin);
    }

    private int standIn(Variable variable, int[] support, double[] coefficients) {
        return environment
                .standIns()
                .of(
                        variable,
                        support,
                        coefficients,
                        () -> environment.auxiliary("`" + variable.name() + "`", variable.lower(), variable.upper()));
    }

    RobustFunction compile(String text, Role role, GraphBuilder builder, Node root) {
        return admit(text, role, write(builder, root));
    }
}
