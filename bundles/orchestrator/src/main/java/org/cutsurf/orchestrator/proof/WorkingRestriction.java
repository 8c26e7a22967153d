package org.cutsurf.orchestrator.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cutsurf.api.network.Network;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.strategy.Requirement;
import org.cutsurf.api.strategy.Restriction;

/** The restricted problem of one process. */
public final class WorkingRestriction implements Restriction {
    private final List<Part> parts = new ArrayList<>();
    private WorkingBox box;
    private double accuracy;

    /** Creates one without cuts. With one common point, the first agent alone carries the shared constraints. */
    public WorkingRestriction(Problem problem, Network network, boolean onePoint) {
        box = WorkingBox.around(problem.variables());
        for (int index = 0; index < problem.agents().size(); index++) {
            Agent agent = problem.agents().get(index);
            List<RobustFunction> constraints = new ArrayList<>(agent.constraints());
            List<Equality> equalities = new ArrayList<>(agent.equalities());
            if (!onePoint || network.globalIndex(index) == 0) {
                constraints.addAll(problem.constraints());
                equalities.addAll(problem.equalities());
            }
            parts.add(new Part(
                    agent.cost().map(Requirement::new),
                    constraints.stream().map(Requirement::new).toList(),
                    List.copyOf(equalities)));
        }
    }

    @Override
    public double[] lower() {
        return box.lower().clone();
    }

    @Override
    public double[] upper() {
        return box.upper().clone();
    }

    @Override
    public List<Part> parts() {
        return Collections.unmodifiableList(parts);
    }

    @Override
    public double accuracy() {
        return accuracy;
    }

    @Override
    public void setAccuracy(double accuracy) {
        this.accuracy = accuracy;
    }

    WorkingBox box() {
        return box;
    }

    void setBox(WorkingBox box) {
        this.box = box;
    }
}
