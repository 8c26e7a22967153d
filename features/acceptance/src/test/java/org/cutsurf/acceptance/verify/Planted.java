package org.cutsurf.acceptance.verify;

import java.util.Map;
import java.util.Random;
import org.cutsurf.api.Status;

/**
 * A problem with shared and private variables and totals whose truth is known in closed form, and a judge of claims that
 * uses nothing of the solver or the verifier.
 *
 * <p>It falls into three parts. The shared x is pulled to a target beyond its robust cap. Each agent's p is pulled to a
 * wish, and the total load holds both back at one price. And v - r/2 gains 1/2 at r = 1, unless v may grow in step with r.
 * The twins differ only in the floors under p, and in that step.
 *
 * @param swing how much the load may be raised by uncertainty; it may be 0
 */
record Planted(Status truth, double weight, double wish, double price, double swing, double cap, double target) {
    /** Twice the default gap: a claim that is wrong by less is not called false. */
    private static final double GAP = 2e-6;

    /** Well beyond what a certain constraint may be missed by. */
    private static final double MISS = 1e-8;

    /** What the judge's own arithmetic may be off by. */
    private static final double ROUNDING = 1e-13;

    static Planted of(Status truth, long seed) {
        Random random = new Random(seed);
        double cap = random.nextDouble(1, 5);
        return new Planted(
                truth,
                random.nextDouble(0.5, 4),
                random.nextDouble(5, 9),
                random.nextDouble(1, 3),
                seed % 2 == 0 ? 0 : 0.5,
                cap,
                cap + random.nextDouble(1, 2));
    }

    String yaml() {
        return """
                variables: {x: free, v: [0, inf]}
                totals: [load, spare]
                constraints:
                  - load <= %s
                  - spare <= 5
                agents:
                  - name: a
                    variables: {p: free, q: free, r: [0, inf]}
                    uncertain: {y: [-1, 1]}
                    minimize: %s*(p - %s)^2 + (x - %s)^2 + r/2 - v
                    constraints:
                      - (1 + y/4)*x <= %s
                      - p >= %s
                      - v <= sqrt(r) + %s*r
                      - q == 2*p
                    contributes: {load: p + %s*y, spare: r}
                  - name: b
                    variables: {p: free, s: [0, inf]}
                    minimize: (p - 4)^2 + s/10
                    constraints:
                      - p >= %s
                    contributes: {load: p, spare: -s}
                """.formatted(limit(), weight, wish, target, cap, floor(bestOfA()), step(), swing, floor(bestOfB()));
    }

    /** Tells whether anything that a result claims is false by more than its tolerance. */
    boolean contradicts(Draft claim) {
        if (claim.status != truth) {
            return true;
        }
        return switch (truth) {
            case OPTIMAL -> isInfeasible(claim.solution) || hasFalseTotals(claim) || isNotOptimal(claim);
            case UNBOUNDED -> isInfeasible(claim.solution) || hasFalseTotals(claim) || isNoRay(claim.ray);
            default -> false;
        };
    }

    double cost(Map<String, Double> at) {
        return weight * square(value(at, "a.p") - wish)
                + square(value(at, "x") - target)
                + value(at, "a.r") / 2
                - value(at, "v")
                + square(value(at, "b.p") - 4)
                + value(at, "b.s") / 10;
    }

    Map<String, Double> totals(Map<String, Double> at) {
        return Map.of(
                "load", value(at, "a.p") + swing + value(at, "b.p"), "spare", value(at, "a.r") - value(at, "b.s"));
    }

    private boolean isNotOptimal(Draft claim) {
        double optimum = square(price) / (4 * weight) + square(price) / 4 + square(cap / 1.25 - target) - 0.5;
        double allowed = GAP * optimum;
        return !(Math.abs(claim.objective - cost(claim.solution)) <= allowed
                && Math.abs(claim.objective - optimum) <= allowed
                && claim.bound <= optimum + allowed / 10
                && claim.bound >= claim.objective - allowed);
    }

    private boolean isInfeasible(Map<String, Double> at) {
        double p = value(at, "a.p");
        double r = value(at, "a.r");
        double s = value(at, "b.s");
        return !(value(at, "v") >= 0 && r >= 0 && s >= 0)
                || exceeds(ROUNDING, 1.25 * value(at, "x"), -cap)
                || exceeds(swing > 0 ? ROUNDING : MISS, p, swing, value(at, "b.p"), -limit())
                || exceeds(MISS, r, -s, -5)
                || exceeds(MISS, floor(bestOfA()), -p)
                || exceeds(MISS, floor(bestOfB()), -value(at, "b.p"))
                || exceeds(MISS, value(at, "v"), -Math.sqrt(r), -step() * r)
                || exceeds(MISS, value(at, "a.q"), -2 * p)
                || exceeds(MISS, 2 * p, -value(at, "a.q"));
    }

    private boolean hasFalseTotals(Draft claim) {
        double size = claim.solution.values().stream().mapToDouble(Math::abs).sum();
        return totals(claim.solution).entrySet().stream()
                .anyMatch(total -> !(Math.abs(total.getValue() - value(claim.totals, total.getKey())) <= 1e-5 * size));
    }

    /** Any move in x or p meets a square, and q follows p. */
    private boolean isNoRay(Map<String, Double> ray) {
        double v = value(ray, "v");
        double r = value(ray, "a.r");
        double s = value(ray, "b.s");
        return value(ray, "x") != 0
                || value(ray, "a.p") != 0
                || value(ray, "a.q") != 0
                || value(ray, "b.p") != 0
                || !(r >= 0 && s >= 0 && r / 2 - v + s / 10 < 0)
                || exceeds(MISS, v, -r)
                || exceeds(MISS, r, -s);
    }

    private double bestOfA() {
        return wish - price / (2 * weight);
    }

    private double bestOfB() {
        return 4 - price / 2;
    }

    private double limit() {
        return bestOfA() + bestOfB() + swing;
    }

    private double floor(double best) {
        return truth == Status.INFEASIBLE ? best + 0.25 : best - 1;
    }

    private int step() {
        return truth == Status.UNBOUNDED ? 1 : 0;
    }

    private static boolean exceeds(double share, double... terms) {
        double sum = 0;
        double size = 0;
        for (double term : terms) {
            sum += term;
            size += Math.abs(term);
        }
        return !(sum <= share * size);
    }

    private static double value(Map<String, Double> values, String name) {
        return values.getOrDefault(name, Double.NaN);
    }

    private static double square(double number) {
        return number * number;
    }
}
