package org.cutsurf.network;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.network.Cluster;
import org.cutsurf.network.peers.BatchReader;
import org.cutsurf.network.peers.BatchWriter;
import org.cutsurf.network.peers.FrameKind;
import org.cutsurf.network.peers.Peers;

/** Completes a cluster in which some nodes do not list their agents: each node tells all others whom it hosts. */
final class RollCall {
    /** Room for a million names. */
    private static final int LONGEST_TEXT = 1 << 25;

    private final Peers peers;
    private final Cluster cluster;

    RollCall(Peers peers, Cluster cluster) {
        this.peers = peers;
        this.cluster = cluster;
    }

    /** Returns the cluster with a list for every node. */
    Cluster listAgents(List<String> own) {
        List<String> answers = exchange(cluster.ownAgents().isEmpty() ? String.join("\n", own) : "");
        Map<String, Integer> nodeOfAgent = new HashMap<>();
        return cluster.withAgents(node -> {
            List<String> listed = cluster.nodes().get(node).agents();
            List<String> agents = listed.isEmpty() ? List.of(answers.get(node).split("\n", -1)) : listed;
            for (String agent : agents) {
                if (agent.isBlank() || agent.chars().anyMatch(Character::isISOControl)) {
                    throw new BadInputException(name(node) + " has an agent whose name is not printable text");
                }
                Integer other = nodeOfAgent.put(agent, node);
                if (other != null) {
                    throw new BadInputException(name(other) + " and " + name(node) + " both have the agent '" + agent
                            + "'; rename one, or say 'split: even' if all nodes read one file");
                }
            }
            return agents;
        });
    }

    void agreeOn(String topic, long digest) {
        List<String> answers = exchange(Long.toString(digest));
        for (int node = 0; node < answers.size(); node++) {
            if (!answers.get(node).equals(answers.get(cluster.selfIndex()))) {
                throw new BadInputException(
                        name(node) + " disagrees with " + name(cluster.selfIndex()) + " on " + topic);
            }
        }
    }

    /** Returns every node's text. One travels as two batches: its length, and its bytes, eight to a number. */
    private List<String> exchange(String own) {
        byte[] bytes = own.getBytes(StandardCharsets.UTF_8);
        double[] words = wordsFor(bytes.length, cluster.selfIndex());
        ByteBuffer.allocate(words.length * Double.BYTES)
                .put(bytes)
                .rewind()
                .asDoubleBuffer()
                .get(words);
        for (int node = 0; node < cluster.nodes().size(); node++) {
            if (node != cluster.selfIndex()) {
                new BatchWriter(peers, node, FrameKind.ROLL_CALL, 0, 1).write(new double[] {bytes.length});
                new BatchWriter(peers, node, FrameKind.ROLL_CALL, 0, words.length).write(words);
            }
        }
        List<String> texts = new ArrayList<>();
        for (int node = 0; node < cluster.nodes().size(); node++) {
            texts.add(node == cluster.selfIndex() ? own : hear(node));
        }
        return texts;
    }

    private String hear(int node) {
        double[] length = new double[1];
        new BatchReader(peers, node, FrameKind.ROLL_CALL, 0, 1).read(length);
        double[] words = wordsFor((int) length[0], node);
        new BatchReader(peers, node, FrameKind.ROLL_CALL, 0, words.length).read(words);
        byte[] bytes = new byte[words.length * Double.BYTES];
        ByteBuffer.wrap(bytes).asDoubleBuffer().put(words);
        return new String(bytes, 0, (int) length[0], StandardCharsets.UTF_8);
    }

    private double[] wordsFor(int bytes, int node) {
        if (bytes < 0 || bytes > LONGEST_TEXT) {
            throw new BadInputException("the names of the agents of " + name(node) + " take more than 32 MB");
        }
        return new double[(bytes + Double.BYTES - 1) / Double.BYTES];
    }

    private String name(int node) {
        return "node '" + cluster.nodes().get(node).name() + "'";
    }
}
