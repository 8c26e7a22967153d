package org.cutsurf.newton.scaling;

import static org.cutsurf.newton.program.Program.NONE;

import java.util.Arrays;
import java.util.List;
import org.cutsurf.newton.kkt.KktBlock;
import org.cutsurf.newton.kkt.Pattern;
import org.cutsurf.newton.program.Program;

/**
 * A program in the solver's units. An unknown is its unit times the number that the solver holds, and the Lagrangian is
 * its cost unit times the solver's. All units are powers of two, so converting is exact.
 *
 * <p>The gradient of the Lagrangian in all unknowns holds both sides of the problem: a variable's entry is its slope,
 * and a multiplier's entry is its row's value.
 */
public final class ScaledProgram {
    public final Program program;
    public final double[] units;

    /** The agent's decision, in the user's units, as of the last evaluation. */
    public final double[] decision;

    private final KktBlock system;
    private final Pattern pattern;
    private final double[] offsets;
    private final double[] costHessian;

    /** Each curved term's value and gradient as of the last linearisation, in the user's units. */
    private final double[] termValues;

    private final double[][] termGradients;
    private final double[] scratch;
    private double costUnit = 1;

    /** Starts in the user's units. The decision holds the values of the variables that have no unknown. */
    public ScaledProgram(Program program, KktBlock system, double[] decision) {
        this.program = program;
        this.system = system;
        this.decision = decision;
        pattern = system.pattern;
        units = new double[program.size()];
        Arrays.fill(units, 1);
        offsets = new double[program.size()];
        costHessian = new double[program.costHessian().count()];
        List<Program.Curved> terms = program.curved();
        termValues = new double[terms.size()];
        termGradients = new double[terms.size()][];
        int longest = 0;
        for (int t = 0; t < termValues.length; t++) {
            termGradients[t] = new double[terms.get(t).columns().length];
            longest = Math.max(
                    longest,
                    Math.max(termGradients[t].length, terms.get(t).hessian().rows().length));
        }
        scratch = new double[longest];
    }

    /** Returns the unit of the cost. */
    public double costUnit() {
        return costUnit;
    }

    /** Converts the constant data, after a change of units. */
    public void convert(double newCostUnit) {
        costUnit = newCostUnit;
        convertOffsets(true);
        convert(program.jacobian(), system.values);
        convert(program.costHessian(), costHessian);
    }

    /** Converts the cost's coefficients, and either converts the rows' constants or sets them to zero. */
    public void convertOffsets(boolean withConstants) {
        for (int u = 0; u < offsets.length; u++) {
            boolean counts = withConstants || program.roles()[u].isPrimal();
            offsets[u] = counts ? program.offsets()[u] * (units[u] / costUnit) : 0;
        }
    }

    private void convert(Program.Entries entries, double[] values) {
        for (int k = 0; k < entries.count(); k++) {
            values[k] = entries.values()[k] * (units[entries.rows()[k]] / costUnit) * units[entries.columns()[k]];
        }
    }

    /** Sets the decision from a point. */
    public void place(double[] point) {
        int[] variables = program.variables();
        for (int u = 0; u < variables.length; u++) {
            if (variables[u] != NONE) {
                decision[variables[u]] = units[u] * point[u];
            }
        }
    }

    /** Writes the gradient of the Lagrangian, enters the curved rows' gradients in the system, and returns the cost. */
    public double linearize(double[] point, double costWeight, double[] gradient) {
        double cost = evaluateConstantPart(point, costWeight, gradient);
        int entry = pattern.gradients;
        for (int t = 0; t < termValues.length; t++) {
            Program.Curved term = program.curved().get(t);
            if (term.row() == NONE && costWeight == 0) {
                continue;
            }
            termValues[t] = term.function().gradient(decision, termGradients[t]);
            cost += addTerm(term, termValues[t], termGradients[t], point, gradient);
            for (int k = 0; term.row() != NONE && k < term.columns().length; k++) {
                int column = term.columns()[k];
                if (column != NONE) {
                    system.values[entry++] = termGradients[t][k] * (units[term.row()] / costUnit) * units[column];
                }
            }
        }
        return cost;
    }

    /** Writes that gradient, and the size of the terms in each of its entries, and returns the cost. */
    public double evaluateWithSizes(double[] point, double costWeight, double[] gradient, double[] sizes) {
        double cost = evaluateConstantPart(point, costWeight, gradient);
        for (int u = 0; u < sizes.length; u++) {
            sizes[u] = Math.abs(offsets[u]) * (program.roles()[u].isPrimal() ? costWeight : 1);
        }
        for (int k = 0; k < (costWeight == 0 ? pattern.costHessian : pattern.gradients); k++) {
            double value = k < pattern.costHessian ? system.values[k] : costHessian[k - pattern.costHessian];
            int row = pattern.rows[k];
            int column = pattern.columns[k];
            sizes[row] += Math.abs(value * point[column]);
            sizes[column] += row == column ? 0 : Math.abs(value * point[row]);
        }
        for (Program.Curved term : program.curved()) {
            if (weight(term, point, costWeight) != 0) {
                double value = term.function().gradient(decision, scratch);
                cost += addTerm(term, value, scratch, point, gradient);
                term.function().slopeSizes(decision, scratch);
                addTerm(term, Math.abs(value), scratch, point, sizes);
            }
        }
        return cost;
    }

    /** Writes the size of the linear terms of each row. */
    public void rowSizes(double[] point, double[] sizes) {
        for (int u = 0; u < sizes.length; u++) {
            sizes[u] = Math.abs(offsets[u]);
        }
        for (int k = 0; k < pattern.costHessian; k++) {
            sizes[pattern.rows[k]] += Math.abs(system.values[k] * point[pattern.columns[k]]);
        }
    }

    private double evaluateConstantPart(double[] point, double costWeight, double[] gradient) {
        if (termValues.length > 0) {
            place(point);
        }
        double cost = program.costConstant() / costUnit;
        for (int u = 0; u < gradient.length; u++) {
            boolean isVariable = program.roles()[u].isPrimal();
            gradient[u] = isVariable ? costWeight * offsets[u] : offsets[u];
            cost += isVariable ? offsets[u] * point[u] : 0;
        }
        pattern.multiply(system.values, 0, pattern.costHessian, point, gradient);
        for (int k = 0; costWeight != 0 && k < costHessian.length; k++) {
            int row = pattern.rows[pattern.costHessian + k];
            int column = pattern.columns[pattern.costHessian + k];
            double pull = costHessian[k] * point[column];
            gradient[row] += pull;
            gradient[column] += row == column ? 0 : costHessian[k] * point[row];
            cost += (row == column ? 0.5 : 1) * pull * point[row];
        }
        return costWeight * cost;
    }

    /** Adds a curved term, and returns its part of the cost. */
    private double addTerm(Program.Curved term, double value, double[] slopes, double[] point, double[] gradient) {
        double weight = weight(term, point, 1);
        for (int k = 0; weight != 0 && k < term.columns().length; k++) {
            int column = term.columns()[k];
            if (column != NONE) {
                gradient[column] += weight * slopes[k] * units[column];
            }
        }
        if (term.row() == NONE) {
            return value / costUnit;
        }
        gradient[term.row()] += value * (units[term.row()] / costUnit);
        return 0;
    }

    /** Returns what one of the user's units of a term adds to the solver's Lagrangian. */
    private double weight(Program.Curved term, double[] point, double costWeight) {
        return (term.row() == NONE ? costWeight : point[term.row()] * units[term.row()]) / costUnit;
    }

    /** Enters the Hessian of the Lagrangian in the system. The cost's weight is 1, or 0 to leave it out. */
    public void enterHessian(double[] point, double costWeight) {
        for (int k = 0; k < costHessian.length; k++) {
            system.values[pattern.costHessian + k] = costWeight * costHessian[k];
        }
        if (termValues.length > 0) {
            place(point);
        }
        int entry = pattern.hessians;
        for (Program.Curved term : program.curved()) {
            double weight = weight(term, point, costWeight);
            term.hessian().evaluate(decision, scratch);
            int[] first = term.hessian().rows();
            int[] second = term.hessian().columns();
            for (int k = 0; k < first.length; k++) {
                int row = term.columns()[first[k]];
                int column = term.columns()[second[k]];
                if (row != NONE && column != NONE) {
                    double value = weight * units[row] * scratch[k] * units[column];
                    // A power between 1 and 2 has infinite curvature at zero, which would hold a variable there.
                    system.values[entry++] = Double.isFinite(value) ? value : 0;
                }
            }
        }
    }

    /** Returns the curvature along the system's solution: the Lagrangian's, and that of the proximal term. */
    public double curvatureAlongStep() {
        double sum = curvature(pattern.costHessian, pattern.gradients) + curvature(pattern.hessians, pattern.cones);
        for (int u = 0; u < program.interior(); u++) {
            sum += Math.max(0, system.leastPivots[u]) * system.solution[u] * system.solution[u];
        }
        return sum;
    }

    private double curvature(int from, int to) {
        double sum = 0;
        for (int k = from; k < to; k++) {
            double product = system.values[k] * system.solution[pattern.rows[k]] * system.solution[pattern.columns[k]];
            sum += pattern.rows[k] == pattern.columns[k] ? product : 2 * product;
        }
        return sum;
    }

    /**
     * Returns by how much the terms that are not quadratic exceed their tangents, a given length along the system's
     * solution. Each counts with its weight in the Lagrangian.
     */
    public double modelError(double[] point, double costWeight, double length) {
        int[] variables = program.variables();
        for (int u = 0; u < variables.length; u++) {
            if (variables[u] != NONE) {
                decision[variables[u]] = units[u] * (point[u] + length * system.solution[u]);
            }
        }
        double error = 0;
        for (int t = 0; t < termValues.length; t++) {
            Program.Curved term = program.curved().get(t);
            double weight = weight(term, point, costWeight);
            if (weight == 0 || term.hessian().isConstant()) {
                continue;
            }
            double change = 0;
            for (int k = 0; k < term.columns().length; k++) {
                int column = term.columns()[k];
                change += column == NONE ? 0 : termGradients[t][k] * units[column] * system.solution[column];
            }
            double excess = term.function().value(decision) - termValues[t] - length * change;
            double rounding = 0x1p-48 * (Math.abs(termValues[t]) + Math.abs(length * change));
            error += weight * Math.max(0, Math.abs(excess) - rounding);
        }
        return error;
    }
}
