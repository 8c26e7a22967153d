package org.cutsurf.container.metatype;

import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutsurf.api.Solver;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.MetaTypeService;
import org.osgi.service.metatype.ObjectClassDefinition;

/** Lists the keys of the solver's configuration, as a management console finds them. */
@Component(service = Supplier.class)
public final class DescribedKeys implements Supplier<String> {
    private final ObjectClassDefinition description;

    @Activate
    public DescribedKeys(@Reference MetaTypeService metatypes, @Reference Solver solver) {
        description = metatypes
                .getMetaTypeInformation(FrameworkUtil.getBundle(solver.getClass()))
                .getObjectClassDefinition("org.cutsurf", null);
    }

    @Override
    public String get() {
        return Stream.of(description.getAttributeDefinitions(ObjectClassDefinition.ALL))
                .map(AttributeDefinition::getID)
                .collect(Collectors.joining(" "));
    }
}
