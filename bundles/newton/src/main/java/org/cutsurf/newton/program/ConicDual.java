package org.cutsurf.newton.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutsurf.api.problem.ConicForm;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.Smooth;
import org.cutsurf.api.problem.UncertaintySet;

/**
 * The counterpart of a polytope or a region. Each face of the set gets a price, and for each coordinate an equality
 * makes the priced faces cancel the slope. The worst case is then at most the priced constants.
 *
 * @param faces the set's rows, whose prices are the unknowns from {@code firstPrice} on
 * @param firstRow the equality of the first coordinate, which those of the others follow
 */
record ConicDual(
        UncertaintySet set, ConicForm form, List<Smooth> slopes, List<Quadratic> faces, int firstPrice, int firstRow)
        implements Counterpart {
    /** Beyond this share of the way to the centre, keeping a point's zeros is not worth the distance. */
    private static final double FARTHEST_PULL = 1e-9;

    static ConicDual write(UncertaintySet set, List<Smooth> slopes, Expression sum, ProgramBuilder builder) {
        ConicForm form = set instanceof UncertaintySet.Polytope polytope
                ? formOf(polytope)
                : set.conicForm().orElseThrow();
        double[] center = set.center();
        Expression[] balances = new Expression[slopes.size() + form.lifted()];
        Arrays.setAll(balances, k -> new Expression());
        for (int k = 0; k < slopes.size(); k++) {
            sum.plus(-center[k], builder.add(slopes.get(k), balances[k]));
        }
        List<Quadratic> faces = new ArrayList<>(form.nonnegative());
        faces.addAll(form.zero());
        form.secondOrder().forEach(faces::addAll);
        int firstPrice = builder.size();
        for (int index = 0; index < faces.size(); index++) {
            Quadratic face = faces.get(index);
            int price = builder.auxiliary(index < form.nonnegative().size() ? 0 : Double.NEGATIVE_INFINITY);
            sum.plus(face.constant(), price);
            for (int k = 0; k < face.support().length; k++) {
                balances[face.support()[k]].plus(face.coefficients()[k], price);
            }
        }
        int next = firstPrice + form.nonnegative().size() + form.zero().size();
        for (List<Quadratic> cone : form.secondOrder()) {
            builder.cone(IntStream.range(next, next + cone.size())
                    .mapToObj(price -> new Expression().plus(1, price))
                    .toList());
            next += cone.size();
        }
        int firstRow = builder.size();
        for (Expression balance : balances) {
            builder.row(Role.AUXILIARY_EQUALITY, balance);
        }
        return new ConicDual(set, form, slopes, faces, firstPrice, firstRow);
    }

    private static ConicForm formOf(UncertaintySet.Polytope polytope) {
        List<Quadratic> zero = new ArrayList<>();
        List<Quadratic> nonnegative = new ArrayList<>();
        for (int index = 0; index < polytope.rows().length; index++) {
            double[] row = polytope.rows()[index];
            int[] support =
                    IntStream.range(0, row.length).filter(k -> row[k] != 0).toArray();
            double[] coefficients =
                    Arrays.stream(support).mapToDouble(k -> -row[k]).toArray();
            Quadratic face = Quadratic.affine(support, coefficients, polytope.limits()[index]);
            // As two inequalities, an equality would leave both prices free to grow without limit.
            boolean isEquality = index + 1 < polytope.rows().length && areOpposite(polytope, index, index + 1);
            (isEquality ? zero : nonnegative).add(face);
            index += isEquality ? 1 : 0;
        }
        return new ConicForm(0, zero, nonnegative, List.of(), polytope.hull());
    }

    private static boolean areOpposite(UncertaintySet.Polytope polytope, int one, int other) {
        return polytope.limits()[one] == -polytope.limits()[other]
                && IntStream.range(0, polytope.dimension())
                        .allMatch(k -> polytope.rows()[one][k] == -polytope.rows()[other][k]);
    }

    @Override
    public double ceiling(double[] x, double[] values) {
        double[] center = set.center();
        double[] leftover = new double[slopes.size() + form.lifted()];
        double ceiling = 0;
        for (int k = 0; k < center.length; k++) {
            leftover[k] = slopes.get(k).value(x);
            ceiling -= center[k] * leftover[k];
        }
        for (int index = 0; index < faces.size(); index++) {
            Quadratic face = faces.get(index);
            double price = values[firstPrice + index];
            ceiling += face.constant() * price;
            for (int k = 0; k < face.support().length; k++) {
                leftover[face.support()[k]] += face.coefficients()[k] * price;
            }
        }
        for (int k = 0; k < center.length; k++) {
            ceiling += leftover[k]
                    * (leftover[k] > 0 ? form.hull().upper()[k] : form.hull().lower()[k]);
        }
        return ceiling;
    }

    /** A coordinate that is zero stays so if it can: dust there would leave a slope that nothing cancels. */
    @Override
    public double[] worstCase(double[] values, double weight) {
        double[] center = set.center();
        double[] point = new double[center.length];
        Arrays.setAll(point, k -> values[firstRow + k] / weight);
        double[] pulled = point.clone();
        for (double pull = 0x1p-52; pull < FARTHEST_PULL; pull *= 4) {
            if (set.contains(pulled)) {
                return pulled;
            }
            for (int k = 0; k < point.length; k++) {
                pulled[k] = point[k] == 0 ? 0 : point[k] + pull * (center[k] - point[k]);
            }
        }
        return set.pullInside(point);
    }
}
