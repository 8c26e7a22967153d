package org.cutsurf.llp.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.UncertaintySet;

/** A polytope, whose linear functions are maximised by linear programming and bounded by duality. */
record PolytopeBlock(int offset, UncertaintySet.Polytope polytope) implements Block {
    @Override
    public int dimension() {
        return polytope.dimension();
    }

    @Override
    public void hull(double[] lower, double[] upper) {
        place(polytope.hull().lower(), lower);
        place(polytope.hull().upper(), upper);
    }

    @Override
    public void maximize(double[] slopes, double[] y) {
        admit(
                polytope.maximize(part(slopes))
                        .map(UncertaintySet.Polytope.Vertex::point)
                        .orElse(polytope.center()),
                y);
    }

    @Override
    public double rise(Interval[] slopes, double[] origin) {
        Interval[] own = Arrays.copyOfRange(slopes, offset, end());
        double[] direction = new double[own.length];
        Arrays.setAll(direction, k -> own[k].midpoint());
        double[] multipliers = polytope.maximize(direction)
                .map(UncertaintySet.Polytope.Vertex::multipliers)
                .orElseGet(() -> new double[polytope.rows().length]);
        return Interval.sumUp(polytope.bound(own, multipliers), riseTo(new double[own.length], slopes, origin));
    }

    @Override
    public void project(double[] y) {
        admit(new NearestPoint(polytope, part(y)).find(), y);
    }

    @Override
    public boolean holds(double[] lower, double[] upper) {
        for (Wall wall : walls(lower, upper)) {
            if (!(wall.enclose(lower, upper).upper() <= 0)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public List<Wall> walls(double[] lower, double[] upper) {
        return walls(offset, polytope);
    }

    @Override
    public List<UncertaintySet.Box> corners(int limit) {
        return new VertexEnumeration(polytope).enclose(limit);
    }

    /** Rounding may leave a flat polytope without any exact member, so its walls stand back as far as it admits. */
    static List<Wall> walls(int offset, UncertaintySet.Polytope polytope) {
        List<Wall> walls = new ArrayList<>();
        for (int row = 0; row < polytope.rows().length; row++) {
            double[] normal = polytope.rows()[row];
            double size = 0;
            for (int k = 0; polytope.flat() && k < normal.length; k++) {
                size += Math.abs(normal[k])
                        * Math.max(-polytope.hull().lower()[k], polytope.hull().upper()[k]);
            }
            double limit = polytope.limits()[row] + UncertaintySet.Polytope.FLAT_TOLERANCE * size;
            walls.add(new Wall(offset, normal, limit, false));
        }
        return walls;
    }

    private void admit(double[] point, double[] y) {
        double[] clamped = new double[point.length];
        UncertaintySet.Box hull = polytope.hull();
        Arrays.setAll(clamped, k -> Math.max(hull.lower()[k], Math.min(hull.upper()[k], point[k])));
        place(polytope.pullInside(clamped), y);
    }
}
