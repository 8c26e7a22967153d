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
        Environment names = Environment.outermost();
        names.symbols().define(0, variable, new Symbol.Decision(Extent.SCALAR, 0));
        Expander expander = new Expander(names);
        Graph graph = expander.builder()
                .build(expander.finite(0, expander.expand(names.compilation().scalar(text))), 0);
        double[] argument = new double[1];
        double[] noScenario = {};
        double[] values = new double[graph.shape().size()];
        return value -> {
            argument[0] = value;
            return graph.evaluate(argument, noScenario, values);
        };
    }
}
