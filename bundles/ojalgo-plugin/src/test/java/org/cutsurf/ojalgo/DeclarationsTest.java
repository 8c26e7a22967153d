package org.cutsurf.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.cutsurf.ojalgo.Way.assertOptimal;
import static org.cutsurf.ojalgo.Way.assertRefused;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Status;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.modeling.sets.Sets;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.State;
import org.ojalgo.optimisation.Variable;

/** What can be declared, and what is refused. The expected values are closed forms. */
class DeclarationsTest {
    private final RobustModel robust = RobustModel.create();
    private final ExpressionsBasedModel model = robust.model();
    private final Variable a = model.newVariable("a").lower(0).upper(10).weight(1);
    private final Variable b = model.newVariable("b").lower(0).upper(10).weight(1);

    /** By symmetry a = b, and then the worst case of a + b is 2a + 0.5 sqrt(2) a. */
    @Test
    void variesCoefficientsWithinABall() {
        robust.vary(sum().upper(4)).byFraction(0.5).withinBall(1);

        assertOptimal(model.maximise(), 8 / (2 + Math.sqrt(0.5)));
    }

    /** The worst case is a^2 + b^2 + 0.5 (a + b) <= 3, and by symmetry a = b = 1. */
    @Test
    void variesTheLinearPartOfAQuadraticConstraint() {
        Expression disc = model.newExpression("disc").set(a, a, 1).set(b, b, 1).upper(3);
        robust.vary(disc).by(a, 0.5).by(b, 0.5);

        assertOptimal(model.maximise(), 2);
    }

    @Test
    void variesBothLimitsOfARange() {
        robust.vary(sum().lower(2).upper(8)).limitBy(1);

        assertOptimal(model.minimise(), 3);
        assertOptimal(model.maximise(), 7);
        assertThat(robust.result().agents().get(0).constraints().get(1).worstCase())
                .containsExactly(entry("(limit)", -1.0));
    }

    /** The worst case is norm(a, b) + 1 <= 3. */
    @Test
    void combinesSetsAndParametersInText() {
        robust.parameter("cap", new double[] {9, 3})
                .forAll("w[1..2]", Sets.ball(new double[2], 1))
                .and("shift", 0, 1)
                .require("w[1]*a + w[2]*b + shift <= cap[2]");

        assertOptimal(model.maximise(), 2 * Math.sqrt(2));
    }

    /** The cap is 2b + a <= 4, where a is worth more, so the order of the lambda's variables shows. */
    @Test
    void solvesALambdaButDoesNotCallItOptimal() {
        robust.forAll("y", 0, Math.PI).require("wave", List.of(b, a), (x, y) -> (2 * x[0] + x[1]) * Math.sin(y[0]) - 4);

        Optimisation.Result result = model.maximise();

        assertThat(result.getState()).isEqualTo(State.APPROXIMATE);
        assertThat(a.getValue().doubleValue()).isCloseTo(4, within(1e-4));
        assertThat(robust.result().status()).isEqualTo(Status.UNPROVEN);
    }

    @Test
    void givesEachExpressionToItsOwner() {
        Expression own = model.newExpression("own").set(a, 1).upper(3);
        Expression varied = sum().upper(8);
        model.newExpression("shared").set(b, 1).upper(9);
        robust.agent("first");
        robust.agent("second").owns(own, varied);
        robust.vary(varied).by(b, 1);
        robust.forAll("y", 0, 1).require("y*b <= 7");

        assertOptimal(robust.network("ring").maximise(), 5.5);

        Result result = robust.result();
        assertThat(result.constraints())
                .extracting(Result.ConstraintReport::text)
                .containsExactly("shared <= 9");
        assertThat(result.agents())
                .extracting(agent -> agent.constraints().stream()
                        .map(Result.ConstraintReport::text)
                        .toList())
                .containsExactly(List.of("y*b <= 7"), List.of("own <= 3", "sum <= 8"));
        assertRefused(() -> robust.agent("first").owns(own), "belongs to 'second' already");
    }

    @Test
    void reportsUnboundedness() {
        model.newVariable("free").weight(1);
        robust.forAll("y", 1, 2).require("y*free <= 1");

        assertThat(model.minimise().getState()).isEqualTo(State.UNBOUNDED);
    }

    @Test
    void passesOnSettingsAndCancellation() {
        robust.vary(sum().upper(4)).byFraction(0.5);
        robust.settings(Settings.DEFAULT.use("llp", "interval")).monitor(new Monitor() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        });

        assertThat(model.maximise().getState().isOptimal()).isFalse();
        assertThat(robust.result().status()).isEqualTo(Status.LIMIT);
        assertThat(robust.result().strategies()).containsEntry("llp", "interval");
    }

    @Test
    void keepsToTheModelsTimeLimit() {
        robust.vary(sum().upper(4)).byFraction(0.5);
        model.options.time_abort = 0;

        model.maximise();

        assertThat(robust.result().status()).isEqualTo(Status.LIMIT);
    }

    @Test
    void keepsVariablesOfOneNameApart() {
        Variable twin = model.newVariable("a").lower(0).upper(3).weight(2);
        robust.vary(sum().set(twin, 1).upper(4)).limitBy(0.5);

        assertOptimal(model.maximise(), 6.5);
        assertThat(twin.getValue().doubleValue()).isCloseTo(3, within(1e-4));

        robust.forAll("y", 0, 1).require("y*a <= 1");
        assertRefused(model::maximise, "several of the model's variables have that name");
    }

    /** In MPS, the objective's right-hand side is minus its constant. */
    @Test
    void keepsTheConstantOfAParsedObjective() {
        String mps = """
                NAME          SAMPLE
                ROWS
                 N  COST
                 G  NEED
                COLUMNS
                    X         COST               1.0   NEED               2.0
                RHS
                    RHS       COST             -10.0   NEED               3.0
                ENDATA
                """;
        ExpressionsBasedModel parsed = ExpressionsBasedModel.parse(
                new ByteArrayInputStream(mps.getBytes(StandardCharsets.UTF_8)), ExpressionsBasedModel.FileFormat.MPS);
        RobustModel wrapper = RobustModel.wrap(parsed);
        wrapper.vary(parsed.getExpression("NEED")).byFraction(0.5);

        assertOptimal(wrapper.minimise(), 13);
    }

    @Test
    void refusesWhatIsNotConvex() {
        Expression product = model.newExpression("product").set(a, b, 1).upper(4);
        assertRefused(model::maximise, "product <= 4", "convex");

        product.level(4);
        assertRefused(model::maximise, "'product' must be linear");

        model.removeExpression("product");
        model.newExpression("square").set(a, a, 1).weight(1);
        assertRefused(model::maximise, "square", "convex");
    }

    @Test
    void refusesAVariationThatCannotBeHonoured() {
        Expression sum = sum().weight(1);
        robust.vary(sum).by(a, 1);
        assertRefused(model::maximise, "use varyObjective()");

        sum.level(1);
        assertRefused(model::maximise, "cannot hold in every scenario");

        assertRefused(() -> robust.vary(sum).by(a, Double.NaN), "a deviation must be finite");
    }

    @Test
    void refusesPartsOfAnotherModel() {
        ExpressionsBasedModel other = new ExpressionsBasedModel();

        assertRefused(() -> robust.varyObjective().by(other.newVariable("a"), 1), "belongs to another model");
        assertRefused(() -> robust.vary(other.newExpression("sum")), "not part of this model");
        assertRefused(() -> RobustModel.wrap(model), "robust already");
    }

    @Test
    void quotesTheTextThatItCannotRead() {
        robust.forAll("y", 0, 1).require("y*c <= 1");

        assertRefused(model::maximise, "in \"y*c <= 1\": unknown name 'c'");
    }

    @Test
    void takesANameInBackticks() {
        model.newVariable("make(North Bay)").lower(0).weight(1);
        robust.forAll("y", 1, 2).require("y*`make(North Bay)` <= 6");

        assertOptimal(model.maximise(), 23);
    }

    /** The offsets (1, 0) and (0, 3) ask for 2a + b <= 8 and a + 4b <= 8, which meet at (24/7, 8/7). */
    @Test
    void variesCoefficientsJointly() {
        Variation variation = robust.vary(sum().upper(8));
        variation.jointly(List.of(b, a), Sets.scenarios(new double[][] {{0, 1}, {3, 0}}));

        assertOptimal(model.maximise(), 32.0 / 7);
        assertThat(a.getValue().doubleValue()).isCloseTo(24.0 / 7, within(1e-4));
        variation.limitBy(1);
        assertOptimal(model.maximise(), 4);
        assertRefused(() -> variation.jointly(List.of(a), Sets.budget(2, 1)), "2 coordinates for 1 variables");
    }

    /** The greatest w1 + w2 is 0.6 + 0.8 on the cut disc, and sqrt(1 + 1/2) on the ellipse. */
    @Test
    void takesIntersectionsRegionsAndAMatrix() {
        UncertaintySet cutDisc =
                Sets.intersection(Sets.ball(new double[2], 1), Sets.box(new double[] {-1, -1}, new double[] {0.6, 1}));
        robust.parameter("cap", new double[][] {{9, 7}, {3, 9}});
        robust.forAll("w[1..2]", cutDisc).require("(w[1] + w[2])*a <= cap[1, 2]");
        robust.forAll("u, v", Sets.region("u, v", "u^2 + 2*v^2 <= 1")).require("(u + v)*b <= cap[2, 1]");

        assertOptimal(model.maximise(), 7 / 1.4 + 3 / Math.sqrt(1.5));
    }

    @Test
    void refusesAVariationThatWasGivenNoDeviation() {
        Variation variation = robust.vary(sum().upper(4)).withinBudget(1);
        assertRefused(model::maximise, "nothing of 'sum' varies");

        variation.byFraction(0);
        assertOptimal(model.maximise(), 4);

        robust.varyObjective();
        assertRefused(model::maximise, "nothing of the objective varies");
    }

    @Test
    void saysWhichArgumentIsNull() {
        assertRefused(() -> robust.vary(model.getExpression("misspelt")), "the expression is null", "getExpression");
        assertRefused(() -> robust.varyObjective().by(null, 1), "the variable is null");
        assertRefused(() -> robust.forAll("y", null), "the set is null");
        assertRefused(() -> robust.forAll("y", 0, 1).require(null), "the constraint's text is null");
        assertRefused(() -> robust.agent("north").minimises(null), "the model is null");
        assertRefused(() -> RobustModel.wrap(null), "the model is null");
    }

    private Expression sum() {
        return model.newExpression("sum").set(a, 1).set(b, 1);
    }
}
