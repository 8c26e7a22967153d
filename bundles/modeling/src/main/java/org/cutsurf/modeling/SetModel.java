package org.cutsurf.modeling;

import java.util.List;
import java.util.function.Function;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.modeling.graph.Graph;
import org.cutsurf.modeling.region.ConstraintReader;
import org.cutsurf.modeling.region.Intersection;

/**
 * The set of some uncertain names, put together from constraints and other sets, all of which it lies in. It comes from
 * {@link Scope#set}, and each method but {@link #build} returns it.
 */
public final class SetModel {
    private final Function<String, List<Excess>> compiler;
    private final int first;
    private final Intersection intersection;

    /** What must be at most zero, or zero. */
    record Excess(Graph graph, boolean equality) {}

    /** The compiler gives graphs in which the names are the variables from the first on. */
    SetModel(Names names, int first, Function<String, List<Excess>> compiler) {
        this.compiler = compiler;
        this.first = first;
        this.intersection = new Intersection(names.size(), names::element);
    }

    /** Adds a linear constraint, a chain or a family, which may use {@code abs} and {@code max} where it stays convex. */
    public SetModel polytope(String constraint) {
        return add(constraint, false);
    }

    /** Adds a convex constraint, a chain or a family, which may also use quadratic terms and {@code norm}. */
    public SetModel region(String constraint) {
        return add(constraint, true);
    }

    /** Adds a range for each name. Its ends may be infinite. */
    public SetModel box(double[] lower, double[] upper) {
        intersection.add(lower, upper);
        return this;
    }

    /** Adds a set with one coordinate for each name. */
    public SetModel within(UncertaintySet set) {
        intersection.add(set);
        return this;
    }

    /**
     * Returns the set, as a box, a ball or a polytope where it plainly is one.
     *
     * @throws BadInputException if it is empty or unbounded
     */
    public UncertaintySet build() {
        return intersection.set();
    }

    private SetModel add(String constraint, boolean curved) {
        for (Excess excess : compiler.apply(constraint)) {
            try {
                intersection.add(ConstraintReader.read(excess.graph(), first, curved), excess.equality());
            } catch (BadInputException fault) {
                throw new ExpressionException(0, String.valueOf(fault.getMessage()), fault);
            }
        }
        return this;
    }
}
