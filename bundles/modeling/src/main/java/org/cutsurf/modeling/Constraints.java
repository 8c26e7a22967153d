package org.cutsurf.modeling;

import java.util.List;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.RobustFunction;

/**
 * What one written constraint stands for: several, if it is a family or a chain.
 *
 * @param inequalities each at most zero in every scenario
 * @param equalities linear and certain
 */
public record Constraints(List<RobustFunction> inequalities, List<Equality> equalities) {
    static Constraints together(List<Constraints> parts) {
        return new Constraints(
                parts.stream().flatMap(part -> part.inequalities().stream()).toList(),
                parts.stream().flatMap(part -> part.equalities().stream()).toList());
    }
}
