package org.cutsurf.api.strategy;

import java.util.List;
import java.util.ServiceLoader;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A part of the solver that can be swapped by name.
 *
 * <p>A strategy is a stateless factory, shared by solves that run at once. In OSGi, register it under its kind's
 * interface with a {@code name} property; among equal names the highest {@code service.ranking} wins. On a class path,
 * list it for {@link ServiceLoader}.
 */
@ConsumerType
public interface Strategy {
    /** Returns the name by which users choose it. */
    String name();

    /** Returns one line on what it does. */
    String description();

    /** Returns the settings that it reads. A key that no chosen strategy lists is refused. */
    default List<Setting> settings() {
        return List.of();
    }

    /** Tells whether it can handle a feature. If it cannot, a problem that has the feature is refused with the reason. */
    default boolean supports(Feature feature) {
        return false;
    }
}
