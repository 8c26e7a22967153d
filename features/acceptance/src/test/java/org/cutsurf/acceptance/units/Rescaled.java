package org.cutsurf.acceptance.units;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cutsurf.api.Result;
import org.cutsurf.api.Status;

/** A planted problem in other units, without some bounds that do not bind. Results are judged in the original units. */
final class Rescaled {
    /** Ten times the default gap, of a cost whose terms are about 1. */
    private static final double GAP = 1e-5;

    /** A hundred times what a row whose terms are about 1 may be missed by. */
    private static final double MISS = 1e-7;

    final PlantedProblem planted;
    final String yaml;

    private final Random random;
    private final int decades;
    private final double[] units;
    private final double costFactor;
    private final boolean isPrivate;

    /** Gives each variable, each row and the cost a power of ten of up to so many decades either way. */
    Rescaled(PlantedProblem planted, int decades, Random random) {
        this.planted = planted;
        this.random = random;
        this.decades = decades;
        units = DoubleStream.generate(this::powerOfTen)
                .limit(planted.point.length)
                .toArray();
        costFactor = powerOfTen();
        isPrivate = random.nextInt(3) == 0;
        yaml = write();
    }

    private double powerOfTen() {
        return Double.parseDouble("1e" + random.nextInt(-decades, decades + 1));
    }

    /** Shared variables come with a second agent, which holds the equalities and the last inequality. */
    private String write() {
        List<Convex> rows = planted.inequalities;
        int own = isPrivate ? rows.size() : rows.size() - 1;
        StringBuilder text = new StringBuilder("# %s, %s".formatted(planted.kind, planted.truth.label()));
        if (planted.truth == Status.OPTIMAL) {
            text.append(" at ").append(costFactor * optimum());
        }
        text.append(
                isPrivate
                        ? "\nagents:\n  - variables: %s\n    ".formatted(variables())
                        : "\nvariables: %s\nagents:\n  - ".formatted(variables()));
        text.append("minimize: ").append(planted.cost.text(costFactor, units)).append('\n');
        text.append("    ").append(constraints(rows.subList(0, own), isPrivate ? planted.equalities : List.of()));
        if (!isPrivate) {
            text.append("  - ").append(constraints(rows.subList(own, rows.size()), planted.equalities));
        }
        return text.toString();
    }

    private String variables() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        for (int j = 0; j < units.length; j++) {
            boolean hasLower = planted.held[j] || random.nextBoolean();
            boolean hasUpper = Double.isFinite(planted.upper[j]) && random.nextBoolean();
            text.add("x%s: [%s, %s]"
                    .formatted(
                            j,
                            hasLower ? Double.toString(planted.lower[j] / units[j]) : "-inf",
                            hasUpper ? Double.toString(planted.upper[j] / units[j]) : "inf"));
        }
        return text.toString();
    }

    private String constraints(List<Convex> inequalities, List<Convex> equalities) {
        StringJoiner text = new StringJoiner(",", "uncertain: " + Shape.UNCERTAIN + "\n    constraints: [", "]\n");
        inequalities.forEach(row -> text.add("\n      '" + row.text(powerOfTen(), units) + " <= 0'"));
        equalities.forEach(row -> text.add("\n      '" + row.text(powerOfTen(), units) + " == 0'"));
        return text.toString();
    }

    private double optimum() {
        return planted.cost.at(planted.point);
    }

    /** Says what is false in a result that makes a claim. */
    Optional<String> falsehood(Result result) {
        if (result.status() != planted.truth) {
            return Optional.of("it is " + planted.truth.label());
        } else if (planted.truth == Status.INFEASIBLE) {
            return Optional.empty();
        }
        Map<String, Double> values = isPrivate ? result.agents().get(0).own().variables() : result.solution();
        double[] x = IntStream.range(0, units.length)
                .mapToDouble(j -> values.getOrDefault("x" + j, Double.NaN) * units[j])
                .toArray();
        double miss = MISS * (1 + DoubleStream.of(x).map(Math::abs).sum());
        if (!(planted.inequalities.stream().allMatch(row -> row.at(x) <= miss)
                && planted.equalities.stream().allMatch(row -> Math.abs(row.at(x)) <= miss))) {
            return Optional.of("the solution is not feasible");
        } else if (planted.truth == Status.UNBOUNDED) {
            return Optional.empty();
        }
        boolean agree = DoubleStream.of(
                        planted.cost.at(x),
                        result.objective().orElseThrow() / costFactor,
                        result.bound().orElseThrow() / costFactor)
                .allMatch(value -> Math.abs(value - optimum()) <= GAP * Math.max(1, Math.abs(optimum())));
        return agree ? Optional.empty() : Optional.of("the optimum is " + costFactor * optimum());
    }
}
