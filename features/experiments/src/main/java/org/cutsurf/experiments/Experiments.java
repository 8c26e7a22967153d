package org.cutsurf.experiments;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * The command: a folder of problems, a folder for the results, and the names of the experiments to run, or none for
 * all.
 */
public final class Experiments {
    private Experiments() {}

    /** Runs the command. */
    public static void main(String[] arguments) {
        Map<String, Consumer<Bench>> all = new LinkedHashMap<>();
        all.put("stopping", Stopping::compareRules);
        all.put("restriction", Restrictions::trace);
        all.put("feasibility", Feasibility::compareMethods);
        all.put("sweeps", Sweeps::countCases);
        all.put("smooth", Accuracy::onSmoothProblems);
        all.put("step", Stopping::withThePapersStep);
        List<String> named = List.of(arguments).subList(2, arguments.length);
        if (!all.keySet().containsAll(named)) {
            System.err.println("usage: run [NAME]...\nThe experiments are: " + String.join(", ", all.keySet()));
            System.exit(2);
        }
        Bench bench = new Bench(Path.of(arguments[0]), Path.of(arguments[1]));
        for (String name : named.isEmpty() ? all.keySet() : named) {
            System.err.println("running " + name);
            Objects.requireNonNull(all.get(name)).accept(bench);
        }
    }
}
