package org.cutsurf.orchestrator;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Settings;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.api.strategy.CutPolicy;
import org.cutsurf.api.strategy.Feature;
import org.cutsurf.api.strategy.InnerSolver;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.api.strategy.Method;
import org.cutsurf.api.strategy.Strategy;
import org.cutsurf.api.strategy.TerminationDetector;
import org.cutsurf.orchestrator.proof.Goal;

/**
 * The strategies of one solve, checked to work together.
 *
 * @param settings the user's, with every kind's strategy named and the configured defaults filled in
 */
record Selection(Map<Kind, Strategy> strategies, Settings settings) {

    /** Takes for each kind the user's choice, or else the problem's, or else the configured default, or else the preset. */
    static Selection of(Catalog catalog, Settings settings, Map<String, String> defaults, NetworkPlan network) {
        Map<Kind, Strategy> chosen = new EnumMap<>(Kind.class);
        Method method = (Method) find(catalog, Kind.METHOD, settings.method());
        chosen.put(Kind.METHOD, method);
        Map<Kind, String> preset = new EnumMap<>(Kind.class);
        preset.putAll(Map.of(Kind.SCHEDULE, network.schedule(), Kind.LLP, "auto"));
        preset.putAll(method.preset());
        Map<String, String> uses = new TreeMap<>();
        for (Kind kind : Kind.values()) {
            String fallback = preset.get(kind);
            if (fallback == null || kind == Kind.METHOD) {
                continue;
            }
            boolean problemChooses = kind == Kind.SCHEDULE && isChosen(network);
            String configured = problemChooses ? fallback : defaults.getOrDefault(kind.label(), fallback);
            String name = settings.uses().getOrDefault(kind.label(), configured);
            Strategy strategy = find(catalog, kind, name);
            chosen.put(kind, strategy);
            uses.put(kind.label(), name);
            if (kind == Kind.INNER) {
                ((InnerSolver) strategy).preset().forEach(preset::putIfAbsent);
            }
        }
        refuseUnusedKinds(settings, chosen, uses.keySet());
        Map<String, String> values = values(settings, defaults, chosen.values());
        Selection selection = new Selection(
                chosen, new Settings(settings.method(), settings.gap(), settings.timeLimit(), uses, values));
        selection.refuseImpossibleMix();
        return selection;
    }

    /** Returns the configured keys that mean nothing. Those with a dot are the container's own. */
    static Set<String> unknownKeys(Catalog catalog, Map<String, String> defaults) {
        Set<String> unknown = new TreeSet<>(defaults.keySet());
        unknown.removeIf(key -> key.contains(".") || key.equals("gap") || key.equals(Budget.MAX_ROUNDS.key()));
        for (Kind kind : Kind.values()) {
            unknown.remove(kind.label());
            if (!unknown.isEmpty()) {
                catalog.byName(kind).values().stream()
                        .flatMap(strategy -> strategy.settings().stream())
                        .forEach(setting -> unknown.remove(setting.key()));
            }
        }
        return unknown;
    }

    @SuppressWarnings("ReferenceEquality") // a problem that names the default schedule has chosen it
    private static boolean isChosen(NetworkPlan network) {
        return network != NetworkPlan.DEFAULT;
    }

    private static Strategy find(Catalog catalog, Kind kind, String name) {
        for (Strategy strategy : catalog.all(kind.service())) {
            if (strategy.name().equals(name)) {
                return strategy;
            }
        }
        Set<String> installed = catalog.byName(kind).keySet();
        String list = installed.isEmpty() ? "none" : String.join(", ", installed);
        throw new BadInputException("no " + kind.label() + " named '" + name + "' is installed (installed: " + list
                + ")" + BuiltInStrategies.advice(kind, name));
    }

    private static void refuseUnusedKinds(Settings settings, Map<Kind, Strategy> chosen, Set<String> used) {
        for (String label : new TreeSet<>(settings.uses().keySet())) {
            if (used.contains(label)) {
                continue;
            }
            List<String> kinds = Arrays.stream(Kind.values())
                    .filter(kind -> kind != Kind.METHOD)
                    .map(Kind::label)
                    .toList();
            if (!kinds.contains(label)) {
                throw new BadInputException(
                        "'" + label + "' is no kind of strategy (kinds: " + String.join(", ", kinds) + ")");
            }
            Strategy inner = chosen.get(Kind.INNER);
            throw new BadInputException(
                    "the method '" + settings.method() + "'" + (inner == null ? "" : " with inner=" + inner.name())
                            + " has no use for a strategy of the kind '" + label + "'");
        }
    }

    private static Map<String, String> values(
            Settings settings, Map<String, String> defaults, Collection<Strategy> chosen) {
        Set<String> keys = new TreeSet<>(Set.of(Budget.MAX_ROUNDS.key()));
        chosen.forEach(strategy -> strategy.settings().forEach(setting -> keys.add(setting.key())));
        for (String key : new TreeSet<>(settings.values().keySet())) {
            if (!keys.contains(key)) {
                throw new BadInputException("none of the chosen strategies has a setting '" + key
                        + "' (their settings: " + String.join(", ", keys) + ")");
            }
        }
        Map<String, String> values = new HashMap<>(defaults);
        values.keySet().retainAll(keys);
        values.putAll(settings.values());
        return values;
    }

    private void refuseImpossibleMix() {
        if (!(strategies.get(Kind.INNER) instanceof InnerSolver inner) || inner.provesBounds()) {
            return;
        }
        String reason = " needs multipliers at one common point, which inner=" + inner.name() + " does not give";
        if (strategies.get(Kind.CUTS) instanceof CutPolicy policy && policy.needsBounds()) {
            throw new BadInputException("cuts=" + policy.name() + reason);
        }
        if (strategies.get(Kind.TERMINATION) instanceof TerminationDetector detector && detector.needsBounds()) {
            throw new BadInputException("termination=" + detector.name() + reason);
        }
    }

    /**
     * Refuses a problem that has a feature, unless every chosen strategy that it concerns supports it.
     *
     * @throws BadInputException with the strategy and the feature
     */
    void requireSupport(Feature feature) {
        List<Kind> concerned = switch (feature) {
            case PRIVATE_VARIABLES -> List.of(Kind.METHOD, Kind.INNER, Kind.CUTS, Kind.TERMINATION);
            case REGIONS -> List.of(Kind.LLP);
        };
        String what = switch (feature) {
            case PRIVATE_VARIABLES -> "private variables or totals";
            case REGIONS -> "an uncertainty set that is a region or an intersection";
        };
        for (Kind kind : concerned) {
            Strategy strategy = strategies.get(kind);
            if (strategy != null && !strategy.supports(feature)) {
                throw new BadInputException("the problem has " + what + ", which " + kind.label() + "="
                        + strategy.name() + " cannot handle; the method '" + Settings.DEFAULT.method()
                        + "' with its own strategies can");
            }
        }
    }

    <T extends Strategy> T get(Class<T> service) {
        for (Map.Entry<Kind, Strategy> entry : strategies.entrySet()) {
            if (entry.getKey().service().equals(service)) {
                return service.cast(entry.getValue());
            }
        }
        throw new IllegalArgumentException("the method's preset names no " + service.getSimpleName());
    }

    /** Tells whether all agents keep one common point, so that one of them can carry the shared constraints. */
    boolean keepsOnePoint() {
        return strategies.get(Kind.INNER) instanceof InnerSolver inner && inner.provesBounds();
    }

    /** Tells whether the method's points keep to the restriction's working box. */
    boolean needsBox() {
        return !(strategies.get(Kind.INNER) instanceof InnerSolver inner) || inner.needsBox();
    }

    /** Returns what the stop test waits for. */
    Goal goal() {
        if (strategies.get(Kind.TERMINATION) instanceof TerminationDetector detector) {
            return detector.needsBounds() ? Goal.COMMON_OPTIMUM : Goal.OWN_CANDIDATES;
        }
        return Goal.LAST_POINTS;
    }

    Map<String, String> names() {
        Map<String, String> names = new LinkedHashMap<>();
        strategies.forEach((kind, strategy) -> names.put(kind.label(), strategy.name()));
        return Collections.unmodifiableMap(names);
    }
}
