package org.cutsurf.acceptance.certified;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A random problem built around a known optimum.
 *
 * <p>Everything is written in d = x / scale - optimum. Each constraint is zero at d = 0 in one scenario and negative in
 * the others, each cost is a constant there, and the costs' slopes balance the constraints' at chosen multipliers. So
 * the optimality conditions hold at d = 0. All active constraints fall along one direction, which gives a Slater point.
 */
final class PlantedProblem {
    /** A constraint in plain Java, to check an answer without any of the solver's code. */
    private record Wave(
            double[] slope, double[] sway, double peak, double frequency, double depth, double bend, double slack) {
        double at(double[] d, double y) {
            double value =
                    -slack - depth * (1 - Math.cos(frequency * (y - peak))) - depth * (y - peak) * (y - peak) / 10;
            for (int j = 0; j < d.length; j++) {
                value += (slope[j] + sway[j] * Math.sin(y - peak)) * d[j] + (slope[j] != 0 ? bend * d[j] * d[j] : 0);
            }
            return value;
        }
    }

    final String yaml;
    final double optimum;

    /** The same problem with one more agent, who asks the cost's tangent to lie below the optimum. */
    final String infeasibleYaml;

    private final Random random;
    private final boolean linear;
    private final boolean kinked;
    private final double[] scale;
    private final double[] center;
    private final double[] inward;
    private final double[] balance;
    private final List<Wave> waves = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    PlantedProblem(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        int variables = 1 + random.nextInt(20);
        int agents = 1 + random.nextInt(20);
        linear = random.nextInt(3) == 0;
        kinked = random.nextInt(5) == 0;
        boolean scaled = random.nextBoolean();
        scale = random.doubles(variables)
                .map(unused -> scaled ? magnitude() : 1)
                .toArray();
        center = random.doubles(variables, -2, 2).toArray();
        inward = random.doubles(variables, -1, 1).toArray();
        balance = new double[variables];
        writeVariables();
        writeEqualities();
        List<String> constraints = IntStream.range(0, agents)
                .mapToObj(agent -> constraints(scaled))
                .toList();
        double costScale = scaled ? magnitude() : 1;
        String tangent = affine(balance);
        double total = 0;
        text.append("agents:\n");
        for (int agent = 0; agent < agents; agent++) {
            double constant = random.nextGaussian();
            total += constant;
            text.append("  - minimize: ")
                    .append(costScale)
                    .append("*(")
                    .append(constant)
                    .append(cost(agent == agents - 1))
                    .append(")\n");
            text.append("    uncertain: {y: [-1, 2]}\n    constraints:\n").append(constraints.get(agent));
        }
        optimum = costScale * total;
        yaml = text.toString();
        infeasibleYaml = yaml + "  - constraints:\n      - " + Math.pow(10, -random.nextInt(6)) + tangent + " <= 0\n";
    }

    /** Between 1e-4 and 1e6. */
    private double magnitude() {
        return Math.pow(10, random.nextInt(11) - 4);
    }

    private String offset(int j) {
        return "(x" + j + "/" + scale[j] + " - " + center[j] + ")";
    }

    private void writeVariables() {
        text.append("variables:\n");
        for (int j = 0; j < scale.length; j++) {
            double below = Math.pow(10, random.nextDouble(-0.5, 2));
            double above = Math.pow(10, random.nextDouble(-0.5, 2));
            if (random.nextInt(8) == 0) {
                below = 0;
                inward[j] = Math.abs(inward[j]);
                balance[j] += random.nextDouble();
            }
            text.append(
                    "  x" + j + ": [" + (center[j] - below) * scale[j] + ", " + (center[j] + above) * scale[j] + "]\n");
        }
    }

    private void writeEqualities() {
        int count = scale.length > 3 && random.nextInt(3) == 0 ? 1 + random.nextInt(2) : 0;
        text.append(count > 0 ? "constraints:\n" : "");
        for (int k = 0; k < count; k++) {
            double[] row = random.doubles(scale.length, -1, 1).toArray();
            double along = dot(row, inward) / dot(inward, inward);
            double multiplier = random.nextGaussian();
            Arrays.setAll(row, j -> row[j] - along * inward[j]);
            Arrays.setAll(balance, j -> balance[j] - multiplier * row[j]);
            text.append("  - 0").append(affine(row)).append(" == 0\n");
        }
    }

    private String constraints(boolean scaled) {
        StringBuilder lines = new StringBuilder();
        for (int k = random.nextInt(2); k < 2; k++) {
            double density = random.nextDouble(0.2, 1.2);
            int sure = random.nextInt(scale.length);
            double[] slope = new double[scale.length];
            double[] sway = new double[scale.length];
            Arrays.setAll(slope, j -> j == sure || random.nextDouble() < density ? random.nextGaussian() : 0);
            Arrays.setAll(sway, j -> slope[j] == 0 ? 0 : random.nextGaussian() / 2);
            double sign = -Math.signum(dot(slope, inward));
            double multiplier = random.nextBoolean() ? random.nextDouble(0.1, 3) : 0;
            Arrays.setAll(slope, j -> sign * slope[j]);
            Arrays.setAll(balance, j -> balance[j] - multiplier * slope[j]);
            Wave wave = new Wave(
                    slope,
                    sway,
                    random.nextInt(6) == 0 ? 2 : random.nextDouble(-1, 2),
                    random.nextDouble(0.5, 6),
                    random.nextDouble(0.2, 2),
                    linear || random.nextBoolean() ? 0 : random.nextDouble(),
                    multiplier > 0 ? 0 : random.nextDouble());
            waves.add(wave);
            lines.append("      - ")
                    .append(scaled ? magnitude() : 1)
                    .append("*(")
                    .append(describe(wave))
                    .append(") <= 0\n");
        }
        return lines.toString();
    }

    private String describe(Wave wave) {
        String shift = "(y - " + wave.peak() + ")";
        StringBuilder terms = new StringBuilder(-wave.slack() + " - " + wave.depth() + "*(1 - cos(" + wave.frequency()
                + "*" + shift + ") + " + shift + "^2/10)");
        for (int j = 0; j < scale.length; j++) {
            if (wave.slope()[j] != 0) {
                terms.append(" + (" + wave.slope()[j] + " + " + wave.sway()[j] + "*sin(" + shift + "))*" + offset(j));
                terms.append(wave.bend() == 0 ? "" : " + " + wave.bend() + "*" + offset(j) + "^2");
            }
        }
        return terms.toString();
    }

    /** The last agent's slope makes up what the others' leave of the balance. */
    private String cost(boolean last) {
        double[] slope =
                last ? balance.clone() : random.doubles(scale.length, -1, 1).toArray();
        Arrays.setAll(balance, j -> balance[j] - slope[j]);
        StringBuilder terms = new StringBuilder(affine(slope));
        for (int k = linear ? 3 : random.nextInt(3); k < 3; k++) {
            String a = offset(random.nextInt(scale.length));
            String b = offset(random.nextInt(scale.length));
            terms.append(" + ")
                    .append(random.nextDouble(0.1, 2))
                    .append("*")
                    .append(
                            switch (random.nextInt(5)) {
                                case 0 -> "(exp(" + a + ") - 1 - " + a + ")";
                                case 1 -> "(log(exp(" + a + ") + exp(" + b + ")) - log(2) - (" + a + " + " + b + ")/2)";
                                case 2 -> a + "^4";
                                case 3 -> "(" + a + " - 2*" + b + ")^2";
                                default -> a + "^2";
                            });
        }
        if (kinked && random.nextBoolean()) {
            String a = offset(random.nextInt(scale.length));
            String b = offset(random.nextInt(scale.length));
            terms.append(" + ")
                    .append(List.of("abs(" + a + ")", "norm(" + a + ", " + b + ")", "max(" + a + ", " + b + ", 0)")
                            .get(random.nextInt(3)));
        }
        return terms.toString();
    }

    private String affine(double[] slope) {
        return IntStream.range(0, slope.length)
                .mapToObj(j -> " + " + slope[j] + "*" + offset(j))
                .collect(Collectors.joining());
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(j -> a[j] * b[j]).sum();
    }

    /** Returns the greatest constraint value at x, before scaling: on a grid, and closely around each planted peak. */
    double sampledViolation(double[] x) {
        double[] d = new double[x.length];
        Arrays.setAll(d, j -> x[j] / scale[j] - center[j]);
        double worst = Double.NEGATIVE_INFINITY;
        for (Wave wave : waves) {
            for (int k = 0; k <= 60; k++) {
                double near = wave.peak() + (k % 2 == 0 ? 1 : -1) * Math.pow(0.8, k);
                worst = Math.max(
                        worst, Math.max(wave.at(d, -1 + k / 20.0), wave.at(d, Math.max(-1, Math.min(2, near)))));
            }
        }
        return worst;
    }
}
