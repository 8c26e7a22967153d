package org.cutsurf.orchestrator;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Describes the configuration {@code org.cutsurf} to management tools. Any other setting may be given there too. */
@ObjectClassDefinition(
        name = "cutsurf",
        description = "Defaults for every solve; what a solve itself names comes first.")
@interface Defaults {
    @AttributeDefinition(
            required = false,
            description = "The method of the commands: certified, paper or cutting-plane.")
    String method();

    @AttributeDefinition(required = false, description = "The relative gap of the commands.")
    double gap();

    @AttributeDefinition(required = false, description = "The inner solver, such as newton or dpg.")
    String inner();

    @AttributeDefinition(required = false, description = "The cut policy, such as adaptive or paper.")
    String cuts();

    @AttributeDefinition(
            required = false,
            description = "The lower-level solver, such as auto, interval, convex or ode.")
    String llp();

    @AttributeDefinition(required = false, description = "The projection, such as dual-newton or ojalgo.")
    String projection();

    @AttributeDefinition(required = false, description = "The stop test, such as gap, zeroth-order or consensus.")
    String termination();

    @AttributeDefinition(required = false, description = "The schedule of a problem that names no network.")
    String schedule();

    @AttributeDefinition(required = false, description = "The rounds after which a solve ends with the status limit.")
    String max$_$rounds();
}
