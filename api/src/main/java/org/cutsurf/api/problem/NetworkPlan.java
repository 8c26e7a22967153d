package org.cutsurf.api.problem;

import java.util.List;
import java.util.Map;

/**
 * The network that a problem asks for.
 *
 * @param schedule the name of a graph schedule
 * @param rounds for {@code periodic}: the links of each round of one period
 * @param parameters for {@code random}: {@code probability}, {@code window} and {@code seed}
 * @param origin where the plan was written, as {@code file:line:column}, to head a message; may be empty
 */
public record NetworkPlan(String schedule, List<List<Link>> rounds, Map<String, Double> parameters, String origin) {
    /** What a problem gets that says nothing of its network. */
    public static final NetworkPlan DEFAULT = named("exponential");

    /** Copies the collections. */
    public NetworkPlan {
        rounds = rounds.stream().map(List::copyOf).toList();
        parameters = Map.copyOf(parameters);
    }

    /** Returns the plan for a schedule that needs nothing but its name. */
    public static NetworkPlan named(String schedule) {
        return new NetworkPlan(schedule, List.of(), Map.of(), "");
    }

    /**
     * A one-way link.
     *
     * @param from the name of the agent that sends
     * @param to the name of the agent that hears
     */
    public record Link(String from, String to) {}
}
