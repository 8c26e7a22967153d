package org.cutsurf.ojalgo;

import java.util.BitSet;
import java.util.List;
import org.cutsurf.api.BadInputException;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/**
 * Lets a wrapped model, or an agent's own, be solved nominally as well.
 *
 * <p>ojAlgo's presolve permanently fixes a variable that no expression has ever mentioned, though a robust constraint
 * may need it. So we mention each variable once. Where presolve ran before we could, a fixed variable is in doubt.
 */
final class PresolveShield implements Guard {
    private static final String SCRATCH = "(cutsurf mentions)";

    private final ExpressionsBasedModel model;
    private final BitSet inDoubt = new BitSet();
    private int examined;

    PresolveShield(ExpressionsBasedModel model) {
        this.model = model;
        examineNewVariables();
    }

    @Override
    public void beforeDeclaring() {
        examineNewVariables();
    }

    /** Copies of the main model, which may be solved at once, all share the agents' own models. */
    @Override
    public synchronized void checkUseOf(List<Variable> variables) {
        examineNewVariables();
        examine((BitSet) inDoubt.clone());
        for (Variable variable : variables) {
            if (inDoubt.get(model.indexOf(variable))) {
                throw new BadInputException(
                        "the variable '" + variable.getName() + "' is fixed, perhaps by the presolve"
                                + " of an earlier nominal solve, which knew nothing of the robust constraints; set its limits"
                                + " again, or call keepFixed(variable) if it is meant to be fixed");
            }
        }
    }

    @Override
    public void trust(Variable variable) {
        examineNewVariables();
        BitSet trusted = new BitSet();
        trusted.set(model.indexOf(variable));
        shield(trusted);
    }

    private void examineNewVariables() {
        if (examined < model.countVariables()) {
            BitSet added = new BitSet();
            added.set(examined, model.countVariables());
            examined = model.countVariables();
            examine(added);
        }
    }

    private void examine(BitSet variables) {
        BitSet doubtful = new BitSet();
        boolean solvedByOjAlgo = model.getOptimisationSense() != null;
        if (solvedByOjAlgo) {
            variables.stream()
                    .filter(index -> model.getVariable(index).isEqualityConstraint())
                    .forEach(doubtful::set);
        }
        if (!doubtful.isEmpty()) {
            model.getExpressions().stream().flatMapToInt(Columns::mentionedBy).forEach(doubtful::clear);
        }
        inDoubt.or(doubtful);
        variables.andNot(doubtful);
        shield(variables);
    }

    private void shield(BitSet variables) {
        if (!variables.isEmpty()) {
            Expression mentions = model.newExpression(SCRATCH);
            variables.stream().forEach(index -> mentions.set(model.getVariable(index), 1));
            model.removeExpression(SCRATCH);
            inDoubt.andNot(variables);
        }
    }
}
