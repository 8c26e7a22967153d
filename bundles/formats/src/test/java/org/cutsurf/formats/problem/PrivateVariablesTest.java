package org.cutsurf.formats.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Sense;
import org.cutsurf.api.problem.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrivateVariablesTest {
    private static final String FLEET = """
            variables: {x: [0, 1]}
            totals: ["load[1..2]", smoke]
            constraints:
              - load[t] <= 9 for t in 1..2
              - smoke + x^2 <= 4
            agents:
              - each: cars.csv
                variables:
                  charge[1..2]: [0, rate]
                uncertain: {sag: [0, 0.5]}
                observes:
                  charge[2]: sag
                minimize: sum(charge)
                contributes:
                  load[t in 1..2]: (t + rate)*charge[t]
                  smoke: charge[1]^2
            """;

    @TempDir
    Path path;

    @Test
    void givesANodeTheSameAgentAsTheWholeFileDoes() {
        Folder folder = new Folder(path).with("cars.csv", "name,rate\nred,3\nblue,7\ngreen,5\n");
        Problem whole = folder.read(FLEET);
        Problem part = new ProblemFileReader().read(folder.problemFile(), "blue"::equals);
        assertThat(part.variables()).isEqualTo(whole.variables());
        assertThat(part.couplings()).usingRecursiveComparison().isEqualTo(whole.couplings());
        Agent alone = part.agents().get(0);
        Agent among = whole.agents().get(1);
        assertThat(alone.variables()).isEqualTo(among.variables()).startsWith(new Variable("charge[1]", 0, 7));
        assertThat(alone.shares()).hasSize(3).usingRecursiveComparison().isEqualTo(among.shares());
        assertThat(alone.rules()).hasSize(1).usingRecursiveComparison().isEqualTo(among.rules());
    }

    @Test
    void readsAnAgentsOwnTablesWithIndicesInThem() {
        Agent area = new Folder(path)
                .with("units.csv", "at,Most power (MW)\n2,10\n1,20\n2,30\n")
                .read("""
                        agents:
                          - parameters:
                              units: {file: units.csv, rows: n}
                              load: [4, 5]
                            variables:
                              power[1..n]: [0, "`Most power (MW)`"]
                            constraints:
                              - sum(power[g] for g in 1..n if at[g] == k)
                                - sum(0 for g in 1..n if at[g] == k) == load[k] for k in 1..2
                        """)
                .agents()
                .get(0);
        assertThat(area.variables()).extracting(Variable::upper).containsExactly(10.0, 20.0, 30.0);
        assertThat(area.equalities().get(1).support()).containsExactly(0, 2);
        assertThat(area.equalities().get(1).target()).isEqualTo(5);
    }

    @Test
    void readsAnAgentsOwnMatrixFromATable() {
        Problem problem = new Folder(path)
                .with("m.csv", ",a,b\nfirst,1,20\nsecond,300,4000\n")
                .read("""
                agents:
                  - parameters: {M: {matrix: m.csv}}
                    variables: {q: free}
                    minimize: M[2, 1]*q + M[1, 2]
                """);
        assertThat(Folder.cost(problem.agents().get(0), 1)).isEqualTo(320);
    }

    @Test
    void showsTheValuesThatTellAConstraintFromThoseOfTheOtherRows() {
        Problem problem = new Folder(path)
                .with("units.csv", "name,unit,least,cost\ncoal,2,50.5,3\n")
                .read("""
                variables:
                  power[1..3]: free
                agents:
                  - each: units.csv
                    minimize: cost*power[unit]
                    constraints:
                      - power[unit] >= least
                      - power[t] <= 2*least for t in 3..3
                      - power[1] <= 7
                  - each: k in 3..3
                    constraints: power[k] >= 0
                """);
        assertThat(problem.agents())
                .flatExtracting(Agent::constraints)
                .extracting(RobustFunction::text)
                .containsExactly(
                        "power[unit] >= least for unit = 2, least = 50.5",
                        "power[t] <= 2*least for t = 3, least = 50.5",
                        "power[1] <= 7",
                        "power[k] >= 0 for k = 3");
    }

    @Test
    void joinsAModelFileToFormulasOverItsColumns() {
        Folder folder = new Folder(path).with("plan.lp", """
                Maximize
                 gain: 3 make(north) + 2 border
                Subject To
                 hours: 1.5 make(north) + border <= 8
                End
                """);
        Problem problem = folder.read("""
                variables: {border: [0, 1]}
                totals: ore
                constraints: [ore <= 4]
                agents:
                  - model: plan.lp
                    vary: [{rows: hours, by: 10%}]
                    variables: {spare: [0, 1]}
                    contributes:
                      ore: 2*`make(north)` + spare
                """);
        Agent agent = problem.agents().get(0);
        assertThat(problem.sense()).isEqualTo(Sense.MAXIMIZE);
        assertThat(agent.variables()).extracting(Variable::name).containsExactly("make(north)", "spare");
        assertThat(Folder.cost(agent, 1, 10, 0)).isEqualTo(-32);
        assertThat(agent.constraints()).anyMatch(row -> !row.isCertain());
        assertThat(agent.shares().get(0).term().value(new double[] {1, 10, 0.5}))
                .isEqualTo(20.5);
        assertThat(folder.refusal("variables: {x: free}\nagents:\n  - minimize: x\n  - model: plan.lp"))
                .startsWith("p.yaml:4:12: a model that maximises here, but 'minimize' on line 3");
    }
}
