package org.cutsurf.ojalgo;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Uncertainty;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.Polynomial;

/** Collects what one agent holds, or what all of them share, while a model is translated. */
final class Holdings {
    private final IntConsumer robustUse;
    private final List<RobustFunction> inequalities = new ArrayList<>();
    private final List<Equality> equalities = new ArrayList<>();
    private final Polynomial cost = new Polynomial();
    private final Set<String> costNames = new LinkedHashSet<>();
    private Uncertainty costUncertainty = Uncertainty.NONE;

    /** Takes a listener that hears of each column which is used where ojAlgo cannot see it. */
    Holdings(IntConsumer robustUse) {
        this.robustUse = robustUse;
    }

    void add(RobustFunction inequality) {
        inequalities.add(inequality);
    }

    void add(Equality equality) {
        equalities.add(equality);
    }

    void addRobust(RobustFunction inequality) {
        IntStream.of(inequality.function().support()).forEach(robustUse);
        add(inequality);
    }

    void addRobust(Equality equality) {
        IntStream.of(equality.support()).forEach(robustUse);
        add(equality);
    }

    /** Returns the cost, for terms of this name to be added to it. */
    Polynomial cost(String name) {
        costNames.add(name);
        return cost;
    }

    void varyCost(Uncertainty uncertainty) {
        costUncertainty = uncertainty;
    }

    List<RobustFunction> inequalities() {
        return inequalities;
    }

    List<Equality> equalities() {
        return equalities;
    }

    Agent toAgent(String name, List<Variable> variables) {
        Optional<RobustFunction> compiled = costNames.isEmpty()
                ? Optional.empty()
                : Optional.of(cost.compile(String.join(" + ", costNames), variables, costUncertainty));
        compiled.filter(function -> !function.isCertain())
                .ifPresent(
                        function -> IntStream.of(function.function().support()).forEach(robustUse));
        return new Agent(name, compiled, inequalities, equalities);
    }
}
