package org.cutsurf.acceptance.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Status;
import org.cutsurf.api.io.ResultFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What leaves an agent that has variables of its own, with every message of the solve recorded. */
class PrivacyTest {
    private static final String OWNER = """
              - name: NAME
                variables:
                  NAME_level[1..SIZE]: [0, 5]
                uncertain:
                  loss: [0.1, 0.3]
                minimize: sum((NAME_level[k] - 2 - sin(k + SEED))^2 for k in 1..SIZE) + (link - SEED)^2
                constraints:
                  - NAME_level[k] + loss*NAME_level[k + 1] <= 3 + link/10 for k in 1..SIZE - 1
                  - NAME_level[2*k] + NAME_level[2*k - 1] == 3 + cos(k + SEED)/2 for k in 1..SIZE/4
                contributes:
                  load: sum(NAME_level[k] for k in 1..SIZE)/SIZE
            """;

    @TempDir
    Path folder;

    private List<Result> solve(int variablesOfNorth) throws IOException {
        String text = "variables: {link: [0, 4]}\ntotals: [load]\nconstraints: [load <= 4.5]\nagents:\n"
                + owner("west", 8, 1) + owner("north", variablesOfNorth, 2) + owner("east", 8, 3);
        List<Result> results = MessagesTest.solveApart(
                MessagesTest.read(Files.writeString(folder.resolve("owners.yaml"), text)), Settings.DEFAULT);
        assertThat(results).extracting(Result::status).containsOnly(Status.OPTIMAL);
        return results;
    }

    private static String owner(String name, int size, int seed) {
        return OWNER.replace("NAME", name).replace("SIZE", "" + size).replace("SEED", "" + seed);
    }

    private static Set<Integer> lengthsSent() {
        return MessagesTest.batches().stream()
                .map(frame -> frame.bytes().length)
                .collect(Collectors.toSet());
    }

    // How many steps a solve takes may change, and so the number of messages.
    @Test
    void doublingAnAgentsVariablesAndRowsChangesNoMessagesLength() throws IOException {
        solve(40);
        Set<Integer> before = lengthsSent();
        assertThat(solve(80).get(1).agents().get(0).own().variables()).hasSize(80);
        assertThat(lengthsSent())
                .hasSizeGreaterThan(5)
                .isEqualTo(before)
                .allMatch(length -> length < 80 * Double.BYTES);
    }

    @Test
    void noMessageAndNoOtherNodesResultHoldsAPrivateValue() throws IOException {
        List<Result> results = solve(12);
        Set<Double> sent = new HashSet<>();
        for (RecordingTransport.Frame frame : MessagesTest.batches()) {
            for (int at = MessagesTest.FIRST_NUMBER; at < frame.bytes().length; at += Double.BYTES) {
                sent.add(Math.abs(ByteBuffer.wrap(frame.bytes()).getDouble(at)));
            }
        }
        ResultFormat format = ServiceLoader.load(ResultFormat.class).findFirst().orElseThrow();
        for (int owner = 0; owner < results.size(); owner++) {
            Result.AgentReport agent = results.get(owner).agents().get(0);
            assertThat(agent.own().variables().values()).isNotEmpty().noneMatch(sent::contains);
            for (int node = 0; node < results.size(); node++) {
                String json = format.toJson(results.get(node));
                boolean isOwn = node == owner;
                assertThat(json.contains(agent.name() + "_level")).isEqualTo(isOwn);
                assertThat(agent.own().variables().values())
                        .allMatch(value -> json.contains(value.toString()) == isOwn);
            }
        }
    }
}
