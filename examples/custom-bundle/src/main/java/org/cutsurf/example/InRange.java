package org.cutsurf.example;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import java.util.Set;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.ConstraintType;
import org.cutsurf.api.problem.RobustFunction;
import org.osgi.service.component.annotations.Component;

/** Keeps the point (x, y) within a range of every point of a track. */
@Component(service = ConstraintType.class, property = "name=in-range")
@ServiceProvider(value = ConstraintType.class, resolution = Resolution.OPTIONAL)
public final class InRange implements ConstraintType {
    private static final List<String> KEYS = List.of("x", "y", "track-x", "track-y", "range");

    @Override
    public String name() {
        return "in-range";
    }

    @Override
    public RobustFunction create(Declaration declaration) {
        if (!declaration.keys().equals(Set.copyOf(KEYS))) {
            throw new BadInputException("in-range takes exactly the keys " + KEYS);
        }
        double range = declaration.number("range");
        if (!(range > 0)) {
            throw new BadInputException("the range must be positive, but is " + range);
        }
        // Compiled text comes with derivatives, enclosures and a proof of convexity, so the result can be optimal.
        return declaration.compile("(%s - (%s))^2 + (%s - (%s))^2 <= %s^2"
                .formatted(
                        declaration.text("x"),
                        declaration.text("track-x"),
                        declaration.text("y"),
                        declaration.text("track-y"),
                        range));
    }
}
