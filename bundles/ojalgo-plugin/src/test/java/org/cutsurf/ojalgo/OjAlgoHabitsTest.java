package org.cutsurf.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cutsurf.ojalgo.Way.assertOptimal;

import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.State;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.type.context.NumberContext;

/** Each habit of ojAlgo that could lose a robust constraint. The greatest value of 2y - y^2 on [0, 2] is 1. */
class OjAlgoHabitsTest {
    private static final String AT_LEAST_ONE = "t >= 2*y - y^2";
    private static final String HELPED = "t + help >= 2*y - y^2";

    @ParameterizedTest
    @EnumSource
    void keepsAVariableThatOnlyARobustConstraintMentions(Way way) {
        RobustModel robust = way.open();
        Variable help = unmentioned(robust.model());
        robust.forAll("y", 0, 2).require(HELPED);

        assertOptimal(way.minimise(robust), 0.75);

        assertThat(help.getValue().doubleValue()).isCloseTo(0.25, within(1e-5));
        assertThat(help.getUpperLimit()).isEqualByComparingTo("0.25");
    }

    @ParameterizedTest
    @EnumSource
    void checksAModelWhoseVariablesAreAllFixed(Way way) {
        RobustModel robust = way.open();
        Variable t = atLeastOne(robust);

        t.level(0.5);
        assertThat(way.minimise(robust).getState()).isEqualTo(State.INFEASIBLE);
        t.level(2);
        assertOptimal(way.minimise(robust), 2);
    }

    @Test
    void aCopyIsRobustAndHasItsOwnAnswer() {
        RobustModel robust = RobustModel.create();
        Variable t = atLeastOne(robust);
        ExpressionsBasedModel copy = robust.model().copy();
        copy.getVariable(0).weight(3);

        assertOptimal(robust.model().minimise(), 1);
        assertOptimal(copy.minimise(), 3);
        assertThat(robust.result(copy).objective().orElseThrow()).isCloseTo(3, within(1e-5));
        assertThat(robust.result().objective().orElseThrow()).isCloseTo(1, within(1e-5));

        copy.getVariable(0).level(0.5);
        assertThat(copy.minimise().getState()).isEqualTo(State.INFEASIBLE);
        assertThat(t.getValue().doubleValue()).isCloseTo(1, within(1e-5));
    }

    @Test
    void refusesACopyFromBeforeTheRobustConstraints() {
        RobustModel robust = RobustModel.create();
        robust.model().newVariable("t").lower(0).weight(1);
        ExpressionsBasedModel copy = robust.model().copy();
        robust.forAll("y", 0, 2).require(AT_LEAST_ONE);

        assertThatThrownBy(copy::minimise).isInstanceOf(BadInputException.class).hasMessageContaining("copy it again");
    }

    @Test
    void aSimplifiedModelIsRobustOrRefused() {
        RobustModel robust = RobustModel.create();
        Variable t = atLeastOne(robust);
        assertOptimal(robust.model().simplify().minimise(), 1);

        // A constraint on one variable becomes a bound, and is then dropped.
        robust.vary(robust.model().newExpression("cap").set(t, 1).upper(5)).byFraction(0.1);
        assertThatThrownBy(robust.model().simplify()::maximise).hasMessageContaining("'cap' is no longer in the model");
        assertOptimal(robust.model().maximise(), 5 / 1.1);
    }

    /** At worst 1.5 x + 3 <= 6. With the fixed term folded in at its nominal value, x would reach 8/3. */
    @Test
    void refusesACopyThatHasFoldedAnUncertainTermIntoTheLimit() {
        RobustModel robust = RobustModel.create();
        ExpressionsBasedModel model = robust.model();
        Variable x = model.newVariable("x").lower(0).weight(1);
        Variable base = model.newVariable("base").level(2);
        robust.vary(model.newExpression("load").set(x, 1).set(base, 1).upper(6)).byFraction(0.5);

        assertOptimal(model.copy().maximise(), 2);
        assertOptimal(model.snapshot().maximise(), 2);
        assertThatThrownBy(model.copy(false, true)::maximise).hasMessageContainingAll("'load'", "without pruning");
    }

    @ParameterizedTest
    @EnumSource
    void solvesAgainAfterEachKindOfChange(Way way) {
        RobustModel robust = way.open();
        Variable x = robust.model().newVariable("x").lower(0).weight(1);
        Expression load = robust.model().newExpression("load").set(x, 2).upper(6);
        robust.vary(load).by(x, 1);
        assertOptimal(way.maximise(robust), 2);

        load.upper(12);
        assertOptimal(way.maximise(robust), 4);
        robust.vary(load).by(x, 2);
        assertOptimal(way.maximise(robust), 3);
        load.set(robust.model().newVariable("later").lower(0).upper(1).weight(1), 1);
        assertOptimal(way.maximise(robust), 3.75);
        robust.parameter("cap", 2).forAll("y", 1, 2).require("y*x <= cap");
        assertOptimal(way.maximise(robust), 2);
        robust.parameter("cap", 4);
        assertOptimal(way.maximise(robust), 3);
    }

    @ParameterizedTest
    @EnumSource
    void provesInfeasibilityAndForgetsTheLastAnswer(Way way) {
        RobustModel robust = way.open();
        Variable t = atLeastOne(robust);
        way.minimise(robust);
        robust.model().newExpression("cap").set(t, 1).upper(0.9);

        assertThat(way.minimise(robust).getState()).isEqualTo(State.INFEASIBLE);

        assertThat(t.getValue()).isNull();
        assertThat(robust.result().conflict())
                .extracting(Result.Clash::constraint)
                .contains(AT_LEAST_ONE, "cap <= 0.9");
    }

    @ParameterizedTest
    @EnumSource
    void offersNoOldResultForCrossedLimits(Way way) {
        RobustModel robust = way.open();
        Variable t = atLeastOne(robust);
        way.minimise(robust);
        t.lower(11);

        assertThat(way.minimise(robust).getState()).isEqualTo(State.INFEASIBLE);
        assertThatThrownBy(robust::result).isInstanceOf(IllegalStateException.class);

        // ojAlgo never forgets that a model was infeasible, but the wrapper does not ask it.
        t.lower(2);
        assertOptimal(robust.minimise(), 2);
    }

    @Test
    void leavesOrdinaryModelsAlone() {
        RobustModel robust = RobustModel.create();
        atLeastOne(robust);
        robust.model().minimise();

        ExpressionsBasedModel ordinary = new ExpressionsBasedModel();
        Variable help = unmentioned(ordinary);
        Variable count = ordinary.newVariable("count").integer().lower(0).weight(1);
        ordinary.newExpression("need").set(count, 2).lower(3);
        Optimisation.Result result = ordinary.minimise();

        assertThat(result.getState().isOptimal()).isTrue();
        assertThat(result.getValue()).isEqualTo(2);
        assertThat(help.isEqualityConstraint()).as("presolve still runs").isTrue();
    }

    @Test
    void aWrappedModelStaysNominalAndItsPresolveDoesNoHarm() {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        unmentioned(model);
        RobustModel robust = RobustModel.wrap(model);
        robust.forAll("y", 0, 2).require(HELPED);

        assertThat(model.minimise().getValue()).isZero();
        assertOptimal(robust.minimise(), 0.75);
        assertThat(model.countVariables()).isEqualTo(2);
        assertThat(model.countExpressions()).isZero();
    }

    @Test
    void refusesAVariableThatPresolveFixedBeforeTheWrapping() {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Variable help = unmentioned(model);
        model.minimise();
        RobustModel robust = RobustModel.wrap(model);
        robust.forAll("y", 0, 2).require(HELPED);

        assertThatThrownBy(robust::minimise)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'help' is fixed");
        assertOptimal(robust.keepFixed(help).minimise(), 1);
        help.upper(0.25);
        assertOptimal(robust.minimise(), 0.75);
    }

    @Test
    void variesAConstraintThatANominalPresolveCalledRedundant() {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Variable x = model.newVariable("x").lower(0);
        model.newExpression("profit").set(x, 1).weight(1);
        Expression load = model.newExpression("load").set(x, 2).upper(6);
        assertThat(model.maximise().getValue()).isEqualTo(3);
        assertThat(model.constraints()).isEmpty();

        RobustModel robust = RobustModel.wrap(model);
        robust.vary(load).by(x, 1);
        robust.varyObjective().byFraction(0.25);

        assertOptimal(robust.maximise(), 1.5);
    }

    @Test
    void aNominalSolverCannotPassOffItsOptimum() {
        RobustModel robust = RobustModel.create();
        atLeastOne(robust);

        assertThat(robust.model().minimise(LinearSolver.INTEGRATION).getState().isOptimal())
                .isFalse();
        assertOptimal(robust.model().minimise(), 1);
    }

    @Test
    void refusesToHaveItsOwnVariableFixedOrUsed() {
        RobustModel robust = RobustModel.create();
        atLeastOne(robust);
        ExpressionsBasedModel copy = robust.model().copy();

        copy.newExpression("by index").set(1, 1).upper(3);
        assertThatThrownBy(copy::minimise).hasMessageContaining("'by index' uses it");
        robust.model().getVariables().forEach(variable -> variable.level(0.5));
        assertThatThrownBy(robust.model()::minimise).hasMessageContaining("must be left alone");
    }

    @ParameterizedTest
    @EnumSource
    void keepsEveryDigitOfTheProvenPoint(Way way) {
        RobustModel robust = way.open();
        Variable t = robust.model().newVariable("t").lower(0).upper(1e-8).weight(1e9);
        robust.forAll("y", 0, 2).require("3e9*t >= 2*y - y^2");

        Optimisation.Result result = way.minimise(robust);

        assertOptimal(result, 1.0 / 3);
        assertThat(t.getValue().doubleValue())
                .isEqualTo(robust.result().solution().get("t"))
                .isEqualTo(result.doubleValue(0));
    }

    @Test
    void claimsNothingOfAPointThatTheUserHasRounded() {
        RobustModel robust = RobustModel.create();
        robust.model().newVariable("t").lower(0).upper(1).weight(1);
        robust.forAll("y", 0, 2).require("3*t >= 2*y - y^2");
        robust.model().options.solution = NumberContext.ofScale(2);

        assertThat(robust.model().minimise().getState()).isEqualTo(State.APPROXIMATE);
    }

    @ParameterizedTest
    @EnumSource
    void refusesAnIntegerModelUntilItIsRelaxed(Way way) {
        RobustModel robust = way.open();
        atLeastOne(robust).integer();

        assertThatThrownBy(() -> way.minimise(robust))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'t' is integer");
        robust.model().relax(true);
        assertOptimal(way.minimise(robust), 1);
    }

    @ParameterizedTest
    @EnumSource
    void takesAZeroWeightAndAnEndlessTimeLimitForNone(Way way) {
        RobustModel robust = way.open();
        Variable t = atLeastOne(robust);
        robust.model().newExpression("ignored").set(t, t, -1).weight(0);
        robust.model().options.time_abort = Long.MAX_VALUE;

        assertOptimal(way.minimise(robust), 1);
    }

    /** x^2 + xz + z^2 - 3x is least at (2, -1); a factor 1/2 or a mirrored entry would move that. */
    @ParameterizedTest
    @EnumSource
    void readsQuadraticEntriesAsTheyStand(Way way) {
        RobustModel robust = way.open();
        Variable x = robust.model().newVariable("x").upper(Double.MAX_VALUE);
        Variable z = robust.model().newVariable("z");
        robust.model()
                .newExpression("cost")
                .set(x, x, 1)
                .set(x, z, 1)
                .set(z, z, 1)
                .set(x, -3)
                .weight(-2);
        robust.forAll("y", 0, 1).require("y*x <= 10");

        assertOptimal(way.maximise(robust), 6);
        assertThat(z.getValue().doubleValue()).isCloseTo(-1, within(1e-2));
    }

    /** Makes t, and returns a variable that has no weight and is in no expression, which presolve would fix at 0. */
    private static Variable unmentioned(ExpressionsBasedModel model) {
        model.newVariable("t").lower(0).upper(10).weight(1);
        return model.newVariable("help").lower(0).upper(0.25);
    }

    private static Variable atLeastOne(RobustModel robust) {
        Variable t = robust.model().newVariable("t").lower(0).upper(10).weight(1);
        robust.forAll("y", 0, 2).require(AT_LEAST_ONE);
        return t;
    }
}
