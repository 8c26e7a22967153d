package org.cutsurf.ojalgo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.modeling.sets.Sets;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;
import org.osgi.annotation.versioning.ProviderType;

/** One party to a {@link RobustModel}. The solver shows an agent's costs, constraints and variables to no other agent. */
@ProviderType
public final class RobustAgent {
    private final String name;
    private final Declarations declarations;
    private final List<ForAll> quantifiers = new ArrayList<>();
    private @Nullable OwnModel ownModel;
    private @Nullable Variation costVariation;

    record OwnModel(Part part, Sense sense) {}

    RobustAgent(String name, Declarations declarations) {
        this.name = name;
        this.declarations = declarations;
    }

    /**
     * Assigns expressions of the model to this agent: as its costs where they have a weight, and as its constraints,
     * {@linkplain RobustModel#vary varied} or not, where they have limits.
     */
    public RobustAgent owns(Expression... expressions) {
        for (Expression expression : Arguments.given(expressions, "the array of expressions")) {
            declarations.assign(expression, this);
        }
        return this;
    }

    /**
     * Makes variables of the model private to this agent, which gets their weights as costs. An expression that nobody
     * owns, and that uses private variables of this agent alone, is this agent's too. A linear constraint may add up
     * private variables of several agents; each then tells the others only its own sum.
     */
    public RobustAgent ownsVariables(Variable... variables) {
        for (Variable variable : Arguments.given(variables, "the array of variables")) {
            declarations.assign(variable, this);
        }
        return this;
    }

    /**
     * Gives this agent a whole model of its own, whose objective is a cost. A variable with the name of a shared one in
     * the main model is that variable, and the others are private. A solve of the main model sets the values of all.
     * {@link RobustModel#vary} and {@link RobustModel#price(Expression)} take this model's expressions too.
     */
    public RobustAgent minimises(ExpressionsBasedModel model) {
        return withModel(model, Sense.MINIMIZE);
    }

    /** Does as {@link #minimises}, but the model's objective is a gain: a minimising solve subtracts it. */
    public RobustAgent maximises(ExpressionsBasedModel model) {
        return withModel(model, Sense.MAXIMIZE);
    }

    private RobustAgent withModel(ExpressionsBasedModel model, Sense sense) {
        if (ownModel != null) {
            throw new BadInputException("the agent '" + name + "' has a model already");
        }
        ownModel = new OwnModel(declarations.addPart(Arguments.given(model, "the model")), sense);
        return this;
    }

    /** Makes the linear coefficients of this agent's part of the objective uncertain, whatever the others' are. */
    public Variation varyObjective() {
        declarations.beforeDeclaring();
        if (costVariation == null) {
            costVariation = new Variation("the cost of '" + name + "'", declarations);
        }
        return costVariation;
    }

    /** Starts constraints of this agent that hold for every value of one name in a range. */
    public ForAll forAll(String name, double lower, double upper) {
        return forAll(name, Sets.interval(lower, upper));
    }

    /** Starts constraints of this agent that hold for every point of a set; see {@link ForAll#and} for the names. */
    public ForAll forAll(String names, UncertaintySet set) {
        ForAll quantifier = new ForAll(declarations).and(names, set);
        declarations.beforeDeclaring();
        quantifiers.add(quantifier);
        return quantifier;
    }

    String name() {
        return name;
    }

    Optional<OwnModel> ownModel() {
        return Optional.ofNullable(ownModel);
    }

    Optional<Variation> costVariation() {
        return Optional.ofNullable(costVariation);
    }

    List<ForAll> quantifiers() {
        return quantifiers;
    }
}
