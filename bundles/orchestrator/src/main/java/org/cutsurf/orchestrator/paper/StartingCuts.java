package org.cutsurf.orchestrator.paper;

import java.util.Arrays;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.network.Network;
import org.cutsurf.api.strategy.Requirement;
import org.cutsurf.api.strategy.Session;
import org.cutsurf.api.strategy.Setting;

/**
 * The cuts that the user gives at the start, such as {@code -1, 1} or {@code north: 0.5 2}.
 *
 * <p>Commas separate scenarios and spaces their coordinates. A scenario goes to each uncertain constraint whose set
 * holds it: those of the agent named before it, or of all agents.
 */
final class StartingCuts {
    static final Setting SETTING = new Setting(
            "starting-cuts", "none", "scenarios to cut from the start, such as '-1, 1' or 'north: 0.5 2, south: 0 1'");

    private StartingCuts() {}

    /** Adds them to the session's restriction. */
    static void place(Session session, double[] anchor) {
        String text = SETTING.text(session.settings());
        if (text.equals(SETTING.fallback())) {
            return;
        }
        for (String entry : text.split(",", -1)) {
            place(entry.strip(), session, anchor);
        }
    }

    private static void place(String entry, Session session, double[] anchor) {
        Network network = session.network();
        int colon = entry.lastIndexOf(':');
        String owner = colon < 0 ? "" : entry.substring(0, colon).strip();
        if (colon >= 0 && !network.agents().contains(owner)) {
            throw refusal(entry, "there is no agent '" + owner + "'");
        }
        double[] scenario = coordinates(entry, entry.substring(colon + 1));
        double[] placed = new double[1];
        network.reduce(1, placed, (agent, partial) -> {
            if (colon < 0 || network.agents().get(network.globalIndex(agent)).equals(owner)) {
                for (Requirement constraint :
                        session.restriction().parts().get(agent).constraints()) {
                    if (constraint.source().uncertainty().contains(scenario)) {
                        constraint.cutAll(scenario, anchor);
                        partial[0]++;
                    }
                }
            }
        });
        if (placed[0] == 0) {
            throw refusal(entry, "it lies in no constraint's uncertainty set");
        }
    }

    private static double[] coordinates(String entry, String text) {
        try {
            return Arrays.stream(text.strip().split("\\s+", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (NumberFormatException notANumber) {
            throw refusal(entry, "a scenario is numbers separated by spaces");
        }
    }

    private static BadInputException refusal(String entry, String reason) {
        return new BadInputException("the setting 'starting-cuts' cannot use '" + entry + "': " + reason);
    }
}
