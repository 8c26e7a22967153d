package org.cutsurf.modeling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.graph.GraphBuilder;
import org.cutsurf.modeling.graph.Node;
import org.cutsurf.modeling.graph.Numbers;
import org.cutsurf.modeling.rewriting.AffineHull;

/** Compiles what an agent's variables wait for into its {@link org.cutsurf.modeling.rewriting.Rules}. */
record Observations(Environment environment) {
    private record Observer(int variable, int[] coordinates) {}

    /** A fixed variable gets no slope, and neither does an uncertain name that has only one value. */
    void add(Selection variables, String names) {
        List<Observer> observers = observers(variables, names);
        DeclaredSets.Projection observed = environment
                .sets()
                .project(observers.stream()
                        .flatMapToInt(observer -> Arrays.stream(observer.coordinates()))
                        .distinct()
                        .sorted()
                        .toArray());
        double[] center = observed.uncertainty().center();
        boolean[] varies = new boolean[center.length];
        AffineHull.directions(observed.uncertainty())
                .forEach(direction -> Arrays.stream(direction.coordinates()).forEach(k -> varies[k] = true));
        for (Observer observer : observers) {
            Variable variable = environment.decision().get(observer.variable());
            for (int coordinate : observer.coordinates()) {
                int position = observed.position(coordinate);
                if (varies[position] && variable.lower() < variable.upper()) {
                    String slope = "slope of `" + variable.name() + "` in `"
                            + environment.sets().name(coordinate) + "`";
                    environment
                            .rules()
                            .observe(
                                    observer.variable(),
                                    coordinate,
                                    center[position],
                                    () -> environment.freeAuxiliary(slope));
                }
            }
        }
    }

    private List<Observer> observers(Selection variables, String names) {
        Selection observed = new Selection(environment, names, Symbol.Uncertain.class, "an uncertain name");
        Indices indices = new Expander(environment).indices();
        List<Observer> observers = new ArrayList<>();
        long[] slopes = {0};
        variables.forEach(indices, variable -> {
            IntStream.Builder coordinates = IntStream.builder();
            observed.forEach(indices, coordinate -> {
                Limits.check(0, ++slopes[0], "slopes in these rules");
                coordinates.add(coordinate);
            });
            observers.add(new Observer(variable, coordinates.build().toArray()));
        });
        return observers;
    }

    /** Returns the constraints that keep each rule within its variable's bounds in every scenario. */
    List<RobustFunction> bounds(Functions functions) {
        List<RobustFunction> bounds = new ArrayList<>();
        for (int index : environment.rules().variables()) {
            Variable variable = environment.decision().get(index);
            GraphBuilder builder = new GraphBuilder(environment.compilation().shapes);
            Node rule = environment.rules().value(builder, index);
            if (Double.isFinite(variable.lower())) {
                String text = variable.name() + " >= " + Numbers.show(variable.lower());
                Node excess = builder.minus(builder.constant(variable.lower()), rule);
                bounds.add(functions.compile(text, Role.CONSTRAINT, builder, excess));
            }
            if (Double.isFinite(variable.upper())) {
                String text = variable.name() + " <= " + Numbers.show(variable.upper());
                Node excess = builder.minus(rule, builder.constant(variable.upper()));
                bounds.add(functions.compile(text, Role.CONSTRAINT, builder, excess));
            }
        }
        return bounds;
    }
}
