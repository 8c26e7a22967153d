package org.cutsurf.dpg.projection;

/** An affine constraint: a bound, an equality, a linear cut or a tangent that was kept. */
final class Plane extends Row {
    private double constant;

    Plane(int[] support, double[] slope, double constant, boolean equality) {
        super(support, slope, equality);
        this.constant = constant;
    }

    /** Returns the inequality {@code sign * (point[coordinate] - limit) <= 0}. */
    static Plane bound(int coordinate, double sign, double limit) {
        return new Plane(new int[] {coordinate}, new double[] {sign}, -sign * limit, false);
    }

    /** Becomes the tangent of a sheet with the same support, which was last moved to the given point. */
    void touch(Sheet sheet, double[] point) {
        System.arraycopy(sheet.slope, 0, slope, 0, slope.length);
        constant = sheet.value - along(point);
        steepness = 0;
    }

    @Override
    boolean moveTo(double[] point, double[] x) {
        value = along(point) + constant;
        // Most planes are far-off bounds, whose size is of no interest until they come into play.
        return (steepness > 0 && isSlack()) || measure(point, constant);
    }
}
