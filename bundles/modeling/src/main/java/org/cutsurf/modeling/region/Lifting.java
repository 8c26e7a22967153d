package org.cutsurf.modeling.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.cutsurf.api.problem.ConicForm;
import org.cutsurf.api.problem.Interval;
import org.cutsurf.api.problem.Quadratic;
import org.cutsurf.api.problem.UncertaintySet;
import org.cutsurf.modeling.region.ConvexTerm.Kind;

/**
 * Writes a set's constraints as cones, with a further variable above each {@link ConvexTerm}, and reads a {@link
 * Minorant} off the multipliers of those cones.
 *
 * <p>Rows are affine in the coordinates followed by the further variables. The equalities come first. In each cone after
 * them the first row is at least the length of the others, so an inequality is a cone of one row.
 */
final class Lifting {
    final List<Quadratic> rows = new ArrayList<>();

    /** For each further variable, the term that it bounds. */
    final List<ConvexTerm> terms = new ArrayList<>();

    private final int dimension;
    private final Interval[] frame;
    private final List<Quadratic> equalities;
    private final List<ConvexSum> inequalities;
    private final List<Integer> starts = new ArrayList<>();
    private final int[] rowOfInequality;
    private final Map<ConvexTerm, Place> places = new HashMap<>();

    /** A term's variable and first row; for squares, also a length near that of the operands. */
    private record Place(int variable, int row, double unit) {}

    /** Takes a box near the set, by which the cones of squares are balanced. */
    Lifting(SetConstraints constraints, Interval[] frame) {
        this.dimension = frame.length;
        this.frame = frame;
        this.equalities = constraints.equalities().rows();
        this.inequalities = constraints.inequalities();
        rows.addAll(equalities);
        rowOfInequality = new int[inequalities.size()];
        for (int k = 0; k < rowOfInequality.length; k++) {
            rowOfInequality[k] = addCone(List.of(AffineSum.scaled(-1, lifted(inequalities.get(k)))));
        }
        starts.add(rows.size());
    }

    /** Returns the first row of each cone, and after them the number of rows. */
    int[] coneStarts() {
        return starts.stream().mapToInt(Integer::intValue).toArray();
    }

    ConicForm conicForm(UncertaintySet.Box hull) {
        List<Quadratic> nonnegative = new ArrayList<>();
        List<List<Quadratic>> secondOrder = new ArrayList<>();
        for (int cone = 0; cone + 1 < starts.size(); cone++) {
            List<Quadratic> own = List.copyOf(rows.subList(starts.get(cone), starts.get(cone + 1)));
            if (own.size() == 1) {
                nonnegative.addAll(own);
            } else {
                secondOrder.add(own);
            }
        }
        return new ConicForm(terms.size(), List.copyOf(equalities), nonnegative, secondOrder, hull);
    }

    /** Returns the plane that multipliers, one for each row, give. */
    Minorant minorant(double[] multipliers) {
        Minorant plane = new Minorant(dimension, term -> choice(term, multipliers));
        for (int k = 0; k < equalities.size(); k++) {
            plane.addMultiple(-multipliers[k], ConvexSum.of(equalities.get(k)));
        }
        for (int k = 0; k < inequalities.size(); k++) {
            plane.addInequality(multipliers[rowOfInequality[k]], inequalities.get(k));
        }
        return plane;
    }

    private double[] choice(ConvexTerm term, double[] z) {
        Place place = Objects.requireNonNull(places.get(term));
        int row = place.row();
        double[] choice = new double[term.operands.size()];
        Arrays.setAll(choice, k -> switch (term.kind) {
            case MAX -> z[row + k];
            case LENGTH ->
                choice.length == 1 ? (z[row] - z[row + 1]) / (z[row] + z[row + 1]) : -z[row + 1 + k] / z[row];
            case SQUARES -> -z[row + 2 + k] * place.unit() / (z[row] + z[row + 1]);
        });
        return choice;
    }

    private Quadratic lifted(ConvexSum function) {
        if (function.isAffine()) {
            return function.affine();
        }
        AffineSum sum = new AffineSum().plus(1, function.affine());
        for (ConvexTerm term : function.terms()) {
            if (!places.containsKey(term)) {
                lift(term, function.affine());
            }
            sum.plus(1, Objects.requireNonNull(places.get(term)).variable());
        }
        return sum.row();
    }

    private void lift(ConvexTerm term, Quadratic beside) {
        List<Quadratic> operands =
                term.operands.stream().map(this::lifted).collect(Collectors.toCollection(ArrayList::new));
        int variable = dimension + terms.size();
        double unit = term.kind == Kind.SQUARES ? unit(term, beside) : 1;
        terms.add(term);
        places.put(term, new Place(variable, rows.size(), unit));
        if (term.kind == Kind.SQUARES) {
            // The difference of the squares of these two rows is the variable.
            operands.add(
                    0, new AffineSum().plus(0.5 / unit, variable).plus(unit / 2).row());
            operands.add(
                    1,
                    new AffineSum().plus(0.5 / unit, variable).plus(-unit / 2).row());
            addCone(operands);
        } else if (term.kind == Kind.LENGTH && operands.size() > 1) {
            operands.add(0, new AffineSum().plus(1, variable).row());
            addCone(operands);
        } else {
            if (term.kind == Kind.LENGTH) {
                operands.add(AffineSum.scaled(-1, operands.get(0)));
            }
            operands.forEach(branch -> addCone(
                    List.of(new AffineSum().plus(1, variable).plus(-1, branch).row())));
        }
    }

    /** Guesses how long the operands of some squares are: no longer than the function beside them can balance. */
    private double unit(ConvexTerm squares, Quadratic beside) {
        double own = squares.enclose(frame).upper();
        double balanced = ConvexSum.of(beside).enclose(frame).magnitude();
        double guess = Math.sqrt(balanced > 0 ? Math.min(own, balanced) : own);
        return guess > 0 && Double.isFinite(guess) ? Math.scalb(1.0, Math.getExponent(guess)) : 1;
    }

    private int addCone(List<Quadratic> cone) {
        starts.add(rows.size());
        rows.addAll(cone);
        return rows.size() - cone.size();
    }
}
