package org.cutsurf.api.problem;

import java.util.List;
import java.util.Set;
import org.cutsurf.api.BadInputException;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A kind of constraint that a problem file can name: {@code {type: my-type, margin: 0.5}}.
 *
 * <p>Register it as a service with a {@code name} property.
 */
@ConsumerType
public interface ConstraintType {
    /** Returns what follows {@code type:} in a file. */
    String name();

    /**
     * Builds one constraint. Claim {@link Convexity#PROVEN} only for what is convex by construction.
     *
     * @throws BadInputException if an argument is missing or wrong; the reader adds the place in the file
     */
    RobustFunction create(Declaration declaration);

    /** One use of the type in a file, seen from the agent that holds it. */
    @ProviderType
    interface Declaration {
        /** Returns the keys given, apart from {@code type}. */
        Set<String> keys();

        /** Returns an argument as it was written. */
        String text(String key);

        /** Returns the value of an argument, which may be a formula in the problem's parameters. */
        double number(String key);

        /** Returns the problem's variables, in the order of x. */
        List<Variable> variables();

        /** Returns the agent's uncertainty in the given names, and in any others that share a set with them. */
        Uncertainty uncertainty(List<String> names);

        /** Compiles an inequality in the problem's own language, for a type that expands to one. */
        RobustFunction compile(String inequality);
    }
}
