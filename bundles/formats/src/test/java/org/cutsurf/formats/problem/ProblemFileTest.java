package org.cutsurf.formats.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.NetworkPlan;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.api.problem.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every expected value is worked out by hand from the text of the file. */
class ProblemFileTest {
    private static final String X = "variables: {x: [0, 1]}\n";

    @TempDir
    Path path;

    private Folder folder() {
        return new Folder(path);
    }

    @Test
    void readsVariablesWithFormulasForBounds() {
        Problem problem = folder().read("""
                parameters:
                  n: 2
                  cap: [3, 4]
                variables:
                  on: [-1e-3, 2*pi]
                  no: free
                  y[1..n]: [0, cap]
                  z[1..2, 1..1]: [[1, 2], .inf]
                agents: [{}]
                """);
        double inf = Double.POSITIVE_INFINITY;
        assertThat(problem.name()).isEqualTo("p");
        assertThat(problem.network()).isEqualTo(NetworkPlan.DEFAULT);
        assertThat(problem.variables())
                .containsExactly(
                        new Variable("on", -0.001, 2 * Math.PI),
                        new Variable("no", -inf, inf),
                        new Variable("y[1]", 0, 3),
                        new Variable("y[2]", 0, 4),
                        new Variable("z[1,1]", 1, inf),
                        new Variable("z[2,1]", 2, inf));
    }

    @Test
    void readsEveryKindOfParameter() {
        Problem problem = folder().with("hours.csv", "hour,Price (EUR)\nfirst,10\nsecond,20\n")
                .read(X + """
                parameters:
                  hours: {file: hours.csv, rows: n}
                  weight: 1/i for i in 1..n
                  m: [[1, 2], [3, n^2]]
                agents:
                  - minimize: x*sum(weight[i]*price[i] for i in 1..n) + m[2, 2]
                """);
        assertThat(Folder.cost(problem.agents().get(0), 1)).isEqualTo(10 + 20 / 2 + 4);
    }

    @Test
    void readsEveryKindOfSet() {
        Agent agent = folder().with("cases.csv", "case,q,p\nlow,1,2\nhigh,3,4\n")
                .read(X + """
                agents:
                  - uncertain:
                      d[1..2]: [0, 5]
                      "z1, z2": {ball: {center: [1, 2], radius: 3}}
                      w[1..3]: {budget: 2.5}
                      "a, b": {polytope: [a >= 0, b >= 0, a + b <= 1]}
                      up[1..2]: {scenarios: [[0, 1], [1, 0]]}
                      "p, q": {scenarios: {file: cases.csv}}
                    constraints:
                      - x*d[1]*d[2] <= 1
                      - x*z1 + z2 <= 1
                      - x*w[1] + w[2] + w[3] <= 1
                      - x*a + b <= 1
                      - x*up[1] + up[2] <= 1
                      - x*p + q <= 1
                """)
                .agents()
                .get(0);
        List<Uncertainty> sets =
                agent.constraints().stream().map(RobustFunction::uncertainty).toList();
        double[][] members = {{5, 0}, {1, 5}, {1, -1, 0.5}, {0.5, 0.5}, {1, 0}, {4, 3}};
        double[][] strangers = {{5, -1}, {4, 5}, {1, -1, 0.75}, {0.5, 0.75}, {1, 1}, {3, 4}};
        for (int k = 0; k < members.length; k++) {
            assertThat(sets.get(k).contains(members[k])).as("member %d", k).isTrue();
            assertThat(sets.get(k).contains(strangers[k])).as("stranger %d", k).isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,1\n1,0\n", "line A,line B\n0,1\n1,0\n", "up[2];up[1]\n1;0\n0;1\n", "dry,0,1\nwet,1,0\n"})
    void readsIndexedScenariosByHeaderOrElseByOrder(String table) {
        Problem problem = folder().with("cases.csv", table).read(X + """
                agents:
                  - uncertain:
                      up[1..2]: {scenarios: {file: cases.csv}}
                    constraints: [ "x*up[1] <= up[2]" ]
                """);
        UncertaintySet set = problem.agents()
                .get(0)
                .constraints()
                .get(0)
                .uncertainty()
                .factors()
                .get(0);
        assertThat(((UncertaintySet.Scenarios) set).points()).isDeepEqualTo(new double[][] {{0, 1}, {1, 0}});
    }

    @Test
    void namesAgentsByPositionPrefixOrColumn() {
        Problem problem = folder().with("t.csv", "name,c\nnorth,7\n").read(X + """
                agents:
                  - {maximize: x}
                  - {each: k in 5..6, maximize: k*x}
                  - {each: k in 1..2, name: site}
                  - {each: t.csv, maximize: c*x}
                """);
        assertThat(problem.agents())
                .extracting(Agent::name)
                .containsExactly("a1", "a2", "a3", "site1", "site2", "north");
        assertThat(problem.sense()).isEqualTo(Sense.MAXIMIZE);
        assertThat(Folder.cost(problem.agents().get(2), 1)).isEqualTo(-6);
        assertThat(Folder.cost(problem.agents().get(5), 1)).isEqualTo(-7);
    }

    @Test
    void keepsColumnsApartFromIndicesAndVariablesOfAnotherCase() {
        Problem problem = folder().with("t.csv", "I,X,Sum,c\n9,2,8,3\n").read(X + """
                agents:
                  - {each: t.csv, minimize: sum(i*X*x for i in 1..2) + C}
                """);
        assertThat(Folder.cost(problem.agents().get(0), 1)).isEqualTo(2 + 4 + 3);
    }

    @Test
    void readsNetworks() {
        String agents = X + "agents: [{name: a-1}, {name: b 2}]\nnetwork: ";
        assertThat(folder().read(agents + "ring").network().origin()).endsWith("p.yaml:3:10");
        assertThat(folder().read(agents + "{schedule: [[a-1 -> b 2], [], [b 2 → a-1]]}")
                        .network()
                        .rounds())
                .containsExactly(
                        List.of(new NetworkPlan.Link("a-1", "b 2")),
                        List.of(),
                        List.of(new NetworkPlan.Link("b 2", "a-1")));
        assertThat(folder().read(agents + "{random: {probability: 1/5, window: 4, seed: 1}}")
                        .network()
                        .parameters())
                .isEqualTo(Map.of("probability", 0.2, "window", 4.0, "seed", 1.0));
    }

    @Test
    void compilesOnlyTheAgentsOfANode() {
        Folder folder = folder().with("t.csv", "name,c\nmine,7\ntheirs,\n").with("p.yaml", X + """
                agents:
                  - {each: t.csv, minimize: c*x}
                  - {name: other, minimize: secret*x}
                network: {schedule: [[mine -> absent, absent -> mine]]}
                """);
        Problem problem = new ProblemFileReader().read(folder.problemFile(), "mine"::equals);
        assertThat(problem.agents()).extracting(Agent::name).containsExactly("mine");
    }

    @Test
    void readsJsonAliasesAndMerges() {
        Problem json =
                folder().read("{\n\t\"variables\": {\"x\": [0, 1]},\n\t\"agents\": [{\"minimize\": \"2*x\"}]\n}");
        assertThat(Folder.cost(json.agents().get(0), 1)).isEqualTo(2);
        Problem merged = folder().read(X + """
                agents:
                  - &first {name: a, minimize: 3*x}
                  - {<<: *first, name: b}
                """);
        assertThat(Folder.cost(merged.agents().get(1), 1)).isEqualTo(3);
    }

    @Test
    void readsASumOfAHundredThousandWrittenTerms() {
        Problem problem = folder().read(X + "agents:\n  - minimize: " + "x+".repeat(99_999) + "x\n");
        assertThat(Folder.cost(problem.agents().get(0), 1)).isEqualTo(100_000);
    }

    @Test
    void readsTenThousandAgentsFromATable() {
        String rows = IntStream.rangeClosed(1, 10_000).mapToObj(k -> k + "\n").collect(Collectors.joining());
        Problem problem = folder().with("t.csv", "c\n" + rows).read(X + "agents: [{each: t.csv, minimize: c*x}]");
        assertThat(problem.agents().stream()
                        .mapToDouble(agent -> Folder.cost(agent, 1))
                        .sum())
                .isEqualTo(10_000 * 10_001 / 2);
    }
}
