package org.cutsurf.newton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutsurf.api.network.Network;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.strategy.Restriction;
import org.cutsurf.api.strategy.Session;

/**
 * The linear equalities of the whole network. Every step must respect them all at once, so each agent publishes its own
 * to the others, once.
 */
final class Equalities {
    /** All of them, in the agents' order. */
    private final List<Equality> all = new ArrayList<>();

    /** Where each agent's start in that list, and where the last one's end. */
    private final int[] starts;

    /** Those that do not follow from earlier ones; only they enter the Newton system. */
    final List<Equality> independent = new ArrayList<>();

    /** One for each independent equality. */
    final double[] multipliers;

    private final List<Integer> independentIndices = new ArrayList<>();

    /** Multipliers of all equalities that show them to contradict one another; empty if they do not. */
    private double[] contradiction = new double[0];

    Equalities(Session session, Bounds bounds) {
        Network network = session.network();
        List<Restriction.Part> parts = session.restriction().parts();
        starts = new int[network.agents().size() + 1];
        double[] count = new double[1];
        network.reduce(
                1,
                count,
                (agent, sum) -> sum[0] += parts.get(agent).equalities().size());
        if (count[0] > 0) {
            publish(network, parts, (int) count[0], bounds.lower.length);
            selectIndependent(bounds);
        }
        multipliers = new double[independent.size()];
    }

    private void publish(Network network, List<Restriction.Part> parts, int count, int variables) {
        double[] counts = new double[starts.length - 1];
        network.reduce(
                counts.length,
                counts,
                (agent, sum) -> sum[network.globalIndex(agent)] +=
                        parts.get(agent).equalities().size());
        for (int agent = 0; agent < counts.length; agent++) {
            starts[agent + 1] = starts[agent] + (int) counts[agent];
        }
        int width = variables + 1;
        double[] table = new double[count * width];
        network.reduce(table.length, table, (agent, sum) -> {
            int row = starts[network.globalIndex(agent)] * width;
            for (Equality equality : parts.get(agent).equalities()) {
                Vectors.scatter(sum, row, 1, equality.support(), equality.coefficients());
                sum[row + variables] += equality.target();
                row += width;
            }
        });
        for (int row = 0; row < count; row++) {
            int start = row * width;
            int[] support = IntStream.range(0, variables)
                    .filter(j -> table[start + j] != 0)
                    .toArray();
            double[] coefficients =
                    Arrays.stream(support).mapToDouble(j -> table[start + j]).toArray();
            all.add(new Equality("", support, coefficients, table[start + variables]));
        }
    }

    private void selectIndependent(Bounds bounds) {
        double[] x = new double[bounds.lower.length];
        bounds.nearOrigin(x);
        double[] columnScale = new double[x.length];
        for (Equality equality : all) {
            for (int k = 0; k < equality.support().length; k++) {
                int j = equality.support()[k];
                columnScale[j] = Math.max(columnScale[j], Math.abs(equality.coefficients()[k]));
            }
        }
        Orthonormal basis = new Orthonormal();
        List<double[]> triangle = new ArrayList<>();
        for (int index = 0; index < all.size() && contradiction.length == 0; index++) {
            Equality equality = all.get(index);
            double[] row = new double[x.length];
            Vectors.scatter(row, 0, 1, equality.support(), equality.coefficients());
            Arrays.setAll(row, j -> bounds.reach[j] > 0 && row[j] != 0 ? row[j] / columnScale[j] : 0);
            double[] coordinates = new double[independent.size() + 1];
            if (basis.add(row, coordinates)) {
                independent.add(equality);
                independentIndices.add(index);
                triangle.add(coordinates);
            } else {
                checkConsistent(index, coordinates, triangle, x);
            }
        }
    }

    /** Subtracts from a dependent equality the combination that it equals: what is left must be zero. */
    private void checkConsistent(int index, double[] coordinates, List<double[]> triangle, double[] x) {
        double[] combination = new double[all.size()];
        combination[index] = 1;
        for (int k = triangle.size() - 1; k >= 0; k--) {
            double factor = coordinates[k] / triangle.get(k)[k];
            Vectors.addScaled(coordinates, -factor, triangle.get(k));
            combination[independentIndices.get(k)] = -factor;
        }
        double left = 0;
        double tolerance = 0;
        for (int k = 0; k <= index; k++) {
            Equality equality = all.get(k);
            left += combination[k] * equality.residual(x);
            tolerance += Math.abs(combination[k])
                    * Problem.tolerance(new int[] {0}, new double[] {1}, new double[] {equality.target()});
        }
        if (Math.abs(left) > tolerance) {
            double sign = Math.signum(left);
            contradiction =
                    Arrays.stream(combination).map(factor -> sign * factor).toArray();
        }
    }

    boolean areContradictory() {
        return contradiction.length > 0;
    }

    /** Adds the equalities' part of the Lagrangian's gradient, and returns their part of its value. */
    double addTerms(double[] x, double[] gradient) {
        double value = 0;
        for (int k = 0; k < multipliers.length; k++) {
            Equality equality = independent.get(k);
            Vectors.scatter(gradient, 0, multipliers[k], equality.support(), equality.coefficients());
            value += multipliers[k] * equality.residual(x);
        }
        return value;
    }

    /** Returns the size of the terms that make up their part of the Lagrangian. */
    double weightedSize(double[] x) {
        double size = 0;
        for (int k = 0; k < multipliers.length; k++) {
            Equality equality = independent.get(k);
            size += Math.abs(multipliers[k]) * Problem.size(equality.support(), equality.coefficients(), x);
        }
        return size;
    }

    /** Tells whether x meets them within a share of their tolerance. */
    boolean holdAt(double[] x, double share) {
        for (Equality equality : independent) {
            if (!(Math.abs(equality.residual(x))
                    <= share * Problem.tolerance(equality.support(), equality.coefficients(), x))) {
                return false;
            }
        }
        return true;
    }

    /** Returns the multipliers of all equalities, in the agents' order. */
    double[] allMultipliers() {
        if (areContradictory()) {
            return contradiction;
        }
        double[] spread = new double[all.size()];
        for (int k = 0; k < multipliers.length; k++) {
            spread[independentIndices.get(k)] = multipliers[k];
        }
        return spread;
    }

    /** Picks one agent's entries from {@link #allMultipliers}. */
    double[] ofAgent(double[] allMultipliers, int globalIndex) {
        return Arrays.copyOfRange(allMultipliers, starts[globalIndex], starts[globalIndex + 1]);
    }
}
