package org.cutsurf.modeling.rewriting;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.cutsurf.api.problem.Variable;
import org.jspecify.annotations.Nullable;

/** The variables x as they are declared: the shared ones, and for an agent then its own. It only grows. */
public final class DecisionVector extends AbstractList<Variable> implements RandomAccess {
    private final @Nullable DecisionVector shared;
    private final int firstOwn;
    private final List<Variable> own = new ArrayList<>();
    private boolean extended;

    private DecisionVector(@Nullable DecisionVector shared) {
        this.shared = shared;
        this.firstOwn = shared == null ? 0 : shared.size();
    }

    /** Starts the shared variables. */
    public static DecisionVector shared() {
        return new DecisionVector(null);
    }

    /** Starts an agent's decision, which refers to these variables and does not copy them. */
    public DecisionVector extended() {
        extended = true;
        return new DecisionVector(this);
    }

    /** Adds a variable at the end. */
    public void append(Variable variable) {
        if (extended) {
            throw new IllegalStateException("shared variables and constraints must come before the first agent");
        }
        own.add(variable);
    }

    /** Returns the index of the first variable that is not shared. */
    public int firstOwn() {
        return firstOwn;
    }

    /** Returns an agent's own variables. */
    public List<Variable> own() {
        return List.copyOf(own);
    }

    /** Returns the variables so far, without copying them. */
    public List<Variable> snapshot() {
        return new Snapshot(this, size());
    }

    @Override
    public Variable get(int index) {
        return shared != null && index < firstOwn ? shared.get(index) : own.get(index - firstOwn);
    }

    @Override
    public int size() {
        return firstOwn + own.size();
    }

    private static final class Snapshot extends AbstractList<Variable> implements RandomAccess {
        private final List<Variable> growing;
        private final int size;

        Snapshot(List<Variable> growing, int size) {
            this.growing = growing;
            this.size = size;
        }

        @Override
        public Variable get(int index) {
            return growing.get(Objects.checkIndex(index, size));
        }

        @Override
        public int size() {
            return size;
        }
    }
}
