package org.cutsurf.modeling;

import org.cutsurf.api.problem.Variable;
import org.cutsurf.modeling.rewriting.DecisionVector;
import org.cutsurf.modeling.rewriting.OppositeInequalities;
import org.cutsurf.modeling.rewriting.Rules;
import org.cutsurf.modeling.rewriting.StandIns;

/**
 * All that gives meaning to the texts of one scope.
 *
 * @param kind whose scope it is
 * @param decision the variables x
 * @param rules those of them that adapt
 * @param standIns the variables that keep the arguments of logarithms and roots in their domains
 * @param opposites the uncertain linear inequalities so far, of which two may make an equality
 */
record Environment(
        Kind kind,
        Compilation compilation,
        Symbols symbols,
        DeclaredSets sets,
        DecisionVector decision,
        Rules rules,
        StandIns standIns,
        OppositeInequalities opposites) {
    enum Kind {
        /** The problem's, whose constraints may use totals. */
        OUTERMOST,
        /** An agent's, with variables of its own. */
        AGENT,
        /** One that adds names to another, whose variables it shares. It makes no auxiliary ones. */
        CHILD
    }

    static Environment outermost() {
        return new Environment(
                Kind.OUTERMOST,
                new Compilation(),
                new Symbols(null),
                new DeclaredSets(),
                DecisionVector.shared(),
                new Rules(),
                new StandIns(),
                new OppositeInequalities());
    }

    Environment child() {
        return new Environment(
                Kind.CHILD,
                compilation,
                new Symbols(symbols),
                new DeclaredSets(sets),
                decision,
                rules,
                standIns,
                opposites);
    }

    Environment ofAgent() {
        return new Environment(
                Kind.AGENT,
                compilation,
                new Symbols(symbols),
                new DeclaredSets(sets),
                decision.extended(),
                new Rules(),
                new StandIns(),
                new OppositeInequalities());
    }

    /**
     * Appends an auxiliary variable, and returns its index. The name holds backticks, which no name in a file can. It
     * is numbered if it is taken all the same.
     */
    int auxiliary(String name, double lower, double upper) {
        compilation.countVariables(1);
        decision.append(new Variable(symbols.reserve(name), lower, upper, true));
        return decision.size() - 1;
    }

    int freeAuxiliary(String name) {
        return auxiliary(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
}
