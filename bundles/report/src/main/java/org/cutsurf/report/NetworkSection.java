package org.cutsurf.report;

import java.util.List;
import java.util.Optional;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Solver;
import org.cutsurf.api.network.GraphSchedule;
import org.cutsurf.api.network.Topology;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.api.strategy.Kind;
import org.cutsurf.api.strategy.Strategy;
import org.cutsurf.report.page.Format;
import org.cutsurf.report.page.Html;
import org.cutsurf.report.page.Point;
import org.cutsurf.report.page.SvgPath;

/** Who heard whom: the first rounds of the schedule, with the agents on a circle. */
final class NetworkSection {
    private static final int MOST_ROUNDS = 8;

    /** Up to so many agents get their names, and up to {@link #MOST_HEARERS} a dot and all their links. */
    private static final int MOST_NAMED = 12;

    private static final int MOST_HEARERS = 48;
    private static final int MOST_LINKS = 240;
    private static final double LETTER_WIDTH = 7;

    private static final double CENTER = 110;
    private static final double LABEL_DISTANCE = 22;
    private static final double AGENT_RADIUS = 4;
    private static final double ARROW_LENGTH = 8;

    /** Half the angle at an arrow's tip. */
    private static final double ARROW_ANGLE = 0.4;

    private final List<String> agents;
    private final Topology topology;
    private final double radius;

    private NetworkSection(List<String> agents, Topology topology) {
        this.agents = agents;
        this.topology = topology;
        this.radius = agents.size() <= MOST_NAMED ? 60 : 96;
    }

    /** Writes nothing for one agent alone, or where the schedule cannot be laid out again from what is known here. */
    static void write(Html html, SolvedProblem solved, Solver solver) {
        List<String> agents = solved.network();
        String name = solved.result().strategies().get(Kind.SCHEDULE.label());
        for (Strategy strategy : solver.strategies(Kind.SCHEDULE)) {
            if (agents.size() > 1 && strategy.name().equals(name) && strategy instanceof GraphSchedule schedule) {
                layOut(schedule, agents, solved.problem().network())
                        .ifPresent(topology -> new NetworkSection(agents, topology).writeTo(html, schedule));
            }
        }
    }

    private static Optional<Topology> layOut(GraphSchedule schedule, List<String> agents, NetworkPlan plan) {
        try {
            return Optional.of(schedule.create(agents, plan, Settings.DEFAULT));
        } catch (BadInputException linksToOtherNodes) {
            return Optional.empty();
        }
    }

    private void writeTo(Html html, GraphSchedule schedule) {
        int period = topology.period();
        String repetition = period == 0
                ? "never repeats"
                : period == 1 ? "is the same in every round" : "repeats every " + Format.count(period, "round");
        html.element("h2", "Who heard whom")
                .element(
                        "p",
                        "Agents talk only along the links of each round. The schedule '" + schedule.name() + "' "
                                + repetition + ", and news from any agent reaches all others within "
                                + Format.count(topology.spreadRounds(), "round") + ".")
                .open("div", "class", "rounds");
        int rounds = period == 0 ? MOST_ROUNDS : Math.min(period, MOST_ROUNDS);
        for (int k = 0; k < rounds; k++) {
            writeRound(html, period <= MOST_ROUNDS ? k : (long) k * (period - 1) / (rounds - 1));
        }
        html.close();
        if (agents.size() > MOST_NAMED) {
            html.note("The agents run clockwise from the top. A crowded round shows a sample of its links.");
        }
        if (!schedule.settings().isEmpty()) {
            html.note("Drawn as the problem describes the network; a setting given to the solve may have changed it.");
        }
    }

    private void writeRound(Html html, long round) {
        int hearers = Math.min(agents.size(), MOST_HEARERS);
        SvgPath links = new SvgPath();
        SvgPath dots = new SvgPath();
        for (int k = 0; k < hearers; k++) {
            int hearer = (int) ((long) k * agents.size() / hearers);
            int degree = topology.inDegree(round, hearer);
            int drawn = Math.min(degree, MOST_LINKS / hearers);
            for (int link = 0; link < drawn; link++) {
                arrow(links, topology.inNeighbour(round, hearer, (int) ((long) link * degree / drawn)), hearer);
            }
            dots.circle(at(hearer, radius).x(), at(hearer, radius).y(), agents.size() <= MOST_NAMED ? AGENT_RADIUS : 2);
        }
        String caption = "Round " + (round + 1);
        html.open("figure")
                .open("svg", "viewBox", "0 0 220 220", "role", "img", "aria-label", "The links of round " + (round + 1))
                .empty("path", "class", "link c0", "d", links.toString())
                .empty("path", "class", "dot ink", "d", dots.toString());
        for (int agent = 0; agents.size() <= MOST_NAMED && agent < agents.size(); agent++) {
            Point label = at(agent, radius + LABEL_DISTANCE);
            SvgPath.label(html, fitted(agents.get(agent), label), label.x(), label.y() + 4, "middle");
        }
        html.close().element("figcaption", caption).close();
    }

    /** Shortens a name in its middle, since "generator1" and "generator2" differ at the end. */
    private String fitted(String name, Point label) {
        double toEdge = CENTER - Math.abs(label.x() - CENTER);
        int room = (int) (Math.min(2 * toEdge, 2 * Math.PI * (radius + LABEL_DISTANCE) / agents.size()) / LETTER_WIDTH);
        return name.codePointCount(0, name.length()) <= room
                ? name
                : Format.shortened(name, room - 2) + name.substring(name.offsetByCodePoints(name.length(), -2));
    }

    private void arrow(SvgPath links, int sender, int hearer) {
        Point from = at(sender, radius);
        Point to = at(hearer, radius);
        double heading = Math.atan2(to.y() - from.y(), to.x() - from.x());
        Point tip = back(to, heading, agents.size() <= MOST_NAMED ? AGENT_RADIUS + 2 : 0);
        double length = agents.size() <= MOST_NAMED ? ARROW_LENGTH : ARROW_LENGTH * 2 / 3;
        Point left = back(tip, heading + ARROW_ANGLE, length);
        Point right = back(tip, heading - ARROW_ANGLE, length);
        links.move(from.x(), from.y()).line(tip.x(), tip.y());
        links.move(left.x(), left.y()).line(tip.x(), tip.y()).line(right.x(), right.y());
    }

    private static Point back(Point from, double heading, double distance) {
        return new Point(from.x() - distance * Math.cos(heading), from.y() - distance * Math.sin(heading));
    }

    private Point at(int agent, double distance) {
        double angle = 2 * Math.PI * agent / agents.size();
        return new Point(CENTER + distance * Math.sin(angle), CENTER - distance * Math.cos(angle));
    }
}
