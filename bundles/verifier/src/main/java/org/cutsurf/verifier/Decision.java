package org.cutsurf.verifier;

import static org.cutsurf.verifier.MalformedClaimException.require;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cutsurf.api.Certificate;
import org.cutsurf.api.problem.Agent;
import org.cutsurf.api.problem.Variable;

/**
 * A value for every variable of a claim: a solution, a ray, or the point of a certificate.
 *
 * @param whole by agent, the shared values followed by its own; only for agents with private variables
 */
record Decision(double[] shared, Map<String, double[]> whole) {
    /** Returns the solution, which must lie within the bounds. */
    static Decision solution(Claim claim) {
        return of(claim, inOrder(claim.variables(), claim.result().solution(), "the solution"), member -> {
                    Map<String, Double> values =
                            new HashMap<>(member.report().own().auxiliary());
                    member.report()
                            .own()
                            .variables()
                            .forEach((name, value) -> require(
                                    values.put(name, value) == null, "the solution has two values for '" + name + "'"));
                    return inOrder(
                            member.agent().variables(),
                            values,
                            "the solution of " + member.agent().name());
                })
                .withinBounds(claim, "the solution");
    }

    static Decision ray(Claim claim) {
        return of(
                claim,
                inOrder(claim.variables(), claim.result().ray(), "the ray"),
                member -> inOrder(
                        member.agent().variables(),
                        member.report().own().ray(),
                        "the ray of " + member.agent().name()));
    }

    /** Returns the point at which the certificates take their tangent, which must lie within the bounds. */
    static Decision certified(Claim claim) {
        List<Double> point = Claim.certificate(claim.parts().get(0)).point();
        claim.parts()
                .forEach(part -> require(
                        Claim.certificate(part).point().equals(point),
                        "the nodes' certificates differ in their point"));
        require(
                point.size() == claim.variables().size(),
                "the certificate's point does not have one number for each variable");
        return of(claim, unboxed(point), member -> {
                    Certificate certificate = Claim.certificate(claim.parts().get(member.node()));
                    return unboxed(
                            certificate.ownPoints().getOrDefault(member.agent().name(), List.of()));
                })
                .withinBounds(claim, "the certificate's point");
    }

    private static Decision of(Claim claim, double[] shared, Function<Claim.Member, double[]> own) {
        Map<String, double[]> whole = new HashMap<>();
        for (Claim.Member member : claim.members()) {
            double[] values = own.apply(member);
            if (values.length > 0 || !member.agent().variables().isEmpty()) {
                double[] joined = Arrays.copyOf(shared, shared.length + values.length);
                System.arraycopy(values, 0, joined, shared.length, values.length);
                whole.put(member.agent().name(), joined);
            }
        }
        return new Decision(shared, whole);
    }

    /** Returns what an agent's functions take as x. */
    double[] of(Agent owner) {
        return whole.getOrDefault(owner.name(), shared);
    }

    /** Puts named values in the order of some variables. */
    static double[] inOrder(List<Variable> variables, Map<String, Double> values, String what) {
        double[] point = new double[variables.size()];
        for (int j = 0; j < point.length; j++) {
            point[j] = values.getOrDefault(variables.get(j).name(), Double.NaN);
            if (!Double.isFinite(point[j])) {
                throw new MalformedClaimException(
                        what + " has no value for '" + variables.get(j).name() + "'");
            }
        }
        require(values.size() == point.length, what + " has variables that the problem lacks");
        return point;
    }

    private Decision withinBounds(Claim claim, String what) {
        requireWithinBounds(claim.variables(), shared, what);
        for (Claim.Member member : claim.members()) {
            if (whole.containsKey(member.agent().name())) {
                requireWithinBounds(claim.variablesOf(member.agent()), of(member.agent()), what);
            }
        }
        return this;
    }

    /** Convexity is known only within the bounds, so every point that a proof uses must lie there. */
    static void requireWithinBounds(List<Variable> variables, double[] point, String what) {
        require(point.length == variables.size(), what + " does not have one number for each variable");
        for (int j = 0; j < point.length; j++) {
            Variable variable = variables.get(j);
            if (!(Double.isFinite(point[j]) && variable.lower() <= point[j] && point[j] <= variable.upper())) {
                throw new MalformedClaimException(what + " puts '" + variable.name() + "' at " + point[j]
                        + ", outside [" + variable.lower() + ", " + variable.upper() + "]");
            }
        }
    }

    static double[] unboxed(List<Double> numbers) {
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
