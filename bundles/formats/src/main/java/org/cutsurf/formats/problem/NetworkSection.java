package org.cutsurf.formats.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.formats.text.Typography;
import org.cutsurf.formats.text.Wording;
import org.cutsurf.formats.tree.Mapping;
import org.cutsurf.formats.tree.Node;
import org.cutsurf.formats.tree.Scalar;

/** {@code network}: who hears whom. Whether the links connect everybody is for the schedule to judge. */
final class NetworkSection {
    /** Beyond this a double no longer holds every whole number. */
    private static final double LARGEST_SEED = 0x1p53;

    private final Formulas formulas;
    private final Optional<Set<String>> agents;

    /** Links are checked against the agents, if the file is known to hold all of them. */
    NetworkSection(Formulas formulas, Optional<Set<String>> agents) {
        this.formulas = formulas;
        this.agents = agents;
    }

    NetworkPlan read(Mapping file) {
        Optional<Node> section = file.get("network");
        if (section.isEmpty()) {
            return NetworkPlan.DEFAULT;
        }
        Node network = section.get();
        String origin = network.place().toString();
        if (network instanceof Scalar) {
            return new NetworkPlan(network.asScalar("'network'").text().strip(), List.of(), Map.of(), origin);
        }
        if (!(network instanceof Mapping choice)
                || choice.allowOnly(List.of("schedule", "random")).entries().size() != 1) {
            throw network.error("expected a name such as 'ring', or one of {schedule: ...} and {random: ...}");
        }
        Node details = choice.entries().get(0).value();
        return choice.get("schedule").isPresent()
                ? new NetworkPlan("periodic", rounds(details), Map.of(), origin)
                : new NetworkPlan("random", List.of(), randomParameters(details.asMapping("'random'")), origin);
    }

    private List<List<NetworkPlan.Link>> rounds(Node schedule) {
        List<List<NetworkPlan.Link>> rounds = new ArrayList<>();
        for (Node round : schedule.asList("the rounds of the schedule")) {
            List<NetworkPlan.Link> links = new ArrayList<>();
            round.asList("the links of a round").forEach(link -> links.add(link(link.asScalar("a link"))));
            rounds.add(links);
        }
        if (rounds.isEmpty()) {
            throw schedule.error("a schedule needs at least one round");
        }
        return rounds;
    }

    private NetworkPlan.Link link(Scalar link) {
        String text = link.text();
        String arrow = text.contains("→") ? "→" : "->";
        int at = Typography.toAscii(text).indexOf(arrow);
        int after = at + arrow.length();
        if (at < 0 || text.substring(0, at).isBlank() || text.substring(after).isBlank()) {
            throw link.error("expected a link such as 'north -> south', but found " + Wording.quoted(text));
        }
        if (text.charAt(at - 1) == '<' || text.indexOf(arrow, after) >= 0) {
            throw link.error("a link goes one way between two agents; write each on its own, as in [a -> b, b -> a]");
        }
        return new NetworkPlan.Link(agent(link, 0, at), agent(link, after, text.length()));
    }

    private String agent(Scalar link, int start, int end) {
        String name = Labels.of(link.text().substring(start, end), link.place());
        if (agents.isPresent() && !agents.get().contains(name)) {
            throw link.placeOf(start)
                    .error("unknown agent " + Wording.quoted(name) + Wording.alternatives(name, agents.get()));
        }
        return name;
    }

    private Map<String, Double> randomParameters(Mapping random) {
        Map<String, Double> parameters = new HashMap<>();
        for (Mapping.Entry entry :
                random.allowOnly(List.of("probability", "window", "seed")).entries()) {
            String key = entry.key().text();
            double value = formulas.number(entry.value(), "'" + key + "'");
            boolean whole = value == Math.rint(value) && Math.abs(value) <= LARGEST_SEED;
            String wanted = switch (key) {
                case "probability" -> 0 <= value && value <= 1 ? "" : "lie between 0 and 1";
                case "window" -> whole && value >= 1 ? "" : "be a whole number of at least 1";
                default -> whole ? "" : "be a whole number of at most 15 digits";
            };
            if (!wanted.isEmpty()) {
                throw entry.value().error("the " + key + " must " + wanted + ", but is " + Wording.number(value));
            }
            parameters.put(key, value);
        }
        return parameters;
    }
}
