package org.cutsurf.api.problem;

import java.util.List;

/**
 * A private variable that waits for some uncertain values y. It is {@code x[nominal]}, plus {@code x[slopes[k]] * (y[k]
 * - center[k])} for each value that it observes. The agent's functions have the rule written out already.
 *
 * @param nominal the index in the agent's decision of the variable's value in the nominal scenario
 * @param observed the uncertain names that it waits for
 * @param slopes for each of them, the index of an auxiliary variable
 * @param center for each of them, its nominal value
 */
public record DecisionRule(int nominal, List<String> observed, int[] slopes, double[] center) {}
