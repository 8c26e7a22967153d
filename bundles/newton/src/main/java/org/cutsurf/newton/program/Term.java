package org.cutsurf.newton.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cutsurf.api.problem.ConvexForm;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.problem.UncertaintySet;

/** A convex form as it was written into a program. It knows which rows' multipliers are the choices at its kinks. */
sealed interface Term {
    /** Appends the choices, in the order that {@link ConvexForm} lays down, given the values of the unknowns. */
    void choose(double[] values, DoubleStream.Builder choices);

    /** Adds a form to an expression, with an auxiliary variable above each kink. */
    static Term write(ConvexForm form, Expression sum, ProgramBuilder builder) {
        if (form instanceof Smooth smooth) {
            builder.add(smooth, sum);
            return Plain.TERM;
        }
        if (form instanceof ConvexForm.Sum terms) {
            return new Sum(terms.terms().stream()
                    .map(term -> write(term, sum, builder))
                    .toList());
        }
        if (form instanceof ConvexForm.Norm norm) {
            return Length.write(norm.components(), 1, sum, builder);
        }
        List<ConvexForm> branches = ((ConvexForm.Max) form).branches();
        int greatest = builder.auxiliary(Double.NEGATIVE_INFINITY);
        sum.plus(1, greatest);
        int[] rows = new int[branches.size()];
        List<Term> written = new ArrayList<>(rows.length);
        for (int k = 0; k < rows.length; k++) {
            Expression branch = new Expression().plus(-1, greatest);
            written.add(write(branches.get(k), branch, builder));
            rows[k] = builder.row(Role.AUXILIARY_INEQUALITY, branch);
        }
        return new Greatest(rows, written);
    }

    /** A smooth function, which leaves nothing to choose. */
    enum Plain implements Term {
        TERM;

        @Override
        public void choose(double[] values, DoubleStream.Builder choices) {}
    }

    /** Terms that add up. */
    record Sum(List<Term> terms) implements Term {
        @Override
        public void choose(double[] values, DoubleStream.Builder choices) {
            terms.forEach(term -> term.choose(values, choices));
        }
    }

    /** Branches, each kept below one variable by a row. */
    record Greatest(int[] rows, List<Term> branches) implements Term {
        @Override
        public void choose(double[] values, DoubleStream.Builder choices) {
            boolean unweighted = Arrays.stream(rows).allMatch(row -> values[row] == 0);
            for (int row : rows) {
                choices.add(unweighted ? 1 : values[row]);
            }
            branches.forEach(branch -> branch.choose(values, choices));
        }
    }

    /** The length of a vector, kept below one variable by the cone that starts at a row. */
    record Length(int row, int dimension) implements Term {
        static Length write(List<Smooth> components, double factor, Expression sum, ProgramBuilder builder) {
            int length = builder.auxiliary(Double.NEGATIVE_INFINITY);
            sum.plus(factor, length);
            List<Expression> members = new ArrayList<>(components.size() + 1);
            members.add(new Expression().plus(1, length));
            components.forEach(component -> members.add(builder.add(component, new Expression())));
            return new Length(builder.cone(members), components.size());
        }

        /** Returns the direction that the multipliers point to. Its length is at most 1, but for rounding. */
        double[] direction(double[] values) {
            double[] direction = new double[dimension];
            Arrays.setAll(direction, k -> values[row] > 0 ? 0 - values[row + 1 + k] / values[row] : 0);
            return direction;
        }

        @Override
        public void choose(double[] values, DoubleStream.Builder choices) {
            for (double entry : new UncertaintySet.Ball(new double[dimension], 1).pullInside(direction(values))) {
                choices.add(entry);
            }
        }
    }
}
