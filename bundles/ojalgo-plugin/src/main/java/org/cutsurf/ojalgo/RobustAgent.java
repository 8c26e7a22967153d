package org.cutsurf.ojalgo;

import java.util.ArrayList;
import java.util.List;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.modeling.sets.Sets;
import org.ojalgo.optimisation.Expression;
import org.osgi.annotation.versioning.ProviderType;

/** One party to a {@link RobustModel}. The solver shows an agent's costs and constraints to no other agent. */
@ProviderType
public final class RobustAgent {
    private final String name;
    private final Declarations declarations;
    private final List<ForAll> quantifiers = new ArrayList<>();

    RobustAgent(String name, Declarations declarations) {
        this.name = name;
        this.declarations = declarations;
    }

    /**
     * Assigns expressions of the model to this agent: as its costs where they have a weight, and as its constraints,
     * {@linkplain RobustModel#vary varied} or not, where they have limits.
     */
    public RobustAgent owns(Expression... expressions) {
        for (Expression expression : expressions) {
            declarations.assign(expression, this);
        }
        return this;
    }

    /** Starts constraints of this agent that hold for every value of one name in a range. */
    public ForAll forAll(String name, double lower, double upper) {
        return forAll(name, Sets.interval(lower, upper));
    }

    /** Starts constraints of this agent that hold for every point of a set; see {@link ForAll#and} for the names. */
    public ForAll forAll(String names, UncertaintySet set) {
        ForAll quantifier = new ForAll(declarations).and(names, set);
        declarations.guard().beforeDeclaring();
        quantifiers.add(quantifier);
        return quantifier;
    }

    String name() {
        return name;
    }

    List<ForAll> quantifiers() {
        return quantifiers;
    }
}
