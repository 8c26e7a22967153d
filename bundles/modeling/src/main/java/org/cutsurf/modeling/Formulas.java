package org.cutsurf.modeling;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.function.DoubleUnaryOperator;
import org.cutsurf.api.strategy.FormulaCompiler;
import org.cutsurf.modeling.graph.Graph;
import org.osgi.service.component.annotations.Component;

/** Compiles the formulas of settings, such as the step {@code 1/sqrt(t)}. */
@Component(service = FormulaCompiler.class)
@ServiceProvider(value = FormulaCompiler.class, resolution = Resolution.OPTIONAL)
public final class Formulas implements FormulaCompiler {
    /** Creates the service. */
    public Formulas() {}

    @Override
    public DoubleUnaryOperator compile(String text, String variable) {
        Workshop workshop = new Workshop();
        Symbols symbols = new Symbols(null);
        symbols.define(0, variable, new Symbol.Decision(Extent.SCALAR, 0));
        Expander expander = new Expander(symbols, workshop);
        Graph graph = expander.builder().build(expander.finite(0, expander.expand(workshop.scalar(text))), 0);
        double[] argument = new double[1];
        double[] noScenario = {};
        double[] values = new double[graph.shape().size()];
        return value -> {
            argument[0] = value;
            return graph.evaluate(argument, noScenario, values);
        };
    }
}
