package org.cutsurf.api.strategy;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.cutsurf.api.BadInputException;
import org.cutsurf.api.Iteration;
import org.cutsurf.api.Monitor;
import org.cutsurf.api.Settings;
import org.cutsurf.api.network.Network;
import org.cutsurf.api.problem.Problem;
import org.osgi.annotation.versioning.ProviderType;

/** One solve, as the strategies in one process see it. */
@ProviderType
public interface Session {
    /** Returns the shared part of the problem, and the hosted agents. */
    Problem problem();

    /** Returns the user's settings. */
    Settings settings();

    /** Returns the way to the other agents. */
    Network network();

    /** Returns where to report progress. */
    Monitor monitor();

    /** Returns the restricted problem. It starts without cuts. */
    Restriction restriction();

    /** Returns the strategy chosen for one of the kinds in the method's preset, by its interface. */
    <T extends Strategy> T strategy(Class<T> service);

    /**
     * Compiles a formula in one variable, such as a step length in t, for one thread.
     *
     * @throws BadInputException if it is no such formula
     */
    DoubleUnaryOperator formula(String text, String variable);

    /**
     * Tells whether this process has run out of time or rounds, or was cancelled. Others may not have: pass it on in
     * your messages, and act only when all agents have heard.
     */
    boolean wantsToStop();

    /** Finds the worst cases at an iterate, and keeps what they and its multipliers prove. Collective. */
    Findings examine(Iterate iterate);

    /** Closes an iteration: enters the last findings in the history, with each hosted agent's move or with none. */
    void record(List<Iteration.Move> moves);
}
