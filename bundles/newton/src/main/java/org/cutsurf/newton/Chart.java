package org.cutsurf.newton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cutsurf.api.problem.UncertaintySet;

/**
 * A polytope in coordinates u in which it has an interior: y = centre + sum(u[r] * axes[r]) with faces * u <= distances,
 * all distances positive, and no u[r] beyond 1 by more than the root of the dimension.
 */
record Chart(double[][] axes, double[][] faces, double[] distances) {
    /** A row that the centre meets this closely, relative to the polytope's extent, is an equality. */
    private static final double TIGHT = 1e-9;

    static Chart of(UncertaintySet.Polytope polytope) {
        int dimension = polytope.dimension();
        double[] extent = new double[dimension];
        Arrays.setAll(extent, k -> polytope.hull().upper()[k] - polytope.hull().lower()[k]);
        Orthonormal basis = new Orthonormal();
        double[] unused = new double[dimension];
        List<double[]> rows = new ArrayList<>();
        DoubleStream.Builder distances = DoubleStream.builder();
        for (int face = 0; face < polytope.rows().length; face++) {
            double[] row = polytope.rows()[face];
            double[] scaled = new double[dimension];
            Arrays.setAll(scaled, k -> row[k] * extent[k]);
            double distance = polytope.limits()[face] - Vectors.dot(row, polytope.center());
            if (distance > (polytope.flat() ? TIGHT * Vectors.norm(scaled) : 0)) {
                rows.add(row);
                distances.add(distance);
            } else {
                basis.add(scaled, unused);
            }
        }
        List<double[]> axes = new ArrayList<>();
        for (int coordinate = 0; coordinate < dimension; coordinate++) {
            double[] unit = new double[dimension];
            unit[coordinate] = extent[coordinate] > 0 ? 1 : 0;
            if (basis.add(unit, unused)) {
                double[] direction = basis.vectors.get(basis.vectors.size() - 1);
                double[] axis = new double[dimension];
                Arrays.setAll(axis, k -> direction[k] * extent[k]);
                axes.add(axis);
            }
        }
        double[][] faces = rows.stream()
                .map(row -> axes.stream()
                        .mapToDouble(axis -> Vectors.dot(row, axis))
                        .toArray())
                .toArray(double[][]::new);
        return new Chart(axes.toArray(new double[0][]), faces, distances.build().toArray());
    }
}
