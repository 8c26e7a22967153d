package org.cutsurf.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cutsurf.api.Result;
import org.cutsurf.api.Settings;
import org.cutsurf.api.Status;
import org.junit.jupiter.api.Test;

/** Owners with private variables, each in a process that has seen no other's file. */
class OwnersIT extends OnTestbed {
    private static final String SHARED = """
            totals:
              - tie[1..3]
            variables:
              border[1..3]: free
            constraints:
              - border[1] == 0
              - tie[k] == 0 for k in 1..3
            agents:
            """;

    /** Three buses in a row, with a generator at each end. The last bus is tied to the next area's first. */
    private static final String AREA = """
              - name: AREA
                variables:
                  angle[1..4]: free
                  power[1..2]: [0, 20]
                  flow[1..4]: [-30, 30]
                minimize: OWN*(power[1]^2 + power[2]^2)
                constraints:
                  - angle[1] == border[OWN]
                  - angle[4] == border[NEXT]
                  - flow[l] == 10*(angle[l] - angle[l + 1]) for l in 1..3
                  - flow[2] == flow[1] - 11
                  - flow[3] == flow[2] + power[2]
                  - flow[1] == power[1] + flow[4]
                contributes:
                  tie[OWN]: flow[4]
                  tie[NEXT]: -flow[3]
            """;

    // No limit binds, so marginal costs are equal: the 33 of load are shared as 1 : 1/2 : 1/3, which costs 297.
    @Test
    void aGridWithEachAreaInItsOwnProcessGivesTheBitsOfOneAndVerifies() throws IOException {
        StringBuilder whole = new StringBuilder(SHARED);
        List<Testbed.Run> nodes = new ArrayList<>();
        List<Path> pairs = new ArrayList<>();
        testbed.hosting("", "", "");
        for (int k = 1; k <= 3; k++) {
            String name = Testbed.NODES.get(k - 1);
            String area = AREA.replace("AREA", name).replace("OWN", "" + k).replace("NEXT", "" + (k % 3 + 1));
            whole.append(area);
            Path own = Files.writeString(testbed.folder.resolve(name + ".yaml"), SHARED + area);
            nodes.add(testbed.node(name, own));
            pairs.addAll(List.of(own, nodes.get(k - 1).out()));
        }
        Result alone =
                Testbed.inOneProcess(Files.writeString(testbed.folder.resolve("grid.yaml"), whole), Settings.DEFAULT);
        assertThat(alone.status()).isEqualTo(Status.OPTIMAL);
        assertThat(alone.objective().orElseThrow()).isCloseTo(297, withinPercentage(1e-4));
        Testbed.assertSameAnswer(nodes, alone);

        Testbed.Run verdict = testbed.verify(pairs.toArray(Path[]::new));
        assertThat(verdict.exitCode()).as(verdict.output() + verdict.errors()).isZero();
    }

    // Flour costs 190/0.76 = 250 at the worst yield. The oven and the substation bind at 30 of bread and 20 of cake.
    @Test
    void theExampleJoinsTwoOwnersLpFiles() throws IOException {
        Path owners = Testbed.EXAMPLE.resolve("owners");
        for (String file : List.of("mill.lp", "mill.yaml", "bakery.lp", "bakery.yaml")) {
            Files.copy(owners.resolve(file), testbed.folder.resolve(file));
        }
        testbed.hosting("", "");
        Files.writeString(
                testbed.folder.resolve("cluster.yaml"),
                Files.readString(owners.resolve("cluster.yaml"))
                        .replace(":7801", ":" + testbed.port("west"))
                        .replace(":7802", ":" + testbed.port("north")));
        Testbed.Run script = testbed.start(
                "example", List.of("sh", Testbed.EXAMPLE.resolve("run.sh").toString(), ".", "--json"));
        assertThat(script.exitCode()).as(script.output() + script.errors()).isZero();
        assertThat(script.output())
                .contains("the claim 'optimal' holds")
                .containsPattern("(?s)(\"objective\": (18999\\.9|19000\\.0).*){2}");
    }
}
