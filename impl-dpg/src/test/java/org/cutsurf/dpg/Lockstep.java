package org.cutsurf.dpg;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.cutsurf.api.network.Network;
import org.cutsurf.api.network.Topology;

/**
 * A network with each agent in a thread of its own, as if in a process of its own. It offers exchanges alone, and fails
 * if one agent goes on after another has stopped.
 */
final class Lockstep {
    private final Topology topology;
    private final CyclicBarrier barrier;
    private final double[][] posted;

    private Lockstep(Topology topology) {
        this.topology = topology;
        barrier = new CyclicBarrier(topology.size());
        posted = new double[topology.size()][];
    }

    /** Runs one program at every agent, and returns what each returned. */
    static <T> List<T> run(Topology topology, Function<Network, T> program) {
        Lockstep links = new Lockstep(topology);
        ExecutorService threads = Executors.newFixedThreadPool(topology.size());
        try {
            List<Callable<T>> tasks = IntStream.range(0, topology.size())
                    .<Callable<T>>mapToObj(agent -> () -> program.apply(links.new Node(agent)))
                    .toList();
            List<T> results = new ArrayList<>();
            for (Future<T> result : threads.invokeAll(tasks)) {
                results.add(result.get());
            }
            return results;
        } catch (InterruptedException | ExecutionException failure) {
            throw new AssertionError(failure);
        } finally {
            threads.shutdownNow();
        }
    }

    /** Returns the network of one agent alone, which needs no thread. */
    static Network alone() {
        return new Lockstep(new Relay(1)).new Node(0);
    }

    private void meet() {
        try {
            if (topology.size() > 1) {
                barrier.await(10, TimeUnit.SECONDS);
            }
        } catch (InterruptedException | BrokenBarrierException | TimeoutException failure) {
            throw new AssertionError("the agents are out of step", failure);
        }
    }

    private final class Node implements Network {
        private final int self;
        private long round;

        Node(int self) {
            this.self = self;
        }

        @Override
        public void exchange(double[][] messages, Inbox inbox) {
            posted[self] = messages[0];
            meet();
            for (int position = 0; position < topology.inDegree(round, self); position++) {
                int sender = topology.inNeighbour(round, self, position);
                inbox.receive(0, sender, posted[sender]);
            }
            meet();
            round++;
        }

        @Override
        public void reduce(int sums, double[] total, Contribution contribution) {
            throw new AssertionError("these agents may only exchange");
        }

        @Override
        public List<String> agents() {
            return IntStream.range(0, topology.size()).mapToObj(k -> "a" + k).toList();
        }

        @Override
        public int hosted() {
            return 1;
        }

        @Override
        public int globalIndex(int agent) {
            return self;
        }

        @Override
        public Topology topology() {
            return topology;
        }

        @Override
        public long rounds() {
            return round;
        }

        @Override
        public void forEachAgent(IntConsumer work) {
            work.accept(0);
        }

        @Override
        public void close() {}
    }
}
