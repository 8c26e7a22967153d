package org.cutsurf.cuttingplane;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.cutsurf.api.strategy.Session;

/**
 * One agent: the few planes that hold its vertex in place.
 *
 * <p>Its message has a fixed length: the verdict on the last pass, the number of planes, the decision, and room for
 * the planes.
 */
final class Basis {
    /** A plane within this share of its terms of the vertex counts as active. */
    private static final double ACTIVE = 1e-8;

    private static final int VERDICT = 0;
    private static final int COUNT = 1;
    private static final int DECISION = 2;

    private final Session session;
    private final Oracle oracle;
    private final double agreement;
    private final int variables;
    private final int capacity;
    private final double[] message;
    private final Set<Plane> pool = new TreeSet<>(Plane.ORDER);
    private List<Plane> planes = List.of();
    private Vertex vertex;
    private boolean examined;
    private Verdict thisPass = Verdict.MOVING;
    private Verdict lastPass = Verdict.MOVING;

    Basis(Session session, Oracle oracle, double agreement) {
        this.session = session;
        this.oracle = oracle;
        this.agreement = agreement;
        variables = session.problem().variables().size();
        capacity = capacity(session);
        message = new double[Math.toIntExact(messageLength(session))];
        vertex = programme().solve().orElseThrow();
    }

    /** The optimum rests on at most one plane for each coordinate of (x, u), and the least norm on as many again. */
    private static int capacity(Session session) {
        return 2
                * (session.problem().variables().size()
                        + session.network().agents().size());
    }

    static long messageLength(Session session) {
        int variables = session.problem().variables().size();
        return DECISION + variables + (long) capacity(session) * Plane.length(variables);
    }

    double[] decision() {
        return vertex.x();
    }

    /** Returns the gravest verdict on the last pass that has reached this agent. */
    Verdict lastPass() {
        return lastPass;
    }

    /** Starts spreading the verdict on the pass that has just ended. */
    void startPass(boolean interrupted) {
        lastPass = interrupted ? Verdict.INTERRUPTED : thisPass;
        thisPass = Verdict.SETTLED;
    }

    /** Solves again in a box that has been widened. */
    void widen() {
        pool.addAll(planes);
        thisPass = Verdict.MOVING;
        solve();
    }

    double[] message() {
        message[VERDICT] = lastPass.code();
        message[COUNT] = planes.size();
        System.arraycopy(vertex.x(), 0, message, DECISION, variables);
        for (int k = 0; k < planes.size(); k++) {
            planes.get(k).write(message, offset(k));
        }
        return message;
    }

    void hear(double[] heard) {
        lastPass = lastPass.and(Verdict.decode(heard[VERDICT]));
        for (int k = 0; k < variables; k++) {
            if (Math.abs(heard[DECISION + k] - vertex.x()[k]) > agreement * Math.max(1, Math.abs(vertex.x()[k]))) {
                thisPass = thisPass.and(Verdict.MOVING);
            }
        }
        for (int k = 0; k < heard[COUNT]; k++) {
            pool.add(Plane.read(heard, offset(k), variables));
        }
    }

    /** Closes a round: solves over its own and the heard planes, and again with the plane that it has against that. */
    void advance() {
        if (thisPass.and(lastPass).compareTo(Verdict.MOVING) > 0 || session.wantsToStop()) {
            thisPass = thisPass.and(Verdict.MOVING);
            pool.clear();
            return;
        }
        // Planes that the vertex already meets cannot move it.
        boolean violated = pool.stream().anyMatch(plane -> vertex.relativeExcess(plane) > Programme.ROUNDING);
        pool.addAll(planes);
        if (violated) {
            solve();
        }
        if (!examined && thisPass != Verdict.EMPTY) {
            examined = true;
            oracle.mostViolated(vertex).ifPresent(plane -> {
                thisPass = Verdict.MOVING;
                pool.add(plane);
                solve();
            });
        }
        pool.clear();
    }

    private void solve() {
        Optional<Vertex> solved = programme().solve();
        if (solved.isEmpty()) {
            thisPass = Verdict.EMPTY;
            return;
        }
        vertex = solved.get();
        examined = false;
        planes = pool.stream()
                .filter(plane -> vertex.relativeExcess(plane) >= -ACTIVE)
                .sorted(Comparator.comparingDouble(plane -> -vertex.relativeExcess(plane)))
                .limit(capacity)
                .toList();
    }

    private Programme programme() {
        return new Programme(
                pool, session.restriction().lower(), session.restriction().upper());
    }

    private int offset(int plane) {
        return DECISION + variables + plane * Plane.length(variables);
    }
}
