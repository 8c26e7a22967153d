package org.cutsurf.api.strategy;

import java.util.function.DoubleUnaryOperator;
import org.cutsurf.api.BadInputException;
import org.osgi.annotation.versioning.ProviderType;

/** Compiles the formulas that settings hold. */
@ProviderType
public interface FormulaCompiler {
    /**
     * Returns a function for one thread, which allocates nothing when it is called.
     *
     * @throws BadInputException if the text is no formula in that variable
     */
    DoubleUnaryOperator compile(String text, String variable);
}
