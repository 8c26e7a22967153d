package org.cutsurf.network;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Settings;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.api.network.Network;
import org.cutsurf.api.network.Topology;
import org.cutsurf.api.network.Transport;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.api.problem.Variation;

/** Runs the nodes of a cluster as threads, over the memory transport, and records what they send. */
final class Nodes implements Transport {
    static final Problem PROBLEM = problem(new Variable("x", 0, 1), List.of());

    final List<Sent> sent = Collections.synchronizedList(new ArrayList<>());
    private final Transport memory = new MemoryTransport();
    private final List<Cluster.Node> nodes = new ArrayList<>();

    private final Map<Integer, Endpoint> endpoints = new ConcurrentHashMap<>();

    /** Stands between a node and the transport. */
    Function<Sent, Optional<byte[]>> wire = sending -> Optional.of(sending.frame());

    Duration timeout = Duration.ofSeconds(30);
    Duration joinTimeout = Duration.ofSeconds(30);

    record Sent(int from, int to, byte[] frame) {}

    /** Node k is named nk, and hosts the next {@code sizes[k]} agents. */
    Nodes(int... sizes) {
        List<String> agents = Layouts.names(IntStream.of(sizes).sum());
        int first = 0;
        for (int size : sizes) {
            nodes.add(new Cluster.Node(
                    "n" + nodes.size(), "localhost", nodes.size() + 1, agents.subList(first, first + size)));
            first += size;
        }
    }

    static Problem problem(Variable variable, List<Equality> equalities) {
        return problem(variable, equalities, "load", 9, Optional.empty());
    }

    static Problem withTotal(String total, double cap, Optional<Variation> variation) {
        return problem(new Variable("x", 0, 1), List.of(), total, cap, variation);
    }

    static Problem withWeight(double weight) {
        Coupling usual = PROBLEM.couplings().get(0);
        Quadratic weights = Quadratic.affine(new int[] {0}, new double[] {weight}, 0);
        return new Problem(
                "test",
                Sense.MINIMIZE,
                PROBLEM.variables(),
                List.of(),
                List.of(),
                List.of(),
                NetworkPlan.DEFAULT,
                PROBLEM.totals(),
                List.of(new Coupling(usual.text(), usual.common(), false, weights)),
                Optional.empty());
    }

    private static Problem problem(
            Variable variable, List<Equality> equalities, String total, double cap, Optional<Variation> variation) {
        Coupling coupling = new Coupling("total <= cap", Quadratic.affine(new int[0], new double[0], -cap), false);
        return new Problem(
                "test",
                Sense.MINIMIZE,
                List.of(variable),
                List.of(),
                equalities,
                List.of(),
                NetworkPlan.DEFAULT,
                List.of(total),
                List.of(coupling),
                variation);
    }

    Cluster cluster(int node) {
        return new Cluster(nodes, "n" + node).withTransport("memory").withTimeouts(timeout, joinTimeout);
    }

    Network join(int node, Topology topology) {
        return join(node, topology, PROBLEM, Settings.DEFAULT, Monitor.NONE);
    }

    Network join(int node, Topology topology, Problem problem, Settings settings, Monitor monitor) {
        return new Networks(this).join(cluster(node), topology, problem, settings, monitor);
    }

    /** Frees a node's address without a word to the others. */
    void kill(int node) {
        endpoints.get(node).close();
    }

    /** Joins with no node's agents listed: this one's are those of its problem. */
    Network joinUnlisted(int node, List<String> own, Function<List<String>, Topology> schedule) {
        Problem problem = PROBLEM.withAgents(own.stream()
                .map(name -> new Agent(name, Optional.empty(), List.of(), List.of()))
                .toList());
        return new Networks(this)
                .join(cluster(node).withAgents(any -> List.of()), schedule, problem, Settings.DEFAULT, Monitor.NONE);
    }

    /** Returns what each node's program returns. */
    <T> List<T> run(IntFunction<T> program) {
        return IntStream.range(0, nodes.size()).mapToObj(node -> start(() -> program.apply(node))).toList().stream()
                .map(Nodes::outcome)
                .toList();
    }

    /** Returns what each node's program throws, as its class and message, or else "ended". */
    List<String> failures(IntConsumer program) {
        return run(node -> {
            try {
                program.accept(node);
                return "ended";
            } catch (RuntimeException failure) {
                return failure.getClass().getSimpleName() + ": " + failure.getMessage();
            }
        });
    }

    static <T> CompletableFuture<T> start(Supplier<T> program) {
        return CompletableFuture.supplyAsync(program, task -> {
            Thread thread = new Thread(task);
            thread.setDaemon(true);
            thread.start();
        });
    }

    static <T> T outcome(CompletableFuture<T> running) {
        try {
            return running.get(60, TimeUnit.SECONDS);
        } catch (InterruptedException | ExecutionException | TimeoutException failure) {
            throw new AssertionError(failure);
        }
    }

    @Override
    public String name() {
        return memory.name();
    }

    @Override
    public Endpoint open(Cluster cluster, Receiver receiver) {
        Endpoint endpoint = memory.open(cluster, receiver);
        endpoints.put(cluster.selfIndex(), endpoint);
        return new Endpoint() {
            @Override
            public void send(int node, byte[] frame) {
                Sent sending = new Sent(cluster.selfIndex(), node, frame);
                sent.add(sending);
                wire.apply(sending).ifPresent(passed -> endpoint.send(node, passed));
            }

            @Override
            public void close() {
                endpoint.close();
            }
        };
    }
}
