package org.cutsurf.newton.program;

import org.cutsurf.api.problem.Hessian;

/** The second derivatives of a quadratic, worked out once. */
record ConstantHessian(int[] rows, int[] columns, double[] values) implements Hessian {
    static ConstantHessian of(Hessian constant, double[] x) {
        double[] values = new double[constant.rows().length];
        constant.evaluate(x, values);
        return new ConstantHessian(constant.rows(), constant.columns(), values);
    }

    @Override
    public void evaluate(double[] x, double[] into) {
        System.arraycopy(values, 0, into, 0, values.length);
    }

    @Override
    public boolean isConstant() {
        return true;
    }
}
