package org.cutsurf.newton;

import java.util.Arrays;
import java.util.List;

/** A sum: its terms share its weight. */
final class SumNode extends Composite {
    SumNode(List<Node> terms) {
        super(terms);
    }

    @Override
    double ceiling() {
        double sum = 0;
        for (Node term : children) {
            sum += term.ceiling();
        }
        return sum;
    }

    @Override
    void center(double weight, double product) {
        value = 0;
        for (Node term : children) {
            term.center(weight, product);
            value += term.value;
        }
    }

    @Override
    void weigh(double weight) {
        value = 0;
        for (Node term : children) {
            term.weigh(weight);
            value += term.value;
        }
    }

    @Override
    void condense(double[] triangle, int offset) {
        Arrays.fill(slope, 0);
        compliance = 0;
        for (int k = 0; k < children.length; k++) {
            children[k].condense(triangle, offset);
            addSlope(slope, 1, k);
            compliance += children[k].compliance;
        }
    }

    @Override
    double predict(Aim aim) {
        double change = 0;
        for (Node term : children) {
            change += term.predict(aim);
        }
        return change;
    }

    @Override
    void distribute(double weightStep) {
        for (Node term : children) {
            term.distribute(weightStep);
        }
    }
}
