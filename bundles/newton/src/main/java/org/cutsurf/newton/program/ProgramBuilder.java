package org.cutsurf.newton.program;

import static org.cutsurf.newton.program.Program.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cutsurf.api.problem.Hessian;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.problem.Variable;

/**
 * Collects the unknowns and rows of one block. It only ever appends, so an interior unknown keeps its number in every
 * program that is built. Until then, the k-th unknown on the border is called {@code ~k}.
 */
final class ProgramBuilder {
    /** What is left when coefficients cancel to this share of their size is rounding. */
    private static final double CANCELLED = 0x1p-50;

    private final List<Variable> variables;
    private final int[] unknownOfVariable;
    private final double[] origin;
    private final Unknowns interior = new Unknowns();
    private final Unknowns border = new Unknowns();
    private final EntryList jacobian = new EntryList();
    private final EntryList costHessian = new EntryList();
    private final List<Program.Curved> curved = new ArrayList<>();
    private final List<Program.Cone> cones = new ArrayList<>();
    private double costConstant;

    ProgramBuilder(List<Variable> variables) {
        this.variables = variables;
        unknownOfVariable = new int[variables.size()];
        Arrays.fill(unknownOfVariable, NONE);
        origin = new double[variables.size()];
    }

    /** Gives a variable of the decision an unknown in the interior. */
    void ownVariable(int index) {
        Variable variable = variables.get(index);
        unknownOfVariable[index] = interior.add(Role.VARIABLE, index, variable.lower(), variable.upper());
    }

    /** Gives a variable of the decision a copy of an unknown of the common block. */
    void borderVariable(int index, int common) {
        Variable variable = variables.get(index);
        int added = border.add(Role.VARIABLE, index, variable.lower(), variable.upper());
        border.common[added] = common;
        unknownOfVariable[index] = ~added;
    }

    int auxiliary(double lower) {
        return interior.add(Role.AUXILIARY, NONE, lower, Double.POSITIVE_INFINITY);
    }

    int size() {
        return interior.count;
    }

    /** Adds a smooth function to an expression. Fixed variables become constants. */
    Expression add(Smooth function, Expression sum) {
        if (!function.isAffine()) {
            sum.curved.add(function);
        } else if (function instanceof Quadratic affine) {
            addAffine(affine.support(), affine.coefficients(), affine.constant(), sum);
        } else {
            double[] coefficients = new double[function.support().length];
            addAffine(function.support(), coefficients, function.gradient(origin, coefficients), sum);
        }
        return sum;
    }

    Expression addAffine(int[] support, double[] coefficients, double constant, Expression sum) {
        sum.addConstant(constant);
        for (int k = 0; k < support.length; k++) {
            addTerm(coefficients[k], support[k], sum);
        }
        return sum;
    }

    private void addTerm(double coefficient, int variable, Expression sum) {
        if (unknownOfVariable[variable] == NONE) {
            sum.addConstant(coefficient * variables.get(variable).lower());
        } else {
            sum.plus(coefficient, unknownOfVariable[variable]);
        }
    }

    /** Returns 1 or -1 if the bounds give an affine expression that sign, and otherwise 0. */
    int sign(Expression affine) {
        double least = affine.constant();
        double most = least;
        for (int k = 0; k < affine.count; k++) {
            Unknowns part = partOf(affine.unknowns[k]);
            double atLower = affine.coefficients[k] * part.lower[indexOf(affine.unknowns[k])];
            double atUpper = affine.coefficients[k] * part.upper[indexOf(affine.unknowns[k])];
            least += Math.min(atLower, atUpper);
            most += Math.max(atLower, atUpper);
        }
        return least >= 0 ? 1 : most <= 0 ? -1 : 0;
    }

    int row(Role role, Expression expression) {
        int row = interior.add(role, NONE, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        fill(row, expression);
        return row;
    }

    /** Adds this block's terms to a row of the common block. */
    void borderRow(Role role, int common, Expression expression) {
        int added = border.add(role, NONE, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        border.common[added] = common;
        fill(~added, expression);
    }

    /** Requires the first of some affine expressions to be at least the length of the others. Returns its row. */
    int cone(List<Expression> members) {
        int first = interior.count;
        members.forEach(member -> row(Role.CONE, new Expression().plus(-1, member)));
        row(Role.CONE_DOWNDATE, new Expression());
        row(Role.CONE_UPDATE, new Expression());
        cones.add(new Program.Cone(first, members.size()));
        return first;
    }

    private void fill(int row, Expression expression) {
        partOf(row).offsets[indexOf(row)] = expression.constant();
        int start = jacobian.count;
        for (int k = 0; k < expression.count; k++) {
            int column = expression.unknowns[k];
            int[] lastEntry = partOf(column).lastEntry;
            int known = lastEntry[indexOf(column)] - 1;
            if (known >= start) {
                jacobian.values[known] = merged(jacobian.values[known], expression.coefficients[k]);
            } else {
                jacobian.add(row, column, expression.coefficients[k]);
                lastEntry[indexOf(column)] = jacobian.count;
            }
        }
        expression.curved.forEach(function -> addCurved(function, row));
    }

    private static double merged(double known, double more) {
        return Math.abs(known + more) <= CANCELLED * Math.abs(more) ? 0 : known + more;
    }

    void cost(Expression cost) {
        for (Smooth function : cost.curved) {
            if (function instanceof Quadratic quadratic) {
                addProducts(quadratic, cost);
            } else {
                addCurved(function, NONE);
            }
        }
        costConstant += cost.constant();
        for (int k = 0; k < cost.count; k++) {
            double[] offsets = partOf(cost.unknowns[k]).offsets;
            int index = indexOf(cost.unknowns[k]);
            offsets[index] = merged(offsets[index], cost.coefficients[k]);
        }
    }

    private void addProducts(Quadratic function, Expression cost) {
        int[] support = function.support();
        addAffine(support, function.coefficients(), function.constant(), cost);
        for (int k = 0; k < function.weights().length; k++) {
            int first = support[function.rows()[k]];
            int second = support[function.columns()[k]];
            double weight = function.weights()[k];
            if (unknownOfVariable[first] == NONE) {
                addTerm(weight * variables.get(first).lower(), second, cost);
            } else if (unknownOfVariable[second] == NONE) {
                addTerm(weight * variables.get(second).lower(), first, cost);
            } else {
                costHessian.add(
                        unknownOfVariable[first], unknownOfVariable[second], first == second ? 2 * weight : weight);
            }
        }
    }

    private void addCurved(Smooth function, int row) {
        int[] support = function.support();
        int[] columns = new int[support.length];
        Arrays.setAll(columns, k -> unknownOfVariable[support[k]]);
        Hessian hessian = function.hessian();
        curved.add(new Program.Curved(
                function, hessian.isConstant() ? ConstantHessian.of(hessian, origin) : hessian, row, columns));
    }

    private Unknowns partOf(int unknown) {
        return unknown < 0 ? border : interior;
    }

    private static int indexOf(int unknown) {
        return unknown < 0 ? ~unknown : unknown;
    }

    private int numberOf(int unknown) {
        return unknown >= 0 || unknown == NONE ? unknown : interior.count + ~unknown;
    }

    Program build() {
        int size = interior.count + border.count;
        Role[] roles = Arrays.copyOf(interior.roles, size);
        System.arraycopy(border.roles, 0, roles, interior.count, border.count);
        int[] indices = Arrays.copyOf(interior.variables, size);
        System.arraycopy(border.variables, 0, indices, interior.count, border.count);
        List<Program.Curved> terms = new ArrayList<>(curved.size());
        for (Program.Curved term : curved) {
            int[] columns = new int[term.columns().length];
            Arrays.setAll(columns, k -> numberOf(term.columns()[k]));
            terms.add(new Program.Curved(term.function(), term.hessian(), term.row(), columns));
        }
        return new Program(
                interior.count,
                Arrays.copyOf(border.common, border.count),
                roles,
                indices,
                joined(interior.lower, border.lower),
                joined(interior.upper, border.upper),
                joined(interior.offsets, border.offsets),
                costConstant,
                jacobian.renumbered(this::numberOf),
                costHessian.renumbered(this::numberOf),
                terms,
                List.copyOf(cones));
    }

    private double[] joined(double[] ofInterior, double[] ofBorder) {
        double[] joined = Arrays.copyOf(ofInterior, interior.count + border.count);
        System.arraycopy(ofBorder, 0, joined, interior.count, border.count);
        return joined;
    }

    /** A growing table of unknowns. */
    private static final class Unknowns {
        Role[] roles = {};
        int[] variables = {};
        int[] common = {};

        /** One more than the place of the unknown's latest entry in the Jacobian, to merge repeats within a row. */
        int[] lastEntry = {};

        double[] lower = {};
        double[] upper = {};
        double[] offsets = {};
        int count;

        int add(Role role, int variable, double lowerBound, double upperBound) {
            if (count == roles.length) {
                int longer = count + count / 2 + 8;
                roles = Arrays.copyOf(roles, longer);
                variables = Arrays.copyOf(variables, longer);
                common = Arrays.copyOf(common, longer);
                lastEntry = Arrays.copyOf(lastEntry, longer);
                lower = Arrays.copyOf(lower, longer);
                upper = Arrays.copyOf(upper, longer);
                offsets = Arrays.copyOf(offsets, longer);
            }
            roles[count] = role;
            variables[count] = variable;
            lower[count] = lowerBound;
            upper[count] = upperBound;
            return count++;
        }
    }
}
