package org.cutsurf.network.peers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.cutsurf.api.Settings;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.api.network.Topology;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.api.problem.Variation;

/**
 * What all nodes must agree on, as one digest for each topic. Nothing in it comes from an agent's own model. Addresses,
 * timeouts and time limits are left out, since they may rightly differ.
 */
public final class CommonGround {
    /** The one topic that cannot be settled until all agents are known. */
    public static final String SCHEDULE = "the schedule";

    /** The same text can mean another function under other parameters, so constraints are also compared by value. */
    private static final int PROBES = 6;

    /** With these two, the probes cover scales from 0.01 to 32,000. */
    private static final double FIRST_REACH = 1e-2;

    private static final double REACH_GROWTH = 20;

    /** Processors may differ in the last bits of exp or sin, so the last 20 of a value's 52 are rounded off. */
    private static final int IGNORED_BITS = 20;

    /** Of a graph with more links than this, only each agent's count of senders is compared from there on. */
    private static final long MOST_LINKS = 1 << 22;

    /** So many rounds are compared of a schedule that does not repeat. */
    private static final int SAMPLE_ROUNDS = 8;

    /** A file without any cost minimises, which its owner would not think of. */
    private static final String SENSE = "whether to minimise or maximise (a node without a cost can say 'maximize: 0')";

    private final Map<String, Long> digests = new LinkedHashMap<>();

    /** Digests the shared part of one node's problem and settings. */
    public CommonGround(Cluster cluster, Problem problem, Settings settings) {
        add("the nodes and their agents", membership(cluster));
        add("the variables", variables(problem.variables()));
        add("the shared constraints", constraints(problem));
        add("the totals", totals(problem.totals()));
        add("the constraints on totals", couplings(problem.couplings()));
        add("the variation of the coefficients", variation(problem.variation()));
        add("the method", new Digest().text(settings.method()));
        add("the gap", new Digest().number(settings.gap()));
        add(SENSE, new Digest().text(problem.sense().name()));
        new TreeMap<>(settings.uses())
                .forEach((kind, name) -> add("the " + kind + " strategy", new Digest().text(name)));
        new TreeMap<>(settings.values())
                .forEach((key, text) -> add("the setting '" + key + "'", new Digest().text(text)));
    }

    /** Adds the schedule to the topics. */
    public CommonGround with(Topology topology, NetworkPlan plan) {
        digests.put(SCHEDULE, schedule(topology, plan));
        return this;
    }

    Map<String, Long> digests() {
        return digests;
    }

    private void add(String topic, Digest digest) {
        digests.put(Greeting.topic(topic), digest.value());
    }

    private static Digest membership(Cluster cluster) {
        Digest digest = new Digest();
        for (Cluster.Node node : cluster.nodes()) {
            digest.text(node.name()).count(node.agents().size());
            node.agents().forEach(digest::text);
        }
        return digest;
    }

    private static Digest variables(List<Variable> variables) {
        Digest digest = new Digest();
        variables.forEach(variable ->
                digest.text(variable.name()).number(variable.lower()).number(variable.upper()));
        return digest;
    }

    private static Digest totals(List<String> names) {
        Digest digest = new Digest();
        names.forEach(digest::text);
        return digest;
    }

    private static Digest couplings(List<Coupling> couplings) {
        Digest digest = new Digest();
        for (Coupling coupling : couplings) {
            Quadratic common = coupling.common();
            digest.text(coupling.text().replaceAll("\\s", "")).count(coupling.isEquality() ? 1 : 0);
            digest.row(common.support(), common.coefficients(), common.constant());
            digest.row(coupling.weights().support(), coupling.weights().coefficients(), 0);
        }
        return digest;
    }

    private static Digest variation(Optional<Variation> variation) {
        Digest digest = new Digest();
        variation.ifPresent(
                given -> digest.number(given.share()).number(given.budget().orElse(-1)));
        return digest;
    }

    private static Digest constraints(Problem problem) {
        Digest digest = new Digest().count(problem.constraints().size());
        for (Equality equality : problem.equalities()) {
            digest.row(equality.support(), equality.coefficients(), equality.target());
        }
        List<double[]> probes = probes(problem.variables());
        for (RobustFunction constraint : problem.constraints()) {
            digest.text(constraint.text().replaceAll("\\s", ""));
            double[] gradient = new double[constraint.function().support().length];
            for (double[] x : probes) {
                digest.number(rounded(constraint.function().gradient(x, new double[0], gradient)));
                Arrays.stream(gradient).forEach(slope -> digest.number(rounded(slope)));
            }
        }
        return digest;
    }

    /**
     * The probes lie ever farther from the origin, or from the bound nearest to it. They ignore the other bound where
     * they can: far out in a wide range, a constant's change would be lost in rounding.
     */
    private static List<double[]> probes(List<Variable> variables) {
        Random random = new Random(1);
        List<double[]> probes = new ArrayList<>();
        double reach = FIRST_REACH;
        while (probes.size() < PROBES) {
            double[] x = new double[variables.size()];
            for (int j = 0; j < x.length; j++) {
                Variable variable = variables.get(j);
                double nearest = Math.min(Math.max(0, variable.lower()), variable.upper());
                double low = Math.max(variable.lower(), nearest - reach);
                double high = Math.min(variable.upper(), nearest + reach);
                x[j] = low + random.nextDouble() * (high - low);
            }
            probes.add(x);
            reach *= REACH_GROWTH;
        }
        return probes;
    }

    private static double rounded(double value) {
        long bits = Double.doubleToLongBits(value) + (1L << (IGNORED_BITS - 1));
        return Double.longBitsToDouble(bits >> IGNORED_BITS << IGNORED_BITS);
    }

    /** Returns the digest of who hears whom. */
    public static long schedule(Topology topology, NetworkPlan plan) {
        Digest digest = new Digest().count(topology.period()).count(topology.window());
        new TreeMap<>(plan.parameters())
                .forEach((key, value) -> digest.text(key).number(value));
        int rounds = topology.period() > 0 ? topology.period() : SAMPLE_ROUNDS;
        long links = 0;
        for (int round = 0; round < rounds && (topology.period() > 0 || links < MOST_LINKS); round++) {
            for (int agent = 0; agent < topology.size(); agent++) {
                int degree = topology.inDegree(round, agent);
                digest.count(degree);
                for (int position = 0; position < degree && links < MOST_LINKS; position++, links++) {
                    digest.count(topology.inNeighbour(round, agent, position));
                }
            }
        }
        return digest.value();
    }
}
