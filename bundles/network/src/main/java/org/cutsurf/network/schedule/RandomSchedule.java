package org.cutsurf.network.schedule;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import java.util.function.DoublePredicate;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Settings;
import org.cutsurf.api.network.GraphSchedule;
import org.cutsurf.api.network.Topology;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.api.strategy.Setting;
import org.osgi.service.component.annotations.Component;

/** Seeded random links. A setting overrides the value that the problem gives. */
@Component(service = GraphSchedule.class, property = "name=random")
@ServiceProvider(value = GraphSchedule.class, resolution = Resolution.OPTIONAL)
public final class RandomSchedule implements GraphSchedule {
    private static final String AUTOMATIC = "auto";
    private static final Setting PROBABILITY = new Setting(
            "probability", AUTOMATIC, "the chance of each link in each round; auto is 2/agents, and at most 0.2");
    private static final Setting WINDOW =
            new Setting("window", "4", "any so many rounds in a row connect all agents (the paper's S)");
    private static final Setting SEED = new Setting("seed", "1", "the same seed gives the same links");

    private static final double USUAL_PROBABILITY = 0.2;

    /** With two links an agent, news spreads in log(m) rounds and a round costs O(m). */
    private static final double USUAL_DEGREE = 2;

    private static final int LONGEST_WINDOW = 10_000;

    /** Beyond this a double no longer holds every whole number. */
    private static final double GREATEST_SEED = 0x1p53;

    @Override
    public String name() {
        return "random";
    }

    @Override
    public String description() {
        return "seeded random links that connect all agents in every window of rounds";
    }

    @Override
    public List<Setting> settings() {
        return List.of(PROBABILITY, WINDOW, SEED);
    }

    @Override
    public Topology create(List<String> agents, NetworkPlan plan, Settings settings) {
        Choices choices = new Choices(plan, settings);
        double probability = choices.text(PROBABILITY).equals(AUTOMATIC)
                ? Math.min(USUAL_PROBABILITY, USUAL_DEGREE / agents.size())
                : choices.number(PROBABILITY, "a number from 0 to 1", value -> value >= 0 && value <= 1);
        double window = choices.number(
                WINDOW,
                "a whole number from 1 to " + LONGEST_WINDOW,
                value -> value == Math.rint(value) && value >= 1 && value <= LONGEST_WINDOW);
        double seed = choices.number(
                SEED,
                "a whole number of at most 15 digits",
                value -> value == Math.rint(value) && Math.abs(value) < GREATEST_SEED);
        return new RandomTopology(agents.size(), probability, (int) window, (long) seed);
    }

    private record Choices(NetworkPlan plan, Settings settings) {
        String text(Setting setting) {
            return isPlanned(setting) ? String.valueOf(plan.parameters().get(setting.key())) : setting.text(settings);
        }

        double number(Setting setting, String wanted, DoublePredicate isValid) {
            double number = parse(text(setting));
            if (isValid.test(number)) {
                return number;
            }
            String cause = "the random schedule's '" + setting.key() + "' must be " + wanted + ", but is '"
                    + text(setting) + "'";
            throw isPlanned(setting) ? PeriodicSchedule.refusal(plan, cause) : new BadInputException(cause);
        }

        private boolean isPlanned(Setting setting) {
            return plan.parameters().containsKey(setting.key())
                    && !settings.values().containsKey(setting.key());
        }

        private static double parse(String text) {
            try {
                return Double.parseDouble(text);
            } catch (NumberFormatException notANumber) {
                return Double.NaN;
            }
        }
    }
}
