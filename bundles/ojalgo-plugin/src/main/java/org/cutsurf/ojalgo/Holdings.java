package org.cutsurf.ojalgo;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.problem.Coupling;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.Scope;
import org.jspecify.annotations.Nullable;

/** Collects what one agent holds, or what all of them share, while a model is translated. */
final class Holdings {
    /** The agent's number, or {@link Column#SHARED}. */
    final int owner;

    final String name;
    final List<Variable> variables = new ArrayList<>();
    final List<RobustFunction> inequalities = new ArrayList<>();
    final List<Equality> equalities = new ArrayList<>();
    final List<Coupling.Share> shares = new ArrayList<>();

    private final @Nullable Holdings shared;
    private final Map<String, Column> columns = new HashMap<>();
    private final Set<String> ambiguous = new HashSet<>();

    /** Those of {@link #variables} that are used where ojAlgo cannot see it. */
    private final BitSet hiddenUses = new BitSet();

    /** Creates what all agents share. */
    Holdings() {
        this(Column.SHARED, "", null);
    }

    Holdings(int owner, String name, @Nullable Holdings shared) {
        this.owner = owner;
        this.name = name;
        this.shared = shared;
    }

    /** Adds a variable. All shared ones must come before any private one. */
    Column add(Variable variable) {
        Column column = new Column(owner, firstOwn() + variables.size(), variable.name());
        variables.add(variable);
        columns.put(variable.name(), column);
        return column;
    }

    private int firstOwn() {
        return shared == null ? 0 : shared.variables.size();
    }

    void markAmbiguous(String variable) {
        ambiguous.add(variable);
    }

    /** Returns the variable of a name, among the holder's own and the shared ones. */
    Optional<Column> find(String variable) {
        if (ambiguous.contains(variable)) {
            throw new BadInputException("an agent's own model has the variable '" + variable
                    + "', but several of the main model's variables have that name");
        }
        Optional<Column> own = Optional.ofNullable(columns.get(variable));
        return own.isPresent() || shared == null ? own : shared.find(variable);
    }

    /** Returns the decision x, as a view, since thousands of agents may share thousands of variables. */
    List<Variable> decision() {
        List<Variable> common = shared == null ? List.of() : shared.variables;
        return new AbstractList<>() {
            @Override
            public Variable get(int index) {
                return index < common.size() ? common.get(index) : variables.get(index - common.size());
            }

            @Override
            public int size() {
                return common.size() + variables.size();
            }
        };
    }

    void declareIn(Scope scope) {
        variables.forEach(scope::variable);
        ambiguous.stream()
                .filter(variable -> !scope.defines(variable))
                .forEach(variable -> scope.unusable(variable, "several of the model's variables have that name"));
    }

    /** Notes that something which ojAlgo cannot see uses some indices of x. */
    void noteHiddenUse(int... support) {
        for (int index : support) {
            if (shared != null && index < firstOwn()) {
                shared.hiddenUses.set(index);
            } else {
                hiddenUses.set(index - firstOwn());
            }
        }
    }

    boolean hasHiddenUse(Column own) {
        return hiddenUses.get(own.index() - firstOwn());
    }

    /** Returns a column's index in x, unless the column is private to another agent. */
    int indexOf(Column column, String user) {
        if (column.isPrivate() && column.owner() != owner) {
            throw new BadInputException(
                    user + " belongs to '" + name + "', but uses '" + column.name() + "', which another agent owns");
        }
        return column.index();
    }
}
