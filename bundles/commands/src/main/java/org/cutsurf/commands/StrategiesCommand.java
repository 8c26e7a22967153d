package org.cutsurf.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cutsurf.api.Solver;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.api.strategy.Method;
import org.cutsurf.api.strategy.Setting;
import org.cutsurf.api.strategy.Strategy;
import org.cutsurf.commands.text.Table;

/** {@code cutsurf strategies}: what is installed. */
final class StrategiesCommand implements Command {
    @Override
    public String name() {
        return "strategies";
    }

    @Override
    public String operands() {
        return "";
    }

    @Override
    public String description() {
        return "list the installed strategies and their settings";
    }

    @Override
    public List<Flag> flags() {
        return List.of(Flag.BUNDLES, Flag.HELP);
    }

    @Override
    public ExitCode run(Arguments arguments, Installation installation, Terminal terminal) {
        arguments.expectNoFiles();
        Solver solver = installation.require(Solver.class, "cutsurf-orchestrator");
        List<String> lines = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            String option = kind == Kind.METHOD ? Flag.METHOD.usage() : Flag.USE + " " + kind.label() + "=NAME";
            lines.add(kind.label() + " (" + option + ")");
            lines.addAll(describe(solver.strategies(kind)));
            lines.add("");
        }
        lines.add("every method");
        solver.settings().forEach(setting -> lines.add("  " + describe(setting)));
        terminal.print(lines);
        return ExitCode.ANSWERED;
    }

    private static List<String> describe(List<Strategy> strategies) {
        Table table = new Table();
        for (Strategy strategy : strategies) {
            table.row(strategy.name(), strategy.description());
            if (strategy instanceof Method method && !method.preset().isEmpty()) {
                table.row("", "  uses " + preset(method));
            }
            strategy.settings().forEach(setting -> table.row("", "  " + describe(setting)));
        }
        return strategies.isEmpty() ? List.of("  none is installed") : table.lines();
    }

    private static String preset(Method method) {
        return new TreeMap<>(method.preset())
                .entrySet().stream()
                        .map(choice -> choice.getKey().label() + "=" + choice.getValue())
                        .collect(Collectors.joining(", "));
    }

    private static String describe(Setting setting) {
        return Flag.SET + " " + setting.key() + "=" + setting.fallback() + ": " + setting.description();
    }
}
