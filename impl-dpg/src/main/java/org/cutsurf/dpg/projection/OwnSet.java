package org.cutsurf.dpg.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutsurf.api.problem.Equality;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.strategy.Restriction;

/**
 * The paper's Omega for one agent, as rows that are linearised at a trial point.
 *
 * <p>Every row is implied by the set, so if the linearisations have no common point the set is empty. Two sorts of row
 * come and go: the sheets of cuts with kinks, added when the trial point violates them, and tangents of earlier trial
 * points.
 */
final class OwnSet {
    /** At most one row per coordinate binds. These come on top of twice that many, as a memory of slack ones. */
    private static final int EXTRA_SPARES = 8;

    /** Two rows whose slopes and values agree this closely stand for the same surface. */
    private static final double COINCIDENT = 1e-4;

    private final List<Row> rows;
    private final List<Surface> kinked = new ArrayList<>();
    private final Spares<Sheet> sheets;
    private final Spares<Plane> tangents;
    private final Sheet probe;
    private final double[] x;

    OwnSet(Restriction.Part part, double[] lower, double[] upper) {
        int variables = lower.length;
        int[] coordinates = IntStream.rangeClosed(0, variables).toArray();
        x = new double[variables];
        ArrayList<Row> all = new ArrayList<>(planes(part, lower, upper));
        boolean flat = true;
        for (Surface surface : surfaces(part)) {
            if (surface.form() instanceof Smooth smooth && smooth.isAffine()) {
                all.add(surface.flatten(smooth, variables));
                continue;
            }
            flat = false;
            if (Forms.hasKinks(surface.form())) {
                kinked.add(surface);
            } else {
                Sheet sheet = new Sheet(coordinates, Forms.leaves(surface.form()));
                sheet.choose(surface, x);
                all.add(sheet);
            }
        }
        int spares = 2 * coordinates.length + EXTRA_SPARES;
        int leaves = kinked.stream()
                .mapToInt(surface -> Forms.leaves(surface.form()))
                .max()
                .orElse(0);
        all.ensureCapacity(all.size() + 2 * spares + kinked.size());
        rows = all;
        probe = new Sheet(coordinates, leaves);
        sheets =
                new Spares<>(kinked.isEmpty() ? 0 : spares + kinked.size(), () -> new Sheet(coordinates, leaves), rows);
        tangents = new Spares<>(
                flat ? 0 : spares, () -> new Plane(coordinates, new double[coordinates.length], 0, false), rows);
    }

    private static List<Row> planes(Restriction.Part part, double[] lower, double[] upper) {
        List<Row> planes = new ArrayList<>();
        for (Equality equality : part.equalities()) {
            planes.add(new Plane(equality.support(), equality.coefficients(), -equality.target(), true));
        }
        for (int variable = 0; variable < lower.length; variable++) {
            planes.add(Plane.bound(variable, -1, lower[variable]));
            planes.add(Plane.bound(variable, 1, upper[variable]));
        }
        if (part.cost().isEmpty()) {
            planes.add(Plane.bound(lower.length, -1, 0));
        }
        return planes;
    }

    private static List<Surface> surfaces(Restriction.Part part) {
        Stream<Surface> costs =
                part.cost().stream().flatMap(cost -> cost.cuts().stream()).map(cut -> new Surface(cut.form(), 0, true));
        Stream<Surface> constraints = part.constraints().stream()
                .flatMap(constraint -> constraint.cuts().stream())
                .map(cut -> new Surface(cut.form(), cut.margin(), false));
        return Stream.concat(costs, constraints).toList();
    }

    /** Returns the rows as they now stand. */
    List<Row> rows() {
        return rows;
    }

    /** Linearises the set at a point of the box. Returns false if some function has no finite tangent there. */
    boolean moveTo(double[] point) {
        System.arraycopy(point, 0, x, 0, x.length);
        for (int k = 0; k < rows.size(); k++) {
            if (!rows.get(k).moveTo(point, x)) {
                return false;
            }
        }
        for (int k = 0; k < kinked.size(); k++) {
            probe.choose(kinked.get(k), x);
            if (!probe.moveTo(point, x)) {
                return false;
            }
            if (probe.value > Row.ROUNDING * probe.size(0) && isNew(probe)) {
                Sheet sheet = sheets.take();
                sheet.choose(kinked.get(k), x);
                sheet.moveTo(point, x);
            }
        }
        return true;
    }

    private boolean isNew(Sheet sheet) {
        for (int k = 0; k < sheets.used().size(); k++) {
            if (sheets.used().get(k).repeats(sheet)) {
                return false;
            }
        }
        return true;
    }

    /** Adds the rows' Hessians times their multipliers to a packed triangle, and tells whether there were any. */
    boolean addCurvature(double[] triangle) {
        boolean curved = false;
        for (int k = 0; k < rows.size(); k++) {
            if (rows.get(k) instanceof Sheet sheet && sheet.multiplier > 0) {
                curved |= sheet.addCurvature(x, triangle);
            }
        }
        return curved;
    }

    /** Keeps the tangents of the binding sheets that the trial point violates by more than a share of their size. */
    void keepTangents(double[] point, double share) {
        // Backwards, because taking a spare may remove a row and appends one.
        for (int k = rows.size() - 1; k >= 0; k--) {
            if (rows.get(k) instanceof Sheet sheet && sheet.multiplier > 0 && sheet.value > share * sheet.size(0)) {
                tangents.take().touch(sheet, point);
                k = rows.indexOf(sheet);
            }
        }
    }

    /**
     * Merges each tangent into a sheet that it has come to coincide with. Left to bind in the sheet's place, it would
     * pass for the sheet to rounding while the point is off by the square root of that.
     *
     * @return whether there was any
     */
    boolean mergeTangents() {
        int before = tangents.used().size();
        for (int index = tangents.used().size() - 1; index >= 0; index--) {
            Plane tangent = tangents.used().get(index);
            for (int k = 0; k < rows.size(); k++) {
                if (rows.get(k) instanceof Sheet sheet && coincide(sheet, tangent)) {
                    sheet.multiplier += tangent.multiplier;
                    tangents.release(index);
                    break;
                }
            }
        }
        return tangents.used().size() < before;
    }

    private static boolean coincide(Sheet sheet, Plane tangent) {
        double difference = 0;
        for (int k = 0; k < sheet.slope.length; k++) {
            difference += Math.abs(sheet.slope[k] - tangent.slope[k]);
        }
        return difference <= COINCIDENT * sheet.steepness
                && Math.abs(sheet.value - tangent.value) <= COINCIDENT * sheet.size(0);
    }

    /** Forgets the passing rows that did not bind at the last projection. */
    void forgetSlackRows() {
        sheets.releaseSlack();
        tangents.releaseSlack();
    }
}
