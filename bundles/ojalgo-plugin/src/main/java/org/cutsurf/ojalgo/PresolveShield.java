package org.cutsurf.ojalgo;

import java.util.BitSet;
import org.cutsurf.api.BadInputException;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/**
 * Lets a wrapped model be solved nominally as well.
 *
 * <p>ojAlgo's presolve permanently fixes a variable that no expression has ever mentioned, though a robust constraint
 * may need it. So we mention each variable once. Where presolve ran before we could, a fixed variable is in doubt.
 */
final class PresolveShield implements Guard {
    private static final String SCRATCH = "(cutsurf mentions)";

    private final ExpressionsBasedModel model;
    private final BitSet shielded = new BitSet();

    PresolveShield(ExpressionsBasedModel model) {
        this.model = model;
        shieldNewVariables();
    }

    @Override
    public void beforeDeclaring() {
        shieldNewVariables();
    }

    @Override
    public void checkUseOf(Variable variable) {
        shieldNewVariables();
        if (!shielded.get(model.indexOf(variable))) {
            throw new BadInputException("the variable '" + variable.getName() + "' is fixed, perhaps by the presolve of"
                    + " an earlier nominal solve, which knew nothing of the robust constraints; set its limits again,"
                    + " or call keepFixed(variable) if it is meant to be fixed");
        }
    }

    @Override
    public void trust(Variable variable) {
        model.newExpression(SCRATCH).set(variable, 1);
        model.removeExpression(SCRATCH);
        shielded.set(model.indexOf(variable));
    }

    private void shieldNewVariables() {
        for (int index = shielded.nextClearBit(0);
                index < model.countVariables();
                index = shielded.nextClearBit(index + 1)) {
            if (!isInDoubt(index)) {
                trust(model.getVariable(index));
            }
        }
    }

    private boolean isInDoubt(int index) {
        boolean solvedByOjAlgo = model.getOptimisationSense() != null;
        return solvedByOjAlgo
                && model.getVariable(index).isEqualityConstraint()
                && model.getExpressions().stream()
                        .flatMapToInt(Columns::mentionedBy)
                        .noneMatch(mentioned -> mentioned == index);
    }
}
