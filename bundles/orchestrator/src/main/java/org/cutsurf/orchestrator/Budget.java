package org.cutsurf.orchestrator;

import org.cutsurf.api.Monitor;
import org.cutsurf.api.Settings;
import org.cutsurf.api.network.Network;
import org.cutsurf.api.strategy.Setting;

/** The time and the rounds that a solve may take. */
final class Budget {
    static final Setting MAX_ROUNDS =
            new Setting("max-rounds", "inf", "the rounds after which the whole run ends with the status limit");

    private final Monitor monitor;
    private final Network network;
    private final long started;
    private final double seconds;
    private final long rounds;

    Budget(Settings settings, Monitor monitor, Network network, long started) {
        this.monitor = monitor;
        this.network = network;
        this.started = started;
        seconds = settings.timeLimit()
                .map(limit -> limit.getSeconds() + limit.getNano() * 1e-9)
                .orElse(Double.POSITIVE_INFINITY);
        rounds = MAX_ROUNDS.count(settings);
    }

    double elapsedSeconds() {
        return (System.nanoTime() - started) * 1e-9;
    }

    boolean isSpent() {
        return network.rounds() >= rounds || isOutOfTime();
    }

    /** Local work stops for time alone: it takes no rounds. */
    boolean isOutOfTime() {
        return monitor.isCancelled() || (Double.isFinite(seconds) && elapsedSeconds() >= seconds);
    }

    String reason() {
        if (monitor.isCancelled()) {
            return "the solve was interrupted";
        }
        if (network.rounds() >= rounds) {
            return "the limit of " + rounds + " rounds was reached";
        }
        return isOutOfTime() ? "the time limit was reached" : "another node was interrupted or ran out of time";
    }
}
