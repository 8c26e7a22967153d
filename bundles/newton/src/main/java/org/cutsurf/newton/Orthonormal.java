package org.cutsurf.newton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A growing orthonormal basis, by Gram-Schmidt done twice. */
final class Orthonormal {
    /** A vector with less than this share of its length outside the span depends on the basis. */
    private static final double DEPENDENT = 1e-11;

    final List<double[]> vectors = new ArrayList<>();

    /**
     * Adds a vector unless it depends on the basis, and tells whether it did.
     *
     * @param coordinates receives the vector's coordinates in the basis, its own new one included
     */
    boolean add(double[] vector, double[] coordinates) {
        double[] rest = vector.clone();
        Arrays.fill(coordinates, 0);
        for (int pass = 0; pass < 2; pass++) {
            for (int k = 0; k < vectors.size(); k++) {
                double along = Vectors.dot(rest, vectors.get(k));
                Vectors.addScaled(rest, -along, vectors.get(k));
                coordinates[k] += along;
            }
        }
        double length = Vectors.norm(rest);
        if (!(length > DEPENDENT * Vectors.norm(vector))) {
            return false;
        }
        coordinates[vectors.size()] = length;
        Arrays.setAll(rest, k -> rest[k] / length);
        vectors.add(rest);
        return true;
    }
}
