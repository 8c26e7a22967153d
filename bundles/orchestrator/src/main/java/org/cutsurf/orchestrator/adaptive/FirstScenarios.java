package org.cutsurf.orchestrator.adaptive;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;

/**
 * Where to cut before anything is known: about three times as many places as the function has variables, evenly spread.
 */
final class FirstScenarios {
    /** More cuts than this cost more in every Newton step than they save in iterations. */
    private static final int MOST = 257;

    /** A list this short is cut whole, however few the variables. */
    private static final int SHORT_LIST = 16;

    private FirstScenarios() {}

    static List<double[]> of(Uncertainty uncertainty, Coverage coverage, int variables) {
        int wanted = Math.min(MOST, 3 * variables + 1);
        List<double[]> scenarios = List.of(uncertainty.center());
        int open = (int) IntStream.range(0, uncertainty.dimension())
                .filter(k -> !coverage.covers(k))
                .count();
        int points = Math.max(3, (int) Math.ceil(Math.pow(wanted, 1.0 / Math.max(1, open))) | 1);
        int offset = 0;
        for (UncertaintySet factor : uncertainty.factors()) {
            if (factor instanceof UncertaintySet.Scenarios list
                    && list.points().length * scenarios.size() <= Math.max(wanted, SHORT_LIST)) {
                scenarios = product(scenarios, offset, List.of(list.points()));
            } else if (factor instanceof UncertaintySet.Box box && Math.pow(points, open) <= MOST) {
                for (int k = 0; k < box.dimension(); k++) {
                    if (!coverage.covers(offset + k) && box.lower()[k] < box.upper()[k]) {
                        scenarios = product(scenarios, offset + k, grid(box.lower()[k], box.upper()[k], points));
                    }
                }
            }
            offset += factor.dimension();
        }
        return scenarios;
    }

    private static List<double[]> grid(double lower, double upper, int points) {
        List<double[]> grid = new ArrayList<>(points);
        for (int k = 0; k < points; k++) {
            grid.add(new double[] {k == points - 1 ? upper : Math.min(upper, lower + (upper - lower) * k / (points - 1))
            });
        }
        return grid;
    }

    private static List<double[]> product(List<double[]> scenarios, int offset, List<double[]> parts) {
        List<double[]> product = new ArrayList<>(scenarios.size() * parts.size());
        for (double[] scenario : scenarios) {
            for (double[] part : parts) {
                double[] combined = scenario.clone();
                System.arraycopy(part, 0, combined, offset, part.length);
                product.add(combined);
            }
        }
        return product;
    }
}
