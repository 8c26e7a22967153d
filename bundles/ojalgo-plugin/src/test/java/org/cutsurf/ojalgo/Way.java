package org.cutsurf.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Settings;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** The two ways in, each solved as its users would. */
enum Way {
    CREATED,
    WRAPPED;

    RobustModel open() {
        return this == CREATED ? RobustModel.create() : RobustModel.wrap(new ExpressionsBasedModel());
    }

    Optimisation.Result minimise(RobustModel robust) {
        return this == CREATED ? robust.model().minimise() : robust.minimise();
    }

    Optimisation.Result maximise(RobustModel robust) {
        return this == CREATED ? robust.model().maximise() : robust.maximise();
    }

    static void assertRefused(Runnable action, String... phrases) {
        assertThatThrownBy(action::run).isInstanceOf(BadInputException.class).hasMessageContainingAll(phrases);
    }

    static void assertValue(Variable variable, double expected) {
        assertThat(variable.getValue().doubleValue()).as(variable.getName()).isCloseTo(expected, within(1e-4));
    }

    /** Checks for a proven optimum, within the default gap of the expected one. */
    static void assertOptimal(Optimisation.Result result, double expected) {
        assertThat(result.getState()).isEqualTo(Optimisation.State.OPTIMAL);
        assertThat(result.getValue()).isCloseTo(expected, within(2 * Settings.DEFAULT.allowedGap(expected)));
    }
}
