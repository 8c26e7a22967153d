package org.cutsurf.newton.program;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cutsurf.api.problem.Problem;
import org.cutsurf.api.strategy.Cut;
import org.cutsurf.api.strategy.Multipliers;

/**
 * A cut as it stands in a program.
 *
 * @param row none for the only cut of a cost, and for a cut that no variable can violate
 */
record WrittenCut(Cut cut, Term form, List<Counterpart> covers, int row) {
    /** The share of its margin that a solution may eat into. */
    private static final double MARGIN_SLIP = 0.25;

    /** The share of a certain constraint's tolerance that a solution may use. */
    static final double TOLERANCE_SLIP = 0.5;

    /** A proof of a worst case is lost in rounding if it has less room than this share of the terms. */
    private static final double ROOM_FOR_PROOF = 1e-14;

    private static final double[] NO_CHOICES = {};

    /** Adds a cut to an expression, which is still to be given its row. */
    static WrittenCut write(Cut cut, Expression sum, ProgramBuilder builder) {
        Term form = Term.write(cut.form(), sum, builder);
        List<Counterpart> covers = new ArrayList<>(cut.covers().size());
        cut.covers().forEach(cover -> covers.add(Counterpart.write(cover, sum, builder)));
        return new WrittenCut(cut, form, List.copyOf(covers), Program.NONE);
    }

    WrittenCut inRow(int newRow) {
        return new WrittenCut(cut, form, covers, newRow);
    }

    /** Returns the cut's value at x, whatever its auxiliary variables make of it. */
    double ceiling(double[] x, double[] values) {
        double ceiling = cut.form().value(x);
        for (Counterpart cover : covers) {
            ceiling += cover.ceiling(x, values);
        }
        return ceiling;
    }

    /** Tells whether x meets the cut as well as the proof of feasibility will ask. */
    boolean holdsAt(double[] x, double[] values) {
        double ceiling = ceiling(x, values);
        if (cut.margin() > 0) {
            return ceiling <= (MARGIN_SLIP - 1) * cut.margin();
        }
        if (covers.isEmpty()) {
            return ceiling <= 0 || ceiling <= TOLERANCE_SLIP * Problem.TOLERANCE * size(x);
        }
        // An exact tie, as between a fixed variable and its bound, needs no room.
        return ceiling == 0 || (ceiling < 0 && ceiling <= -ROOM_FOR_PROOF * size(x));
    }

    private double size(double[] x) {
        double size = cut.function().termSize(x, cut.scenario());
        return Double.isFinite(size) ? size : 0;
    }

    Multipliers.Weight weight(double[] values, double multiplier) {
        if (multiplier == 0 || (form == Term.Plain.TERM && covers.isEmpty())) {
            return new Multipliers.Weight(cut, multiplier, cut.scenario(), NO_CHOICES);
        }
        double[] scenario = cut.scenario().clone();
        for (int k = 0; k < covers.size(); k++) {
            double[] worst = covers.get(k).worstCase(values, multiplier);
            System.arraycopy(worst, 0, scenario, cut.covers().get(k).offset(), worst.length);
        }
        DoubleStream.Builder choices = DoubleStream.builder();
        form.choose(values, choices);
        return new Multipliers.Weight(cut, multiplier, scenario, choices.build().toArray());
    }
}
