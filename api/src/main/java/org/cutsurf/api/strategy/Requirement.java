package org.cutsurf.api.strategy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cutsurf.api.problem.RobustFunction;
import org.cutsurf.api.problem.UncertainFunction;

/** A cost or a constraint, with the cuts that stand for it in the restricted problem. Belongs to one agent. */
public final class Requirement {
    private final RobustFunction source;
    private final List<UncertainFunction> pieces;
    private final List<Cut> cuts = new ArrayList<>();

    /** Creates one without cuts. */
    public Requirement(RobustFunction source) {
        this.source = source;
        this.pieces = source.function().pieces();
    }

    /** Returns the function that the cuts stand for. */
    public RobustFunction source() {
        return source;
    }

    /** Returns that function's {@link UncertainFunction#pieces}. */
    public List<UncertainFunction> pieces() {
        return pieces;
    }

    /** Returns the cuts, oldest first. */
    public List<Cut> cuts() {
        return Collections.unmodifiableList(cuts);
    }

    /** Cuts every piece in a scenario. */
    public void cutAll(double[] scenario, double[] anchor) {
        for (int piece = 0; piece < pieces.size(); piece++) {
            cut(piece, scenario, anchor, List.of());
        }
    }

    /** Returns the index of the piece that is greatest at a decision and a scenario. */
    public int worstPiece(double[] x, double[] scenario) {
        int worst = 0;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int piece = 0; pieces.size() > 1 && piece < pieces.size(); piece++) {
            double value = pieces.get(piece).value(x, scenario);
            if (value > greatest) {
                greatest = value;
                worst = piece;
            }
        }
        return worst;
    }

    /** Adds a cut without a margin, and returns it. {@link Cut} explains the arguments. */
    public Cut cut(int piece, double[] scenario, double[] anchor, List<Cut.Cover> covers) {
        Cut cut = new Cut(piece, pieces.get(piece), scenario, anchor, covers);
        cuts.add(cut);
        return cut;
    }
}
