package org.cutsurf.network.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what was made of each route, for as long as the routes repeat.
 *
 * @param <P> what a network derives from a route
 */
public final class PlanCache<P> {
    private final Router router;
    private final Function<Route, P> planner;
    private final List<@Nullable P> byPhase;

    /** Creates an empty cache. */
    public PlanCache(Router router, Function<Route, P> planner) {
        this.router = router;
        this.planner = planner;
        byPhase = new ArrayList<>(Collections.nCopies(router.period(), null));
    }

    /** Returns the plan of a reduction that starts in a round. */
    public P startingIn(long round) {
        if (byPhase.isEmpty()) {
            return planner.apply(router.route(round));
        }
        int phase = (int) (round % byPhase.size());
        P plan = byPhase.get(phase);
        if (plan == null) {
            plan = planner.apply(router.route(phase));
            byPhase.set(phase, plan);
        }
        return plan;
    }
}
