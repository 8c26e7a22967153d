package org.cutsurf.cuttingplane;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PlaneTest {
    /** The tangent of a^2 + c^2 at (3, 9, -1) is 6a - 2c - 10. */
    private static final Plane TANGENT =
            Plane.through(4, new double[] {3, 9, -1}, 10, new int[] {0, 2}, new double[] {6, -2});

    @Test
    void spreadsAGradientOverAllVariables() {
        assertThat(TANGENT.slope()).containsExactly(6, 0, -2);
        assertThat(TANGENT.constant()).isEqualTo(-10);
    }

    @Test
    void survivesAMessage() {
        double[] message = new double[3 + Plane.length(3)];
        TANGENT.write(message, 3);

        assertThat(Plane.read(message, 3, 3)).usingComparator(Plane.ORDER).isEqualTo(TANGENT);
    }
}
