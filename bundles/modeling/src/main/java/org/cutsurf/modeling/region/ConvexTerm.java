package org.cutsurf.modeling.region;

import java.util.Arrays;
import java.util.List;
import org.cutsurf.api.problem.Interval;

/**
 * The maximum, the length or the sum of squares of some convex functions. Under a length or a square, a function is
 * affine or never negative. An absolute value is the length of one function.
 */
final class ConvexTerm {
    enum Kind {
        MAX,
        LENGTH,
        SQUARES
    }

    final Kind kind;
    final List<ConvexSum> operands;

    ConvexTerm(Kind kind, List<ConvexSum> operands) {
        this.kind = kind;
        this.operands = List.copyOf(operands);
    }

    boolean isNonnegative() {
        return kind != Kind.MAX || operands.stream().anyMatch(ConvexSum::isNonnegative);
    }

    /** Returns functions whose maximum this is; none if it is curved. */
    List<ConvexSum> branches() {
        if (kind != Kind.LENGTH || operands.size() > 1) {
            return kind == Kind.MAX ? operands : List.of();
        }
        ConvexSum operand = operands.get(0);
        return operand.isAffine() ? List.of(operand, ConvexSum.of(AffineSum.scaled(-1, operand.affine()))) : operands;
    }

    double value(double[] y) {
        double total = kind == Kind.MAX ? Double.NEGATIVE_INFINITY : 0;
        for (ConvexSum operand : operands) {
            double value = operand.value(y);
            total = kind == Kind.MAX ? Math.max(total, value) : total + value * value;
        }
        return kind == Kind.LENGTH ? Math.sqrt(total) : total;
    }

    Interval enclose(Interval[] box) {
        if (kind == Kind.LENGTH && operands.size() == 1) {
            return operands.get(0).enclose(box).abs();
        }
        Interval total = kind == Kind.MAX ? Interval.of(Double.NEGATIVE_INFINITY) : Interval.ZERO;
        for (ConvexSum operand : operands) {
            Interval value = operand.enclose(box);
            total = kind == Kind.MAX ? total.max(value) : total.plus(value.square());
        }
        return kind == Kind.LENGTH ? total.sqrt() : total;
    }

    /** Shrinks a box around those of its points at which the term is at most a limit. */
    void narrow(Interval[] box, double limit) {
        double most =
                kind == Kind.SQUARES ? Interval.of(Math.max(limit, 0)).sqrt().upper() : limit;
        for (ConvexSum operand : operands) {
            if (kind == Kind.MAX || !operand.isAffine()) {
                operand.narrow(box, most);
            } else if (operand.affine().support().length == 1) {
                // Through longer operands the ends would grow from one coordinate to the next, and be of no use.
                operand.narrow(box, most);
                ConvexSum.of(AffineSum.scaled(-1, operand.affine())).narrow(box, most);
            }
        }
    }

    /** Returns the choice with which a {@link Minorant} touches the term at a point. */
    double[] choiceAt(double[] y) {
        double[] choice = new double[operands.size()];
        Arrays.setAll(choice, k -> operands.get(k).value(y));
        if (kind != Kind.SQUARES) {
            double value = value(y);
            Arrays.setAll(choice, k -> kind == Kind.MAX ? (choice[k] == value ? 1 : 0) : choice[k] / value);
        }
        return choice;
    }
}
